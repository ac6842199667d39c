use collation::{Collator, collation};

const CASE_VARIANT: Collator = collation!("&c < ch <<< Ch", lints = "deny");
const IN_THE_ROOT: Collator = collation!("&α < β <<< Β", lints = "deny");
const UNDONE: Collator = collation!("&a < ŋ <<< Ŋ &z < ŋ <<< Ŋ", lints = "deny");
const EXPANSION: Collator = collation!("&cs < þ <<< Þ", lints = "deny");
const TRAILING_CONTRACTION: Collator = collation!("&ch < cs <<< Cs <<< CS", lints = "deny");
const TWIN: Collator = collation!("&z < w <<< W", lints = "deny");
const FELL_BACK: Collator = collation!(locale = "sv-u-co-phonebk", lints = "deny");

const WARNED: Collator = collation!(locale = "da-u-co-pinyin", lints = "warn");
#[allow(deprecated)]
const SILENCED: Collator = collation!(locale = "da-u-co-pinyin", lints = "warn");
const NOT_ASKED: Collator = collation!(locale = "da-u-co-pinyin", "&c < ch <<< Ch");

fn main() {}
