//! Fills a database in Swedish order, then opens it as a release that sorts in German would.

mod people;

use collation::{Collator, collation};

use people::People;

const SWEDISH: Collator = collation!(locale = "sv");
const GERMAN: Collator = collation!(locale = "de-u-co-phonebk");

const NAMES: [&str; 7] = ["Öberg", "Müller", "Zorn", "Munch", "Åberg", "Mueller", "Muller"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("people.db");

    let people = People::open(&path, SWEDISH)?;
    for name in NAMES {
        people.add(name)?;
    }
    drop(people);

    for (language, collator) in [("Swedish", SWEDISH), ("German", GERMAN)] {
        let people = People::open(&path, collator)?;
        println!("{language}: {} keys rebuilt", people.rebuilt);
        println!("  by collation: {}", people.by_collation()?.join(" "));
        println!("  by key:       {}", people.by_key()?.join(" "));
        println!("  from \"mue\":   {}", people.starting_with("mue")?.join(" "));
    }
    Ok(())
}
