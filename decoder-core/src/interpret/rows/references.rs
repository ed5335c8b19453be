//! Output cells that name a signal: an input such as `D` or `/I0`, or stored state such as `Q0`.

use crate::interpret::names::base;
use crate::lexicon;
use crate::model::table::{EARLIER, Link, Origin, Pin};
use crate::text::name::Name;
use crate::text::words::{glossed, is_exception, without_marks};

pub struct References<'a> {
    inputs: Vec<Signal<'a>>,
    /// Their keys are folded, and have no ending of [`lexicon::AFTER`].
    outputs: Vec<Signal<'a>>,
}

struct Signal<'a> {
    name: Name,
    pin: &'a Pin,
}

/// What the rest of a cell's row tells.
#[derive(Clone, Copy)]
pub struct Circumstances {
    pub has_edge: bool,
    /// Whether the row has several outputs, all with this text.
    pub is_uniform: bool,
}

/// The signal that a cell names.
#[derive(Clone, Copy)]
struct Referent<'a> {
    pin: &'a Pin,
    /// Where each of the pin's bits is read from.
    origin: fn(u32) -> Origin,
    inverted: bool,
}

impl<'a> References<'a> {
    pub fn new(inputs: &'a [Pin], outputs: &'a [Pin]) -> Self {
        let signal = |pin: &'a Pin| Signal {
            name: Name::of(base(&pin.name)),
            pin,
        };
        let mut outputs: Vec<Signal> = outputs.iter().map(signal).collect();
        for Signal { name, .. } in &mut outputs {
            let folded = name.folded();
            name.key = lexicon::AFTER
                .iter()
                .find_map(|ending| folded.strip_suffix(ending))
                .unwrap_or(&folded)
                .to_owned();
        }
        // Of two outputs `Q`, the second has lost its overbar.
        for index in 1..outputs.len() {
            outputs[index].name.barred |= outputs[index].name == outputs[index - 1].name;
        }
        Self {
            inputs: inputs.iter().map(signal).collect(),
            outputs,
        }
    }

    pub fn is_input(&self, text: &str) -> bool {
        self.inputs.iter().any(|input| input.pin.name == text)
    }

    /// The links that `text` makes for the output at `position`.
    pub fn links(
        &self,
        text: &str,
        position: usize,
        circumstances: Circumstances,
    ) -> Option<Vec<Link>> {
        let name = signal_name(text);
        let output = &self.outputs[position];
        let Referent {
            pin,
            origin,
            inverted,
        } = self
            .input(&name, circumstances)
            .or_else(|| self.stored(&name, output, circumstances))?;
        let link = |(bit, from): (u32, u32)| Link {
            bit,
            origin: origin(from),
            inverted,
        };
        (pin.width == output.pin.width)
            .then(|| output.pin.bits().zip(pin.bits()).map(link).collect())
    }

    fn input(&self, name: &Name, circumstances: Circumstances) -> Option<Referent<'a>> {
        // `OE` does not name `/OE`, but `/D` names the inverse of `D`.
        let fitting = || {
            self.inputs
                .iter()
                .filter(|input| name.barred || !input.name.barred)
        };
        let exact = fitting()
            .find(|input| input.name == *name)
            .or_else(|| fitting().find(|input| input.name.key == name.key));
        let input =
            exact.or_else(|| fitting().find(|input| input.name.folded() == name.folded()))?;
        // As with `h` and `l`, lower case is the level just before the edge.
        let is_earlier = exact.is_none() && circumstances.has_edge && name.key == name.folded();
        Some(Referent {
            pin: input.pin,
            origin: if is_earlier {
                |bit| Origin::Input(bit + EARLIER)
            } else {
                Origin::Input
            },
            inverted: name.barred != input.name.barred,
        })
    }

    fn stored(
        &self,
        name: &Name,
        own: &Signal<'a>,
        circumstances: Circumstances,
    ) -> Option<Referent<'a>> {
        let key = name.folded();
        let stem = lexicon::BEFORE
            .iter()
            .find_map(|ending| key.strip_suffix(ending))
            .filter(|stem| !stem.is_empty());
        let is_generic = key == "q" || stem == Some("q");
        let stored = |signal: &Signal<'a>, inverted: bool| Referent {
            pin: signal.pin,
            origin: Origin::Stored,
            inverted,
        };
        let other = |key: &str| {
            let signal = self.outputs.iter().find(|output| output.name.key == key)?;
            Some(stored(signal, name.barred != signal.name.barred))
        };
        // Without an edge, `Q0` under `Q̄` can only mean no change.
        let itself = stored(
            own,
            name.barred != own.name.barred && (circumstances.has_edge || name.barred),
        );
        let is_own_stem = stem.is_some_and(|stem| {
            stem == own.name.key
                || key.ends_with('0') && own.name.key.strip_suffix('n') == Some(stem)
        });
        if circumstances.is_uniform && (is_generic || own.name.key == key) {
            Some(stored(own, name.barred))
        } else if own.name.key == key {
            Some(itself)
        } else if let Some(other) = other(&key) {
            (circumstances.has_edge || is_generic && name.barred).then_some(other)
        } else if is_own_stem {
            Some(itself)
        } else {
            stem.and_then(other).or(is_generic.then_some(itself))
        }
    }
}

/// The name in a cell, without footnote marks or a remark after a space.
fn signal_name(text: &str) -> Name {
    let text = without_marks(text);
    let head = match glossed(text) {
        Some((head, remark)) if text[head.len()..].starts_with(' ') && !is_exception(remark) => {
            head
        }
        _ => text,
    };
    // In `Q'(t)`, the prime is not the last sign.
    match head.split_once("'(") {
        Some((stem, time)) => Name::of(&format!("{stem}({time}'")),
        None => Name::of(head),
    }
}
