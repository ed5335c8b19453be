//! The second step: a page's marks as phrases and rules.

mod drawings;
mod layout;
mod overbars;
mod phrase;
mod phrases;
mod rules;
mod runs;
mod spreadsheet;
mod text_line;

pub use drawings::drawings;
pub use layout::Page;
pub use phrase::{Judge, Phrase};
pub use rules::{Rules, TOUCH};
pub use text_line::TextLine;
