//! Search, graphemes and folding. `PROPERTY_ROUNDS` says how long the properties run.

mod awkward;
mod boundaries;
mod definitions;
mod encodings;
mod examples;
mod filter;
mod folding;
mod graphemes;
mod offsets;
mod partial;
// The small build has no prefilter to compare.
#[cfg(not(feature = "small"))]
mod prefilter;
mod properties;
mod typing;

use collate_naive::Settings;
use collate_naive::random::{self, Alphabet, Rng, Round, Tailored, seeds};
use collation::{Collator, MatchBoundary, MatchStyle, Tailoring, collation};

const STYLES: [MatchStyle; 3] = [MatchStyle::Minimal, MatchStyle::Medial, MatchStyle::Maximal];
const BOUNDARIES: [MatchBoundary; 3] =
    [MatchBoundary::None, MatchBoundary::WholeCharacter, MatchBoundary::WholeWord];

/// Collators, and strings that each treats in its own way.
static TAILORED: &[Tailored] = &[
    ("und", collation!(), "a| |-|\u{301}|\n"),
    ("und, emoji", collation!(), "🇩|🇪|👩|\u{200D}|\u{600}|\r|\n|'| "),
    ("cs", collation!(locale = "cs"), "c|h|ch|Ch|č|\u{AD}"),
    ("da", collation!(locale = "da"), "a|aa|Aa|å|æ|\u{323}| "),
    ("de-phonebk", collation!(locale = "de-u-co-phonebk"), "ä|ae|e|ß|s"),
    ("hu", collation!(locale = "hu"), "c|cs|ccs|d|dz|dzs|s|z"),
    ("vi", collation!(locale = "vi"), "a|â|ậ|ư|\u{303}|\u{323}"),
    ("th", collation!(locale = "th"), "เ|ก|ำ|\u{E4D}|า|\u{E38}|\u{E48}"),
    ("ja", collation!(locale = "ja"), "か|カ|が|ー|ゝ|ゞ|ぁ|きゃ|亜"),
    ("search", collation!(locale = "und-u-co-search"), "까|각|\u{1100}|เ|ก|=|≠|أ"),
    ("searchjl", collation!(locale = "ko-u-co-searchjl"), "한|까|ㅎ|\u{1100}|\u{1101}|\u{1161}"),
    ("ducet", collation!(locale = "und-u-co-ducet"), "₨|ː|+| "),
    ("ASCII", collation!("&c < ch", repertoire = "[ -~]"), "c|h|é|\u{34F}|1|٣|-"),
    ("zh", collation!(locale = "zh"), "重|庆|长|度|一|丁|㍿|⼀"),
    ("ko", collation!(locale = "ko"), "가|각|伽|나|하|한|\u{1100}|\u{1161}|\u{11A8}"),
    ("hi", collation!(locale = "hi"), "क|ष|\u{94D}|\u{93C}|\u{93F}|\u{902}|\u{958}"),
    ("el", collation!(locale = "el"), "α|ά|σ|ς|π|ϗ|\u{345}|\u{380}"),
    ("letters among variables", collation!("[reorder space Latn punct]"), "a|b| |-|α"),
    ("ignorable letters", collation!(r"&\u0000 = x <<< y &\u0301 << z"), "x|y|z|a|A|-"),
];

/// Any settings, with the weak strengths that searches use more often than not.
fn settings(rng: &mut Rng) -> Settings {
    use collation::Strength::{Primary, Secondary};
    let any = random::settings(rng);
    let strength = [Primary, Secondary, any.strength][rng.usize(..3)];
    Settings { strength, tie_break: any.tie_break && rng.u8(..4) == 0, ..any }
}

fn rounds(count: u64) -> impl Iterator<Item = Round> {
    Round::all(count, TAILORED, |rng, _| settings(rng))
}

/// Calls `check` with a name, a collator of random rules and settings, pieces and the rules' strings.
fn under_any_rules(
    count: u64,
    mut check: impl FnMut(&str, Collator, &Alphabet, &[String], &mut Rng),
) {
    let (mut tried, mut built) = (0, 0);
    for mut rng in seeds(count) {
        let alphabet = Alphabet::new(&mut rng);
        let rules = alphabet.rules(&mut rng);
        tried += 1;
        let Ok(tailoring) = Tailoring::from_rules(&rules.to_string()) else { continue };
        let strings = Vec::from_iter(rules.strings());
        let alphabet = alphabet.with(strings.clone());
        for _ in 0..8 {
            let settings = settings(&mut rng);
            let name = format!("{:?}, {settings:?}", rules.to_string());
            check(&name, settings.apply(tailoring.collator()), &alphabet, &strings, &mut rng);
        }
        built += 1;
    }
    assert!(2 * built > tried, "only {built} of {tried} rule sets were valid");
}

/// A text, and a pattern that is a part of it or nearly so.
fn text_and_pattern(alphabet: &Alphabet, rng: &mut Rng) -> (String, String) {
    let pieces = rng.usize(..10);
    let text = alphabet.string(rng, pieces);
    let skipped = rng.usize(..text.chars().count().max(1));
    let part: String = text.chars().skip(skipped).take(rng.usize(1..6)).collect();
    let pattern = if rng.bool() { part } else { alphabet.near(rng, &part) };
    (text, pattern)
}
