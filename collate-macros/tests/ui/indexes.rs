use collation::{Index, index};

const EMPTY: Index = index!(labels = "");
const MARK: Index = index!(add_labels = "Sch \u{301}");
const OUTSIDE: Index = index!(repertoire = "[a-z]", labels = "A B Ω");
const ALL_AT_ONCE: Index = index!("&a <", labels = "[A-", add_locales = "ru gr");
const TOO_MANY: Index = index!(labels = "[:Han:]");

fn main() {}
