//! Columns that only number the rows, or say the inputs again in another radix.

use super::column::{Column, Kind, Role};
use crate::interpret::context::Context;
use crate::lexicon;
use crate::model::grid::{Grid, Row};
use crate::model::table::Assumption;
use crate::options::{Radix, Setting};
use crate::text::name::Name;
use crate::text::wording::quoted;
use crate::text::words::{glossed, has_word};

/// Enough rows that a match is no accident.
const SAMPLE: usize = 256;
/// The most columns that one number is compared with.
const LONGEST_RUN: usize = 16;

/// Makes such columns text, unless the user has given them a role.
pub fn mark(context: &Context, grid: &Grid, columns: &mut [Column]) -> Vec<Assumption> {
    let mut assumptions: Vec<Assumption> = Vec::new();
    for index in 0..columns.len() {
        if let Some(what) = restates(context, grid, columns, &columns[index]) {
            let text = format!("{} {what}, so it is text", quoted(&columns[index].name));
            assumptions.push(Assumption::new(
                text,
                [Setting::Text(columns[index].handle(columns))],
            ));
            columns[index].role = Some(Role::Text);
        }
    }
    assumptions
}

fn restates(
    context: &Context,
    grid: &Grid,
    columns: &[Column],
    column: &Column,
) -> Option<&'static str> {
    if column.role.is_some() || column.format()?.spelling.radix == Radix::Binary {
        return None;
    }
    let (before, after) = (&columns[..column.index], &columns[column.index + 1..]);
    let others = before
        .iter()
        .chain(after)
        .filter(|other| !other.is(Role::Ignored))
        .count();
    let leads = before.iter().all(|other| other.kind == Kind::Text);
    if leads && others > 1 && is_row_number(context, grid, column) {
        return Some("numbers the rows");
    }
    // The copy must leave something to be the table's outcome.
    let copies = |neighbours: Vec<&Column>| {
        copies(context, grid, column, &neighbours).is_some_and(|copied| copied < others)
    };
    let is_named_so = is_named_as_a_copy(column, before.last());
    let is_copy = (leads || is_named_so) && copies(after.iter().collect())
        || is_named_so && copies(before.iter().rev().collect());
    is_copy.then_some("says its neighbours again as a number")
}

/// `Decimal`, or `code (decimal)` after `code (binary)`.
fn is_named_as_a_copy(column: &Column, previous: Option<&Column>) -> bool {
    fn head(column: &Column) -> Option<&str> {
        glossed(&column.name).map(|(head, _)| head)
    }
    has_word(&column.name, lexicon::RADIXES)
        || head(column).is_some() && head(column) == previous.and_then(head)
}

fn is_row_number(context: &Context, grid: &Grid, column: &Column) -> bool {
    let is_named_so = column.name.is_empty()
        || lexicon::ROW_NUMBERS.contains(&Name::of(&column.name).folded().as_str());
    let numbers: Vec<Option<u128>> = grid
        .rows
        .iter()
        .take(SAMPLE)
        .map(|row| number(context, row, column))
        .collect();
    let counts_on = |pair: &[Option<u128>]| {
        pair[1].is_some() && pair[0].and_then(|number| number.checked_add(1)) == pair[1]
    };
    is_named_so && numbers.windows(2).all(counts_on)
}

/// The one value of a row's cell.
fn number(context: &Context, row: &Row, column: &Column) -> Option<u128> {
    let text = row.cells[column.index].text;
    match column.kind {
        Kind::Level => context.meaning(text).level().map(u128::from),
        Kind::Bus(format) => match format.cubes(context.text(text)).as_deref() {
            Ok([cube]) if cube.mask.count_ones() == format.width => Some(cube.value),
            _ => None,
        },
        Kind::Named | Kind::Encoding { .. } | Kind::Text => None,
    }
}

/// How many of `neighbours`, nearest first, spell the number in `column`, in either bit order.
pub fn copies(
    context: &Context,
    grid: &Grid,
    column: &Column,
    neighbours: &[&Column],
) -> Option<usize> {
    let rows = grid.rows.iter().step_by(grid.rows.len() / SAMPLE + 1);
    let numbered: Vec<(&Row, u128)> = rows
        .filter_map(|row| Some((row, number(context, row, column)?)))
        .collect();
    if numbered.len() <= 2 {
        return None;
    }
    (1..=neighbours.len().min(LONGEST_RUN)).find(|&count| {
        let reversed: Vec<&Column> = neighbours[..count].iter().rev().copied().collect();
        spells(context, &numbered, &neighbours[..count]) || spells(context, &numbered, &reversed)
    })
}

/// Whether the columns `run`, highest first, give each row's number wherever they give one.
fn spells(context: &Context, numbered: &[(&Row, u128)], run: &[&Column]) -> bool {
    let mut verdicts = numbered
        .iter()
        .filter_map(|&(row, own)| Some(word(context, row, run)? == own))
        .peekable();
    verdicts.peek().is_some() && verdicts.all(|is_same| is_same)
}

fn word(context: &Context, row: &Row, run: &[&Column]) -> Option<u128> {
    run.iter().try_fold(0, |word: u128, column| {
        Some(word.checked_shl(column.width())? | number(context, row, column)?)
    })
}
