//! Seeded properties of the public API. `PROPERTY_ROUNDS` says how long they run.
//!
//! A property draws an input and hands it to `check`, where `proptest` shrinks it if it fails.

mod agreement;
mod allocation;
mod blocks;
mod collators;
mod encodings;
mod keys;
mod map;
mod order;
mod repertoire;
mod shortcuts;
mod shrinking;
mod tables;
mod values;

use collate_naive::random::seeds;

use self::collators::{TAILORED, rounds};
