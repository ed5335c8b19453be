//! The section of an item's documentation that says what was assumed in reading its table.

use proc_macro2::TokenStream;

use super::docs::{self, code_span};
use crate::model::table::{Assumption, Table};
use crate::options::Syntax;

/// The section for the attribute's item, after an empty line.
pub fn docs(table: &Table) -> TokenStream {
    let lines = lines(table, Syntax::Attribute);
    lines.iter().map(|line| docs::line(line)).collect()
}

/// Its lines of Markdown, with options spelled in `syntax`. There are none if nothing was assumed.
pub fn lines(table: &Table, syntax: Syntax) -> Vec<String> {
    if table.assumptions.is_empty() {
        return Vec::new();
    }
    let mut lines: Vec<String> = vec![String::new(), "# Assumptions".to_owned()];
    for assumption in &table.assumptions {
        lines.push(String::new());
        lines.extend(docs::wrapped(&paragraph(assumption, syntax)));
    }
    lines
}

fn paragraph(Assumption { text, settings }: &Assumption, syntax: Syntax) -> String {
    let sentence = format!("It is assumed that {}.", docs::message(text));
    if settings.is_empty() {
        return sentence;
    }
    let options = code_span(&syntax.spell(settings));
    format!("{sentence} To state it, add {options}.")
}
