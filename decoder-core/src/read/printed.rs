//! The grids of a PDF file, whose cells have already been found on its pages.

use crate::model::document::Document;
use crate::model::grid::{Cell, Grid, Heading, Row, Texts};
use crate::model::printout::{PrintedCell, PrintedTable, Printout};
use std::iter::repeat_n;

/// `transcript` is the text that the cells' spans point into. A table is here once for each of its
/// numbers.
pub fn read(printout: &Printout, transcript: &str, texts: &mut Texts) -> Document {
    let grids = printout.tables.iter();
    Document {
        grids: grids
            .flat_map(|table| repeat_n(grid(table, transcript, texts), 1 + table.numbered_parts))
            .collect(),
        // Each grid has its own legend.
        text: String::new(),
    }
}

fn grid(table: &PrintedTable, transcript: &str, texts: &mut Texts) -> Grid {
    let mut cell = |printed: &PrintedCell| Cell {
        text: texts.plain(&transcript[printed.span.bytes()]),
        span: printed.span,
    };
    let rows = table.rows.iter();
    let headings = table.headings.iter();
    let labels = &table.labels;
    let near_title = labels.above.join("\n");
    Grid {
        title: format!("{}\n{near_title}", labels.caption),
        near_title,
        headings: headings.map(|path| heading(path, transcript)).collect(),
        spans_known: table.grouping.spans_known,
        likely_split: table.grouping.likely_split,
        dividers: table.grouping.dividers.clone(),
        rows: rows
            .map(|row| Row::of(row.iter().map(&mut cell).collect()))
            .collect(),
        notes: labels.legend.iter().map(|own| own.text.clone()).collect(),
        outside: labels
            .above
            .iter()
            .take(1)
            .chain(labels.legend.iter().take(1).map(|own| &own.text))
            .filter(|line| !labels.caption.contains(*line))
            .cloned()
            .collect(),
        lines: table.lines.clone(),
        ..Grid::default()
    }
}

fn heading(path: &[PrintedCell], transcript: &str) -> Heading {
    let text = |cell: &PrintedCell| transcript[cell.span.bytes()].to_owned();
    let Some((name, groups)) = path.split_last() else {
        return Heading::default();
    };
    Heading {
        name: text(name),
        groups: groups.iter().map(text).collect(),
        span: name.span,
    }
}
