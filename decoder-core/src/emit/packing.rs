//! Where each signal stands in a packed word, and in an array of planes.

use super::word::{Places, Word};
use crate::diagnostic::Diagnostic;
use crate::logic::cube::ones;
use crate::logic::order::Order;
use crate::logic::{Bits, Cube, Logic};
use crate::model::function::{Function, Variable};
use crate::model::table::pin_at;

/// One remembered bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Memory {
    /// A latch's copy of this input bit.
    Latched(u32),
    Of(Variable),
}

/// The kinds of input plane, in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum PlaneKind {
    Input,
    Earlier,
    StoredLevel,
    StoredFlag,
}

pub struct Packing<'a> {
    pub function: &'a Function,
    pub variables: Vec<Variable>,
    /// Every input bit, in the word that `step` takes.
    pub pins: Places,
    /// The variables, in the word that `lookup` takes.
    pub key: Places,
    /// The output signals, in the word that both give.
    pub result: Places,
    /// The state, from bit 0 up.
    pub memory: Vec<Memory>,
}

impl<'a> Packing<'a> {
    pub fn of(function: &'a Function) -> Result<Self, Diagnostic> {
        let variables = function.variables();
        let pins = Places::of_pins(&function.inputs);
        let key = key_places(function, &variables, &pins);
        let result = result_places(function);
        let memory = memory(function, &variables);
        check_fits(result.span(), "outputs and their flags")?;
        check_fits(key.span(), "inputs and memory")?;
        check_fits(memory.len() as u32, "state")?;
        Ok(Self {
            function,
            variables,
            pins,
            key,
            result,
            memory,
        })
    }

    pub fn state_word(&self) -> Word {
        Word::holding(self.memory.len() as u32)
    }

    /// The state of a new chip.
    pub fn power_on(&self) -> u128 {
        let mut state: u128 = 0;
        for (bit, &memory) in self.memory.iter().enumerate() {
            if let Memory::Of(Variable::Stored(signal)) = memory {
                state |= u128::from(self.function.power_on.has(signal)) << bit;
            }
        }
        state
    }

    /// The bit of the state that holds `memory`.
    pub fn state_bit(&self, memory: Memory) -> Option<u32> {
        let bit = self.memory.iter().position(|&other| other == memory)?;
        Some(bit as u32)
    }

    /// The variables in the order that `sliced` takes them: inputs, earlier levels, stored outputs,
    /// each in column order.
    pub fn input_planes(&self) -> Vec<u32> {
        let level_bits = self.function.level_bits();
        let mut planes: Vec<u32> = (0..self.variables.len() as u32).rev().collect();
        planes.order_by_key(|&variable| match self.variables[variable as usize] {
            Variable::Input(_) => PlaneKind::Input,
            Variable::Earlier(_) => PlaneKind::Earlier,
            Variable::Stored(signal) if signal < level_bits => PlaneKind::StoredLevel,
            Variable::Stored(_) => PlaneKind::StoredFlag,
        });
        planes
    }

    /// The output signals in the order that `sliced` gives them: levels or text, then flags.
    pub fn output_planes(&self) -> Vec<u32> {
        let function = self.function;
        let floating = function.floating.iter().flatten().copied();
        let flags: Vec<u32> = floating.chain(function.unlisted).collect();
        let mut planes: Vec<u32> = (0..function.word_bits()).rev().collect();
        planes.retain(|signal| !flags.contains(signal));
        planes.extend(flags);
        planes
    }

    /// An identifier for a variable, or with `[n]` for a bit of a bus.
    pub fn variable_name(&self, variable: u32) -> String {
        let input = |bit: u32| {
            let pin = pin_at(&self.function.inputs, bit);
            pin.indexed(&pin.field, bit)
        };
        match self.variables[variable as usize] {
            Variable::Input(bit) => input(bit),
            Variable::Earlier(bit) => format!("earlier_{}", input(bit)),
            Variable::Stored(signal) => format!("stored_{}", self.signal_name(signal)),
        }
    }

    /// The same for an output signal.
    pub fn signal_name(&self, signal: u32) -> String {
        let Function {
            outputs,
            floating,
            texts,
            ..
        } = self.function;
        if signal < self.function.level_bits() {
            let pin = pin_at(outputs, signal);
            pin.indexed(&pin.field, signal)
        } else if let Some(index) = floating.iter().position(|&flag| flag == Some(signal)) {
            format!("{}_floating", outputs[index].field)
        } else if let Some(spare) = signal.checked_sub(self.function.word_signals()) {
            format!("always_0[{spare}]")
        } else if let Some(text) = texts.iter().find(|text| text.offset <= signal) {
            format!("{}[{}]", text.field, signal - text.offset)
        } else {
            "unlisted".to_owned()
        }
    }

