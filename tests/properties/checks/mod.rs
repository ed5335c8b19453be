//! What is checked of each table. The generated program has this module too.

// A program of one table does not use all of it.
#![allow(dead_code, unused_imports, unused_macros)]

pub mod lookups;
pub mod naive;
#[path = "../../reference/seeded.rs"]
pub mod seeded;
pub mod steps;
pub mod ternary;
pub mod words;

use std::panic::{catch_unwind, set_hook};
use std::process::ExitCode;

/// A list of words that has not been shrunk has thousands.
const LINES_SHOWN: usize = 30;

/// Reports only the panic that ends `checks`, and not one for each step of shrinking.
pub fn run(checks: fn()) -> ExitCode {
    set_hook(Box::new(|_| {}));
    let Err(panic) = catch_unwind(checks) else {
        return ExitCode::SUCCESS;
    };
    let literal = panic.downcast_ref::<&str>().copied();
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    let message = literal.or(formatted).unwrap_or("a check panicked");
    for line in message.lines().take(LINES_SHOWN) {
        eprintln!("{line}");
    }
    ExitCode::FAILURE
}
