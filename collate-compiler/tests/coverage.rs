//! However few packed elements a collation gets, its order and its keys are the plain engine's.

use collate_compiler::recipe::{Coverage, Recipe};
use collate_compiler::{Request, compile};
use collate_core::Collator;

/// Each is cut down in another way: contractions, foreign pages, jamo, ideographs, another root.
const TAGS: &str = "hu vi bo my cu sv-u-co-search ko-u-co-search ko-u-co-unihan de-u-co-eor \
    bn-u-co-trad und-u-co-emoji und-u-co-ducet";

/// Text that those tailorings change only by way of other characters, or not at all.
const FOREIGN: &str = "ǻ ậ Ǖ \u{212B} ﬁ เก ເກ أ ﺃ 각 \u{FDD0}一 中 字 й ≠ ά 9 \u{301}";

/// Some of the strings in the rules, alone and run together.
fn texts(recipe: &Recipe) -> Vec<String> {
    let tailored = Vec::from_iter(recipe.chains().flat_map(|chain| &chain.relations));
    let some = tailored.iter().step_by(tailored.len() / 100 + 1).map(|relation| &*relation.text);
    let pieces = Vec::from_iter(some.chain(FOREIGN.split(' ')));
    let joined = |step| pieces.iter().zip(pieces.iter().cycle().skip(step));
    let pairs = [0, 1, 7].into_iter().flat_map(joined).map(|(a, b)| format!("{a}{b}"));
    pairs.chain(pieces.iter().map(|&piece| piece.to_owned())).collect()
}

fn key(collator: Collator<'_>, text: &str) -> Vec<u8> {
    let mut key = [0; 512];
    let len = collator.write_sort_key(text, &mut key).unwrap();
    key[..len].to_vec()
}

#[test]
fn fewer_packed_elements_change_no_order_and_no_key() {
    for tag in TAGS.split(' ') {
        for coverage in [Coverage::Wide, Coverage::Everyday, Coverage::Least] {
            let request = Request { locale: Some(tag.into()), coverage, ..Request::default() };
            let built = compile(&request).unwrap();
            let quick = built.compiled.collator();
            let plain = quick.without_shortcuts();
            let texts = texts(&built.recipe);
            for (a, b) in texts.iter().zip(&texts[1..]) {
                assert_eq!(key(quick, a), key(plain, a), "{tag}, {coverage:?}: {a:?}");
                assert_eq!(
                    quick.compare(a, b),
                    plain.compare(a, b),
                    "{tag}, {coverage:?}: {a:?} {b:?}"
                );
            }
        }
    }
}
