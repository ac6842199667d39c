//! Values: comparisons, keys, sorts, ranks and hashes agree with each other, and with an order
//! that `std` works out from the keys of the texts alone.

use std::cmp::Reverse;
use std::fmt::Debug;
use std::hash::{DefaultHasher, Hasher};
use std::path::PathBuf;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use collate_naive::random::{self, Rng, Round, Shrink};
use collation::orders::Caseless;
use collation::{Collate, Collated, Collator, Order, Raw, collation, permute};

use crate::rounds;

/// Texts at the edges of the format, where a terminator or a separator could go wrong.
const EDGES: [&str; 8] = ["", "\0", "a", "a\0", "aa", "\u{FFFE}", "a\u{FFFE}", "\u{FFFF}"];

/// What the values of one round are made of: so few that each column has ties.
struct Stock {
    rng: Rng,
    texts: Vec<String>,
}

/// A type with random values, and with a model of its order that `Ord` compares.
trait Sample: Collate + Clone + Debug + Sync {
    type Model: Ord;
    fn any(stock: &mut Stock) -> Self;
    fn model(&self, collator: Collator) -> Self::Model;
}

impl Sample for String {
    type Model = Vec<u8>;
    fn any(stock: &mut Stock) -> Self {
        stock.rng.choice(&stock.texts).unwrap().clone()
    }
    fn model(&self, collator: Collator) -> Vec<u8> {
        collator.sort_key(self)
    }
}

/// UTF-8 that may be ill-formed. It reads as its lossy decoding, and then come its bytes.
impl Sample for Box<[u8]> {
    type Model = (Vec<u8>, Option<Self>);
    fn any(stock: &mut Stock) -> Self {
        let ends: [&[u8]; 7] =
            [b"", b"", b"\xE8", b"\xE9", b"\xE9\x80", b"\xFF\0", "\u{FFFD}".as_bytes()];
        [String::any(stock).as_bytes(), stock.rng.choice(ends).unwrap()].concat().into()
    }
    fn model(&self, collator: Collator) -> Self::Model {
        let has_own_level = collator.tie_break() && str::from_utf8(self).is_err();
        (collator.sort_key(&String::from_utf8_lossy(self)), has_own_level.then(|| self.clone()))
    }
}

macro_rules! numbers {
    ($($type:ty)*) => {$(
        impl Sample for $type {
            type Model = Self;
            fn any(stock: &mut Stock) -> Self {
                let near = [0, Self::MIN, Self::MAX, 1 << stock.rng.u32(..Self::BITS), !0 << stock.rng.u32(..Self::BITS)];
                stock.rng.choice(near).unwrap().wrapping_sub(stock.rng.bool().into())
            }
            fn model(&self, _: Collator) -> Self {
                *self
            }
        }
    )*};
}
numbers!(u8 i8 i32 usize i128 u128);

impl<T: Sample> Sample for Option<T> {
    type Model = Option<T::Model>;
    fn any(stock: &mut Stock) -> Self {
        (stock.rng.u8(..3) > 0).then(|| T::any(stock))
    }
    fn model(&self, collator: Collator) -> Self::Model {
        self.as_ref().map(|value| value.model(collator))
    }
}

impl<T: Sample> Sample for Reverse<T> {
    type Model = Reverse<T::Model>;
    fn any(stock: &mut Stock) -> Self {
        Self(T::any(stock))
    }
    fn model(&self, collator: Collator) -> Self::Model {
        Reverse(self.0.model(collator))
    }
}

impl<A: Sample, B: Sample> Sample for (A, B) {
    type Model = (A::Model, B::Model);
    fn any(stock: &mut Stock) -> Self {
        (A::any(stock), B::any(stock))
    }
    fn model(&self, collator: Collator) -> Self::Model {
        (self.0.model(collator), self.1.model(collator))
    }
}

impl<T: Sample> Sample for Vec<T> {
    type Model = Vec<T::Model>;
    fn any(stock: &mut Stock) -> Self {
        (0..stock.rng.u8(..4)).map(|_| T::any(stock)).collect()
    }
    fn model(&self, collator: Collator) -> Self::Model {
        self.iter().map(|item| item.model(collator)).collect()
    }
}

impl Sample for PathBuf {
    type Model = Vec<(usize, Vec<u8>)>;
    fn any(stock: &mut Stock) -> Self {
        let start = stock.rng.choice(["", "", "", "/", "./", "../"]).unwrap();
        (start.to_owned() + &Vec::<String>::any(stock).join("/")).into()
    }
    fn model(&self, collator: Collator) -> Self::Model {
        let step = |name: &str| match ["/", ".", ".."].iter().position(|&special| special == name) {
            Some(rank) => (rank, Vec::new()),
            None => (3, collator.sort_key(name)),
        };
        self.iter().map(|name| step(&name.to_str().unwrap().replace('\\', "/"))).collect()
    }
}

