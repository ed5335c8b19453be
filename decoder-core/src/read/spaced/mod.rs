//! Cells lined up by spaces: text copied from a PDF, code comments, Logisim's export.
//!
//! Nothing marks a cell here. Rows are found by their values, columns by where those stand, and
//! names from the lines above.

mod blocks;
mod columns;
mod header;
mod pieces;
mod wraps;

use std::ops::Range;

use blocks::{Likeness, Survey, is_legend, survey};
use columns::Body;
use header::Header;
use pieces::{Extent, Piece, pieces};
use wraps::Origin;

use super::grid::{Grid, Row, Texts};
use super::page::Page;
use crate::diagnostic::Diagnostic;
use crate::limits;

pub fn read(page: &mut Page, texts: &mut Texts) -> Result<(), Diagnostic> {
    let surveys: Vec<Survey> = page.lines.iter().map(|&line| survey(line, texts)).collect();
    for block in blocks::blocks(page, &surveys, texts) {
        if let Some(grid) = grid(page, &surveys, block, texts)? {
            page.take(grid);
        }
    }
    Ok(())
}

fn grid(page: &Page, surveys: &[Survey], block: Range<usize>, texts: &mut Texts) -> Result<Option<Grid>, Diagnostic> {
    let fullest = block
        .clone()
        .rev()
        .max_by_key(|&index| (surveys[index].likeness, surveys[index].values))
        .unwrap_or(block.start);
    let model = pieces(page.lines[fullest], &[], texts);
    let reach = surveys[fullest].extent;
    let value_columns: Vec<Extent> = model
        .iter()
        .filter(|piece| piece.shape.is_value() && piece.extent.distance(reach) == 0)
        .map(|piece| piece.extent)
        .collect();
    let header = Header::find(page, block.start, reach, value_columns.len(), texts);
    let is_weak = surveys[fullest].likeness == Likeness::Weak;
    if page.is_taken(block.start) || block.len() == 1 && is_weak || header.is_none() && is_weak {
        return Ok(None);
    }
    let mut body = Body::new(&model);
    let mut origins: Vec<Origin> = Vec::new();
    let mut place = |body: &mut Body, index: usize, pieces: &[Piece], is_row: bool| {
        let span = page.lines[index].span();
        if pieces.len().max(body.columns.len()) > limits::COLUMNS {
            return Err(Diagnostic::at(span, format!("this line is over the limit of {} columns", limits::COLUMNS)));
        }
        if body.rows.len() > limits::EXPANDED_ROWS {
            return Err(Diagnostic::at(span, format!("this table is over the limit of {} rows", limits::ROWS)));
        }
        origins.push(Origin { line: index, is_row });
        body.push(pieces, Row { cells: Vec::new(), span }, is_row);
        Ok(())
    };
    // The line just above the first row may hold the top of a cell that is wrapped around it.
    let above = block.start.checked_sub(1).filter(|&above| header.as_ref().is_some_and(|header| header.names < above));
    let first = pieces(page.lines[block.start], &value_columns, texts);
    let lead = above.filter(|&above| {
        is_wrap(&pieces(page.lines[above], &[], texts), &first, reach, false) && !page.lines[above].is_rule()
    });
    for index in lead
        .into_iter()
        .chain(block.clone())
        .filter(|&index| !page.lines[index].is_blank() && !page.lines[index].is_rule())
    {
        let is_row = surveys[index].likeness != Likeness::None
            && surveys[index].extent.distance(reach) <= 8
            && Some(index) != lead;
        if is_row || !is_legend(page.lines[index]) {
            place(&mut body, index, &pieces(page.lines[index], &value_columns, texts), is_row)?;
        }
    }
    let last = pieces(page.lines[block.end - 1], &value_columns, texts);
    let mut end = block.end;
    while let Some(&line) =
        page.lines.get(end).filter(|line| end < block.end + 3 && !line.is_rule() && !is_legend(**line))
    {
        let pieces = pieces(line, &[], texts);
        let in_columns = pieces
            .iter()
            .all(|piece| body.columns.iter().filter(|column| column.extent.distance(piece.extent) == 0).count() == 1);
        if !in_columns || !is_wrap(&pieces, &last, reach, true) {
            break;
        }
        place(&mut body, end, &pieces, false)?;
        end += 1;
    }
    wraps::fold(&mut body, &mut origins, texts);
    let mut grid = Grid { lines: block.start..end, ..Grid::default() };
    if let Some(mut header) = header {
        header.lines.retain(|&index| Some(index) != lead);
        let is_aligned = header.name(page, &mut body, &mut grid, texts);
        drop_remarks(&mut body, &mut grid, texts);
        // Unless each name stands over its column, nothing shows that it is the last name that is missing.
        let is_full = |column: usize| body.filled(column) == body.rows.len();
        if !is_aligned && grid.headings.len().checked_sub(1).is_some_and(is_full) {
            grid.headings.pop_if(|last| last.name.is_empty());
        }
        grid.lines.start =
            header.lines.iter().copied().find(|&index| index + 1 >= header.names).unwrap_or(header.names);
    }
    let column_of =
        |piece: &Piece| body.rows.iter().find_map(|row| row.cells.iter().position(|cell| cell.span == piece.cell.span));
    grid.dividers = model.iter().skip(1).filter(|piece| piece.after_bar).filter_map(column_of).collect();
    grid.rows = body.rows;
    Ok((!grid.rows.is_empty()).then_some(grid))
}

