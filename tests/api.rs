//! Every public item, used as an outside program would. What is here must keep compiling.
//!
//! `.ci/run docs` fails if the documentation has an item whose name is not in this file.

use std::cmp::{Ordering, Reverse};
use std::collections::{BTreeSet, HashSet};
use std::fmt::{Debug, Display};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::iter::FusedIterator;
use std::ops::Range;

use collation::orders::{ByValue, Natural, Root};
use collation::{
    Alternate, CLDR_VERSION, Case, CaseFirst, Collate, Collated, CollatedBy, CollatedByKey,
    CollatedKey, Collations, CollationsIter, Collator, Element, Elements, Entries, Error, Filter,
    Folding, Graphemes, Index, Indexes, Level, Map, MatchBoundary, MatchStyle, Matches,
    MaxVariable, Order, Raw, Searcher, SortKeys, Strength, Tailoring, Truncated, UCA_VERSION,
    collation, collations, folding, index, indexes, map, sort_by_columns,
};

const ROOT: Collator<'static> = collation!();

#[test]
fn types_have_their_traits() {
    fn shared<T: Debug + Send + Sync>() {}
    fn owned<T: Clone + Debug + Send + Sync>() {}
    fn copied<T: Copy + Debug + Send + Sync>() {}
    fn value<T: Copy + Debug + Eq + Hash + Send + Sync>() {}
    fn option<T: Copy + Debug + Default + Eq + Hash>() {}
    fn ranked<T: Ord>() {}
    fn error<T: Clone + Eq + std::error::Error + Send + Sync + 'static>() {}
    fn fused<T: FusedIterator>() {}
    fn text<T: AsRef<str> + Copy + Default + Display + From<&'static str> + Hash + Ord>() {}

    let _ = [copied::<Collator>, copied::<Collations>, copied::<Index>, copied::<Searcher>];
    let _ = [owned::<Filter>, copied::<CollatedBy<&str>>, copied::<Map<u8>>, copied::<Indexes>];
    let _ = [owned::<SortKeys>, owned::<Entries<u8>>, owned::<CollationsIter>, value::<Raw<&[u8]>>];
    let _ = [owned::<Tailoring>, owned::<Folding>, owned::<Matches>, owned::<Graphemes>];
    let _ = [shared::<Elements>, value::<Element>, value::<Case>, value::<Level>];
    let _ = [option::<Strength>, option::<Alternate>, option::<MaxVariable>, option::<CaseFirst>];
    let _ = [option::<MatchStyle>, option::<MatchBoundary>];
    let _ = [ranked::<Strength>, ranked::<MaxVariable>, ranked::<Level>];
    let _ = [error::<Error>, error::<Truncated>, text::<Collated<&str, Caseless>>];
    let _ = [fused::<Elements>, fused::<Graphemes>, fused::<Matches>];
    let _ = [fused::<Entries<u8>>, fused::<CollationsIter>];
    assert_eq!((CLDR_VERSION, UCA_VERSION), ("48", "17.0.0"));
}

#[test]
fn macros_take_their_arguments() {
    const MINE: Collator = collation!(
        "&z < ʒ <<< Ʒ",
        locale = "sv",
        file = "collate-macros/tests/rules/plain.txt",
        repertoire = r"[\u0000-\u017F]",
        han = "implicit",
        cjk = "short",
        lints = "allow",
    );
    static SHIPPED: Collations = collations!("en", "sv", han = "radical-stroke");
    const TABS: Index =
        index!(locale = "de", labels = "A S", add_labels = "Sch", add_locales = "el");
    const TERMS: Folding = folding!(locale = "und-u-ks-level1");

    assert!(MINE.is_sorted(&["z", "ʒ", "å"]));
    assert!(SHIPPED.get("sv-FI").is_some_and(|swedish| swedish.compare("z", "å").is_lt()));
    assert!(SHIPPED.iter().map(|(tag, _)| tag).eq(["en", "sv"]));
    assert_eq!(TABS.label(TABS.bucket("Schiller")), Some("Sch"));
    assert_eq!(TABS.labels().len(), TABS.len());
    assert_eq!(TABS.collator().fingerprint(), ROOT.fingerprint());

    let mut folded = TERMS.fold("É");
    TERMS.collator().folding().append_fold("Ø", &mut folded);
    assert_eq!(folded, "eo");
}