/// A user's type.
#[derive(Clone, Debug)]
struct Person {
    last: String,
    nick: Option<String>,
    age: u8,
}

impl Collate for Person {
    fn columns(&self) -> impl Collate {
        (&self.last, Reverse(self.nick.as_deref()), self.age > 100)
    }
}

impl Sample for Person {
    type Model = (Vec<u8>, Reverse<Option<Vec<u8>>>, bool);
    fn any(stock: &mut Stock) -> Self {
        Self { last: Sample::any(stock), nick: Sample::any(stock), age: Sample::any(stock) }
    }
    fn model(&self, collator: Collator) -> Self::Model {
        (self.last.model(collator), Reverse(self.nick.model(collator)), self.age > 100)
    }
}

/// Both zeros, NaNs of both signs, and what lies next to them.
macro_rules! edges {
    ($type:ident) => {{
        let (other_nan, tiny) = ($type::from_bits($type::NAN.to_bits() | 1), $type::from_bits(1));
        let sizes = [0.0, tiny, 0.5, 1.0, $type::MAX, $type::INFINITY, $type::NAN, other_nan];
        [sizes, sizes.map(|size| -size)].concat()
    }};
}

macro_rules! floats {
    ($($type:ident)*) => {$(
        impl Sample for $type {
            /// The place among the samples.
            type Model = usize;
            fn any(stock: &mut Stock) -> Self {
                stock.rng.choice(edges!($type)).unwrap()
            }
            fn model(&self, _: Collator) -> usize {
                edges!($type).iter().filter(|other| other.total_cmp(self).is_lt()).count()
            }
        }
    )*};
}
floats!(f32 f64);

impl Sample for char {
    type Model = Vec<u8>;
    fn any(stock: &mut Stock) -> Self {
        String::any(stock).chars().last().unwrap_or('\0')
    }
    fn model(&self, collator: Collator) -> Vec<u8> {
        self.to_string().model(collator)
    }
}

/// Types whose `Ord` is their order.
macro_rules! ordered {
    ($($type:ty = |$rng:ident| $any:expr;)*) => {$(
        impl Sample for $type {
            type Model = Self;
            fn any(Stock { rng: $rng, .. }: &mut Stock) -> Self {
                $any
            }
            fn model(&self, _: Collator) -> Self {
                Clone::clone(self)
            }
        }
    )*};
}
ordered! {
    Duration = |rng| Duration::new(rng.choice([0, 1, u64::MAX]).unwrap(), rng.u32(..3) * 499_999_999);
    SystemTime = |rng| UNIX_EPOCH - Duration::from_secs(1) + Duration::from_millis(rng.u64(..6) * 400);
    Raw<Vec<u8>> = |rng| Raw((0..rng.u8(..4)).map(|_| rng.u8(..4).wrapping_sub(1)).collect());
    Raw<Box<[u16]>> = |rng| Raw((0..rng.u8(..3)).map(|_| rng.u16(..3) << 8 | rng.u16(..3)).collect());
}

impl<T: Sample> Sample for Collated<T, Caseless> {
    type Model = T::Model;
    fn any(stock: &mut Stock) -> Self {
        Self::new(T::any(stock))
    }
    fn model(&self, _: Collator) -> T::Model {
        self.get().model(Caseless::COLLATOR)
    }
}

