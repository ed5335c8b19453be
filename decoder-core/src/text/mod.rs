//! Work on strings that several stages share. Nothing here knows what a table is.

pub mod identifiers;
pub mod markup;
pub mod name;
pub mod paraphrase;
pub mod quantity;
pub mod segments;
mod spelling;
pub mod unit;
pub mod width;
pub mod wording;
pub mod words;
