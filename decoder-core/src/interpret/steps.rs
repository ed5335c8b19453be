//! The steps from one grid to its table, in order.

use super::context::Context;
use super::notation::Notation;
use super::prepare::{Shown, glyphs, prepare, unreadable};
use super::{columns, legend, readings, rows, state, variant_column};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::logic::Cube;
use crate::model::grid::{Grid, Texts};
use crate::model::source::Source;
use crate::model::table::{Assumption, Table};
use crate::options::{InterpretOptions, SymbolSpec};

/// What a grid is interpreted by.
#[derive(Clone, Copy)]
pub struct Surroundings<'a> {
    pub source: &'a Source,
    /// The lines around the grid, where its footnotes are.
    pub notes: &'a [String],
    pub notation: Notation<'a>,
    pub options: &'a InterpretOptions,
}

/// The table of `grid`. It is returned along with any errors in its rows, so that the checks can
/// add theirs.
pub fn interpret(
    mut grid: Grid,
    texts: &mut Texts,
    surroundings: Surroundings,
    errors: &mut Diagnostics,
) -> Option<Table> {
    let Surroundings {
        source,
        notes,
        notation,
        options,
    } = surroundings;
    glyphs::are_settled(&grid, texts, notation, options, errors).then_some(())?;
    let explained: Vec<SymbolSpec> = if notation.is_wide() {
        legend::symbols(&grid, texts, notes, notation)
    } else {
        Vec::new()
    };
    let notation = Notation {
        symbols: &[notation.symbols, &explained].concat(),
        ..notation
    };
    let shown = errors.take(prepare(&mut grid, texts, notation, options))?;
    let any = texts.plain("don't care");
    let meanings = texts.all().map(|text| notation.meaning(text)).collect();
    let context = Context {
        source,
        options,
        notation,
        texts,
        meanings,
        notes,
        any,
        spans_known: grid.spans_known,
    };
    let mut table = table(&context, grid, &shown, errors)?;
    table
        .assumptions
        .extend(explained.iter().map(legend::assumption));
    variant_column::mark(&mut table, &options.variant_texts);
    errors.take(state::resolve(&mut table, &options.latches))?;
    table.unlisted = options.unlisted.unwrap_or(table.unlisted);
    table.overlap = options.overlap.unwrap_or(table.overlap);
    Some(table)
}

fn table(
    context: &Context,
    mut grid: Grid,
    shown: &Shown,
    errors: &mut Diagnostics,
) -> Option<Table> {
    let errors_before = errors.count();
    for problem in std::mem::take(&mut grid.problems) {
        errors.push(problem);
    }
    let subheadings = unreadable::drop_subheadings(context, &mut grid);
    let mirrors = unreadable::set_aside(context, &mut grid, errors);
    let has_lost_rows = errors.count() > errors_before;
    if grid.rows.is_empty() {
        if !has_lost_rows {
            errors.push(Diagnostic::at(
                grid.span(),
                "this table has no rows of its own",
            ));
        }
        return None;
    }
    let mut assumptions: Vec<Assumption> = shown
        .assumptions
        .iter()
        .cloned()
        .chain(subheadings)
        .collect();
    let mut columns = columns::classify(context, &mut grid, shown, &mut assumptions, errors)?;
    assumptions.extend(rows::blanks::drop_unreachable(context, &mut grid, &columns));
    let assigned = readings::assign(context, &grid, &mut columns, &mut assumptions);
    // What cannot be inferred while rows are unreadable is no fault of its own.
    if has_lost_rows {
        assigned.ok()?
    } else {
        errors.take(assigned)?
    }
    columns::named::settle(context, &mut columns);
    errors.take(columns::named::check_for_codes(
        context,
        &columns,
        &mut assumptions,
    ))?;

    assumptions.extend(rows::blanks::fill(context, &mut grid, &columns));
    let mut table = rows::table(context, &grid, &mirrors, &columns, errors)?;
    table.assumptions.splice(..0, assumptions);
    table.has_decimal_commas = grid.has_decimal_commas;
    table.outside = grid.outside;
    if has_lost_rows {
        table.excused.push(Cube::ALL);
    }
    Some(table)
}
