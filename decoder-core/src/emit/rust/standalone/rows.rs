//! What an arm gives: a tuple with a row's outputs, which the local `row` then holds.

use super::aliases::Alias;
use super::cases::{Case, Signal};
use super::field::{Field, tri_state};
use super::patterns::LEVELS;
use super::shape::Shape;
use super::spelling::{hex, number};
use super::state::Holder;
use super::syntax;
use super::values::{TRI_STATE, Values};
use crate::logic::cube::low_mask;
use crate::model::function::Variable;

/// A place in the tuple. Each number is a column's place among the outputs or the texts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slot {
    /// A pin's levels, even while it floats.
    Levels(usize),
    /// Whether a stored pin floats.
    Floats(usize),
    /// A pin that can float and is not stored, as its field has it.
    ThreeState(usize),
    Text(usize),
}

pub struct Rows<'a> {
    shape: &'a Shape<'a>,
    holders: &'a [Holder<'a>],
    pub slots: Vec<Slot>,
    /// For each text column, its values as the rows spell them.
    texts: Vec<Values>,
    tri_state: String,
}

impl<'a> Rows<'a> {
    pub fn new(shape: &'a Shape<'a>, holders: &'a [Holder<'a>]) -> Self {
        let function = shape.function;
        let mut slots: Vec<Slot> = Vec::new();
        for (index, pin) in function.outputs.iter().enumerate() {
            match (function.floating[index], function.stored.has(pin.offset)) {
                (None, _) => slots.push(Slot::Levels(index)),
                (Some(_), true) => slots.extend([Slot::Levels(index), Slot::Floats(index)]),
                (Some(_), false) => slots.push(Slot::ThreeState(index)),
            }
        }
        slots.extend((0..function.texts.len()).map(Slot::Text));
        let texts = shape.texts.iter().flat_map(|field| &field.values);
        Self {
            shape,
            holders,
            slots,
            texts: texts.cloned().collect(),
            tri_state: TRI_STATE.to_owned(),
        }
    }

    /// The same rows, with these names for their enums.
    pub fn aliased(&self, aliases: &[Alias]) -> Self {
        let alias = |path: &str| aliases.iter().find(|own| own.path == path);
        let text = |values: &Values| match alias(&values.path) {
            Some(alias) => values.aliased(&alias.name),
            None => values.clone(),
        };
        Self {
            slots: self.slots.clone(),
            texts: self.texts.iter().map(text).collect(),
            tri_state: alias(TRI_STATE)
                .map_or(TRI_STATE, |own| &own.name)
                .to_owned(),
            ..*self
        }
    }

    /// The expression for `slot`, from the local `row`.
    pub fn read(&self, slot: Slot) -> String {
        match self.slots.iter().position(|&own| own == slot) {
            Some(place) if self.slots.len() > 1 => format!("row.{place}"),
            _ => "row".to_owned(),
        }
    }

    /// The struct of outputs, from the local `row`.
    pub fn outputs(&self) -> String {
        let output = |(index, field): (usize, &Field)| {
            let (levels, floats) = (self.read(Slot::Levels(index)), Slot::Floats(index));
            field.set_to(&match field.flag {
                None => levels,
                Some(_) if !self.slots.contains(&floats) => self.read(Slot::ThreeState(index)),
                Some(_) if field.width == 1 => tri_state(&levels, &self.read(floats)),
                Some(_) => format!(
                    "if {} {{ None }} else {{ Some({levels}) }}",
                    self.read(floats)
                ),
            })
        };
        let text = |(index, field): (usize, &Field)| field.set_to(&self.read(Slot::Text(index)));
        let pins = self.shape.outputs.iter().enumerate().map(output);
        let texts = self.shape.texts.iter().enumerate().map(text);
        let fields: Vec<String> = pins.chain(texts).collect();
        syntax::struct_literal(&self.shape.scope.names.outputs.to_string(), &fields)
    }

    /// `None` if some output is neither a constant nor a whole pin.
    pub fn body(&self, case: &Case) -> Option<String> {
        let is_high = |signal: u32| case.signals[signal as usize] == Signal::Level(true);
        if self.shape.function.unlisted.is_some_and(is_high) {
            return self.holds_all(case).then(|| "return None".to_owned());
        }
        let items = self
            .slots
            .iter()
            .map(|&slot| self.item(slot, &case.signals));
        let mut items = items.collect::<Option<Vec<String>>>()?;
        match items.len() {
            1 => items.pop(),
            _ => Some(syntax::tuple(&items)),
        }
    }

    fn holds_all(&self, case: &Case) -> bool {
        let mut variables = (0..).zip(&self.shape.packing.variables);
        variables.all(|(variable, &own)| {
            let held = Signal::Follows {
                variable,
                inverted: false,
            };
            !matches!(own, Variable::Stored(signal) if case.signals[signal as usize] != held)
        })
    }

    fn item(&self, slot: Slot, signals: &[Signal]) -> Option<String> {
        let Shape {
            function, outputs, ..
        } = self.shape;
        let part = |lowest: u32, width: u32| &signals[lowest as usize..][..width as usize];
        let levels = |index: usize| part(function.outputs[index].offset, outputs[index].width);
        let flag = |index: usize| function.floating[index].map(|flag| part(flag, 1));
        match slot {
            Slot::Levels(index) => self.levels(levels(index), &outputs[index]),
            Slot::Floats(index) => match constant(flag(index)?) {
                Some(floats) => Some((floats == 1).to_string()),
                None => self.reference(flag(index)?),
            },
            Slot::ThreeState(index) => {
                let floats = constant(flag(index)?)? == 1;
                self.three_state(levels(index), floats, &outputs[index])
            }
            Slot::Text(index) => {
                let text = &function.texts[index];
                let number = constant(part(text.offset, text.width()))?;
                Some(self.texts[index].at(number as usize))
            }
        }
    }

    fn three_state(&self, levels: &[Signal], floats: bool, field: &Field) -> Option<String> {
        let kind = &self.tri_state;
        Some(match (floats, constant(levels)) {
            (true, _) if field.width > 1 => "None".to_owned(),
            (false, _) if field.width > 1 => format!("Some({})", self.levels(levels, field)?),
            (true, _) => format!("{kind}::Floating"),
            (false, Some(0)) => format!("{kind}::Low"),
            (false, Some(_)) => format!("{kind}::High"),
            (false, None) => tri_state(&self.reference(levels)?, "false"),
        })
    }

    fn levels(&self, signals: &[Signal], field: &Field) -> Option<String> {
        match constant(signals) {
            Some(level) if field.width == 1 => Some(LEVELS[level as usize].to_owned()),
            Some(value) => Some(number(value, field.width, field.numerals)),
            None => self.reference(signals),
        }
    }

    /// The pin of levels that `signals` follow, bit for bit.
    fn reference(&self, signals: &[Signal]) -> Option<String> {
        let Signal::Follows { variable, inverted } = signals[0] else {
            return None;
        };
        let holder = self.holders.iter().find(|own| own.variable == variable)?;
        let (field, whole) = (holder.field, &holder.expression);
        let bits = variable..variable + field.width;
        let followed = bits.map(|variable| Signal::Follows { variable, inverted });
        if field.values.is_some() || !followed.eq(signals.iter().copied()) {
            return None;
        }
        let has_spare_bits = field.width > 1 && field.width < field.word().bits;
        let not = if inverted { "!" } else { "" };
        Some(if has_spare_bits && (inverted || holder.is_input) {
            format!("{not}{whole} & {}", hex(low_mask(field.width), field.width))
        } else {
            format!("{not}{whole}")
        })
    }
}

/// The number that `signals` give, from its lowest bit up. A free bit is low.
fn constant(signals: &[Signal]) -> Option<u128> {
    signals
        .iter()
        .rev()
        .try_fold(0, |value, signal| match *signal {
            Signal::Free => Some(value << 1),
            Signal::Level(level) => Some(value << 1 | u128::from(level)),
            Signal::Follows { .. } => None,
        })
}
