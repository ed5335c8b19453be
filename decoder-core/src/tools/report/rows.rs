//! The rows as they were written, and what their marks of state were taken for.

use std::iter;

use crate::emit::{drawing, legend, recital};
use crate::model::table::Table;
use crate::text::wording::{printable, quoted};

pub fn listing(table: &Table) -> String {
    let lines = recital::lines_up_to(table, usize::MAX).unwrap_or_default();
    let width = lines.len().to_string().len().max("row".len());
    let numbers = iter::once("row".to_owned()).chain((1..=lines.len()).map(|own| own.to_string()));
    let numbered = |(number, row): (String, String)| format!("{number:width$}  {row}");
    let rows = numbers.zip(drawing::drawn(table, &lines)).map(numbered);
    let notes = legend::notes(table, quoted);
    let gap = (!notes.is_empty()).then(String::new);
    let all = rows.chain(gap).chain(notes);
    all.map(|line| printable(&line) + "\n").collect()
}
