//! How much a grid looks like a truth table.

use super::scan::Scan;
use crate::interpret::notation::{Meaning, bus, encoding};
use crate::lexicon;
use crate::logic::order::Order;
use crate::model::grid::{Grid, Row, Shape, TextId};
use crate::text::words::has_word;

/// Rows looked at.
const SAMPLE: usize = 300;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    /// A table of figures or words.
    None,
    /// It has one column of levels.
    Weak,
    /// It has several, or a column of patterns, or one and the title of a truth table.
    Strong,
}

pub fn of(grid: &Grid, scan: &Scan) -> Likeness {
    let width = sample(grid)
        .iter()
        .map(|row| row.cells.len())
        .max()
        .unwrap_or(0);
    let columns: Vec<Likeness> = (0..width)
        .map(|column| of_column(grid, column, scan))
        .filter(|&own| own > Likeness::None)
        .collect();
    let is_titled =
        has_word(&grid.title, lexicon::TRUTH_TABLES) && has_word(&grid.title, "table tables");
    match columns[..] {
        [] => Likeness::None,
        [only] if !is_titled => only,
        _ => Likeness::Strong,
    }
}

pub fn sample(grid: &Grid) -> &[Row] {
    &grid.rows[..grid.rows.len().min(SAMPLE)]
}

/// The filled cells of a column.
pub fn cells(grid: &Grid, column: usize) -> Vec<TextId> {
    let cells = sample(grid).iter().filter_map(|row| row.cells.get(column));
    cells
        .filter(|cell| !cell.is_blank())
        .map(|cell| cell.text)
        .collect()
}

pub fn of_column(grid: &Grid, column: usize, scan: &Scan) -> Likeness {
    let texts = &scan.texts;
    let mut cells = cells(grid, column);
    let shapes = || cells.iter().map(|&text| texts.shape(text));
    let values = shapes()
        .filter(|shape| matches!(shape, Shape::Level | Shape::Value | Shape::Mark))
        .count();
    let is_dense = 5 * values >= 3 * cells.len() && 2 * cells.len() >= sample(grid).len();
    if !is_dense || shapes().any(|shape| shape == Shape::Number) {
        return Likeness::None;
    }
    cells.retain(|&text| texts.shape(text) == Shape::Level);
    cells.order_by_key(|text| text.index());
    cells.dedup();
    let levels = || cells.iter().map(|&text| texts.get(text));
    // `10` and `100` are figures, unless some cell is padded with a zero.
    let has_patterns = cells.len() > 1
        && levels().any(|text| {
            text.starts_with('0') || encoding::has_letters(text) || text.contains('\'')
        });
    match levels()
        .filter(|text| scan.notation.meaning(text) != Meaning::Other)
        .count()
    {
        0 if has_patterns => Likeness::Strong,
        0 | 1 => Likeness::None,
        _ => Likeness::Weak,
    }
}

/// Whether the first column counts from 0 through all the values of two bits or more.
pub fn has_codes(grid: &Grid, scan: &Scan) -> bool {
    let codes = cells(grid, 0);
    let counts =
        |(code, &text): (usize, &TextId)| bus::core(scan.texts.get(text)).parse() == Ok(code);
    codes.len() > 2 && codes.len().is_power_of_two() && codes.iter().enumerate().all(counts)
}

/// Whether some column of levels has a name that a pin could have. Columns that are found among
/// prose, plots and drawings have none.
pub fn has_named_levels(grid: &Grid, scan: &Scan) -> bool {
    const MOST_WORDS: usize = 6;
    let is_name = |name: &str| {
        !name.is_empty()
            && name.split(' ').count() <= MOST_WORDS
            && (name.len() == 1 || name.contains(char::is_alphabetic))
    };
    let mut named = grid
        .headings
        .iter()
        .enumerate()
        .filter(|(_, heading)| is_name(&heading.name));
    named.any(|(column, _)| {
        of_column(grid, column, scan) > Likeness::None
            && (!scan.is_printout || is_a_pin(grid, column, scan))
    })
}

/// `GND` and `VCC`, once each, are the names of pins or of parameters.
pub fn lists_supplies(grid: &Grid, column: usize, scan: &Scan) -> bool {
    let cells = cells(grid, column);
    let mut levels = cells
        .iter()
        .filter(|&&text| scan.texts.shape(text) == Shape::Level);
    levels.all(|&text| {
        let name = scan.texts.get(text).to_lowercase();
        (name.starts_with('v') || name.contains("gnd"))
            && cells.iter().filter(|&&other| other == text).count() == 1
    })
}

/// Whether a column of levels is headed as a pin's is. In a datasheet it may also be part of a
/// specification under a subheading, or a list of pins.
fn is_a_pin(grid: &Grid, column: usize, scan: &Scan) -> bool {
    let names = || grid.headings.iter().map(|heading| heading.name.as_str());
    let name = grid.headings[column].name.as_str();
    let is_subheading = name.contains(' ') && names().filter(|&own| own == name).count() > 1;
    let has_header = 2 * names()
        .filter(|own| own.contains(char::is_alphanumeric))
        .count()
        > names().count();
    let floats = |&text: &TextId| scan.notation.meaning(scan.texts.get(text)) == Meaning::Open;
    has_header
        && !is_subheading
        && (!lists_supplies(grid, column, scan) || cells(grid, column).iter().any(floats))
}
