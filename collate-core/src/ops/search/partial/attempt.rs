//! The ways in which a text can finish a pattern's last letter.
//!
//! A match ends after a whole letter: in Czech, `c` matches the `ch` of `chata`.

use super::buffer::{Buffer, TooLong};
use super::contractions::{LONGEST, Spelling, completions, walk};
use super::tail::{Tail, decomposed, digits};
use crate::ops::search::pattern::{Pattern, Reading, Rule};
use crate::ops::search::segments::is_grapheme_boundary;
use crate::ops::search::stops::{Condition, Stops};
use crate::uca::boundary::LONGEST_RUN;
use crate::uca::levels::Uca;
use crate::uca::settings::Level;
use crate::uca::text::Text;

/// The most bytes before the tail that are weighed with it, for the sake of contexts.
const CONTEXT: usize = 64;

/// A pattern set against the text from one stop on.
pub struct Attempt<'s> {
    pattern: &'s Pattern<'s, 's>,
    uca: &'s Uca<'s>,
    tail: Tail,
    /// Where a letter may end.
    letters: Stops<'s>,
    start: usize,
    /// The text from there on.
    rest: Text<'s>,
}

impl<'s> Attempt<'s> {
    pub fn new(pattern: &'s Pattern<'s, 's>, tail: Tail, stops: &Stops<'s>, start: usize) -> Self {
        let mut letters = *stops;
        if stops.condition.joins_letters {
            letters.condition = &Condition::GRAPHEMES;
        }
        let rest = stops.text.part(start..stops.text.len());
        Self { pattern, uca: stops.uca, tail, letters, start, rest }
    }

    /// The first of `stops` after the finished letter, if nothing counts between the two.
    pub fn end(&self, stops: &Stops<'_>, by_weights: bool) -> Option<usize> {
        let end = if by_weights {
            (self.as_weighed().or_else(|| self.in_number()).or_else(|| self.as_spelt(stops)))
                .or_else(|| self.with_marks_of_text())
                .or_else(|| self.in_contraction())
        } else {
            self.as_spelt(stops)
        };
        let end = self.end_of_cluster(end?);
        if !stops.condition.joins_letters {
            return Some(end);
        }
        let stop = stops.around(self.start, end - 1).end;
        let up_to = |end| stops.text.part(self.start..end);
        self.pattern.equals(up_to(end), up_to(stop)).then_some(stop)
    }

    /// With no boundary, a stop can be inside a letter. The limit keeps the time linear.
    fn end_of_cluster(&self, end: usize) -> usize {
        let mut ends = core::iter::once(end).chain(self.letters.all_after(end)).take(LONGEST_RUN);
        ends.find(|end| is_grapheme_boundary(&self.rest, end - self.start)).unwrap_or(end)
    }

    /// The text has the pattern's weights, and its last letter may have more.
    fn as_weighed(&self) -> Option<usize> {
        let (pattern, typed) = (self.pattern, self.pattern.text);
        let end = pattern.end_of(|| pattern.weigh(typed), &self.letters, self.start)?;
        // A space or the like ends the letter before it, even where it does not count.
        let is_ended = || {
            let elements = self.uca.elements_in(typed, 0..typed.len());
            let last = elements.map(|each| each.primary()).filter(|&primary| primary != 0).last();
            last.is_some_and(|primary| !self.uca.counts(primary))
        };
        (end.is_exact || !is_ended()).then_some(end.at)
    }

    /// The text's number has the pattern's digits, and may have more.
    fn in_number(&self) -> Option<usize> {
        let (text, number) = (self.pattern.text, self.tail.number?);
        let (before, typed) = (text.before(number), text.after(number));
        let at = self.offset_after(before)?;
        let mut found = digits(self.uca, self.rest.part(at..self.rest.len())).peekable();
        found.peek()?;
        let mut found = found.skip_while(|&digit| digit == 0);
        let mut typed = digits(self.uca, typed).skip_while(|&digit| digit == 0);
        let goes_on = typed.all(|digit| found.next() == Some(digit));
        goes_on.then(|| self.letters.around(self.start, self.start + at).end)
    }

    /// The text has the pattern's very characters. That needs no buffer, and holds at any strength.
    fn as_spelt(&self, stops: &Stops<'_>) -> Option<usize> {
        let (pattern, typed) = (self.pattern, self.pattern.text);
        self.after_spelling(typed).or_else(|| {
            // A minimal match lacks the ignorables that the pattern starts with.
            let mut weighed = pattern.weigh(typed);
            weighed.next().filter(|_| !matches!(pattern.rule, Rule::CodePoints(_)))?;
            let first = Some(weighed.start().min(self.tail.start)).filter(|&first| first > 0)?;
            let start = Stops { text: typed, ..*stops }.around(0, first).start;
            self.after_spelling(typed.part(start..typed.len()))
        })
    }

