//! A value of `-k`, a separator and two rows, a line each. The rows' keys sort as their parts do.

#![no_main]

use collate_cli::fields::{Key, Keys, Modifiers, Number};
use collation::{Collator, collation};

const ROOT: Collator = collation!();

libfuzzer_sys::fuzz_target!(|text: &str| {
    let [written, separator, a, b] = Vec::from_iter(text.splitn(4, '\n'))[..] else { return };
    let Ok(key) = written.parse::<Key>() else { return };
    let separator = separator.chars().next();
    let plain = Modifiers { skip_blanks: false, numeric: false, reverse: false };
    // The second time it decides nothing, but it follows the end of the first.
    let keys = Keys::new(&[key, key], plain, separator);
    let [found_a, found_b] = [a, b].map(|row| {
        let (mut of_line, mut of_record) = (Vec::new(), Vec::new());
        keys.append_line(&ROOT, row, &mut of_line);
        keys.append_record(&ROOT, &Vec::from_iter(row.split(',')), &mut of_record);
        of_line
    });
    let found = if written.contains('r') { found_b.cmp(&found_a) } else { found_a.cmp(&found_b) };
    let [a, b] = [a, b].map(|row| key.in_line(row, separator));
    if !key.is_numeric() {
        return assert_eq!(found, ROOT.compare(a, b));
    }
    // Floats round, so only a difference between them is certain.
    let [a, b] = [a, b].map(|text| {
        let number = &text[..text.len() - Number::split(text).1.len()];
        number.trim_start().parse::<f64>().unwrap_or(0.0)
    });
    assert!(a == b || a.partial_cmp(&b) == Some(found), "{a} {b}");
});
