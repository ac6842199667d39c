//! Elements → entries, with the styles and expansions that they share.

use std::ops::RangeInclusive;

use collate_core::Element;
use collate_core::internal::{
    Combining, Contractions, Entry, Kind, LayerField, Link, Origin, Style,
};

use super::writer::{Lists, TableWriter, TooLarge, halves};

/// An element, or a way to compute one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece {
    /// The element itself.
    Fixed(Element),
    /// An ideograph's primary weight, which depends on the order of Han.
    Han {
        /// Which ideograph, or `None` for the character being mapped.
        ideograph: Option<char>,
        /// The lower half of the element.
        minor: u32,
    },
    /// The implicit weight of the character being mapped.
    Unassigned {
        /// The weight's lead byte.
        lead: u8,
    },
}

impl From<Element> for Piece {
    fn from(element: Element) -> Self {
        Self::Fixed(element)
    }
}

/// What a style says about a character, apart from its weights.
#[derive(Clone, Copy)]
pub struct Flags {
    pub before: Combining,
    pub after: Combining,
    pub contractions: Contractions,
    pub context: bool,
    /// The combining class, which only a root records.
    pub class: u8,
    pub ideograph: bool,
}

impl Flags {
    /// For contractions and the parts of expansions, whose flags nothing reads.
    pub const INNER: Self = Self {
        before: Combining::NONE,
        after: Combining::NONE,
        contractions: Contractions::None,
        context: false,
        class: 0,
        ideograph: false,
    };

    fn on(self, style: Style) -> Style {
        style
            .with_combining(self.before, self.after)
            .with_contractions(self.contractions)
            .with_context(self.context)
            .with_class(self.class)
            .with_ideograph(self.ideograph)
    }

    /// Flags that are true of more characters, and only cost speed.
    fn cautious(self) -> Self {
        Self {
            before: self.before.or(Combining::TEXT),
            after: self.after.or(Combining::TEXT),
            ..self
        }
    }
}

/// The styles kept free for when exact ones run out: an expansion for each set of cautious flags,
/// and one for wide elements.
const RESERVED_STYLES: usize = 13;

/// The most elements in the expansions of one layer. It bounds the cost of building it.
const MOST_EXPANDED: usize = 1 << 20;

/// What an entry says by itself: no flags yet, and no number for its style.
#[derive(Clone, Copy)]
struct Weights {
    kind: Kind,
    payload: u32,
    /// The half of the element that stands beside the style, if any.
    shared: u32,
}

/// The styles and expansions of one layer.
pub struct Entries<'a> {
    origin: Origin,
    han_ranges: &'a [RangeInclusive<u32>],
    /// Each with the half that its elements share.
    styles: Vec<(Style, u32)>,
    expansions: Lists<u32>,
    pieces: Lists<u32>,
}

impl<'a> Entries<'a> {
    pub fn new(origin: Origin, han_ranges: &'a [RangeInclusive<u32>]) -> Self {
        Self {
            origin,
            han_ranges,
            styles: vec![(Style::NONE, 0)],
            expansions: Lists::default(),
            pieces: Lists::default(),
        }
    }

    /// The entry of a character or a sequence.
    pub fn entry(&mut self, pieces: &[Piece], flags: Flags) -> Result<Entry, TooLarge> {
        let pieces = if pieces.is_empty() { &[Piece::Fixed(Element::IGNORABLE)] } else { pieces };
        if let [piece] = *pieces
            && let Some(entry) = self.single(piece, flags, RESERVED_STYLES)
        {
            return Ok(entry);
        }
        let payload = self.expansion(pieces)?;
        let style = Style::new(Kind::Expansion, self.origin);
        match self.number(flags.on(style), 0, RESERVED_STYLES) {
            Some(number) => Ok(Entry::new(payload, number)),
            None => self.with_style(payload, flags.cautious().on(style)),
        }
    }

