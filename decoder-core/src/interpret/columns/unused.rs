//! Columns that are printed only to keep a register's bits in their places.

use super::column::{Column, Kind, Role};
use crate::interpret::context::Context;
use crate::interpret::notation::Meaning;
use crate::interpret::notation::bus::{Format, Spelling};
use crate::model::grid::Grid;
use crate::model::table::Assumption;
use crate::options::{Radix, Setting};
use crate::text::wording::quoted;
use crate::text::words::without_marks;

/// Leaves out each empty column that a footnote speaks for, and gives a `D6-D4` of don't-cares its
/// three bits.
pub fn settle(context: &Context, grid: &Grid, columns: &mut [Column]) -> Vec<Assumption> {
    let mut assumptions: Vec<Assumption> = Vec::new();
    for (index, heading) in grid.headings.iter().enumerate() {
        let column = &columns[index];
        let has_only = |wanted: Meaning| !column.has(context, |meaning| meaning != wanted);
        let is_footnoted = without_marks(&heading.name) != heading.name;
        if column.role.is_none() && is_footnoted && has_only(Meaning::Blank) {
            let text = format!("column {} is left out: it is empty", quoted(&column.name));
            assumptions.push(Assumption::new(
                text,
                [Setting::Ignore(column.handle(columns))],
            ));
            columns[index].role = Some(Role::Ignored);
        } else if let Some(width) = dashed_width(&column.name)
            && column.kind == Kind::Level
            && column.stated_width.is_none()
            && has_only(Meaning::Any)
        {
            columns[index].kind = Kind::Bus(Format {
                spelling: Spelling::new(Radix::Binary, context.notation.vocabulary),
                width,
                is_unpadded: false,
            });
        }
    }
    assumptions
}

/// The number of pins from the first to the last of `D6-D4`.
fn dashed_width(name: &str) -> Option<u32> {
    let (first, last) = name.split_once(['-', '–', '−'])?;
    let (first, last) = (first.trim(), last.trim());
    let stem = first.trim_end_matches(|last: char| last.is_ascii_digit());
    let number = |pin: &str| pin.strip_prefix(stem)?.parse::<u32>().ok();
    let distance = number(first)?.abs_diff(number(last)?);
    (!stem.is_empty() && (1..u64::BITS).contains(&distance)).then_some(distance + 1)
}
