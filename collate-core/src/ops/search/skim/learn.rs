//! Making a sieve from a sample of the text, which shows its scripts and its rare letters.

use core::ops::RangeInclusive;

use super::anchor::Anchor;
use super::cast::{Cast, last_byte};
use super::cells::PLACES;
use super::head::{Endings, Head, may_contract};
use super::keys::{Filter, Key};
use super::ranges::{Bytes, Counts, Gap, cover, widest_gaps};
use super::sieve::{FIND_COST, STOP_COST, Sieve, ZONES, Zone};
use crate::meta::Engine;
use crate::table::{Ideographs, Page};
use crate::uca::normalize::hangul;

const SAMPLE: usize = 1024;
/// The pages up to U+FFFF.
const PAGES: usize = 0x1_0000 / Page::LEN as usize;
/// The most unused pages between two of one zone. The second is for text in many scripts.
const GAPS: [usize; 2] = [2, 16];
/// How many bytes a scan reads in the time that a character outside the zones takes.
const STRANGER_COST: usize = 16;

/// The sieve for the matches that start as `settled` does which stops least in the text from `start`
/// on, unless a scan is quicker.
pub fn sieve(engine: &Engine<'_>, settled: &str, text: &str, start: usize) -> Option<Sieve> {
    let head = Head::new(engine, settled).filter(|_| engine.has_cells())?;
    let sample = (0..=SAMPLE).rev().find_map(|len| text.get(start..start + len))?;
    let pace = pace(sample);
    let budget = |strangers| (pace * sample.len()).checked_sub(strangers * STRANGER_COST);
    let (zones, budget) = GAPS
        .into_iter()
        .map(|gap| zones(sample, gap))
        .find_map(|(zones, strangers)| Some((zones, budget(strangers)?)))?;
    let alphabet =
        [None, zones[0].clone(), zones[1].clone()].map(|zone| zone.unwrap_or('\0'..='\x7F'));
    let alphabet = &alphabet[..=zones.iter().flatten().count()];
    let size = alphabet.iter().map(|chars| chars.size_hint().0).sum::<usize>();
    // A look at an ideograph takes as long as a scan of so many bytes.
    (3 * size <= text.len() - start).then_some(())?;

    let needs_endings = sample.chars().any(|c| may_contract(engine, c));
    let endings = needs_endings.then(|| Endings::new(&head, alphabet));
    let cast = Cast::new(&head, alphabet, endings.as_ref());
    let (mut bytes, mut keys) = ([0; 256], [0; PLACES]);
    sample.chars().for_each(|c| bytes[last_byte(c)] += 1);
    let filters: [Filter; PLACES] = core::array::from_fn(|place| cast.filter(place, head.len));
    for (c, next) in
        sample.chars().zip(sample.chars().skip(1)).filter(|&(c, _)| cast.by_byte[last_byte(c)] != 0)
    {
        for (count, filter) in keys.iter_mut().zip(&filters) {
            *count += usize::from(filter.takes(Key::of(c.into()), Key::of(next.into())));
        }
    }

    let unknown = endings.map_or(0, |endings| endings.unknown);
    let (cost, place, needles) = (0..head.len)
        .filter(|place| unknown >> place & 1 == 0)
        .map(|place| {
            let (needles, finds) =
                cover(|byte| cast.by_byte[usize::from(byte)] >> place & 1 != 0, &bytes);
            // The sample is too short to show how often the last weight stands alone.
            let stops = keys[place] + usize::from(place + 1 == head.len);
            (finds * FIND_COST + stops * STOP_COST, place, needles)
        })
        .min_by_key(|&(cost, ..)| cost)?;
    let (anchor, zones) =
        (Anchor::new(&head.weights, place), zones.map(|zone| zone.as_ref().map(Zone::new)));
    let filter = filters[place];
    let harmless = harmless(&filter, &bytes, sample.len());
    (cost <= budget).then_some(Sieve { anchor, filter, needles, harmless, zones, pace })
}

/// How many times as long as usual a scan of `sample` takes. Each change in the length of
/// characters costs it a mispredicted branch.
fn pace(sample: &str) -> usize {
    let changes =
        sample.bytes().zip(sample.bytes().skip(1)).filter(|(a, b)| (a ^ b) >= 0x80).count();
    1 + usize::from(changes * 8 > sample.len())
}

/// The two most used ranges of ASCII that `filter` does not take after an ASCII character, if that
/// spares many finds in a sample of `len` bytes.
fn harmless(filter: &Filter, counts: &Counts, len: usize) -> Option<[Bytes; 2]> {
    let ascii = || (0..0x80).map(|byte: u8| (usize::from(byte), Key::of(byte.into())));
    let finds: usize =
        ascii().filter(|&(_, key)| filter.wanted.has(key)).map(|(byte, _)| counts[byte]).sum();
    if finds * 64 < len || ascii().any(|(_, key)| filter.enough.has(key)) {
        return None;
    }
    let gaps =
        widest_gaps(|byte| !byte.is_ascii() || filter.next.has(Key::of(byte.into())), counts);
    Some(gaps.map(|gap| match gap {
        Some(Gap { count: 1.., after, before }) => {
            Bytes { first: after.wrapping_add(1), last: before - 1 }
        }
        _ => Bytes::NONE,
    }))
}

/// The stretches of code points that `sample` uses most, and how many characters they leave out.
fn zones(sample: &str, gap: usize) -> ([Option<RangeInclusive<char>>; ZONES], usize) {
    let page_of = |code_point: u32| (code_point / Page::LEN) as usize;
    // A sample has too few ideographs or syllables to show their pages.
    let wholes = [(Ideographs::FIRST, Ideographs::COUNT), (hangul::FIRST, hangul::COUNT)]
        .map(|(first, count)| page_of(first)..page_of(first + count - 1) + 1);
    let (mut counts, mut strangers) = ([0_u16; PAGES], 0);
    for code_point in sample.chars().map(u32::from).filter(|&code_point| code_point >= 0x80) {
        strangers += 1;
        if let Some(count) = counts.get_mut(page_of(code_point)) {
            *count += 1;
        }
    }
    let zones = core::array::from_fn(|_| {
        let (mut best, mut run) = ((0, 0..0), (0, 0..0));
        for (page, &count) in counts.iter().enumerate().filter(|&(_, &count)| count > 0) {
            let whole = wholes.iter().find(|whole| whole.contains(&page));
            let pages = whole.cloned().unwrap_or(page..page + 1);
            if run.0 == 0 || pages.start > run.1.end + gap {
                run = (0, pages.clone());
            }
            run = (run.0 + usize::from(count), run.1.start..pages.end);
            if run.0 > best.0 {
                best = run.clone();
            }
        }
        let (count, pages) = best;
        let (first, end) = (pages.start as u32 * Page::LEN, pages.end as u32 * Page::LEN);
        // A stray character is not worth the look at its zone.
        if count <= pages.len() / 16 {
            return None;
        }
        counts[pages].fill(0);
        strangers -= count;
        Some(char::from_u32(first)?..=char::from_u32(end - 1)?)
    });
    (zones, strangers)
}
