//! A tailoring: what one collator lays over its root.
//!
//! Its weights are final. Those that come from the root still need its reordering.

use super::{Edges, Entry, Head, Style, Words};

/// The code points in a page of the dense table.
pub const PAGE_LEN: u32 = 64;

/// The words at the start of an overlay. The styles follow them.
#[derive(Clone, Copy)]
pub enum OverlayField {
    /// Where the list of dense pages starts. Each word is where that page's entries start.
    Pages,
    /// The length of that list.
    PagesLen,
    /// Where the expansions start.
    Expansions,
    /// Where the perfect hash starts.
    Edges,
    /// The union of [`Overlay::filter_bit`] for the characters that are only in the hash.
    Filter,
    /// Where the reordering starts: ascending [`Shift`]s.
    Shifts,
    /// How many there are.
    ShiftsLen,
    /// Where the classes of the marks that continue contractions start: ascending, a word each.
    TailClasses,
    /// How many there are.
    TailClassesLen,
    /// The first primary weight that has a variant below the common weights. Zero for all.
    LoweredFirst,
    /// The last such.
    LoweredLast,
    /// 1 if Hangul syllables sort as their code points do, jamo by jamo.
    PlainHangul,
    /// The hash of what decides sort keys, in two words.
    Fingerprint,
    /// The first and the last primary weight of each of the four groups that can be variable.
    Variables = 14,
    /// A bit for each lead byte that sort keys need not repeat, in eight words.
    Compressible = 22,
    /// The greatest head of a digit.
    LastDigit = 30,
    /// 1 if a mark can change the head of an ASCII character.
    MarkedAscii,
    /// Where the entries of ASCII start, if they are dense.
    Ascii,
    /// Where the [`Head`]s start, by code point from zero.
    Heads,
    /// How many there are.
    HeadsLen,
    /// The number of fields.
    Count,
}

/// What a reordering adds to the lead byte of the root's primary weights from some weight on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shift(pub u32);

impl Shift {
    /// A shift that starts at the first two bytes of `first`.
    pub const fn new(first: u32, leads: u8) -> Self {
        Self(first & 0xFFFF_0000 | leads as u32)
    }

    /// Whether the shift starts at or before `primary`.
    #[inline]
    pub const fn starts_by(self, primary: u32) -> bool {
        self.0 <= primary | 0xFFFF
    }

    /// The reordered weight.
    #[inline]
    pub const fn apply(self, primary: u32) -> u32 {
        primary.wrapping_add(self.0 << 24)
    }
}

/// A view of a tailoring's table.
#[derive(Clone, Copy)]
pub struct Overlay<'t> {
    words: Words<'t>,
    // What each character of a text needs, found once.
    ascii: Option<&'t [[u8; 4]; 0x80]>,
    heads: Words<'t>,
    pages: Words<'t>,
}

impl<'t> Overlay<'t> {
    /// The start of a page that is not there: past the end of any table.
    pub const NO_PAGE: u32 = 1 << 30;

    /// Reads `bytes` as a tailoring.
    pub const fn new(bytes: &'t [u8]) -> Self {
        let words = Words::new(bytes);
        let mut overlay = Self { words, ascii: None, heads: words, pages: words };
        overlay.ascii = words.slice(overlay.field(OverlayField::Ascii), 0x80).0.first_chunk();
        overlay.heads = overlay.section(OverlayField::Heads, OverlayField::HeadsLen);
        overlay.pages = overlay.section(OverlayField::Pages, OverlayField::PagesLen);
        overlay
    }

    const fn section(self, start: OverlayField, len: OverlayField) -> Words<'t> {
        self.words.slice(self.field(start), self.field(len))
    }

    /// A word of the header.
    #[inline(always)]
    pub const fn field(self, field: OverlayField) -> u32 {
        self.words.get(field as u32)
    }

    /// A code point's entry in the dense table.
    #[inline(always)]
    pub const fn dense(self, code_point: u32) -> Entry {
        if code_point < 0x80
            && let Some(ascii) = self.ascii
        {
            return Entry(u32::from_le_bytes(ascii[code_point as usize]));
        }
        self.in_page(code_point / PAGE_LEN, code_point % PAGE_LEN)
    }

    /// The head of a code point.
    #[inline(always)]
    pub const fn head(self, code_point: u32) -> Head {
        Head(self.heads.get(code_point))
    }

    /// Whether there are heads for all of ASCII. Asking first spares a check for each.
    #[inline(always)]
    pub const fn has_heads(self) -> bool {
        self.heads.0.len() >= 0x80
    }

    /// An entry of the dense table past ASCII.
    #[inline(always)]
    pub const fn in_page(self, page: u32, offset: u32) -> Entry {
        if page as usize >= self.pages.0.len() {
            return Entry::NONE;
        }
        Entry(self.words.get(self.pages.get(page).wrapping_add(offset)))
    }

    /// The bit of [`OverlayField::Filter`] that stands for a code point.
    #[inline]
    pub const fn filter_bit(code_point: u32) -> u32 {
        1 << (code_point >> 7 & 31)
    }

    /// The style of one of this table's entries.
    #[inline(always)]
    pub const fn style(self, entry: Entry) -> Style {
        Style(self.words.pair(OverlayField::Count as u32 + 2 * entry.style()))
    }

    /// The table's words, and where its expansions start.
    #[inline]
    pub const fn expansions(self) -> (Words<'t>, u32) {
        (self.words, self.field(OverlayField::Expansions))
    }

    /// The tailored characters outside the dense table, the contractions and the contexts.
    #[inline]
    pub const fn edges(self) -> Edges<'t> {
        Edges::new(self.words, self.field(OverlayField::Edges))
    }

    /// Where the reordering puts a primary weight of the root.
    #[inline]
    pub const fn reorder(self, primary: u32) -> u32 {
        let mut len = self.field(OverlayField::ShiftsLen);
        if len == 0 {
            return primary;
        }
        let mut at = self.field(OverlayField::Shifts);
        while len > 1 {
            let half = len / 2;
            if Shift(self.words.get(at + half)).starts_by(primary) {
                at += half;
            }
            len -= half;
        }
        Shift(self.words.get(at)).apply(primary)
    }

    /// The `index`th combining class whose marks continue contractions.
    #[inline]
    pub const fn tail_class(self, index: usize) -> Option<u8> {
        if index >= self.field(OverlayField::TailClassesLen) as usize {
            return None;
        }
        Some(self.words.get(self.field(OverlayField::TailClasses) + index as u32) as u8)
    }

    /// The first primary weight of the `group`th group that can be variable.
    #[inline]
    pub const fn first_variable(self, group: u32) -> u32 {
        self.words.get(OverlayField::Variables as u32 + 2 * group)
    }

    /// The last primary weight of that group.
    #[inline]
    pub const fn last_variable(self, group: u32) -> u32 {
        self.words.get(OverlayField::Variables as u32 + 2 * group + 1)
    }

    /// Whether sort keys write this lead byte only once for a run of weights.
    #[inline(always)]
    pub const fn is_compressible(self, lead: u8) -> bool {
        self.words.get(OverlayField::Compressible as u32 + lead as u32 / 32) >> (lead % 32) & 1 != 0
    }

    /// The hash of what decides sort keys, settings apart.
    pub const fn fingerprint(self) -> u64 {
        self.words.pair(OverlayField::Fingerprint as u32)
    }
}
