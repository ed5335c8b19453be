//! What a picture shows of each page that a table is on.

use std::ops::Range;

use crate::diagnostic::Diagnostic;
use crate::model::area::{Area, Extent};
use crate::model::printout::{LegendLine, PrintedCell, Printout, View};
use crate::model::source::{Source, Span};

/// In points, as are the next: room for the rows' numbers and the caption.
const SIDE_MARGIN: f32 = 20.0;
const TOP_MARGIN: f32 = 24.0;

pub struct Part {
    pub view: View,
    /// With its margins.
    pub area: Area,
    /// A merged cell is here once.
    pub cells: Vec<Shown>,
    pub rows: Vec<RowNumber>,
    pub legend: Vec<LegendLine>,
}

pub struct Shown {
    pub text: String,
    pub area: Area,
    pub is_heading: bool,
    pub has_error: bool,
}

/// As messages and `show` give it.
pub struct RowNumber {
    pub number: usize,
    pub y: Extent,
}

/// The parts of the table that takes those `lines` of the transcript.
pub fn of(
    source: &Source,
    printout: &Printout,
    lines: &Range<usize>,
    errors: &[Diagnostic],
) -> Vec<Part> {
    let mut faults: Vec<Span> = Vec::new();
    for error in errors {
        faults.extend(error.span().iter().chain(error.repeats()));
        faults.extend(error.related.iter().map(|related| related.span));
    }
    let shown = |cell: &PrintedCell, is_heading: bool| Shown {
        text: source.text[cell.span.bytes()].to_owned(),
        area: cell.area,
        is_heading,
        has_error: faults
            .iter()
            .any(|own| own.start <= cell.span.end && cell.span.start <= own.end),
    };
    let mut parts: Vec<Part> = Vec::new();
    for table in printout.within(lines) {
        let pages = table.rows.chunk_by(|a, b| a[0].view == b[0].view);
        for (index, rows) in pages.enumerate() {
            let headings = table.headings.iter().flatten().filter(|_| index == 0);
            let headings = headings.map(|cell| shown(cell, true));
            let cells = headings.chain(rows.iter().flatten().map(|cell| shown(cell, false)));
            let numbers = rows.iter().map(|row| row_number(row, source));
            let legend = &table.labels.legend;
            parts.push(part(rows[0][0].view, cells, numbers.collect(), legend));
        }
    }
    parts
}

fn row_number(row: &[PrintedCell], source: &Source) -> RowNumber {
    let heights = row.iter().map(|cell| cell.area.y);
    RowNumber {
        number: source.row_of(row[0].span.start),
        y: heights.fold(row[0].area.y, Extent::within),
    }
}

fn part(
    view: View,
    all: impl Iterator<Item = Shown>,
    rows: Vec<RowNumber>,
    legend: &[LegendLine],
) -> Part {
    let mut cells: Vec<Shown> = Vec::new();
    for cell in all {
        match cells.iter_mut().find(|own| own.area == cell.area) {
            Some(same) => same.has_error |= cell.has_error,
            None => cells.push(cell),
        }
    }
    let legend: Vec<LegendLine> = legend
        .iter()
        .filter(|own| own.view == view)
        .cloned()
        .collect();
    let areas = cells
        .iter()
        .map(|own| own.area)
        .chain(legend.iter().map(|own| own.area));
    let table = areas.reduce(Area::to).unwrap_or_default();
    Part {
        view,
        area: Area {
            x: table.x.padded(SIDE_MARGIN),
            y: table.y.padded(TOP_MARGIN),
        },
        cells,
        rows,
        legend,
    }
}
