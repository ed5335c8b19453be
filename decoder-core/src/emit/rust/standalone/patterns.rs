//! Cubes as patterns on a tuple of pins. A bus is cut into fields, so that each cube is a range of
//! each field.

use std::ops::RangeInclusive;

use super::arms::CubeArm;
use super::spelling::{hex, joined, number, range};
use super::state::Holder;
use super::syntax::{self, Arm};
use crate::logic::Cube;
use crate::logic::cube::{has_bit, low_mask};
use crate::model::numerals::Numerals;

/// The constants for low and high.
pub const LEVELS: [&str; 2] = ["L", "H"];
const ALLOW_SHARED_ENDS: &str = "#[allow(overlapping_range_endpoints)]\n";

/// What a pattern allows in one column, in order.
type Cell = Vec<RangeInclusive<u128>>;

/// A place in the tuple: some adjacent bits of a holder.
pub struct Column<'a> {
    holder: &'a Holder<'a>,
    /// Its lowest bit in the holder.
    shift: u32,
    width: u32,
}

/// The variables that some cube fixes.
#[derive(Default)]
struct Tested {
    all: u128,
    /// Those that are the highest of a run of fixed ones, and those that are the lowest.
    tops: u128,
    bottoms: u128,
}

/// The columns that `cubes` test.
pub fn columns<'a>(holders: &'a [Holder<'a>], cubes: &[Cube]) -> Vec<Column<'a>> {
    let mut tested = Tested::default();
    for &Cube { mask, .. } in cubes {
        tested.all |= mask;
        tested.tops |= mask & !(mask >> 1);
        tested.bottoms |= mask & !(mask << 1);
    }
    let used = holders.iter().filter(|own| own.mask() & tested.all != 0);
    used.flat_map(|holder| cut(holder, &tested)).collect()
}

/// A range leaves no bit free above a fixed one, so a field starts at each top.
fn cut<'a>(holder: &'a Holder<'a>, tested: &Tested) -> Vec<Column<'a>> {
    let has = |bits: u128, place: u32| has_bit(bits, holder.variable + place);
    let places: Vec<u32> = (0..holder.field.width).rev().collect();
    let column = |run: &[u32]| Column {
        holder,
        shift: run[run.len() - 1],
        width: run.len() as u32,
    };
    let has_only_ranges = !places[1..].iter().any(|&place| has(tested.tops, place));
    if has_only_ranges || holder.field.values.is_some() {
        return vec![column(&places)];
    }
    // Patterns of bits have fields with one value each, as an instruction's are.
    let has_patterns = holder.field.numerals == Numerals::Binary;
    let runs = places.chunk_by(|&higher, &lower| {
        let is_cut = has(tested.tops, lower) || has_patterns && has(tested.bottoms, higher);
        has(tested.all, lower) && !is_cut
    });
    runs.filter(|run| has(tested.all, run[0]))
        .map(column)
        .collect()
}

impl Column<'_> {
    pub fn is_input(&self) -> bool {
        self.holder.is_input
    }

    fn is_number(&self) -> bool {
        self.holder.field.values.is_none() && self.holder.field.width > 1
    }

    /// Whether its type has values that its bits cannot.
    pub fn is_open(&self) -> bool {
        self.is_number() && self.width < self.holder.field.word().bits
    }

    fn expression(&self) -> String {
        let (whole, shift) = (&self.holder.expression, self.shift);
        let has_bits_above = self.is_number() && shift + self.width < self.holder.field.word().bits;
        let mask = hex(low_mask(self.width), self.width);
        match (shift, has_bits_above) {
            (0, false) => whole.clone(),
            (0, true) => format!("{whole} & {mask}"),
            (_, false) => format!("{whole} >> {shift}"),
            (_, true) => format!("({whole} >> {shift}) & {mask}"),
        }
    }

    fn last_value(&self) -> u128 {
        match &self.holder.field.values {
            Some(values) => values.members.len() as u128 - 1,
            None => low_mask(self.width),
        }
    }

    fn cell(&self, cube: Cube) -> Cell {
        let own = cube.compressed(low_mask(self.width) << (self.holder.variable + self.shift));
        let last = own.value | low_mask(self.width) & !own.mask;
        vec![own.value..=last.min(self.last_value())]
    }

    fn alternatives(&self, cell: &Cell) -> Vec<String> {
        let field = self.holder.field;
        let each = cell.iter().cloned().flatten().map(|value| value as usize);
        let spell = |value: u128| number(value, self.width, field.numerals);
        match &field.values {
            _ if cell[..] == [0..=self.last_value()] => vec!["_".to_owned()],
            Some(values) => each.map(|code| values.at(code)).collect(),
            None if self.is_number() => cell.iter().map(|run| range(run, spell)).collect(),
            None => each.map(|level| LEVELS[level].to_owned()).collect(),
        }
    }
}

