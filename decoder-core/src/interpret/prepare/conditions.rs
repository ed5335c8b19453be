//! A column of conditions such as `M = 0, K = 1`, as state tables have, becomes a column for each pin.

use std::ops::Range;

use crate::interpret::notation::{Meaning, Notation};
use crate::lexicon;
use crate::limits;
use crate::model::grid::{Cell, Grid, Heading, Texts};
use crate::text::identifiers::is_identifier;
use crate::text::words::has_word;

struct Condition {
    pin: String,
    level: String,
}

/// Gives the places of the new columns.
pub fn split(grid: &mut Grid, texts: &mut Texts) -> Option<Range<usize>> {
    let width = grid.headings.len();
    let is_headed = |&column: &usize| has_word(&grid.headings[column].name, lexicon::CONDITIONS);
    let in_column = |column: usize| {
        let cells = grid.rows.iter().map(|row| {
            (row.cells.len() == width).then(|| conditions(texts.get(row.cells[column].text)))?
        });
        Some((column, cells.collect::<Option<Vec<Vec<Condition>>>>()?))
    };
    let (column, rows) = (0..width).filter(is_headed).find_map(in_column)?;
    let mut pins: Vec<&str> = Vec::new();
    for Condition { pin, .. } in rows.iter().flatten() {
        if !pins.contains(&pin.as_str()) && pins.len() <= limits::COLUMNS {
            pins.push(pin);
        }
    }
    if pins.is_empty() {
        return None;
    }
    for (row, own) in grid.rows.iter_mut().zip(&rows) {
        let span = row.cells[column].span;
        let level = |pin: &str| {
            own.iter()
                .find(|condition| condition.pin == pin)
                .map_or("X", |condition| &condition.level)
        };
        row.cells.splice(
            column..=column,
            pins.iter().map(|pin| Cell {
                text: texts.plain(level(pin)),
                span,
            }),
        );
    }
    let span = grid.headings[column].span;
    grid.headings.splice(
        column..=column,
        pins.iter().map(|&pin| Heading {
            name: pin.to_owned(),
            groups: Vec::new(),
            span,
        }),
    );
    grid.dividers.clear();
    grid.likely_split = None;
    Some(column..column + pins.len())
}

/// `None` unless all of the cell is levels of distinct pins, or it is a don't-care.
fn conditions(text: &str) -> Option<Vec<Condition>> {
    if matches!(Notation::WIDE.meaning(text), Meaning::Any | Meaning::Dash) {
        return Some(Vec::new());
    }
    let mut found: Vec<Condition> = Vec::new();
    for part in text
        .split([',', '&', '∧'])
        .flat_map(|part| part.split(" and "))
        .filter(|part| !part.is_empty())
    {
        let (pin, level) = part.split_once('=')?;
        let (pin, level) = (pin.trim(), level.trim_start_matches('=').trim());
        if !is_identifier(pin)
            || Notation::WIDE.meaning(level).level().is_none()
            || found.iter().any(|other| other.pin == pin)
        {
            return None;
        }
        found.push(Condition {
            pin: pin.to_owned(),
            level: level.to_owned(),
        });
    }
    (!found.is_empty()).then_some(found)
}
