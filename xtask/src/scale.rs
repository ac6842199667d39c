//! How time grows with the size of awkward text and of rules. Linear growth is a ratio near 10.

use std::cmp::Reverse;
use std::hash::DefaultHasher;
use std::hint::black_box;
use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Result, anyhow, ensure};
use clap::ValueEnum;
use collate_cli::alphabet;
use collate_compiler::{Request, RuleFile, compile};
use collation::{Collator, Tailoring};

/// Text that is `start`, then `unit` over and over, and then `filler` as often, under `rules`.
struct Text {
    name: &'static str,
    rules: &'static str,
    start: &'static str,
    unit: &'static str,
    filler: &'static str,
}

const fn text(
    name: &'static str,
    rules: &'static str,
    start: &'static str,
    unit: &'static str,
) -> Text {
    Text { name, rules, start, unit, filler: "" }
}

const HIDING: &str = "&[last tertiary ignorable]=a|a [alternate shifted]";

const TEXTS: [Text; 19] = [
    text("Plain words", "", "", "Quick brown fox "),
    text("Marks of mixed classes", "", "a", "\u{301}\u{323}\u{334}\u{327}\u{5B0}\u{345}"),
    text("Marks after a contraction's start", "&z < å", "a", "\u{323}\u{334}\u{327}"),
    text("Marks that contract", r"&\u0300 << \u0323\u0301", "a", "\u{323}\u{301}"),
    text("U+0F71", "", "\u{FB2}", "\u{F71}"),
    text("U+0F73 and U+0F81", "", "\u{FB2}", "\u{F73}\u{F81}"),
    text("Digits", "[numericOrdering on]", "", "1234567890"),
    text("Leading zeros", "[numericOrdering on]", "", "0"),
    text("Ignorables", "[strength I]", "a", "\0\u{AD}"),
    text("Shifted punctuation", "[alternate shifted][strength 4]", "a", "-\u{301} "),
    text("Near-miss contractions", "&z < aaaaaaaaaaaaaaab", "", "a"),
    text("Repeated contexts", "&z < aaaaaaa|a < aaaa|ab", "", "a"),
    text("Accents on ignorables", "", "", "\u{640}\u{64E}\u{AD}\u{301}"),
    text("Accents that stand alone", "", "", "\u{FE70}"),
    text("Accents on ignorables, shifted", "[alternate shifted]", "", "\u{AD}\u{301}"),
    text("Letters that their context hides", HIDING, "", "a"),
    Text { filler: " ", ..text("Such letters, and then spaces", HIDING, "", "a") },
    text("Backward secondaries", "[backwards 2]", "", "côté"),
    text("Backward secondaries with U+FFFE", "[backwards 2]", "", "é\u{FFFE}"),
];

/// Gets two strings that differ only in the case of their first letter, so all of both is read.
type Operation = fn(Collator, &str, &str);

const OPERATIONS: &[(&str, Operation)] = &[
    ("compare", |collator, a, b| _ = black_box(collator.compare(a, b))),
    ("sort", |collator, a, b| collator.sort(black_box(&mut [a, b, a]))),
    ("sort_key", |collator, a, _| drop(black_box(collator.sort_key(a)))),
    ("sort_values", |collator, a, b| collator.sort_values(&mut [a, b, a, b, a].map(as_path))),
    ("sort_key_of", |collator, a, _| {
        drop(black_box(collator.sort_key_of(&(Reverse(a), as_path(a)))))
    }),
    ("find", |collator, a, _| _ = black_box(collator.find(a, &near_miss(a)))),
    ("rfind", |collator, a, _| _ = black_box(collator.rfind(a, &near_miss(a)))),
    ("Backwards for a letter", |collator, a, _| {
        for letter in ["z", "a"] {
            black_box((collator.rfind(a, letter), collator.ends_with(a, letter)));
            black_box(collator.searcher(letter).rfind_at(a, a.len() / 2));
        }
    }),
    ("filter", |collator, a, _| {
        let typed: String = a.chars().skip(1).take(3).collect();
        black_box([typed, near_miss(a)].map(|typed| collator.filter(&typed).highlights(a)));
    }),
    ("with_partial", |collator, a, _| {
        let typed: String = a.chars().skip(1).take(3).collect();
        let searcher = collator.searcher(&typed).with_partial(true);
        black_box((searcher.find_iter(a).count(), searcher.ends_with(a)));
    }),
    ("prefix_ranges", |collator, a, _| drop(black_box(collator.prefix_ranges(a)))),
    ("hash", |collator, a, _| collator.hash(a, black_box(&mut DefaultHasher::new()))),
];

