//! Why one string sorts before another.

use collate_compiler::recipe::Recipe;
use collate_compiler::wording::visible;
use collate_compiler::{build, print};
use collate_core::{Collator, Element, Level};

use crate::cause::{Cause, Causes};
use crate::wording::{self, Mark, quoted};

/// Two strings, and what decides between them.
#[derive(Debug)]
pub struct Explanation {
    /// Each string's weights.
    pub sides: [Side; 2],
    /// `<`, `=` or `>`.
    pub sign: &'static str,
    /// The level that decides, and what it tells apart.
    pub level: String,
    /// The rules that decide.
    pub causes: Vec<Cause>,
    /// What decides if no rule does.
    pub otherwise: Option<&'static str>,
    /// The settings that are not the default, as rules.
    pub settings: String,
}

/// One string, as it is shown.
#[derive(Debug)]
pub struct Side {
    /// In quotes.
    pub text: String,
    /// What the order takes for its letters, such as `ch`.
    pub letters: Vec<String>,
    /// As `U+0061`.
    pub code_points: String,
    /// As `[primary.secondary.tertiary]`.
    pub elements: String,
    /// In hexadecimal.
    pub key: String,
}

/// Explains `a` and `b` under `recipe`, which `causes` was made from.
pub fn explain(recipe: &Recipe, causes: &Causes<'_>, a: &str, b: &str) -> Explanation {
    let collator = causes.collator();
    let Mark { order, level } = Mark::between(&collator, a, b);
    let causes = causes.between(a, b);
    let has_no_rule = causes.is_empty() && level.is_some_and(|level| level < Level::Identical);
    let otherwise = has_no_rule.then(|| match are_in_repertoire(recipe, &collator, [a, b]) {
        true => "the weights that decide are the root's",
        false => {
            "what is outside the repertoire sorts last, by code point, and the rest as in the root"
        }
    });
    let level = level.map(wording::level);
    let Recipe { settings, ref reorder, .. } = *recipe;
    let settings =
        print::rules(&Recipe { settings, reorder: reorder.clone(), ..Recipe::default() });
    Explanation {
        sides: [a, b].map(|text| side(&collator, text)),
        sign: wording::sign(order),
        level: level.map_or("none differs".into(), |it| format!("{} ({})", it.name, it.meaning)),
        causes,
        otherwise,
        settings: settings.trim_end().replace('\n', " "),
    }
}

fn are_in_repertoire(recipe: &Recipe, collator: &Collator<'_>, texts: [&str; 2]) -> bool {
    recipe.repertoire.is_none()
        || build(&Recipe { repertoire: None, ..recipe.clone() }).is_ok_and(|whole| {
            texts.iter().all(|text| whole.collator().elements(text).eq(collator.elements(text)))
        })
}

fn side(collator: &Collator<'_>, text: &str) -> Side {
    fn row(items: impl Iterator<Item = String>) -> String {
        items.collect::<Vec<_>>().join(" ")
    }
    Side {
        text: quoted(text),
        letters: collator.graphemes(text).map(visible).collect(),
        code_points: row(text.chars().map(|c| format!("U+{:04X}", u32::from(c)))),
        elements: row(collator.elements(text).map(element)),
        key: row(collator.sort_key(text).iter().map(|byte| format!("{byte:02X}"))),
    }
}

/// `[primary.secondary.tertiary]`, each without its trailing zero bytes, and any quaternary weight.
fn element(element: Element) -> String {
    let bytes = |weight: u32| {
        let digits = format!("{weight:08X}");
        digits[..(8 - weight.trailing_zeros() as usize / 8 * 2).max(2)].to_owned()
    };
    let mut weights = vec![
        bytes(element.primary()),
        bytes(element.secondary() << 16),
        bytes(element.tertiary() << 16),
    ];
    if element.quaternary() != 0 {
        weights.push(element.quaternary().to_string());
    }
    format!("[{}]", weights.join("."))
}
