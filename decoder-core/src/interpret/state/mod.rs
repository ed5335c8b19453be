//! Latches on the inputs, and levels from just before a clock edge.

mod earlier;
mod inferred;
mod stated;

use crate::diagnostic::Diagnostic;
use crate::logic::cube::low_mask;
use crate::logic::order::Order;
use crate::model::table::{Assumption, Latch, Link, Row, Table, bit_name, pin_at, width};
use crate::options::{LatchSpec, Setting};
use crate::text::wording::quoted;

/// Finds the table's latches and leaves its rows as they are with every latch open.
pub fn resolve(table: &mut Table, specs: &[LatchSpec]) -> Result<(), Diagnostic> {
    let is_clocked = table.clocks() != 0;
    let is_closed = |row: &&Row| row.is_latched || !is_clocked && earlier::has_earlier_levels(row);
    if is_clocked || !specs.is_empty() || table.rows.iter().any(|row| is_closed(&row)) {
        table.unresolved_rows = table.rows.clone();
    }
    if is_clocked {
        earlier::settle(table);
    }
    stated::add(table, specs)?;
    if specs.is_empty() && table.rows.iter().any(|row| is_closed(&row)) {
        let (closed, others): (Vec<&Row>, Vec<&Row>) = table.rows.iter().partition(is_closed);
        let latch = inferred::latch(&closed, &others)?;
        table.assumptions.push(assumption(table, latch));
        table.latches.push(latch);
    }
    if table.latches.is_empty() {
        Ok(())
    } else {
        open_latches(table, is_clocked)
    }
}

fn assumption(table: &Table, latch: Latch) -> Assumption {
    let stored = table
        .inputs
        .iter()
        .filter(|pin| pin.mask() & latch.stored != 0);
    let spec = LatchSpec {
        enable: pin_at(&table.inputs, latch.enable).name.clone(),
        open: latch.open,
        stored: stored.map(|pin| pin.name.clone()).collect(),
    };
    Assumption::new(
        "the latch stores the inputs, not the outputs",
        [Setting::Latch(spec)],
    )
}

fn open_latches(table: &mut Table, is_clocked: bool) -> Result<(), Diagnostic> {
    let open = table.latches_open();
    let outputs = low_mask(width(&table.outputs));
    for row in table.rows.iter_mut().chain(&mut table.unresolved_rows) {
        let holds_all = outputs != 0 && row.drive.linked_if(Link::is_own) == outputs;
        row.is_latched |= holds_all && !row.when.meets(open);
    }
    if let Some(row) = table.rows.iter().find(|row| !fits_latches(row, table)) {
        return Err(misfit(row, table));
    }
    // An open row's text describes the outputs; a closed one's only says that they are latched.
    table.rows.order_by_key(|row| !row.when.meets(open));
    table.rows.retain(|row| !row.is_latched);
    for row in &mut table.rows {
        let when = if is_clocked {
            row.when
        } else {
            earlier::as_now(row.when)
        };
        row.when = when.without(open.mask);
    }
    Ok(())
}

/// No row may see a stored pin past a closed latch, be latched while all are open, or be clocked by
/// an enable; and no enable may be stored.
fn fits_latches(row: &Row, table: &Table) -> bool {
    let open = table.latches_open();
    let sees_past = |latch: &Latch| {
        row.when.get(latch.enable) == Some(!latch.open) && row.when.mask & latch.stored != 0
    };
    let is_wrong = |latch: &Latch| sees_past(latch) || latch.stored & open.mask != 0;
    !(table.latches.iter().any(is_wrong)
        || row.is_latched && row.when.meets(open)
        || row.edges() & open.mask != 0)
}

fn misfit(row: &Row, table: &Table) -> Diagnostic {
    let condition = |latch: &Latch| {
        format!(
            "{} is {}",
            quoted(&bit_name(&table.inputs, latch.enable)),
            if latch.open { "high" } else { "low" }
        )
    };
    let conditions: Vec<String> = table.latches.iter().map(condition).collect();
    Diagnostic::at(
        row.span,
        format!(
            "this row does not fit a latch that is open while {}",
            conditions.join(" or ")
        ),
    )
}
