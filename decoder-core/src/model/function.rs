//! A checked table as one Boolean function from inputs and memory to output signals.
//!
//! The output signals are, from bit 0 up: the pins' levels, a flag for each pin that can float,
//! a flag for unlisted inputs if they give `None`, and the number of each text column's text.

use super::operand::Operand;
use super::table::{EARLIER, Edge, Latch, Pin, width};
use crate::logic::cube::{compress, ones, width_of};
use crate::logic::{Bits, Cube, Logic};

/// A text column's place among the output signals.
#[derive(Clone, Debug)]
pub struct Text {
    pub name: String,
    pub field: String,
    /// Each text that some input gives.
    pub values: Vec<TextValue>,
    /// Whether some input gives no text. The number for that is `values.len()`.
    pub is_optional: bool,
    pub offset: u32,
}

#[derive(Clone, Debug)]
pub struct TextValue {
    pub text: String,
    /// Inputs that give it, packed in column order.
    pub inputs: u128,
    /// False for a name that the column shares with an input, and that no inputs give.
    pub is_given: bool,
}

impl Text {
    pub fn width(&self) -> u32 {
        width_of((self.values.len() + usize::from(self.is_optional)).saturating_sub(1) as u128)
    }
}

/// A row's inputs, and its operands.
#[derive(Clone, Debug)]
pub struct Encoding {
    pub when: Cube,
    pub operands: Vec<Operand>,
}

/// A variable of the function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variable {
    /// An input bit, after its latch if it has one.
    Input(u32),
    /// An input bit at the step before.
    Earlier(u32),
    /// An output signal at the step before.
    Stored(u32),
}

#[derive(Clone, Debug)]
pub struct Function {
    pub inputs: Vec<Pin>,
    pub outputs: Vec<Pin>,
    pub texts: Vec<Text>,
    /// The rows in order of priority, if any of them has operands.
    pub encodings: Vec<Encoding>,
    pub latches: Vec<Latch>,
    /// The edges that the table names.
    pub edges: Vec<Edge>,
    /// For each output pin, the signal that says that it floats, if it can.
    pub floating: Vec<Option<u32>>,
    pub unlisted: Option<u32>,
    /// The bits of a row's cube that are variables: the inputs less the enables, then the earlier levels in use.
    pub read: u128,
    /// The output signals that are remembered, which are the remaining variables.
    pub stored: Bits,
    /// Their levels in a new chip.
    pub power_on: Bits,
    pub logic: Logic,
}

impl Function {
    pub fn input_bits(&self) -> u32 {
        width(&self.inputs)
    }

    pub fn level_bits(&self) -> u32 {
        width(&self.outputs)
    }

    /// The signals that the packed word holds. Text is among them only if the table has no output
    /// pins.
    pub fn word_signals(&self) -> u32 {
        self.texts
            .last()
            .filter(|_| !self.outputs.is_empty())
            .map_or(self.logic.outputs, |text| text.offset)
    }

    /// Those, and above them a bit that is always 0 for each bit of the text columns after the
    /// first. Users' code depends on the types and array lengths that this count gives.
    pub fn word_bits(&self) -> u32 {
        self.texts
            .first()
            .filter(|_| !self.outputs.is_empty())
            .map_or(self.logic.outputs, |text| text.offset)
    }

    /// The variables, from bit 0 up.
    pub fn variables(&self) -> Vec<Variable> {
        let read = ones(self.read).map(|bit| {
            if bit < EARLIER {
                Variable::Input(bit)
            } else {
                Variable::Earlier(bit - EARLIER)
            }
        });
        read.chain(self.stored.iter().map(Variable::Stored))
            .collect()
    }

    /// The variables' levels, as a word.
    pub fn word(&self, inputs: u128, earlier: u128, stored: Bits) -> u128 {
        let first = self.read.count_ones();
        let state = self
            .stored
            .iter()
            .zip(first..)
            .fold(0, |word, (signal, bit)| {
                word | u128::from(stored.has(signal)) << bit
            });
        compress(inputs | earlier << EARLIER, self.read) | state
    }

    /// The inputs that latches store.
    pub fn latched(&self) -> u128 {
        self.latches
            .iter()
            .fold(0, |bits, latch| bits | latch.stored)
    }

    /// The inputs whose level at the step before is remembered.
    pub fn earlier(&self) -> u128 {
        self.read >> EARLIER
    }

    /// Whether the function itself has memory, as against latches before it.
    pub fn has_memory(&self) -> bool {
        self.earlier() != 0 || !self.stored.is_empty()
    }

    pub fn state_bits(&self) -> u32 {
        (self.latched().count_ones() + self.earlier().count_ones())
            + self.stored.iter().count() as u32
    }
}
