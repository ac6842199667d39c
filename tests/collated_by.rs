//! Keys of maps and sets under a collator that is chosen at run time.

use std::collections::{BTreeSet, HashMap};
use std::ops::Bound;
use std::sync::Arc;

use collation::{CollatedBy, CollatedByKey, Collator, Tailoring, collations};

#[test]
fn a_struct_can_own_both_the_map_and_its_collator() {
    struct Stock {
        order: Arc<Collator<'static>>,
        counts: HashMap<CollatedBy<'static, String, Arc<Collator<'static>>>, u32>,
    }
    let order = Arc::new(collations!("sv").get("sv-u-ks-level1").unwrap());
    let mut stock = Stock { order, counts: HashMap::new() };
    for name in ["Äpple", "ÄPPLE", "apple"] {
        *stock.counts.entry(CollatedBy::new(name.into(), stock.order.clone())).or_default() += 1;
    }
    let wanted = String::from("äpple");
    assert_eq!(stock.counts.remove(CollatedBy::new(&wanted, &*stock.order).as_key()), Some(2));
    assert_eq!(format!("{:?}", stock.counts), r#"{"apple": 1}"#);
}

#[test]
fn a_set_is_in_the_order_of_a_tailoring() {
    let tailoring = Tailoring::from_locale("cs").unwrap();
    let order = tailoring.collator();
    let key = |text| CollatedBy::new(text, &order);
    let words: BTreeSet<CollatedBy<&str>> = ["chata", "ibis", "cena", "hrad"].map(key).into();
    let start = key("h");
    let later =
        words.range::<dyn CollatedByKey, _>((Bound::Included(start.as_key()), Bound::Unbounded));
    assert!(later.map(CollatedBy::as_str).eq(["hrad", "chata", "ibis"]));
}
