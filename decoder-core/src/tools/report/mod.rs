//! What `check` and `show` print: the table as it was understood.

mod font;
mod rows;
mod summary;

pub use summary::summary;

use crate::compile::Compiled;

/// The summary, the rows with their legend, and what the rows' segments draw.
pub fn show(compiled: &Compiled) -> String {
    let table = &compiled.table;
    format!(
        "{}\n{}{}",
        summary(compiled),
        rows::listing(table),
        font::drawing(table).unwrap_or_default()
    )
}
