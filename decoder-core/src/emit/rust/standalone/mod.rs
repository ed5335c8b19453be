//! Rust that needs no crate, written as text that people will review and commit.
//!
//! A table is a `match` on its pins, with an arm for each row, where that is of a size to read.
//! Any other is data on packed words.

mod aliases;
mod arms;
mod cases;
mod chip;
mod data;
mod declarations;
mod derives;
mod field;
mod layout;
mod matched;
mod packed;
mod patterns;
mod rows;
mod shape;
mod spelling;
mod state;
mod syntax;
mod values;
mod ways_back;

use super::item::Item;
use super::scope::Scope;
use crate::diagnostic::Diagnostic;
use crate::emit::packing::Packing;
use crate::model::function::Function;
use crate::model::table::Table;
use crate::options::{EmitOptions, Lookup};
use crate::text::wording::quoted;
use shape::Shape;
use values::TRI_STATE;

/// What the code names from the prelude, and no generated type may hide.
const PRELUDE: [&str; 4] = ["Default", "None", "Option", "Some"];

/// The struct `item` as a chip that computes `function`, and the types that come with it.
pub fn file(
    item: &Item,
    table: &Table,
    function: &Function,
    options: &EmitOptions,
) -> Result<String, Diagnostic> {
    check_options(options)?;
    let (scope, packing) = (
        Scope::new(item, table, function, options),
        Packing::of(function)?,
    );
    let shape = &Shape::new(&scope, table, &packing);
    check_names(shape)?;
    let matched = (options.lookup != Some(Lookup::Table)).then(|| matched::body(shape));
    let body = match matched.flatten() {
        Some(body) => body,
        None => packed::body(shape)?,
    };
    let mut items = chip::items(shape, &body);
    items.extend(declarations::items(shape, body.needs_tri_state_new()));
    items.extend(body.statics);
    Ok(items.join("\n\n") + "\n")
}

fn check_options(options: &EmitOptions) -> Result<(), Diagnostic> {
    let problem = if options.runtime.is_some() {
        "it uses no crate, so it takes no `crate`"
    } else if options.lookup == Some(Lookup::Logic) {
        "it has no circuit, so its `lookup` cannot be `logic`"
    } else {
        return Ok(());
    };
    Err(Diagnostic::new(format!(
        "cannot write standalone code: {problem}"
    )))
}

fn check_names(shape: &Shape) -> Result<(), Diagnostic> {
    let names = &shape.scope.names;
    let needs_tri_state = shape.has_tri_state();
    for name in [&names.chip].into_iter().chain(&names.enums) {
        let name = name.to_string();
        if PRELUDE.contains(&name.as_str()) || needs_tri_state && name == TRI_STATE {
            let message = format!("standalone code needs the name {} itself", quoted(&name));
            return Err(Diagnostic::new(message).help("give the struct another name"));
        }
    }
    Ok(())
}
