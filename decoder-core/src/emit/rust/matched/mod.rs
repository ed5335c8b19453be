//! A table as a `match` on its pins, with its state in named fields.

mod aliases;
mod arms;
mod cases;
mod patterns;
mod rows;
mod state;

use proc_macro2::TokenStream;
use quote::quote;

use super::chip::Body;
use super::column_type::ColumnType;
use super::expression::{Expression, moved, placed};
use super::literal::{hex, ident};
use super::unit::Unit;
use crate::emit::moves::moves;
use crate::logic::Cube;
use crate::logic::cube::width_of;
use crate::model::function::Variable;
use crate::model::table::pin_at;
use arms::CubeArm;
use cases::{Case, covers};
use patterns::Column;
use rows::{Rows, Slot};
use state::{Holder, Keeps, Memory};

/// Wider tuples are not read by anyone.
const MOST_COLUMNS: usize = 16;
const MOST_SLOTS: usize = 32;
/// With more, a table of numbers that lists most of its inputs is an array.
const MOST_DENSE_ROWS: usize = 64;
/// A formatter gives each item of a longer tuple a line.
const MOST_ROW_CHARACTERS: usize = 62;

/// `None` for a table that is too large for this form, or that it cannot express.
pub fn body<'a>(unit: &'a Unit) -> Option<Body<'a>> {
    if is_an_array(unit) || loses_numbers(unit) {
        return None;
    }
    let memories = state::memories(unit)?;
    let holders = state::holders(unit, &memories);
    let mut rows = Rows::new(unit, &holders);
    let cases = cases(unit, &holders, &rows)?;
    shorten(unit, &mut rows, &cases);
    let row = row(unit, &holders, &rows, &cases)?;
    let constants = aliases::declarations(&row, &rows.aliases);
    let outputs = unit.mode.some_if(unit.is_partial(), rows.outputs());
    let mut body = Body {
        state: memories
            .iter()
            .map(|memory| memory.declared(unit))
            .collect(),
        lookup: lookup(unit, &memories),
        ..Body::default()
    };
    let (loads, latched) = latches(unit, &memories);
    if unit.function.has_memory() {
        let latched = latched.map(|inputs| quote!(let inputs = #inputs;));
        let renewal = renewal(&memories, &rows, &row);
        body.step = quote!(#constants #loads #latched #renewal #outputs);
    } else {
        body.decode = quote!(#constants #row #outputs);
        body.step = quote!(#loads Self::decode(#latched));
    }
    Some(body)
}

fn is_an_array(unit: &Unit) -> bool {
    let rows = unit.scope.table.rows.len();
    let lists_most = width_of(rows as u128) >= unit.packing.key.span();
    unit.function.texts.is_empty() && rows > MOST_DENSE_ROWS && lists_most
}

/// Whether the packed word tells apart two texts that have one value.
fn loses_numbers(unit: &Unit) -> bool {
    unit.function.outputs.is_empty() && unit.scope.text_types.iter().any(ColumnType::has_repeats)
}

/// `None` if they would be too many or too wide.
fn cases(unit: &Unit, holders: &[Holder], rows: &Rows) -> Option<Vec<Case>> {
    let rules = cases::rules(unit.scope.table, unit.function)?;
    let cubes: Vec<Cube> = rules.iter().map(|rule| rule.cube).collect();
    if patterns::columns(holders, &cubes).len() > MOST_COLUMNS || rows.slots.len() > MOST_SLOTS {
        return None;
    }
    cases::cases(unit.scope.table, unit.function, &rules)
}

/// Gives the enums aliases, if that keeps a row on one line.
fn shorten(unit: &Unit, rows: &mut Rows, cases: &[Case]) {
    let is_long = |body: &TokenStream| {
        let text = body.to_string().replace(' ', "").replace(',', ", ");
        text.len() > MOST_ROW_CHARACTERS
    };
    let long_rows = |rows: &Rows| {
        cases
            .iter()
            .filter_map(|case| rows.body(case))
            .filter(is_long)
            .count()
    };
    let without = long_rows(rows);
    rows.aliases = aliases::of_enums(unit);
    if long_rows(rows) >= without {
        rows.aliases.clear();
    }
}

/// The statement that leaves the local `row`.
fn row(unit: &Unit, holders: &[Holder], rows: &Rows, cases: &[Case]) -> Option<TokenStream> {
    let cubes: Vec<Cube> = cases.iter().map(|case| case.cube).collect();
    let arm = |case: &Case| Some(CubeArm::new(case.cube, rows.body(case)?));
    let mut arms = cases.iter().map(arm).collect::<Option<Vec<CubeArm>>>()?;
    let columns = patterns::columns(holders, &cubes);
    let impossible = cases::impossible(unit.function);
    let is_exhaustive = covers(&[&cubes[..], &impossible].concat(), Cube::ALL)?;
    if !is_exhaustive || columns.iter().any(Column::is_open) {
        arms.last_mut()?.cubes = vec![Cube::ALL];
    }
    arms::simplify(&mut arms, &impossible)?;
    let is_a_choice = arms.len() > 1 && columns.iter().any(Column::is_input);
    is_a_choice.then(|| patterns::statement(&columns, &arms))
}

/// The statements that load the open latches; and the inputs behind the latches, if there are any.
fn latches(unit: &Unit, memories: &[Memory]) -> (TokenStream, Option<TokenStream>) {
    let (pins, inputs) = (&unit.function.inputs, &unit.names.inputs);
    let (mut loads, mut fields) = (TokenStream::new(), TokenStream::new());
    for latch in &unit.function.latches {
        let mut copies = TokenStream::new();
        for Memory { keeps, field, .. } in memories {
            if *keeps == Keeps::Latched && field.pin.mask() & latch.stored != 0 {
                let (input, copy) = (ident(&field.pin.field), &field.name);
                copies.extend(quote!(self.#copy = inputs.#input;));
                fields.extend(quote!(#input: self.#copy,));
            }
        }
        let not = (!latch.open).then(|| quote!(!));
        let enable = ident(&pin_at(pins, latch.enable).field);
        loads.extend(quote!(if #not inputs.#enable { #copies }));
    }
    let latched = (!fields.is_empty()).then(|| quote!(#inputs { #fields ..inputs }));
    (loads, latched)
}

/// The statement `row`, among those that renew the state. Earlier levels come first, since an
/// unlisted input ends the step.
fn renewal(memories: &[Memory], rows: &Rows, row: &TokenStream) -> TokenStream {
    let before = aliases::mentions(row, "before").then(|| quote!(let before = *self;));
    let (mut first, mut last) = (TokenStream::new(), TokenStream::new());
    for Memory { keeps, field, .. } in memories {
        let (name, input) = (&field.name, ident(&field.pin.field));
        let (statements, value) = match *keeps {
            Keeps::Latched => continue,
            Keeps::Earlier => (&mut first, quote!(inputs.#input)),
            Keeps::Levels(pin) => (&mut last, rows.read(Slot::Levels(pin))),
            Keeps::Floats(pin) => (&mut last, rows.read(Slot::Floats(pin))),
        };
        statements.extend(quote!(self.#name = #value;));
    }
    quote!(#before #first #row #last)
}

fn lookup(unit: &Unit, memories: &[Memory]) -> TokenStream {
    let mut statements = inputs_of_key(unit);
    let mut call = quote!(Self::decode(inputs));
    if unit.function.has_memory() {
        let chip = chip_of_key(unit, memories);
        statements.extend(quote!(let mut chip = #chip;));
        call = quote!(chip.step(inputs));
    }
    let hidden = hidden_levels(unit, memories);
    if !unit.is_partial() && hidden.is_empty() {
        return quote!(#statements #call.to_word());
    }
    let levels = Expression::simple(quote!(outputs.to_word()));
    let word = Expression::any_of([levels].into_iter().chain(hidden));
    if !unit.is_partial() {
        return quote!(#statements let outputs = #call; #word);
    }
    let mode = unit.mode;
    let (outputs, word, none) = (mode.some(quote!(outputs)), mode.some(word), mode.none());
    quote! {
        #statements
        match #call {
            #outputs => #word,
            #none => #none,
        }
    }
}

/// The statements that leave the local `inputs`, with every latch open.
fn inputs_of_key(unit: &Unit) -> TokenStream {
    let (packing, inputs) = (unit.packing, &unit.names.inputs);
    let (key, pins) = (packing.key.word(), packing.pins.word());
    if unit.function.latches.is_empty() && key == pins {
        return quote!(let inputs = #inputs::from_word(word););
    }
    let place = |(variable, &place): (&Variable, &u32)| match *variable {
        Variable::Input(bit) => Some((place, packing.pins.of(bit))),
        _ => None,
    };
    let places = packing.variables.iter().zip(&packing.key.bits);
    let mut terms = moved(quote!(word), key, pins, &moves(places.filter_map(place)));
    let open = packing.pins.scatterer()(unit.scope.table.latches_open().value);
    terms.extend((open != 0).then(|| Expression::simple(hex(open))));
    let pins = Expression::any_of(terms);
    quote! {
        let pins = #pins;
        let inputs = #inputs::from_word(pins);
    }
}

fn chip_of_key(unit: &Unit, memories: &[Memory]) -> TokenStream {
    let is_latched = |memory: &Memory| memory.keeps == Keeps::Latched;
    let in_key = memories.iter().filter(|memory| !is_latched(memory));
    let fields = in_key.map(|memory| memory.field.unpacked(unit.scope, unit.packing.key.word()));
    let rest = memories
        .iter()
        .any(is_latched)
        .then(|| quote!(..Self::new()));
    quote!(Self { #(#fields)* #rest })
}

/// The terms, from the local `chip`, for the levels of stored pins that can float.
fn hidden_levels(unit: &Unit, memories: &[Memory]) -> Vec<Expression> {
    let places = &unit.packing.result;
    let mut terms: Vec<Expression> = Vec::new();
    for Memory { keeps, field, .. } in memories {
        if matches!(*keeps, Keeps::Levels(pin) if unit.function.floating[pin].is_some()) {
            let (name, word, lowest) = (&field.name, places.word(), places.of(field.pin.offset));
            terms.extend(match field.width {
                1 => vec![placed(quote!(chip.#name), word, lowest)],
                width => moved(
                    quote!(chip.#name),
                    field.word(),
                    word,
                    &moves((0..width).zip(lowest..)),
                ),
            });
        }
    }
    terms
}