/// Whether `line` only goes on with cells of `row`: ones that it leaves empty or, `below` it, its text.
fn is_wrap(line: &[Piece], row: &[Piece], values: Extent, below: bool) -> bool {
    let continues = |piece: &Piece| match row.iter().find(|cell| cell.extent.distance(piece.extent) == 0) {
        Some(cell) => below && !cell.shape.is_value(),
        None => {
            below || piece.extent.distance(values) > 0 && row.iter().all(|cell| cell.extent.distance(piece.extent) > 2)
        }
    };
    !line.is_empty() && line.iter().all(continues)
}

/// Drops what stands beside the table: remarks on some rows, and the text of a figure.
fn drop_remarks(body: &mut Body, grid: &mut Grid, texts: &mut Texts) {
    let is_table = |column: usize| body.columns[column].holds_values && 2 * body.filled(column) > body.rows.len();
    let table: Vec<usize> = (0..body.columns.len()).filter(|&column| is_table(column)).collect();
    let (Some(&first), Some(&last)) = (table.first(), table.last()) else { return };
    let pitch = table
        .windows(2)
        .map(|pair| body.columns[pair[0]].extent.distance(body.columns[pair[1]].extent))
        .max()
        .unwrap_or(0);
    let span = body.columns[first].extent.to(body.columns[last].extent);
    let pins: Vec<String> = grid.headings[first..=last].iter().map(|heading| heading.name.clone()).collect();
    for column in (0..first).chain(last + 1..body.columns.len()).rev() {
        let name = &grid.headings[column].name;
        let far = body.columns[column].extent.distance(span) > 2 * pitch + 4;
        let repeats = name.split(' ').any(|word| pins.iter().any(|pin| pin == word));
        let filled = body.filled(column);
        let is_stray = match (name.is_empty(), body.columns[column].holds_values) {
            (true, true) => {
                far || 2 * filled < body.rows.len() && body.columns[column].extent.distance(span) > pitch + 4
            }
            (true, false) => column != last + 1 || 2 * filled <= body.rows.len(),
            (false, _) => far && (filled == 0 || repeats),
        };
        if !is_stray {
            continue;
        }
        if column > last + 1 && name.is_empty() {
            // Two spaces inside a text do not end it.
            for row in &mut body.rows {
                let (text, rest) = (row.cells[column - 1], row.cells[column]);
                if !text.is_blank() && rest.span.start.checked_sub(text.span.end).is_some_and(|gap| gap <= 3) {
                    row.cells[column - 1] = texts.joined(text, rest);
                }
            }
        }
        body.remove(column);
        grid.headings.remove(column);
        grid.likely_split = grid.likely_split.map(|split| split - usize::from(column < split));
    }
}
