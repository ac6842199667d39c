//! The outside suites: Unicode's own test files, and vectors computed by ICU.

mod all_locales;
mod alphabets;
mod caseless;
mod differences;
mod errors;
mod for_icu;
mod index;
mod inference;
mod ldml;
mod lints;
mod pair;
mod real_rules;
mod repertoire;
mod roots;
mod script;
mod search;
mod tally;
mod typing;
mod uca;
mod vectors;

use std::fs;
use std::num::NonZero;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use collation::Alternate;

use self::tally::Tally;

#[derive(clap::Args)]
pub struct Options {
    /// The folder that holds `conformance/collationtest.txt`, `vectors/`, `sldr/` and `corpus/`
    #[arg(required_unless_present_any = ["cldr", "vectors"])]
    shared: Option<PathBuf>,
    /// Run only this folder of vectors, such as one made from another seed
    #[arg(long, value_name = "FOLDER")]
    vectors: Option<PathBuf>,
    /// CLDR's `common` folder: run its test files, read its XML, and check the roots against the naive collator
    #[arg(long, value_name = "FOLDER")]
    cldr: Option<PathBuf>,
    /// Run only the suites whose names hold this text
    #[arg(long, value_name = "TEXT")]
    only: Option<String>,
    /// Type only one in so many of the corpus's prefixes, which take longest
    #[arg(long, value_name = "N", default_value = "1")]
    stride: NonZero<usize>,
    /// Print every failing case, not the first few of each suite
    #[arg(long, short)]
    verbose: bool,
}

/// Unicode's files of strings in the root order, as CLDR names them.
const UCA_FILES: [&str; 2] =
    ["CollationTest_CLDR_NON_IGNORABLE_SHORT.txt", "CollationTest_CLDR_SHIFTED_SHORT.txt"];

/// What `vectors/` must hold, so that a lost file cannot pass for a passed one.
const VECTOR_FILES: [&str; 8] = [
    "errors.jsonl",
    "fallback.txt",
    "index.jsonl",
    "locales.txt",
    "reported.txt",
    "rules.txt",
    "search.jsonl",
    "settings.txt",
];

pub fn run(options: &Options) -> Result<()> {
    let shared = options.shared.as_deref().filter(|_| options.vectors.is_none());
    let mut files = Vec::from_iter(
        options.cldr.iter().flat_map(|common| UCA_FILES.map(|name| common.join("uca").join(name))),
    );
    files.extend(shared.into_iter().flat_map(suites_of_icu));
    files.extend(options.vectors.as_deref().map(suites_in).transpose()?.into_iter().flatten());
    let (mut suites, mut failures) = (0, 0);
    let mut suite = |name: &str, run: &dyn Fn() -> Result<Tally>| -> Result<()> {
        if options.only.as_ref().is_none_or(|only| name.contains(only)) {
            suites += 1;
            failures += run()?.report(name, options.verbose);
        }
        Ok(())
    };
    for path in files {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        suite(&name, &|| {
            let text = read(&path)?;
            let mut tally = run_suite(&name, &text).with_context(|| path.display().to_string())?;
            if name == "rules.txt" && options.vectors.is_none() {
                differences::check_all_are_in(&text, &mut tally);
            }
            Ok(tally)
        })?;
    }
    if let Some(shared) = shared {
        suite("collations!(all)", &|| all_locales::run(&shared.join("vectors")))?;
        let corpus = shared.join("corpus");
        suite("corpus, as one types", &|| typing::run(&corpus, options.stride))?;
        suite("corpus, caseless", &|| caseless::run(&corpus))?;
        suite("corpus, under a repertoire", &|| repertoire::run(&corpus))?;
        suite("corpus, rules from a sample", &|| inference::run(&corpus))?;
        suite("rules.txt, for ICU", &|| {
            for_icu::vectors(&read(&shared.join("vectors/rules.txt"))?)
        })?;
        let sldr = shared.join("sldr");
        suite("sldr/rules.jsonl", &|| real_rules::run(&read(&sldr.join("rules.jsonl"))?))?;
        suite("sldr/rules.jsonl, lints", &|| {
            lints::run(&read(&sldr.join("rules.jsonl"))?, options.verbose)
        })?;
        suite("sldr/rules.jsonl, for ICU", &|| {
            for_icu::real_rules(&read(&sldr.join("rules.jsonl"))?)
        })?;
        suite("sldr/alphabets.jsonl", &|| alphabets::run(&read(&sldr.join("alphabets.jsonl"))?))?;
        suite("sldr/xml", &|| ldml::run(&sldr.join("xml")))?;
    } else {
        println!(
            "ICU's vectors, SIL's rules and the word lists were not checked: that needs their folder."
        );
    }
    match &options.cldr {
        Some(common) => {
            suite("CLDR's collation/*.xml", &|| ldml::run(&common.join("collation")))?;
            for root in &roots::ROOTS {
                suite(root.name, &|| root.run(common))?;
            }
        }
        None => println!(
            "Unicode's test files, the roots and CLDR's XML were not checked: that needs --cldr."
        ),
    }
    ensure!(suites > 0, "no suite has such a name");
    ensure!(failures == 0, "{failures} cases failed");
    Ok(())
}

fn run_suite(name: &str, text: &str) -> Result<Tally> {
    match name {
        _ if name == UCA_FILES[0] => uca::run(text, Alternate::NonIgnorable),
        _ if name == UCA_FILES[1] => uca::run(text, Alternate::Shifted),
        "errors.jsonl" => errors::run(text),
        "index.jsonl" => index::run(text),
        "search.jsonl" => search::run(text),
        _ if name.ends_with(".txt") => vectors::run(text),
        _ => {
            let mut tally = Tally::default();
            tally.fail("nothing reads this suite, so its cases would be skipped".into());
            Ok(tally)
        }
    }
}

fn suites_of_icu(shared: &Path) -> impl Iterator<Item = PathBuf> {
    let vectors = VECTOR_FILES.map(|name| shared.join("vectors").join(name));
    [shared.join("conformance/collationtest.txt")].into_iter().chain(vectors)
}

fn suites_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in
        fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?
    {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "txt" || extension == "jsonl") {
            paths.push(path);
        }
    }
    ensure!(!paths.is_empty(), "{} holds no vectors", folder.display());
    paths.sort();
    Ok(paths)
}

fn read(path: &Path) -> Result<String> {
    let text =
        fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(text.trim_start_matches('\u{FEFF}').to_owned())
}
