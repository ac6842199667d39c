//! The keys of the texts that partly start with a prefix.
//!
//! The ranges hold every such key, and may hold others. In Czech, `c` gives one for `c` and one for `ch`.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};
use core::ops::Range;

use super::contractions::origin;
use super::families::Families;
use super::tail::{Classed, Tail, decomposed, digits};
use crate::meta::Engine;
use crate::ops::search::weights::primaries;
use crate::table::Combining;
use crate::uca::compress::PrimaryBytes;
use crate::uca::settings::{Settings, Strength};

/// A number has a range for each length up to so many more digits, and then one for all others.
const MORE_DIGITS: usize = 20;
/// How many contractions with marks are tried in pairs. CLDR has far fewer for any one letter.
const MOST_MARKS: usize = 64;

/// Ascending ranges that are apart, and hold the key of each text that `prefix` partly starts.
pub fn prefix_ranges(engine: &Engine<'_>, prefix: &str) -> Vec<Range<Vec<u8>>> {
    let engine = &first_level(engine);
    let typed = Typed { engine, text: prefix, tail: Tail::of(&engine.uca, prefix.into()) };
    let mut all = typed.number_ranges();
    all.extend(typed.first_weights().iter().map(|weights| starting_with(engine, weights)));
    all.sort_unstable_by(|a, b| a.start.cmp(&b.start));
    all.dedup_by(|next, range| {
        let overlaps = next.start <= range.end;
        if overlaps && next.end > range.end {
            range.end = core::mem::take(&mut next.end);
        }
        overlaps
    });
    all
}

/// The keys of the texts whose primary weights start with those of `prefix`.
pub fn prefix_bounds(engine: &Engine<'_>, prefix: &str) -> Range<Vec<u8>> {
    starting_with(engine, &Vec::from_iter(primaries(&first_level(engine), prefix)))
}

fn first_level<'t>(engine: &Engine<'t>) -> Engine<'t> {
    engine.with(Settings { strength: Strength::Primary, ..engine.uca.settings })
}

fn starting_with(engine: &Engine<'_>, weights: &[u32]) -> Range<Vec<u8>> {
    let (mut start, mut bytes) = (Vec::new(), PrimaryBytes::new());
    for &weight in weights {
        bytes.push(engine.uca.tables.overlay.compressible(), weight);
        start.extend_from_slice(bytes.as_slice());
        bytes.len = 0;
    }
    // One such byte can end a run of a lead byte, but no weight starts with it.
    let end = [&start[..], &[0xFF, 0xFF]].concat();
    start..end
}

struct Typed<'s> {
    engine: &'s Engine<'s>,
    text: &'s str,
    tail: Tail,
}

