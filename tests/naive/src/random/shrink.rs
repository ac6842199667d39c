//! Runs a property under `proptest`, which shrinks an input that fails.
//!
//! The inputs come from the seeded generators beside this module, which `xtask` uses too. Each becomes
//! a strategy that starts at the whole input and can leave out any part of it: a string of a list, a
//! character of a string, a setting, or a relation of the rules.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::fmt::Debug;

use collate_core::Collator;
use proptest::prelude::{BoxedStrategy, Just, Strategy};
use proptest::test_runner::{Config, RngAlgorithm, TestError, TestRng, TestRunner};

use super::Round;
use crate::Settings;
use crate::rules::{Chain, Relation, Rules};

/// What `property` returns for `input`.
///
/// # Panics
/// If `property` does, with the smallest part of `input` that still fails.
#[track_caller]
pub fn check<T: Shrink, R>(name: &str, mut input: T, property: impl Fn(T) -> R) -> R {
    let config = Config { max_shrink_iters: 5_000, failure_persistence: None, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::XorShift));
    let result = Cell::new(None);
    loop {
        let tree = input.clone().strategy().new_tree(&mut runner).expect("nothing is filtered");
        let outcome = runner.run_one(tree, |input| {
            result.set(Some(property(input)));
            Ok(())
        });
        let Err(TestError::Fail(why, smaller)) = outcome else {
            return result.take().expect("the property has passed");
        };
        // A pass tries each part once, and one that goes may free another.
        if format!("{smaller:?}") == format!("{input:?}") {
            panic!("{why}\n\nsmallest input: {smaller:?}\nshrunk from a case of {name}");
        }
        input = smaller;
    }
}

impl Round {
    /// [`check`] with this round's collator, whose settings shrink too.
    #[track_caller]
    pub fn check<T: Shrink, R>(&self, input: T, property: impl Fn(Collator<'static>, T) -> R) -> R {
        check(&self.name, (Settings::of(self.collator), input), |(settings, input)| {
            property(settings.apply(self.collator), input)
        })
    }
}

/// An input of a property.
pub trait Shrink: Clone + Debug + 'static {
    /// A strategy that gives this value, and then simpler ones.
    fn strategy(self) -> BoxedStrategy<Self> {
        Just(self).boxed()
    }

    /// The same for a list.
    fn list_strategy(items: Vec<Self>) -> BoxedStrategy<Vec<Self>> {
        thinned(items).boxed()
    }
}

// These are kept or left out as a whole.
impl Shrink for char {}
impl Shrink for u8 {}
impl Shrink for u16 {}
impl Shrink for u32 {}
impl Shrink for usize {}
impl Shrink for &'static str {}
impl Shrink for Relation {}

/// True, until it is shrunk.
fn is_kept() -> impl Strategy<Value = bool> {
    proptest::bool::weighted(1.0)
}

/// Leaves out each item in turn, and shrinks those that must stay.
fn thinned<T: Shrink>(items: Vec<T>) -> impl Strategy<Value = Vec<T>> {
    Vec::from_iter(items.into_iter().map(|item| (is_kept(), item.strategy()))).prop_map(|items| {
        items.into_iter().filter_map(|(kept, item)| kept.then_some(item)).collect()
    })
}

impl<T: Shrink> Shrink for Vec<T> {
    fn strategy(self) -> BoxedStrategy<Self> {
        T::list_strategy(self)
    }
}

impl<T: Shrink, const N: usize> Shrink for [T; N] {
    fn strategy(self) -> BoxedStrategy<Self> {
        self.map(T::strategy).boxed()
    }
}

impl<A: Shrink, B: Shrink> Shrink for (A, B) {
    fn strategy(self) -> BoxedStrategy<Self> {
        (self.0.strategy(), self.1.strategy()).boxed()
    }
}

impl<A: Shrink, B: Shrink, C: Shrink> Shrink for (A, B, C) {
    fn strategy(self) -> BoxedStrategy<Self> {
        (self.0.strategy(), self.1.strategy(), self.2.strategy()).boxed()
    }
}

impl Shrink for String {
    fn strategy(self) -> BoxedStrategy<Self> {
        Vec::from_iter(self.chars()).strategy().prop_map(Self::from_iter).boxed()
    }

    /// Strings often fail only while they are nearly equal, so a character can also leave all at once.
    fn list_strategy(strings: Vec<Self>) -> BoxedStrategy<Vec<Self>> {
        let characters = BTreeSet::from_iter(strings.iter().flat_map(|text| text.chars()));
        (thinned(Vec::from_iter(characters)), thinned(strings))
            .prop_map(|(kept, mut strings)| {
                strings.iter_mut().for_each(|text| text.retain(|c| kept.binary_search(&c).is_ok()));
                strings
            })
            .boxed()
    }
}

impl Shrink for Settings {
    fn strategy(self) -> BoxedStrategy<Self> {
        [(); 8].map(|()| is_kept()).prop_map(move |kept| self.keeping(kept)).boxed()
    }
}

impl Shrink for Chain {
    fn strategy(self) -> BoxedStrategy<Self> {
        (self.relations.clone().strategy())
            .prop_map(move |relations| Self { relations, ..self.clone() })
            .boxed()
    }
}

impl Shrink for Rules {
    fn strategy(self) -> BoxedStrategy<Self> {
        let rules = |(reorder, chains): (_, Vec<Chain>)| {
            let chains = chains.into_iter().filter(|chain| !chain.relations.is_empty());
            Self { reorder, chains: chains.map(Chain::made_valid).collect() }
        };
        (self.reorder, self.chains).strategy().prop_map(rules).boxed()
    }
}
