//! A table as a `match` on its pins, with its state in named fields.

use quote::quote;

use super::aliases::{self, Alias};
use super::arms::{self, CubeArm};
use super::cases::{self, Case, covers};
use super::chip::Body;
use super::layout::LIST_WIDTH;
use super::patterns::{self, Column};
use super::rows::{Rows, Slot};
use super::shape::Shape;
use super::spelling::any_of;
use super::state::{self, BEFORE, Holder, Keeps, Memory};
use super::syntax::{self, Arm, block, struct_literal};
use crate::emit::moves::moves;
use crate::emit::rust::expression::{Expression, moved, placed};
use crate::emit::rust::literal::{hex, ident};
use crate::logic::Cube;
use crate::logic::cube::width_of;
use crate::model::function::Variable;
use crate::model::table::pin_at;

/// Wider tuples are not read by anyone.
const MOST_COLUMNS: usize = 16;
const MOST_SLOTS: usize = 32;
/// With more, a table of numbers that lists most of its inputs is an array.
const MOST_DENSE_ROWS: usize = 64;

/// `None` for a table that is too large for this form, or that it cannot express.
pub fn body(shape: &Shape) -> Option<Body> {
    if is_an_array(shape) || loses_numbers(shape) {
        return None;
    }
    let memories = state::memories(shape)?;
    let holders = state::holders(shape, &memories);
    let rows = Rows::new(shape, &holders);
    let cases = cases(shape, &holders, &rows)?;
    let (rows, aliases) = narrowed(shape, rows, &cases);
    let row = row(shape, &holders, &rows, &cases)?;
    let constants = aliases::declarations(&row, &aliases);
    let outputs = shape.listed(rows.outputs());
    let mut body = Body {
        lookup: lookup(shape, &memories),
        ..Body::default()
    };
    let (loads, latched) = latches(shape, &memories);
    if shape.function.has_memory() {
        let latched = latched.map(|inputs| format!("let inputs = {inputs};"));
        let renewal = renewal(shape, &memories, &rows, row);
        body.step = [
            constants,
            loads,
            Vec::from_iter(latched),
            renewal,
            vec![outputs],
        ]
        .concat();
    } else {
        body.decode = [constants, vec![row, outputs]].concat();
        body.step = loads;
        body.step
            .extend(latched.map(|inputs| format!("Self::decode({inputs})")));
    }
    body.state = memories.into_iter().map(|own| own.state).collect();
    Some(body)
}

fn is_an_array(shape: &Shape) -> bool {
    let rows = shape.table.rows.len();
    let lists_most = width_of(rows as u128) >= shape.packing.key.span();
    shape.texts.is_empty() && rows > MOST_DENSE_ROWS && lists_most
}

/// Whether the packed word tells apart two texts that have one value.
fn loses_numbers(shape: &Shape) -> bool {
    let mut values = shape.texts.iter().filter_map(|field| field.values.as_ref());
    shape.outputs.is_empty() && values.any(|own| own.has_repeats())
}

/// `None` if they would be too many or too wide.
fn cases(shape: &Shape, holders: &[Holder], rows: &Rows) -> Option<Vec<Case>> {
    let rules = cases::rules(shape.table, shape.function)?;
    let cubes: Vec<Cube> = rules.iter().map(|rule| rule.cube).collect();
    if patterns::columns(holders, &cubes).len() > MOST_COLUMNS || rows.slots.len() > MOST_SLOTS {
        return None;
    }
    cases::cases(shape.table, shape.function, &rules)
}

/// rustfmt gives each item of a wide tuple a line. Enums get aliases if that saves a row from it.
fn narrowed<'a>(shape: &Shape, rows: Rows<'a>, cases: &[Case]) -> (Rows<'a>, Vec<Alias>) {
    let wide_count = |rows: &Rows| {
        let bodies = cases.iter().filter_map(|case| rows.body(case));
        bodies
            .filter(|own| own.len() > LIST_WIDTH + "()".len())
            .count()
    };
    let aliases = aliases::of_enums(shape);
    let aliased = rows.aliased(&aliases);
    if wide_count(&aliased) < wide_count(&rows) {
        (aliased, aliases)
    } else {
        (rows, Vec::new())
    }
}

/// The statement that leaves the local `row`.
fn row(shape: &Shape, holders: &[Holder], rows: &Rows, cases: &[Case]) -> Option<String> {
    let cubes: Vec<Cube> = cases.iter().map(|case| case.cube).collect();
    let arm = |case: &Case| {
        let (cubes, body) = (vec![case.cube], rows.body(case)?);
        Some(CubeArm { cubes, body })
    };
    let mut arms = cases.iter().map(arm).collect::<Option<Vec<CubeArm>>>()?;
    let columns = patterns::columns(holders, &cubes);
    let impossible = cases::impossible(shape.function);
    let is_exhaustive = covers(&[&cubes[..], &impossible].concat(), Cube::ALL)?;
    if !is_exhaustive || columns.iter().any(Column::is_open) {
        arms.last_mut()?.cubes = vec![Cube::ALL];
    }
    arms::simplify(&mut arms, &impossible)?;
    let is_a_choice = arms.len() > 1 && columns.iter().any(Column::is_input);
    is_a_choice.then(|| patterns::statement(&columns, &arms))
}

