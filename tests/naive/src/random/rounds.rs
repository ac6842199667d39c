//! How much of each property runs.
//!
//! `cargo test` runs a tenth, to be quick without optimization, but a round with every collator.
//! `PROPERTY_ROUNDS=1` runs all, as CI does, and `PROPERTY_ROUNDS=100` a hundred times as many rounds.

use std::sync::LazyLock;

use collate_core::Collator;
use fastrand::Rng;

use super::text::Alphabet;
use crate::settings::Settings;

const SAMPLE: usize = 10;

static FACTOR: LazyLock<Option<u64>> = LazyLock::new(|| {
    let factor = std::env::var("PROPERTY_ROUNDS").ok()?;
    Some(factor.parse().ok().filter(|&n| n > 0).expect("PROPERTY_ROUNDS is a number above zero"))
});

/// A generator for each of `count` rounds.
pub fn seeds(count: u64) -> impl Iterator<Item = Rng> {
    (0..scaled(count)).map(Rng::with_seed)
}

fn scaled(count: u64) -> u64 {
    FACTOR.map_or(count.div_ceil(SAMPLE as u64), |factor| count * factor)
}

/// The cases of an exhaustive test. The sample's stride is prime, so that it falls into no pattern.
pub fn sample<T>(cases: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
    cases.into_iter().step_by(if FACTOR.is_some() { 1 } else { SAMPLE + 1 })
}

/// The size of an input that must be long.
pub fn length(full: usize) -> usize {
    if FACTOR.is_some() { full } else { full / SAMPLE }
}

/// Every combination of settings, each with a generator.
pub fn all_settings() -> impl Iterator<Item = (Settings, Rng)> {
    let rounds = sample(0..Settings::COUNT * FACTOR.unwrap_or(1) as usize);
    rounds.map(|index| (Settings::nth(index), Rng::with_seed(index as u64)))
}

/// A collator's name, the collator, and strings between `|` that it treats in its own way.
pub type Tailored = (&'static str, Collator<'static>, &'static str);

/// One round of a property: a collator with random settings, and pieces that suit it.
pub struct Round {
    /// The round's own generator.
    pub rng: Rng,
    /// The collator and its settings, for messages.
    pub name: String,
    /// The collator under test.
    pub collator: Collator<'static>,
    /// What to make text of.
    pub alphabet: Alphabet,
}

impl Round {
    /// `count` rounds that take the collators in turn, and each at least once. `settings` is given a
    /// collator's own.
    pub fn all(
        count: u64,
        collators: &'static [Tailored],
        settings: fn(&mut Rng, Settings) -> Settings,
    ) -> impl Iterator<Item = Self> {
        let seeds = (0..scaled(count).max(collators.len() as u64)).map(Rng::with_seed);
        seeds.zip(collators.iter().cycle()).map(move |(mut rng, &(name, collator, pieces))| {
            let alphabet = Alphabet::new(&mut rng).with(pieces.split('|').map(String::from));
            let settings = settings(&mut rng, Settings::of(collator));
            let name = format!("{name}, {settings:?}");
            Self { rng, name, collator: settings.apply(collator), alphabet }
        })
    }

    /// A round with `collator` under each combination of settings.
    pub fn under_all_settings(collator: Collator<'static>) -> impl Iterator<Item = Self> {
        all_settings().map(move |(settings, mut rng)| {
            let (name, alphabet) = (format!("{settings:?}"), Alphabet::new(&mut rng));
            Self { rng, name, collator: settings.apply(collator), alphabet }
        })
    }

    /// This many pieces, one after another.
    pub fn string(&mut self, pieces: usize) -> String {
        self.alphabet.string(&mut self.rng, pieces)
    }

    /// Short strings, most of them one small change from another.
    pub fn strings(&mut self, count: usize) -> Vec<String> {
        self.alphabet.strings(&mut self.rng, count)
    }
}
