//! Comparing two texts.

use core::cmp::Ordering;

use crate::meta::{Engine, choose};
use crate::uca::text::Text;

choose! {
    fast {
        pub use crate::fast::{differ, differ_fields};
    }
    small {
        pub use crate::small::{differ, differ_fields};
    }
}

/// The order of two texts that may be ill-formed.
#[inline]
pub const fn order(engine: &Engine<'_>, a: Text<'_>, b: Text<'_>) -> Ordering {
    match differ(engine, a, b) {
        Some(difference) => difference.order,
        None if engine.uca.settings.tie_break => {
            order_of_bytes(a.ill_formed_bytes(), b.ill_formed_bytes())
        }
        None => Ordering::Equal,
    }
}

const fn order_of_bytes(a: &[u8], b: &[u8]) -> Ordering {
    let at = Text::Utf8(a).shared_units(Text::Utf8(b));
    let (x, y) = if at < a.len() && at < b.len() {
        (a[at] as usize, b[at] as usize)
    } else {
        (a.len(), b.len())
    };
    if x < y {
        Ordering::Less
    } else if x > y {
        Ordering::Greater
    } else {
        Ordering::Equal
    }
}
