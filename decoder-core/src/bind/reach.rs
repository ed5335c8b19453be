//! Which rows can apply, and where.

use crate::logic::Cube;
use crate::logic::gaps::gaps_within;
use crate::logic::index::Index;
use crate::logic::order::Order;
use crate::logic::work::{TooHard, Work};
use crate::model::table::{Row, Table, spare_codes};
use crate::options::Overlap;

/// A row that gives the variants' column its text on some input.
pub struct Applying<'a> {
    pub row: &'a Row,
    /// The rows before it that share inputs with it, by their places among those that apply.
    pub earlier: Vec<usize>,
}

/// `rows` are in order of priority, and so is the answer.
pub fn applying<'a>(
    table: &Table,
    rows: &[&'a Row],
    column: usize,
    work: &mut Work,
) -> Result<Vec<Applying<'a>>, TooHard> {
    let mut rows = rows.to_vec();
    if table.overlap == Overlap::Error {
        // An empty cell yields to the text of another row of the same priority.
        rows.order_by_key(|row| (row.is_default, row.texts[column].is_none()));
    }
    let spare = spare_codes(&table.inputs);
    let cubes: Vec<Cube> = rows.iter().map(|row| row.when).collect();
    let index = Index::of(&cubes);
    let mut applying: Vec<Applying> = Vec::new();
    // For each row so far, its place among those that apply.
    let mut places: Vec<Option<usize>> = Vec::new();
    for row in rows {
        let meeting = index.meeting(row.when, 0..places.len());
        let earlier: Vec<usize> = meeting.filter_map(|other| places[other]).collect();
        let mut hiding = spare.clone();
        hiding.extend(earlier.iter().map(|&place| applying[place].row.when));
        let applies = is_reached(row.when, &hiding, work)?;
        places.push(applies.then_some(applying.len()));
        if applies {
            applying.push(Applying { row, earlier });
        }
    }
    Ok(applying)
}

/// Whether `hiding` leaves some of `region`.
pub fn is_reached(region: Cube, hiding: &[Cube], work: &mut Work) -> Result<bool, TooHard> {
    Ok(hiding.is_empty() || !gaps_within(hiding, region, 1, work)?.is_empty())
}
