//! The options that say what a line is and which of its parts count, for `sort` and `key`.

use std::env;

use collate_cli::fields::{Key, KeyError, Keys, Modifiers};
use collate_compiler::wording;

use super::gnu;
use crate::list::Terminator;

// As in GNU `sort`, a flag may be given twice.
#[derive(clap::Args)]
#[group(skip)]
pub struct Options {
    /// Compare a part of each line: FIELD[.CHARACTER][bnr][,FIELD[.CHARACTER][bnr]], counted from
    /// 1. -k2,2 is the second field, and -k2 the rest of the line from there; may be repeated
    #[arg(short, long = "key", value_name = "KEY", value_parser = key)]
    keys: Vec<Key>,
    /// The character between fields, or \t for a tab; without it, blanks start a field
    #[arg(short = 't', long = "field-separator", value_name = "CHARACTER", value_parser = separator)]
    #[arg(allow_hyphen_values = true)]
    pub separator: Option<char>,
    /// Compare as numbers, such as -1.5
    #[arg(short, long, overrides_with = "numeric_sort")]
    numeric_sort: bool,
    /// Skip the blanks at the start of a line or key
    #[arg(short = 'b', long, overrides_with = "ignore_leading_blanks")]
    ignore_leading_blanks: bool,
    /// Sort from last to first
    #[arg(short, long, overrides_with = "reverse")]
    pub reverse: bool,
    /// Lines end in a zero byte, and may hold line breaks and bytes that are not UTF-8
    #[arg(short, long, overrides_with = "zero_terminated")]
    zero_terminated: bool,
}

impl Options {
    pub fn terminator(&self) -> Terminator {
        if self.zero_terminated { Terminator::Nul } else { Terminator::Newline }
    }

    /// Whether lines are compared whole and as text.
    pub fn are_plain(&self) -> bool {
        self.keys.is_empty() && !self.numeric_sort && !self.ignore_leading_blanks
    }

    pub fn keys(&self) -> Keys {
        let (skip_blanks, numeric) = (self.ignore_leading_blanks, self.numeric_sort);
        Keys::new(
            &self.keys,
            Modifiers { skip_blanks, numeric, reverse: self.reverse },
            self.separator,
        )
    }
}

fn key(text: &str) -> Result<Key, String> {
    text.parse().map_err(|error| match error {
        KeyError::Form => "write FIELD[.CHARACTER][bnr][,FIELD[.CHARACTER][bnr]], as in 2,2".into(),
        KeyError::Zero => "fields and characters count from 1".into(),
        KeyError::Modifier(letter) => gnu::advice(&format!("-{letter}")).unwrap_or_else(|| {
            format!("{} is none of `b`, `n` and `r`", wording::character(letter))
        }),
    })
}

pub fn separator(text: &str) -> Result<char, &'static str> {
    match text {
        r"\0" => Ok('\0'),
        r"\t" => Ok('\t'),
        // clap reads `-t=` as an empty value.
        "" if env::args_os().all(|argument| !argument.is_empty()) => Ok('='),
        _ => text.parse().map_err(|_| "it must be one character"),
    }
}
