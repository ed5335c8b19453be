//! A table's cells as Markdown, before they are interpreted, so that it can be mended by hand.

use super::markdown::{credited, escaped, table_lines};
use crate::compile::with_chosen_grid;
use crate::diagnostic::Diagnostic;
use crate::model::grid::{Grid, Heading, Texts};
use crate::model::source::Source;
use crate::options::Options;
use crate::read;

pub fn as_printed(source: &Source, options: &Options) -> Result<String, Diagnostic> {
    with_chosen_grid(source, options, |chosen| {
        let table = markdown(chosen.grid, chosen.texts);
        credited(&table, &chosen.credit)
    })
}

fn markdown(grid: &Grid, texts: &Texts) -> String {
    let header = header_rows(grid);
    let height = header.len();
    let body = grid.rows.iter();
    let body = body.map(|row| row.cells.iter().map(|cell| texts.get(cell.text)).collect());
    let mut rows: Vec<Vec<String>> = header
        .into_iter()
        .chain(body)
        .map(|row| cells(&row, grid))
        .collect();
    // Markdown would drop the cells past the header's last. Short rows stay short, and so stay errors.
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    rows[..height]
        .iter_mut()
        .for_each(|row| row.resize(width, String::new()));
    // Markdown has one header row, so the others go below its rule if they read back from there.
    let usual = table_lines(&rows, 1);
    if height == 1 || reads_back(&usual, grid, texts) {
        usual
    } else {
        table_lines(&rows, height)
    }
}

fn reads_back(markdown: &str, grid: &Grid, texts: &Texts) -> bool {
    let mut own = Texts::new(|text: &str| texts.judge(text));
    let document = read::read(&Source::new(None, markdown), &mut own);
    document.is_ok_and(|own| matches!(&own.grids[..], [only] if only.rows.len() == grid.rows.len()))
}

/// An empty column stands for a heavier rule. Many such rules say nothing of the inputs' end.
fn cells(row: &[&str], grid: &Grid) -> Vec<String> {
    const MOST_DIVIDERS: usize = 2;
    let mut cells: Vec<String> = Vec::new();
    for (column, text) in row.iter().enumerate() {
        if grid.dividers.len() <= MOST_DIVIDERS && grid.dividers.contains(&column) {
            cells.push(String::new());
        }
        cells.push(escaped(text));
    }
    cells
}

/// A name is repeated upwards where it has no group. Groups whose reach is not known are left out,
/// since a cell would state one.
fn header_rows(grid: &Grid) -> Vec<Vec<&str>> {
    let depth = |heading: &Heading| heading.groups.len() * usize::from(grid.spans_known);
    let height = grid.headings.iter().map(depth).max().unwrap_or(0) + 1;
    let row = |level: usize| {
        let mut cells: Vec<&str> = Vec::new();
        for heading in &grid.headings {
            let group = heading.groups[..depth(heading)].get(level);
            cells.push(group.unwrap_or(&heading.name));
        }
        cells
    };
    (0..height).map(row).collect()
}
