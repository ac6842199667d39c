//! The manual's pages as API docs. They link to each other as files, which rustdoc cannot follow.
//!
//! This adds about 0.05 s to a clean build. Without it, the links between pages are dead in rustdoc.

use std::path::Path;
use std::{env, fs};

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::LitStr;

/// Takes the name of a page in `docs/`, and perhaps the heading of one of its sections.
pub fn page(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let name = input.next().map(|name| name.to_string()).unwrap_or_default();
    let heading = syn::parse2::<LitStr>(input.collect()).ok().map(|heading| heading.value());
    let docs = Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join("docs");
    let read = |file: &str| {
        fs::read_to_string(docs.join(file)).map_err(|error| format!("docs/{file}: {error}"))
    };
    let text = read(&format!("{name}.md")).and_then(|page| match &heading {
        Some(heading) => relink(section(&page, heading)?, &name, read),
        None => relink(&page, &name, read),
    });
    match text {
        Ok(text) => text.into_token_stream(),
        Err(cause) => syn::Error::new(Span::call_site(), cause).into_compile_error(),
    }
}

fn section<'a>(page: &'a str, heading: &str) -> Result<&'a str, String> {
    let (_, rest) = (page.split_once(&format!("\n## {heading}\n")))
        .ok_or_else(|| format!("the page has no section {heading:?}"))?;
    Ok(rest.split_once("\n## ").map_or(rest, |(section, _)| section))
}

/// Leads links to the pages' modules, and puts pictures in place.
fn relink(
    text: &str,
    page: &str,
    read: impl Fn(&str) -> Result<String, String>,
) -> Result<String, String> {
    let mut pieces = text.split("](");
    let mut out = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let (file, rest) = piece.split_at(piece.find(['#', ')']).unwrap_or(0));
        out += "](";
        if let Some(name) = file.strip_suffix(".md").filter(|name| !name.contains('/')) {
            out += &format!("crate::manual::{name}");
        } else if file.is_empty() && rest.starts_with('#') {
            out += &format!("crate::manual::{page}");
        } else if file.ends_with(".svg") {
            out += "data:image/svg+xml,";
            out.extend(read(file)?.bytes().map(|byte| format!("%{byte:02X}")));
        } else {
            out += file;
        }
        out += rest;
    }
    Ok(out)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_lead_to_modules_and_pictures_are_inlined() {
        let text =
            "[a](keys.md#format), [b](#lints), ![c](x.svg), [d](https://unicode.org), f[0](x)";
        assert_eq!(
            relink(text, "rules", |_| Ok("<é".into())).unwrap(),
            "[a](crate::manual::keys#format), [b](crate::manual::rules#lints), \
             ![c](data:image/svg+xml,%3C%C3%A9), [d](https://unicode.org), f[0](x)"
        );
    }

    #[test]
    fn a_section_ends_at_the_next_heading_of_its_rank() {
        assert_eq!(section("# T\n## A\na\n### B\nb\n## C\nc", "A"), Ok("a\n### B\nb"));
        assert!(section("# T\n## A\na", "B").is_err());
    }
}
