use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use collation::orders::{ByValue, Caseless, Natural, Root};
use collation::{AsCollated, Collated, Collator, Order, collation, sort_by_columns};

struct Swedish;

impl Order for Swedish {
    const COLLATOR: Collator<'static> = collation!(locale = "sv");
}

#[test]
fn paths_and_tuples_are_keys() {
    let files: BTreeSet<Collated<PathBuf, Natural>> =
        ["a 10", "a 9/z", "a 9.txt"].map(|name| PathBuf::from(name).into()).into();
    assert!(files.iter().map(Collated::get).eq(["a 9/z", "a 9.txt", "a 10"].map(Path::new)));

    let rows = [("Maß", 1), ("MASS", 1), ("MASS", 2)].map(Collated::<_, Caseless>::new);
    assert_eq!(HashSet::from(rows).len(), 2);
    let [one, other] = [("z", 2), ("ä", 1)].map(Collated::<_, ByValue<Swedish>>::new);
    assert!(one < other);
}

#[test]
fn an_order_of_ones_own_takes_a_string_that_is_only_as_ref() {
    struct Name(&'static str);
    impl AsRef<str> for Name {
        fn as_ref(&self) -> &str {
            self.0
        }
    }
    fn different<S: AsRef<str>, O: Order>(texts: [S; 3]) -> usize {
        let texts = texts.map(Collated::<S, O>::new);
        assert!(texts.is_sorted());
        HashSet::from(texts).len()
    }
    assert_eq!(different::<_, Swedish>(["z", "ä", "a\u{308}"].map(Name)), 2);
}

#[test]
fn plain_strings_find_keys_under_the_ready_made_orders() {
    let names = ["Bo", "Straße"].map(Collated::<String, Caseless>::from);
    let (hashed, ordered) = (HashSet::from(names.clone()), BTreeSet::from(names.clone()));
    assert!(hashed.contains("STRASSE".collated()) && ordered.contains("bo".collated()));
    assert_eq!(ordered.range(Collated::range("c"..)).count(), 1);
    assert!(names[0].as_borrowed() == Collated::new("BO") && "bO" == names[0]);
}

#[test]
fn a_collated_column_keeps_its_own_order() {
    let mut rows = [("ä", "v10"), ("z", "v1"), ("ä", "v9")]
        .map(|(name, version)| (name, Collated::<_, Natural>::new(version)));
    Root::COLLATOR.sort_values(&mut rows);
    assert_eq!(rows.map(|row| *row.1.get()), ["v9", "v10", "v1"]);
}

#[test]
fn items_sort_by_the_columns_that_they_lend() {
    fn sort(collator: &Collator<'_>, items: &mut [(String, u8, char)]) {
        sort_by_columns!(collator, items, |item| (&item.0, item.1));
        assert_eq!(items[0].0, "z");
    }
    let mut order = vec![("ä".into(), 2, 'a'), ("z".into(), 9, 'b'), ("ä".into(), 2, 'c')];
    sort(&Swedish::COLLATOR, &mut order);
    assert!(order.iter().map(|item| item.2).eq("bac".chars()));
    sort_by_columns!(Root::COLLATOR, &mut order, |(name, ..)| name);
    assert!(order.iter().map(|item| item.2).eq("acb".chars()));
}
