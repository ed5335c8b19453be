//! The title, the legend and the pages of a grid.

use std::path::Path;

use crate::model::credit::{Credit, Pages};
use crate::model::document::Document;
use crate::model::grid::Grid;
use crate::model::source::Source;

pub fn of(grid: &Grid, document: &Document, source: &Source) -> Credit {
    let title = grid.title.lines().next().unwrap_or_default().to_owned();
    if source.printout.is_none() {
        // A text does not show where its legend ends.
        let mut legend = document.notes(grid);
        legend.retain(|line| line.starts_with(['*', '†', '‡']) || line.contains(" = "));
        return Credit {
            title,
            legend,
            pages: None,
        };
    }
    let path = Path::new(source.path.as_deref().unwrap_or_default());
    let end = grid.rows.last().map_or(grid.span(), |row| row.span);
    Credit {
        title,
        legend: grid.notes.clone(),
        pages: Some(Pages {
            file: path
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into(),
            numbers: source.page_of(grid.span().start)..=source.page_of(end.start),
        }),
    }
}
