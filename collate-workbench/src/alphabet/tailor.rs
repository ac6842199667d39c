//! Letters → chains that move only what the root order has elsewhere.
//!
//! As many letters as can stay where the root has them, and the rest are chained to those. A
//! letter's other forms get rules only if the built tables show that they need them.

use std::collections::BTreeMap;

use collate_compiler::properties::nfc;
use collate_compiler::recipe::{Chain, Operator, Recipe, Region, Relation, Reset, Step, Target};
use collate_compiler::wording::code;
use collate_compiler::{Diagnostic, build};
use collate_core::{Collator, Level};

use super::letter::{Form, Letter};
use super::prevowels;

/// What the rules do with one letter.
struct Plan<'a> {
    forms: &'a [Form],
    /// The form that stays where it is, unless the whole letter moves.
    anchor: Option<Anchor>,
    /// The end of the anchor's case forms, or of the first form's.
    group_end: usize,
    /// The forms from here on have rules.
    tail: usize,
}

#[derive(Clone, Copy)]
struct Anchor {
    index: usize,
    primary: u32,
    is_digit: bool,
}

pub fn recipe(letters: &[Letter]) -> Result<Recipe, Vec<Diagnostic>> {
    let root = build(&Recipe::default())?;
    let mut anchors: Vec<_> =
        letters.iter().map(|letter| anchor(letter, &root.collator())).collect();
    keep_longest_ascent(&mut anchors, letters);
    let mut plans: Vec<_> = letters.iter().zip(anchors).map(Plan::new).collect();
    loop {
        let mut recipe = Recipe { steps: chains(&plans), ..Recipe::default() };
        let built = build(&recipe)?;
        // A rule for one letter can disturb the forms of another, so this is repeated.
        let mended = plans.iter_mut().filter_map(|plan| plan.mend(&built.collator())).count();
        if mended == 0 {
            let pairs = prevowels::chains(letters, &root.collator(), &built.collator());
            recipe.steps.extend(pairs.into_iter().map(Step::Chain));
            return Ok(recipe);
        }
    }
}

/// Checks on the built tables that each form follows the one before it, at its level.
pub fn verify(recipe: &Recipe, letters: &[Letter]) -> Result<(), Vec<Diagnostic>> {
    let forms: Vec<Form> = letters.iter().flat_map(|letter| letter.forms.clone()).collect();
    let Some(at) = first_misplaced(&forms, &build(recipe)?.collator()) else { return Ok(()) };
    let [form, before] = [at, at - 1].map(|at| code(&nfc(&forms[at].text)));
    let message = format!("no rule was found that puts {form} after {before}");
    Err(vec![
        Diagnostic::new(forms[at].span, message).help("leave it out, and write its rule by hand"),
    ])
}

fn first_misplaced(forms: &[Form], collator: &Collator<'_>) -> Option<usize> {
    (1..forms.len()).find(|&at| {
        let (before, Form { operator, text, .. }) = (&*forms[at - 1].text, &forms[at]);
        let level = match operator {
            Operator::Primary => Some(Level::Primary),
            Operator::Secondary => Some(Level::Secondary),
            Operator::Tertiary => Some(Level::Tertiary),
            _ => None,
        };
        collator.difference(before, text) != level || collator.compare(before, text).is_gt()
    })
}

/// The letter's plain form, if the root has that as one letter or digit. Punctuation is no
/// anchor: it must move among the letters, or `alternate` would ignore it.
fn anchor(letter: &Letter, root: &Collator<'_>) -> Option<Anchor> {
    let primary = |text: &str| {
        let mut elements = root.elements(text);
        // A sequence with an ignorable part has one element too, but that is not its own.
        let is_one = nfc(text).chars().count() == 1;
        elements
            .next()
            .filter(|_| is_one && elements.next().is_none())
            .map(|element| element.primary())
    };
    let (digits, letters, unassigned) = (primary("0")?, primary("a")?, primary("\u{378}")?);
    letter.forms.iter().enumerate().find_map(|(index, form)| {
        let is_base =
            form.operator <= Operator::Secondary && letter.forms[0].text.starts_with(&form.text);
        let primary = primary(&form.text)
            .filter(|weight| is_base && (digits..unassigned).contains(weight))?;
        Some(Anchor { index, primary, is_digit: primary < letters })
    })
}

