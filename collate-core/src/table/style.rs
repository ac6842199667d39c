//! What many entries have in common, and so stands once: how to read them, and their flags.

/// How to read an entry's payload.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The weight is computed from the code point, in the payload's lead byte or else the root's.
    Unassigned = 0,
    /// One element. The payload is its primary weight, and the rest stands beside the style.
    Primary = 1,
    /// One element. The payload is its lower half, and its primary weight stands beside the style.
    Minor = 2,
    /// One element that needs two words. The payload is its place among the layer's pieces.
    Wide = 3,
    /// Several elements. The payload is their place among the layer's expansions.
    Expansion = 4,
    /// Like `Primary`, but the payload is an ideograph's number in implicit order. Only in a root.
    Han = 5,
    /// A canonical decomposition. Only in a root.
    Decomposed = 6,
    /// A Hangul syllable. Only in a root.
    Hangul = 7,
}

/// One of a collator's two layers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The root.
    Root = 0,
    /// The overlay.
    Overlay = 1,
}

/// Ways in which a character can combine with a neighbour.
///
/// The boundary between two characters is safe if their facing sides have none in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Combining(u8);

impl Combining {
    /// In no way.
    pub const NONE: Self = Self(0);
    /// The later character is a non-starter, which may reorder or join a contraction.
    pub const MARK: Self = Self(1);
    /// The later character is a starter that may continue a contraction.
    pub const STARTER: Self = Self(2);
    /// Both are decimal digits.
    pub const DIGIT: Self = Self(4);
    /// The ways that hold whatever the settings.
    pub const TEXT: Self = Self::MARK.or(Self::STARTER);
    /// In every way.
    pub const ALL: Self = Self::TEXT.or(Self::DIGIT);

    /// The union.
    #[inline(always)]
    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The intersection.
    #[inline(always)]
    pub const fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// Whether there is no way.
    #[inline(always)]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }
}

/// Which table holds the contractions and contexts of a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contractions {
    /// It has none.
    None = 0,
    /// The root.
    Root = 1,
    /// The overlay.
    Overlay = 2,
}

/// The kind and the flags of an entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Style(pub u32);

impl Style {
    /// The style of no entry.
    pub const NONE: Self = Self::new(Kind::Unassigned, Origin::Root);
    /// The most styles in a layer. The first is always that of no entry.
    pub const LIMIT: usize = 256;

    const AFTER: u32 = 0;
    const BEFORE: u32 = 3;
    const CONTEXT: u32 = 1 << 6;
    const IDEOGRAPH: u32 = 1 << 7;
    const KIND: u32 = 8;
    const ORIGIN: u32 = 11;
    const CONTRACTIONS: u32 = 12;
    const PLANE: u32 = 16;
    const CLASS: u32 = 24;

    /// A style without flags.
    pub const fn new(kind: Kind, origin: Origin) -> Self {
        Self((kind as u32) << Self::KIND | (origin as u32) << Self::ORIGIN)
    }

    /// Adds how it combines with the characters before and after.
    pub const fn with_combining(self, before: Combining, after: Combining) -> Self {
        Self(self.0 | (before.0 << Self::BEFORE | after.0 << Self::AFTER) as u32)
    }

    /// Says where the character's contractions and contexts are.
    pub const fn with_contractions(self, contractions: Contractions) -> Self {
        Self(self.0 | (contractions as u32) << Self::CONTRACTIONS)
    }

    /// Says whether the character's mapping depends on what precedes it.
    pub const fn with_context(self, context: bool) -> Self {
        Self(self.0 | if context { Self::CONTEXT } else { 0 })
    }

    /// Says whether the character is the very ideograph that it weighs as.
    pub const fn with_ideograph(self, ideograph: bool) -> Self {
        Self(self.0 | if ideograph { Self::IDEOGRAPH } else { 0 })
    }

    /// Adds the plane of a decomposition's first code point.
    pub const fn with_plane(self, plane: u32) -> Self {
        Self(self.0 | plane << Self::PLANE)
    }

    /// Adds the canonical combining class.
    #[inline]
    pub const fn with_class(self, class: u8) -> Self {
        Self(self.0 | (class as u32) << Self::CLASS)
    }

    /// How to read the payload.
    #[inline(always)]
    pub const fn kind(self) -> Kind {
        match self.0 >> Self::KIND & 7 {
            0 => Kind::Unassigned,
            1 => Kind::Primary,
            2 => Kind::Minor,
            3 => Kind::Wide,
            4 => Kind::Expansion,
            5 => Kind::Han,
            6 => Kind::Decomposed,
            _ => Kind::Hangul,
        }
    }

    /// Whether the payload is read as `kind`.
    #[inline(always)]
    pub const fn is(self, kind: Kind) -> bool {
        self.0 >> Self::KIND & 7 == kind as u32
    }

    /// Whether the character has a canonical decomposition.
    #[inline(always)]
    pub const fn is_composite(self) -> bool {
        self.0 >> Self::KIND & 7 >= Kind::Decomposed as u32
    }

    /// Whether this is the root's style for a starter with one element that combines with nothing.
    #[inline(always)]
    pub(super) const fn is_lone(self) -> bool {
        self.0 == Self::new(Kind::Primary, Origin::Root).0
    }

    /// Whether the character is an ideograph whose weight is computed.
    pub const fn is_ideograph(self) -> bool {
        self.0 & Self::IDEOGRAPH != 0
    }

    /// How it combines with the character before.
    #[inline(always)]
    pub const fn before(self) -> Combining {
        Combining(self.0 as u8 >> Self::BEFORE & 7)
    }

    /// How it combines with the character after.
    #[inline(always)]
    pub const fn after(self) -> Combining {
        Combining(self.0 as u8 >> Self::AFTER & 7)
    }

    /// Whether the character is a decimal digit.
    #[inline(always)]
    pub const fn is_digit(self) -> bool {
        self.0 as u8 >> Self::AFTER & Combining::DIGIT.0 != 0
    }

    /// Whether the mapping depends on what precedes the character.
    #[inline(always)]
    pub const fn has_context(self) -> bool {
        self.0 & Self::CONTEXT != 0
    }

    /// Where the character's contractions and contexts are.
    #[inline(always)]
    pub const fn contractions(self) -> Contractions {
        match self.0 >> Self::CONTRACTIONS & 3 {
            0 => Contractions::None,
            1 => Contractions::Root,
            _ => Contractions::Overlay,
        }
    }

    /// The canonical combining class. Zero for a composite.
    #[inline(always)]
    pub const fn combining_class(self) -> u8 {
        (self.0 >> Self::CLASS) as u8
    }

    #[inline(always)]
    pub(super) const fn origin(self) -> Origin {
        if self.0 >> Self::ORIGIN & 1 == 0 { Origin::Root } else { Origin::Overlay }
    }

    #[inline(always)]
    pub(super) const fn plane(self) -> u32 {
        self.0 >> Self::PLANE & 0xFF
    }
}
