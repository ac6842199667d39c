//! The format of `collationtest.txt`, which the vectors share.

use anyhow::{Context, Result, bail, ensure};
use collation::{Alternate, CaseFirst, Collator, Level, MaxVariable, Strength};

use super::pair::{Relation, Text};

/// One collator and all that is asked of it.
pub struct Case {
    /// The line number and the title of the test.
    pub name: String,
    pub source: Source,
    pub commands: Vec<Command>,
}

pub enum Source {
    Locale(String),
    /// The root has no rules.
    Rules(String),
}

pub enum Command {
    /// `% name=value`
    Set(Setting),
    /// `% reorder …`: the codes, or `None` for the source's own.
    Reorder(Option<String>),
    /// `* compare`: each string against the one before, and the first against the empty string.
    Compare(Vec<(Relation, Text)>),
}

pub type Setting = fn(Collator<'_>) -> Collator<'_>;

pub fn parse(file: &str) -> Result<Vec<Case>> {
    let mut parser = Parser::default();
    for (number, line) in (1..).zip(file.lines()) {
        parser.line(number, line).with_context(|| format!("line {number}: {line}"))?;
    }
    Ok(parser.cases)
}

#[derive(Default)]
struct Parser<'a> {
    cases: Vec<Case>,
    title: &'a str,
}

impl<'a> Parser<'a> {
    fn line(&mut self, number: usize, line: &'a str) -> Result<()> {
        // In this format a `#` starts a comment anywhere, even inside the quotes of a rule.
        let line = line.split('#').next().unwrap_or_default().trim_matches([' ', '\t']);
        if line.is_empty() {
            return Ok(());
        }
        if let Some(title) = line.strip_prefix("** test:") {
            self.title = title.trim();
            return Ok(());
        }
        if let Some(source) = line.strip_prefix("@ ") {
            let source = match source.split_once(' ') {
                Some(("locale", tag)) => Source::Locale(tag.into()),
                None if source == "root" || source == "rules" => Source::Rules(String::new()),
                _ => bail!("not a kind of collator"),
            };
            let name = format!("line {number} ({})", self.title);
            self.cases.push(Case { name, source, commands: Vec::new() });
            return Ok(());
        }

        let case = self.cases.last_mut().context("no collator has been named")?;
        if line == "* compare" {
            case.commands.push(Command::Compare(Vec::new()));
        } else if let Some(codes) = line.strip_prefix("% reorder ") {
            case.commands.push(Command::Reorder((codes != "default").then(|| codes.into())));
        } else if let Some(assignment) = line.strip_prefix("% ") {
            case.commands.push(Command::Set(setting(assignment)?));
        } else {
            match (case.commands.last_mut(), &mut case.source) {
                (Some(Command::Compare(steps)), _) => steps.push(step(line)?),
                (None, Source::Rules(rules)) if rules.is_empty() => rules.push_str(line),
                (None, Source::Rules(rules)) => rules.extend(["\n", line]),
                _ => bail!("this line belongs to no section"),
            }
        }
        Ok(())
    }
}

fn setting(assignment: &str) -> Result<Setting> {
    Ok(match assignment {
        "strength=primary" => |c| c.with_strength(Strength::Primary),
        "strength=secondary" => |c| c.with_strength(Strength::Secondary),
        "strength=tertiary" => |c| c.with_strength(Strength::Tertiary),
        "strength=quaternary" => |c| c.with_strength(Strength::Quaternary),
        "strength=identical" => |c| c.with_strength(Strength::Identical),
        "alternate=non-ignorable" => |c| c.with_alternate(Alternate::NonIgnorable),
        "alternate=shifted" => |c| c.with_alternate(Alternate::Shifted),
        "maxVariable=space" => |c| c.with_max_variable(MaxVariable::Space),
        "maxVariable=punct" => |c| c.with_max_variable(MaxVariable::Punctuation),
        "maxVariable=symbol" => |c| c.with_max_variable(MaxVariable::Symbol),
        "maxVariable=currency" => |c| c.with_max_variable(MaxVariable::Currency),
        "caseFirst=off" => |c| c.with_case_first(CaseFirst::Off),
        "caseFirst=lower" => |c| c.with_case_first(CaseFirst::Lower),
        "caseFirst=upper" => |c| c.with_case_first(CaseFirst::Upper),
        "caseLevel=on" => |c| c.with_case_level(true),
        "caseLevel=off" => |c| c.with_case_level(false),
        "backwards=on" => |c| c.with_backwards(true),
        "backwards=off" => |c| c.with_backwards(false),
        "numeric=on" => |c| c.with_numeric(true),
        "numeric=off" => |c| c.with_numeric(false),
        _ => bail!("not a setting"),
    })
}

fn step(line: &str) -> Result<(Relation, Text)> {
    let (operator, text) = line.split_once([' ', '\t']).context("a relation needs a string")?;
    let relation = match operator {
        "=" => Relation::Equal,
        "<" => Relation::Less(None),
        "<1" => Relation::Less(Some(Level::Primary)),
        "<2" => Relation::Less(Some(Level::Secondary)),
        "<c" => Relation::Less(Some(Level::Case)),
        "<3" => Relation::Less(Some(Level::Tertiary)),
        "<4" => Relation::Less(Some(Level::Quaternary)),
        "<i" => Relation::Less(Some(Level::Identical)),
        _ => bail!("not a relation"),
    };
    Ok((relation, unescape(text.trim_start_matches([' ', '\t']))?))
}

fn unescape(text: &str) -> Result<Text> {
    let mut chars = text.chars();
    let mut code_points = Vec::new();
    while let Some(c) = chars.next() {
        code_points.push(match (c == '\\').then(|| chars.next()) {
            None => c.into(),
            Some(Some('x')) => hex(&mut chars, 2)?,
            Some(Some('u')) => hex(&mut chars, 4)?,
            Some(Some('U')) => hex(&mut chars, 8)?,
            Some(Some('t')) => '\t'.into(),
            Some(Some('r')) => '\r'.into(),
            Some(Some('n')) => '\n'.into(),
            Some(_) => bail!("not an escape"),
        });
    }
    Text::from_code_points(&code_points)
}

fn hex(chars: &mut std::str::Chars, length: usize) -> Result<u32> {
    let digits: String = chars.take(length).collect();
    ensure!(digits.len() == length, "the escape needs {length} digits");
    Ok(u32::from_str_radix(&digits, 16)?)
}
