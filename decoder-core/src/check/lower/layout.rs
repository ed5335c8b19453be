//! Numbers a function's output signals and variables.

use super::{enables, texts};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::logic::cube::low_mask;
use crate::logic::{Bits, Cube, Logic};
use crate::model::function::{Encoding, Function};
use crate::model::table::{EARLIER, Row, Table, width};
use crate::options::Unlisted;

pub struct Layout {
    /// Without terms as yet.
    pub function: Function,
    /// For each text column, the number of each of its texts that can occur.
    pub numbers: Vec<Vec<Option<u32>>>,
    /// For each stored pin that floats, the levels that enable it.
    pub enables: Vec<Option<Cube>>,
}

/// `rows` are in order of priority.
pub fn of(table: &Table, rows: &[&Row]) -> Result<Layout, Diagnostic> {
    let mut signals = width(&table.outputs);
    let floating = floating_flags(table, &mut signals);
    let unlisted = (table.unlisted == Unlisted::None).then(|| allot(&mut signals, 1));
    let (mut texts, numbers) = texts::resolve(table, rows)?;
    for text in texts.iter_mut().rev() {
        text.offset = allot(&mut signals, text.width());
    }
    let (stored, enables) = stored_signals(table, rows, &floating);
    let read = variable_bits(table);
    let variables = read.count_ones() + stored.iter().count() as u32;
    check_limits(table, variables, signals)?;
    let function = Function {
        inputs: table.inputs.clone(),
        outputs: table.outputs.clone(),
        texts,
        encodings: encodings(rows),
        latches: table.latches.clone(),
        edges: table.edges(),
        floating,
        unlisted,
        read,
        stored,
        power_on: Bits::NONE,
        logic: Logic {
            variables,
            outputs: signals,
            terms: Vec::with_capacity(rows.len()),
        },
    };
    Ok(Layout {
        function,
        numbers,
        enables,
    })
}

fn encodings(rows: &[&Row]) -> Vec<Encoding> {
    if rows.iter().all(|row| row.operands.is_empty()) {
        return Vec::new();
    }
    rows.iter()
        .map(|row| Encoding {
            when: row.when,
            operands: row.operands.clone(),
        })
        .collect()
}

/// Takes the next `count` signals, and gives the first.
fn allot(signals: &mut u32, count: u32) -> u32 {
    std::mem::replace(signals, *signals + count)
}

/// A signal for each pin that can float. The leftmost pin has the highest.
fn floating_flags(table: &Table, signals: &mut u32) -> Vec<Option<u32>> {
    let can_float = table
        .rows
        .iter()
        .fold(0, |bits, row| bits | row.drive.floating);
    let mut flags: Vec<Option<u32>> = vec![None; table.outputs.len()];
    for (flag, pin) in flags.iter_mut().zip(&table.outputs).rev() {
        if can_float & pin.mask() != 0 {
            *flag = Some(allot(signals, 1));
        }
    }
    flags
}

/// The signals that are remembered, and each output's enable. A stored pin that floats with no
/// enable remembers that it floats.
fn stored_signals(
    table: &Table,
    rows: &[&Row],
    floating: &[Option<u32>],
) -> (Bits, Vec<Option<Cube>>) {
    let levels = if table.clocks() != 0 || table.unlisted == Unlisted::Hold {
        low_mask(width(&table.outputs))
    } else {
        rows.iter()
            .fold(0, |bits, row| bits | row.drive.outputs_read())
    };
    let mut stored = Bits::at(0, levels);
    let mut enables: Vec<Option<Cube>> = vec![None; floating.len()];
    for (index, pin) in table.outputs.iter().enumerate() {
        let Some(flag) = floating[index].filter(|_| pin.mask() & levels != 0) else {
            continue;
        };
        enables[index] = enables::of(rows, pin);
        if enables[index].is_none() {
            stored |= Bits::single(flag);
        }
    }
    (stored, enables)
}

/// The inputs less the latches' enables, and the earlier levels that some row reads.
fn variable_bits(table: &Table) -> u128 {
    let used = table.rows.iter().fold(0, |bits, row| {
        bits | row.when.mask | row.drive.inputs_read()
    });
    let earlier = used & u128::MAX << EARLIER;
    (low_mask(width(&table.inputs)) | earlier) & !table.latches_open().mask
}

fn check_limits(table: &Table, variables: u32, signals: u32) -> Result<(), Diagnostic> {
    let limit = if signals > Bits::CAPACITY {
        format!("{} output signals, text included", Bits::CAPACITY)
    } else if variables > limits::VARIABLES {
        format!("{} inputs and remembered bits", limits::VARIABLES)
    } else {
        return Ok(());
    };
    Err(Diagnostic::at(
        table.span,
        format!("this table is over the limit of {limit}"),
    ))
}
