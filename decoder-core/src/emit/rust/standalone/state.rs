//! A chip's state as a field for each pin that it remembers, and where each variable is read.

use super::chip::StateField;
use super::field::Field;
use super::shape::Shape;
use super::spelling::number;
use crate::logic::cube::low_mask;
use crate::model::function::Variable;
use crate::model::table::Pin;
use crate::text::identifiers::make_distinct;

/// The local that holds the chip as it was before the step.
pub const BEFORE: &str = "before";

/// What a field of the state keeps. Each number is a pin's place among the inputs or the outputs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keeps {
    Latched(usize),
    Earlier(usize),
    Levels(usize),
    Floats(usize),
}

pub struct Memory {
    pub keeps: Keeps,
    /// Its bits are those in the word that `lookup` takes.
    pub state: StateField,
    /// Its lowest variable.
    variable: u32,
}

/// Adjacent variables that are one field.
pub struct Holder<'a> {
    pub expression: String,
    pub field: &'a Field,
    /// Its lowest variable.
    pub variable: u32,
    /// Whether it is an input or a copy of one, and so may have bits above its width.
    pub is_input: bool,
}

/// `None` if the chip remembers only some bits of a pin, or a name from the step before.
pub fn memories(shape: &Shape) -> Option<Vec<Memory>> {
    let function = shape.function;
    let mut found: Vec<Memory> = Vec::new();
    for (index, pin) in function.inputs.iter().enumerate() {
        if has_whole(function.latched(), pin)? {
            found.push(memory(shape, Keeps::Latched(index))?);
        }
        if has_whole(function.earlier(), pin)? {
            if pin.choices.is_some() {
                return None;
            }
            found.push(memory(shape, Keeps::Earlier(index))?);
        }
    }
    let stored = function.stored.field(0, u128::BITS);
    for (index, pin) in function.outputs.iter().enumerate() {
        if has_whole(stored, pin)? {
            found.push(memory(shape, Keeps::Levels(index))?);
        }
        if function.floating[index].is_some_and(|flag| function.stored.has(flag)) {
            found.push(memory(shape, Keeps::Floats(index))?);
        }
    }
    let names = found.iter_mut().map(|own| &mut own.state.field.name);
    make_distinct(names.collect(), |name, number| {
        format!("{}_{number}", name.trim_end_matches('_'))
    });
    Some(found)
}

/// Whether `bits` has those of `pin`. `None` if it has some.
fn has_whole(bits: u128, pin: &Pin) -> Option<bool> {
    let own = bits & pin.mask();
    (own == 0 || own == pin.mask()).then_some(own != 0)
}

fn memory(shape: &Shape, keeps: Keeps) -> Option<Memory> {
    let function = shape.function;
    let (mut field, first, remark) = match keeps {
        Keeps::Latched(index) => {
            let first = Variable::Input(function.inputs[index].offset);
            (shape.inputs[index].clone(), first, "in its latch")
        }
        Keeps::Earlier(index) => {
            let first = Variable::Earlier(function.inputs[index].offset);
            (shape.inputs[index].clone(), first, "at the last step")
        }
        Keeps::Levels(index) => {
            let first = Variable::Stored(function.outputs[index].offset);
            (shape.outputs[index].clone(), first, "as it is stored")
        }
        Keeps::Floats(index) => {
            let mut field = shape.outputs[index].clone();
            field.name = format!("{}_floats", field.name.trim_end_matches('_'));
            field.width = 1;
            (field, Variable::Stored(function.floating[index]?), "floats")
        }
    };
    let variable = variable_of(shape, first)?;
    field.subject = format!("{} {remark}.", field.subject);
    (field.lowest, field.flag) = (Some(shape.packing.key.of(variable)), None);
    let levels = match first {
        Variable::Stored(signal) => function.power_on.field(signal, field.width),
        _ => 0,
    };
    Some(Memory {
        keeps,
        state: at_power_on(field, levels),
        variable,
    })
}

fn at_power_on(field: Field, levels: u128) -> StateField {
    let initial = match &field.values {
        Some(values) => values.at(0),
        None if field.width == 1 => (levels == 1).to_string(),
        None => number(levels, field.width, field.numerals),
    };
    StateField {
        is_default: levels == 0 && field.values.is_none(),
        field,
        initial,
    }
}

/// `None` for a latch's enable.
fn variable_of(shape: &Shape, variable: Variable) -> Option<u32> {
    let mut variables = shape.packing.variables.iter();
    Some(variables.position(|&own| own == variable)? as u32)
}

/// The inputs in column order, each after its earlier level; then the stored outputs.
pub fn holders<'a>(shape: &'a Shape, memories: &'a [Memory]) -> Vec<Holder<'a>> {
    let remembered = |memory: &'a Memory| Holder {
        expression: format!("{BEFORE}.{}", memory.state.field.name),
        field: &memory.state.field,
        variable: memory.variable,
        is_input: matches!(memory.keeps, Keeps::Earlier(_)),
    };
    let mut holders: Vec<Holder> = Vec::new();
    for (index, (pin, field)) in shape.function.inputs.iter().zip(&shape.inputs).enumerate() {
        let earlier = memories
            .iter()
            .find(|own| own.keeps == Keeps::Earlier(index));
        holders.extend(earlier.map(remembered));
        let variable = variable_of(shape, Variable::Input(pin.offset));
        holders.extend(variable.map(|variable| Holder {
            expression: format!("inputs.{}", field.name),
            field,
            variable,
            is_input: true,
        }));
    }
    let is_stored = |own: &&Memory| matches!(own.keeps, Keeps::Levels(_) | Keeps::Floats(_));
    holders.extend(memories.iter().filter(is_stored).map(remembered));
    holders
}

impl Holder<'_> {
    pub fn mask(&self) -> u128 {
        low_mask(self.field.width) << self.variable
    }
}
