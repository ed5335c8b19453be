//! The struct's documentation: its pins, its table and what was assumed.

use proc_macro2::TokenStream;
use quote::quote;

use super::assumptions;
use super::docs::{self, code_span};
use super::unit::Unit;
use crate::emit::{legend, listing, recital};
use crate::model::table::Pin;

/// A longer table is better read in its file.
const MOST_ROWS: usize = 128;

/// It follows the user's own.
pub fn docs(unit: &Unit) -> TokenStream {
    let summary = (!unit.item.is_documented).then(|| docs::line("A chip made from a truth table."));
    let pins = pins(unit);
    let truth_table = (!unit.item.shows_table).then(|| truth_table(unit));
    let assumptions = assumptions::docs(unit.table);
    quote! {
        #summary
        ///
        /// # Pins
        ///
        #pins
        #truth_table
        #assumptions
    }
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
    docs::table(&rows)
}

fn pin_row(pin: &Pin, role: String, lowest: u32) -> Vec<String> {
    let bits = match pin.width {
        1 => lowest.to_string(),
        width => format!("{} to {lowest}", lowest + width - 1),
    };
    vec![code_span(&pin.name), code_span(&pin.field), role, bits]
}

/// `None` if it is too long.
fn truth_table(unit: &Unit) -> Option<TokenStream> {
    let lines = recital::lines_up_to(unit.table, MOST_ROWS)?;
    let header = listing::header(unit.table);
    let columns = header.len();
    let spans = |cells: &[String]| cells.iter().map(|cell| code_span(cell)).collect();
    let mut rows: Vec<Vec<String>> = vec![spans(&header)];
    for line in lines {
        let mut cells: Vec<String> = spans(&line.cells);
        cells.extend(line.remark.map(|remark| remark.words(code_span)));
        cells.resize(columns, String::new());
        rows.push(cells);
    }
    let table = docs::table(&rows);
    let notes = legend::notes(unit.table, code_span);
    let notes = notes.iter().map(|note| docs::paragraph(note));
    Some(quote! {
        ///
        /// # Truth table
        ///
        #table
        #(
            ///
            #notes
        )*
    })
}
