//! `#[collate(…)]` on a type, a variant and a field.

use syn::meta::ParseNestedMeta;
use syn::{Attribute, LitStr, Path, Result};

/// What a field's attributes ask for.
#[derive(Default)]
pub struct FieldOptions {
    pub reverse: bool,
    pub skip: bool,
    pub raw: bool,
    pub text: bool,
}

impl FieldOptions {
    pub fn parse(attributes: &[Attribute]) -> Result<Self> {
        let mut options = Self::default();
        each_option(attributes, |option| {
            let flag = match option.path.get_ident().map(ToString::to_string).as_deref() {
                Some("reverse") => &mut options.reverse,
                Some("skip") => &mut options.skip,
                Some("raw") => &mut options.raw,
                Some("text") => &mut options.text,
                _ => return Err(option.error("expected `reverse`, `skip`, `raw` or `text`")),
            };
            if std::mem::replace(flag, true) {
                Err(option.error("this is given twice\nhelp: keep one of them"))
            } else if !option.input.is_empty() && !option.input.peek(syn::Token![,]) {
                Err(option.error("this takes no value\nhelp: write its name alone"))
            } else if options.skip && (options.reverse || options.raw || options.text) {
                Err(option
                    .error("a skipped field has no order\nhelp: use `skip` alone, or not at all"))
            } else if options.raw && options.text {
                Err(option.error("a field is either `raw` or `text`\nhelp: keep one of them"))
            } else {
                Ok(())
            }
        })?;
        Ok(options)
    }
}

/// The path that `#[collate(crate = …)]` gives, with quotes or without.
pub fn crate_path(attributes: &[Attribute]) -> Result<Option<Path>> {
    let mut path = None;
    each_option(attributes, |option| {
        if !option.path.is_ident("crate") {
            return Err(option.error(
                "a type takes only `crate = …`\n\
                 help: `reverse`, `skip`, `raw` and `text` belong on a field",
            ));
        }
        let value = option.value()?;
        path = Some(if value.peek(LitStr) {
            value.parse::<LitStr>()?.parse()?
        } else {
            value.parse()?
        });
        Ok(())
    })?;
    Ok(path)
}

pub fn refuse_on_variant(attributes: &[Attribute]) -> Result<()> {
    each_option(attributes, |option| {
        Err(option.error(
            "a variant takes no options\n\
             help: put them on its fields; variants sort in the order in which they are written",
        ))
    })
}

fn each_option(
    attributes: &[Attribute],
    mut read: impl FnMut(ParseNestedMeta<'_>) -> Result<()>,
) -> Result<()> {
    let mut ours = attributes.iter().filter(|attribute| attribute.path().is_ident("collate"));
    ours.try_for_each(|attribute| attribute.parse_nested_meta(&mut read))
}
