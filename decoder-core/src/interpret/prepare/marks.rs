//! Wide notation that only a whole column can show: ticks beside empty cells, footnote digits after
//! levels, a supply's voltage beside ground, and words that are explained as `(0)` and `(1)`.

use std::collections::HashSet;

use crate::interpret::names::find_headings;
use crate::interpret::notation::signs::{footnoted, tick};
use crate::interpret::notation::{Meaning, Notation};
use crate::model::grid::{Grid, TextId, Texts};
use crate::text::words::glossed;

/// Rewrites such cells as plain levels, and gives the columns that held ticks. The `typed` columns
/// keep their cells.
pub fn resolve(
    grid: &mut Grid,
    texts: &mut Texts,
    notation: Notation,
    typed: &[String],
) -> Vec<usize> {
    let mut ticked: Vec<usize> = Vec::new();
    let typed = find_headings(typed, &grid.headings);
    for column in (0..grid.headings.len()).filter(|&column| !typed.contains(&Some(column))) {
        let cells = distinct(grid, column);
        let own: Vec<String> = cells
            .iter()
            .map(|&text| texts.get(text).to_owned())
            .collect();
        let plain = if let Some(levels) = tick_levels(&own, notation) {
            ticked.push(column);
            levels
        } else if let Some(values) = without_footnotes(&own, grid, notation)
            .or_else(|| supply_levels(&own, notation))
            .or_else(|| explained_levels(&own))
        {
            values
        } else {
            continue;
        };
        for (old, new) in cells.into_iter().zip(plain) {
            replace(grid, column, old, texts.plain(new));
        }
    }
    ticked
}

/// A column of marked levels has few distinct texts; any other is not worth listing.
const MOST_TEXTS: usize = 16;

/// The column's texts, or none if they are many.
fn distinct(grid: &Grid, column: usize) -> Vec<TextId> {
    let mut seen: HashSet<TextId> = HashSet::new();
    let cells = grid
        .rows
        .iter()
        .filter_map(|row| Some(row.cells.get(column)?.text));
    let found: Vec<TextId> = cells
        .filter(|&text| seen.insert(text))
        .take(MOST_TEXTS + 1)
        .collect();
    if found.len() > MOST_TEXTS {
        Vec::new()
    } else {
        found
    }
}

fn replace(grid: &mut Grid, column: usize, old: TextId, new: TextId) {
    let cells = grid
        .rows
        .iter_mut()
        .filter_map(|row| row.cells.get_mut(column));
    cells
        .filter(|cell| cell.text == old)
        .for_each(|cell| cell.text = new);
}

/// In a column of ticks, a tick is high and a cross, a dash or nothing is low, unless the user's
/// symbol says that a tick is low.
fn tick_levels(cells: &[String], notation: Notation) -> Option<Vec<&'static str>> {
    let mark = cells.iter().find(|cell| tick(cell) == Some(true))?;
    let ticked = notation.meaning(mark).level().unwrap_or(true);
    let level = |cell: &String| {
        let is_empty = matches!(notation.meaning(cell), Meaning::Blank | Meaning::Dash);
        let is_ticked = tick(cell).or(is_empty.then_some(false))?;
        Some(if is_ticked == ticked { "1" } else { "0" })
    };
    cells.iter().map(level).collect()
}

/// `H1` is a marked `H` only among plain levels, and if no column has that name.
fn without_footnotes<'a>(
    cells: &'a [String],
    grid: &Grid,
    notation: Notation,
) -> Option<Vec<&'a str>> {
    let is_heading = |cell: &str| grid.headings.iter().any(|heading| heading.name == cell);
    let value = |cell: &'a String| match notation.meaning(cell) {
        Meaning::Other if is_heading(cell) => None,
        Meaning::Other => footnoted(cell),
        _ => Some(cell.as_str()),
    };
    let has_level = cells
        .iter()
        .any(|cell| matches!(notation.meaning(cell), Meaning::Level(_)));
    let has_mark = cells
        .iter()
        .any(|cell| notation.meaning(cell) == Meaning::Other);
    (has_level && has_mark)
        .then(|| cells.iter().map(value).collect())
        .flatten()
}

/// Beside `GND`, one voltage such as `3.3 V` or `3V3` is the supply.
fn supply_levels<'a>(cells: &'a [String], notation: Notation) -> Option<Vec<&'a str>> {
    let is_voltage = |cell: &str| {
        let digits = cell.trim_start_matches('+').replacen(['V', 'v'], "", 1);
        digits.len() < cell.trim_start_matches('+').len()
            && cell.starts_with(|first: char| first == '+' || first.is_ascii_digit())
            && digits.trim().parse::<f32>().is_ok()
    };
    let unknown: Vec<&String> = cells
        .iter()
        .filter(|cell| notation.meaning(cell) == Meaning::Other)
        .collect();
    let has = |level: bool| {
        cells
            .iter()
            .any(|cell| notation.meaning(cell).level() == Some(level))
    };
    let [supply] = unknown[..] else { return None };
    let level = |cell: &'a String| if cell == supply { "1" } else { cell.as_str() };
    (is_voltage(supply) && has(false) && !has(true)).then(|| cells.iter().map(level).collect())
}

/// `Open (0)` beside `Bridged (1)`.
fn explained_levels(cells: &[String]) -> Option<Vec<&str>> {
    let [a, b] = cells else { return None };
    let levels: Vec<&str> = [a, b]
        .into_iter()
        .filter_map(|cell| glossed(cell))
        .map(|(_, remark)| remark)
        .collect();
    matches!(levels[..], ["0", "1"] | ["1", "0"]).then_some(levels)
}
