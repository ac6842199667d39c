//! The secondary level of a key, reversed (UTS #10 3.1.2).

use super::sink::Sink;
use super::tokens::{Code, Token};
use crate::meta::{Elements, Engine};
use crate::uca::compress::Weight;
use crate::uca::settings::Level;
use crate::uca::stream::{Bookmark, Segment};

/// Writes a text of one segment and `count` elements from the weights that are not common.
#[inline(always)]
pub const fn write_list(mut weights: &[Weight], mut count: usize, code: Code, sink: &mut Sink<'_>) {
    while let [earlier @ .., Weight { place, bits }] = weights {
        code.write(Token { commons: count - 1 - *place as usize, weight: *bits as u32 }, sink);
        (weights, count) = (earlier, *place as usize);
    }
}

/// Writes each segment's secondary weights from the end: one pass measures, one fills in.
pub const fn write(engine: &Engine<'_>, from: &Bookmark<'_>, code: Code, sink: &mut Sink<'_>) {
    let mut stream = Elements::new(engine, *from);
    loop {
        let segment = stream.bookmark();
        let (mut tokens, mut len) = (BackwardTokens::new(code), 0);
        while let Some(token) = tokens.next(&mut stream, engine) {
            len += Code::secondary_len(token);
        }
        if len > 0 {
            sink.skip(len);
            stream = Elements::new(engine, segment);
            let (mut tokens, mut end) = (BackwardTokens::new(code), sink.len());
            while let Some(token) = tokens.next(&mut stream, engine) {
                let start = end - Code::secondary_len(token);
                code.write(token, &mut sink.part(start, end));
                end = start;
            }
        }
        if matches!(tokens.step, Segment::LastEnd) {
            return;
        }
        sink.owe(code.end());
        sink.settle();
    }
}

/// The tokens of a reversed segment, last first: each weight with the common ones after it.
struct BackwardTokens {
    common: u32,
    /// The step that was read last.
    step: Segment,
}

impl BackwardTokens {
    const fn new(code: Code) -> Self {
        Self { common: code.common, step: Segment::Weight(code.common) }
    }

    const fn next(&mut self, stream: &mut Elements<'_>, engine: &Engine<'_>) -> Option<Token> {
        while let Segment::Weight(weight) = self.step {
            let mut commons = 0;
            loop {
                self.step = Segment::new(stream.next_weight(engine, Level::Secondary));
                match self.step {
                    Segment::Weight(next) if next == self.common => commons += 1,
                    _ => break,
                }
            }
            if weight != self.common {
                return Some(Token { commons, weight });
            }
        }
        None
    }
}
