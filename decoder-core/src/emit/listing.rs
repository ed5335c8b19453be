//! A table's rows written out again as cells, in one plain notation that reads back.

use super::patterns::Notation;
use crate::logic::Cube;
use crate::model::choices::Level;
use crate::model::describe::{level_cell, named_cell};
use crate::model::function::Function;
use crate::model::table::{EARLIER, Link, Origin, Pin, Row, Table, pin_at};
use crate::text::name::unbarred;

/// The header, then a line for each row.
#[cfg(any(feature = "command", test))]
pub fn cells(table: &Table) -> Vec<Vec<String>> {
    let listing = Listing::of(table);
    let lines = listing.lines().into_iter();
    let lines = lines.map(|line| listing.cells(line, ["L", "H"]));
    [header(table)].into_iter().chain(lines).collect()
}

pub fn header(table: &Table) -> Vec<String> {
    let pins = table
        .inputs
        .iter()
        .chain(&table.outputs)
        .map(|pin| &pin.name);
    pins.chain(table.labels.iter().map(|label| &label.name))
        .cloned()
        .collect()
}

pub struct Listing<'a> {
    table: &'a Table,
    rows: &'a [Row],
    /// The levels of the enable pins that no row names.
    open: Cube,
    clocks: u128,
    /// For each input that has operands, how they are written.
    notations: Vec<Option<Notation>>,
}

impl<'a> Listing<'a> {
    /// The rows with every latch open.
    #[cfg(any(feature = "command", test))]
    pub fn of(table: &'a Table) -> Self {
        Self::of_rows(table, &table.rows)
    }

    pub fn of_rows(table: &'a Table, rows: &'a [Row]) -> Self {
        let notation = |pin: &Pin| Notation::of(pin, rows);
        let named = rows.iter().fold(0, |bits, row| bits | row.when.mask);
        Self {
            table,
            rows,
            open: table.latches_open().without(named),
            clocks: table.clocks(),
            notations: table.inputs.iter().map(notation).collect(),
        }
    }

    /// The rows of each line. `Idle or Run` has become two rows, which are one line again.
    pub fn lines(&self) -> Vec<&'a [Row]> {
        let named = || self.table.inputs.iter().filter(|pin| pin.choices.is_some());
        let mask = named().fold(0, |mask, pin| mask | pin.mask());
        let is_same = |a: &Row, b: &Row| {
            are_cases_of_one_row(a, b) && a.when.without(mask) == b.when.without(mask)
        };
        let mut lines: Vec<&[Row]> = Vec::new();
        for cases in self.rows.chunk_by(is_same) {
            let counts = named().map(|pin| values(pin, cases).len());
            let is_every_mix = counts.fold(1, usize::saturating_mul) == cases.len();
            if is_every_mix && named().all(|pin| names_cell(pin, cases).is_some()) {
                lines.push(cases);
            } else {
                lines.extend(cases.chunks(1));
            }
        }
        lines
    }

    pub fn has_operands(&self, input: usize) -> bool {
        self.notations[input].is_some()
    }

    /// The cells of one of the lines. `levels` spells low and high.
    pub fn cells(&self, line: &[Row], levels: [&str; 2]) -> Vec<String> {
        let (table, row) = (self.table, &line[0]);
        let when = row.when.and(self.open);
        let input = |(pin, notation): (&Pin, &Option<Notation>)| match notation {
            Some(notation) => notation.write(pin, row),
            None => names_cell(pin, line)
                .unwrap_or_else(|| input_cell(pin, when, row.steady & self.clocks, levels)),
        };
        let inputs = table.inputs.iter().zip(&self.notations);
        let mut cells: Vec<String> = inputs.map(input).collect();
        if row.is_default
            && let Some(free) = cells.iter_mut().find(|cell| *cell == "X")
        {
            "others".clone_into(free);
        }
        let output = |pin: &Pin| output_cell(table, row, pin, levels);
        cells.extend(table.outputs.iter().map(output));
        for (label, text) in table.labels.iter().zip(&row.texts) {
            cells.push(text.map_or(String::new(), |text| label.texts[text as usize].clone()));
        }
        cells
    }
}

