//! Folds away the inputs that are wired to a rail.

use super::find::find_pins;
use crate::diagnostic::Diagnostic;
use crate::logic::Cube;
use crate::logic::cube::{compress, low_mask};
use crate::model::operand::OperandBit;
use crate::model::table::{EARLIER, Origin, Row, Table, place};
use crate::options::{Key, Tie};
use crate::text::wording::quoted;

pub fn tie(table: &mut Table, ties: &[Tie]) -> Result<(), Diagnostic> {
    let levels = tied_levels(table, ties)?;
    if let Some(reason) = objection(table, levels) {
        return Err(Diagnostic::of_option(Key::Tie, reason));
    }
    if !ties.is_empty() {
        fold(table, levels);
    }
    Ok(())
}

fn tied_levels(table: &Table, ties: &[Tie]) -> Result<Cube, Diagnostic> {
    let names: Vec<&String> = ties.iter().map(|tie| &tie.pin).collect();
    let tied = find_pins(Key::Tie, "input", &names, &table.inputs)?;
    let mut levels = Cube::ALL;
    for (index, Tie { level, .. }) in tied.into_iter().zip(ties) {
        let pin = &table.inputs[index];
        if u128::from(*level) > low_mask(pin.width) {
            let message = format!("{level} does not fit the pin {}", quoted(&pin.name));
            return Err(Diagnostic::of_option(Key::Tie, message));
        }
        levels = levels.and(Cube::new(pin.mask(), u128::from(*level) << pin.offset));
    }
    Ok(levels)
}

/// Why the table cannot be tied to `levels`.
fn objection(table: &Table, levels: Cube) -> Option<&'static str> {
    let open = table.latches_open();
    let is_tied = |bit: u32| levels.get(bit).is_some();
    let mut untied_latches = table.latches.iter().filter(|latch| !is_tied(latch.enable));
    if !levels.meets(open) {
        Some("tied so, the latch never opens")
    } else if untied_latches.any(|latch| latch.stored & levels.mask != 0) {
        Some("a latched pin can be tied only if its enable is tied too")
    } else if table.clocks() & levels.mask != 0 {
        Some("a clock cannot be tied: it would have no edges")
    } else if table
        .inputs
        .iter()
        .all(|pin| pin.mask() & (levels.mask | open.mask) != 0)
    {
        Some("at least one input must stay untied")
    } else {
        None
    }
}

fn fold(table: &mut Table, levels: Cube) {
    let always = levels.and(levels.shifted(EARLIER));
    let kept = Kept(!levels.mask & low_mask(EARLIER));
    for rows in [&mut table.rows, &mut table.unresolved_rows] {
        rows.retain(|row| row.when.meets(always));
        rows.iter_mut().for_each(|row| fold_row(row, always, kept));
    }
    table.mirrors.retain(|mirror| !levels.fixes(mirror.bit));
    for mirror in &mut table.mirrors {
        mirror.bit = kept.place(mirror.bit);
    }
    for cube in &mut table.excused {
        *cube = kept.cube(*cube);
    }
    table
        .latches
        .retain(|latch| levels.get(latch.enable).is_none());
    for latch in &mut table.latches {
        latch.enable = kept.place(latch.enable);
        latch.stored = kept.bits(latch.stored);
    }
    table.inputs.retain(|pin| pin.mask() & levels.mask == 0);
    place(&mut table.inputs);
}

/// `always` has the tied levels, now and at the step before.
fn fold_row(row: &mut Row, always: Cube, kept: Kept) {
    row.when = kept.cube(row.when);
    row.steady = kept.bits(row.steady);
    row.drive = row.drive.given(always);
    let is_untied = |bit: &OperandBit| !always.fixes(bit.input);
    row.operands.retain(|own| own.bits.iter().all(is_untied));
    for bit in row.operands.iter_mut().flat_map(|own| &mut own.bits) {
        bit.input = kept.place(bit.input);
    }
    for link in &mut row.drive.links {
        if let Origin::Input(bit) = &mut link.origin {
            *bit = kept.place(*bit);
        }
    }
}

/// The input bits that stay, which move down to close the gaps.
#[derive(Clone, Copy)]
struct Kept(u128);

impl Kept {
    fn bits(self, bits: u128) -> u128 {
        compress(bits, self.0)
    }

    fn cube(self, cube: Cube) -> Cube {
        let earlier = cube.compressed(self.0 << EARLIER);
        cube.compressed(self.0).and(earlier.shifted(EARLIER))
    }

    fn place(self, bit: u32) -> u32 {
        let within_half = bit % EARLIER;
        bit - within_half + (self.0 & low_mask(within_half)).count_ones()
    }
}
