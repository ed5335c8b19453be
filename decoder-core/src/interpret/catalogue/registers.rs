//! A chip's registers. Their addresses and reset values pass for bit patterns, and yet neither a map
//! of registers nor a list of their bits is a truth table.

use super::likeness::{self, Likeness};
use super::scan::Scan;
use super::subject::{any_says, says};
use crate::lexicon;
use crate::model::grid::{Grid, Heading};
use crate::text::words::has_word;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Registers {
    /// A row for each register.
    Map,
    /// A row for each field, with the numbers of its bits.
    Bits,
}

pub fn of(grid: &Grid, scan: &Scan) -> Option<Registers> {
    if lists_bits(grid, scan) {
        Some(Registers::Bits)
    } else {
        is_map(grid, scan).then_some(Registers::Map)
    }
}

/// A column headed `Bit` has places such as `7` and `6:4`, beside one of names or descriptions.
fn lists_bits(grid: &Grid, scan: &Scan) -> bool {
    let has_places = |(column, heading): (usize, &Heading)| {
        let cells = likeness::cells(grid, column);
        let texts = || cells.iter().map(|&text| scan.texts.get(text));
        let places = texts().filter(|text| is_place(text)).count();
        let has_only_levels = texts().all(|text| text.chars().all(|digit| "01".contains(digit)));
        lexicon::BITS.contains(&heading.name.to_lowercase().as_str())
            && 2 * places > cells.len()
            && !has_only_levels
    };
    any_says(grid, lexicon::FIELDS) && grid.headings.iter().enumerate().any(has_places)
}

/// `7`, `6:4`, `[6..4]` or `6 to 4`.
fn is_place(text: &str) -> bool {
    let text = text.replace("to", "");
    text.contains(|digit: char| digit.is_ascii_digit()) && !text.contains(char::is_alphabetic)
}

/// It has addresses and either registers or their values after a reset, and no column of single
/// levels ahead of them. A table of address pins has such columns.
fn is_map(grid: &Grid, scan: &Scan) -> bool {
    let caption = grid.title.lines().next().unwrap_or_default();
    let is_about_registers =
        any_says(grid, lexicon::REGISTERS) || has_word(caption, lexicon::REGISTERS);
    let is_address = |heading: &Heading| says(heading, lexicon::ADDRESSES);
    let Some(address) = grid.headings.iter().position(is_address) else {
        return false;
    };
    let is_pin = |column: usize| {
        let mut cells = likeness::cells(grid, column).into_iter();
        likeness::of_column(grid, column, scan) > Likeness::None
            && cells.all(|text| scan.texts.get(text).len() == 1)
    };
    (is_about_registers || any_says(grid, lexicon::RESETS)) && !(0..=address).any(is_pin)
}
