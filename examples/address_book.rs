//! An address book in the user's own locale: tabs, a search box, a map of names, and "find next".
//!
//! `cargo run --example address_book` shows the book and types a few queries into it. Give queries
//! of your own as arguments, and try other locales:
//! `LC_ALL=sv_SE.UTF-8 cargo run --example address_book -- angs "lena anna"`.

use std::collections::BTreeMap;
use std::iter;
use std::ops::Range;

use collation::{CollatedBy, Collator, Filter, Index, Indexes, Strength, indexes};

static TABS: Indexes = indexes!(all);

const CONTACTS: [(&str, &str); 12] = [
    ("Öberg, Stina", "555 0101"),
    ("Åkesson, Nils", "555 0112"),
    ("Andersson, Anna-Lena", "555 0123"),
    ("Zetterberg, Linnéa", "555 0134"),
    ("Ångström, André", "555 0145"),
    ("de Vries, Renée", "555 0156"),
    ("Édouard, Léna", "555 0167"),
    ("Chalupa, Václav", "555 0178"),
    ("Strauß, Jörg", "555 0189"),
    ("Işık, Deniz", "555 0190"),
    ("Παππά, Ελένη", "555 0191"),
    ("24h Taxi", "555 0100"),
];

const NOTE: &str = "Lena has the key. If Léna is away, ask LENA's neighbour.";

/// Names and their numbers, in the order of a collator that is chosen at run time.
type Book<'c> = BTreeMap<CollatedBy<'c, String>, &'static str>;

/// The index of the user's locale. `C` and `POSIX` mean that the user has chosen none.
fn users_index() -> Index<'static> {
    let locale = sys_locale::get_locale().filter(|tag| tag != "C" && tag != "POSIX");
    locale.and_then(|tag| TABS.get(&tag)).or_else(|| TABS.get("und")).expect("`all` has the root")
}

fn main() {
    let tabs = users_index();
    let order = tabs.collator().with_strength(Strength::Secondary);
    let book =
        Book::from(CONTACTS.map(|(name, number)| (CollatedBy::new(name.into(), &order), number)));

    let mut queries: Vec<String> =
        std::env::args_os().skip(1).map(|query| query.to_string_lossy().into()).collect();
    if queries.is_empty() {
        queries = ["", "l", "lena a", "straus", "isik", "5550123"].map(String::from).into();
    }
    for query in queries {
        println!("Search: {query}▏");
        show(&book, tabs, &tabs.collator().filter(&query));
        println!();
    }

    let name = "ÖBERG, STINA";
    println!("{name}: {}\n", book[CollatedBy::new(name, &order).as_key()]);
    step_through(order.with_strength(Strength::Primary), "lena");
}

/// Prints the tabs that have a matching row.
fn show(book: &Book, tabs: Index, filter: &Filter) {
    let mut buckets = vec![Vec::new(); tabs.len()];
    for (name, number) in book {
        let row = format!("{name}: {number}");
        if filter.matches(&row) {
            buckets[tabs.bucket(name.as_str())].push(in_brackets(&row, filter.highlights(&row)));
        }
    }
    if buckets.iter().all(Vec::is_empty) {
        println!("  No contact matches.");
    }
    for (label, rows) in tabs.labels().zip(buckets).filter(|(_, rows)| !rows.is_empty()) {
        println!("  {}  {}", label.unwrap_or("…"), rows.join("; "));
    }
}

/// Presses "find next" until the note ends, and then "find previous" once.
fn step_through(order: Collator, pattern: &str) {
    let searcher = order.searcher(pattern);
    let mut cursor = 0;
    for found in iter::successors(searcher.find(NOTE), |last| searcher.find_at(NOTE, last.end)) {
        cursor = found.start;
        println!("Next:      {}", in_brackets(NOTE, [found]));
    }
    let previous = cursor.checked_sub(1).and_then(|before| searcher.rfind_at(NOTE, before));
    println!("Previous:  {}", in_brackets(NOTE, previous));
}

fn in_brackets(text: &str, parts: impl IntoIterator<Item = Range<usize>>) -> String {
    let (mut marked, mut end) = (String::new(), 0);
    for part in parts {
        marked.extend([&text[end..part.start], "[", &text[part.clone()], "]"]);
        end = part.end;
    }
    marked + &text[end..]
}

/// Only there does the locale come from variables, which a test can set for a child process.
#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::env;
    use std::process::Command;

    const EXPECTED: &str = "EXPECTED_ORDER";

    #[test]
    fn the_order_is_the_system_s_and_the_root_s_under_c() {
        if let Ok(expected) = env::var(EXPECTED) {
            let mut names = ["Zappa", "Åsa", "abba", "Beck"];
            super::users_index().collator().sort(&mut names);
            return assert_eq!(names.join(" "), expected);
        }
        let (root, swedish) = ("abba Åsa Beck Zappa", "abba Beck Zappa Åsa");
        let cases = [("sv_SE.UTF-8", swedish), ("C.UTF-8", root), ("POSIX", root), ("?", root)];
        for (locale, order) in cases {
            let mut child = Command::new(env::current_exe().unwrap());
            let child = child.env_clear().envs([("LANG", locale), (EXPECTED, order)]);
            let output = child.output().unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
        }
    }
}
