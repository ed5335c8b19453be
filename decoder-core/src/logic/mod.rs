//! Boolean functions as ordered lists of cubes, and the algorithms on them. No text here.

mod bits;
pub mod cube;
pub mod each;
mod evaluator;
mod function;
pub mod gaps;
pub mod index;
pub mod order;
mod outcome;
pub mod overlap;
pub mod sat;
pub mod sieve;
mod term;
#[cfg(test)]
pub mod testing;
pub mod tree;
pub mod truth;
pub mod work;

pub use bits::Bits;
pub use cube::Cube;
pub use evaluator::Evaluator;
pub use function::Logic;
pub use outcome::Outcome;
pub use term::Term;
