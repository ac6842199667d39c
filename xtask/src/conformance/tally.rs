//! The outcome of one suite.

use std::panic::{AssertUnwindSafe, catch_unwind};

use anyhow::{Result, anyhow};

/// Every case of a suite ends up here as passed, failed or known to differ: there is no skipping.
#[derive(Default)]
pub struct Tally {
    passed: usize,
    known: usize,
    failures: Vec<String>,
    /// More counts for the report, such as the number of comparisons behind the cases.
    pub detail: String,
}

impl Tally {
    /// Runs one case. A panic fails it, and the suite goes on.
    pub fn case(&mut self, name: impl FnOnce() -> String, check: impl FnOnce() -> Result<()>) {
        match catch_unwind(AssertUnwindSafe(check)).unwrap_or_else(|_| Err(anyhow!("panicked"))) {
            Ok(()) => self.passed += 1,
            Err(error) => self.fail(format!("{}: {error:#}", name())),
        }
    }

    pub fn fail(&mut self, message: String) {
        self.failures.push(message);
    }

    pub fn known_difference(&mut self) {
        self.known += 1;
    }

    /// Prints the counts and the failures, and returns the number of failures.
    pub fn report(mut self, suite: &str, verbose: bool) -> usize {
        if self.passed == 0 && self.failures.is_empty() {
            self.fail("the suite holds no case".into());
        }
        let Self { passed, known, failures, detail } = self;
        let failed = failures.len();
        print!("{suite:<38} {passed:>7} passed, {failed} failed");
        if known > 0 {
            print!(", {known} known to differ");
        }
        println!("{}", if detail.is_empty() { detail } else { format!(" ({detail})") });

        let shown = if verbose { failed } else { failed.min(8) };
        for failure in &failures[..shown] {
            println!("  - {}", failure.replace('\n', "\n    "));
        }
        if shown < failed {
            println!("  … and {} more: --verbose lists them", failed - shown);
        }
        failed
    }
}
