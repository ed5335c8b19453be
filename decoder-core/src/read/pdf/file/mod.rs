//! The file around the pages: opening it, and keeping a bad one from doing harm.

mod content;
mod guard;
mod open;
mod refusal;
mod streams;
mod unpack;

pub use content::{Contents, Instructions};
pub use guard::{Watch, guarded};
pub use open::open;
pub use refusal::Refusal;
