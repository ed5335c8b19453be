//! A chip's state as a field for each pin that it remembers, and where each variable is read.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::emit::rust::chip::StateField;
use crate::emit::rust::field::{self, Field};
use crate::emit::rust::literal::{ident, number};
use crate::emit::rust::phrases;
use crate::emit::rust::unit::Unit;
use crate::logic::cube::low_mask;
use crate::model::function::Variable;
use crate::model::table::Pin;
use crate::text::identifiers::make_distinct;

/// What a field of the state keeps. Each number is a pin's place among the outputs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keeps {
    Latched,
    Earlier,
    Levels(usize),
    Floats(usize),
}

pub struct Memory<'a> {
    pub keeps: Keeps,
    /// Its bits are those in the word that `lookup` takes.
    pub field: Field<'a>,
    /// Its lowest variable.
    variable: u32,
}

/// Adjacent variables that are one field.
pub struct Holder<'a> {
    pub expression: TokenStream,
    pub field: Field<'a>,
    /// Its lowest variable.
    pub variable: u32,
    /// Whether it is an input or a copy of one, and so may have bits above its width.
    pub is_input: bool,
}

/// `None` if the chip remembers only some bits of a pin, or a name from the step before.
pub fn memories<'a>(unit: &'a Unit) -> Option<Vec<Memory<'a>>> {
    let function = unit.function;
    let mut found: Vec<Memory> = Vec::new();
    for field in field::of_inputs(unit.scope) {
        let pin = field.pin;
        if has_whole(function.latched(), pin)? {
            found.push(Memory::new(
                unit,
                Keeps::Latched,
                &field,
                Variable::Input(pin.offset),
            )?);
        }
        if has_whole(function.earlier(), pin)? {
            let memory = Memory::new(unit, Keeps::Earlier, &field, Variable::Earlier(pin.offset));
            found.push(memory.filter(|_| pin.choices.is_none())?);
        }
    }
    let stored = function.stored.field(0, u128::BITS);
    for (index, mut field) in field::of_outputs(unit.scope, &unit.packing.result)
        .into_iter()
        .enumerate()
    {
        let pin = field.pin;
        if has_whole(stored, pin)? {
            found.push(Memory::new(
                unit,
                Keeps::Levels(index),
                &field,
                Variable::Stored(pin.offset),
            )?);
        }
        if let Some(flag) = function.floating[index].filter(|&flag| function.stored.has(flag)) {
            field.name = ident(&format!("{}_floats", pin.field.trim_end_matches('_')));
            field.width = 1;
            found.push(Memory::new(
                unit,
                Keeps::Floats(index),
                &field,
                Variable::Stored(flag),
            )?);
        }
    }
    rename_twins(&mut found);
    Some(found)
}

/// Whether `bits` has those of `pin`. `None` if it has some.
fn has_whole(bits: u128, pin: &Pin) -> Option<bool> {
    let own = bits & pin.mask();
    (own == 0 || own == pin.mask()).then_some(own != 0)
}

fn rename_twins(memories: &mut [Memory]) {
    let mut names: Vec<String> = memories
        .iter()
        .map(|own| own.field.name.to_string())
        .collect();
    make_distinct(names.iter_mut().collect(), |name, number| {
        format!("{}_{number}", name.trim_end_matches('_'))
    });
    for (memory, name) in memories.iter_mut().zip(names) {
        memory.field.name = ident(&name);
    }
}

impl<'a> Memory<'a> {
    fn new(unit: &Unit, keeps: Keeps, field: &Field<'a>, first: Variable) -> Option<Self> {
        let variable = variable_of(unit, first)?;
        let field = Field {
            lowest: unit.packing.key.of(variable),
            flag: None,
            ..field.clone()
        };
        Some(Self {
            keeps,
            field,
            variable,
        })
    }

    pub fn declared(&self, unit: &Unit) -> StateField<'a> {
        let field = &self.field;
        let levels = match unit.packing.variables[self.variable as usize] {
            Variable::Stored(signal) => unit.function.power_on.field(signal, field.width),
            _ => 0,
        };
        let remark = match self.keeps {
            Keeps::Latched => "in its latch",
            Keeps::Earlier => "at the last step",
            Keeps::Levels(_) => "as it is stored",
            Keeps::Floats(_) => "floats",
        };
        StateField {
            doc: format!("{} {remark}.", phrases::pin(field.pin)),
            typed: field.typed(unit.scope),
            initial: match field.named {
                Some(named) => named.members[0].expression.clone(),
                None if field.is_bus() => {
                    number(levels, field.width, field.pin.numerals).into_token_stream()
                }
                None => (levels == 1).into_token_stream(),
            },
        }
    }

    /// It is read from the local `before`, which holds the chip as it was before the step.
    fn holder(&self) -> Holder<'a> {
        let name = &self.field.name;
        Holder {
            expression: quote!(before.#name),
            field: self.field.clone(),
            variable: self.variable,
            is_input: self.keeps == Keeps::Earlier,
        }
    }
}

/// `None` for a latch's enable.
fn variable_of(unit: &Unit, variable: Variable) -> Option<u32> {
    let mut variables = unit.packing.variables.iter();
    Some(variables.position(|&own| own == variable)? as u32)
}

/// The inputs in column order, each after its earlier level; then the stored outputs.
pub fn holders<'a>(unit: &'a Unit, memories: &[Memory<'a>]) -> Vec<Holder<'a>> {
    let mut holders: Vec<Holder> = Vec::new();
    for field in field::of_inputs(unit.scope) {
        let (name, offset) = (&field.name, field.pin.offset);
        let is_earlier =
            |own: &&Memory| own.keeps == Keeps::Earlier && own.field.pin.offset == offset;
        holders.extend(memories.iter().find(is_earlier).map(Memory::holder));
        holders.extend(
            variable_of(unit, Variable::Input(offset)).map(|variable| Holder {
                expression: quote!(inputs.#name),
                field: field.clone(),
                variable,
                is_input: true,
            }),
        );
    }
    let is_stored = |own: &&Memory| matches!(own.keeps, Keeps::Levels(_) | Keeps::Floats(_));
    holders.extend(memories.iter().filter(is_stored).map(Memory::holder));
    holders
}

impl Holder<'_> {
    pub fn mask(&self) -> u128 {
        low_mask(self.field.width) << self.variable
    }
}
