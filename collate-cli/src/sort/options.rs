//! The options that say what a line is and which of its parts count, for `sort` and `key`.

use std::env;

use anyhow::{Result, ensure};
use clap::ArgAction;
use collate_cli::fields::{Key, KeyError, Keys, Modifiers};
use collate_compiler::wording;

use super::gnu;
use crate::code_page::CodePage;
use crate::list::Terminator;

// As in GNU `sort`, an option may be given twice, and a long one may be abbreviated.
#[derive(clap::Args)]
#[group(skip)]
// GNU's `-h` sorts by size and its `-V` by version, so a pipeline that has one must fail.
#[command(disable_help_flag = true, version, disable_version_flag = true, infer_long_args = true)]
pub struct Options {
    /// Compare a part of each line: FIELD[.CHARACTER][bnr][,FIELD[.CHARACTER][bnr]], counted from
    /// 1. -k2,2 is the second field, and -k2 the rest of the line from there; may be repeated
    #[arg(short, long = "key", value_name = "KEY", value_parser = key)]
    keys: Vec<Key>,
    /// The character between fields, or \t for a tab; without it, blanks start a field
    #[arg(short = 't', long = "field-separator", value_name = "CHARACTER", value_parser = separator)]
    #[arg(allow_hyphen_values = true)]
    separators: Vec<char>,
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
    /// Print help
    #[arg(long, action = ArgAction::Help, display_order = 100)]
    help: Option<bool>,
    /// Print version
    #[arg(long, action = ArgAction::Version, display_order = 100)]
    version: Option<bool>,
}

impl Options {
    pub fn terminator(&self) -> Terminator {
        if self.zero_terminated { Terminator::Nul } else { Terminator::Newline }
    }

    pub fn separator(&self) -> Result<Option<char>> {
        Ok(only(&self.separators, "-t")?.copied())
    }

    /// The encoding that is `named`. Zero bytes between fields are no sign of UTF-16.
    pub fn encoding(&self, named: Option<CodePage>) -> Option<CodePage> {
        let has_zeros = self.separators.contains(&'\0') && !self.zero_terminated;
        named.or(has_zeros.then_some(CodePage::UTF_8))
    }

    /// Whether lines are compared whole and as text.
    pub fn are_plain(&self) -> bool {
        self.keys.is_empty() && !self.numeric_sort && !self.ignore_leading_blanks
    }

    pub fn keys(&self) -> Result<Keys> {
        let (skip_blanks, numeric) = (self.ignore_leading_blanks, self.numeric_sort);
        let usual = Modifiers { skip_blanks, numeric, reverse: self.reverse };
        Ok(Keys::new(&self.keys, usual, self.separator()?))
    }
}

/// The value of an `option` that may be repeated only with the same one.
pub fn only<'a, T: PartialEq>(values: &'a [T], option: &str) -> Result<Option<&'a T>> {
    ensure!(values.windows(2).all(|pair| pair[0] == pair[1]), "`{option}` has two values");
    Ok(values.first())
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
