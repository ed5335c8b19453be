//! Writes the tables out as text, a line for each row, for errors to point at and draw.

use unicode_width::UnicodeWidthStr;

use super::cells::{Cell, Table};
use crate::model::printout::{PrintedCell, PrintedTable};
use crate::model::span::Span;

/// Longer texts do not widen their column.
const WIDEST_COLUMN: usize = 24;

/// Form feeds are not kept in a source's text, so they are counted apart.
#[derive(Default)]
pub struct Transcript {
    /// The text of each page, from the first.
    pages: Vec<String>,
    length: usize,
    lines: usize,
}

impl Transcript {
    /// With a form feed between pages.
    pub fn text(&self) -> String {
        self.pages.join("\x0C")
    }

    pub fn add(&mut self, table: Table) -> PrintedTable {
        let height = table.headings.iter().map(Vec::len).max().unwrap_or(0);
        let header: Vec<Vec<Cell>> = (0..height)
            .map(|row| header_row(&table, row, height))
            .collect();
        let widths = widths(&header, &table.rows);
        let start = self.lines;
        let header: Vec<Vec<PrintedCell>> =
            header.iter().map(|row| self.row(row, &widths)).collect();
        let path = |(column, own): (usize, &Vec<Cell>)| {
            let rows = &header[height - own.len()..];
            rows.iter().map(|row| row[column]).collect()
        };
        let printed = PrintedTable {
            has_values: table.has_values,
            numbered_parts: table.numbered_parts,
            headings: table.headings.iter().enumerate().map(path).collect(),
            rows: table
                .rows
                .iter()
                .map(|row| self.row(row, &widths))
                .collect(),
            lines: start..self.lines,
            grouping: table.grouping,
            labels: table.labels,
        };
        self.end_line();
        printed
    }

    fn row(&mut self, cells: &[Cell], widths: &[usize]) -> Vec<PrintedCell> {
        let page = cells[0].view.page;
        self.pages.resize(self.pages.len().max(page), String::new());
        let mut printed: Vec<PrintedCell> = Vec::with_capacity(cells.len());
        for (column, cell) in cells.iter().enumerate() {
            let width: usize = widths.get(column).copied().unwrap_or(0);
            self.push("| ");
            printed.push(PrintedCell {
                span: Span::new(self.length, cell.text.len()),
                view: cell.view,
                area: cell.area,
            });
            self.push(&cell.text);
            self.push(&" ".repeat(width.saturating_sub(cell.text.width()) + 1));
        }
        self.push("|");
        self.end_line();
        printed
    }

    fn end_line(&mut self) {
        self.push("\n");
        self.lines += 1;
    }

    fn push(&mut self, text: &str) {
        if let Some(page) = self.pages.last_mut() {
            page.push_str(text);
            self.length += text.len();
        }
    }
}

/// Names are on the last of the header's rows, and their groups right above them.
fn header_row(table: &Table, row: usize, height: usize) -> Vec<Cell> {
    let cell = |path: &Vec<Cell>| match (row + path.len()).checked_sub(height) {
        Some(index) => path[index].clone(),
        None => Cell {
            text: String::new(),
            ..path[0]
        },
    };
    table.headings.iter().map(cell).collect()
}

fn widths(header: &[Vec<Cell>], rows: &[Vec<Cell>]) -> Vec<usize> {
    let mut widths: Vec<usize> = vec![0; header[0].len()];
    for row in header.iter().chain(rows) {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.text.width().min(WIDEST_COLUMN).max(*width);
        }
    }
    widths
}
