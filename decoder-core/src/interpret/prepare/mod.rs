//! Puts a grid in the shape that the later steps expect: one pin in a column, one value in a cell.

mod bit_fields;
mod bounds;
mod conditions;
pub mod glyphs;
mod halves;
mod marks;
mod range_ends;
mod spellings;
mod transpose;
mod unfold;
mod unpack;
pub mod unreadable;

use bit_fields::Fields;

use crate::diagnostic::Diagnostic;
use crate::interpret::notation::Notation;
use crate::model::grid::{Grid, Texts};
use crate::model::table::Assumption;
use crate::options::{InterpretOptions, Setting};

/// What reshaping has shown of the columns.
#[derive(Default)]
pub struct Shown {
    /// Those whose levels were written as ticks.
    pub ticked: Vec<usize>,
    /// Those that can only be inputs.
    pub inputs: Vec<usize>,
    pub assumptions: Vec<Assumption>,
}

pub fn prepare(
    grid: &mut Grid,
    texts: &mut Texts,
    notation: Notation,
    options: &InterpretOptions,
) -> Result<Shown, Diagnostic> {
    bounds::check_size(grid)?;
    bounds::check_encoding(grid, texts)?;
    let mut shown = Shown::default();
    let is_evident = options.transpose.is_none()
        && notation.is_wide()
        && transpose::is_evident(grid, texts, options);
    if is_evident {
        let text = "the table has a row for each pin, because their names stand down its side";
        shown
            .assumptions
            .push(Assumption::new(text, [Setting::Transpose(true)]));
    }
    if is_evident || options.transpose == Some(true) {
        transpose::turn(grid, texts)?;
        bounds::check_size(grid)?;
    }
    halves::stack(grid, options);
    range_ends::join(grid, texts, options);
    spellings::part_from_others(grid, texts);
    spellings::drop_state_codes(grid, texts);
    // A user who names the fields as inputs, in a table that reads so, does not want them joined.
    match Fields::of(grid, texts).filter(|_| notation.is_wide() || options.inputs.is_empty()) {
        Some(fields) => shown.inputs.push(fields.join(grid, texts)?),
        None => unpack::unpack(grid, texts, notation, options)?,
    }
    if notation.is_wide() {
        if shown.inputs.is_empty() {
            shown.inputs = moved_inputs(grid, texts);
        }
        shown.ticked = marks::resolve(grid, texts, notation, &options.typed);
    }
    bounds::check_size(grid)?;
    Ok(shown)
}

/// Gives columns to the inputs that stand across the top or inside conditions.
fn moved_inputs(grid: &mut Grid, texts: &mut Texts) -> Vec<usize> {
    match unfold::unfold(grid, texts) {
        Some(column) => vec![0, column],
        None => conditions::split(grid, texts).unwrap_or_default().collect(),
    }
}
