//! Grids for this stage's tests, made without a reader.

use super::columns::{self, Column, Kind, Role};
use super::context::Context;
use super::notation::{Notation, Vocabulary};
use super::prepare::Shown;
use super::steps::{Surroundings, interpret};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::model::grid::{Cell, Grid, Heading, Row, Texts};
use crate::model::source::{Source, Span};
use crate::model::table::Table;
use crate::options::{InterpretOptions, Options};

/// Rows are parted by `;` or a new line, and cells by `|`. In the header, `Group:Name` has a heading
/// above its own, a name after `#` follows a heavier rule, and one after `~` is the likely first
/// output. Spans start at `offset`.
pub fn grid(text: &str, offset: usize, texts: &mut Texts) -> Grid {
    let mut next = offset;
    let mut rows = text.split([';', '\n']).map(|line| {
        let cells = line.split('|').map(|raw| {
            next += raw.len() + 1;
            Cell {
                text: texts.plain(raw.trim()),
                span: Span::new(next - raw.len() - 1, raw.len()),
            }
        });
        Row::of(cells.collect())
    });
    let header = rows.next().unwrap();
    let mut grid = Grid {
        rows: rows.collect(),
        spans_known: true,
        ..Grid::default()
    };
    for (index, cell) in header.cells.iter().enumerate() {
        let written = texts.get(cell.text);
        grid.dividers
            .extend(written.starts_with('#').then_some(index));
        grid.likely_split = grid
            .likely_split
            .or(written.starts_with('~').then_some(index));
        let written = written.trim_start_matches(['#', '~']);
        let (groups, name) = match written
            .split_once(':')
            .filter(|_| written.starts_with(char::is_alphabetic) && !written.contains('['))
        {
            Some((group, name)) => (vec![group.to_owned()], name),
            None => (Vec::new(), written),
        };
        grid.headings.push(Heading {
            name: name.to_owned(),
            groups,
            span: cell.span,
        });
    }
    grid
}

/// From `KEY=VALUE` pairs that are parted by spaces.
pub fn options(flags: &str) -> Options {
    let mut options = Options::default();
    for (flag, value) in flags
        .split_whitespace()
        .map(|pair| pair.split_once('=').unwrap())
    {
        options.set(flag, value).unwrap();
    }
    options
}

pub fn interpreted(
    text: &str,
    vocabulary: Vocabulary,
    options: &InterpretOptions,
) -> Result<Table, Vec<Diagnostic>> {
    let notation = Notation {
        vocabulary,
        symbols: &options.symbols,
    };
    let mut texts = Texts::new(|text| notation.shape(text));
    let grid = grid(text, 0, &mut texts);
    let source = Source::new(None, &text.replace(';', "\n"));
    let mut errors = Diagnostics::default();
    let table = interpret(
        grid,
        &mut texts,
        Surroundings {
            source: &source,
            notes: &[],
            notation,
            options,
        },
        &mut errors,
    );
    table
        .filter(|_| errors.count() == 0)
        .ok_or_else(|| errors.into_sorted())
}

/// Calls `test` with the columns of a grid, when only those of words have their roles.
pub fn with_columns<T>(text: &str, test: impl FnOnce(&Context, &Grid, &[Column]) -> T) -> T {
    let notation = Notation::WIDE;
    let mut texts = Texts::new(|text| notation.shape(text));
    let mut grid = grid(text, 0, &mut texts);
    // A sample says by a heading that it is on an enum, and which texts are the variants.
    let mut options = InterpretOptions::default();
    let is_of_variants = |heading: &Heading| heading.groups == ["Variants"];
    if let Some(column) = grid.headings.iter().position(is_of_variants) {
        let variant = |row: &Row| texts.get(row.cells[column].text).to_owned();
        options.variant_texts = grid.rows.iter().map(variant).collect();
    }
    let context = Context {
        source: &Source::new(None, text),
        options: &options,
        notation,
        any: texts.plain("don't care"),
        meanings: texts.all().map(|text| notation.meaning(text)).collect(),
        texts: &texts,
        notes: &[],
        spans_known: true,
    };
    let mut columns = columns::classify(
        &context,
        &mut grid,
        &Shown::default(),
        &mut Vec::new(),
        &mut Diagnostics::default(),
    )
    .unwrap();
    for column in columns
        .iter_mut()
        .filter(|column| column.kind == Kind::Text)
    {
        column.role = Some(Role::Text);
    }
    // A sample says which inputs have names by a heading.
    for column in columns
        .iter_mut()
        .filter(|column| column.groups == ["Named"])
    {
        columns::named::promote(&context, column);
    }
    test(&context, &grid, &columns)
}
