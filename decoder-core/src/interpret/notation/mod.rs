//! One cell's notation, apart from its column. A notation matches all of a cell or none of it.

pub mod bus;
mod characters;
mod dialect;
pub mod encoding;
pub mod literal;
pub mod signs;

pub use crate::lexicon::{Meaning, Vocabulary};
#[cfg(feature = "pdf")]
pub use dialect::shapes;
pub use dialect::{Notation, before_others};
