//! The words that the compiler knows in a table. The rules that use them are elsewhere.
//!
//! A list in one string has lower-case words parted by spaces, as `has_word` takes them.

pub mod cells;
mod headings;
mod meaning;
mod phrases;

pub use headings::*;
pub use meaning::{Meaning, Vocabulary};
pub use phrases::*;
