//! Perfect hashes that are the same for every user.

use std::cell::Cell;

use phf_generator::HashState;

/// Finds a seed, and displacements that give each item a slot of its own. `hash` makes an item's
/// bucket and its two further hashes from a seed.
pub fn solve<T>(items: &[T], hash: impl Fn(&T, u32) -> [u32; 3]) -> (u32, HashState) {
    // The generator's own keys are random numbers from whichever version of its dependencies the
    // user has. Counting its attempts instead gives the same table everywhere.
    let (last_key, seed) = (Cell::new(None), Cell::new(0_u32));
    let state = phf_generator::generate_hash_with_hash_fn(items, |item, attempt| {
        if last_key.replace(Some(*attempt)) != Some(*attempt) {
            seed.set(seed.get().wrapping_add(0x2545_F491));
        }
        let mut hashes = phf_shared::hash(&[0_u8; 0][..], attempt);
        [hashes.g, hashes.f1, hashes.f2] = hash(item, seed.get());
        hashes
    });
    (seed.get(), state)
}
