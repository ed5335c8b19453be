//! What a table says, free of its notation: pins, and rows as cubes.

use super::choices::Choices;
use super::numerals::Numerals;
use super::operand::Operand;
use super::source::Span;
use super::typing::TypeKind;
use super::typing::Typing;
use crate::logic::Cube;
use crate::logic::cube::{low_mask, ones};
use crate::options::{Overlap, Setting, Unlisted};
use crate::text::quantity::are_different_quantities;

/// In a row's cube, an input's level at the step before stands this far above its level now.
pub const EARLIER: u32 = 64;

/// A pin or a bus. The leftmost column has the highest bits.
#[derive(Clone, Debug)]
pub struct Pin {
    pub name: String,
    /// A snake_case identifier that no other pin on its side has.
    pub field: String,
    pub offset: u32,
    pub width: u32,
    /// Its lowest bit in the packed word, if `wiring` gives one.
    pub wire: Option<u32>,
    /// How the table writes its values, if it is a bus.
    pub numerals: Numerals,
    /// What it can be, if it is an input with names or a third level.
    pub choices: Option<Choices>,
    /// The Rust type of those choices.
    pub typing: Typing,
    pub span: Span,
}

impl Pin {
    pub fn new(name: &str, width: u32, span: Span) -> Self {
        Self {
            name: name.to_owned(),
            field: String::new(),
            offset: 0,
            width,
            wire: None,
            numerals: Numerals::Binary,
            choices: None,
            typing: Typing::default(),
            span,
        }
    }

    pub fn mask(&self) -> u128 {
        low_mask(self.width) << self.offset
    }

    /// Its bits, highest first.
    pub fn bits(&self) -> impl Iterator<Item = u32> + use<> {
        (self.offset..self.offset + self.width).rev()
    }

    /// `base` for a single pin, `base[3]` for a bit of a bus.
    pub fn indexed(&self, base: &str, bit: u32) -> String {
        if self.width == 1 {
            base.to_owned()
        } else {
            format!("{base}[{}]", bit - self.offset)
        }
    }
}

/// Gives each pin its bits, in column order.
pub fn place(pins: &mut [Pin]) {
    let mut offset = 0;
    for pin in pins.iter_mut().rev() {
        pin.offset = offset;
        offset += pin.width;
    }
}

/// The inputs on which some named pin has a code that stands for no name.
pub fn spare_codes(inputs: &[Pin]) -> Vec<Cube> {
    let of_pin = |pin: &Pin| {
        let spare = pin.choices.iter().flat_map(Choices::spare);
        spare
            .map(|cube| cube.shifted(pin.offset))
            .collect::<Vec<Cube>>()
    };
    inputs.iter().flat_map(of_pin).collect()
}

pub fn width(pins: &[Pin]) -> u32 {
    pins.iter().map(|pin| pin.width).sum()
}

/// The pin that has `bit`, which must be one of theirs.
pub fn pin_at(pins: &[Pin], bit: u32) -> &Pin {
    &pins[pins.partition_point(|pin| pin.offset > bit)]
}

pub fn bit_name(pins: &[Pin], bit: u32) -> String {
    let pin = pin_at(pins, bit);
    pin.indexed(&pin.name, bit)
}

/// A text column.
#[derive(Clone, Debug)]
pub struct Label {
    pub name: String,
    pub field: String,
    /// Its distinct texts, in the order that they first appear.
    pub texts: Vec<String>,
    /// Whether they are next states or an enum's variants, and so no mere remarks.
    pub is_result: bool,
    pub typing: Typing,
    pub span: Span,
}

impl Label {
    pub fn new(name: &str, span: Span) -> Self {
        Self {
            name: name.to_owned(),
            field: String::new(),
            texts: Vec::new(),
            is_result: false,
            typing: Typing::default(),
            span,
        }
    }

    /// Whether two of its texts cannot both hold for the same inputs. Two remarks can, as `Reset` and
    /// `Hold` do for a register that is clear; two values cannot.
    pub fn contradict(&self, a: u32, b: u32) -> bool {
        let [a, b] = [a, b].map(|number| &self.texts[number as usize]);
        match (self.typing.values.get(a), self.typing.values.get(b)) {
            (Some(a), Some(b)) => a != b,
            _ if self.is_result || self.typing.kind != TypeKind::Generated => a != b,
            _ => are_different_quantities(a, b),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A bit of the row's cube.
    Input(u32),
    /// An output's level at the step before.
    Stored(u32),
}

/// An output bit that follows another signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    pub bit: u32,
    pub origin: Origin,
    pub inverted: bool,
}

impl Link {
    /// The output `bit` keeps its level.
    pub fn hold(bit: u32) -> Self {
        Self {
            bit,
            origin: Origin::Stored(bit),
            inverted: false,
        }
    }

