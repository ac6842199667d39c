//! Which labels an index has (LDML 3.16.1 and 3.16.2).

use collate_core::Collator;

use crate::recipe::Recipe;
use crate::request::locale::IndexCharacters;
use crate::sorted;
use crate::unicode::properties;

/// What starts a CJK index marker.
const MARKER: char = '\u{FDD0}';
/// U+034F COMBINING GRAPHEME JOINER, which keeps letters from contracting.
const JOINER: &str = "\u{34F}";

/// A string that starts a bucket.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Label {
    pub text: String,
    pub key: Vec<u8>,
}

/// The sort key of `text`. An unoptimized macro compares keys far faster than texts.
pub(super) fn key(letters: Collator, text: &str) -> Vec<u8> {
    let mut key = vec![0; 16];
    loop {
        match letters.write_sort_key(text, &mut key) {
            Ok(len) => return key[..len].to_vec(),
            Err(short) => key.resize(short.needed(), 0),
        }
    }
}

impl Label {
    /// `letters` sees primary weights alone.
    pub fn new(text: impl Into<String>, letters: Collator) -> Self {
        let text = text.into();
        Self { key: key(letters, &text), text }
    }

    pub fn has_weight(&self) -> bool {
        !self.key.is_empty()
    }

    /// The character after U+FDD0, if this is a CJK marker.
    pub fn marked(&self) -> Option<char> {
        self.text.strip_prefix(MARKER)?.parse().ok()
    }

    /// What the tab shows.
    pub fn caption(&self) -> String {
        match self.marked() {
            Some(dots @ '\u{2801}'..='\u{28FF}') => format!("{}劃", u32::from(dots) - 0x2800),
            Some(c) => c.into(),
            None => self.text.clone(),
        }
    }

    /// Of labels with one primary weight, the plainest is shown: Е, not Ё.
    pub fn plainness(&self) -> impl Ord + use<> {
        let decomposed = properties::nfkd(&self.text);
        (decomposed.chars().count(), decomposed, self.text.clone())
    }
}

/// `Sch*` → `Sch`. The star asks for a bucket although the letters are no contraction.
pub(super) fn without_star(text: &str) -> Option<&str> {
    text.strip_suffix('*').filter(|rest| !rest.is_empty() && !rest.ends_with('*'))
}

/// The CJK markers that the rules define. Pinyin shares its tabs with the whole Latin alphabet.
pub(super) fn markers(recipe: &Recipe, letters: Collator) -> Vec<Label> {
    let tailored = tailored_strings(recipe).filter(|text| text.starts_with(MARKER));
    let mut labels: Vec<Label> = tailored.map(|text| Label::new(text, letters)).collect();
    labels.retain(|label| label.marked().is_some());
    if labels.iter().any(|label| label.marked().is_some_and(|c| c.is_ascii_uppercase())) {
        labels.extend(('A'..='Z').map(|c| Label::new(c, letters)));
    }
    labels
}

pub(super) fn tailored_strings(recipe: &Recipe) -> impl Iterator<Item = &str> {
    recipe.chains().flat_map(|chain| &chain.relations).map(|relation| &*relation.text)
}

/// The labels of one of CLDR's locales.
pub(super) fn of_locale(characters: IndexCharacters, letters: Collator) -> Vec<Label> {
    let items = |list: &'static str| list.split(' ').filter(|item| !item.is_empty());
    let texts = match characters {
        IndexCharacters::Listed(list) => items(list).map(String::from).collect(),
        IndexCharacters::Alphabet(list) => from_alphabet(items(list)),
    };
    of_index_characters(&texts, letters)
}

/// Of index characters, several letters make a label only where they sort as one.
pub(super) fn of_index_characters(texts: &[String], letters: Collator) -> Vec<Label> {
    let labels = texts.iter().filter_map(|text| {
        if let Some(text) = without_star(text) {
            return Some(Label::new(text, letters));
        }
        let apart = text.chars().map(String::from).collect::<Vec<_>>().join(JOINER);
        let label = Label::new(text, letters);
        (apart == *text || key(letters, &apart) != label.key).then_some(label)
    });
    labels.collect()
}

/// Index characters for a locale that lists none: its alphabet in capitals.
fn from_alphabet<'a>(alphabet: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut texts = Vec::from_iter(alphabet.map(properties::uppercase));
    if texts.is_empty() || texts.iter().any(|text| matches!(text.as_bytes(), [b'A'..=b'Z'])) {
        texts.extend(('A'..='Z').map(String::from));
    }
    // Ethiopic has eight syllables to a consonant, and is indexed by the first of each.
    let is_later_syllable = |c| matches!(c, '\u{1200}'..='\u{137F}') && u32::from(c) % 8 != 0;
    texts.retain(|text| !text.starts_with(is_later_syllable));
    sorted::distinct(texts)
}