/// The statement that leaves the local `row`.
pub fn statement(columns: &[Column], arms: &[CubeArm]) -> String {
    let allow = shares_range_ends(columns, arms).then_some(ALLOW_SHARED_ENDS);
    allow.unwrap_or_default().to_owned() + &syntax::assignment("let row", matching(columns, arms))
}

/// Whether one range starts where another ends, which rustc takes for a slip.
fn shares_range_ends(columns: &[Column], arms: &[CubeArm]) -> bool {
    let tuples: Vec<Vec<Cell>> = arms
        .iter()
        .flat_map(|arm| tuples(columns, &arm.cubes))
        .collect();
    let shares_ends = |place: usize| {
        let runs = tuples.iter().flat_map(|cells| &cells[place]);
        let mut ranges = runs.filter(|run| run.start() < run.end());
        let ends: Vec<&u128> = ranges.clone().map(RangeInclusive::end).collect();
        ranges.any(|run| ends.contains(&run.start()))
    };
    (0..columns.len()).any(|place| columns[place].is_number() && shares_ends(place))
}

fn matching(columns: &[Column], arms: &[CubeArm]) -> String {
    let expressions: Vec<String> = columns.iter().map(Column::expression).collect();
    let spelled = |is_tuple: bool| -> Vec<Arm> {
        let spell = |arm: &CubeArm| Arm {
            patterns: patterns(columns, &arm.cubes, is_tuple),
            body: arm.body.clone(),
        };
        arms.iter().map(spell).collect()
    };
    if let [only] = columns {
        let bare = spelled(false);
        let is_identity = bare.iter().all(|arm| arm.patterns == [arm.body.as_str()]);
        if can_stand_bare(only, arms) && !is_identity {
            return syntax::matching(&expressions[0], &bare);
        }
    }
    syntax::matching(&syntax::tuple(&expressions), &spelled(true))
}

/// Outside a tuple, clippy objects to a `bool`, to ranges that overlap and to a wildcard for a name.
fn can_stand_bare(column: &Column, arms: &[CubeArm]) -> bool {
    if !column.is_number() {
        return column.holder.field.values.is_some() && !arms.iter().any(CubeArm::is_wildcard);
    }
    let listed = |index: usize| arms[index..].iter().filter(|arm| !arm.is_wildcard());
    let is_apart = |(index, arm): (usize, &CubeArm)| !listed(index + 1).any(|own| own.meets(arm));
    arms.iter().enumerate().all(is_apart)
}

fn patterns(columns: &[Column], cubes: &[Cube], is_tuple: bool) -> Vec<String> {
    let mut patterns: Vec<String> = Vec::new();
    for cells in tuples(columns, cubes) {
        let alternatives = columns
            .iter()
            .zip(&cells)
            .map(|(own, cell)| own.alternatives(cell));
        let alternatives: Vec<Vec<String>> = alternatives.collect();
        let items: Vec<String> = alternatives.iter().map(|own| own.join(" | ")).collect();
        if is_tuple && items.iter().any(|item| item != "_") {
            patterns.push(syntax::tuple(&items));
        } else {
            patterns.extend_from_slice(&alternatives[0]);
        }
    }
    patterns
}

/// The cells of `cubes`. Any two tuples that differ in just one place are made one.
fn tuples(columns: &[Column], cubes: &[Cube]) -> Vec<Vec<Cell>> {
    let cells = |&cube: &Cube| columns.iter().map(|column| column.cell(cube)).collect();
    let mut tuples: Vec<Vec<Cell>> = cubes.iter().map(cells).collect();
    let mut later = 1;
    while later < tuples.len() {
        let is_close = |other: &Vec<Cell>| {
            let pairs = other.iter().zip(&tuples[later]);
            pairs.filter(|(ours, theirs)| ours != theirs).count() <= 1
        };
        let Some(earlier) = tuples[..later].iter().position(is_close) else {
            later += 1;
            continue;
        };
        let cells = tuples.remove(later);
        for (cell, more) in tuples[earlier].iter_mut().zip(cells) {
            *cell = joined([&cell[..], &more].concat());
        }
        later = earlier.max(1);
    }
    tuples
}