    /// Whether the output follows its own earlier level, inverted or not.
    pub fn is_own(self) -> bool {
        self.origin == Origin::Stored(self.bit)
    }

    pub fn is_hold(self) -> bool {
        self.is_own() && !self.inverted
    }
}

/// What a row does to the output bits. Of a bit in no set, it says nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Drive {
    pub high: u128,
    pub low: u128,
    pub floating: u128,
    /// Marked as don't care.
    pub free: u128,
    pub links: Vec<Link>,
}

impl Drive {
    pub fn set(&mut self, bits: u128, level: bool) {
        *(if level { &mut self.high } else { &mut self.low }) |= bits;
    }

    /// With each link to an input that `known` fixes turned into a level.
    #[must_use]
    pub fn given(&self, known: Cube) -> Self {
        let mut drive = Self {
            links: Vec::new(),
            ..*self
        };
        for &link in &self.links {
            match link.origin {
                Origin::Input(bit) if known.get(bit).is_some() => {
                    drive.set(1 << link.bit, known.get(bit) != Some(link.inverted))
                }
                _ => drive.links.push(link),
            }
        }
        drive
    }

    /// The bits of the links that pass `test`.
    pub fn linked_if(&self, test: impl Fn(Link) -> bool) -> u128 {
        let links = self.links.iter().filter(|&&link| test(link));
        links.fold(0, |bits, link| bits | 1 << link.bit)
    }

    pub fn linked(&self) -> u128 {
        self.linked_if(|_| true)
    }

    /// The bits that are given a level, outright or through a link.
    pub fn driven(&self) -> u128 {
        self.high | self.low | self.linked()
    }

    /// The bits of the row's cube that links read.
    pub fn inputs_read(&self) -> u128 {
        self.links.iter().fold(0, |bits, link| match link.origin {
            Origin::Input(bit) => bits | 1 << bit,
            Origin::Stored(_) => bits,
        })
    }

    /// The output bits whose earlier levels links read.
    pub fn outputs_read(&self) -> u128 {
        self.links.iter().fold(0, |bits, link| match link.origin {
            Origin::Stored(bit) => bits | 1 << bit,
            Origin::Input(_) => bits,
        })
    }
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    pub span: Span,
    pub when: Cube,
    /// The inputs written as a level, as `H or L` or as values. On a clock, that means no active edge.
    pub steady: u128,
    pub drive: Drive,
    /// For each text column, which of its texts.
    pub texts: Vec<Option<u32>>,
    /// From left to right.
    pub operands: Vec<Operand>,
    /// An `others` row, which applies only where no other does.
    pub is_default: bool,
    /// Made by an "inverse of above" row.
    pub is_mirrored: bool,
    /// Its outputs "depend on the code previously applied".
    pub is_latched: bool,
    /// Its output cells that name a signal or speak of state.
    pub spellings: Vec<Spelling>,
}

/// An output cell as the table has it, such as `Q0` or `**`.
#[derive(Clone, Debug)]
pub struct Spelling {
    /// The pin's place among the outputs.
    pub output: usize,
    pub text: String,
}

/// An "inverse of above" row. The rows that it makes have its span.
#[derive(Clone, Copy, Debug)]
pub struct Mirror {
    pub span: Span,
    /// The input bit that inverts the outputs, and the level at which it does.
    pub bit: u32,
    pub level: bool,
    /// The output bits that are inverted.
    pub inverted: u128,
}

impl Row {
    /// The inputs on which the row asks for an edge.
    pub fn edges(&self) -> u128 {
        let Cube { mask, value } = self.when;
        mask & mask >> EARLIER & (value ^ value >> EARLIER)
    }
}

/// A change of the input `bit` to `level`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub bit: u32,
    pub level: bool,
}

impl Edge {
    pub fn cube(self) -> Cube {
        Cube::literal(self.bit, self.level).with(self.bit + EARLIER, !self.level)
    }
}

/// Inputs that reach the logic through a transparent latch.
#[derive(Clone, Copy, Debug)]
pub struct Latch {
    pub enable: u32,
    /// The level of `enable` at which the latch follows its inputs.
    pub open: bool,
    pub stored: u128,
}

/// Something that was inferred and could have been otherwise, for the user to see.
#[derive(Clone, Debug)]
pub struct Assumption {
    pub text: String,
    /// The options that state it, if any do.
    pub settings: Vec<Setting>,
}

