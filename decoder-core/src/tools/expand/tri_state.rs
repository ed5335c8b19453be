//! One `TriState` for each module that needs it, in place of the runtime's.

use std::collections::BTreeSet;

use quote::{ToTokens, quote};
use syn::Result;

use super::edits::Edits;
use super::imports::{is_tri_state, runtime_names};
use super::site::Expanded;
use super::survey::Survey;
use crate::emit::rust::{Mode, derives, layout, tri_state};
use crate::options::Derive;

/// A module that has a `TriState` from elsewhere keeps that one, so that two files can share it.
pub fn declare(
    survey: &Survey,
    expanded: &[Expanded],
    mode: &Mode,
    edits: &mut Edits,
) -> Result<()> {
    let runtime = runtime_names(survey, expanded);
    let modules: BTreeSet<usize> = expanded.iter().map(|item| item.place.module).collect();
    for module in modules {
        let items: Vec<&Expanded> = expanded
            .iter()
            .filter(|item| item.place.module == module)
            .collect();
        let imports = survey
            .imports
            .iter()
            .filter(|import| import.module == module);
        let import = imports
            .flat_map(|import| &import.leaves)
            .find(|leaf| leaf.name() == tri_state::NAME);
        let is_needed = match import {
            Some(leaf) => is_tri_state(leaf, &runtime),
            None => items.iter().any(|item| item.has_tri_state),
        };
        if is_needed && !survey.types.contains(&(module, tri_state::NAME.to_owned())) {
            edits.insert_code_after(items[0].place.outermost.clone(), &code(&items, mode)?);
        }
    }
    Ok(())
}

/// It has the derives that any of `items` states, and the visibility that they all do.
fn code(items: &[&Expanded], mode: &Mode) -> Result<String> {
    let stated: Vec<Derive> = items
        .iter()
        .flat_map(|item| item.options.derives.clone())
        .collect();
    let shared = items[0].options.visibility.as_ref();
    let visibility = shared
        .filter(|_| {
            items
                .iter()
                .all(|item| item.options.visibility.as_ref() == shared)
        })
        .map_or(quote!(pub), ToTokens::to_token_stream);
    let derives = derives::of_tri_state(mode, &stated);
    let mut code = tri_state::declaration(
        quote!(#derives #[allow(dead_code)]),
        &visibility,
        derives::default_mark(&stated),
    );
    code.extend(tri_state::methods(mode));
    layout::format(&code, mode)
}
