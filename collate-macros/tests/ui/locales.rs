use collation::{Collations, Collator, collation, collations};

const COUNTRY: Collator = collation!(locale = "cz");
const NAME: Collator = collation!(locale = "Swedish");
const SCRIPT: Collator = collation!(locale = "zh-Hnat");
const REGION: Collator = collation!(locale = "en-EN");
const MALFORMED: Collator = collation!(locale = "de DE");
const EMPTY: Collator = collation!(locale = "");
const UNFINISHED: Collator = collation!(locale = "de-u-");
const NO_KEY: Collator = collation!(locale = "de-u-phonebk");
const TYPE: Collator = collation!(locale = "de-u-co-phonebok");
const PRIVATE: Collator = collation!(locale = "ja-u-co-private-kana");
const KEYWORDS: Collator = collation!(locale = "en-u-kz-kf-ks-level9-kn-kn");
const WITHDRAWN: Collator = collation!(locale = "ja-u-kh-vt-0020");
const REORDER: Collator = collation!(locale = "en-u-kr-latm-grek-grek");
const MODIFIER: Collator = collation!(locale = "sr_RS@latn");
const IMPORTS: Collator = collation!("[import de-u-co-pinyin]", "[import de-u-kn]");
static LIST: Collations = collations!("en", "jp", "sv", repertoire = "[a-z");
static QUOTED: Collations = collations!("all");

fn main() {}
