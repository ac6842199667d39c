//! Rules from a sorted sample of a word list must sort that sample, and another nearly as well.

use std::path::Path;

use anyhow::{Result, ensure};
use collate_compiler::{Request, compile};
use collate_workbench::infer::{Inference, infer};
use collation::Tailoring;

use super::tally::Tally;

const SAMPLE: usize = 5000;
const MOST_RELATIONS: usize = 150;
/// Of the other sample's neighbours, which is 0.2%.
const MOST_WRONG: usize = 10;
/// So many lines are moved for a second try.
const MOVED: usize = 5;

/// Each list, and the locale to sort it with. Any words in a script will do to try an order on.
const CASES: [(&str, &str); 9] = [
    ("cs", "cs"),
    ("sv", "sv"),
    ("vi", "vi"),
    ("de", "de-u-co-phonebk"),
    ("en", "cy"),
    ("sv", "da"),
    ("cs", "et"),
    ("ar", "ar"),
    ("hi", "hi"),
];

pub fn run(corpus: &Path) -> Result<Tally> {
    let (mut tally, mut results) = (Tally::default(), Vec::new());
    for (list, locale) in CASES {
        let text = super::read(&corpus.join(format!("{list}.txt")))?;
        let (words, wanted) = (Vec::from_iter(text.lines()), Tailoring::from_locale(locale)?);
        let [mut sample, others] = [0, SAMPLE].map(|start| {
            let mut words = words[start..start + SAMPLE].to_vec();
            wanted.collator().sort(&mut words);
            words
        });
        let exact = || judge(&sample, &others, 0).map(|it| results.push(format!("{locale} {it}")));
        tally.case(|| locale.to_owned(), exact);
        if locale == "cs" {
            (1..=MOVED).for_each(|index| sample[index * 700..index * 790].rotate_left(1));
            let name = || format!("{locale}, with misplaced lines");
            tally.case(name, || judge(&sample, &others, MOVED).map(drop));
        }
    }
    tally.detail = format!("relations/wrong neighbours: {}", results.join(", "));
    Ok(tally)
}

fn judge(sample: &[&str], others: &[&str], moved: usize) -> Result<String> {
    let Inference { rules, misplaced } = infer(sample);
    ensure!(misplaced.len() == moved, "{} lines are misplaced under\n{rules}", misplaced.len());
    let request = Request { rules: vec![rules.clone()], ..Request::default() };
    let built = compile(&request).map_err(|errors| anyhow::anyhow!("{}", errors[0]))?;
    let relations: usize = built.recipe.chains().map(|chain| chain.relations.len()).sum();
    let collator = built.compiled.collator();
    let wrong = others.windows(2).filter(|pair| collator.compare(pair[0], pair[1]).is_gt()).count();
    let is_good = relations <= MOST_RELATIONS && wrong <= MOST_WRONG;
    ensure!(is_good, "{relations} relations leave {wrong} neighbours out of order:\n{rules}");
    Ok(format!("{relations}/{wrong}"))
}
