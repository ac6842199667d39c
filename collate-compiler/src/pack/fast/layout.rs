//! Packed elements → the bytes of a fast table.

use std::collections::BTreeMap;

use collate_core::internal::{FastField, Packed, Page, State, Transition};

use super::allowance::Allowance;
use crate::pack::writer::Lists;

/// The elements of one page.
pub type PageElements = [Packed; Page::LEN as usize];

const ASCII_PAGES: usize = 0x80 / Page::LEN as usize;

/// What goes into a fast table.
#[derive(Default)]
pub struct TableSource {
    /// By the number of the page. ASCII's are always there, and no more than `Page::LIMIT`.
    pub pages: BTreeMap<u32, PageElements>,
    /// Characters of other pages.
    pub scattered: BTreeMap<char, Packed>,
    pub transitions: BTreeMap<(State, char), Transition>,
    /// The bits of elements.
    pub expansions: Lists<u64>,
    pub ideograph_shift: u32,
    pub case_is_tertiary: bool,
    /// What the reordering makes of each lead byte, or nothing.
    pub leads: Vec<u8>,
}

impl TableSource {
    pub fn into_bytes(self, allowance: Allowance) -> Vec<u8> {
        let (mut words, mut directory) = (Vec::new(), Vec::new());
        let mut set = |page: u32, value: Page| {
            directory.resize(directory.len().max(page as usize + 2), Page::ABSENT);
            directory[page as usize] = value;
        };
        self.scattered.keys().for_each(|&c| set(u32::from(c) / Page::LEN, Page::SCATTERED));
        let mut stored: Vec<&PageElements> = Vec::new();
        for (&page, elements) in &self.pages {
            // Equal pages, such as Hangul's, stand once. ASCII's have their own places.
            let equal = (ASCII_PAGES..stored.len()).find(|&number| stored[number] == elements);
            let number = equal.unwrap_or_else(|| {
                stored.push(elements);
                stored.len() - 1
            });
            assert!(number < Page::LIMIT, "the pages are counted");
            set(page, Page(number as u16 * Page::LEN as u16));
        }
        words.extend(stored.into_iter().flatten().map(|packed| packed.0));

        let mut header = [0; FastField::Count as usize];
        header[FastField::IdeographShift as usize] = self.ideograph_shift;
        header[FastField::CaseIsTertiary as usize] = self.case_is_tertiary.into();
        let mut ascii = self.pages.values().take(ASCII_PAGES).flatten();
        let takes_marks =
            |each: &Packed| each.has(Packed::TAKES_MARK) && !each.has(Packed::SPECIAL);
        header[FastField::MarksJoinAscii as usize] = ascii.any(takes_marks).into();
        header[FastField::Expansions as usize] = words.len() as u32;
        words.extend(self.expansions.items());
        header[FastField::Transitions as usize] = words.len() as u32;
        let (homes, slots) = self.slots(allowance);
        header[FastField::Homes as usize] = homes;
        words.extend(slots.as_flattened());
        header[FastField::Leads as usize] = words.len() as u32;
        words.extend(self.leads.as_chunks().0.iter().copied().map(u64::from_le_bytes));
        header[FastField::Directory as usize] = words.len() as u32;

        let mut bytes =
            Vec::with_capacity(4 * header.len() + 8 * words.len() + 2 * directory.len());
        header.iter().for_each(|field| bytes.extend_from_slice(&field.to_le_bytes()));
        words.iter().for_each(|word| bytes.extend_from_slice(&word.to_le_bytes()));
        directory.iter().for_each(|page| bytes.extend_from_slice(&page.0.to_le_bytes()));
        bytes
    }

    /// How many slots a probe can start at, and the slots. A lookup goes on to the next empty one.
    fn slots(&self, allowance: Allowance) -> (u32, Vec<[u64; 2]>) {
        let scattered = (self.scattered.iter())
            .map(|(&c, &packed)| ((State::NONE, c), Transition { to: State::NONE, packed }));
        let transitions = self.transitions.iter().map(|(&key, &transition)| (key, transition));
        let count = self.transitions.len();
        let spare = if allowance.is_sparse { count + 2 * count.min(32) } else { count / 3 };
        let homes = count + spare + self.scattered.len() * 3 / 2;
        let mut slots = vec![[0; 2]; homes + 1];
        for ((from, c), transition) in transitions.chain(scattered) {
            let key = Transition::key(from, c.into());
            let mut at = Transition::home(key, homes as u32);
            while slots[at][0] != 0 {
                at += 1;
            }
            slots[at] = transition.slot(key);
            slots.resize(slots.len().max(at + 2), [0; 2]);
        }
        (homes as u32, slots)
    }
}