impl Typed<'_> {
    /// The text before the tail, and the tail.
    fn split(&self) -> (&str, &str) {
        self.text.split_at(self.tail.start)
    }

    fn weigh(&self, text: &str) -> Vec<u32> {
        primaries(self.engine, text).collect()
    }

    /// The primary weights that the texts start with, longer numbers apart.
    fn first_weights(&self) -> Vec<Vec<u32>> {
        let ((before, tail), own) = (self.split(), self.weigh(self.text));
        let mut all = vec![own.clone()];
        let mut add = |more: &str| {
            let mut weights = self.weigh(&format!("{}{more}", self.text));
            // After the first change, the weights of marks may change again or have others before them.
            if self.tail.class != 0 {
                weights.truncate(own.iter().zip(&weights).take_while(|(a, b)| a == b).count() + 1);
            }
            all.push(weights);
        };
        let mut families = Families::new(&self.engine.uca);
        let mut firsts = self.entering_marks(&mut families);
        firsts.extend(self.contracting_marks(&mut families));
        for marks in firsts {
            add(&marks);
            let longer = |more: &str| {
                add(&format!("{marks}{more}"));
                // A mark in between stops a long contraction, and so lets a short one through.
                if let Some(mark) = marks.is_empty().then(|| self.mark_before(more)).flatten() {
                    add(&format!("{mark}{more}"));
                }
            };
            if families.completions(&format!("{tail}{marks}"), longer).is_err() {
                return vec![self.weigh(before)];
            }
        }
        all
    }

    /// The marks that one contraction can take, and so leave the next of their kind to another.
    fn contracting_marks(&self, families: &mut Families<'_>) -> Vec<String> {
        let (uca, mut all) = (&self.engine.uca, Vec::<String>::new());
        if self.tail.class != 0 {
            _ = families.completions(self.split().1, |more| {
                let is_new = all.len() < MOST_MARKS && all.iter().all(|known| known != more);
                all.extend((is_new && more.chars().all(|c| uca.is_mark(c))).then(|| more.into()));
            });
        }
        all
    }

    /// A mark without weight that can stand between the prefix and `more`.
    fn mark_before(&self, more: &str) -> Option<char> {
        let uca = &self.engine.uca;
        let classes = Some(self.tail.class.max(1)..decomposed(uca, more).next()?.class);
        let classes = classes.filter(|classes| !classes.is_empty())?;
        let is_idle = |c: char| {
            !self.has_weight(c) && uca.leading_style(c.into()).before() == Combining::MARK
        };
        collate_data::MARKS
            .chars()
            .find(|&c| classes.contains(&Classed::new(uca, c).class) && is_idle(c))
    }

    /// Whether `c` has a primary weight, or starts a contraction.
    fn has_weight(&self, c: char) -> bool {
        origin(&self.engine.uca, c).is_some() || !self.weigh(c.encode_utf8(&mut [0; 4])).is_empty()
    }

    /// No mark, and each kind that changes the primary weights by going before the prefix's marks.
    fn entering_marks(&self, families: &mut Families<'_>) -> Vec<String> {
        let (uca, tail) = (&self.engine.uca, self.split().1);
        let mut all = vec![String::new()];
        let displaces = decomposed(uca, tail).any(|own| own.class != 0 && self.has_weight(own.c));
        let contracts = decomposed(uca, tail).any(|own| origin(uca, own.c).is_some());
        if self.tail.class == 0 || !displaces && !contracts {
            return all;
        }
        let mut contracting = String::new();
        _ = families.completions(tail, |more| contracting.push_str(more));
        let marks = collate_data::MARKS.chars().map(|c| Classed::new(uca, c));
        let marks = marks.filter(|mark| (1..self.tail.class).contains(&mark.class));
        // Marks that take part in nothing can still break a contraction, all of one class alike.
        let mut inert: Vec<Classed> = Vec::new();
        for mark in marks.clone().filter(|_| contracts) {
            let is_new = inert.iter().all(|known| known.class != mark.class);
            if is_new && !self.has_weight(mark.c) && !contracting.contains(mark.c) {
                inert.push(mark);
                all.push(mark.c.into());
            }
        }
        for mark in marks.filter(|mark| displaces && self.has_weight(mark.c)) {
            let blocker = inert.iter().find(|blocker| blocker.class == mark.class);
            all.push(mark.c.into());
            all.extend(blocker.map(|blocker| format!("{}{}", blocker.c, mark.c)));
        }
        all
    }

    /// The keys of the texts whose number goes on from the prefix's.
    fn number_ranges(&self) -> Vec<Range<Vec<u8>>> {
        let Some((before, number)) = self.tail.number.map(|start| self.text.split_at(start)) else {
            return Vec::new();
        };
        let (uca, before) = (&self.engine.uca, self.weigh(before));
        let after = |weights: &[u32]| starting_with(self.engine, &[&before, weights].concat());
        // The second byte of a number's first weight is from 02 to FE.
        let lead = primaries(self.engine, number).next().unwrap_or(0) & 0xFF00_0000;
        let all = after(&[lead | 0x02_0000]).start..after(&[lead | 0xFF_0000]).start;
        let typed = digits(uca, number).skip_while(|&digit| digit == 0);
        let typed: String = typed.filter_map(|digit| char::from_digit(digit, 10)).collect();
        // A repertoire may lack the digits to spell the bounds with.
        if typed.is_empty() || digits(uca, "0123456789").count() < 10 {
            return vec![all];
        }
        let padded = |digit: &str, len| after(&self.weigh(&(typed.clone() + &digit.repeat(len))));
        let lengths = (1..=MORE_DIGITS).map(|len| padded("0", len).start..padded("9", len).end);
        lengths.chain([padded("0", MORE_DIGITS + 1).start..all.end]).collect()
    }
}