#[derive(Clone, Debug, Collate)]
enum Derived<T> {
    Named {
        name: T,
        #[collate(reverse)]
        rating: f64,
        #[collate(skip)]
        _plays: u8,
    },
    Nothing,
    Id(#[collate(raw)] Vec<u8>, T),
}

impl<T: Sample> Sample for Derived<T> {
    type Model = (u8, Option<(T::Model, Reverse<usize>)>, Option<(Vec<u8>, T::Model)>);
    fn any(stock: &mut Stock) -> Self {
        match stock.rng.u8(..5) {
            0 => Self::Nothing,
            1 => Self::Id(Raw::<Vec<u8>>::any(stock).0, T::any(stock)),
            _ => {
                Self::Named { name: T::any(stock), rating: f64::any(stock), _plays: u8::any(stock) }
            }
        }
    }
    fn model(&self, collator: Collator) -> Self::Model {
        match self {
            Self::Named { name, rating, .. } => {
                (0, Some((name.model(collator), Reverse(rating.model(collator)))), None)
            }
            Self::Nothing => (1, None, None),
            Self::Id(id, value) => (2, None, Some((id.clone(), value.model(collator)))),
        }
    }
}

fn hash(collator: Collator, value: &impl Collate) -> u64 {
    let mut hasher = DefaultHasher::new();
    collator.hash_value(value, &mut hasher);
    hasher.finish()
}

/// Checks everything against the stable order that `expected` gives.
fn assert_agree<T: Collate + Clone + Debug + Sync>(
    collator: Collator,
    values: &[T],
    expected: impl Fn(usize, usize) -> std::cmp::Ordering,
) {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_by(|&a, &b| expected(a, b));
    let keys: Vec<_> = values.iter().map(|value| collator.sort_key_of(value)).collect();
    let neighbours = order.iter().zip(order.iter().skip(1)).map(|(&a, &b)| (a, b));
    for (a, b) in neighbours.chain((1..values.len()).map(|at| (at, at - 1))) {
        let found = (collator.compare_values(&values[a], &values[b]), keys[a].cmp(&keys[b]));
        assert_eq!(found, (expected(a, b), expected(a, b)), "{:?}", [&values[a], &values[b]]);
        let hash_alike = hash(collator, &values[a]) == hash(collator, &values[b]);
        assert_eq!(hash_alike, expected(a, b).is_eq(), "{:?}", [&values[a], &values[b]]);
    }

    assert!(collator.sort_keys(values).iter().eq(&keys), "{values:?}");
    let different = Vec::from_iter(std::collections::BTreeSet::from_iter(&keys));
    let ranks = Vec::from_iter(keys.iter().map(|key| different.binary_search(&key).unwrap()));
    assert_eq!(collator.ranks(values), ranks, "{values:?}");
    assert_eq!(collator.par_sort_indices(values), order, "{values:?}");

    assert_eq!(collator.sort_indices(values), order, "{values:?}");
    let mut positions: Vec<usize> = (0..values.len()).collect();
    collator.sort_by_cached_key(&mut positions, |&at| values[at].clone());
    assert_eq!(positions, order, "{values:?}");
    let (mut sorted, mut permuted) = (values.to_vec(), values.to_vec());
    collator.sort_values(&mut sorted);
    permute(&mut permuted, &order);
    assert_eq!(format!("{sorted:?}"), format!("{permuted:?}"));

    assert!(collator.is_sorted_values(&sorted));
    assert_eq!(collator.is_sorted_values(values), order.is_sorted());
    if let Some(first) = values.first() {
        let place = order.iter().position(|&at| at == 0);
        assert_eq!(collator.binary_search_values(&sorted, first).ok(), place);
    }
}

fn check<T: Sample>(round: &mut Round) {
    let mut texts = round.strings(4);
    texts.extend(round.rng.choose_multiple(EDGES, 2).into_iter().map(String::from));
    let mut stock = Stock { rng: round.rng.fork(), texts };
    let values: Vec<T> = (0..round.rng.usize(..80)).map(|_| T::any(&mut stock)).collect();
    round.check(Vec::from_iter(0..values.len()), |collator, rows| {
        let values = Vec::from_iter(rows.iter().map(|&row| values[row].clone()));
        let models = Vec::from_iter(values.iter().map(|value| value.model(collator)));
        assert_agree(collator, &values, |a, b| models[a].cmp(&models[b]));
    });
}

const SHAPES: [fn(&mut Round); 17] = [
    check::<String>,
    check::<Box<[u8]>>,
    check::<Reverse<String>>,
    check::<(Reverse<Box<[u8]>>, i8)>,
    check::<(String, (Reverse<Option<String>>, u8))>,
    check::<Reverse<(Reverse<String>, (Option<Option<String>>, Reverse<Reverse<String>>))>>,
    check::<((Option<i128>, Reverse<u128>), (usize, i32))>,
    check::<(Reverse<Vec<Option<String>>>, String)>,
    check::<Vec<Vec<Reverse<String>>>>,
    check::<(Reverse<PathBuf>, String)>,
    check::<(Reverse<Person>, Option<Person>)>,
    check::<(f32, Reverse<f64>)>,
    check::<(Reverse<char>, Vec<char>)>,
    check::<(Reverse<Duration>, SystemTime)>,
    check::<(Raw<Vec<u8>>, Reverse<Raw<Box<[u16]>>>)>,
    check::<(Collated<(String, Box<[u8]>), Caseless>, String)>,
    check::<(Reverse<Derived<String>>, Derived<Derived<char>>)>,
];

#[test]
fn comparisons_keys_and_sorts_agree_in_every_shape() {
    rounds(680).zip(SHAPES.iter().cycle()).for_each(|(mut round, check)| check(&mut round));
}

#[test]
fn comparisons_keys_and_sorts_agree_under_all_settings() {
    let rounds = random::sample(Round::under_all_settings(collation!()));
    rounds.zip(SHAPES.iter().cycle()).for_each(|(mut round, check)| check(&mut round));
}

#[test]
fn lone_surrogates_are_in_the_order_of_compare_utf16() {
    for mut round in rounds(40) {
        let texts = round.strings(3);
        let mut units = || -> Vec<u16> {
            let end =
                round.rng.choice([None, Some(0xD800), Some(0xD801), Some(0xDFFF), Some(0xFFFD)]);
            round.rng.choice(&texts).unwrap().encode_utf16().chain(end.unwrap()).collect()
        };
        let rows = Vec::from_iter((0..30).map(|_| (units(), units())));
        round.check(rows, |collator, rows| {
            let values = Vec::from_iter(rows.into_iter().map(|(a, b)| (Reverse(a), b)));
            assert_agree(collator, &values, |a, b| {
                let ((Reverse(a), after_a), (Reverse(b), after_b)) = (&values[a], &values[b]);
                let order =
                    collator.compare_utf16(b, a).then(collator.compare_utf16(after_a, after_b));
                assert!(!collator.tie_break() || order.is_eq() == (a == b && after_a == after_b));
                order
            });
        });
    }
}

#[test]
fn a_character_that_is_cut_short_sorts_apart_from_the_whole_one() {
    /// Texts that share `whole` up to some unit, where some of them break off.
    fn check<U: Collate + Copy + Shrink + Sync + From<u8>>(round: &mut Round, whole: &[U]) {
        let shared = round.rng.usize(..=whole.len());
        let mut text = || {
            let len = if round.rng.bool() { shared } else { whole.len() };
            let end = round.rng.choice([None, Some(b'a'), Some(b'z')]).unwrap();
            Vec::from_iter(whole[..len].iter().copied().chain(end.map(U::from)))
        };
        let texts = Vec::from_iter((0..12).map(|_| text()));
        round.check(texts, |collator, texts| {
            let keys = Vec::from_iter(texts.iter().map(|text| collator.sort_key_of(text)));
            assert_agree(collator, &texts, |a, b| keys[a].cmp(&keys[b]));
        });
    }
    for mut round in rounds(200) {
        let text = round.strings(1).remove(0) + round.rng.choice(["é", "中", "😀", "𝐚"]).unwrap();
        check(&mut round, text.as_bytes());
        check(&mut round, &Vec::from_iter(text.encode_utf16()));
    }
}

#[test]
fn the_key_of_a_lone_text_is_its_sort_key_in_any_form() {
    for mut round in rounds(40) {
        let text = round.strings(1).remove(0);
        round.check(text, |collator, text| {
            let keys = [
                collator.sort_key_of(&*text),
                collator.sort_key_of(&&text),
                collator.sort_key_of(text.as_bytes()),
                collator.sort_key_of(&text.encode_utf16().collect::<Vec<_>>()),
                collator.sort_key_of(&std::borrow::Cow::from(&text)),
                collator.sort_key_of(&std::sync::Arc::<str>::from(&*text)),
                collator.sort_key_of(std::ffi::OsStr::new(&text)),
            ];
            assert_eq!(keys, [(); 7].map(|()| collator.sort_key(&text)));
        });
    }
}

#[test]
fn paths_compare_as_their_keys_however_slashes_and_dots_fall() {
    let collator = collation!();
    for mut rng in random::seeds(20_000) {
        let pieces = [(); 3].map(|()| -> String {
            (0..rng.usize(..4)).filter_map(|_| rng.choice(['/', '/', '.', 'a', 'é'])).collect()
        });
        random::check("the root", pieces, |[shared, a, b]| {
            let [a, b] = [a, b].map(|end| PathBuf::from(shared.clone() + &end));
            let by_keys = collator.sort_key_of(&a).cmp(&collator.sort_key_of(&b));
            assert_eq!(collator.compare_values(&a, &b), by_keys, "{a:?}, {b:?}");
        });
    }
}

#[test]
fn paths_that_share_thousands_of_components_need_no_deep_stack() {
    let folder = "a/".repeat(random::length(20_000));
    let names = ["é", "d", "E/b", "e/a", "", "f"];
    let order =
        Caseless::COLLATOR.sort_indices(names.map(|name| PathBuf::from(format!("{folder}{name}"))));
    assert_eq!(
        order.iter().map(|&at| names[at]).collect::<Vec<_>>(),
        ["", "d", "e/a", "E/b", "é", "f"]
    );
}
