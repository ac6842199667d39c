use collation::{Collator, collation};

const NO_RESET: Collator = collation!("< x");
const NO_RELATION: Collator = collation!("&x");
const NO_TEXT: Collator = collation!("&x < y <");
const OPEN_QUOTE: Collator = collation!("&x < 'yz");
const SYNTAX_CHARACTER: Collator = collation!("&x < y+z");
const CURLY_QUOTES: Collator = collation!("&x < ‘-’");
const NO_OPERATOR: Collator = collation!("&x <<<<< y");
const BEFORE_MISMATCH: Collator = collation!("&[before 1]x << y");
const BEFORE_THEN_STRONGER: Collator = collation!("&[before 2]x << y < z");
const BEFORE_LEVEL: Collator = collation!("&[before 5]x < y");
const POSITION: Collator = collation!("&[first varaible] < x");
const SETTING: Collator = collation!("[caseFrist upper]");
const VALUE: Collator = collation!("[alternate shifty]");
const WITHDRAWN: Collator = collation!("[hiraganaQ on]");
const OPEN_BRACKET: Collator = collation!("[strength 2");
const SCRIPT: Collator = collation!("[reorder Grke]");
const SCRIPT_TWICE: Collator = collation!("[reorder Grek Grek]");
const ONE_GROUP: Collator = collation!("[reorder Kana Hira]");
const BACKWARD_RANGE: Collator = collation!("&x <* f-b");
const STARRED_COMPOSITE: Collator = collation!("&x <* yä");
const ESCAPE: Collator = collation!(r"&x < \u12");
const SURROGATE: Collator = collation!(r"&x < \uD800");
const NONCHARACTER: Collator = collation!(r"&x < \uFFFF");
const TRAILING: Collator = collation!("&[last trailing] < x");
const BEFORE_A_MARK: Collator = collation!(r"&[before 1]\u0308 < x");
const NO_EXTENSION: Collator = collation!("&x < y /");
const NO_CONTEXT: Collator = collation!("&x < |y");
const WIDE: Collator = collation!("&漢字 < é < 仮-名");
const PROPERTY: Collator = collation!("[optimize [:Greke:]]");
const INVISIBLE: Collator = collation!("&x < y\u{200B}-");

#[rustfmt::skip]
const SEVERAL: Collator = collation!(
    "&a < b",
    "&c < d
     &e < f-g
     &h <",
    "[strength 0]",
);

// What uses a wrong collator adds no error of its own.
const _: () = assert!(SEVERAL.is_sorted(&["d", "c"]));

fn main() {
    let _: u8 = collation!("&").compare("a", "b") as u8;
}
