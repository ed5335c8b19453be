//! Makes a grid of some rows and the header above them.

use super::adjoining::Adjoining;
use std::ops::Range;

use super::body::Body;
use super::growth::Growth;
use super::header::Header;
use super::model::Model;
use super::rows::Rows;
use super::survey::{Survey, is_damaged_row};
use super::{headings, margins};
use crate::diagnostic::Diagnostic;
use crate::model::grid::{Grid, Texts};
use crate::model::source::Span;
use crate::read::page::Page;

/// What a table's rows and columns are told by.
#[derive(Clone, Copy)]
pub enum Guide {
    Values,
    /// Also by how its words line up, in the lines from `top` down.
    Alignment {
        top: usize,
    },
}

/// The table that the rows `block` are in.
pub fn grid(
    page: &Page,
    surveys: &[Survey],
    mut block: Range<usize>,
    guide: Guide,
    texts: &mut Texts,
) -> Result<Option<Grid>, Diagnostic> {
    let model = Model::of(page, surveys, block.clone(), texts);
    if let Guide::Alignment { top } = guide {
        block = Growth::new(page, surveys, &model).grown(block, top, texts);
    }
    let mut header = Header::find(page, block.start, &model, texts);
    if model.is_weak() && (block.len() == 1 || header.is_none()) {
        return Ok(None);
    }
    let next = page.lines.get(block.end);
    if next.is_some_and(|&line| is_damaged_row(line, model.reach, texts)) {
        block.end += 1;
    }
    let mut rows = Rows::new(page, &model, matches!(guide, Guide::Alignment { .. }));
    if let Some(header) = &mut header {
        rows.open_named_columns(header.names, block.clone(), surveys, texts);
        if header.names + 1 < block.start && rows.add_leading(block.start, texts)? {
            header.lines.retain(|&index| index + 1 != block.start);
        }
    }
    rows.add_block(block.clone(), surveys, texts)?;
    let lines = block.start..rows.add_trailing(block.end - 1, texts)?;
    let body = rows.finish(texts);
    let mut grid = assembled(page, header.as_ref(), body, &model, lines, texts);
    let adjoining = Adjoining {
        page,
        surveys,
        model: &model,
        header: header.as_ref(),
        rows: block,
    };
    grid.problems
        .extend(adjoining.problems(grid.lines.end, texts));
    Ok((!grid.rows.is_empty()).then_some(grid))
}

fn assembled(
    page: &Page,
    header: Option<&Header>,
    mut body: Body,
    model: &Model,
    lines: Range<usize>,
    texts: &mut Texts,
) -> Grid {
    let mut grid = Grid {
        lines,
        ..Grid::default()
    };
    if let Some(header) = header {
        name_columns(page, header, &mut body, &mut grid, texts);
    }
    let after_bars = model.pieces.iter().skip(1).filter(|piece| piece.after_bar);
    grid.dividers = after_bars
        .filter_map(|piece| body.column_of(piece))
        .collect();
    if let Some(span) = body.columns.iter().find_map(|column| column.stray) {
        grid.problems.push(stray(span));
    }
    grid.rows = body.rows;
    grid
}

fn stray(span: Span) -> Diagnostic {
    Diagnostic::at(
        span,
        "this text stands between the table's rows, and belongs to none",
    )
    .help("join it to its row, or remove it")
}

fn name_columns(page: &Page, header: &Header, body: &mut Body, grid: &mut Grid, texts: &mut Texts) {
    let is_aligned = headings::assign(page, header, body, grid, texts);
    margins::join_cut_text(body, grid, texts);
    margins::drop_remarks(body, grid, texts);
    // Unless each name stands over its column, nothing shows that it is the last name that is
    // missing.
    let last = grid.headings.len().checked_sub(1);
    if !is_aligned && last.is_some_and(|last| body.filled(last) == body.rows.len()) {
        grid.headings.pop_if(|last| last.name.is_empty());
    }
    grid.lines.start = header.top();
}