/// A folder for every eight characters of `text`, from its end, so that its start counts last.
fn as_path(text: &str) -> PathBuf {
    Vec::from_iter(text.chars()).rchunks(8).map(String::from_iter).collect()
}

/// A pattern that starts to match all through `text`, and never does to its end.
fn near_miss(text: &str) -> String {
    text.chars().skip(1).take(8).chain(['ж']).collect()
}

/// Writes the relation for one character.
type Rule = fn(char) -> String;

const RULES: [(&str, Rule); 9] = [
    ("One chain of primary relations", |c| format!("<{c}")),
    ("A reset to the same letter each time", |c| format!("&a<{c}")),
    ("Before the same letter each time", |c| format!("&[before 1]b<{c}")),
    ("Mixed strengths", |c| format!("{}{c}", ["<", "<<", "<<<", "="][c as usize % 4])),
    ("Contractions with one start", |c| format!("<x{c}")),
    ("Contexts of one letter", |c| format!("<{c}|x")),
    ("Expansions", |c| format!("&abc={c}")),
    ("Missing cases and apostrophes", |c| format!("&b<{c}k''")),
    ("Stray spaces and look-alikes", |c| format!("&a<\u{A0}{c}<<\u{441}")),
];

/// One of the tables.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Part {
    Texts,
    Rules,
    Files,
    Contractions,
}

pub fn run(parts: &[Part]) -> Result<()> {
    let parts = if parts.is_empty() { Part::value_variants() } else { parts };
    parts.iter().try_for_each(|part| match part {
        Part::Texts => texts(),
        Part::Rules => rules(),
        Part::Files => files(),
        Part::Contractions => contractions(),
    })
}

fn texts() -> Result<()> {
    println!("Milliseconds for 200,000 characters, and their ratio to those for 20,000:\n");
    let names: Vec<_> = OPERATIONS.iter().map(|(name, _)| *name).collect();
    println!("| Text | {} |\n| --- |{}", names.join(" | "), " --: |".repeat(names.len()));
    for Text { name, rules, start, unit, filler } in TEXTS {
        let tailoring = Tailoring::from_rules(rules).map_err(|error| anyhow!("{error}"))?;
        let cells = OPERATIONS.iter().map(|(_, operation)| {
            growth([20_000, 200_000].map(|size| {
                let repeated = |unit: &'static str| unit.chars().cycle().take(size);
                let body =
                    String::from_iter(start.chars().chain(repeated(unit)).chain(repeated(filler)));
                let (a, b) = (format!("x{body}"), format!("X{body}"));
                best_of(5, || operation(tailoring.collator(), &a, &b))
            }))
        });
        println!("| {name} | {} |", cells.collect::<Vec<_>>().join(" | "));
    }
    Ok(())
}

fn rules() -> Result<()> {
    println!("\nMilliseconds to build 100,000 relations, and their ratio to those for 10,000:\n");
    println!("| Rules | Time | With lints |\n| --- | --: | --: |");
    for (name, rule) in RULES {
        let texts = [10_000, 100_000].map(|count| {
            // Ideographs, and then private use: none decomposes, and there are enough.
            let characters = ('一'..='\u{9FFF}').chain('\u{F0000}'..).take(count);
            format!("&a<b{}", characters.map(rule).collect::<String>())
        });
        Tailoring::from_rules(&texts[1]).map_err(|error| anyhow!("{name}: {error}"))?;
        let [plain, linted] = [false, true].map(|lints| {
            growth(texts.clone().map(|rules| {
                let request = Request { rules: vec![rules], lints, ..Request::default() };
                best_of(2, || drop(black_box(compile(&request))))
            }))
        });
        println!("| {name} | {plain} | {linted} |");
    }
    Ok(())
}

