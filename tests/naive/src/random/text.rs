//! Seeded text, settings and rules that are likely to show a fault.
//!
//! Strings drawn from all of Unicode nearly always differ in their first primary weight, and show
//! nothing. So each case takes a few pieces that act on one another, and strings that nearly tie.

use fastrand::Rng;
use unicode_normalization::UnicodeNormalization;

use crate::Settings;
use crate::rules::{Chain, Operator, Relation, Rules};

/// Pieces that belong together, parted by `|`. The excerpt of the root covers them all.
const THEMES: [&str; 17] = [
    "a|A|b|B|c|C|h|H|ch|Ch|cH|d|e|E|o|z|Z|aa|s|S|ss|i|I|v|w|y",
    "a|á|Á|à|ä|Ä|å|Å|\u{212B}|e|é|ê|o|ô|ö|ø|ő|u|ü|ự|ǖ|ệ|ậ|ç|č|ñ|ı|İ|ł|đ",
    "ß|ẞ|ss|æ|Æ|ae|œ|oe|ǆ|ǅ|Ǆ|dž|ﬁ|fi|ª|ａ|Ａ|ſ|þ|ĳ|½|…|.",
    "l|L|·|\u{387}|l·|ŀ|ĺ|ḷ|a|\u{301}",
    "a|o|\u{301}|\u{300}|\u{308}|\u{30A}|\u{323}|\u{327}|\u{328}|\u{31B}|\u{334}|\u{344}|\u{345}|\u{35C}|\u{5B0}|\u{1D165}|\u{1D16D}|\u{34F}",
    "0|00|1|2|9|10|007|99999999999|18446744073709551616|٣|٠|९|１|𝟎|𝟗|²|①|.|a|\u{301}|\0",
    " |\u{A0}|\u{2003}|\u{3000}|\t|\n|-|\u{2010}|_|,|'|’|!|+|^|`|$|€|😀|a|A|1|\u{301}",
    "\0|\u{1}|\u{7F}|\u{AD}|\u{200B}|\u{200D}|\u{34F}|a|-|\u{301}|c|h",
    "α|Α|ά|ᾳ|ᾷ|ΐ|ι|σ|ς|Σ|ω|Ω|\u{2126}|\u{345}|\u{301}|\u{308}",
    "и|И|й|Й|\u{306}|\u{323}|\u{301}|е|ё|Ё|я|Я|і|ї|ґ|ӛ|ә|\u{308}",
    "\u{F40}|\u{F71}|\u{F72}|\u{F73}|\u{F74}|\u{F75}|\u{F76}|\u{F77}|\u{F80}|\u{F81}|\u{FB2}|\u{FB3}|\u{F7A}|\u{334}",
    "เ|แ|โ|ก|ข|า|ำ|\u{E4D}|\u{E48}|\u{E38}|\u{E31}|ๆ|๑",
    "क|\u{958}|\u{93C}|\u{94D}|ि|ं|\u{9C7}|\u{9BE}|\u{9CB}|\u{CC6}|\u{CC2}|\u{CD5}|\u{CCB}|\u{DD9}|\u{DCF}|\u{DCA}|\u{DDD}|\u{1025}|\u{102E}|\u{1037}|\u{103A}",
    "ا|آ|أ|إ|\u{653}|\u{654}|\u{655}|\u{64E}|\u{651}|و|ي|ب|ـ|א|ש|\u{5BC}|\u{5C1}",
    "あ|ぁ|ア|ァ|ｱ|か|が|カ|ガ|ｶ|\u{3099}|\u{FF9E}|ー|ゝ|ゞ|ヽ|き",
    "가|각|간|까|나|힣|\u{1100}|\u{1101}|\u{1102}|\u{1161}|\u{1162}|\u{11A8}|\u{11AB}|ㄱ|一",
    "一|丁|中|\u{F967}|不|⼀|㐀|𠀀|阿|𐐷|𐐏|\u{17000}|\u{378}|\u{E000}|\u{10FFFF}|\u{FFFD}|\u{FFFE}|\u{FFFF}|a",
];

/// What may turn up in the middle of any text.
const INTRUDERS: [char; 12] = [
    '\u{301}', '\u{308}', '\u{323}', '\u{327}', '\u{334}', '\u{34F}', '\u{AD}', '\0', '-', ' ',
    '\u{A0}', '\u{FFFE}',
];

/// Codes of different groups, for `[reorder]`.
pub const REORDER_CODES: [&str; 14] = [
    "space", "punct", "symbol", "currency", "digit", "others", "Latn", "Grek", "Cyrl", "Arab",
    "Thai", "Hang", "Kana", "Hani",
];

