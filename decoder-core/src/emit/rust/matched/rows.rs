//! What an arm gives: a tuple with a row's outputs, which the local `row` then holds.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::aliases::{Alias, level};
use super::cases::{Case, Signal};
use super::patterns::tuple;
use super::state::Holder;
use crate::emit::rust::field::{self, Field, initializer};
use crate::emit::rust::literal::{decimal, hex, ident, number};
use crate::emit::rust::tri_state;
use crate::emit::rust::unit::Unit;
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
    unit: &'a Unit<'a>,
    holders: &'a [Holder<'a>],
    outputs: Vec<Field<'a>>,
    pub slots: Vec<Slot>,
    /// The short names by which the rows spell their enums.
    pub aliases: Vec<Alias>,
}

impl<'a> Rows<'a> {
    pub fn new(unit: &'a Unit<'a>, holders: &'a [Holder<'a>]) -> Self {
        let function = unit.function;
        let mut slots: Vec<Slot> = Vec::new();
        for (index, pin) in function.outputs.iter().enumerate() {
            match (function.floating[index], function.stored.has(pin.offset)) {
                (None, _) => slots.push(Slot::Levels(index)),
                (Some(_), true) => slots.extend([Slot::Levels(index), Slot::Floats(index)]),
                (Some(_), false) => slots.push(Slot::ThreeState(index)),
            }
        }
        slots.extend((0..function.texts.len()).map(Slot::Text));
        Self {
            unit,
            holders,
            outputs: field::of_outputs(unit.scope, &unit.packing.result),
            slots,
            aliases: Vec::new(),
        }
    }

    /// The expression for `slot`, from the local `row`.
    pub fn read(&self, slot: Slot) -> TokenStream {
        let place = self.slots.iter().position(|&own| own == slot);
        match place.filter(|_| self.slots.len() > 1).map(decimal) {
            Some(place) => quote!(row.#place),
            None => quote!(row),
        }
    }

    /// The struct of outputs, from the local `row`.
    pub fn outputs(&self) -> TokenStream {
        let (mode, name) = (self.unit.mode, &self.unit.names.outputs);
        let mut fields = TokenStream::new();
        for (index, field) in self.outputs.iter().enumerate() {
            let (levels, floats) = (
                self.read(Slot::Levels(index)),
                self.read(Slot::Floats(index)),
            );
            let value = match field.flag {
                None => levels,
                Some(_) if self.slots.contains(&Slot::ThreeState(index)) => {
                    self.read(Slot::ThreeState(index))
                }
                Some(_) if field.is_bus() => {
                    let (some, none) = (mode.some(levels), mode.none());
                    quote!(if #floats { #none } else { #some })
                }
                Some(_) => tri_state::value(self.unit.scope.item, levels, floats),
            };
            fields.extend(initializer(&field.name, value));
        }
        for (index, text) in self.unit.function.texts.iter().enumerate() {
            fields.extend(initializer(
                ident(&text.field),
                self.read(Slot::Text(index)),
            ));
        }
        quote!(#name { #fields })
    }

    /// `None` if some output is neither a constant nor a whole pin.
    pub fn body(&self, case: &Case) -> Option<TokenStream> {
        let is_high = |signal: u32| case.signals[signal as usize] == Signal::Level(true);
        if self.unit.function.unlisted.is_some_and(is_high) {
            let none = self.unit.mode.none();
            return self.holds_all(case).then(|| quote!(return #none));
        }
        let items = self
            .slots
            .iter()
            .map(|&slot| self.item(slot, &case.signals));
        let mut items = items.collect::<Option<Vec<TokenStream>>>()?;
        match items.len() {
            1 => items.pop(),
            _ => Some(tuple(&items)),
        }
    }

    fn holds_all(&self, case: &Case) -> bool {
        let mut variables = (0..).zip(&self.unit.packing.variables);
        variables.all(|(variable, &own)| {
            let held = Signal::Follows {
                variable,
                inverted: false,
            };
            !matches!(own, Variable::Stored(signal) if case.signals[signal as usize] != held)
        })
    }

    fn item(&self, slot: Slot, signals: &[Signal]) -> Option<TokenStream> {
        let (function, outputs) = (self.unit.function, &self.outputs);
        let part = |lowest: u32, width: u32| &signals[lowest as usize..][..width as usize];
        let levels = |index: usize| part(function.outputs[index].offset, outputs[index].width);
        let flag = |index: usize| function.floating[index].map(|flag| part(flag, 1));
        match slot {
            Slot::Levels(index) => self.levels(levels(index), &outputs[index]),
            Slot::Floats(index) => match constant(flag(index)?) {
                Some(floats) => Some((floats == 1).into_token_stream()),
                None => self.reference(flag(index)?),
            },
            Slot::ThreeState(index) => {
                let floats = constant(flag(index)?)? == 1;
                self.three_state(levels(index), floats, &outputs[index])
            }
            Slot::Text(index) => {
                let text = &function.texts[index];
                let number = constant(part(text.offset, text.width()))?;
                Some(self.text(index, number as usize))
            }
        }
    }

    /// A number past the texts gives `None`, or else the last.
    fn text(&self, index: usize, number: usize) -> TokenStream {
        let (mode, kind) = (self.unit.mode, &self.unit.scope.text_types[index]);
        let is_optional = self.unit.function.texts[index].is_optional;
        let spare = kind.members.last().filter(|_| !is_optional);
        let Some(member) = kind.members.get(number).or(spare) else {
            return mode.none();
        };
        let value = match member.variant() {
            Some(variant) => self.variant(&kind.path, quote!(#variant)),
            None => member.expression.clone(),
        };
        mode.some_if(is_optional, value)
    }

    fn variant(&self, path: &TokenStream, variant: TokenStream) -> TokenStream {
        let is_its_alias = |alias: &&Alias| alias.path.to_string() == path.to_string();
        match self.aliases.iter().find(is_its_alias) {
            Some(Alias { name, .. }) => quote!(#name::#variant),
            None => quote!(#path::#variant),
        }
    }

    fn three_state(&self, levels: &[Signal], floats: bool, field: &Field) -> Option<TokenStream> {
        let (mode, kind) = (self.unit.mode, tri_state::path(self.unit.scope.item));
        let [low, high] = [quote!(Low), quote!(High)].map(|level| self.variant(&kind, level));
        Some(match (floats, constant(levels)) {
            (true, _) if field.is_bus() => mode.none(),
            (false, _) if field.is_bus() => mode.some(self.levels(levels, field)?),
            (true, _) => self.variant(&kind, quote!(Floating)),
            (false, Some(0)) => low,
            (false, Some(_)) => high,
            (false, None) => match self.followed(levels)? {
                (Holder { expression, .. }, false) => {
                    quote!(if #expression { #high } else { #low })
                }
                (Holder { expression, .. }, true) => quote!(if #expression { #low } else { #high }),
            },
        })
    }

    fn levels(&self, signals: &[Signal], field: &Field) -> Option<TokenStream> {
        match constant(signals) {
            Some(value) if field.is_bus() => {
                Some(number(value, field.width, field.pin.numerals).into_token_stream())
            }
            Some(value) => Some(level(value == 1)),
            None => self.reference(signals),
        }
    }

    /// The pin of levels that `signals` follow bit for bit, and whether they invert it.
    fn followed(&self, signals: &[Signal]) -> Option<(&Holder<'_>, bool)> {
        let Signal::Follows { variable, inverted } = signals[0] else {
            return None;
        };
        let holder = self.holders.iter().find(|own| own.variable == variable)?;
        let bits = variable..variable + holder.field.width;
        let followed = bits.map(|variable| Signal::Follows { variable, inverted });
        let is_whole = holder.field.named.is_none() && followed.eq(signals.iter().copied());
        is_whole.then_some((holder, inverted))
    }

    fn reference(&self, signals: &[Signal]) -> Option<TokenStream> {
        let (holder, inverted) = self.followed(signals)?;
        let (field, whole, not) = (
            &holder.field,
            &holder.expression,
            inverted.then(|| quote!(!)),
        );
        let has_spare_bits = field.is_bus() && field.width < field.word().bits;
        Some(if has_spare_bits && (inverted || holder.is_input) {
            let mask = hex(low_mask(field.width));
            quote!(#not #whole & #mask)
        } else {
            quote!(#not #whole)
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