/// Writes a file with one rule or letter for each character.
type File = fn(&str) -> String;

const XML: [(&str, File); 3] = [
    ("XML with references", |text| {
        format!("<cr>&amp;a{}</cr>", each(text, |c| format!("&lt;{c}")))
    }),
    ("XML in the older form", |text| {
        format!("<rules><reset>a</reset>{}</rules>", each(text, |c| format!("<p>{c}</p>")))
    }),
    ("XML that imports its other types", |text| {
        let import = |c| format!("[import und-u-co-t{}]", u32::from(c));
        let one =
            |c| format!("<collation type='t{}'><cr>&amp;a&lt;{c}</cr></collation>", u32::from(c));
        let (imports, others) = (each(text, import), each(text, one));
        format!("<collations><collation><cr>{imports}</cr></collation>{others}</collations>")
    }),
];

fn each(text: &str, line: Rule) -> String {
    text.chars().map(line).collect()
}

fn files() -> Result<()> {
    println!("\nMilliseconds to read 10,000 letters, and their ratio to those for 1,000:\n");
    println!("| File | Time |\n| --- | --: |");
    let row = |name: &str, write: File, read: &dyn Fn(&str) -> bool| {
        let files = [1_000, 10_000].map(|count| write(&String::from_iter(('一'..).take(count))));
        ensure!(files.iter().all(|file| read(file)), "{name} is refused");
        println!(
            "| {name} | {} |",
            growth(files.map(|file| best_of(3, || _ = black_box(read(&file)))))
        );
        Ok(())
    };
    for (name, write) in XML {
        row(name, write, &|xml| {
            let file = Some(RuleFile { path: name.into(), bytes: xml.into() });
            compile(&Request { file, ..Request::default() }).is_ok()
        })?;
    }
    row("An alphabet", |text| each(text, |c| format!("{c}\n")), &|text| {
        alphabet::rules(text).is_ok()
    })
}

/// Contractions that share their starts and their marks, beside as many that share nothing.
fn contractions() -> Result<()> {
    let vowels = Vec::from_iter("uoieaúóíéá".chars());
    let related = (0..10_000).map(|n| [1000, 100, 10, 1].map(|place| vowels[n / place % 10]));
    let unrelated = ('一'..).take(10_000).map(|c| [c, 'x', 'y', 'z']);
    let time = |letters: Vec<[char; 4]>| -> Result<f64> {
        let text = String::from_iter(letters.iter().flat_map(|form| form.iter().chain(&['\n'])));
        let build = || Tailoring::from_rules(&alphabet::rules(&text).ok()?).ok();
        ensure!(build().is_some(), "an alphabet of contractions is refused");
        Ok(best_of(2, || drop(black_box(build()))))
    };
    let (unrelated, related) = (time(unrelated.collect())?, time(related.collect())?);
    println!("\nMilliseconds to build an alphabet of 10,000 contractions, and their ratio:\n");
    println!("| Letters | Time |\n| --- | --: |");
    println!("| Each starts with another ideograph | {unrelated:.1} |");
    println!("| All four-letter strings of `uoieaúóíéá` | {} |", growth([unrelated, related]));
    Ok(())
}

fn growth([small, large]: [f64; 2]) -> String {
    format!("{large:.1} (×{:.1})", large / small)
}

fn best_of(rounds: usize, work: impl Fn()) -> f64 {
    let lap = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64() * 1e3
    };
    (0..rounds).map(lap).fold(f64::INFINITY, f64::min)
}
