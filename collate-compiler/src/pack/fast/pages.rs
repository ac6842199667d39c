//! Which pages are worth their size.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use collate_core::internal::{FastTable, Kind, Page, hangul};
use collate_data::roots::Group;

use super::ideographs;
use crate::recipe::Recipe;
use crate::sorted;
use crate::tailor::base::Base;
use crate::tailor::reorder::CORE_GROUPS;

/// Past this are only ideographs, tags and selectors, for which a directory would be seven times as long.
const OF_CLDR: RangeInclusive<u32> = 0..=0x1_FFFF;
/// The rarer Egyptian hieroglyphs, and Tangut with Khitan: like the rarer Han, too many to be worth it.
const LOGOGRAMS: [RangeInclusive<u32>; 2] = [0x1_3480..=0x1_43FF, 0x1_7000..=0x1_8DFF];
/// The DUCET is for tests and old data.
const OF_DUCET: RangeInclusive<u32> = 0..=0x4FF;

/// ASCII and the accented letters that turn up in any text in Latin script.
pub const LATIN_1: RangeInclusive<u32> = 0..=0xFF;
pub const ASCII: RangeInclusive<u32> = 0..=0x7F;
/// The letters with several accents, which stand apart from their scripts.
const EXTENDED: RangeInclusive<u32> = 0x1E00..=0x1FFF;
pub const JAMO: RangeInclusive<u32> = 0x1100..=0x11FF;
pub const SYLLABLES: RangeInclusive<u32> = hangul::FIRST..=hangul::FIRST + hangul::COUNT - 1;

pub fn of(range: RangeInclusive<u32>) -> RangeInclusive<u32> {
    range.start() / Page::LEN..=range.end() / Page::LEN
}

/// Whether a page is one of those that hold most alphabets and their marks.
pub fn is_alphabetic(page: u32) -> bool {
    of(0..=0x7FF).contains(&page) || of(EXTENDED).contains(&page)
}

pub fn page(c: char) -> u32 {
    u32::from(c) / Page::LEN
}

/// The characters of a page, or `None` for a surrogate.
pub fn chars(page: u32) -> [Option<char>; Page::LEN as usize] {
    std::array::from_fn(|index| char::from_u32(page * Page::LEN + index as u32))
}

/// The pages of a root's table. A program has that only once, so it can afford every script.
pub fn of_root(base: &Base<'_>, is_ducet: bool) -> impl Iterator<Item = u32> {
    let is_listed = |c: char| !base.style(c).is(Kind::Unassigned) && !base.style(c).is_ideograph();
    let pages = of(if is_ducet { OF_DUCET } else { OF_CLDR });
    let pages = pages.filter(|page| !LOGOGRAMS.into_iter().any(|range| of(range).contains(page)));
    pages.filter(move |&page| chars(page).into_iter().flatten().any(is_listed))
}

/// The pages that have a script's letters, as far as they are near its `sample`, or extended.
fn of_script(base: &Base<'_>, group: &Group) -> impl Iterator<Item = u32> {
    /// The most pages that a script in use has in a row.
    const REACH: u32 = 8;
    let (root, sample, weights) =
        (FastTable::new(base.data.fast_table), page(group.sample), group.first..=group.last);
    let is_own = move |code_point| {
        root.get(code_point).is_some_and(|packed| weights.contains(&packed.primary()))
    };
    let near = sample.saturating_sub(REACH)..=sample + REACH;
    near.chain(of(EXTENDED)).filter(move |&page| {
        page / 2 == sample / 2
            || (page * Page::LEN..).take(Page::LEN as usize).step_by(4).any(&is_own)
    })
}

/// The pages that a tailoring's text is likely to be in.
pub fn likely(base: &Base<'_>, recipe: &Recipe) -> BTreeSet<u32> {
    let optimized = recipe.optimize.ranges().iter();
    let pages = optimized.flat_map(|range| page(*range.start())..=page(*range.end()));
    let mut pages = sorted::set(pages.filter(|&page| {
        chars(page)[0].is_some_and(|c| !ideographs::holds(c) && !base.style(c).is_ideograph())
    }));

    // The script that is put first is the one that the text will be in.
    let is_script = |first: u32| first >= base.data.groups[CORE_GROUPS].first;
    let mut named = recipe.reorder.iter().filter_map(|code| base.group_named(&code.name));
    match named.find(|group| is_script(group.first)).map(|group| (group.codes[0], group)) {
        None => pages.extend(of(LATIN_1)),
        Some(("Latn" | "Hani", _)) => {}
        Some(("Hang", _)) => pages.extend(of(JAMO).chain(of(SYLLABLES))),
        Some((_, group)) => pages.extend(of_script(base, group)),
    }
    pages.extend(of(ASCII));
    pages
}
