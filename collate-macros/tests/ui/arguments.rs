use collation::{Collations, Collator, collation, collations};

const RULES: &str = "&a < b";

const MISSPELT: Collator = collation!(locael = "sv");
const UNKNOWN: Collator = collation!(order = "sv");
const SETTING: Collator = collation!(strength = "primary");
const TWICE: Collator = collation!(locale = "sv", locale = "de");
const COLON: Collator = collation!(locale: "sv");
const NO_VALUE: Collator = collation!(locale =);
const BAD_VALUE: Collator = collation!(lints = "dney", cjk = "long");
const NO_COMMA: Collator = collation!("&a < b" "&c < d");
const TWO_COMMAS: Collator = collation!("&a < b",, "&c < d");
const NO_LITERAL: Collator = collation!(RULES, b"&a < b", include_str!("rules.txt"));
const NO_FILE: Collator = collation!(file = "no/such.txt");
const FOLDER: Collator = collation!(file = ".");
static EMPTY: Collations = collations!();

fn main() {}
