//! Tags that name other rules than they seem to.

use super::findings::Finding;
use crate::report::{Diagnostic, Lint};
use crate::request::Assembly;
use crate::request::locale::{Cjk, Locale};

/// `sv-u-co-phonebk`, which gets the default type.
pub(super) fn missing_type(assembly: &Assembly) -> Option<Finding> {
    let fallback = assembly.fallback.clone()?;
    Some(Finding::new(Lint::MISSING_TYPE, "", fallback))
}

/// `UNICODE_CI`, in which `CI` is a country.
pub(super) fn misread_tag(assembly: &Assembly) -> Option<Finding> {
    Some(Finding::new(Lint::MISREAD_TAG, "", assembly.misread_tag.clone()?))
}

/// `[import zh]`. An import's type is `standard` (LDML 3.12), also where the locale's is another.
pub(super) fn empty_imports(assembly: &Assembly) -> impl Iterator<Item = Finding> {
    assembly.empty_imports.iter().filter_map(|(tag, span)| {
        let default = Locale::resolve(tag, span.source, Cjk::Short).ok()?.actual;
        let (shortest, kind) = (default.tag(), default.kind());
        (kind != "standard").then(|| {
            let locale = shortest.split("-u-").next().unwrap_or_default();
            let message = format!(
                "`[import {tag}]` brings no rules: it takes the type `standard`, not `{kind}`"
            );
            let help = format!("write `[import {locale}-u-co-{kind}]`");
            Finding::new(Lint::EMPTY_IMPORT, tag, Diagnostic::new(*span, message).help(help))
        })
    })
}
