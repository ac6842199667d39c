//! The options that name an order, which are the macro's arguments.

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use collate_compiler::encoding::Encoding;
use collate_compiler::lint::{Level, Lint, Policy, Severity};
use collate_compiler::{Compilation, Origin, Report, Request, RuleFile, wording};
use collate_workbench::alphabet;

use crate::code_page::CodePage;
use crate::list::{List, Terminator};
use crate::style;

/// Far more than the most letters take, with a comment on each.
const ALPHABET_BYTES: usize = 16 << 20;
/// A longer value is not taken for a path or a tag, and so is not repeated.
const NAME_BYTES: usize = 260;

#[derive(clap::Args)]
#[group(skip)]
#[command(next_help_heading = "Order (the root, then the locale, the file and each --rules)")]
pub struct Order {
    /// A language tag with any settings, such as sv, de-u-co-phonebk-kn or de_DE.UTF-8
    #[arg(short, long, value_name = "TAG")]
    locale: Option<String>,
    /// A file of rules: their text, or LDML's XML
    #[arg(long, value_name = "FILE")]
    rules_file: Option<PathBuf>,
    /// Make the rules from a list of letters: one a line, with a space before each accented form
    /// and / before a capital, as in `a/A á/Á`; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with_all = ["locale", "rules_file", "rules", "strict"])]
    pub alphabet: Option<PathBuf>,
    /// Which collation of the XML file to use, if not its default
    #[arg(long = "type", value_name = "TYPE")]
    collation_type: Option<String>,
    /// LDML rules, such as '&c < ch <<< Ch <<< CH'; may be repeated
    #[arg(long, value_name = "RULES")]
    rules: Vec<String>,
    /// Build stand-alone tables for the locale's letters (locales), for a Unicode set, or for both,
    /// as in 'locales [€]'
    #[arg(long, value_name = "SET")]
    repertoire: Option<String>,
    /// Sort Han in implicit-weight order, not by radical and stroke
    #[arg(long, value_parser = ["implicit"], value_name = "ORDER")]
    han: Option<String>,
    /// Use CLDR's long Chinese orders
    #[arg(long, value_parser = ["full"], value_name = "FORM")]
    cjk: Option<String>,
    /// Keep quiet about a lint, by the name in its `warning[…]`; may be repeated
    #[arg(long, value_name = "LINT", value_delimiter = ',', value_parser = lint, help_heading = "Lints")]
    allow: Vec<Lint>,
    /// Fail on any lint, also those that are mostly harmless and those of later versions
    #[arg(long, help_heading = "Lints")]
    strict: bool,
    /// The encoding of files without a byte-order mark, such as windows-1252 or utf-16le
    #[arg(long, value_name = "NAME", value_parser = CodePage::named, help_heading = "Input")]
    pub encoding: Option<CodePage>,
}

impl Order {
    /// Compiles the order for use, and warns of what is nearly always a mistake.
    pub fn build(&self) -> Result<(Request, Compilation)> {
        let policy = self.policy(Level::Unasked);
        let request = self.request(&policy)?;
        let compilation = compile(&request)?;
        ensure!(!show_lints(&policy, &[], &compilation).denied, "`--strict` allows no lints");
        Ok((request, compilation))
    }

    /// The lints to show, for a command that asks for at least `level`.
    pub fn policy(&self, level: Level) -> Policy {
        let level = match self {
            // Its rules are not the user's to mend.
            Self { alphabet: Some(_), .. } => Level::Allow,
            Self { strict: true, .. } => Level::Strict,
            _ => level,
        };
        Policy { level, allowed: self.allow.clone() }
    }

    pub fn request(&self, policy: &Policy) -> Result<Request> {
        ensure!(
            self.collation_type.is_none() || self.rules_file.is_some(),
            "`--type` chooses a collation of an XML `--rules-file`\n  \
             = help: a locale's type is part of its tag, as in `--locale de-u-co-phonebk`"
        );
        let file = self.rules_file.as_ref().map(|path| -> Result<RuleFile> {
            let mut bytes = Vec::new();
            File::open(path)
                .and_then(|file| file.take(RuleFile::TOO_LONG as u64).read_to_end(&mut bytes))
                .with_context(|| format!("cannot read {}", path.display()))?;
            Ok(RuleFile { path: path.display().to_string(), bytes: self.in_unicode(bytes) })
        });
        let file = file.or_else(|| Some(self.rules_of_alphabet(self.alphabet.as_ref()?)));
        Ok(Request {
            locale: self.locale.clone(),
            file: file.transpose()?,
            collation_type: self.collation_type.clone(),
            rules: self.rules.clone(),
            repertoire: self.repertoire.clone(),
            implicit_han: self.han.is_some(),
            full_cjk: self.cjk.is_some(),
            lints: policy.looks_closely(),
            ..Request::default()
        })
    }

