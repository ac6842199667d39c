//! Rules as data. The naive collator applies the data, and the product parses its `Display`.

use std::fmt::{self, Debug, Display, Formatter};

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// A tailoring.
#[derive(Clone, Default)]
pub struct Rules {
    /// The codes of `[reorder]`.
    pub reorder: Vec<&'static str>,
    /// The resets, each with its relations.
    pub chains: Vec<Chain>,
}

/// `&reset < …`.
#[derive(Clone, Debug)]
pub struct Chain {
    /// Whether the reset is `[before n]`, at the strength of the first relation.
    pub before: bool,
    /// Never empty.
    pub reset: String,
    /// At least one.
    pub relations: Vec<Relation>,
}

/// `< context | text / extension`.
#[derive(Clone, Debug)]
pub struct Relation {
    /// How `text` differs from what came before.
    pub operator: Operator,
    /// May be empty.
    pub context: String,
    /// Never empty.
    pub text: String,
    /// May be empty.
    pub extension: String,
}

/// From `<` to `<<<<`, and `=`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs, reason = "the names are LDML's")]
pub enum Operator {
    Primary = 1,
    Secondary,
    Tertiary,
    Quaternary,
    Equal,
}

impl Rules {
    /// Whether the product may refuse these rules though LDML defines them: they might pass its
    /// limit of three quaternary differences in a row, or sort next to an unassigned code point.
    pub fn may_pass_a_limit(&self) -> bool {
        let relations = self.chains.iter().flat_map(|chain| &chain.relations);
        relations.filter(|relation| relation.operator == Operator::Quaternary).count() > 3
            || self
                .strings()
                .iter()
                .any(|string| string.contains(['\u{378}', '\u{E000}', '\u{10FFFF}']))
    }

    /// Every string that the rules name, and each text after its context.
    pub fn strings(&self) -> Vec<String> {
        let mut strings = Vec::new();
        for chain in &self.chains {
            strings.push(chain.reset.clone());
            for Relation { context, text, extension, .. } in &chain.relations {
                strings.extend([text.clone(), extension.clone(), format!("{context}{text}")]);
            }
        }
        strings.retain(|string| !string.is_empty());
        strings
    }
}

impl Chain {
    /// Changes whatever LDML forbids or leaves undefined in a chain that was made at random.
    #[must_use]
    pub fn made_valid(mut self) -> Self {
        let tidy = |text: &mut String| {
            let tailorable = |c| if ('\u{FFFD}'..='\u{FFFF}').contains(&c) { 'x' } else { c };
            *text = text.chars().take(3).map(tailorable).collect();
        };
        tidy(&mut self.reset);
        for Relation { context, text, extension, .. } in &mut self.relations {
            [&mut *context, text, extension].into_iter().for_each(tidy);
            if !(begins_afresh(context) && begins_afresh(text)) {
                context.clear();
            }
        }
        let first = self.relations[0].operator;
        self.before &= first <= Operator::Tertiary
            && self.relations.iter().all(|relation| relation.operator >= first);
        self
    }
}

/// Whether normalization leaves `text` apart from what precedes it (LDML 1.1.2).
fn begins_afresh(text: &str) -> bool {
    text.nfd().next().is_some_and(|first| {
        canonical_combining_class(first) == 0
            && is_nfc_quick([first].into_iter()) == IsNormalized::Yes
    })
}

impl Debug for Rules {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "`{}`", self.to_string().trim_end())
    }
}

impl Display for Rules {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        if !self.reorder.is_empty() {
            write!(f, "[reorder {}] ", self.reorder.join(" "))?;
        }
        for Chain { before, reset, relations } in &self.chains {
            f.write_str("&")?;
            if *before {
                write!(f, "[before {}]", relations[0].operator as u8)?;
            }
            write!(f, "{} ", Literal(reset))?;
            relations.iter().try_for_each(|relation| write!(f, "{relation} "))?;
        }
        Ok(())
    }
}

impl Display for Relation {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self.operator {
            Operator::Equal => f.write_str("= ")?,
            operator => write!(f, "{} ", "<".repeat(operator as usize))?,
        }
        if !self.context.is_empty() {
            write!(f, "{}|", Literal(&self.context))?;
        }
        write!(f, "{}", Literal(&self.text))?;
        if !self.extension.is_empty() {
            write!(f, "/{}", Literal(&self.extension))?;
        }
        Ok(())
    }
}

/// A string in rule syntax, in ASCII so that a failure can be read and pasted.
struct Literal<'a>(&'a str);

impl Display for Literal<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let plain = |c: char| c.is_alphanumeric() || ('\u{300}'..='\u{36F}').contains(&c);
        let quote = if self.0.chars().all(|c| plain(c) || c == '\'') { "" } else { "'" };
        f.write_str(quote)?;
        for c in self.0.chars() {
            match c {
                '\'' => f.write_str("''")?,
                '\\' => f.write_str(r"\\")?,
                ' '..='~' => write!(f, "{c}")?,
                ..='\u{FFFF}' => write!(f, "\\u{:04X}", u32::from(c))?,
                _ => write!(f, "\\U{:08X}", u32::from(c))?,
            }
        }
        f.write_str(quote)
    }
}
