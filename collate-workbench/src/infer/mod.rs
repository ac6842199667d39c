//! A sorted list → few rules under which it, and words like its own, sort so.
//!
//! The search starts from the root's elements for the characters of the list (`table`), and counts
//! the pairs of lines that they put the wrong way round (`fit`). The letters, marks and multigraphs
//! at which those pairs differ (`suspects`) each have a best place (`place`), and the one that mends
//! most moves there (`moves`, `search`). What the list needs of those moves (`simplify`) is written
//! as rules (`chains`).
//!
//! From `cena, hrad, chata, cíl, …` it finds that `ch` mends more after `h` than `c` or `h` would
//! anywhere, and writes `&h < ch <<< Ch <<< CH`. It knows no language.

mod chains;
mod fit;
mod moves;
mod place;
mod search;
mod sections;
mod simplify;
mod start;
mod suspects;
mod table;
mod weights;
mod words;

use collate_compiler::properties::{lowercase, nfc};
use collate_compiler::recipe::{Recipe, Step};
use collate_compiler::{Compilation, Request, Sources, compile, print};
use collate_core::{Alternate, CaseFirst};

use self::words::{Casing, Words};
use crate::cause::Causes;
use crate::check::{self, Disagreement};
use crate::misplaced::misplaced;
use crate::wanted::Entry;

/// What stands for rules where none does better than the root order.
pub const NO_RULES: &str =
    "# The root order sorts this list as well as any rules that were found.\n";

/// What a list has shown.
pub struct Inference {
    /// Rule text, which is empty if the root order does as well as any.
    pub rules: String,
    /// The positions of the fewest lines without which the list is sorted under the rules.
    pub misplaced: Vec<usize>,
}

/// Rules for a list, and the lines that contradict them.
pub struct Proposal {
    /// Rule text, or a comment that none is needed.
    pub rules: String,
    /// The entries that the rest of the list puts elsewhere.
    pub outliers: Vec<Disagreement>,
}

/// Infers rules from `entries`, or says why they show no order.
pub fn propose(entries: &[Entry<'_>]) -> Result<Proposal, String> {
    if entries.len() < 2 {
        return Err("it takes at least two words to show an order".into());
    }
    let Inference { rules, misplaced } = infer(&Vec::from_iter(entries.iter().map(|it| &*it.text)));
    if misplaced.len() * 2 > entries.len() {
        return Err(format!(
            "the list does not seem to be in alphabetical order: the best rules that were found \
             leave {} of its {} lines out of place",
            misplaced.len(),
            entries.len(),
        ));
    }
    let request = request(&rules);
    let Compilation { recipe, compiled, .. } =
        compile(&request).map_err(|errors| errors[0].message.clone())?;
    let sources = Sources::new(&request);
    let causes = Causes::new(&recipe, compiled.collator(), &sources);
    let rules = if rules.is_empty() { NO_RULES.into() } else { rules };
    Ok(Proposal { rules, outliers: check::outliers(&causes, entries, &misplaced) })
}

/// Infers rules from `lines`, which are in the wanted order but for a few.
pub fn infer(lines: &[&str]) -> Inference {
    let with = |c: char| lines.iter().filter(|line| nfc(line).contains(c)).count();
    let casings = match with('ı') + with('İ') {
        0 => &[Casing::Usual][..],
        // A foreign name or two do not make a list Turkish.
        count if count * 100 < lines.len() => &[Casing::Usual, Casing::Dotless],
        _ => &[Casing::Dotless, Casing::Usual],
    };
    let has_capitals = lines.iter().any(|line| lowercase(line) != *line);
    let mut best = judge(lines, &Recipe::default()).expect("the root builds");
    for &casing in casings.iter().chain(has_capitals.then_some(&Casing::Unpaired)) {
        // Unpaired capitals can only be the answer if much is wrong without them.
        let tolerated = if casing == Casing::Unpaired { lines.len() / 50 } else { 0 };
        if best.misplaced.len() > tolerated
            && let Some(other) = attempt(lines, casing)
            && other.misplaced.len() < best.misplaced.len()
        {
            best = other;
        }
    }
    best
}

fn attempt(lines: &[&str], casing: Casing) -> Option<Inference> {
    let words = Words::new(lines, casing);
    let (mut recipe, mut fit) = start::start(&words);
    search::search(&mut fit);
    let (table, settings) = (&fit.table, &mut recipe.settings);
    settings.backwards = table.order.backwards;
    if table.order.upper_first {
        settings.case_first = CaseFirst::Upper;
    }
    if table.shifted {
        settings.alternate = Alternate::Shifted;
    }
    recipe.steps = chains::chains(table, &words).into_iter().map(Step::Chain).collect();
    judge(lines, &recipe)
}

/// What the real tables make of the list, unless the recipe exceeds a limit.
fn judge(lines: &[&str], recipe: &Recipe) -> Option<Inference> {
    let rules = print::rules(recipe);
    let compiled = compile(&request(&rules)).ok()?.compiled;
    let collator = compiled.collator();
    Some(Inference { rules, misplaced: misplaced(lines, |a, b| collator.compare(a, b)) })
}

fn request(rules: &str) -> Request {
    Request { rules: vec![rules.to_owned()], ..Request::default() }
}
