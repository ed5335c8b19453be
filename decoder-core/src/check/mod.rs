//! Checking: from a table to a function. Rows are cubes, so 32 inputs cost no more than 8.

pub mod conflicts;
pub mod coverage;
#[cfg(test)]
mod fixtures;
pub mod glyphs;
pub mod hidden;
mod lower;
pub mod remarks;
mod specific;
pub mod strict;

use crate::diagnostic::Diagnostics;
use crate::model::function::Function;
use crate::model::table::Table;
use crate::options::{Overlap, Unlisted};
pub use lower::{by_priority, lower};

/// Adds an error for each row that would not give what it says.
pub fn read_back(table: &Table, errors: &mut Diagnostics) {
    if table.overlap != Overlap::First {
        conflicts::check(table, errors);
    }
    if errors.count() == 0 {
        remarks::check(table, errors);
    }
}

/// The function of `table`, unless it leaves inputs uncovered or an earlier stage has found errors.
pub fn function(table: &Table, errors: &mut Diagnostics) -> Option<Function> {
    if table.unlisted == Unlisted::Error {
        errors.take(coverage::check(table));
    }
    if errors.count() > 0 {
        return None;
    }
    errors.take(lower(table))
}
