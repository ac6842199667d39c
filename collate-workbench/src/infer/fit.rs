//! How well a table fits the list: the pairs of lines that it puts the wrong way round.
//!
//! Each line is paired with those 1, 2, 4, 8, … lines below it. Neighbours alone would not do: a
//! block of words in the wrong place is one wrong pair of neighbours, wherever it stands.

use super::table::{Mapping, Table, match_end};
use super::weights::{Element, letters_of};
use super::words::{Symbol, Words};
use crate::misplaced::misplaced;

/// As a number of symbols, all of any line.
const WHOLE: usize = usize::MAX;

/// Weighing a line takes about as long as comparing so many pairs.
const LINE_WORK: usize = 8;
/// The same for bringing an expansion up to date.
const EXPANSION_WORK: usize = 32;

/// The effort that a search may take, for each line of the list and for any list. Real alphabets
/// take a fraction of it; a list in little order would take any amount.
const WORK_PER_LINE: u64 = 10_000;
const LEAST_WORK: u64 = 10_000_000;

/// Two lines, the second `1 << step` below the first.
#[derive(Clone, Copy)]
pub struct Pair {
    first: usize,
    step: u32,
}

impl Pair {
    pub fn lines(self) -> [usize; 2] {
        [self.first, self.first + (1 << self.step)]
    }
}

/// What a change to one unit can affect.
pub struct Scope {
    lines: Vec<usize>,
    pub pairs: Vec<Pair>,
}

pub struct Fit<'a> {
    pub words: &'a Words,
    pub table: Table,
    /// The elements of each line.
    keys: Vec<Vec<Element>>,
    /// For each line, a bit for each step at which its pair is wrong.
    wrong: Vec<usize>,
    /// The effort so far, in pairs compared. Unlike time, it is the same on every machine.
    work: u64,
}

impl<'a> Fit<'a> {
    pub fn new(words: &'a Words, table: Table) -> Self {
        let (keys, wrong) = (vec![Vec::new(); words.list.len()], vec![0; words.list.len()]);
        let mut fit = Self { words, table, keys, wrong, work: 0 };
        fit.refresh(&fit.everything());
        fit
    }

    pub fn has_time(&self) -> bool {
        self.work < LEAST_WORK + WORK_PER_LINE * self.keys.len() as u64
    }

    /// Whether `text` keeps its rule even if no two lines call for it. What is written doubled is a
    /// letter.
    pub fn is_pinned(&self, text: &[Symbol]) -> bool {
        let doubled = self.table.unit(&[&text[..1], text].concat());
        doubled.is_some_and(|unit| unit.expansion() == text.repeat(2))
            || self.words.pinned().is_some_and(|symbol| text == [symbol])
    }

    pub fn everything(&self) -> Scope {
        Scope { lines: (0..self.keys.len()).collect(), pairs: self.pairs().collect() }
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        let count = self.keys.len();
        let steps = move |first: usize| 0..usize::BITS - (count - 1 - first).leading_zeros();
        (0..count).flat_map(move |first| steps(first).map(move |step| Pair { first, step }))
    }

    pub fn wrong_pairs(&self) -> impl Iterator<Item = Pair> {
        self.pairs().filter(|&pair| self.was_wrong(pair))
    }

    /// The scope of a coming change to `text`, and so to the units that sort as letters with
    /// `text` among them.
    pub fn scope(&self, text: &[Symbol]) -> Scope {
        let dependents = self.table.units().filter(|unit| find(unit.expansion(), text).is_some());
        let (mut lines, mut unchanged) = (Vec::new(), vec![WHOLE; self.keys.len()]);
        for text in dependents.map(|unit| &*unit.text).chain([text]) {
            for (line, start) in self.occurrences(text) {
                lines.extend((unchanged[line] == WHOLE).then_some(line));
                unchanged[line] = start.min(unchanged[line]);
            }
        }
        self.around(lines, &unchanged)
    }

