//! What the targets share: a fuzzer's bytes as text, settings and rules.

use std::sync::LazyLock;

use collate_naive::rules::{Chain, Operator, Relation, Rules};
use collate_naive::{Settings, check, random};
use collation::{Collator, Error, Tailoring, collation};
use libfuzzer_sys::arbitrary::{Result, Unstructured};

static PIECES: LazyLock<Vec<&str>> = LazyLock::new(|| random::all_pieces().collect());

static TAILORED: [Collator; 11] = [
    collation!(),
    collation!(locale = "da"),
    collation!(locale = "de-u-co-phonebk"),
    collation!(locale = "hu"),
    collation!(locale = "ja"),
    collation!(locale = "ko"),
    collation!(locale = "ru"),
    collation!(locale = "th"),
    collation!(locale = "zh"),
    collation!(locale = "und-u-co-ducet"),
    collation!(locale = "cs", repertoire = r"[\u0000-\u017F]"),
];

/// Checks what a parser made of `source`: an error that can be shown, or a sound collator.
pub fn check_outcome(source: &str, outcome: Result<Tailoring, Error>) {
    match outcome {
        Err(error) => {
            assert!(source.is_char_boundary(error.offset()), "{error}");
            assert!(error.to_string().contains('^'), "{error}");
        }
        Ok(tailoring) => {
            // The words of the source are the strings that it is likeliest to have changed.
            let words = source.split(|c: char| c.is_ascii_punctuation() || c == ' ');
            let strings = words.take(24).chain(["a", "A", "á", "1", "-", "中"]).map(String::from);
            check::assert_consistent(tailoring.collator(), strings.collect(), source);
        }
    }
}

pub fn settings(bytes: &mut Unstructured) -> Result<Settings> {
    Ok(Settings::nth(bytes.choose_index(Settings::COUNT)?))
}

/// A collator that has something hard for a fast path, under any settings.
pub fn collator(bytes: &mut Unstructured) -> Result<Collator<'static>> {
    Ok(settings(bytes)?.apply(*bytes.choose(&TAILORED)?))
}

/// A few pieces that everything else in one input is made of, so that they meet often.
pub struct Alphabet(Vec<String>);

impl Alphabet {
    pub fn new(bytes: &mut Unstructured) -> Result<Self> {
        (0..8).map(|_| Ok(bytes.choose(&PIECES)?.to_string())).collect::<Result<_>>().map(Self)
    }

    pub fn add(&mut self, pieces: impl IntoIterator<Item = String>) {
        self.0.extend(pieces);
    }

    fn string(&self, bytes: &mut Unstructured, pieces: usize) -> Result<String> {
        (0..pieces).map(|_| Ok(bytes.choose(&self.0)?.as_str())).collect()
    }

    /// Up to `most` of these pieces and of characters from one place in Unicode, as in running text.
    pub fn text(&self, bytes: &mut Unstructured, most: usize) -> Result<String> {
        let (start, mut text) = (bytes.int_in_range(0..=0x1_FFFF_u32)? & !0x7F, String::new());
        for _ in 0..bytes.int_in_range(0..=most)? {
            match bytes.arbitrary::<u8>()? {
                byte @ ..0x80 => text.extend(char::from_u32(start + u32::from(byte))),
                byte @ ..0xE0 => text.push(char::from(byte - 0x60)),
                byte => text += &self.0[usize::from(byte) % self.0.len()],
            }
        }
        Ok(text)
    }

    /// Strings that share a start and an end.
    pub fn strings(&self, bytes: &mut Unstructured) -> Result<Vec<String>> {
        let mut part = || bytes.int_in_range(0..=5).and_then(|pieces| self.string(bytes, pieces));
        let (start, end) = (part()?, part()?);
        (0..4).map(|_| Ok(format!("{start}{}{end}", part()?))).collect()
    }

    pub fn rules(&self, bytes: &mut Unstructured) -> Result<Rules> {
        let mut rules = Rules::default();
        for _ in 0..bytes.int_in_range(0..=3)? {
            let code = *bytes.choose(&random::REORDER_CODES)?;
            if !rules.reorder.contains(&code) {
                rules.reorder.push(code);
            }
        }
        for _ in 0..bytes.int_in_range(1..=6)? {
            let (before, reset) = (bytes.arbitrary()?, self.operand(bytes, 1)?);
            let relations = (0..bytes.int_in_range(1..=4)?).map(|_| self.relation(bytes));
            let chain = Chain { before, reset, relations: relations.collect::<Result<_>>()? };
            rules.chains.push(chain.made_valid());
        }
        Ok(rules)
    }

    fn relation(&self, bytes: &mut Unstructured) -> Result<Relation> {
        use Operator::*;
        Ok(Relation {
            operator: *bytes.choose(&[Primary, Secondary, Tertiary, Quaternary, Equal])?,
            context: self.operand(bytes, 0)?,
            text: self.operand(bytes, 1)?,
            extension: self.operand(bytes, 0)?,
        })
    }

    fn operand(&self, bytes: &mut Unstructured, at_least: usize) -> Result<String> {
        let more = *bytes.choose(&[0, 0, 0, 0, 0, 1, 1, 2])?;
        self.string(bytes, at_least + more)
    }
}
