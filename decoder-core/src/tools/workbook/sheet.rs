//! One sheet's cells, and how they are written as Markdown.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use crate::limits;
use crate::tools::export::markdown::{escaped, table_lines};

/// Of a sheet, with the empty ones among the rest.
const MOST_CELLS: usize = 4_000_000;

#[derive(Default)]
pub struct Sheet {
    name: String,
    /// The texts by row and column. A merged cell is in each place that it covers.
    rows: BTreeMap<u32, BTreeMap<u32, String>>,
    columns: BTreeSet<u32>,
    /// Of all its texts.
    bytes: usize,
}

impl Sheet {
    pub fn new(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            ..Self::default()
        }
    }

    pub fn text(&self, row: u32, column: u32) -> &str {
        self.rows
            .get(&row)
            .and_then(|cells| cells.get(&column))
            .map_or("", String::as_str)
    }

    /// Puts `text` in each of those places. The error is the cause.
    pub fn fill(
        &mut self,
        rows: RangeInclusive<u32>,
        columns: RangeInclusive<u32>,
        text: &str,
    ) -> Result<(), String> {
        if text.trim().is_empty() {
            return Ok(());
        }
        for (row, column) in rows.flat_map(|row| columns.clone().map(move |column| (row, column))) {
            self.rows
                .entry(row)
                .or_default()
                .insert(column, text.to_owned());
            self.columns.insert(column);
            self.bytes += text.len();
            if self.bytes > limits::TEXT_BYTES || self.rows.len() * self.columns.len() > MOST_CELLS
            {
                return Err(
                    "a sheet is over the limit of 4 million cells or 16 MiB of text".to_owned(),
                );
            }
        }
        Ok(())
    }

    /// A text that is alone above a table is its title. Rows below an empty one go on with the table
    /// above if they share a text with its rows.
    pub fn markdown(&self) -> String {
        let numbers: Vec<u32> = self.rows.keys().copied().collect();
        let mut parts: Vec<String> = vec![format!("## {}\n", escaped(&self.name))];
        let mut table: Vec<u32> = Vec::new();
        for block in numbers.chunk_by(|a, b| a + 1 == *b) {
            let titles: Vec<&str> = block.iter().map_while(|&row| self.lone_text(row)).collect();
            if !titles.is_empty() || !self.goes_on(&table, block[0]) {
                parts.extend(self.table(&std::mem::take(&mut table)));
            }
            parts.extend(titles.iter().map(|title| escaped(title) + "\n"));
            table.extend(&block[titles.len()..]);
        }
        parts.extend(self.table(&table));
        parts.join("\n")
    }

    /// The text of a row that has one cell, or one phrase across several.
    fn lone_text(&self, row: u32) -> Option<&str> {
        let mut texts = self.rows[&row].values();
        let first = texts.next()?;
        texts
            .all(|text| text == first && text.contains(' '))
            .then_some(first)
    }

    fn goes_on(&self, table: &[u32], row: u32) -> bool {
        const SAMPLE: usize = 64;
        let mut body = table.iter().skip(1).rev().take(SAMPLE);
        body.any(|&above| {
            self.rows[&row]
                .iter()
                .any(|(&column, text)| self.text(above, column) == text)
        })
    }

    /// Empty columns between the others become one, which reads as a heavier rule.
    fn table(&self, rows: &[u32]) -> Option<String> {
        let filled: BTreeSet<u32> = rows
            .iter()
            .flat_map(|row| self.rows[row].keys().copied())
            .collect();
        let last = *filled.last()?;
        let columns: BTreeSet<u32> = filled
            .iter()
            .flat_map(|&column| [column, last.min(column + 1)])
            .collect();
        let cells = |&row: &u32| {
            columns
                .iter()
                .map(|&column| escaped(self.text(row, column)))
                .collect()
        };
        Some(table_lines(
            &rows.iter().map(cells).collect::<Vec<Vec<String>>>(),
            1,
        ))
    }
}

/// The cause to give for a file that a library cannot read.
pub fn damaged(cause: impl std::fmt::Display) -> String {
    format!("it is damaged: {cause}")
}
