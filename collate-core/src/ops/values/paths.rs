//! Paths, as the sequences of their components.

use core::cmp::Ordering;
use core::hash::Hasher;
use std::path::{Component, Path};

use super::collate::Collate;
use super::key::Key;
use super::sequences::{compare_items, hash_items, sort_by_items, write_items};
use crate::meta::Engine;
use crate::ops::sort::{OnEqual, Slot};

/// Each component's kind and text. A collator may ignore `/` and `.`, so the kind comes first.
/// Stored keys hold these numbers.
fn components(path: &Path) -> impl Iterator<Item = (i8, &[u8])> {
    path.components().map(|component| match component {
        Component::Prefix(prefix) => (-4, prefix.as_os_str().as_encoded_bytes()),
        Component::RootDir => (-3, &[][..]),
        Component::CurDir => (-2, &[][..]),
        Component::ParentDir => (-1, &[][..]),
        Component::Normal(name) => (0, name.as_encoded_bytes()),
    })
}

/// Both paths from the last slash of what they start with. That slash stays, so that a `.` after it
/// is still not the first component. Systems with drives or shares have no such simple cut.
fn past_shared_folders(paths: [&Path; 2]) -> [&Path; 2] {
    #[cfg(all(unix, not(target_os = "cygwin")))]
    let paths = {
        use std::{ffi::OsStr, os::unix::ffi::OsStrExt};

        use crate::{meta::shared_units, uca::text::Text};

        let [a, b] = paths.map(|path| path.as_os_str().as_bytes());
        let shared = &a[..shared_units(Text::Utf8(a), Text::Utf8(b))];
        let slash = shared.iter().rposition(|&byte| byte == b'/').unwrap_or(0);
        [a, b].map(|bytes| Path::new(OsStr::from_bytes(&bytes[slash..])))
    };
    paths
}

impl Collate for Path {
    fn columns(&self) -> impl Collate {
        self
    }

    fn __compare(&self, other: &Self, engine: &Engine<'_>) -> Ordering {
        let [a, b] = past_shared_folders([self, other]);
        compare_items(components(a), components(b), engine)
    }

    #[inline]
    fn __hash<State: Hasher>(&self, engine: &Engine<'_>, hasher: &mut State) {
        hash_items(components(self), engine, hasher);
    }

    fn __write(&self, key: Key<'_>) {
        write_items(components(self), key);
    }

    fn __sort<'a>(
        engine: &Engine<'_>,
        slots: &mut [Slot],
        value: impl Fn(usize) -> &'a Self,
        on_equal: Option<OnEqual<'_>>,
    ) {
        sort_by_items(engine, slots, |at| components(value(at)), on_equal);
    }
}
