//! The forms that an alphabet leaves out and real text has: capitals, and the other apostrophe.

use std::collections::HashSet;

use collate_compiler::properties::{is_cased, lowercase, nfd, uppercase};
use collate_compiler::recipe::Operator;
use collate_core::CaseFirst;

use super::letter::{Form, Letter};

pub const APOSTROPHES: [char; 2] = ['\'', '’'];

/// The letters with their missing forms. If capitals always come first, that becomes a setting,
/// and the letters are given with the capitals last.
pub fn complete(listed: &[Letter]) -> (Vec<Letter>, CaseFirst) {
    let forms = || listed.iter().flat_map(|letter| &letter.forms);
    let mut known: HashSet<String> = forms().map(|form| form.text.clone()).collect();
    let mut pairs =
        listed.iter().flat_map(Letter::groups).flat_map(|group| group.windows(2)).peekable();
    let upper_first =
        pairs.peek().is_some() && pairs.all(|pair| is_more_capital(&pair[0], &pair[1]));
    // An alphabet that lists both has its own view of them.
    let apostrophes = match APOSTROPHES.map(|c| forms().any(|form| form.text.contains(c))) {
        [true, false] => Some(APOSTROPHES),
        [false, true] => Some([APOSTROPHES[1], APOSTROPHES[0]]),
        _ => None,
    };

    let mut complete = |group: &[Form]| {
        let mut forms = group.to_vec();
        if upper_first {
            forms.reverse();
        }
        // The capital of `i/İ` needs no small letter of its own.
        let small = group[1..].iter().filter(|form| lowercase(&form.text) == form.text);
        group[..1].iter().chain(small).for_each(|form| add_cases(&mut forms, form, &mut known));
        for (index, form) in forms.iter_mut().enumerate() {
            form.operator = if index == 0 { group[0].operator } else { Operator::Tertiary };
        }
        forms.into_iter().flat_map(|form| {
            let twin = apostrophes.and_then(|pair| twin(&form, pair));
            [form].into_iter().chain(twin)
        })
    };
    let letters = listed
        .iter()
        .map(|letter| Letter { forms: letter.groups().flat_map(&mut complete).collect() });
    (letters.collect(), if upper_first { CaseFirst::Upper } else { CaseFirst::Off })
}

/// `ch`, `Ch` and `CH`.
fn cases(text: &str) -> [String; 3] {
    let lower = lowercase(text);
    let first = lower.char_indices().find(|&(_, c)| is_cased(c));
    let (head, tail) = lower.split_at(first.map_or(0, |(at, c)| at + c.len_utf8()));
    [&lower, &(uppercase(head) + tail), &uppercase(&lower)].map(|text| nfd(text))
}

fn is_more_capital(form: &Form, other: &Form) -> bool {
    let cases = cases(&form.text);
    let [rank, other] = [form, other].map(|form| cases.iter().position(|case| *case == form.text));
    other.is_some() && rank > other
}

/// Adds each case of `form` that is listed nowhere, after the cases that have fewer capitals.
fn add_cases(group: &mut Vec<Form>, form: &Form, known: &mut HashSet<String>) {
    let cases = cases(&form.text);
    // `ß` and `ı` have capitals that belong to other letters.
    for (rank, case) in
        cases.iter().enumerate().filter(|(_, case)| nfd(&lowercase(case)) == cases[0])
    {
        if known.insert(case.clone()) {
            let at = match group.iter().rposition(|other| cases[..rank].contains(&other.text)) {
                Some(before) => before + 1,
                None => group.iter().position(|other| other.text == form.text).unwrap_or(0),
            };
            group.insert(at, Form { text: case.clone(), ..*form });
        }
    }
}

fn twin(form: &Form, [listed, other]: [char; 2]) -> Option<Form> {
    let text = form.text.replace(listed, &other.to_string());
    (text != form.text).then_some(Form { operator: Operator::Equal, text, span: form.span })
}