/// Keeps the most anchors whose weights ascend. Of `ɛ` before `e`, it is `ɛ` that should move, so
/// ASCII counts for a little more.
fn keep_longest_ascent(anchors: &mut [Option<Anchor>], letters: &[Letter]) {
    /// The best ascent that ends at some weight.
    #[derive(Clone, Copy)]
    struct Ascent {
        worth: usize,
        last: usize,
    }
    // By last weight. One that ends higher and is worth no more is dropped, so worth rises too.
    let mut best: BTreeMap<u32, Ascent> = BTreeMap::new();
    let mut before = vec![None; anchors.len()];
    for (last, anchor) in anchors.iter().enumerate() {
        let Some(Anchor { index, primary, .. }) = *anchor else { continue };
        let below = best.range(..primary).next_back().map(|(_, &ascent)| ascent);
        let own = 2 + usize::from(letters[last].forms[index].text.is_ascii());
        let worth = own + below.map_or(0, |ascent| ascent.worth);
        before[last] = below.map(|ascent| ascent.last);
        while let Some((&weight, _)) =
            best.range(primary..).next().filter(|(_, other)| other.worth < worth)
        {
            best.remove(&weight);
        }
        best.entry(primary).or_insert(Ascent { worth, last });
    }
    let mut kept = best.values().next_back().map(|ascent| ascent.last);
    for (at, anchor) in anchors.iter_mut().enumerate().rev() {
        if kept == Some(at) {
            kept = before[at];
        } else {
            *anchor = None;
        }
    }
}

impl<'a> Plan<'a> {
    fn new((Letter { forms }, anchor): (&'a Letter, Option<Anchor>)) -> Self {
        let after = anchor.map_or(0, |anchor| anchor.index) + 1;
        let cases = forms[after..].iter().take_while(|form| form.operator > Operator::Secondary);
        Self { forms, anchor, group_end: after + cases.count(), tail: forms.len() }
    }

    /// Gives rules to more forms, if one is misplaced and that can help. One misplaced accent
    /// gives them to all the letter's accents, so that the chain reads as the line does.
    fn mend(&mut self, collator: &Collator<'_>) -> Option<()> {
        let first_free = self.anchor.map_or(self.group_end, |anchor| anchor.index + 1);
        let tail = first_misplaced(self.forms, collator)?.min(self.group_end);
        (first_free..self.tail).contains(&tail).then(|| self.tail = tail)
    }

    /// The relations of a letter that moves.
    fn moved(&self) -> impl Iterator<Item = Relation> {
        self.forms[..self.group_end].iter().chain(&self.forms[self.tail..]).map(Form::relation)
    }
}

fn chains(plans: &[Plan<'_>]) -> Vec<Step> {
    let mut chains: Vec<Chain> = Vec::new();
    let mut previous: Option<Anchor> = None;
    let mut moved: Vec<Relation> = Vec::new();
    for plan in plans {
        let Some(anchor) = plan.anchor else {
            moved.extend(plan.moved());
            continue;
        };
        let (before, [form, ..]) = plan.forms.split_at(anchor.index) else { continue };
        // Between digits and letters, what moves belongs with the letters.
        match (chains.last_mut(), previous) {
            (Some(chain), Some(previous)) if anchor.is_digit || !previous.is_digit => {
                chain.relations.append(&mut moved)
            }
            _ => chains.push(form.chain(Some(Operator::Primary), std::mem::take(&mut moved))),
        }
        let accent = |form: &Form| Relation {
            operator: form.operator.max(Operator::Secondary),
            ..form.relation()
        };
        chains.push(form.chain(Some(Operator::Secondary), before.iter().map(accent).collect()));
        let reset = if plan.tail < plan.group_end { &plan.forms[plan.tail - 1] } else { form };
        chains
            .push(reset.chain(None, plan.forms[plan.tail..].iter().map(Form::relation).collect()));
        previous = Some(anchor);
    }
    match (chains.last_mut(), moved.first()) {
        (Some(chain), _) => chain.relations.append(&mut moved),
        (None, Some(&Relation { span, .. })) => {
            let reset = Reset {
                before: None,
                target: Target::Last(Region::Regular),
                span,
                target_span: span,
            };
            chains.push(Chain { reset, relations: moved });
        }
        (None, None) => {}
    }
    chains.into_iter().filter(|chain| !chain.relations.is_empty()).map(Step::Chain).collect()
}