    /// `logic` as a function from the packed `key` word to a word with its outputs at `result`.
    pub fn packed(&self, logic: &Logic, result: &Places) -> Logic {
        let (to_key, to_result) = (self.key.scatterer(), result.scatterer());
        let mut packed = logic.mapped(result.span(), |bits| {
            Bits::at(0, to_result(bits.field(0, logic.outputs)))
        });
        packed.variables = self.key.span();
        for term in &mut packed.terms {
            term.cube = Cube::new(to_key(term.cube.mask), to_key(term.cube.value));
        }
        packed
    }
}

/// Wired inputs keep their bits, and what is remembered goes above every pin.
fn key_places(function: &Function, variables: &[Variable], pins: &Places) -> Places {
    if function.inputs.iter().all(|pin| pin.wire.is_none()) {
        return Places::in_order(variables.len() as u32);
    }
    let mut key = Places::default();
    for &variable in variables {
        key.bits.push(match variable {
            Variable::Input(bit) => pins.of(bit),
            Variable::Earlier(_) | Variable::Stored(_) => key.span().max(pins.span()),
        });
    }
    key
}

/// The pins, and above them the flags.
fn result_places(function: &Function) -> Places {
    let mut result = Places::of_pins(&function.outputs);
    for _ in function.level_bits()..function.word_bits() {
        result.bits.push(result.span());
    }
    // Where the word is text, the flag goes above it all the same.
    if function.outputs.is_empty() && function.unlisted.is_some() {
        result.bits.rotate_right(1);
    }
    result
}

/// The latches' bits, and above them the function's own.
fn memory(function: &Function, variables: &[Variable]) -> Vec<Memory> {
    let remembered = variables
        .iter()
        .filter(|variable| !matches!(variable, Variable::Input(_)))
        .map(|&variable| Memory::Of(variable));
    let latched = ones(function.latched()).map(Memory::Latched);
    latched.chain(remembered).collect()
}

fn check_fits(bits: u32, what: &str) -> Result<(), Diagnostic> {
    let limit = Word::U128.bits;
    if bits > limit {
        return Err(Diagnostic::new(format!(
            "the table's {what} need {bits} bits, over the limit of {limit} in a packed word"
        )));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::compiled;

    const REGISTER: &str = "
        | OE | CLK | D | Q |
        |----|-----|---|---|
        | H  | ↑   | L | L |
        | H  | ↑   | H | H |
        | L  | X   | X | Z |";

    #[test]
    fn planes_are_in_column_order_with_state_and_flags_last() {
        let function = compiled(REGISTER, &[]).function;
        let packing = Packing::of(&function).unwrap();
        let inputs = packing.input_planes().into_iter();
        let inputs: Vec<_> = inputs.map(|plane| packing.variable_name(plane)).collect();
        assert_eq!(inputs, ["oe", "clk", "d", "earlier_clk", "stored_q"]);
        let outputs = packing.output_planes().into_iter();
        let outputs: Vec<_> = outputs.map(|plane| packing.signal_name(plane)).collect();
        assert_eq!(outputs, ["q", "q_floating"]);
    }

    #[test]
    fn memory_and_flags_go_above_wired_pins() {
        let wiring = ["OE=9", "CLK=0", "D=4", "Q=6"].map(|wire| ("wire", wire));
        let function = compiled(REGISTER, &wiring).function;
        let packing = Packing::of(&function).unwrap();
        assert_eq!(
            packing.key.of_each(packing.input_planes()),
            [9, 0, 4, 10, 11]
        );
        assert_eq!(packing.result.bits, [6, 7]);
    }

    #[test]
    fn the_unlisted_flag_goes_above_a_word_of_text() {
        let table = "A,B,Mode\n0,0,Off\n0,1,Slow\n1,0,Fast";
        let function = compiled(table, &[("unlisted", "none")]).function;
        let packing = Packing::of(&function).unwrap();
        assert_eq!(packing.result.of(function.unlisted.unwrap()), 2);
        assert_eq!(packing.result.of(function.texts[0].offset), 0);
    }

    #[test]
    fn a_flag_above_the_widest_word_is_refused() {
        let options = [("output", "Y:128"), ("unlisted", "none")];
        let function = compiled("A,B,Y\n0,0,0x1\n1,1,0x2", &options).function;
        let error = Packing::of(&function).err().unwrap();
        assert!(error.message.contains("need 129 bits"), "{error:?}");
    }
}
