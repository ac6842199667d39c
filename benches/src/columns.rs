//! Columns as tables really hold them.

use fastrand::Rng;

use crate::inputs::{self, List};

const ROWS: usize = 30_000;

/// Each column's name starts with its locale. `english` and `arabic` are words to make them from.
pub fn lists(english: &[String], arabic: &[String]) -> Vec<List> {
    let mut rng = inputs::rng();
    let mut column = |name: &str, row: &dyn Fn(&mut Rng) -> String| List {
        name: name.into(),
        words: (0..ROWS).map(|_| row(&mut rng)).collect(),
    };
    let word = |rng: &mut Rng| english[rng.usize(..english.len())].replace('\'', "");
    let url = |rng: &mut Rng| {
        let host = &english[rng.usize(..40)];
        let (folder, page, id) = (word(rng), word(rng), rng.u32(..1_000_000));
        format!("https://www.{host}.example/{folder}/{page}?id={id}")
    };
    let version = |rng: &mut Rng| format!("v{}.{}.{}", rng.u8(..12), rng.u8(..40), rng.u8(..));
    vec![
        column("en.urls", &url),
        column("en.mail", &|rng| format!("{}.{}@example.org", word(rng), word(rng))),
        column("en.uuids", &uuid),
        column("en.times", &time_stamp),
        column("en-u-kn.times", &time_stamp),
        column("en-u-kn.versions", &version),
        column("en.few-values", &|rng| english[rng.usize(..8)].clone()),
        column("en.titles", &|rng| [(); 4].map(|()| capitalized(&word(rng))).join(" ")),
        column("en.emoji", &|rng| format!("{} {}{}", emoji(rng), word(rng), emoji(rng))),
        column("ar.vowelled", &|rng| vowelled(&arabic[rng.usize(..arabic.len() / 8)], rng)),
    ]
}

fn uuid(rng: &mut Rng) -> String {
    let mut digits = format!("{:032x}", rng.u128(..));
    [20, 16, 12, 8].into_iter().for_each(|at| digits.insert(at, '-'));
    digits
}

fn time_stamp(rng: &mut Rng) -> String {
    let [month, day, hour, minute, second] =
        [1..13, 1..29, 0..24, 0..60, 0..60].map(|range| rng.u8(range));
    let year = rng.u16(2020..2026);
    format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}Z")
}

fn capitalized(word: &str) -> String {
    let mut letters = word.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// Mostly one pictograph, and sometimes a sequence.
fn emoji(rng: &mut Rng) -> String {
    const SEQUENCES: [&str; 5] = ["❤️", "👍🏽", "🇸🇪", "👩\u{200D}💻", "🫶"];
    match SEQUENCES.get(rng.usize(..4 * SEQUENCES.len())) {
        Some(&sequence) => sequence.into(),
        None => rng.char('\u{1F400}'..'\u{1F650}').into(),
    }
}

/// A vowel mark after most letters. Shadda comes first, as it is typed, which is not canonical order.
fn vowelled(word: &str, rng: &mut Rng) -> String {
    const MARKS: [&str; 8] =
        ["\u{64E}", "\u{64E}", "\u{64F}", "\u{650}", "\u{652}", "\u{651}\u{64E}", "\u{650}", ""];
    word.chars().map(|letter| format!("{letter}{}", MARKS[rng.usize(..MARKS.len())])).collect()
}
