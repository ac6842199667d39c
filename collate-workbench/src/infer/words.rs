//! The list as the search reads it: decomposed, and with case set apart from the letters.

use std::collections::HashMap;

use collate_compiler::properties::{combining_class, is_mark, lowercase, nfd, uppercase};

/// The characters of a line that are read. What follows them hardly ever decides an order.
const LONGEST: u8 = 100;
const DOT_ABOVE: char = '\u{307}';

/// How an orthography pairs its small letters and capitals.
#[derive(Clone, Copy, PartialEq)]
pub enum Casing {
    Usual,
    /// `ı` goes with `I`, and `i` with `İ`.
    Dotless,
    /// Capitals are letters of their own.
    Unpaired,
}

impl Casing {
    pub fn capital(self, small: char) -> Option<String> {
        match (self, small) {
            (Self::Unpaired, _) => None,
            (Self::Dotless, 'ı') => Some("I".into()),
            (Self::Dotless, 'i') => Some("İ".into()),
            _ => {
                let small = small.to_string();
                // The capitals of `ß` and `ς` belong to other letters.
                Some(uppercase(&small)).filter(|big| *big != small && lowercase(big) == small)
            }
        }
    }

    fn small(self, capital: char) -> Option<char> {
        let capital = capital.to_string();
        let small = match (self, &*capital) {
            (Self::Dotless, "I") => 'ı',
            _ => lowercase(&capital).parse().ok()?,
        };
        (self.capital(small)? == capital).then_some(small)
    }
}

/// A character without its case.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol {
    pub c: char,
    /// Its place in [`Words::symbols`].
    pub index: u32,
    /// Its canonical combining class.
    pub class: u8,
    pub is_mark: bool,
    pub is_cased: bool,
}

pub fn string(symbols: &[Symbol]) -> String {
    symbols.iter().map(|symbol| symbol.c).collect()
}

/// How many letters `text` is written with, marks aside.
pub fn bases(text: &[Symbol]) -> usize {
    text.iter().filter(|symbol| !symbol.is_mark).count()
}

#[derive(Default)]
pub struct Word {
    pub symbols: Vec<Symbol>,
    /// Which of the symbols are written as capitals.
    pub capitals: Vec<bool>,
}

impl Word {
    pub fn small(symbols: &[Symbol]) -> Self {
        Self { symbols: symbols.to_vec(), capitals: vec![false; symbols.len()] }
    }
}

pub struct Words {
    pub list: Vec<Word>,
    pub symbols: Vec<Symbol>,
    pub casing: Casing,
    /// For each symbol, the words that have it.
    pub having: Vec<Vec<usize>>,
    /// The symbol of each character met so far, and whether the character is its capital.
    known: HashMap<char, (Symbol, bool)>,
}

impl Words {
    pub fn new(lines: &[&str], casing: Casing) -> Self {
        let (list, symbols, having, known) = Default::default();
        let mut words = Self { list, symbols, casing, having, known };
        if casing == Casing::Dotless {
            words.read('i');
            words.read('ı');
        }
        lines.iter().for_each(|line| words.push(line));
        words
    }

    pub fn symbol(&self, c: char) -> Option<Symbol> {
        self.known.get(&c).map(|&(symbol, _)| symbol)
    }

    /// With dotless casing, `ı` always needs a rule, which takes `I` away from `i`.
    pub fn pinned(&self) -> Option<Symbol> {
        self.symbol('ı').filter(|_| self.casing == Casing::Dotless)
    }

    fn push(&mut self, line: &str) {
        let line = nfd(line);
        let mut chars = line.chars().take(LONGEST.into()).peekable();
        let (mut word, number) = (Word::default(), self.list.len());
        while let Some(c) = chars.next() {
            let is_dotted = self.casing == Casing::Dotless
                && c == 'I'
                && chars.next_if_eq(&DOT_ABOVE).is_some();
            let (symbol, is_capital) =
                if is_dotted { (self.read('i').0, true) } else { self.read(c) };
            word.symbols.push(symbol);
            word.capitals.push(is_capital);
            let having = &mut self.having[symbol.index as usize];
            if having.last() != Some(&number) {
                having.push(number);
            }
        }
        self.list.push(word);
    }

    fn read(&mut self, c: char) -> (Symbol, bool) {
        if let Some(&known) = self.known.get(&c) {
            return known;
        }
        let read = match self.casing.small(c) {
            Some(small) => (self.read(small).0, true),
            None => {
                let symbol = Symbol {
                    c,
                    index: self.symbols.len() as u32,
                    class: combining_class(c),
                    is_mark: is_mark(c),
                    is_cased: self.casing.capital(c).is_some(),
                };
                self.symbols.push(symbol);
                self.having.push(Vec::new());
                (symbol, false)
            }
        };
        self.known.insert(c, read);
        read
    }
}