    fn after_spelling(&self, typed: Text<'_>) -> Option<usize> {
        let holds = |text: Text<'_>| match self.pattern.rule {
            Rule::CodePoints(Level::TieBreak) => text.starts_with(typed),
            _ => is_canonical_prefix(self.uca, typed, text),
        };
        holds(self.rest).then_some(())?;
        let end = self.pattern.end_by_length(typed, &self.letters, self.start)?;
        let mut ends = core::iter::once(end).chain(self.letters.all_after(end));
        ends.find(|&end| holds(self.letters.text.part(self.start..end)))
    }

    /// The text's letter has marks that go before the pattern's, as the dot of `ệ` does after `Ê`.
    fn with_marks_of_text(&self) -> Option<usize> {
        let (before, tail) = self.tail.split(self.pattern.text);
        let at = self.offset_after(before).filter(|_| self.tail.class != 0)?;
        let last_starter = tail.rfind(|c| !self.uca.is_mark(c)).unwrap_or(0);
        let mut found = decomposed(self.uca, self.rest.part(at..self.rest.len())).peekable();
        // The marks are those of one of the first starters, as the spelling may differ.
        let starters = decomposed(self.uca, tail).filter(|each| each.class == 0).count();
        (0..=starters).find_map(|_| {
            found.next_if(|each| each.class == 0);
            let typed = decomposed(self.uca, tail.part(last_starter..tail.len()));
            let mut typed = typed.filter(|own| own.class != 0).peekable();
            let mut more = Ok(Spelling::EMPTY);
            while let Some(mark) = found.next_if(|each| each.class != 0) {
                if typed.next_if(|own| own.class == mark.class).is_none() {
                    more = more.and_then(|mut more| more.push(mark.c).map(|()| more));
                }
            }
            // Without marks like the pattern's, the text has another letter.
            let more = more.ok().filter(|_| typed.next().is_none())?;
            self.tail.is_entered_by(self.uca, more.as_str()).then_some(())?;
            self.followed_by(more.as_str()).ok()?
        })
    }

    /// The text has the weights of a contraction that the pattern ends inside.
    fn in_contraction(&self) -> Option<usize> {
        let mut nearest = None;
        // What is too long for the buffers is found only as it is spelt.
        let tail = self.tail.split(self.pattern.text).1;
        _ = completions(
            self.uca,
            tail,
            |first, visit| walk(self.uca, first, visit),
            |more| {
                // A mark that went in before the pattern's would make another letter, not finish this.
                if !self.tail.is_entered_by(self.uca, more)
                    && let Ok(Some(end)) = self.followed_by(more)
                {
                    nearest = Some(nearest.map_or(end, |nearest: usize| nearest.min(end)));
                }
            },
        );
        nearest
    }

    /// Where the text has the weights of the pattern followed by `more`.
    fn followed_by(&self, more: &str) -> Result<Option<usize>, TooLong> {
        let (pattern, (before, tail)) = (self.pattern, self.tail.split(self.pattern.text));
        let (mut earlier, mut start, mut bytes) = (before.chars(), before.len(), 0);
        while let Some(c) = earlier.next_back().filter(|c| bytes + c.len_utf8() <= CONTEXT) {
            (start, bytes) = (earlier.rest.end, bytes + c.len_utf8());
        }
        let context = before.after(start);
        let mut finished = Buffer::<{ CONTEXT + 2 * LONGEST }>::EMPTY;
        [context, tail, more.into()]
            .iter()
            .flat_map(Text::chars)
            .try_for_each(|c| finished.push(c))?;
        let (finished, skipped) = (finished.as_str().into(), pattern.weigh(context).count());
        let wanted = || pattern.weigh(before).chain(pattern.weigh(finished).skip(skipped));
        let end = wanted().next().and_then(|_| pattern.end_of(wanted, &self.letters, self.start));
        Ok(end.map(|end| end.at))
    }

    /// Where the text goes on after the weights of `start`, if it has them and more.
    fn offset_after(&self, start: Text<'_>) -> Option<usize> {
        match self.pattern.read(&mut self.pattern.weigh(start), self.rest) {
            Reading::Holds { beyond, .. } => beyond,
            _ => None,
        }
    }
}

/// Whether `text` is canonically equivalent to a text that starts with `prefix`.
fn is_canonical_prefix(uca: &Uca<'_>, prefix: Text<'_>, text: Text<'_>) -> bool {
    let (mut wanted, mut found) = (decomposed(uca, prefix), decomposed(uca, text));
    let mut has_passed_mark = false;
    wanted.all(|wanted| {
        let next = found.find(|next| {
            let is_passed = (1..wanted.class).contains(&next.class);
            has_passed_mark |= is_passed;
            !is_passed
        });
        // Only the last marks of the prefix can have others before them.
        next == Some(wanted) && (wanted.class != 0 || !has_passed_mark)
    })
}
