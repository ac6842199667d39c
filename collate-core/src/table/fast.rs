//! A fast table: the packed elements of a root, or of what a tailoring changes.
//!
//! After the header come pages of 64 characters, the elements of expansions, a hash table of
//! transitions, the lead bytes of a reordering, and the directory of pages.

use super::element::Element;
use super::packed::{Expansion, Packed};
use super::words::Words;

/// The 32-bit words of a fast table's header. Places count 64-bit words after it.
#[derive(Clone, Copy)]
pub enum FastField {
    /// The place of the expansions.
    Expansions,
    /// The place of the transitions, with one in each two words, found by linear probing.
    Transitions,
    /// How many slots a probe can start at. Those it runs on to follow, the last of them empty.
    Homes,
    /// The place of what the reordering makes of each lead byte. Without one, that is the next place.
    Leads,
    /// The place of the directory, which ends the table: a [`Page`] for each 64 code points, and
    /// then one that is absent.
    Directory,
    /// What the reordering adds to the weights in the table of ideographs.
    IdeographShift,
    /// 1 if the case of ASCII's letters changes no boundary, and no primary or secondary weight.
    CaseIsTertiary,
    /// 1 if a contraction goes on from an ASCII character with a mark.
    MarksJoinAscii,
    /// The number of fields, which is even.
    Count,
}

/// Where a table has 64 code points: the index of the first one's element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Page(pub u16);

impl Page {
    /// The code points in a page.
    pub const LEN: u32 = 64;
    /// The table has none of them.
    pub const ABSENT: Self = Self(0xFFC0);
    /// It has a few, as transitions from [`State::NONE`].
    pub const SCATTERED: Self = Self(0xFF80);
    /// The most pages in a table. Their indexes then have another high byte than those two.
    pub const LIMIT: usize = 0xFF00 / Self::LEN as usize;

    /// Whether the table has an element for each of them.
    #[inline]
    pub const fn is_dense(self) -> bool {
        self.0 < Self::SCATTERED.0
    }
}

/// A node in the trie of contractions: their first code point, or a number past the code points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct State(pub u32);

impl State {
    /// The state before a scattered character, and after a transition that hides the root's.
    pub const NONE: Self = Self(0x11_0000);
    /// The first number for the other nodes of a root.
    pub const FIRST_OF_ROOT: u32 = 0x11_0001;
    /// The first number for those of a tailoring.
    pub const FIRST_OF_TAILORING: u32 = 0x12_0000;
}

/// Where a next code point leads in the trie of contractions.
#[derive(Clone, Copy)]
pub struct Transition {
    /// The node.
    pub to: State,
    /// The weights of the code points so far, and the forward flags that they have together.
    pub packed: Packed,
}

impl Transition {
    const KEY_BITS: u32 = 42;

    /// The key of a transition, which is never zero, as that of an empty slot is.
    #[inline]
    pub const fn key(from: State, code_point: u32) -> u64 {
        (from.0 as u64 + 1) << 21 | code_point as u64
    }

    /// The first of `homes` slots to try for a key.
    #[inline]
    pub const fn home(key: u64, homes: u32) -> usize {
        (((key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) * homes as u64) >> 32) as usize
    }

    /// The transition as a slot.
    pub const fn slot(self, key: u64) -> [u64; 2] {
        [key | (self.to.0 as u64) << Self::KEY_BITS, self.packed.0]
    }
}

/// A view of a fast table. It holds plain bytes, as rustc would check a constant's slice of arrays
/// one by one.
#[derive(Clone, Copy)]
pub struct FastTable<'t> {
    bytes: &'t [u8],
    directory: &'t [u8],
    dense: &'t [u8],
    slots: &'t [u8],
    homes: u32,
}

impl<'t> FastTable<'t> {
    const HEADER_WORDS: u32 = FastField::Count as u32 / 2;

    /// Reads `bytes` as a fast table. No bytes make one without elements.
    pub const fn new(bytes: &'t [u8]) -> Self {
        let table = Self { bytes, directory: &[], dense: &[], slots: &[], homes: 0 };
        let slots = table.between(table.field(FastField::Transitions), FastField::Leads);
        Self {
            bytes,
            directory: table.after(table.field(FastField::Directory)),
            dense: table.between(0, FastField::Expansions),
            slots,
            homes: table.field(FastField::Homes),
        }
    }

