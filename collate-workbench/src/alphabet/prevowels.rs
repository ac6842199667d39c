//! In Thai and its neighbours some vowels are written before the consonant that they sort after.
//!
//! The root has a contraction for each such pair (UTS #10 3.1.3), which keeps the root's weights
//! when a rule moves one of the two.

use collate_compiler::recipe::{Chain, Operator};
use collate_core::Collator;

use super::letter::{Form, Letter};

/// The chains that make each pair of listed letters follow its letters again.
pub fn chains(letters: &[Letter], root: &Collator<'_>, tailored: &Collator<'_>) -> Vec<Chain> {
    let forms = || letters.iter().flat_map(|letter| &letter.forms);
    let singles = || forms().filter(|form| form.text.chars().count() == 1);
    let mut chains = Vec::new();
    for vowel in singles().filter(|form| form.text.starts_with(is_prevowel)) {
        for consonant in singles() {
            let written = vowel.text.clone() + &consonant.text;
            let spoken = Form { text: consonant.text.clone() + &vowel.text, ..*consonant };
            let swaps = |collator: &Collator<'_>| collator.compare(&written, &spoken.text).is_eq();
            if swaps(root) && !swaps(tailored) && forms().all(|form| form.text != written) {
                let pair = Form { operator: Operator::Equal, text: written, ..*consonant };
                chains.push(spoken.chain(None, vec![pair.relation()]));
            }
        }
    }
    chains
}

/// Logical_Order_Exception.
fn is_prevowel(c: char) -> bool {
    matches!(
        u32::from(c),
        0xE40..=0xE44 | 0xEC0..=0xEC4 | 0x19B5..=0x19B7 | 0x19BA | 0xAAB5 | 0xAAB6 | 0xAAB9 | 0xAABB | 0xAABC
    )
}