/// The statements that load the open latches; and the inputs behind the latches, if there are any.
fn latches(shape: &Shape, memories: &[Memory]) -> (Vec<String>, Option<String>) {
    let pins = &shape.function.inputs;
    let mut loads: Vec<String> = Vec::new();
    let mut fields: Vec<String> = Vec::new();
    for latch in &shape.function.latches {
        let mut copies: Vec<String> = Vec::new();
        for memory in memories {
            if let Keeps::Latched(index) = memory.keeps
                && pins[index].mask() & latch.stored != 0
            {
                let (input, copy) = (&pins[index].field, &memory.state.field.name);
                copies.push(format!("self.{copy} = inputs.{input};"));
                fields.push(format!("{input}: self.{copy}"));
            }
        }
        let (not, enable) = (
            if latch.open { "" } else { "!" },
            pin_at(pins, latch.enable),
        );
        loads.push(block(
            &format!("if {not}inputs.{}", enable.field),
            &copies.join("\n"),
        ));
    }
    let latched = (!fields.is_empty()).then(|| {
        fields.push("..inputs".to_owned());
        struct_literal(&shape.scope.names.inputs.to_string(), &fields)
    });
    (loads, latched)
}

/// The statement `row`, among those that renew the state. Earlier levels come first, since an
/// unlisted input ends the step.
fn renewal(shape: &Shape, memories: &[Memory], rows: &Rows, row: String) -> Vec<String> {
    let reads_state = row.contains(&format!("{BEFORE}."));
    let mut first = Vec::from_iter(reads_state.then(|| format!("let {BEFORE} = *self;")));
    let mut last: Vec<String> = Vec::new();
    for memory in memories {
        let store = |value: String| format!("self.{} = {value};", memory.state.field.name);
        match memory.keeps {
            Keeps::Latched(_) => {}
            Keeps::Earlier(pin) => first.push(store(format!("inputs.{}", shape.inputs[pin].name))),
            Keeps::Levels(pin) => last.push(store(rows.read(Slot::Levels(pin)))),
            Keeps::Floats(pin) => last.push(store(rows.read(Slot::Floats(pin)))),
        }
    }
    [first, vec![row], last].concat()
}

fn lookup(shape: &Shape, memories: &[Memory]) -> Vec<String> {
    let mut statements = inputs_of_key(shape);
    let mut call = "Self::decode(inputs)";
    if shape.function.has_memory() {
        statements.push(format!("let mut chip = {};", chip_of_key(shape, memories)));
        call = "chip.step(inputs)";
    }
    let hidden = hidden_levels(shape, memories);
    if !shape.is_partial() && hidden.is_empty() {
        statements.push(format!("{call}.to_word()"));
    } else if hidden.is_empty() {
        let arms = [
            Arm::new("Some(outputs)", "Some(outputs.to_word())"),
            Arm::new("None", "None"),
        ];
        statements.push(syntax::matching(call, &arms));
    } else {
        statements.push(match shape.is_partial() {
            true => block(&format!("let Some(outputs) = {call} else"), "return None;") + ";",
            false => format!("let outputs = {call};"),
        });
        statements.push(syntax::assignment("let hidden", any_of(hidden)));
        statements.push(shape.listed("outputs.to_word() | hidden".to_owned()));
    }
    statements
}

/// The statements that leave the local `inputs`, with every latch open.
fn inputs_of_key(shape: &Shape) -> Vec<String> {
    let (packing, inputs) = (shape.packing, &shape.scope.names.inputs);
    let (key, pins) = (packing.key.word(), packing.pins.word());
    if shape.function.latches.is_empty() && key == pins {
        return vec![format!("let inputs = {inputs}::from_word(word);")];
    }
    let place = |(variable, &place): (&Variable, &u32)| match *variable {
        Variable::Input(bit) => Some((place, packing.pins.of(bit))),
        _ => None,
    };
    let places = packing.variables.iter().zip(&packing.key.bits);
    let mut terms = moved(quote!(word), key, pins, &moves(places.filter_map(place)));
    let open = packing.pins.scatterer()(shape.table.latches_open().value);
    terms.extend((open != 0).then(|| Expression::simple(hex(open))));
    vec![
        syntax::assignment("let pins", any_of(terms)),
        format!("let inputs = {inputs}::from_word(pins);"),
    ]
}

fn chip_of_key(shape: &Shape, memories: &[Memory]) -> String {
    let key = shape.packing.key.word();
    let in_key = |own: &&Memory| !matches!(own.keeps, Keeps::Latched(_));
    let fields = memories.iter().filter(in_key).map(|own| &own.state.field);
    let mut fields: Vec<String> = fields.map(|own| own.set_to(&own.unpacked(key))).collect();
    fields.extend((fields.len() < memories.len()).then(|| "..Self::new()".to_owned()));
    struct_literal("Self", &fields)
}

/// The terms, from the local `chip`, for the levels of stored pins that can float.
fn hidden_levels(shape: &Shape, memories: &[Memory]) -> Vec<Expression> {
    let word = shape.packing.result.word();
    let mut terms: Vec<Expression> = Vec::new();
    for memory in memories {
        if let Keeps::Levels(index) = memory.keeps
            && let output = &shape.outputs[index]
            && let (Some(lowest), Some(_)) = (output.lowest, output.flag)
        {
            let name = ident(&memory.state.field.name);
            let moves = moves((0..output.width).zip(lowest..));
            terms.extend(match output.width {
                1 => vec![placed(quote!(chip.#name), word, lowest)],
                _ => moved(quote!(chip.#name), output.word(), word, &moves),
            });
        }
    }
    terms
}
