//! Text drawn from a file, which remembers where each part of it stood.

use std::ops::Range;

use crate::report::Span;

/// Rule text, and the way back from it to the XML.
#[derive(Clone, Debug, Default)]
pub(crate) struct Extract {
    text: String,
    parts: Vec<Part>,
}

#[derive(Clone, Debug)]
struct Part {
    /// Where it starts in the text.
    start: usize,
    /// The bytes of the file that it stands for.
    source: Range<usize>,
    kind: Kind,
}

/// How a part comes from its bytes. Unless it is a copy, any piece of it stands for them all.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Copy,
    Translation,
    CharacterReference,
}

impl Extract {
    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// Appends `text`, which the file has at `offset`.
    pub(super) fn copy(&mut self, text: &str, offset: usize) {
        self.push(text, offset..offset + text.len(), Kind::Copy);
    }

    /// Appends `text`, which is what the file means by `source`.
    pub(super) fn translate(&mut self, text: &str, source: Range<usize>) {
        self.push(text, source, Kind::Translation);
    }

    /// Appends `c`, which the file names by a reference at `source`.
    pub(super) fn reference(&mut self, c: char, source: Range<usize>) {
        self.push(c.encode_utf8(&mut [0; 4]), source, Kind::CharacterReference);
    }

    /// Each line without the white space around it, which is the file's layout. A character
    /// reference never is.
    pub(super) fn trimmed_lines(&self) -> impl Iterator<Item = &str> {
        let is_literal = |at| self.parts[self.part_at(at)].kind != Kind::CharacterReference;
        let is_text =
            move |&at: &usize| !(self.text.as_bytes()[at].is_ascii_whitespace() && is_literal(at));
        let ends =
            self.text.match_indices('\n').map(|(at, _)| at).filter(move |&at| is_literal(at));
        let mut start = 0;
        ends.chain([self.text.len()]).filter_map(move |end| {
            let line = std::mem::replace(&mut start, end)..end;
            Some(&self.text[line.clone().find(is_text)?..=line.rev().find(is_text)?])
        })
    }

    /// Appends a range of another's text.
    pub(super) fn append(&mut self, other: &Self, range: Range<usize>) {
        let mut start = range.start;
        while start < range.end {
            let index = other.part_at(start);
            let end =
                other.parts.get(index + 1).map_or(range.end, |next| next.start.min(range.end));
            self.push(&other.text[start..end], other.source(start..end), other.parts[index].kind);
            start = end;
        }
    }

    /// The place in the file of a place in the text.
    pub(crate) fn place(&self, span: Span) -> Span {
        Span::in_file(self.source(span.start..span.end))
    }

    fn source(&self, range: Range<usize>) -> Range<usize> {
        let last_byte = range.end.saturating_sub(1).max(range.start);
        let [Some(first), Some(last)] =
            [range.start, last_byte].map(|offset| self.parts.get(self.part_at(offset)))
        else {
            return 0..0;
        };
        let within = |part: &Part, offset| part.source.start + (offset - part.start);
        let start =
            if first.kind == Kind::Copy { within(first, range.start) } else { first.source.start };
        let end = if last.kind == Kind::Copy { within(last, range.end) } else { last.source.end };
        start..end.max(start)
    }

    fn part_at(&self, offset: usize) -> usize {
        self.parts.partition_point(|part| part.start <= offset).saturating_sub(1)
    }

    fn push(&mut self, text: &str, source: Range<usize>, kind: Kind) {
        if !text.is_empty() {
            self.parts.push(Part { start: self.text.len(), source, kind });
            self.text += text;
        }
    }
}
