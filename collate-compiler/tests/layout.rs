//! Facts about the data that the fast path takes for granted.

use collate_compiler::recipe::RootKind;
use collate_core::internal::{Kind, Root, Ties, hangul};

#[test]
fn every_mark_starts_with_a_byte_that_is_taken_for_a_possible_one() {
    for kind in [RootKind::Cldr, RootKind::Ducet] {
        let root = Root::new(kind.data().table);
        let mut marks = 0;
        for c in '\0'..='\u{1FFFF}' {
            let entry = root.entry(c.into());
            let first = match root.style(entry).kind() {
                Kind::Decomposed => entry.decomposition_first(root.style(entry)),
                Kind::Hangul => hangul::jamo(c.into())[0],
                _ => c.into(),
            };
            if root.style(root.entry(first)).combining_class() != 0 {
                let lead = c.encode_utf8(&mut [0; 4]).as_bytes()[0];
                assert_eq!(Ties::possible_before(lead), Ties::ALL, "{c:?}");
                marks += 1;
            }
        }
        assert!(marks > 900);
    }
}
