//! Compiles many requests on all cores: Cargo builds a macro without optimization.

use std::num::NonZero;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// As much as rustc gives the thread that runs the macro.
const STACK_BYTES: usize = 8 << 20;
/// The few Chinese orders take most of the time, so more threads would only take memory.
const MOST_THREADS: usize = 8;

/// The outcomes, in the order of the requests.
pub fn compile_each<R: Sync, T: Send + Sync>(requests: &[R], compile: fn(&R) -> T) -> Vec<T> {
    let outcomes: Vec<OnceLock<T>> = requests.iter().map(|_| OnceLock::new()).collect();
    share_out(requests.len(), &|job| _ = outcomes[job].set(compile(&requests[job])));
    outcomes.into_iter().filter_map(OnceLock::into_inner).collect()
}

/// Runs each job once. It is not generic, so that the code for threads is compiled once.
fn share_out(jobs: usize, run: &(dyn Fn(usize) + Sync)) {
    let started = AtomicUsize::new(0);
    // From the end, where the slow `zh` stands in a sorted list.
    let work = || {
        while let Some(job) = jobs.checked_sub(started.fetch_add(1, Ordering::Relaxed) + 1) {
            run(job);
        }
    };
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    thread::scope(|scope| {
        for _ in 1..cores.min(MOST_THREADS).min(jobs) {
            // If a thread cannot start, this one does its share.
            _ = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        }
        work();
    });
}
