//! The rule sets of `rules.txt` on which the product follows the standard and ICU does not.
//! `docs/conformance.md` explains each.

use super::script::Source;
use super::tally::Tally;

struct Difference {
    /// The whole rule text, as the file has it.
    rules: &'static str,
    reason: &'static str,
}

const DIFFERENCES: &[Difference] = &[Difference {
    rules: "[import da]
[reorder others digit]
&b < 𐐷 <<<< \u{308} < 2\u{308}
&[before 3]\u{308}þ <<< 2C <<< C = '$'
&'-'CZ < '-' << '-'d|b < Z2
&[before 3]þ <<< bZ = C2",
    reason: "after `[before 3]` a tailored string, ICU overlooks the element's primary weight",
}];

/// Why this collator is expected to differ from ICU's, if it is.
pub fn find(source: &Source) -> Option<&'static str> {
    let Source::Rules(rules) = source else { return None };
    DIFFERENCES.iter().find(|known| known.rules == rules).map(|known| known.reason)
}

/// Fails the entries that no longer name a rule set of the file.
pub fn check_all_are_in(file: &str, tally: &mut Tally) {
    for known in DIFFERENCES.iter().filter(|known| !file.contains(known.rules)) {
        tally.fail(format!("{}\nis listed as a difference, but is not in the file", known.rules));
    }
}
