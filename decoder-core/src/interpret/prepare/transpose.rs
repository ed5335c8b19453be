//! A table that has a row for each pin.

use crate::diagnostic::Diagnostic;
use crate::interpret::names::{self, Named, find_all};
use crate::model::grid::{Cell, Grid, Heading, Row, Shape, Texts};
use crate::options::InterpretOptions;
use crate::text::wording::counted;

/// Whether `Inputs` and `Outputs` stand down the side, or the pins that the user names do.
pub fn is_evident(grid: &Grid, texts: &Texts, options: &InterpretOptions) -> bool {
    let stated: Vec<&str> = options
        .inputs
        .iter()
        .chain(&options.outputs)
        .map(|spec| spec.name.as_str())
        .filter(|name| !name.starts_with('#'))
        .collect();
    let side: Vec<Named> = down(grid, 0, texts)
        .into_iter()
        .map(|name| Named { name, group: "" })
        .collect();
    let in_side = find_all(&stated, &side).into_iter().flatten().count();
    has_sides(grid, texts)
        || names::find_headings(&stated, &grid.headings).contains(&None)
            && 2 * in_side > grid.rows.len().max(stated.len())
}

fn down<'t>(grid: &Grid, column: usize, texts: &'t Texts) -> Vec<&'t str> {
    grid.rows
        .iter()
        .filter_map(|row| Some(texts.get(row.cells.get(column)?.text)))
        .collect()
}

/// Whether the first column only says which rows are inputs and which outputs.
fn has_sides(grid: &Grid, texts: &Texts) -> bool {
    let filled = down(grid, 0, texts)
        .into_iter()
        .filter(|text| !text.is_empty());
    let mut sides: Vec<Option<Shape>> = filled
        .map(|text| names::side(text, true).filter(|_| !text.contains(' ')))
        .collect();
    sides.dedup();
    sides == [Some(Shape::Inputs), Some(Shape::Outputs)]
}

/// Each row becomes a column, named by its first cell. The header becomes the first column.
pub fn turn(grid: &mut Grid, texts: &mut Texts) -> Result<(), Diagnostic> {
    let name_column = usize::from(has_sides(grid, texts));
    let mut lines: Vec<Row> = std::mem::take(&mut grid.rows);
    if !grid.headings.is_empty() {
        let cell = |heading: &Heading| Cell {
            text: texts.plain(&heading.name),
            span: heading.span,
        };
        lines.insert(0, Row::of(grid.headings.iter().map(cell).collect()));
    }
    let width = lines[0].cells.len();
    if let Some(line) = lines
        .iter()
        .find(|line| line.cells.len() != width || width <= name_column)
    {
        let message = format!(
            "ragged row: it has {}, and the first has {width}",
            counted(line.cells.len(), "cell")
        );
        return Err(Diagnostic::at(line.span, message));
    }
    grid.headings = headings(&lines, name_column, texts);
    let case = |column: usize| Row {
        cells: lines.iter().map(|line| line.cells[column]).collect(),
        span: lines[0].cells[column].span,
    };
    grid.rows = (name_column + 1..width).map(case).collect();
    grid.spans_known = true;
    grid.dividers.clear();
    grid.likely_split = None;
    Ok(())
}

/// A side's word reaches down over the empty cells below it.
fn headings(lines: &[Row], name_column: usize, texts: &Texts) -> Vec<Heading> {
    let mut groups: Vec<String> = Vec::new();
    let mut headings: Vec<Heading> = Vec::new();
    for line in lines {
        let (side, name) = (texts.get(line.cells[0].text), line.cells[name_column]);
        if name_column > 0 && !side.contains(' ') && names::side(side, true).is_some() {
            groups = vec![side.to_owned()];
        }
        headings.push(Heading {
            name: texts.get(name.text).to_owned(),
            groups: groups.clone(),
            span: name.span,
        });
    }
    headings
}
