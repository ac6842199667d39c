//! The properties of `blocks` alone, which `.ci/vectors` runs with other instruction sets.

mod blocks;
mod collators;

use self::collators::{TAILORED, rounds};

// Or these would only try the scalar reader again.
const _: () =
    assert!(cfg!(any(target_arch = "x86_64", target_feature = "neon", target_feature = "simd128")));
