//! Slips of the syntax that still leave valid rules.

use std::collections::HashSet;

use collate_core::Level;

use super::findings::Finding;
use super::rules::{self, Operand, Rules, single};
use crate::recipe::{Operator, Recipe, Relation};
use crate::report::wording::code;
use crate::report::{Diagnostic, Lint};
use crate::syntax::{is_space, print, quotations};
use crate::unicode::properties::{self, is_letter};

/// `&t < t' <<< T'`, where the apostrophes were meant as letters and quote the operator.
pub(super) fn paired_apostrophes(Operand { text, written, span }: Operand<'_>) -> Option<Finding> {
    let quote = quotations(written).find(|quote| {
        let inner = &written[quote.start + 1..quote.end - 1];
        written.contains(is_letter) && reads_as_rules(inner, quote.len() == written.len())
    })?;
    let (before, quoted, after) =
        (&written[..quote.start], &written[quote.clone()], &written[quote.end..]);
    let message = format!("two apostrophes pair up as quotes, and make {} one string", code(text));
    let mended = code(&format!("{before}'{quoted}'{after}"));
    let help = format!("write `''` for an apostrophe, as in {mended}");
    Some(Finding::slip(Lint::PAIRED_APOSTROPHES, text, Diagnostic::new(span, message).help(help)))
}

/// Whether quoted text is more likely relations than text with a sign in it, such as `a'<'b`,
/// `'<br>'` or `'x = y'`.
fn reads_as_rules(inner: &str, is_whole_string: bool) -> bool {
    const SIGNS: [char; 2] = ['<', '='];
    // `t' , T'` has one of ICU's old operators. They are also the punctuation of `'Smith, J'`.
    let after_old_sign = inner.trim_start_matches(is_space).strip_prefix([',', ';']);
    if !is_whole_string && after_old_sign.is_some_and(|rest| rest.contains(is_letter)) {
        return true;
    }
    if !inner.contains(SIGNS) || inner.trim_matches(SIGNS).is_empty() {
        return false;
    }
    if inner.contains(['\n', '\r']) {
        return true;
    }
    let follows_lone_apostrophe =
        inner.starts_with(is_space) && inner.trim_start_matches(is_space).starts_with(SIGNS);
    let has_only_rule_syntax =
        !inner.contains(|c: char| c.is_ascii_punctuation() && !r"<=&*/|[]-'\".contains(c));
    has_only_rule_syntax
        && (!is_whole_string
            || follows_lone_apostrophe
            || inner.contains("<<")
            || (inner.contains('&') && inner.contains('<')))
}

/// `< a\/A` and `< a/A`, as an alphabet lists the cases of a letter.
pub(super) fn slashed_cases(recipe: &Recipe) -> impl Iterator<Item = Finding> {
    let relations = rules::own_chains(recipe).into_iter().flat_map(|chain| &chain.relations);
    relations.filter_map(|Relation { text, extension, span, .. }| {
        let forms = text.split('/').chain(Some(&**extension).filter(|text| !text.is_empty()));
        let forms: Vec<String> = forms.map(properties::nfc).collect();
        let small = properties::lowercase(&forms[0]);
        let is_other_case =
            |form: &String| *form != forms[0] && properties::lowercase(form) == small;
        // `&A <<< Aa/A` and its like are expansions on purpose.
        let starts_so = extension.is_empty() || forms[0] == small;
        if forms.len() < 2 || !starts_so || !forms[1..].iter().all(is_other_case) {
            return None;
        }
        let what = if extension.is_empty() { "is one string" } else { "is an expansion" };
        let whole = forms.join("/");
        let message = format!("{} {what}, and not the cases of a letter", code(&whole));
        let forms: Vec<String> = forms.iter().map(|form| print::string(form)).collect();
        let help = format!("case is a tertiary difference: write `{}`", forms.join(" <<< "));
        Some(Finding::slip(Lint::SLASHED_CASES, &whole, Diagnostic::new(*span, message).help(help)))
    })
}

/// `&z < abcdefg`, which makes one contraction of a list.
pub(super) fn missing_stars(recipe: &Recipe) -> impl Iterator<Item = Finding> {
    let relations = rules::own_chains(recipe).into_iter().flat_map(|chain| &chain.relations);
    relations.filter_map(|relation| {
        let text = properties::nfc(&relation.text);
        let letters: Vec<char> = text.chars().filter(|&c| is_letter(c)).collect();
        if text.contains(is_space) || !is_list(&letters) {
            return None;
        }
        let (count, sign) = (text.chars().count(), print::operator(relation.operator));
        let message = format!("these {count} characters are one string, and none moves on its own");
        let help = if text.contains(|c| properties::decomposes(c) || properties::reorders(c)) {
            format!("to order them one by one, put `{sign}` between them")
        } else {
            format!("to order them one by one, write `{sign}*` in place of `{sign}`")
        };
        let diagnostic = Diagnostic::new(relation.span, message).help(help);
        Some(Finding::slip(Lint::MISSING_STAR, &text, diagnostic))
    })
}

/// A list is a stretch of an alphabet, or has more letters, or more different ones, than a word.
fn is_list(letters: &[char]) -> bool {
    const SHORTEST_STRETCH: usize = 4;
    const MOST_DIFFERENT_IN_WORD: usize = 11;
    const LONGEST_WORD: usize = 32;
    let is_stretch = letters.windows(2).all(|pair| pair[1] as u32 == pair[0] as u32 + 1);
    let different = letters.iter().collect::<HashSet<_>>().len();
    (is_stretch && letters.len() >= SHORTEST_STRETCH)
        || different > MOST_DIFFERENT_IN_WORD.max(letters.len() * 3 / 4)
        || letters.len() > LONGEST_WORD
}

/// `&0 << á << é`, where the digit was only meant as a place before the letters.
pub(super) fn accents_of_digits(rules: &Rules<'_>) -> impl Iterator<Item = Finding> {
    // In some orthographies a digit is a letter, and has a rule that makes it one.
    let is_digit = |text: &&str| {
        single(text).is_some_and(|c| properties::of(c).category() == "Nd")
            && rules.first_tailored(text).is_none()
    };
    // Ideographs do stand for numbers.
    let is_alphabetic = |c| is_letter(c) && properties::of(c).script() != "Hani";
    rules.own_chains.iter().filter_map(move |(_, chain)| {
        let digit = rules::reset_text(chain).filter(is_digit)?;
        let mut forms = chain.relations.iter().take_while(|next| next.operator > Operator::Primary);
        let relation = forms.find(|relation| {
            relation.operator == Operator::Secondary
                && relation.text.starts_with(is_alphabetic)
                && rules.root.difference(digit, &relation.text) == Some(Level::Primary)
        })?;
        let letter = code(&relation.text);
        let message = format!("{letter} is made an accented form of the digit `{digit}`");
        let help = format!(
            "reset to the letter that {letter} is a form of, or write `<` for a letter of its own"
        );
        let diagnostic = Diagnostic::new(relation.span, message).help(help);
        Some(Finding::new(Lint::ACCENT_OF_DIGIT, &relation.text, diagnostic))
    })
}
