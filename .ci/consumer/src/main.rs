//! A user's program, which `.ci/packages` builds outside the checkout. It reaches every crate and
//! every kind of data, so that a file missing from a package shows.

use collation::{Collations, Collator, Index, Tailoring, collation, collations, index};

const RULES: Collator = collation!(file = "rules.txt", "&c < ch <<< Ch");
const GREEK: Collator = collation!(locale = "el", repertoire = "[[:Greek:]a-z]");
static SHIPPED: Collations = collations!("sv", "zh");
const TABS: Index = index!(locale = "sv");

const _: () = assert!(RULES.is_sorted(&["cz", "ch", "Ch", "d", "nz", "ŋa"]));

fn main() {
    let mut words = ["d", "ŋa", "ch", "nz", "cz"];
    RULES.sort(&mut words);
    assert_eq!(words, ["cz", "ch", "d", "nz", "ŋa"]);
    assert!(GREEK.compare("ω", "a").is_lt());
    assert!(SHIPPED.get("zh_CN").unwrap().compare("北京", "上海").is_lt());
    assert_eq!(TABS.label(TABS.bucket("Åsa")), Some("Å"));
    assert!(Tailoring::from_locale("sv").unwrap().collator().compare("z", "å").is_lt());
    println!("{}", words.join(" "));
}
