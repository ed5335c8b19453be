//! Headers that no split into inputs and outputs can be right for.

use super::header::Header;
use crate::diagnostic::Diagnostic;
use crate::interpret::columns::Column;
use crate::interpret::notation::Vocabulary;
use crate::interpret::notation::bus::Spelling;
use crate::model::grid::Shape;
use crate::options::{Key, Radix, Setting};
use crate::text::wording::quoted;
use crate::text::words::has_word;

const RULES: &[fn(&Header) -> Option<Diagnostic>] = &[
    has_a_row_for_each_pin,
    has_two_tables,
    has_enables_after_outputs,
    has_an_input_across_the_top,
];

pub fn check(header: &Header) -> Result<(), Diagnostic> {
    RULES
        .iter()
        .find_map(|rule| rule(header))
        .map_or(Ok(()), Err)
}

/// Columns that all have one name are cases, and the pins are down the side.
fn has_a_row_for_each_pin(header: &Header) -> Option<Diagnostic> {
    let [first, rest @ ..] = &header.open[..] else {
        return None;
    };
    let is_same = |column: &&Column| column.name == first.name && column.groups == first.groups;
    (!rest.is_empty() && rest.iter().all(is_same)).then(|| {
        Diagnostic::at(
            header.grid.span(),
            "every column of levels has the same name",
        )
        .advise(
            "if the table has a row for each pin, add",
            [Setting::Transpose(true)],
        )
    })
}

/// Inputs, outputs and inputs again; or a header whose second half repeats its first.
fn has_two_tables(header: &Header) -> Option<Diagnostic> {
    let mut sides: Vec<Shape> = header
        .open
        .iter()
        .filter_map(|column| column.side(header.context))
        .collect();
    sides.dedup();
    let (left, right) = header.open.split_at(header.open.len() / 2);
    let pairs = || left.iter().zip(right);
    let repeats = left.len() > 1
        && left.len() == right.len()
        && pairs().all(|(left, right)| left.name == right.name)
        && pairs().any(|(left, right)| left.groups == right.groups);
    (sides.len() > 2 || repeats).then(|| {
        Diagnostic::at(
            header.grid.span(),
            "this header has inputs and outputs more than once, like two tables side by side",
        )
        .help("keep one table, or put the rows of the second under those of the first")
    })
}

/// The second half of a dual part, whose own enables follow the outputs of the first.
fn has_enables_after_outputs(header: &Header) -> Option<Diagnostic> {
    let is_output = |column: &&Column| column.side(header.context) == Some(Shape::Outputs);
    let is_enable = |column: &&Column| {
        !is_output(column)
            && column.groups.iter().any(|group| has_word(group, "enable"))
            && header.has_dont_care(column)
    };
    let enable = header
        .open
        .iter()
        .copied()
        .skip_while(|column| !is_output(column))
        .find(is_enable)?;
    let message = format!(
        "{} stands after some outputs, and seems to be an input",
        quoted(&enable.name)
    );
    Some(Diagnostic::at(enable.span, message).ask("name all the inputs with", Key::Input, None))
}

/// `prev\curr` or `AB/CD`, before headings that are bit patterns of one width.
fn has_an_input_across_the_top(header: &Header) -> Option<Diagnostic> {
    let [corner, first, rest @ ..] = header.columns else {
        return None;
    };
    let is_pattern = |column: &Column| {
        column.name.len() == first.name.len()
            && Spelling::new(Radix::Binary, Vocabulary::Plain)
                .items(&column.name)
                .is_some()
    };
    let is_corner = corner.name.contains(['\\', '/']) || first.name.len() > 1;
    (is_corner && !rest.is_empty() && is_pattern(first) && rest.iter().all(is_pattern)).then(|| {
        Diagnostic::at(
            first.span,
            "this table has an input across its top: its headings are that input's values",
        )
        .help("name both inputs in the corner, as in `prev\\curr`")
    })
}
