//! Whether the `h` of `24h` and `2Ah` marks a hexadecimal number, or belongs to a unit.

use super::column::Column;
use crate::diagnostic::Diagnostic;
use crate::lexicon;
use crate::options::{Radix, RadixSpec, Setting};
use crate::text::quantity::quantity;
use crate::text::unit::{Unit, in_heading};
use crate::text::wording::quoted;
use crate::text::words::has_word;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Suffix {
    Radix,
    Unit,
    Unclear,
}

/// It is a unit if the heading, `units` or another cell has a unit of its kind.
pub fn meaning(column: &Column) -> Suffix {
    let read = |radix: Option<u32>| column.texts().map(move |text| quantity(text, radix).ok());
    let mut doubtful: Vec<Unit> = Vec::new();
    let mut certain: Vec<Unit> = column.unit.as_deref().map(Unit::of).into_iter().collect();
    for pair in read(None).zip(read(Some(10))) {
        match pair {
            (Some(ours), Some(decimal)) if ours != decimal => {
                doubtful.push(Unit::of(&decimal.unit))
            }
            (Some(ours), _) => certain.push(Unit::of(&ours.unit)),
            _ => {}
        }
    }
    let name = &column.name;
    if doubtful.is_empty() || has_word(name, lexicon::CODES) {
        return Suffix::Radix;
    }
    let heading = in_heading(name, None).map(Unit::of);
    let are_all = |base: &str| doubtful.iter().all(|unit| unit.base == base);
    let has_kin = |own: &Unit| {
        certain
            .iter()
            .any(|other| other.base == own.base || other.is_of_time() && own.is_of_time())
    };
    let is_in_heading = heading.is_some_and(|unit| are_all(&unit.base));
    // `Value (h)` says hexadecimal as often as it says hours.
    let is_hexadecimal_heading = are_all("h") && !has_word(name, lexicon::TIMES);
    if is_in_heading && !is_hexadecimal_heading
        || doubtful.iter().all(has_kin)
        || are_all("Ah") && has_word(name, lexicon::CHARGES)
    {
        Suffix::Unit
    } else if is_in_heading || are_all("Ah") && doubtful.len() == column.cells.len() {
        Suffix::Unclear
    } else {
        Suffix::Radix
    }
}

pub fn unclear(column: &Column) -> Diagnostic {
    let radix = |radix: Radix| {
        [Setting::Radix(RadixSpec {
            column: column.name.clone(),
            radix,
        })]
    };
    let message = format!(
        "the `h` in {} may mark a hexadecimal number or belong to a unit",
        quoted(&column.cells[0].text)
    );
    Diagnostic::at(column.cells[0].row, message)
        .advise("if the numbers are hexadecimal, add", radix(Radix::Hex))
        .advise("if they have a unit, add", radix(Radix::Decimal))
}
