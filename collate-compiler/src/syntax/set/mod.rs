//! Unicode sets (LDML part 1, 5.3.3): `[a-z {ch} [:Grek:] - [ω]]`.
//!
//! An escape in a set is always a member and never syntax, so that `[\u0020-\u005D]` means what it
//! says.

pub(super) mod property;

use std::collections::BTreeSet;
use std::mem;
use std::ops::RangeInclusive;

use super::code_point::{CodePoint, backward_range};
use super::cursor::{Cursor, is_space};
use super::escape::{Fault, Form};
use super::parser::{Parser, Provenance};
use crate::limits::{Resource, SET_DEPTH};
use crate::report::Diagnostic;
use crate::sorted;
use crate::unicode::{CharSet, properties};

/// The longest property query, with room to spare.
const LONGEST_QUERY: usize = 100;

/// Characters and strings.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct UnicodeSet {
    /// The members that are one character.
    pub chars: CharSet,
    /// The members in braces that are not.
    pub strings: BTreeSet<String>,
}

/// A set in the making. Sorting is put off until an operator needs it.
#[derive(Default)]
struct Members {
    ranges: Vec<RangeInclusive<char>>,
    strings: BTreeSet<String>,
}

impl Members {
    fn add(&mut self, set: UnicodeSet) {
        self.ranges.extend_from_slice(set.chars.ranges());
        self.strings.extend(set.strings);
    }

    /// Keeps what is in `other`, or else what is not.
    fn filter(&mut self, other: &UnicodeSet, shared: bool) {
        let kept = if shared { other.chars.clone() } else { other.chars.complement() };
        self.ranges =
            CharSet::from_iter(self.ranges.drain(..)).intersection(&kept).ranges().to_vec();
        let strings = mem::take(&mut self.strings).into_iter();
        self.strings = sorted::set(strings.filter(|text| other.strings.contains(text) == shared));
    }
}