    /// The lines that have `text`, each with the first place of it.
    pub fn occurrences(&self, text: &[Symbol]) -> impl Iterator<Item = (usize, usize)> {
        let having = text.iter().map(|symbol| &self.words.having[symbol.index as usize]);
        let fewest = having.min_by_key(|lines| lines.len()).into_iter().flatten();
        fewest.filter_map(move |&line| Some((line, find(&self.words.list[line].symbols, text)?)))
    }

    /// The pairs with one of `lines`, but for those that are decided by the symbols at the start of
    /// each line that stay `unchanged`.
    fn around(&self, lines: Vec<usize>, unchanged: &[usize]) -> Scope {
        let count = self.keys.len();
        let is_open = |&pair: &Pair| {
            let ([a, b], [first, second]) = (self.keys(pair), pair.lines());
            let parting = letters_of(a).zip(letters_of(b)).find(|(a, b)| a.primary != b.primary);
            parting.is_none_or(|(a, b)| {
                a.source().end > unchanged[first] || b.source().end > unchanged[second]
            })
        };
        let mut pairs = Vec::new();
        for &line in &lines {
            for step in 0..=count.ilog2() {
                let below = Some(line).filter(|line| line + (1 << step) < count);
                let above = line.checked_sub(1 << step).filter(|&first| unchanged[first] == WHOLE);
                pairs.extend(below.map(|first| Pair { first, step }).filter(is_open));
                pairs.extend(above.map(|first| Pair { first, step }).filter(is_open));
            }
        }
        Scope { lines, pairs }
    }

    pub fn keys(&self, pair: Pair) -> [&[Element]; 2] {
        pair.lines().map(|line| &*self.keys[line])
    }

    /// Tailors `text` on trial: what is known to be wrong stays as it was.
    pub fn assume(&mut self, text: &[Symbol], mapping: Option<Mapping>, scope: &Scope) {
        self.table.tailor(text, mapping);
        let expansions = self.table.units().filter(|unit| !unit.expansion().is_empty());
        self.work += (EXPANSION_WORK * expansions.count()) as u64;
        self.weigh(scope);
    }

    /// Tailors `text` for good.
    pub fn tailor(&mut self, text: &[Symbol], mapping: Option<Mapping>) {
        let scope = self.scope(text);
        self.table.tailor(text, mapping);
        self.refresh(&scope);
    }

    /// Goes back to an earlier table.
    pub fn restore(&mut self, table: Table) {
        self.table = table;
        self.refresh(&self.everything());
    }

    /// Takes in a change to the table.
    pub fn refresh(&mut self, scope: &Scope) {
        self.weigh(scope);
        for &pair in &scope.pairs {
            let is_wrong = self.is_wrong(pair);
            let bits = &mut self.wrong[pair.first];
            *bits = *bits & !(1 << pair.step) | usize::from(is_wrong) << pair.step;
        }
    }

    fn weigh(&mut self, scope: &Scope) {
        self.work +=
            (scope.pairs.len() + LINE_WORK * scope.lines.len() + self.table.units().count()) as u64;
        for &line in &scope.lines {
            let key = &mut self.keys[line];
            key.clear();
            self.table.read(&self.words.list[line], |element| key.push(element));
        }
    }

    pub fn is_wrong(&self, pair: Pair) -> bool {
        let [a, b] = self.keys(pair);
        self.table.order.compare(a, b).is_gt()
    }

    /// Whether `pair` was wrong at the last refresh.
    pub fn was_wrong(&self, pair: Pair) -> bool {
        self.wrong[pair.first] >> pair.step & 1 == 1
    }

    pub fn errors(&self) -> usize {
        self.wrong.iter().map(|bits| bits.count_ones() as usize).sum()
    }

    /// How many lines have to go for the others to be in order.
    pub fn misplaced(&self) -> usize {
        misplaced(&self.keys, |a, b| self.table.order.compare(a, b)).len()
    }
}

fn find(symbols: &[Symbol], text: &[Symbol]) -> Option<usize> {
    (0..symbols.len()).find(|&start| match_end(text, symbols, start).is_some())
}