/// Whether both come from one row of the text, and give the same.
pub fn are_cases_of_one_row(a: &Row, b: &Row) -> bool {
    a.span == b.span && a.drive == b.drive && a.texts == b.texts && a.operands == b.operands
}

/// What `cases` ask of `pin`, without repeats.
fn values(pin: &Pin, cases: &[Row]) -> Vec<Cube> {
    let mut values: Vec<Cube> = Vec::new();
    for value in cases.iter().map(|case| case.when.compressed(pin.mask())) {
        if !values.contains(&value) {
            values.push(value);
        }
    }
    values
}

/// `None` if `pin` has no names, or if no one cell says what `cases` ask of it.
fn names_cell(pin: &Pin, cases: &[Row]) -> Option<String> {
    let choices = pin.choices.as_ref()?;
    let values = values(pin, cases);
    if let (Some(levels), [_, _, ..]) = (&choices.levels, &values[..]) {
        let floating = levels.iter().position(|&level| level == Level::Floating)?;
        let floats = values.iter().any(|value| value.holds(floating as u128));
        return (!floats).then(|| "H or L".to_owned());
    }
    let names = values.iter().map(|&value| named_cell(choices, value));
    Some(names.collect::<Vec<String>>().join(" or "))
}

fn input_cell(pin: &Pin, when: Cube, steady_clocks: u128, levels: [&str; 2]) -> String {
    if pin.width > 1 && when.mask & pin.mask() != 0 {
        return pattern(when, pin);
    }
    match level_cell(pin, when, levels) {
        "X" if steady_clocks & pin.mask() != 0 => "H or L".to_owned(),
        cell => cell.to_owned(),
    }
}

fn output_cell(table: &Table, row: &Row, pin: &Pin, levels: [&str; 2]) -> String {
    let (drive, mask) = (&row.drive, pin.mask());
    if let Some(&link) = drive.links.iter().find(|link| link.bit == pin.offset) {
        return link_cell(table, link);
    }
    let driven = Cube::new((drive.high | drive.low) & mask, drive.high);
    let cell = match driven.get(pin.offset) {
        _ if drive.floating & mask != 0 => "Z",
        _ if pin.width > 1 && driven != Cube::ALL => return pattern(driven, pin),
        Some(level) => levels[usize::from(level)],
        None if drive.free & mask != 0 => "X",
        None => "~",
    };
    cell.to_owned()
}

fn pattern(cube: Cube, bus: &Pin) -> String {
    format!("0b{}", cube.compressed(bus.mask()).pattern(bus.width, 'x'))
}

pub fn link_cell(table: &Table, link: Link) -> String {
    let (pin, suffix) = match link.origin {
        _ if link.is_hold() => return "no change".to_owned(),
        _ if link.is_own() => return "toggle".to_owned(),
        Origin::Stored(bit) => (pin_at(&table.outputs, bit), "(n-1)"),
        Origin::Input(bit) => (pin_at(&table.inputs, bit % EARLIER), ""),
    };
    let (name, is_barred) = unbarred(&pin.name);
    let is_earlier = matches!(link.origin, Origin::Input(EARLIER..));
    let name = if is_earlier {
        name.to_lowercase()
    } else {
        name
    };
    let negation = if is_barred == link.inverted { "" } else { "!" };
    format!("{negation}{name}{suffix}")
}

/// What an input does, in a few words.
pub fn input_role(function: &Function, pin: &Pin) -> String {
    let own_edges = function.edges.iter().filter(|edge| edge.bit == pin.offset);
    let edges: Vec<&str> = own_edges
        .map(|edge| if edge.level { "rising" } else { "falling" })
        .collect();
    match function
        .latches
        .iter()
        .find(|latch| latch.enable == pin.offset)
    {
        Some(latch) if latch.open => "latch enable, open while high".to_owned(),
        Some(_) => "latch enable, open while low".to_owned(),
        None if !edges.is_empty() => format!("clock, {} edge", edges.join(" or ")),
        None if function.latched() & pin.mask() != 0 => "latched input".to_owned(),
        None => "input".to_owned(),
    }
}