    /// An entry of any style, even from the reserve.
    pub fn with_style(&mut self, payload: u32, style: Style) -> Result<Entry, TooLarge> {
        Ok(Entry::new(payload, self.number(style, 0, 0).ok_or(NO_STYLE)?))
    }

    pub fn write(self, table: &mut TableWriter) -> Result<(), TooLarge> {
        // No one reads the style of no entry, so the words before the others can stand for it.
        let start =
            table.append(self.styles[1..].iter().flat_map(|&(style, shared)| [style.0, shared]));
        table.set(LayerField::Styles as usize, &[start - 2]);
        table.add_column(LayerField::Expansions as usize, self.expansions.items())?;
        table.add_column(LayerField::Pieces as usize, self.pieces.items())
    }

    /// The entry of one element, unless its style would leave fewer than `reserved` free.
    fn single(&mut self, piece: Piece, flags: Flags, reserved: usize) -> Option<Entry> {
        let origin = self.origin;
        if let Some(Weights { kind, payload, shared }) = self.narrow(piece)
            && let Some(number) =
                self.number(flags.on(Style::new(kind, origin)), shared, RESERVED_STYLES)
        {
            return Some(Entry::new(payload, number));
        }
        // Only a root has computed pieces, and only a style can describe one.
        let Piece::Fixed(element) = piece else { return None };
        let number = self.number(flags.on(Style::new(Kind::Wide, origin)), 0, reserved)?;
        Some(Entry::new(self.pieces.store(&halves(element.bits())), number))
    }

    /// How one word and a style hold `piece`, if they can.
    fn narrow(&self, piece: Piece) -> Option<Weights> {
        let (kind, payload, shared) = match piece {
            Piece::Fixed(element) => match (element.primary(), element.minor()) {
                // Secondary weights have two bytes in a long list, such as Korean's of ideographs
                // after their syllables. There they outnumber the primary weights by far.
                (primary, minor)
                    if minor as u8 == 0 && (primary == 0 || element.secondary() as u8 != 0) =>
                {
                    (Kind::Minor, minor >> 8, primary)
                }
                (primary @ 1.., minor) if primary as u8 == 0 => {
                    (Kind::Primary, primary >> 8, minor)
                }
                _ => return None,
            },
            Piece::Han { ideograph, minor } => {
                (Kind::Han, self.han_index(ideograph?.into())?, minor)
            }
            Piece::Unassigned { lead } => (Kind::Unassigned, lead.into(), 0),
        };
        Some(Weights { kind, payload, shared })
    }

    /// An ideograph's number in implicit order.
    fn han_index(&self, code_point: u32) -> Option<u32> {
        let mut before = 0;
        for range in self.han_ranges {
            if range.contains(&code_point) {
                return Some(before + code_point - range.start());
            }
            before += range.end() - range.start() + 1;
        }
        None
    }

    fn number(&mut self, style: Style, shared: u32, reserved: usize) -> Option<u8> {
        if let Some(at) = self.styles[1..].iter().rposition(|&known| known == (style, shared)) {
            return Some(at as u8 + 1);
        }
        let number = u8::try_from(self.styles.len() + reserved).ok()? - reserved as u8;
        self.styles.push((style, shared));
        Some(number)
    }

    fn expansion(&mut self, pieces: &[Piece]) -> Result<u32, TooLarge> {
        let mut links = Vec::with_capacity(pieces.len());
        for (index, &piece) in pieces.iter().enumerate() {
            let entry = self.single(piece, Flags::INNER, 0).ok_or(NO_STYLE)?;
            links.push(Link::new(self.pieces.store(&[entry.0]), index + 1 == pieces.len()).0);
        }
        let start = self.expansions.store(&links);
        if self.expansions.items().len() > MOST_EXPANDED {
            return Err(TooLarge { what: "elements in expansions", limit: MOST_EXPANDED });
        }
        Ok(start)
    }
}

const NO_STYLE: TooLarge = TooLarge { what: "styles", limit: Style::LIMIT };
