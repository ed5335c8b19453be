//! Takes out the rows that cannot be read cell by cell.

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::interpret::context::Context;
use crate::interpret::notation::Meaning;

use crate::model::grid::{Grid, Row};
use crate::model::table::Assumption;
use crate::text::wording::{counted, quoted_list};

/// Ragged rows and ellipses get an error each. The "inverse of above" rows are returned.
pub fn set_aside(context: &Context, grid: &mut Grid, errors: &mut Diagnostics) -> Vec<Row> {
    let width = grid.headings.len();
    if grid.rows.len() > 1 && grid.rows.iter().all(|row| row.cells.len() > width) {
        errors.push(short_header(grid));
        grid.rows.clear();
    }
    // A large table has neither, and is spared the counting.
    let has_unusual = context
        .meanings
        .iter()
        .any(|meaning| matches!(meaning, Meaning::Ellipsis | Meaning::InverseOfAbove));
    let mut mirrors: Vec<Row> = Vec::new();
    for row in std::mem::take(&mut grid.rows) {
        if has_unusual && is_ellipsis(context, &row) {
            let message = "an ellipsis row stands for rows that would have to be guessed";
            errors.push(Diagnostic::at(row.span, message).help("write those rows out"));
        } else if row.cells.len() != width {
            let message = format!(
                "ragged row: it has {}, and the header has {width}",
                counted(row.cells.len(), "cell")
            );
            errors.push(Diagnostic::at(row.span, message));
        } else if has_unusual && count(context, &row, Meaning::InverseOfAbove) > 0 {
            mirrors.push(row);
        } else {
            grid.rows.push(row);
        }
    }
    mirrors
}

/// A row of one text that heads the rows below it is left out. It spans several cells, or stands
/// alone in capitals or before a colon. One that states a condition, as `MODE = 1` does, stays an error.
pub fn drop_subheadings(context: &Context, grid: &mut Grid) -> Option<Assumption> {
    let heading = |row: &Row| {
        let first = row.filled().next()?;
        let text = context.text(first.text);
        let is_styled = row.filled().count() > 1
            || text.ends_with(':')
            || text.contains(' ') && text == text.to_uppercase();
        let is_wording = context.meaning(first.text) == Meaning::Other
            && !context.shape(first.text).is_value()
            && !text.contains('=');
        let is_one_cell = row.filled().all(|cell| {
            cell.span == first.span || cell.text == first.text && context.source.printout.is_some()
        });
        (is_wording && is_styled && is_one_cell && grid.headings.len() > 2).then_some(text)
    };
    let headings: Vec<Option<&str>> = grid.rows.iter().map(heading).collect();
    let heads_rows =
        |index: usize| headings[index].filter(|_| headings.get(index + 1) == Some(&None));
    let dropped: Vec<Option<&str>> = (0..headings.len()).map(heads_rows).collect();
    let texts: Vec<&str> = dropped.iter().flatten().copied().collect();
    let mut dropped = dropped.iter();
    grid.rows.retain(|_| dropped.next() == Some(&None));
    (!texts.is_empty()).then(|| {
        Assumption::new(
            format!("the rows {} are only sub-headings", quoted_list(texts)),
            [],
        )
    })
}

fn count(context: &Context, row: &Row, wanted: Meaning) -> usize {
    row.cells
        .iter()
        .filter(|cell| context.meaning(cell.text) == wanted)
        .count()
}

fn is_ellipsis(context: &Context, row: &Row) -> bool {
    let dots = count(context, row, Meaning::Ellipsis);
    dots > 0 && 2 * dots >= row.filled().count()
}

fn short_header(grid: &Grid) -> Diagnostic {
    let names = counted(grid.headings.len(), "name");
    let cells = counted(grid.rows[0].cells.len(), "cell");
    let message = format!("the header is shorter than its rows: it has {names} for {cells}");
    Diagnostic::at(grid.rows[0].span, message).related(grid.span(), "the header")
}
