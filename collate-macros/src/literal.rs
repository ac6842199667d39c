//! The value of a string literal. rustc gives a macro only its spelling.

/// `None` for any other token, and for a literal with a suffix.
pub fn string_value(spelling: &str) -> Option<String> {
    // rustc has done this already, but an editor may not have.
    let spelling = spelling.replace("\r\n", "\n");
    if let Some(raw) = spelling.strip_prefix('r') {
        return Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.into());
    }
    let (mut value, mut rest) = (String::new(), spelling.strip_prefix('"')?.strip_suffix('"')?);
    while let Some((plain, escape)) = rest.split_once('\\') {
        let (escaped, after) = unescape(escape)?;
        value += plain;
        value.extend(escaped);
        rest = after;
    }
    Some(value + rest)
}

/// What the text after a backslash stands for, and what follows that.
fn unescape(text: &str) -> Option<(Option<char>, &str)> {
    let (kind, rest) = text.split_at_checked(1)?;
    let (digits, rest) = match kind {
        "\n" => return Some((None, rest.trim_start_matches([' ', '\t', '\n', '\r']))),
        "n" => return Some((Some('\n'), rest)),
        "r" => return Some((Some('\r'), rest)),
        "t" => return Some((Some('\t'), rest)),
        "\\" | "'" | "\"" => return Some((kind.chars().next(), rest)),
        "0" => (kind, rest),
        "x" => rest.split_at_checked(2)?,
        "u" => rest.strip_prefix('{')?.split_once('}')?,
        _ => return None,
    };
    let code_point = u32::from_str_radix(&digits.replace('_', ""), 16).ok()?;
    Some((Some(char::from_u32(code_point)?), rest))
}

#[cfg(test)]
mod tests {
    use super::string_value;

    #[test]
    fn a_literal_has_the_value_that_rustc_gives_it() {
        macro_rules! check {
            ($($literal:literal)*) => {$(
                assert_eq!(string_value(stringify!($literal)).as_deref(), Some($literal));
            )*};
        }
        check! {
            "" "å\n\r\t\\n\'\"\0a" "\x411\u{e5}\u{1_F600}}" r"\n#" r#""a""# r##"#"#"##
            "a \
               b\
             c"
        }
    }

    #[test]
    fn other_tokens_have_none() {
        for token in ["7", "'a'", "r", "r#type", r#"b"a""#, r#"c"a""#, r#""a"x"#, r##"r#"a"#x"##] {
            assert_eq!(string_value(token), None, "{token}");
        }
    }
}
