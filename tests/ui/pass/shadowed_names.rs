#![allow(dead_code, non_camel_case_types, unused_macros)]
#![no_implicit_prelude]

struct Option;
struct Some;
struct None;
struct Result;
struct Ok;
struct Default;
trait Clone {}
trait Copy {}
mod core {}
mod truth_decoder {}
macro_rules! matches {
    () => {};
}

/// | A | B | Y | Mode |
/// |---|---|---|------|
/// | L | X | Z | None |
/// | H | L | H | Some |
#[::truth_decoder::decoder(inputs = [A, B], unlisted = "none", latch(E = [A]))]
struct Shadowed;

fn main() {
    ::core::assert!(Shadowed::lookup(0b11).is_none());
}
