//! Three orders that need no macro, and a way to give any order to values.
//!
//! Each is a type for [`Collated`](crate::Collated), and has its collator as
//! [`COLLATOR`](Order::COLLATOR). A program links only the tables of those that it uses.
//!
//! ```
//! use collation::Order;
//! use collation::orders::{Caseless, Natural, Root};
//!
//! assert!(Root::COLLATOR.is_sorted(&["apple", "Äpple", "Zebra"]));
//! assert!(Caseless::COLLATOR.compare("Straße", "STRASSE").is_eq());
//! assert!(Natural::COLLATOR.is_sorted(&["file09", "file9", "file10"]));
//! ```
//!
//! These types are not `Sized`, so code that is generic over them says `O: Order + ?Sized`, and
//! wraps its values in `Collated<T, ByValue<O>>`.

use core::marker::PhantomData;

use collate_data::orders::{self, OrderData};

use super::collated::Order;
use super::collator::Collator;
use crate::table::FastTables;
use crate::uca::settings::{Alternate, CaseFirst, MaxVariable, Settings, Strength};

/// Makes a type unsized. `collated::ordering` says why.
type Unsized = [()];

/// The order of `collation!()`: CLDR's root, which suits English, German, French and many more.
///
/// ```
/// use collation::{Order, collation, orders::Root};
///
/// assert_eq!(Root::COLLATOR.fingerprint(), collation!().fingerprint());
/// ```
pub struct Root {
    _unsized: Unsized,
}

impl Order for Root {
    const COLLATOR: Collator<'static> = collator(orders::ROOT);
}

/// The root order, in which a text equals its `to_lowercase()` and its `to_uppercase()`.
///
/// Accents count. The one character that differs from its capital is `ı`, whose capital is `i`'s.
/// Greek's subscript iota becomes a letter in capitals, so an accent typed after it moves.
///
/// ```
/// use std::collections::HashSet;
///
/// use collation::{AsCollated, Collated, orders::Caseless};
///
/// let streets: HashSet<Collated<String, Caseless>> = ["Maßstraße".into()].into();
/// assert!(streets.contains("MASSSTRASSE".collated()));
/// assert!(!streets.contains("Mäßstraße".collated()));
/// ```
///
/// <div class="warning">
///
/// It ignores more than case: control and format characters, width, and other variants of a letter
/// or a digit. So it is no test for user names or other identifiers.
///
/// </div>
///
/// ```
/// use collation::{Order, orders::Caseless};
///
/// for (one, other) in [("admin", "ad\0min"), ("admin", "ａｄｍｉｎ"), ("x2", "x²")] {
///     assert!(Caseless::COLLATOR.compare(one, other).is_eq());
/// }
/// ```
pub struct Caseless {
    _unsized: Unsized,
}

impl Order for Caseless {
    const COLLATOR: Collator<'static> =
        collator(orders::CASELESS).with_strength(Strength::Secondary);
}

/// The root order with numbers by value, and a tie-break, so that only the same text is equal.
///
/// ```
/// use std::collections::BTreeSet;
///
/// use collation::{Collated, orders::Natural};
///
/// let tracks: BTreeSet<Collated<&str, Natural>> = ["10", "9", "09"].map(Collated::new).into();
/// assert!(tracks.iter().eq(&["09", "9", "10"]));
/// ```
///
/// A number is a run of digits. Signs and decimal points are not part of it.
pub struct Natural {
    _unsized: Unsized,
}

impl Order for Natural {
    const COLLATOR: Collator<'static> = Root::COLLATOR.with_numeric(true).with_tie_break(true);
}

/// An order of your own, for a [`Collated`](crate::Collated) that holds a path, a tuple or any other
/// [`Collate`](crate::Collate) value. The three orders here take values as they are.
///
/// ```
/// use collation::orders::ByValue;
/// use collation::{Collated, Collator, Order, collation};
///
/// struct Swedish;
/// impl Order for Swedish {
///     const COLLATOR: Collator<'static> = collation!(locale = "sv");
/// }
///
/// type Entry = Collated<(&'static str, u8), ByValue<Swedish>>;
/// assert!(Entry::new(("Zorn", 60)) < Entry::new(("Öberg", 41)));
/// ```
pub struct ByValue<O: ?Sized> {
    order: PhantomData<fn(&O)>,
    _unsized: Unsized,
}

impl<O: Order + ?Sized> Order for ByValue<O> {
    const COLLATOR: Collator<'static> = O::COLLATOR;
}

const fn collator(data: OrderData) -> Collator<'static> {
    let OrderData { tailoring, root, han, fast_table, root_fast_table, ideographs } = data;
    let settings = Settings {
        strength: Strength::Tertiary,
        alternate: Alternate::NonIgnorable,
        max_variable: MaxVariable::Punctuation,
        case_first: CaseFirst::Off,
        case_level: false,
        backwards: false,
        numeric: false,
        tie_break: false,
    };
    let fast = FastTables { own: fast_table, root: root_fast_table, ideographs };
    Collator::from_parts(tailoring, root, han, fast, settings)
}
