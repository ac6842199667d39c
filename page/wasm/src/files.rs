//! The files that are opened → text for the editors.

use collate_compiler::encoding::{Encoding, Malformed};
use collate_compiler::{Report, Request, RuleFile, Sources};
use collate_workbench::alphabet;
use serde::Serialize;

/// The text of a file, and what is doubtful about it.
#[derive(Serialize)]
pub struct Opened {
    text: String,
    warnings: Vec<String>,
}

pub fn text(name: &str, bytes: Vec<u8>) -> Result<Opened, String> {
    let (encoding, mark) = Encoding::detect(&bytes);
    let text = encoding.decode(&bytes[mark..]).map_err(|Malformed { before, cause }| {
        let line = (before + "?").lines().count();
        format!("Line {line} of {name} {cause}. Save it as UTF-8.")
    })?;
    let guess = Encoding::guess(&bytes).map(|guess| {
        format!("{name} has zero bytes and no byte-order mark, and is read as {}", guess.name())
    });
    Ok(Opened { text, warnings: Vec::from_iter(guess) })
}

/// The rule text of a file of rules or of LDML.
pub fn rules(path: String, bytes: Vec<u8>, collation: Option<String>) -> Result<Opened, String> {
    let file = Some(RuleFile { path, bytes });
    let request = Request { file, collation_type: collation, ..Request::default() };
    let sources = Sources::new(&request);
    let text = sources.file_rules().map_err(|error| error.to_string())?.trim_matches('\n');
    let warnings = sources.file_lints().iter().map(Report::to_string).collect();
    Ok(Opened { text: text.to_owned(), warnings })
}

pub fn alphabet(name: &str, bytes: Vec<u8>) -> Result<Opened, String> {
    let Opened { text, warnings } = text(name, bytes)?;
    let show = |diagnostic| Report::new(diagnostic, &text, Some(name)).to_string();
    let rules = alphabet::rules(&text);
    let rules =
        rules.map_err(|errors| Vec::from_iter(errors.into_iter().map(show)).join("\n\n"))?;
    Ok(Opened { text: if rules.is_empty() { alphabet::NO_RULES.into() } else { rules }, warnings })
}
