//! Compiles many requests on all cores: Cargo builds a macro without optimization.

use std::num::NonZero;
use std::sync::{Mutex, OnceLock};
use std::thread;

/// As much as rustc gives the thread that runs the macro.
const STACK_BYTES: usize = 8 << 20;
/// The few Chinese orders take most of the time, so more threads would only take memory.
const MOST_THREADS: usize = 8;

/// The outcomes, in the order of the requests.
pub fn compile_each<R: Sync, T: Send + Sync>(requests: &[R], compile: fn(&R) -> T) -> Vec<T> {
    let outcomes: Vec<OnceLock<T>> = requests.iter().map(|_| OnceLock::new()).collect();
    let jobs = Mutex::new(requests.iter().zip(&outcomes));
    // From the end, where the slow `zh` stands in a sorted list.
    let next = || jobs.lock().ok()?.next_back();
    let work = || {
        while let Some((request, outcome)) = next() {
            outcome.get_or_init(|| compile(request));
        }
    };
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    thread::scope(|scope| {
        for _ in 1..cores.min(MOST_THREADS).min(requests.len()) {
            // If a thread cannot start, this one does its share.
            _ = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        }
        work();
    });
    outcomes.into_iter().filter_map(OnceLock::into_inner).collect()
}
