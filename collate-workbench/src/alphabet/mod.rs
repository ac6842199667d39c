//! A list of letters → the fewest rules under which they sort as listed.

mod forms;
mod letter;
mod prevowels;
mod read;
mod tailor;
mod words;

use collate_compiler::{Diagnostic, print};

pub(crate) use self::forms::APOSTROPHES;
pub use self::words::holds_words;

/// What stands for rules where an alphabet needs none.
pub const NO_RULES: &str = "# The root order already sorts these letters as listed.\n";

/// Rule text for an alphabet, or what is wrong with it. Spans count in `text`.
///
/// Each line is a letter. White space sets off an accented form of it, and `/` a case form.
pub fn rules(text: &str) -> Result<String, Vec<Diagnostic>> {
    let listed = read::letters(text)
        .map_err(|errors| holds_words(text).map_or(errors, |cause| vec![cause]))?;
    let (letters, case_first) = forms::complete(&listed);
    let mut recipe = tailor::recipe(&letters)?;
    recipe.settings.case_first = case_first;
    tailor::verify(&recipe, &listed)?;
    Ok(print::rules(&recipe))
}
