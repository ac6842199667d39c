//! Measures the stack under every combination of settings.

#![no_std]
#![no_main]

use collation::{Alternate, CaseFirst, Collator, EncodedText, MaxVariable, Strength};
use probes::{COLLATORS, stack};

const STRENGTHS: [Strength; 5] = {
    use Strength::*;
    [Primary, Secondary, Tertiary, Quaternary, Identical]
};
const ALTERNATES: [Alternate; 4] = {
    use Alternate::*;
    [NonIgnorable, Shifted, Blanked, ShiftTrimmed]
};
const MAX_VARIABLES: [MaxVariable; 4] = {
    use MaxVariable::*;
    [Space, Punctuation, Symbol, Currency]
};
const CASES_FIRST: [CaseFirst; 3] = [CaseFirst::Off, CaseFirst::Lower, CaseFirst::Upper];
const SWITCHES: [bool; 2] = [false, true];

/// Each of the collators with each value of one setting.
fn vary<T: Copy, const N: usize>(
    collators: impl Iterator<Item = Collator<'static>>,
    values: [T; N],
    with: fn(Collator<'static>, T) -> Collator<'static>,
) -> impl Iterator<Item = Collator<'static>> {
    collators.flat_map(move |collator| values.map(|value| with(collator, value)))
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let all = vary(COLLATORS.into_iter(), STRENGTHS, Collator::with_strength);
    let all = vary(all, ALTERNATES, Collator::with_alternate);
    let all = vary(all, MAX_VARIABLES, Collator::with_max_variable);
    let all = vary(all, CASES_FIRST, Collator::with_case_first);
    let all = vary(all, SWITCHES, Collator::with_case_level);
    let all = vary(all, SWITCHES, Collator::with_backwards);
    let all = vary(all, SWITCHES, Collator::with_numeric);
    let all = vary(all, SWITCHES, Collator::with_tie_break);
    let short = all.zip(stack::PAIRINGS.iter().cycle()).map(|(collator, pairing)| {
        stack::on_awkward_text(&|a, b| collator.compare_utf8(a, b), pairing)
    });

    // Long runs take long, so they get every level at once.
    let deep = COLLATORS[0].with_strength(Strength::Identical).with_case_level(true);
    let deep = vary([deep.with_tie_break(true)].into_iter(), ALTERNATES, Collator::with_alternate);
    let deep = vary(deep, SWITCHES, Collator::with_backwards);
    let deep = vary(deep, SWITCHES, Collator::with_numeric);
    let long = deep.map(|collator| {
        let wide = |a: &[u8], b: &[u8]| {
            collator.compare_encoded(EncodedText::utf16le(a), EncodedText::utf16le(b))
        };
        let peaks = stack::PAIRINGS.iter().map(|pairing| stack::on_awkward_utf16(&wide, pairing));
        peaks.fold(stack::on_everything(&|a, b| collator.compare_utf8(a, b)), usize::max)
    });

    stack::report(short.chain(long).fold(0, usize::max))
}