impl Parser<'_> {
    /// A set that is the whole text.
    pub(super) fn whole_set(&mut self) -> Result<UnicodeSet, Diagnostic> {
        self.skip_set_space();
        let set = self.set()?;
        self.skip_set_space();
        if self.cursor.peek().is_none() {
            return Ok(set);
        }
        let rest = self.span(self.cursor.offset(), self.cursor.text().len());
        Err(Diagnostic::new(rest, "there is text after the end of the set")
            .help("put one pair of brackets around it all, as in `[[:Latn:][0-9]]`"))
    }

    pub(super) fn set(&mut self) -> Result<UnicodeSet, Diagnostic> {
        if !at_set(self.cursor) {
            return Err(Diagnostic::new(self.span_here(), "expected a Unicode set")
                .help("a set stands in brackets of its own, such as `[a-z]` or `[:Latn:]`"));
        }
        self.nested_set(1)
    }

    fn nested_set(&mut self, depth: usize) -> Result<UnicodeSet, Diagnostic> {
        if at_property(self.cursor) {
            return self.property();
        }
        let bracket = self.span_here();
        if depth > SET_DEPTH {
            let message = format!("sets are nested too deeply: the limit is {SET_DEPTH} levels");
            return Err(Diagnostic::new(bracket, message).help("leave out needless brackets"));
        }
        self.cursor.advance();
        self.skip_set_space();
        let negated = self.eat_plain('^');
        let mut members = Members::default();
        loop {
            self.skip_set_space();
            let place = self.span_here();
            let work = match plain(self.cursor) {
                _ if self.cursor.peek().is_none() || at_chain(self.cursor) => {
                    return Err(Diagnostic::new(bracket, "this set's `[` is never closed")
                        .help(r"add `]`, or write `\[` for a bracket in a set"));
                }
                Some(']') => break,
                _ if at_set(self.cursor) => {
                    let set = self.nested_set(depth + 1)?;
                    let work = 1 + set.chars.ranges().len() + set.strings.len();
                    members.add(set);
                    work
                }
                Some(sign @ ('-' | '&')) if at_set(past_set_space(self.cursor.next())) => {
                    self.cursor = past_set_space(self.cursor.next());
                    let other = self.nested_set(depth + 1)?;
                    let work = 1 + members.ranges.len() + members.strings.len();
                    members.filter(&other, sign == '&');
                    work
                }
                Some('{') => self.braces(&mut members)?,
                _ => self.member_range(&mut members).map(|()| 1)?,
            };
            self.budget.spend(Resource::SetRanges, work, place)?;
        }
        self.cursor.advance();
        let chars = CharSet::from_iter(members.ranges);
        Ok(if negated {
            UnicodeSet { chars: chars.complement(), strings: BTreeSet::new() }
        } else {
            UnicodeSet { chars, strings: members.strings }
        })
    }

    /// `a` or `a-z`. A hyphen is itself at either end of a set.
    fn member_range(&mut self, members: &mut Members) -> Result<(), Diagnostic> {
        let (start, ahead) = (self.cursor.offset(), past_set_space(self.cursor.next()));
        let is_first = members.ranges.is_empty() && members.strings.is_empty();
        match plain(self.cursor) {
            // At the end of the text, the fault is the bracket that is not closed.
            Some('-') if is_first || plain(ahead) == Some(']') || ahead.peek().is_none() => {}
            Some(sign @ ('-' | '&')) => {
                let message = format!("`{sign}` has no set after it");
                let help = format!(
                    r"write `[[a-z]{sign}[aeiou]]` to combine sets, or `\{sign}` for the character"
                );
                return Err(Diagnostic::new(self.span_here(), message).help(help));
            }
            _ => {}
        }
        let first = self.member()?;
        let dash = past_set_space(self.cursor);
        let end = past_set_space(dash.next());
        let is_range = plain(dash) == Some('-')
            && end.peek().is_some()
            && !matches!(plain(end), Some(']' | '{'))
            && !at_set(end);
        let mut last = first;
        if is_range {
            self.cursor = end;
            last = self.member()?;
        }
        if last < first {
            return Err(backward_range(first, last, self.span_from(start)));
        }
        members.ranges.push(first.up_to(last));
        Ok(())
    }

    /// `{ch}`. Returns its length.
    fn braces(&mut self, members: &mut Members) -> Result<usize, Diagnostic> {
        let brace = self.span_here();
        self.cursor.advance();
        let mut text = Vec::new();
        loop {
            self.skip_set_space();
            if self.eat_plain('}') {
                break;
            }
            if self.cursor.peek().is_none() {
                return Err(Diagnostic::new(brace, "this `{` is never closed")
                    .help(r"add `}`, or write `\{` for a brace in a set"));
            }
            text.push(self.member()?);
        }
        match text[..] {
            [only] => members.ranges.push(only.up_to(only)),
            _ => members.strings.extend(text.iter().map(|c| c.char()).collect::<Option<String>>()),
        }
        Ok(1 + text.len())
    }

    /// The code point at the cursor, which is not at the end.
    fn member(&mut self) -> Result<CodePoint, Diagnostic> {
        let start = self.cursor.offset();
        let quoted = self.eat_plain('\\');
        let Some(unit) = self.cursor.unit() else { return Ok('\\'.into()) };
        self.cursor.advance();
        let mut c = match (unit.form, unit.c) {
            (Form::Malformed(Fault::Surrogate(half)), _) => return Ok(half.into()),
            (Form::Malformed(Fault::Braces(c)), _) => c,
            (Form::Malformed(fault), _) => {
                return Err(fault.explain(self.cursor.since(start), self.span_from(start)));
            }
            (_, 'N') if quoted => {
                let help = r"write the character itself, or `\uXXXX`";
                let span = self.span_from(start);
                return Err(Diagnostic::new(span, "character names are not supported").help(help));
            }
            (_, c) => c,
        };
        // A set must mean the same after an editor has decomposed the file's accents.
        while let (Provenance::File(_), Form::Plain) = (self.provenance, unit.form)
            && let Some(composed) = plain(self.cursor).and_then(|mark| properties::compose(c, mark))
        {
            c = composed;
            self.cursor.advance();
        }
        Ok(c.into())
    }

    /// `[:name:]`, `[:^name:]`, `\p{name}` or `\P{name}`.
    fn property(&mut self) -> Result<UnicodeSet, Diagnostic> {
        let start = self.cursor.offset();
        let posix = self.cursor.peek() == Some('[');
        self.cursor.advance();
        let mut negated = self.cursor.peek() == Some('P');
        self.cursor.advance();
        if !posix {
            self.skip_set_space();
        }
        let opened = posix || self.eat_plain('{');
        negated ^= self.eat_plain('^');
        let query_start = self.cursor.offset();
        self.cursor.skip_while(|c| {
            properties::of(c).category().starts_with(['L', 'N']) || " \t_-=.".contains(c)
        });
        let query = self.cursor.since(query_start);
        let closed =
            if posix { self.eat_plain(':') && self.eat_plain(']') } else { self.eat_plain('}') };
        let span = self.span_from(start);
        if !opened || !closed || query.len() > LONGEST_QUERY {
            return Err(Diagnostic::new(span, "this property is not closed")
                .help(r"write it like `[:Latn:]` or `\p{Script=Latin}`"));
        }
        self.budget.spend(Resource::SetRanges, properties::run_count(), span)?;
        let chars = property::lookup(query, span)?;
        let chars = if negated { chars.complement() } else { chars };
        Ok(UnicodeSet { chars, strings: BTreeSet::new() })
    }

    fn eat_plain(&mut self, c: char) -> bool {
        plain(self.cursor) == Some(c) && self.cursor.eat(c)
    }

    fn skip_set_space(&mut self) {
        self.cursor = past_set_space(self.cursor);
    }
}

/// The next character, unless it is an escape.
fn plain(cursor: Cursor<'_>) -> Option<char> {
    cursor.unit().filter(|unit| unit.form == Form::Plain).map(|unit| unit.c)
}

fn past_set_space(mut cursor: Cursor<'_>) -> Cursor<'_> {
    while plain(cursor).is_some_and(is_space) {
        cursor.advance();
    }
    cursor
}

fn at_set(cursor: Cursor<'_>) -> bool {
    plain(cursor) == Some('[') || at_property(cursor)
}

/// Whether the rules go on at the cursor, because a `]` was forgotten.
fn at_chain(mut cursor: Cursor<'_>) -> bool {
    if plain(cursor) != Some('&') || at_set(past_set_space(cursor.next())) {
        return false;
    }
    cursor.skip_while(|c| c != ']' && c != '<');
    cursor.peek() != Some(']')
}

fn at_property(cursor: Cursor<'_>) -> bool {
    match cursor.text().as_bytes()[cursor.offset()..] {
        [b'[', b':', first, ..] => first.is_ascii_alphabetic() || b"^ ".contains(&first),
        [b'\\', b'p' | b'P', ..] => true,
        _ => false,
    }
}
