//! The fourth step: a frame's columns and rows, and the text of each cell. Rules decide where there
//! are any, and alignment where there are none.

mod body;
mod columns;
mod downwards;
mod headings;
mod lattice;
mod rows;
mod table;
mod tracks;

pub use table::{Cell, Table};

use lattice::Lattice;

use super::frames::Frame;
use super::page::{Judge, Page, drawings};
use crate::limits;
use crate::model::printout::Labels;

/// `None` if `frame` has but one column, or more than a table may have.
pub fn table(mut frame: Frame, page: &Page, judge: &mut Judge) -> Option<Table> {
    for drawing in drawings(page, frame.area, frame.em, judge) {
        if drawing.level() < frame.neck {
            frame.header.push(drawing);
        } else {
            frame.body.push(drawing);
        }
    }
    let lattice = Lattice::of(&frame, &page.rules);
    let columns = columns::find(&mut frame, &lattice, judge);
    if !(2..=limits::COLUMNS).contains(&columns.len()) {
        return None;
    }
    let mut rows = body::cells(&frame, &columns, &lattice, page.view, judge);
    rows.retain(|row| row.iter().any(|cell| !cell.text.is_empty()));
    let (headings, mut grouping) = headings::find(&frame, &columns, &lattice, page.view, judge);
    grouping.dividers = lattice.dividers(&columns.iter().map(|own| own.slot).collect::<Vec<_>>());
    (!rows.is_empty()).then(|| Table {
        area: frame.area,
        em: frame.em,
        is_ruled: frame.is_ruled,
        is_fragment: frame.is_fragment,
        has_values: frame.has_values,
        numbered_parts: 0,
        has_header: !frame.header.is_empty(),
        has_values_for_names: frame.header.iter().all(|own| own.shape.is_logical()),
        headings,
        rows,
        grouping,
        labels: Labels::default(),
    })
}