    fn rules_of_alphabet(&self, path: &Path) -> Result<RuleFile> {
        let mut list = List::open(path, self.encoding, Terminator::Newline, ALPHABET_BYTES)?;
        let limit = ALPHABET_BYTES >> 20;
        ensure!(!list.has_more(), "{} is too long: the limit is {limit} MiB", list.name);
        list.advance(0)?;
        let List { name, text, .. } = list;
        let report = |found| Report::new(found, &text, Some(&name));
        let rules = alphabet::rules(&text)
            .map_err(|errors| Invalid(errors.into_iter().map(report).collect()))?;
        if let Some(doubt) = alphabet::holds_words(&text) {
            style::reports([(Severity::Warning, &report(doubt))]);
        }
        Ok(RuleFile { path: format!("the rules for {name}"), bytes: rules.into_bytes() })
    }

    /// Applies `--encoding` to a file of rules, unless that is Unicode and only the list is not.
    fn in_unicode(&self, bytes: Vec<u8>) -> Vec<u8> {
        let applies = |page: &CodePage| match page {
            CodePage::Unicode(encoding) if Encoding::detect(&bytes) == (*encoding, 0) => true,
            _ => is_legacy(&bytes),
        };
        let text = self.encoding.filter(applies).and_then(|page| page.decode(bytes.clone()).ok());
        text.map_or(bytes, String::into_bytes)
    }
}

fn is_legacy(bytes: &[u8]) -> bool {
    Encoding::detect(bytes) == (Encoding::Utf8, 0) && str::from_utf8(bytes).is_err()
}

fn lint(name: &str) -> Result<Lint, String> {
    name.trim().parse()
}

pub fn compile(request: &Request) -> Result<Compilation, Invalid> {
    collate_compiler::compile(request).map_err(|mut reports| {
        let has_legacy_file = request.file.as_ref().is_some_and(|file| is_legacy(&file.bytes));
        let mut misplaced = None;
        // What follows from a misplaced option says nothing new.
        reports.retain_mut(|report| {
            if misplaced == Some(report.origin) {
                return false;
            } else if let Some(help) = other_option(request, report.origin) {
                (report.help, misplaced) = (Some(help), Some(report.origin));
            } else if report.origin == Origin::File && has_legacy_file {
                report.help =
                    Some("save it as UTF-8, or name its code page with `--encoding`".into());
            }
            true
        });
        Invalid(reports)
    })
}

/// What [`show_lints`] has shown.
pub struct Shown {
    pub count: usize,
    /// Whether any of them is an error.
    pub denied: bool,
}

pub fn show_lints(policy: &Policy, asked: &[Lint], compilation: &Compilation) -> Shown {
    let lints = || policy.judge_with(asked, &compilation.lints);
    style::reports(lints());
    Shown {
        count: lints().count(),
        denied: lints().any(|(severity, _)| severity == Severity::Error),
    }
}

/// The advice for an invalid option's value that looks like the value of another option.
fn other_option(request: &Request, origin: Origin) -> Option<String> {
    let value = match origin {
        Origin::Locale => request.locale.as_ref()?,
        Origin::Rules(index) => request.rules.get(index)?,
        _ => return None,
    };
    let is_name = value.len() <= NAME_BYTES
        && value.chars().all(|c| c.is_alphanumeric() || r"-_./\:~".contains(c));
    let (meant, what) = match origin {
        _ if Path::new(value).is_file() => ("--rules-file", "file"),
        Origin::Rules(_) if is_name && value.contains(['.', '/']) => ("--rules-file", "file"),
        Origin::Rules(_) if is_name => ("--locale", "locale"),
        _ => return None,
    };
    Some(format!("if this names a {what}, write `{meant} {}`", wording::visible(value)))
}

/// The errors of a request.
#[derive(Debug)]
pub struct Invalid(pub Vec<Report>);

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|report| writeln!(f, "{report}"))
    }
}

impl std::error::Error for Invalid {}
