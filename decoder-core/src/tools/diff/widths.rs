//! Columns of numbers that have another width in each table. A width is often only that of a
//! column's largest number, so the narrower column is widened, and values are compared.

use super::names::renamed;
use super::widen::{widen_input, widen_output};
use crate::check;
use crate::compile::Compiled;
use crate::diagnostic::Diagnostic;
use crate::interpret::names::base;
use crate::limits;
use crate::logic::cube::has_bit;
use crate::model::table::{Pin, Table, width};
use crate::options::Unlisted;
use crate::text::name::Name;

/// A column that was widened in one of the tables.
#[derive(Debug, PartialEq, Eq)]
pub struct Widened {
    pub name: String,
    /// Its widths as they were.
    pub first: u32,
    pub second: u32,
}

/// A column's place among the inputs, or among the outputs, of each table.
#[derive(Clone, Copy)]
struct Columns {
    first: usize,
    second: usize,
}

/// Gives each column of numbers one width in both tables. `map` is that of `Pairing::by_name`, or
/// `None` to pair by position.
pub fn match_widths(
    first: &mut Compiled,
    second: &mut Compiled,
    map: Option<&[(&str, &str)]>,
) -> Result<Vec<Widened>, Diagnostic> {
    let (ours, theirs) = (&first.table, &second.table);
    let pins = [&ours.inputs[..], &ours.outputs].concat();
    let pins = renamed(pins, map.unwrap_or_default())?;
    let (own_inputs, own_outputs) = pins.split_at(ours.inputs.len());
    let mut inputs = unlike(own_inputs, &theirs.inputs, map.is_some());
    inputs.retain(|pair| is_number(ours, pair.first) && is_number(theirs, pair.second));
    let outputs = unlike(own_outputs, &theirs.outputs, map.is_some());

    let mut widened = described(&inputs, &ours.inputs, &theirs.inputs);
    widened.extend(described(&outputs, &ours.outputs, &theirs.outputs));
    if widened.is_empty() {
        return Ok(widened);
    }
    let (ours, theirs) = (&mut first.table, &mut second.table);
    // Inputs first, since an output may follow one.
    for pair in inputs {
        let (own, other) = (&ours.inputs[pair.first], &theirs.inputs[pair.second]);
        let wider = own.width.max(other.width);
        for (table, index) in [(&mut *ours, pair.first), (&mut *theirs, pair.second)] {
            check_room(&table.inputs, index, wider, limits::INPUTS)?;
            widen_input(table, index, wider);
        }
    }
    for pair in outputs {
        let (own, other) = (&ours.outputs[pair.first], &theirs.outputs[pair.second]);
        let wider = own.width.max(other.width);
        for (table, index) in [(&mut *ours, pair.first), (&mut *theirs, pair.second)] {
            check_room(&table.outputs, index, wider, limits::OUTPUTS)?;
            widen_output(table, index, wider);
        }
    }
    check_again(first)?;
    check_again(second)?;
    Ok(widened)
}

/// The columns that are one, and differ in width.
fn unlike(ours: &[Pin], theirs: &[Pin], is_by_name: bool) -> Vec<Columns> {
    // The same bits in other columns: one table has a bus where the other has its pins.
    if ours.len() != theirs.len() && width(ours) == width(theirs) {
        return Vec::new();
    }
    let mut pairs = if is_by_name {
        namesakes(ours, theirs)
    } else {
        Vec::new()
    };
    // The others pair by place. If they have as many bits between them, it is bit by bit.
    if ours.len() == theirs.len() && pairs.iter().all(|pair| pair.first == pair.second) {
        let is_unpaired = |place: &usize| pairs.iter().all(|pair| pair.first != *place);
        let others: Vec<usize> = (0..ours.len()).filter(is_unpaired).collect();
        let bits = |pins: &[Pin]| others.iter().map(|&place| pins[place].width).sum::<u32>();
        if bits(ours) != bits(theirs) {
            pairs.extend(others.into_iter().map(|place| Columns {
                first: place,
                second: place,
            }));
        }
    }
    pairs.retain(|pair| ours[pair.first].width != theirs[pair.second].width);
    pairs
}

/// Those with a name that just one column of each table has, whatever range of bits follows it.
fn namesakes(ours: &[Pin], theirs: &[Pin]) -> Vec<Columns> {
    let pair = |(first, pin): (usize, &Pin)| {
        only_namesake(pin, ours)?;
        let second = only_namesake(pin, theirs)?;
        Some(Columns { first, second })
    };
    ours.iter().enumerate().filter_map(pair).collect()
}

/// The exact name wins over one in another case.
fn only_namesake(pin: &Pin, pins: &[Pin]) -> Option<usize> {
    let name = |pin: &Pin| Name::of(base(&pin.name));
    let wanted = name(pin);
    let mut places: Vec<usize> = (0..pins.len()).collect();
    places.retain(|&place| {
        let other = name(&pins[place]);
        other.barred == wanted.barred && other.folded() == wanted.folded()
    });
    if places.len() > 1 {
        places.retain(|&place| name(&pins[place]) == wanted);
    }
    (places.len() == 1).then(|| places[0])
}

/// A clock, a latch's enable and an input with names are not.
fn is_number(table: &Table, input: usize) -> bool {
    let pin = &table.inputs[input];
    pin.choices.is_none() && !has_bit(table.clocks() | table.latches_open().mask, pin.offset)
}

fn described(pairs: &[Columns], ours: &[Pin], theirs: &[Pin]) -> Vec<Widened> {
    let describe = |pair: &Columns| Widened {
        name: base(&ours[pair.first].name).to_owned(),
        first: ours[pair.first].width,
        second: theirs[pair.second].width,
    };
    pairs.iter().map(describe).collect()
}

fn check_room(pins: &[Pin], index: usize, wider: u32, limit: u32) -> Result<(), Diagnostic> {
    if width(pins) - pins[index].width + wider > limit {
        return Err(Diagnostic::new(format!(
            "with each column as wide as in either table, they are over the limit of {limit} bits"
        )));
    }
    Ok(())
}

/// Values that a column could not hold before are unlisted, unless a row takes any value there.
fn check_again(compiled: &mut Compiled) -> Result<(), Diagnostic> {
    let table = &mut compiled.table;
    if table.unlisted == Unlisted::Error && width(&table.inputs) > compiled.function.input_bits() {
        table.unlisted = Unlisted::None;
    }
    compiled.function = check::lower(table)?;
    Ok(())
}