/// Every piece of every theme.
pub fn all_pieces() -> impl Iterator<Item = &'static str> {
    THEMES.iter().flat_map(|theme| theme.split('|'))
}

fn pick<'a, T>(rng: &mut Rng, items: &'a [T]) -> &'a T {
    &items[rng.usize(..items.len())]
}

/// Any settings. Those near the defaults, which have the most fast paths, come up often.
pub fn settings(rng: &mut Rng) -> Settings {
    let any = Settings::nth(rng.usize(..Settings::COUNT));
    if rng.bool() { any } else { any.keeping([(); 8].map(|()| rng.u8(..5) == 0)) }
}

/// A few pieces to make strings of.
#[derive(Clone, Debug)]
pub struct Alphabet(Vec<String>);

impl<S: Into<String>> FromIterator<S> for Alphabet {
    fn from_iter<I: IntoIterator<Item = S>>(pieces: I) -> Self {
        Self(pieces.into_iter().map(Into::into).collect())
    }
}

impl Alphabet {
    /// Pieces of one theme, and two of any.
    pub fn new(rng: &mut Rng) -> Self {
        let theme: Vec<_> = pick(rng, &THEMES).split('|').collect();
        let all: Vec<_> = all_pieces().collect();
        (0..8).map(|index| *pick(rng, if index < 6 { &theme } else { &all })).collect()
    }

    /// With `more` pieces.
    #[must_use]
    pub fn with(mut self, more: impl IntoIterator<Item = String>) -> Self {
        self.0.extend(more);
        self
    }

    /// This many pieces, one after another.
    pub fn string(&self, rng: &mut Rng, pieces: usize) -> String {
        (0..pieces).map(|_| pick(rng, &self.0).as_str()).collect()
    }

    /// Short strings, most of them one small change from another.
    pub fn strings(&self, rng: &mut Rng, count: usize) -> Vec<String> {
        let mut strings: Vec<String> = Vec::new();
        while strings.len() < count {
            strings.push(if strings.is_empty() || rng.u8(..4) == 0 {
                let pieces = rng.usize(..6);
                self.string(rng, pieces)
            } else {
                let model = pick(rng, &strings);
                self.near(rng, model)
            });
        }
        strings
    }

    /// `text` with one small change.
    pub fn near(&self, rng: &mut Rng, text: &str) -> String {
        let mut chars: Vec<char> = text.chars().collect();
        let at = rng.usize(..=chars.len());
        let one = at..chars.len().min(at + 1);
        match rng.u8(..9) {
            0 => return text.nfd().collect(),
            1 => return text.nfc().collect(),
            2 => drop(chars.drain(one)),
            3 => chars[at..].iter_mut().take(2).for_each(swap_case),
            4 if at + 1 < chars.len() => chars.swap(at, at + 1),
            4 | 5 => chars.insert(at, *pick(rng, &INTRUDERS)),
            6 => drop(chars.splice(one, pick(rng, &self.0).chars())),
            _ => drop(chars.splice(at..at, pick(rng, &self.0).chars())),
        }
        chars.into_iter().collect()
    }

    /// A few short chains of these pieces, and sometimes a reordering.
    pub fn rules(&self, rng: &mut Rng) -> Rules {
        let mut reorder = REORDER_CODES.to_vec();
        rng.shuffle(&mut reorder);
        reorder.truncate(*pick(rng, &[0, 0, 0, 1, 2, 5]));
        Rules { reorder, chains: (0..rng.u8(1..=3)).map(|_| self.chain(rng)).collect() }
    }

    fn chain(&self, rng: &mut Rng) -> Chain {
        use Operator::*;
        let operators = [Primary, Primary, Secondary, Secondary, Tertiary, Quaternary, Equal];
        let mut relations = Vec::new();
        for _ in 0..rng.u8(1..=3) {
            let mut rarely = || if rng.u8(..8) == 0 { self.operand(rng) } else { String::new() };
            let (context, extension) = (rarely(), rarely());
            let (operator, text) = (*pick(rng, &operators), self.operand(rng));
            relations.push(Relation { operator, context, text, extension });
        }
        Chain { before: rng.u8(..3) == 0, reset: self.operand(rng), relations }.made_valid()
    }

    fn operand(&self, rng: &mut Rng) -> String {
        let pieces = *pick(rng, &[1, 1, 1, 2, 2, 3]);
        self.string(rng, pieces)
    }
}

/// Only where the other case is in the same block, and so in the excerpt.
fn swap_case(c: &mut char) {
    let other = if c.is_uppercase() { c.to_lowercase().next() } else { c.to_uppercase().next() };
    *c = other.filter(|&other| u32::from(other) >> 8 == u32::from(*c) >> 8).unwrap_or(*c);
}
