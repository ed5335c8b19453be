//! A recited table as plain text.

use std::iter;

use super::listing::header;
use super::recital::{Line, Remark};
use crate::model::table::Table;
use crate::text::width::aligned;

/// The header and the lines in columns, with a bar between inputs, outputs and texts.
pub fn drawn(table: &Table, lines: &[Line]) -> Vec<String> {
    let mut rows: Vec<Vec<String>> = vec![header(table)];
    let columns = rows[0].len();
    for line in lines {
        let mut cells = line.cells.clone();
        cells.resize(columns, String::new());
        rows.push(cells);
    }
    let remarks = iter::once(&None).chain(lines.iter().map(|line| &line.remark));
    let draw = |(cells, remark): (&Vec<String>, &Option<Remark>)| {
        let (inputs, rest) = cells.split_at(table.inputs.len());
        let (outputs, texts) = rest.split_at(table.outputs.len());
        let mut parts: Vec<String> = vec![inputs.join("  ")];
        match remark {
            Some(remark) => parts.push(remark.words(str::to_owned)),
            None => parts.extend([outputs.join("  "), texts.join("  ")]),
        }
        parts.retain(|part| !part.is_empty());
        parts.join("  |  ").trim_end().to_owned()
    };
    aligned(&rows).iter().zip(remarks).map(draw).collect()
}
