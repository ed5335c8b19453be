//! One table's part of a page.

use crate::model::area::Area;
use crate::read::pdf::page::Phrase;

pub struct Frame {
    pub area: Area,
    /// The height at which the header ends.
    pub neck: f32,
    /// The size of its type.
    pub em: f32,
    /// Whether rules give its width.
    pub is_ruled: bool,
    /// Whether it was found by a single row, and so is a table only with the rest on another page.
    pub is_fragment: bool,
    /// Whether it was found by a column of values, and not by its rules alone.
    pub has_values: bool,
    /// Empty if the table goes on from another page with no header.
    pub header: Vec<Phrase>,
    pub body: Vec<Phrase>,
}