#[test]
fn a_locale_is_chosen_at_run_time() {
    static TABS: Indexes = indexes!("en", "sv");
    let shipped: Collations = TABS.collations();
    assert_eq!(shipped.get_with_tag("sv_FI.UTF-8").map(|(tag, _)| tag), Some("sv"));
    assert_eq!(shipped.negotiate_with_tag("fr, en;q=0.5").map(|(tag, _)| tag), Some("en"));
    assert!(shipped.negotiate("fr, sv;q=0.5").is_some_and(|sv| sv.compare("z", "å").is_lt()));
    assert_eq!((&shipped).into_iter().len(), 2);

    for swedish in [TABS.get("sv"), TABS.negotiate("fr, sv;q=0.5")].map(Option::unwrap) {
        assert_eq!(swedish.label(swedish.bucket("Åsa")), Some("Å"));
    }
}

#[test]
fn tables_are_const() {
    const PAIRS: [(&str, u8); 2] = ROOT.sorted_pairs([("B", 2), ("a", 1)]);
    const _: () = ROOT.assert_sorted(&["a", "B"]);
    const _: () = ROOT.assert_sorted_pairs(&PAIRS);
    const SIZES: Map<u8> = map!(collation::orders::Caseless::COLLATOR; "S" => 1, "L" => 3);
    const FOUND: [Option<&u8>; 2] = [ROOT.lookup(&PAIRS, "B"), SIZES.get("l")];
    assert_eq!(FOUND, [Some(&2), Some(&3)]);

    assert_eq!((SIZES.get_key("s"), SIZES.get_entry("s")), (Some("S"), Some(("S", &1))));
    assert_eq!((SIZES["s"], SIZES.len(), SIZES.contains_key("m")), (1, 2, false));
    assert!(SIZES.keys().zip(SIZES.values()).eq(SIZES.entries()) && SIZES.iter().eq(&SIZES));
    assert!(Map::<u8>::new().is_empty());
}

#[test]
fn comparing_is_const() {
    const ORDERS: [Ordering; 4] = [
        ROOT.compare("a", "B"),
        ROOT.compare_utf8(b"a", b"\xFF"),
        ROOT.compare_utf16(&[0x61], &[0xD800]),
        ROOT.compare_fields(&["a", "z"], &["ab"]),
    ];
    const SORTED: [&str; 2] = ROOT.sorted(["B", "a"]);
    const FACTS: (bool, Result<usize, usize>, Option<Level>, u64) = (
        ROOT.is_sorted(&SORTED),
        ROOT.binary_search(&SORTED, "b"),
        ROOT.difference("a", "A"),
        ROOT.fingerprint(),
    );
    assert_eq!(ORDERS, [Ordering::Less; 4]);
    assert_eq!(FACTS, (true, Err(1), Some(Level::Tertiary), ROOT.fingerprint()));
}

#[test]
fn settings_read_back() {
    use Level::*;
    const ALL: Collator = (ROOT.with_strength(Strength::Identical))
        .with_alternate(Alternate::Shifted)
        .with_max_variable(MaxVariable::Currency)
        .with_case_first(CaseFirst::Upper)
        .with_case_level(true)
        .with_backwards(true)
        .with_numeric(true)
        .with_tie_break(true);
    const _: () = assert!(ALL.case_level() && ALL.backwards() && ALL.numeric() && ALL.tie_break());
    assert_eq!((ALL.strength(), ALL.alternate()), (Strength::Identical, Alternate::Shifted));
    assert_eq!((ALL.max_variable(), ALL.case_first()), (MaxVariable::Currency, CaseFirst::Upper));

    let others = ["b", "è", "É", "ｅ\u{301}", "é-", "é\0", "e\u{301}"];
    let levels = [Primary, Secondary, Case, Tertiary, Quaternary, Identical, TieBreak];
    assert_eq!(others.map(|other| ALL.difference("é", other)), levels.map(Some));

    let defaults = (ROOT.strength(), ROOT.alternate(), ROOT.max_variable(), ROOT.case_first());
    assert_eq!(defaults, Default::default());
    assert!(
        [Strength::Primary, Strength::Secondary, Strength::Tertiary, Strength::Quaternary]
            .is_sorted()
    );
    assert!([MaxVariable::Space, MaxVariable::Punctuation, MaxVariable::Symbol].is_sorted());
    let _ = [Alternate::NonIgnorable, Alternate::Blanked, Alternate::ShiftTrimmed];
    let _ = [CaseFirst::Off, CaseFirst::Lower];
}

