//! What is added to an item's own documentation: its pins, its table and what was assumed.

use proc_macro2::TokenStream;
use quote::quote;

use super::assumptions;
use super::docs::{self, code_span};
use super::scope::Scope;
use super::unit::Unit;
use crate::emit::{legend, listing, recital};
use crate::model::credit::{Location, page_words};
use crate::model::table::{Pin, Table};

/// A longer table is better read in its file.
const MOST_ROWS: usize = 128;

pub fn of_chip(unit: &Unit, location: Option<&Location>) -> TokenStream {
    let scope = unit.scope;
    let summary =
        (!scope.item.is_documented).then(|| docs::line("A chip made from a truth table."));
    // Code for people has each pin's bit at its field, and is kept short.
    let pins = scope.mode.uses_runtime().then(|| pins(unit));
    let assumptions = assumptions::docs(scope.table, scope.mode);
    let sections = [pins, truth_table(scope, location), assumptions];
    let sections = sections.iter().flatten();
    quote! {
        #summary
        #(
            ///
            #sections
        )*
    }
}

/// Its assumptions are on its `impl`.
pub fn of_enum(scope: &Scope, location: Option<&Location>) -> TokenStream {
    let Some(table) = truth_table(scope, location) else {
        return TokenStream::new();
    };
    let space = scope.item.is_documented.then(|| docs::line(""));
    quote!(#space #table)
}

fn pins(unit: &Unit) -> TokenStream {
    let Unit {
        function, packing, ..
    } = unit;
    let header = ["Pin", "Field", "Role", "Bit in the packed word"];
    let mut rows: Vec<Vec<String>> = vec![header.map(str::to_owned).into()];
    for pin in &function.inputs {
        let role = listing::input_role(function, pin);
        rows.push(pin_row(pin, role, packing.pins.of(pin.offset)));
    }
    for (pin, &floating) in function.outputs.iter().zip(&function.floating) {
        let role = match floating.map(|flag| packing.result.of(flag)) {
            Some(bit) => format!("output, floating if bit {bit} is set"),
            None => "output".to_owned(),
        };
        rows.push(pin_row(pin, role, packing.result.of(pin.offset)));
    }
    let table = docs::table(&rows);
    quote! {
        /// # Pins
        ///
        #table
    }
}

fn pin_row(pin: &Pin, role: String, lowest: u32) -> Vec<String> {
    let bits = match pin.width {
        1 => lowest.to_string(),
        width => format!("{} to {lowest}", lowest + width - 1),
    };
    vec![code_span(&pin.name), code_span(&pin.field), role, bits]
}

/// Where the table is from, and its rows. `None` if the user's own comment has it.
fn truth_table(scope: &Scope, location: Option<&Location>) -> Option<TokenStream> {
    let mut blocks: Vec<TokenStream> = Vec::from_iter(location.map(source));
    if !scope.item.shows_table {
        blocks.extend(rows(scope.table));
    }
    (!blocks.is_empty()).then(|| {
        quote! {
            /// # Truth table
            #(
                ///
                #blocks
            )*
        }
    })
}

fn source(Location { file, pages, title }: &Location) -> TokenStream {
    let mut text = format!("From {}", code_span(file));
    if let Some(pages) = pages {
        text += &format!(", {}", page_words(pages));
    }
    if !title.trim().is_empty() {
        text += &format!(", under {}", code_span(title));
    }
    docs::paragraph(&(text + "."))
}

/// The table and its notes, unless it is too long.
fn rows(table: &Table) -> Vec<TokenStream> {
    let Some(lines) = recital::lines_up_to(table, MOST_ROWS) else {
        return Vec::new();
    };
    let header = listing::header(table);
    let spans = |cells: &[String]| cells.iter().map(|cell| docs::cell(cell)).collect();
    let mut rows: Vec<Vec<String>> = vec![spans(&header)];
    for line in lines {
        let mut cells: Vec<String> = spans(&line.cells);
        cells.extend(line.remark.map(|remark| remark.words(code_span)));
        cells.resize(header.len(), String::new());
        rows.push(cells);
    }
    let mut blocks: Vec<TokenStream> = vec![docs::table(&rows)];
    for note in legend::notes(table, code_span) {
        blocks.push(docs::paragraph(&note));
    }
    blocks
}