    /// The elements of the dense pages. ASCII's come first.
    #[inline(always)]
    pub const fn dense(&self) -> &'t [[u8; 8]] {
        self.dense.as_chunks().0
    }

    #[inline(always)]
    const fn directory(&self) -> &'t [[u8; 2]] {
        self.directory.as_chunks().0
    }

    #[inline(always)]
    const fn slots(&self) -> &'t [[[u8; 8]; 2]] {
        self.slots.as_chunks().0.as_chunks().0
    }

    /// A word of the header.
    #[inline]
    pub const fn field(&self, field: FastField) -> u32 {
        Words::new(self.bytes).get(field as u32)
    }

    /// What its reordering makes of each lead byte of the root. It is empty if nothing moves.
    pub const fn leads(&self) -> Leads<'t> {
        Leads(self.between(self.field(FastField::Leads), FastField::Directory))
    }

    /// The page of a code point.
    #[inline(always)]
    pub const fn page(&self, code_point: u32) -> Page {
        self.numbered(code_point / Page::LEN)
    }

    /// The `number`th page.
    #[inline(always)]
    pub const fn numbered(&self, number: u32) -> Page {
        let number = number as usize;
        if number < self.directory().len() {
            Page(u16::from_le_bytes(self.directory()[number]))
        } else {
            Page::ABSENT
        }
    }

    /// The element of a code point in `page`, if that is dense.
    #[inline(always)]
    pub const fn in_page(&self, page: Page, code_point: u32) -> Option<Packed> {
        let index = page.0 as usize | (code_point % Page::LEN) as usize;
        if index < self.dense().len() {
            Some(Packed(u64::from_le_bytes(self.dense()[index])))
        } else {
            None
        }
    }

    /// The element at a place below [`Page::LEN`] of the `number`th page, if that is dense.
    #[inline(always)]
    pub const fn in_dense_page(&self, number: u32, place: u32) -> Option<Packed> {
        if number as usize >= self.directory().len() {
            return None;
        }
        let index = u16::from_le_bytes(self.directory()[number as usize]) as usize + place as usize;
        if index < self.dense().len() {
            Some(Packed(u64::from_le_bytes(self.dense()[index])))
        } else {
            None
        }
    }

    /// The element of a code point, if the table has one.
    pub const fn get(&self, code_point: u32) -> Option<Packed> {
        match self.page(code_point) {
            Page::SCATTERED => match self.transition(State::NONE, code_point) {
                Some(transition) => Some(transition.packed),
                None => None,
            },
            page => self.in_page(page, code_point),
        }
    }

    /// The `index`th element of an expansion.
    #[inline]
    pub const fn expanded(&self, expansion: Expansion, index: u8) -> Element {
        let place = self.dense().len() + expansion.start as usize + index as usize;
        let (words, at) = (self.bytes.as_chunks().0, Self::HEADER_WORDS as usize + place);
        Element::from_bits(if at < words.len() { u64::from_le_bytes(words[at]) } else { 0 })
    }

    /// Where a next code point leads from a state.
    #[inline]
    pub const fn transition(&self, from: State, code_point: u32) -> Option<Transition> {
        let key = Transition::key(from, code_point);
        let mut at = Transition::home(key, self.homes);
        while at < self.slots().len()
            && let slot @ 1.. = u64::from_le_bytes(self.slots()[at][0])
        {
            if slot & ((1 << Transition::KEY_BITS) - 1) == key {
                let to = State((slot >> Transition::KEY_BITS) as u32);
                return Some(Transition {
                    to,
                    packed: Packed(u64::from_le_bytes(self.slots()[at][1])),
                });
            }
            at += 1;
        }
        None
    }

    /// The bytes from a place on.
    const fn after(&self, place: u32) -> &'t [u8] {
        match self.bytes.split_at_checked(8 * (Self::HEADER_WORDS + place) as usize) {
            Some((_, after)) => after,
            None => &[],
        }
    }

    /// The bytes from a place up to the one in the field `end`.
    const fn between(&self, start: u32, end: FastField) -> &'t [u8] {
        match self.after(start).split_at_checked(8 * self.field(end).saturating_sub(start) as usize)
        {
            Some((between, _)) => between,
            None => &[],
        }
    }
}

/// What a reordering makes of each lead byte of the root. It is empty if nothing moves.
#[derive(Clone, Copy)]
pub struct Leads<'t>(&'t [u8]);

impl Leads<'_> {
    /// Stands for a lead byte whose weights go to several places.
    pub const SPLIT: u8 = 0xFF;

    /// Whether nothing moves.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    /// A primary weight of the root, reordered, unless its lead byte is split.
    #[inline(always)]
    pub const fn apply(self, primary: u32) -> Option<u32> {
        let lead = (primary >> 24) as usize;
        if lead >= self.0.len() {
            return Some(primary);
        }
        match self.0[lead] {
            Self::SPLIT => None,
            moved => Some(primary & 0xFF_FFFF | (moved as u32) << 24),
        }
    }
}

/// A view of the primary weights of the common ideographs: three bytes each.
#[derive(Clone, Copy)]
pub struct Ideographs<'t>(&'t [u8]);

impl<'t> Ideographs<'t> {
    /// The first of them.
    pub const FIRST: u32 = 0x4E00;
    /// How many there are.
    pub const COUNT: u32 = 0x5200;

    /// Reads `bytes` as their table.
    pub const fn new(bytes: &'t [u8]) -> Self {
        Self(bytes)
    }

    /// The weight of an unmarked letter that combines with nothing. It is zero for any other character.
    #[inline(always)]
    pub const fn primary(self, code_point: u32) -> u32 {
        let index = code_point.wrapping_sub(Self::FIRST) as usize;
        match self.0.split_at_checked(index.saturating_mul(3)) {
            Some((_, &[x, y, z, ..])) => u32::from_le_bytes([0, x, y, z]),
            _ => 0,
        }
    }

    /// A weight as it stands in the table.
    pub const fn entry(primary: u32) -> [u8; 3] {
        let [_, entry @ ..] = primary.to_le_bytes();
        entry
    }
}

/// A collator's fast tables. Each may be empty.
#[derive(Clone, Copy)]
pub struct FastTables<'t> {
    /// The tailoring's, or the root's if that serves.
    pub own: &'t [u8],
    /// The root's.
    pub root: &'t [u8],
    /// That of the common ideographs.
    pub ideographs: &'t [u8],
}

impl FastTables<'_> {
    /// None: all text is left to the plain engine.
    pub const NONE: Self = Self { own: &[], root: &[], ideographs: &[] };
}