#[test]
fn lists_sort() {
    let (mut names, mut pairs) = (["b".to_owned(), "A".to_owned()], [("b", 1), ("A", 2)]);
    ROOT.sort(&mut names);
    ROOT.sort_by_key(&mut pairs, |pair| pair.0);
    assert_eq!((&*names[0], pairs[0].1), ("A", 2));
}

#[derive(Clone, Copy, Debug, PartialEq, Collate)]
struct Track {
    artist: &'static str,
    #[collate(reverse)]
    year: u16,
    #[collate(raw)]
    digest: [u8; 2],
    #[collate(skip)]
    plays: u8,
}

/// The order of a `Track`, written out.
struct ByHand(Track);

impl Collate for ByHand {
    fn columns(&self) -> impl Collate {
        (self.0.artist, Reverse(self.0.year), Raw(self.0.digest))
    }
}

const TRACKS: [Track; 3] = [
    Track { artist: "Zappa", year: 1969, digest: [0, 1], plays: 0 },
    Track { artist: "Édith", year: 1947, digest: [0, 2], plays: 0 },
    Track { artist: "Édith", year: 1960, digest: [0, 3], plays: 0 },
];

#[test]
fn values_sort() {
    let mut sorted = [TRACKS; 3];
    ROOT.sort_values(&mut sorted[0]);
    ROOT.sort_by_cached_key(&mut sorted[1], |&track| ByHand(track));
    sort_by_columns!(ROOT, &mut sorted[2], |track| (&track.artist, Reverse(track.year)));
    assert_eq!(sorted, [[TRACKS[2], TRACKS[1], TRACKS[0]]; 3]);
    assert!(
        ROOT.is_sorted_values(&sorted[0]) && ROOT.compare_values(&TRACKS[1], &TRACKS[0]).is_lt()
    );
    assert_eq!(ROOT.binary_search_values(&sorted[0], &TRACKS[0]), Ok(2));

    assert_eq!([ROOT.sort_indices(TRACKS), ROOT.par_sort_indices(TRACKS)], [[2, 1, 0]; 2]);
    assert_eq!(ROOT.ranks(TRACKS.map(|track| track.artist)), [1, 0, 0]);

    let [played, unplayed] = [Track { plays: 9, ..TRACKS[0] }, TRACKS[0]].map(|track| {
        let mut hasher = DefaultHasher::new();
        ROOT.hash_value(&track, &mut hasher);
        hasher.finish()
    });
    assert_eq!(played, unplayed);
}

#[test]
fn values_have_keys() {
    let mut keys: SortKeys = ROOT.sort_keys(TRACKS);
    let mut appended = Vec::new();
    TRACKS.iter().for_each(|track| ROOT.append_sort_key_of(track, &mut appended));
    assert_eq!((keys.bytes(), keys.offsets().len()), (&appended[..], keys.len() + 1));
    assert_eq!(keys.get(1), Some(&ROOT.sort_key_of(&TRACKS[1])[..]));

    keys.clear();
    ROOT.append_sort_keys(["a"], &mut keys);
    assert!(keys.iter().eq([ROOT.sort_key("a")]));
    let (bytes, offsets) = keys.into_parts();
    assert!(SortKeys::reusing(bytes, offsets).is_empty());
}

#[test]
fn keys_come_in_every_form() {
    let (mut buffer, mut appended) = ([0; 16], Vec::new());
    let key: Vec<u8> = ROOT.sort_key("Ab");
    ROOT.append_sort_key("Ab", &mut appended);
    assert_eq!(ROOT.write_sort_key("Ab", &mut buffer), Ok(key.len()));
    assert_eq!((&buffer[..key.len()], &appended), (&key[..], &key));

    let short: Truncated = ROOT.write_sort_key_of_fields(&["a", "b"], &mut []).unwrap_err();
    assert_eq!(short.needed(), ROOT.sort_key_of_fields(&["a", "b"]).len());
    let bounds: Range<Vec<u8>> = ROOT.prefix_bounds("a");
    assert!(bounds.contains(&key));
    let ranges: Vec<Range<Vec<u8>>> = ROOT.prefix_ranges("a");
    assert!(ranges.iter().any(|keys| keys.contains(&key)));
}

