//! Cubes as patterns on a tuple of pins. A bus is cut into fields, so that each cube is a range of
//! each field.

use std::ops::RangeInclusive;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::aliases::level;
use super::arms::CubeArm;
use super::state::Holder;
use crate::emit::rust::expression::Expression;
use crate::emit::rust::literal::{number, run_pattern};
use crate::logic::Cube;
use crate::logic::cube::{has_bit, low_mask};
use crate::model::numerals::Numerals;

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
    if has_only_ranges || holder.field.named.is_some() {
        return vec![column(&places)];
    }
    // Patterns of bits have fields with one value each, as an instruction's are.
    let has_patterns = holder.field.pin.numerals == Numerals::Binary;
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
        self.holder.field.named.is_none() && self.holder.field.is_bus()
    }

    /// Whether its type has values that its bits cannot.
    pub fn is_open(&self) -> bool {
        self.is_number() && self.width < self.holder.field.word().bits
    }

    fn expression(&self) -> TokenStream {
        let bits = Expression::simple(&self.holder.expression).shifted(-(self.shift as i32));
        let has_bits_above =
            self.is_number() && self.shift + self.width < self.holder.field.word().bits;
        if has_bits_above {
            bits.masked(low_mask(self.width)).into_token_stream()
        } else {
            bits.into_token_stream()
        }
    }

    fn last_value(&self) -> u128 {
        match self.holder.field.named {
            Some(named) => named.members.len() as u128 - 1,
            None => low_mask(self.width),
        }
    }

    fn cell(&self, cube: Cube) -> Cell {
        let own = cube.compressed(low_mask(self.width) << (self.holder.variable + self.shift));
        let last = own.value | low_mask(self.width) & !own.mask;
        vec![own.value..=last.min(self.last_value())]
    }

    fn is_whole(&self, cell: &Cell) -> bool {
        cell[..] == [0..=self.last_value()]
    }

    fn pattern(&self, cell: &Cell) -> TokenStream {
        let field = &self.holder.field;
        let each = cell.iter().cloned().flatten();
        let spell = |value: u128| number(value, self.width, field.pin.numerals);
        let alternatives: Vec<TokenStream> = match field.named {
            _ if self.is_whole(cell) => vec![quote!(_)],
            Some(named) => each
                .map(|code| named.members[code as usize].expression.clone())
                .collect(),
            None if field.is_bus() => cell
                .iter()
                .map(|run| run_pattern(*run.start(), *run.end(), &spell))
                .collect(),
            None => each.map(|value| level(value == 1)).collect(),
        };
        quote!(#(#alternatives)|*)
    }
}

pub fn tuple(items: &[TokenStream]) -> TokenStream {
    match items {
        [only] => quote!((#only,)),
        _ => quote!((#(#items),*)),
    }
}

/// The statement that leaves the local `row`.
pub fn statement(columns: &[Column], arms: &[CubeArm]) -> TokenStream {
    let allow =
        shares_range_ends(columns, arms).then(|| quote!(#[allow(overlapping_range_endpoints)]));
    let expressions: Vec<TokenStream> = columns.iter().map(Column::expression).collect();
    let is_its_body = |arm: &CubeArm| patterns(columns, &arm.cubes, false).to_string() == arm.text;
    let is_bare =
        matches!(columns, [only] if can_stand_bare(only, arms)) && !arms.iter().all(is_its_body);
    let value = if is_bare {
        expressions[0].clone()
    } else {
        tuple(&expressions)
    };
    let patterns = arms
        .iter()
        .map(|arm| patterns(columns, &arm.cubes, !is_bare));
    let bodies = arms.iter().map(|arm| &arm.body);
    quote! {
        #allow
        let row = match #value {
            #(#patterns => #bodies,)*
        };
    }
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

/// Outside a tuple, clippy objects to a `bool`, to ranges that overlap and to a wildcard for a name.
fn can_stand_bare(column: &Column, arms: &[CubeArm]) -> bool {
    if !column.is_number() {
        return column.holder.field.named.is_some() && !arms.iter().any(CubeArm::is_wildcard);
    }
    let listed = |index: usize| arms[index..].iter().filter(|arm| !arm.is_wildcard());
    let is_apart = |(index, arm): (usize, &CubeArm)| !listed(index + 1).any(|own| own.meets(arm));
    arms.iter().enumerate().all(is_apart)
}

fn patterns(columns: &[Column], cubes: &[Cube], is_tuple: bool) -> TokenStream {
    let patterns = tuples(columns, cubes).into_iter().map(|cells| {
        let pairs = || columns.iter().zip(&cells);
        let mut items: Vec<TokenStream> =
            pairs().map(|(column, cell)| column.pattern(cell)).collect();
        if is_tuple && !pairs().all(|(column, cell)| column.is_whole(cell)) {
            tuple(&items)
        } else {
            items.swap_remove(0)
        }
    });
    quote!(#(#patterns)|*)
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

/// `runs` in order, with those that touch made one.
fn joined(mut runs: Cell) -> Cell {
    runs.sort_by_key(|run| *run.start());
    runs.dedup_by(|next, run| {
        let touches = *next.start() <= run.end().saturating_add(1);
        if touches {
            *run = *run.start()..=*run.end().max(next.end());
        }
        touches
    });
    runs
}