impl Assumption {
    pub fn new(text: impl Into<String>, settings: impl IntoIterator<Item = Setting>) -> Self {
        Self {
            text: text.into(),
            settings: settings.into_iter().collect(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Table {
    pub span: Span,
    pub inputs: Vec<Pin>,
    pub outputs: Vec<Pin>,
    pub labels: Vec<Label>,
    /// The rows with every latch open; none of them names an enable pin.
    pub rows: Vec<Row>,
    /// The rows before their latches and earlier levels were resolved; none if there are no such.
    pub unresolved_rows: Vec<Row>,
    pub mirrors: Vec<Mirror>,
    pub latches: Vec<Latch>,
    pub unlisted: Unlisted,
    pub overlap: Overlap,
    /// Inputs that a row with an error may have covered.
    pub excused: Vec<Cube>,
    /// What is written just outside the table.
    pub outside: Vec<String>,
    /// How the table writes low and high.
    pub levels: [String; 2],
    /// Whether `1,024` may be little more than one.
    pub has_decimal_commas: bool,
    pub assumptions: Vec<Assumption>,
}

impl Table {
    pub fn new(span: Span, inputs: Vec<Pin>, outputs: Vec<Pin>) -> Self {
        Self {
            span,
            inputs,
            outputs,
            labels: Vec::new(),
            rows: Vec::new(),
            unresolved_rows: Vec::new(),
            mirrors: Vec::new(),
            latches: Vec::new(),
            unlisted: Unlisted::Error,
            overlap: Overlap::Error,
            excused: Vec::new(),
            outside: Vec::new(),
            levels: ["0", "1"].map(str::to_owned),
            has_decimal_commas: false,
            assumptions: Vec::new(),
        }
    }

    /// The rows in the table's own order, with those for a closed latch.
    pub fn written_rows(&self) -> &[Row] {
        if self.unresolved_rows.is_empty() {
            &self.rows
        } else {
            &self.unresolved_rows
        }
    }

    /// For each text of the text column at `index`, the first row that has it, or else the heading.
    pub fn rows_of_texts(&self, index: usize) -> Vec<Span> {
        let label = &self.labels[index];
        let mut spans = vec![label.span; label.texts.len()];
        for row in self.rows.iter().rev() {
            if let Some(text) = row.texts[index] {
                spans[text as usize] = row.span;
            }
        }
        spans
    }

    /// Empties the cells of the text column at `index` that fail `test`.
    pub fn retain_texts(&mut self, index: usize, test: impl Fn(&str) -> bool) {
        let texts = &mut self.labels[index].texts;
        let mut kept = 0..;
        let numbers: Vec<Option<u32>> = texts
            .iter()
            .map(|text| if test(text) { kept.next() } else { None })
            .collect();
        texts.retain(|text| test(text));
        for row in self.rows.iter_mut().chain(&mut self.unresolved_rows) {
            if let Some(text) = row.texts.get_mut(index) {
                *text = text.and_then(|text| numbers[text as usize]);
            }
        }
    }

    /// The same for each name of the input `pin`.
    pub fn rows_of_names(&self, pin: &Pin) -> Vec<Span> {
        let count = pin.choices.as_ref().map_or(0, |own| own.names.len());
        let mut spans = vec![pin.span; count];
        let names_it = |row: &&Row| row.when.mask & pin.mask() == pin.mask();
        for row in self.rows.iter().rev().filter(names_it) {
            let code = (row.when.value & pin.mask()) >> pin.offset;
            if let Some(span) = spans.get_mut(code as usize) {
                *span = row.span;
            }
        }
        spans
    }

    /// The distinct edges that rows ask for, the rising ones first.
    pub fn edges(&self) -> Vec<Edge> {
        let (mut rising, mut falling) = (0, 0);
        for row in &self.rows {
            rising |= row.edges() & row.when.value;
            falling |= row.edges() & !row.when.value;
        }
        let to = |level: bool, bits: u128| ones(bits).map(move |bit| Edge { bit, level });
        to(true, rising).chain(to(false, falling)).collect()
    }

    /// The inputs on which some row asks for an edge.
    pub fn clocks(&self) -> u128 {
        self.rows.iter().fold(0, |clocks, row| clocks | row.edges())
    }

    /// The inputs on which every latch is open.
    pub fn latches_open(&self) -> Cube {
        self.latches
            .iter()
            .fold(Cube::ALL, |open, latch| open.with(latch.enable, latch.open))
    }
}