struct Caseless;

impl Order for Caseless {
    const COLLATOR: Collator<'static> = ROOT.with_strength(Strength::Secondary);
}

#[test]
fn collated_strings_are_keys() {
    const NAME: Collated<&str, Caseless> = Collated::new("Ada");
    assert_eq!((*NAME.get(), NAME.as_str(), NAME.into_inner()), ("Ada", "Ada", "Ada"));

    let key: &dyn CollatedKey<Caseless> = Collated::key(&"ADA");
    let owned = Collated::<String, Caseless>::from("Ada".to_owned());
    assert!(BTreeSet::from([NAME]).contains(key) && HashSet::from([owned]).contains(key));
}

#[test]
fn any_value_and_any_collator_make_a_key() {
    let owned = Collated::<String, Root>::from("a");
    assert_eq!(owned.as_borrowed(), Collated::new("a"));
    assert!(Collated::<_, Natural>::new(("v9", 2)) < Collated::new(("v10", 1)));
    assert!(Collated::<_, ByValue<Caseless>>::new(("a", 1)) == Collated::new(("A", 1)));

    let order = Caseless::COLLATOR;
    let (name, wanted) =
        (CollatedBy::new(String::from("Ada"), &order), CollatedBy::new("ADA", &order));
    let key: &dyn CollatedByKey = wanted.as_key();
    assert!(BTreeSet::from([name.clone()]).contains(key));
    assert_eq!((wanted.as_str(), &*name.into_inner()), ("ADA", "Ada"));
}

#[test]
fn text_can_be_inspected() {
    let [first, second] = ["a\u{301}", "á"].map(|text| {
        let mut hasher = DefaultHasher::new();
        ROOT.hash(text, &mut hasher);
        hasher.finish()
    });
    assert_eq!(first, second);

    let czech = collation!(locale = "cs");
    let elements: Vec<Element> = czech.elements("chChCH").collect();
    assert!(elements.iter().map(|e| e.case()).eq([Case::Lower, Case::Mixed, Case::Upper]));
    let weights = |e: Element| (e.primary(), e.secondary(), e.tertiary(), e.quaternary());
    assert!(weights(elements[0]) < weights(elements[1]));
    assert!(czech.graphemes("chá").eq(["ch", "á"]));
}

#[test]
fn text_can_be_searched() {
    assert_eq!((ROOT.find("a-a", "a"), ROOT.rfind("a-a", "a")), (Some(0..1), Some(2..3)));
    assert!(ROOT.contains("ab", "b") && ROOT.starts_with("ab", "a") && ROOT.ends_with("ab", "b"));

    for style in [MatchStyle::Minimal, MatchStyle::Medial, MatchStyle::Maximal] {
        for boundary in
            [MatchBoundary::None, MatchBoundary::WholeCharacter, MatchBoundary::WholeWord]
        {
            let searcher = ROOT.searcher("a").with_style(style).with_boundary(boundary);
            let searcher = searcher.with_asymmetric(true);
            assert_eq!((searcher.find("A a"), searcher.rfind("A a")), (Some(0..1), Some(2..3)));
            assert!(searcher.find_iter("A a").eq([0..1, 2..3]));
            assert!(searcher.contains("A") && searcher.starts_with("A") && searcher.ends_with("A"));
        }
    }
}

#[test]
fn text_is_found_as_it_is_typed() {
    let half_typed = collation!(locale = "cs").searcher("c").with_partial(true);
    assert_eq!(
        (half_typed.find_at("c ch", 1), half_typed.rfind_at("c ch", 1)),
        (Some(2..4), Some(0..1))
    );

    let filter: Filter = ROOT.filter("lov beat");
    assert!(filter.matches("Beatles: Love"));
    assert_eq!(filter.highlights("Beatles: Love"), [0..4, 9..12]);
}

#[test]
fn rules_can_arrive_late() -> Result<(), Error> {
    assert!(Tailoring::from_rules("&b < a")?.collator().compare("b", "a").is_lt());
    assert!(Tailoring::from_locale("sv")?.collator().compare("z", "å").is_lt());
    let labelled = Tailoring::from_rules("&b < a <<< A")?.with_labels("A B")?;
    assert_eq!(labelled.index().label(1), Some("B"));

    let error = Tailoring::from_rules("&a < +").unwrap_err();
    assert_eq!((error.offset(), error.range(), error.each().len()), (5, 5..6, 1));
    assert!(error.message().contains('+') && error.help().is_some());
    Ok(())
}

