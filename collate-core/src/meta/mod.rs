//! What the operations read. This is the one place that knows which build this is.
//!
//! Both builds have an [`Engine`] with the plain algorithm as its field `uca`, and read a text's
//! [`Elements`] with it. An operation that has more to gain from the fast tables uses [`choose`].

use core::fmt;

use crate::table::mix_fingerprint;

#[cfg(any(feature = "small", target_os = "none"))]
#[path = "small.rs"]
mod build;
#[cfg(not(any(feature = "small", target_os = "none")))]
#[path = "fast.rs"]
mod build;

mod parts;

pub(crate) use build::*;
pub use parts::Parts;

impl Engine<'_> {
    /// A hash of everything that decides the keys.
    pub const fn fingerprint(&self) -> u64 {
        let settings = &self.uca.settings;
        let settings = u64::from_le_bytes([
            settings.strength as u8,
            settings.alternate as u8,
            settings.max_variable as u8,
            settings.case_first as u8,
            settings.case_level as u8,
            settings.backwards as u8,
            settings.numeric as u8,
            settings.tie_break as u8,
        ]);
        mix_fingerprint(self.uca.tables.overlay.fingerprint(), settings)
    }
}

impl fmt::Debug for Engine<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Collator")
            .field("fingerprint", &format_args!("{:#018x}", self.fingerprint()))
            .field("settings", &self.uca.settings)
            .finish()
    }
}
