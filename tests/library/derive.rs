use std::cmp::Reverse;
use std::marker::PhantomData;

use collation::orders::{Natural, Root};
use collation::{Collate, Collated, Order, Raw};

fn key(value: impl Collate) -> Vec<u8> {
    Root::COLLATOR.sort_key_of(&value)
}

#[test]
fn a_struct_has_the_key_of_the_tuple_of_its_fields() {
    #[derive(Collate)]
    struct Track {
        artist: &'static str,
        #[collate(reverse)]
        rating: f64,
        #[collate(skip)]
        _plays: std::cell::Cell<u64>,
        #[collate(raw, reverse)]
        digest: Option<[u8; 2]>,
        #[collate(text)]
        r#type: Vec<u16>,
    }
    #[derive(Collate)]
    struct Name(#[collate(skip)] (), String);
    #[derive(Collate)]
    struct Unit;

    let (digest, r#type) = (Some([1, 2]), vec![98]);
    let track = Track { artist: "a", rating: 0.5, _plays: 7.into(), digest, r#type };
    assert_eq!(key(track), key(("a", Reverse(0.5), Reverse(Some(Raw([1_u8, 2]))), "b")));
    assert_eq!((key(Name((), "a".into())), key(Unit)), (key(("a",)), vec![]));
}

#[test]
fn a_struct_may_have_more_fields_than_a_tuple() {
    #[derive(Collate)]
    struct Wide(u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8);
    let wide = Wide(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14);
    assert_eq!(key(wide), Vec::from_iter((1..=14).flat_map(key)));
}

#[test]
fn a_variant_has_the_key_of_its_position_and_its_fields() {
    #[derive(Collate)]
    #[repr(u8)]
    enum Cell {
        Text(String) = 9,
        Empty = 3,
        Sum { cents: i64, currency: char },
    }
    #[derive(Collate)]
    enum Only {
        One(u8),
    }
    #[derive(Collate)]
    enum Never {}

    assert_eq!(key(Cell::Text("a".into())), key((0, "a")));
    assert_eq!(key(Cell::Empty), key(1));
    assert_eq!(key(Cell::Sum { cents: -5, currency: '€' }), key((2, -5, "€")));
    assert_eq!((key(Only::One(7)), key(None::<Never>)), (key((0, 7)), vec![0]));
}

#[test]
fn only_the_parameters_that_are_ordered_need_an_order() {
    struct Unordered;
    #[derive(Collate)]
    struct Item<'a, 'b, T, I: Iterator, O, B, Tag, const N: usize = 1>
    where
        O: Order + ?Sized,
    {
        lent: (&'a T, [T; N]),
        others: &'b T,
        own: T,
        next: I::Item,
        name: Collated<&'a str, O>,
        #[collate(raw)]
        id: B,
        #[collate(skip)]
        _tag: PhantomData<Tag>,
    }
    let item: Item<i8, std::ops::Range<u8>, Natural, &str, Unordered> = Item {
        lent: (&1, [2]),
        others: &3,
        own: 4,
        next: 5,
        name: Collated::new("6"),
        id: "7",
        _tag: PhantomData,
    };
    let name = Collated::<_, Natural>::new("6");
    assert_eq!(key(item), key((1, [2], 3, 4, 5, name, Raw("7"))));
}

#[test]
fn a_type_may_hold_itself() {
    #[derive(Collate, Debug, PartialEq)]
    enum Tree<T> {
        Leaf(T),
        Node(Vec<Tree<T>>),
        Link(Box<Self>),
    }
    use Tree::*;
    let node = |name| Node(vec![Leaf("x"), Node(vec![Leaf(name)])]);
    let mut trees = Vec::from(["z", "é", "b", "E", "a", "e"].map(node));
    trees.insert(0, Link(Box::new(Leaf("a"))));
    Root::COLLATOR.sort_values(&mut trees);
    assert_eq!(trees[..6], ["a", "b", "e", "E", "é", "z"].map(node));
}

#[test]
fn the_crate_may_have_another_name() {
    use collation as renamed;
    #[derive(Collate)]
    #[collate(crate = renamed)]
    struct Plain(u8);
    #[derive(Collate)]
    #[collate(crate = "renamed")]
    struct Quoted(u8);
    assert_eq!(key(Plain(1)), key(Quoted(1)));
}