#[test]
fn a_collated_string_feels_like_a_string() {
    use collation::AsCollated;
    type Name = Collated<String, Caseless>;

    let name = Name::from("Åsa");
    assert_eq!("åsa".parse(), Ok(name.clone()));
    assert!(name == "ÅSA" && name == *"åsa" && "åsa" == name && name != "Asa" && name < "bo");
    assert_eq!((name.len(), name.strip_prefix('Å')), (4, Some("sa")));

    let names = ["bo", "Åsa", "Cia"].map(Name::from);
    let (ordered, hashed) = (BTreeSet::from(names.clone()), HashSet::from(names));
    let (string, boxed) = (String::from("BO"), Box::<str>::from("cia"));
    for key in ["åsa".collated(), string.collated(), boxed.collated()] {
        assert!(ordered.contains(key) && hashed.contains(key));
    }
    assert!(!ordered.contains("asa".collated()) && !hashed.contains("asa".collated()));
    assert!(ordered.range(Collated::range("B"..=string.as_str())).eq(&["bo"]));
    assert!(ordered.range(Collated::range(.."CIA")).eq(&["Åsa", "bo"]));

    // These infer a type from the parameter's.
    assert!(ordered.contains(Collated::key(&string.as_ref())) && collation!().is_sorted(&[]));
}

#[test]
fn permute_refuses_what_is_no_order_before_it_moves_anything() {
    for (order, cause) in
        [(&[1, 0][..], "2 positions"), (&[1, 0, 3], "position 3"), (&[1, 0, 1], "twice")]
    {
        let mut items = ['a', 'b', 'c'];
        let permute = std::panic::AssertUnwindSafe(|| collation::permute(&mut items, order));
        let message = std::panic::catch_unwind(permute).unwrap_err().downcast::<String>().unwrap();
        assert!(message.contains(cause) && items == ['a', 'b', 'c'], "{message}");
    }
}

#[test]
fn a_device_picks_a_language_in_const_and_reads_any_encoding() {
    use collation::{EncodedText, Indexes, indexes};
    const LANGUAGES: Indexes = indexes!("en", "sv", repertoire = "locales [€]");
    const TABS: Index = LANGUAGES.get_listed("sv").unwrap();
    const SWEDISH: Collator = LANGUAGES.collations().get_index(1).unwrap();
    const NAME: EncodedText = EncodedText::latin1(b"\xC5s");
    const TAB: Option<&str> = TABS.label(TABS.bucket_encoded(NAME));
    assert_eq!((TAB, format!("{NAME} {NAME:?}")), (Some("Å"), "Ås \"Ås\"".into()));

    let spellings: [EncodedText; 6] = [
        "Ås".into(),
        EncodedText::utf8(b"\xC3\x85s"),
        EncodedText::utf16(&[0xC5, 0x73]),
        EncodedText::utf16le(b"\xC5\0s\0"),
        EncodedText::utf16be(b"\0\xC5\0s"),
        EncodedText::utf16_with_bom(b"\xFF\xFE\xC5\0s\0"),
    ];
    for text in spellings {
        assert!(SWEDISH.compare_encoded(text, NAME).is_eq() && text.chars().eq("Ås".chars()));
        assert_eq!(
            SWEDISH.write_sort_key_encoded(text, &mut [0; 16]),
            Ok(SWEDISH.sort_key("Ås").len())
        );

        let searcher = SWEDISH.searcher_encoded(text);
        assert_eq!(
            [searcher.find_encoded(NAME), searcher.rfind_encoded(NAME)],
            [Some(0..2), Some(0..2)]
        );
        assert!(searcher.contains_encoded(NAME) && searcher.find_iter_encoded(NAME).count() == 1);
        assert!(searcher.starts_with_encoded(NAME) && searcher.ends_with_encoded(NAME));

        let filter = SWEDISH.filter_encoded(text);
        assert!(
            filter.matches_encoded(NAME)
                && filter.highlights_encoded(NAME).first() == Some(&(0..2))
        );
    }
}
