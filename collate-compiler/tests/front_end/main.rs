//! Rule text, sets, files and their diagnostics, through `compile`.

mod errors;
mod files;
mod icu;
mod index;
mod ldml;
mod limits;
mod lint_kinds;
mod lints;
mod repertoire;
mod rules;
mod sets;

use collate_compiler::{Report, Request, compile, print};

fn request(rules: &str) -> Request {
    Request { rules: vec![rules.to_owned()], ..Request::default() }
}

/// The rules of a valid request, in their plainest spelling and on one line.
#[track_caller]
fn spelt_out(request: &Request) -> String {
    let recipe = compile(request).unwrap_or_else(|errors| panic!("{}", errors[0])).recipe;
    print::rules(&recipe).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn errors(request: &Request) -> Vec<Report> {
    compile(request).map(|_| ()).expect_err("the request is valid")
}

/// The one error of a request.
#[track_caller]
fn error(request: &Request) -> Report {
    let mut errors = errors(request);
    assert_eq!(errors.len(), 1, "{errors:#?}");
    errors.remove(0)
}

/// `marked` without the `⟦` and `⟧` around the places of its reports, and those places.
fn unmark(marked: &str) -> (String, Vec<std::ops::Range<usize>>) {
    let (mut text, mut places, mut start) = (String::new(), Vec::new(), 0);
    for c in marked.chars() {
        match c {
            '⟦' => start = text.len(),
            '⟧' => places.push(start..text.len()),
            _ => text.push(c),
        }
    }
    (text, places)
}
