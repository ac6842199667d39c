//! From a difference between two strings back to the rules that made it.

use std::fmt;

use collate_compiler::properties::{is_mark, nfc, nfd};
use collate_compiler::recipe::{Chain, Operator, Recipe};
use collate_compiler::wording::code;
use collate_compiler::{Origin, Sources, Span, print};
use collate_core::{Alternate, CaseFirst, Collator, Element, Level, Strength};

use crate::wording::{self, quoted};

/// U+034F, which keeps its neighbours from being a contraction (UTS #10 5.3).
const JOINER: &str = "\u{34F}";

/// A relation that decides between two strings.
#[derive(Debug, PartialEq)]
pub struct Cause {
    /// The relation, with a reset to what stands before it.
    pub rule: String,
    /// Where it stands, in words.
    pub place: String,
    /// Where it stands, or the tag or import that brought it.
    pub span: Span,
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}  ({})", self.rule, self.place)
    }
}

/// The relations of a recipe, ready to be searched.
pub struct Causes<'a> {
    collator: Collator<'a>,
    sources: &'a Sources<'a>,
    rules: Vec<Rule<'a>>,
}

struct Rule<'a> {
    chain: &'a Chain,
    index: usize,
    /// The context and the string, decomposed.
    text: String,
}

impl<'a> Causes<'a> {
    /// For `recipe`, which was read from `sources` and has given `collator`.
    pub fn new(recipe: &'a Recipe, collator: Collator<'a>, sources: &'a Sources<'a>) -> Self {
        let rules = recipe.chains().flat_map(|chain| {
            chain.relations.iter().enumerate().map(move |(index, relation)| Rule {
                chain,
                index,
                text: nfd(&(relation.context.clone() + &relation.text)),
            })
        });
        Self { collator, sources, rules: rules.collect() }
    }

    /// The order that the rules give.
    pub fn collator(&self) -> Collator<'a> {
        self.collator
    }

    /// The rules that decide between `a` and `b`, each with its place. None if the root does.
    pub fn between(&self, a: &str, b: &str) -> Vec<Cause> {
        let mut found: Vec<Cause> = match self.collator.difference(a, b) {
            Some(level) => {
                let sides = [a, b].into_iter().zip(self.deciding_elements(a, b, level));
                sides
                    .filter_map(|(text, element)| self.source_of(element?, text))
                    .map(|rule| self.describe(rule))
                    .collect()
            }
            None => {
                let (a, b) = (nfd(a), nfd(b));
                let equates = |rule: &&Rule<'_>| {
                    rule.chain.relations[rule.index].operator == Operator::Equal
                        && a.matches(&rule.text).count() != b.matches(&rule.text).count()
                };
                self.rules.iter().filter(equates).map(|rule| self.describe(rule)).collect()
            }
        };
        found.dedup();
        found
    }

    /// The remedy, if `a` sorts after `b` only because two letters inside one of them are taken for
    /// a multigraph, as `n` and `g` are in Welsh `Bangor`.
    pub fn false_multigraph(&self, a: &str, b: &str) -> Option<String> {
        let words = Some([a, b].map(nfd)).filter(|_| self.collator.compare(a, b).is_gt())?;
        let multigraphs = self.rules.iter().filter_map(|rule| {
            let (second, _) = rule.text.char_indices().skip(1).find(|&(_, c)| !is_mark(c))?;
            Some((&rule.text, second))
        });
        for (multigraph, second) in multigraphs {
            for (side, word) in words.iter().enumerate() {
                // The parts of a compound meet inside it, and never at its start.
                for (start, _) in word.match_indices(multigraph).filter(|&(start, _)| start > 0) {
                    let mut parted = words.clone();
                    parted[side].insert_str(start + second, JOINER);
                    if self.collator.compare(&parted[0], &parted[1]).is_le() {
                        return Some(format!(
                            "{} sorts as one letter; if it is two in this word, put the invisible \
                             U+034F between them: {}",
                            code(&nfc(multigraph)),
                            quoted(&nfc(&parted[side])),
                        ));
                    }
                }
            }
        }
        None
    }

    /// The element of each string at the first place where their weights at `level` differ.
    fn deciding_elements(&self, a: &str, b: &str, level: Level) -> [Option<Element>; 2] {
        let [a, b] = [a, b].map(|text| self.weights(text, level));
        let same = a.iter().zip(&b).take_while(|(a, b)| a.0 == b.0).count();
        [a, b].map(|weights| weights.get(same).map(|weight| weight.1))
    }

    /// The weights that `level` compares, in its order, each with its element.
    fn weights(&self, text: &str, level: Level) -> Vec<(u32, Element)> {
        let variables = self.variables(text);
        let case_counts = self.collator.case_first() != CaseFirst::Off;
        let mut shifted = false;
        let weight = |element: Element| {
            if element.primary() != 0 {
                shifted = variables.contains(&element.primary());
            }
            let weight = match level {
                Level::Quaternary if shifted => element.primary(),
                Level::Quaternary => element.quaternary() + 1,
                _ if shifted => 0,
                Level::Primary => element.primary(),
                Level::Secondary => element.secondary(),
                Level::Case if element.primary() != 0 => element.case() as u32 + 1,
                Level::Tertiary if case_counts => {
                    (element.case() as u32) << 16 | element.tertiary()
                }
                Level::Tertiary => element.tertiary(),
                _ => 0,
            };
            (weight != 0).then_some((weight, element))
        };
        let mut weights: Vec<_> = self.collator.elements(text).filter_map(weight).collect();
        if level == Level::Secondary && self.collator.backwards() {
            weights.reverse();
        }
        weights
    }

    /// The primary weights in `text` that the `alternate` setting takes out of the first levels.
    fn variables(&self, text: &str) -> Vec<u32> {
        if self.collator.alternate() == Alternate::NonIgnorable {
            return Vec::new();
        }
        let letters = self.collator.with_strength(Strength::Primary).with_case_level(false);
        let ignored = text.split_inclusive(|_| true).filter(|c| letters.compare(c, "").is_eq());
        ignored.flat_map(|c| self.collator.elements(c)).map(Element::primary).collect()
    }

    /// The longest, and then the last, rule for a part of `text` that yields `element`.
    fn source_of(&self, element: Element, text: &str) -> Option<&Rule<'a>> {
        let text = nfd(text);
        let applies = |rule: &&Rule<'_>| {
            // Marks may stand between the characters of a contraction.
            let mut rest = text.chars();
            let context = &rule.chain.relations[rule.index].context;
            rule.text.chars().all(|c| rest.any(|other| other == c))
                && (self.collator.elements(&rule.text))
                    .skip(self.collator.elements(context).count())
                    .any(|own| own == element)
        };
        self.rules.iter().filter(applies).max_by_key(|rule| rule.text.len())
    }

    fn describe(&self, rule: &Rule<'_>) -> Cause {
        let span = rule.chain.relations[rule.index].span;
        let origin = Origin::from(span.source);
        let mut location = self.sources.location(span);
        location.path.get_or_insert_with(|| wording::option(origin));
        let place = match origin {
            Origin::Locale => format!("locale {}", self.sources.written(span)),
            _ if rule.chain.is_imported() => {
                format!("{} at {location}", self.sources.written(span))
            }
            _ => location.to_string(),
        };
        Cause { rule: print::atomic(rule.chain, rule.index), place, span }
    }
}
