//! The user's struct, with `decode` and `step`.

use super::docs::{self, paragraph};
use super::expression::{NONE, SOME, hex, joined, moved};
use super::{Unit, lookup, sliced};
use crate::check::function::Variable;
use crate::diagnostic::Diagnostic;
use crate::emit::code::Code;
use crate::emit::packing::moves;
use crate::emit::step::Step;
use crate::logic::cube::low_mask;

pub fn write(unit: &Unit, code: &mut Code) -> Result<(), Diagnostic> {
    let Unit { item, inputs, outputs, runtime, packing, .. } = unit;
    let (name, visibility, answer) = (&item.name, &item.visibility, unit.or_none(outputs));
    docs::write(unit, code);
    code.add(unit.derives(&[], &item.derived));
    let fresh = if packing.memory.is_empty() {
        code.add(format!("{visibility} struct {name};"));
        "Self".to_owned()
    } else {
        code.add(format!("{visibility} struct {name} {{\nstate: {},\n}}", packing.state_word()));
        format!("Self {{ state: {} }}", hex(packing.power_on()))
    };
    code.add(format!(
        "
        impl {name} {{
            /// A chip whose inputs have all been low since power-on.
            #[must_use]
            pub const fn new() -> Self {{
                {fresh}
            }}
        "
    ));
    decode(unit, code);
    step(unit, code);
    lookup::write(unit, code)?;
    sliced::methods(unit, code);
    code.add("}");
    if !item.derived.iter().any(|derived| derived == "Default") {
        code.add(format!(
            "\nimpl ::core::default::Default for {name} {{\nfn default() -> Self {{\nSelf::new()\n}}\n}}"
        ));
    } else if packing.power_on() != 0 {
        return Err(Diagnostic::new("a derived `Default` would not be this chip's state at power-on")
            .help("remove the derive; `Default` is implemented for you"));
    }
    code.add(format!(
        "
        impl {runtime}::Decoder for {name} {{
            type Inputs = {inputs};
            type Outputs = {answer};

            #[inline]
            fn step(&mut self, inputs: {inputs}) -> {answer} {{
                Self::step(self, inputs)
            }}
        }}"
    ));
    Ok(())
}

/// The body that gives `value`, or `None` if `result` is flagged as unlisted.
pub fn unless_unlisted(unit: &Unit, value: &str) -> String {
    match unit.function.unlisted {
        Some(_) => format!("if result & Self::UNLISTED == 0 {{\n{SOME}({value})\n}} else {{\n{NONE}\n}}"),
        None => value.to_owned(),
    }
}

/// The typed outputs for the locals `key` and `result`.
fn typed(unit: &Unit) -> String {
    let texts = unit
        .enums
        .iter()
        .zip(&unit.text_plans)
        .enumerate()
        .map(|(index, (name, _))| format!(", {name}::numbered(Self::text_{index}(key))"));
    unless_unlisted(
        unit,
        &format!(
            "{}::{}(result{})",
            unit.outputs,
            if unit.function.outputs.is_empty() { "numbered" } else { "from_word" },
            texts.collect::<String>()
        ),
    )
}

fn decode(unit: &Unit, code: &mut Code) {
    let Unit { inputs, outputs, packing, function, .. } = unit;
    let (doc, body) = if function.has_memory() {
        (
            "The outputs of a new chip's first step. Use [`Self::step`] for a chip that remembers.",
            "Self::new().step(inputs)".to_owned(),
        )
    } else {
        let place = |(variable, &place): (&Variable, &u32)| {
            if let Variable::Input(bit) = variable { Some((packing.pins.of(*bit), place)) } else { None }
        };
        let key = moved(
            "inputs.to_word()",
            packing.pins.word(),
            packing.key.word(),
            &moves(packing.variables.iter().zip(&packing.key.0).filter_map(place)),
        );
        let doc = if function.latches.is_empty() {
            "The outputs for `inputs`."
        } else {
            "The outputs for `inputs` with every latch open, whatever its enable pin is."
        };
        (doc, format!("let key = {};\nlet result = Self::evaluate(key);\n{}", joined(key), typed(unit)))
    };
    code.add(format!(
        "{}\n#[inline]\n#[must_use]\npub const fn decode(inputs: {inputs}) -> {} {{\n{body}\n}}\n",
        paragraph(doc),
        unit.or_none(outputs)
    ));
}

fn step(unit: &Unit, code: &mut Code) {
    let Unit { inputs, outputs, packing, .. } = unit;
    let (pins, key, result, state) =
        (packing.pins.word(), packing.key.word(), packing.result.word(), packing.state_word());
    let (answer, word) = (unit.or_none(outputs), unit.or_none(result));
    let [typed_body, word_body] = if packing.memory.is_empty() && unit.function.latches.is_empty() {
        ["let _ = self;\nSelf::decode(inputs)".to_owned(), "let _ = self;\nSelf::lookup(word)".to_owned()]
    } else {
        let binding = if unit.text_plans.is_empty() { "_" } else { "key" };
        let word_body = if unit.function.unlisted.is_some() {
            format!("let (_, result) = self.advance(word);\n{}", unless_unlisted(unit, "result"))
        } else {
            "self.advance(word).1".to_owned()
        };
        [format!("let ({binding}, result) = self.advance(inputs.to_word());\n{}", typed(unit)), word_body]
    };
    code.add(format!(
        "/// Applies `inputs` and gives the outputs. An edge is a change since the last step.
        #[inline]
        pub const fn step(&mut self, inputs: {inputs}) -> {answer} {{
            {typed_body}
        }}

        /// [`Self::step`] on packed words, as [`{inputs}::to_word`] packs them.
        #[inline]
        pub const fn step_word(&mut self, word: {pins}) -> {word} {{
            {word_body}
        }}
        "
    ));
    if packing.memory.is_empty() && unit.function.latches.is_empty() {
        return;
    }
    let step = Step::of(packing);
    code.add(format!("#[inline]\nconst fn advance(&mut self, word: {pins}) -> ({key}, {result}) {{"));
    for latch in &step.latches {
        let others = low_mask(packing.memory.len() as u32) & !latch.bits;
        let kept = (others != 0).then(|| format!("(self.state & {})", hex(others)));
        let loaded = joined(kept.into_iter().chain(moved("word", pins, state, &latch.load)).collect());
        code.add(format!(
            "if word & {} {} 0 {{\nself.state = {loaded};\n}}",
            hex(latch.enable),
            if latch.open { "!=" } else { "==" }
        ));
    }
    code.add(format!(
        "let key = {};",
        joined(
            [moved("word", pins, key, &step.key_from_pins), moved("self.state", state, key, &step.key_from_state)]
                .concat()
        )
    ));
    code.add("let result = Self::evaluate(key);");
    if unit.function.has_memory() {
        let parts = [
            moved("self.state", state, state, &step.state_kept),
            moved("key", key, state, &step.state_from_key),
            moved("result", result, state, &step.state_from_result),
        ];
        code.add(format!("self.state = {};", joined(parts.concat())));
    }
    code.add("(key, result)\n}\n");
}
