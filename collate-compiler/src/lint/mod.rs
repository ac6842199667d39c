//! Valid rules that are unlikely to do what their writer meant.
//!
//! Only what the user wrote is judged. CLDR's rules count as the state that it builds on.

mod case;
mod expansion;
mod findings;
mod icu;
mod locales;
mod look_alike;
mod needless;
mod pasted;
mod policy;
mod rules;
mod shapes;
mod slips;
mod undone;
mod variants;

use findings::{Finding, Findings};
pub use policy::{Policy, Severity};
use rules::{Operand, Rules};

use crate::report::Diagnostic;
pub use crate::report::{Level, Lint};
use crate::request::{Assembly, Sources};

/// One diagnostic for each kind of mistake in an assembly that builds.
///
/// Slips in the text come first, because what they do to the order is not worth a second report.
pub(crate) fn check(assembly: &Assembly, sources: &Sources<'_>) -> Vec<Diagnostic> {
    let recipe = &assembly.recipe;
    let strings = rules::strings(recipe, sources);
    let each =
        |check: fn(Operand<'_>) -> Option<Finding>| strings.iter().copied().filter_map(check);
    let mut found = Findings::default();
    found.add(each(slips::paired_apostrophes));
    found.add(each(pasted::stray_space));
    found.add(pasted::stray_space_in_list(recipe, sources));
    found.add(locales::misread_tag(assembly));
    if !sources.request.lints {
        return found.into_diagnostics();
    }

    found.add(icu::spellings(sources));
    found.add(icu::strings(recipe));
    found.add(icu::before_variants(recipe));
    found.add(slips::slashed_cases(recipe));
    found.add(pasted::garbled_text(&strings));
    found.add(each(pasted::typographic_quotes));
    found.add(each(pasted::invisible_character));
    found.add(each(pasted::dotted_circle));
    found.add(pasted::dotted_circles_in_list(recipe));
    found.add(slips::missing_stars(recipe));
    found.add(look_alike::among_others(recipe));
    found.add(locales::missing_type(assembly));
    found.add(locales::empty_imports(assembly));

    if let Some([root, tailored]) = rules::weigh(recipe) {
        let rules = Rules::new(recipe, root.collator(), tailored.collator());
        let restated = needless::already_in_root(&rules);
        found.add(undone::moved_again(&rules, sources));
        found.add(undone::suppressed(&recipe.steps));
        found.add(case::missing(&rules, &restated));
        found.add(case::too_strong(&rules));
        found.add(slips::accents_of_digits(&rules));
        found.add(variants::missing_apostrophes(&rules));
        found.add(variants::missing_twins(&rules, &restated));
        found.add(expansion::unintended(&rules));
        found.add(restated);
    }
    found.into_diagnostics()
}
