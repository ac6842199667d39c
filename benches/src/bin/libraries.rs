//! `map!` and the ready-made orders beside `unicase` and `natord`, in CPU time.

use std::collections::HashMap;
use std::fs;
use std::hint::black_box;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use collation::orders::{Caseless, Natural};
use collation::{Map, Order, map};
use cpu_time::ThreadTime;
use fastrand::Rng;
use unicase::UniCase;

macro_rules! keywords {
    ($($word:literal)*) => { map!(Caseless::COLLATOR; $($word => $word.len()),*) };
}

static SQL: Map<usize> = keywords! {
    "select" "from" "where" "group" "by" "order" "having" "limit" "offset" "insert"
    "into" "values" "update" "set" "delete" "join" "on" "as" "distinct" "between"
};
static RUSSIAN: Map<usize> = keywords! {
    "выбрать" "из" "где" "группировать" "по" "упорядочить" "имеющие" "первые" "поместить" "как"
    "различные" "соединение" "левое" "правое" "между" "подобно" "есть" "когда" "тогда" "иначе"
};

/// Times what libraries use beside its peers, and prints a Markdown table
#[derive(Parser)]
struct Options {
    /// A folder with the lists `en.txt`, `de.txt`, `ru.txt` and `en-u-kn.txt`, one string a line
    corpus: PathBuf,
    /// Report the best of this many interleaved rounds
    #[arg(long, short, default_value_t = 31, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
}

fn main() -> Result<()> {
    let Options { corpus, rounds } = Options::parse();
    let list = |tag: &str| -> Result<Vec<String>> {
        let path = corpus.join(format!("{tag}.txt"));
        let text = fs::read_to_string(&path);
        let text = text.with_context(|| format!("cannot read {}", path.display()))?;
        Ok(text.lines().map(String::from).collect())
    };
    println!(
        "| Work | Ours, ns an item | Peer | Its ns | Speed ÷ the peer's |\n|---|--:|---|--:|--:|"
    );
    look_up("20 keywords in ASCII", &SQL, &list("en")?, rounds)?;
    look_up("20 keywords in Russian", &RUSSIAN, &list("ru")?, rounds)?;
    for tag in ["en", "de", "ru"] {
        equality(tag, &list(tag)?, rounds);
    }
    natural_sort(&list("en-u-kn")?, rounds);
    Ok(())
}

/// Half of the texts are keywords, in small letters or capitals. The others are `words`.
fn look_up(name: &str, map: &Map<usize>, words: &[String], rounds: u32) -> Result<()> {
    let (mut rng, keys) = (Rng::with_seed(22), Vec::from_iter(map.keys()));
    let text = |word: &String| match (rng.u8(..4), keys[rng.usize(..keys.len())]) {
        (0, key) => key.to_owned(),
        (1, key) => key.to_uppercase(),
        _ => word.clone(),
    };
    let texts: Vec<String> = words.iter().map(text).collect();
    let peer: HashMap<_, _> = map.iter().map(|(key, &value)| (UniCase::new(key), value)).collect();
    let ours = || texts.iter().filter_map(|text| map.get(text)).sum::<usize>();
    let theirs = || texts.iter().filter_map(|text| peer.get(&UniCase::new(text))).sum::<usize>();
    ensure!(ours() == theirs(), "{name}: the maps disagree");
    race(
        &format!("`map!` of {name}"),
        "`HashMap` of `UniCase`",
        texts.len(),
        [&ours, &theirs],
        rounds,
    );
    Ok(())
}

fn equality(tag: &str, words: &[String], rounds: u32) {
    let pairs = Vec::from_iter(words.iter().map(|word| (word, word.to_uppercase())));
    let ours = || pairs.iter().filter(|(a, b)| Caseless::COLLATOR.compare(a, b).is_eq()).count();
    let theirs = || pairs.iter().filter(|(a, b)| unicase::eq(*a, b)).count();
    let name = format!("`Caseless`, a word against its capitals ({tag})");
    race(&name, "`unicase::eq`", pairs.len(), [&ours, &theirs], rounds);
}

fn natural_sort(paths: &[String], rounds: u32) {
    let sorted = |sort: fn(&mut [&str])| {
        let mut list = Vec::from_iter(paths.iter().map(String::as_str));
        sort(&mut list);
        black_box(list).len()
    };
    let ours = || sorted(|list| Natural::COLLATOR.sort(list));
    let theirs = || sorted(|list| list.sort_by(|a, b| natord::compare(a, b)));
    race("`Natural`, sorting file paths", "`natord`", paths.len(), [&ours, &theirs], rounds);
}

fn race(name: &str, peer: &str, items: usize, sides: [&dyn Fn() -> usize; 2], rounds: u32) {
    let mut best = [f64::INFINITY; 2];
    for _ in 0..rounds {
        for (side, best) in sides.iter().zip(&mut best) {
            let start = ThreadTime::now();
            black_box(side());
            *best = best.min(start.elapsed().as_secs_f64() * 1e9 / items as f64);
        }
    }
    let [ours, theirs] = best;
    println!("| {name} | {ours:.0} | {peer} | {theirs:.0} | {:.2} |", theirs / ours);
}
