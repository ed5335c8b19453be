//! Names that keep a row on one line: `L` and `H` for levels, and a letter for an enum.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

use crate::emit::rust::column_type::Origin;
use crate::emit::rust::literal::ident;
use crate::emit::rust::tri_state;
use crate::emit::rust::unit::Unit;
use crate::text::identifiers::make_distinct;

/// The constants for low and high.
const LEVELS: [&str; 2] = ["L", "H"];

pub struct Alias {
    pub name: Ident,
    pub path: TokenStream,
}

pub fn level(is_high: bool) -> TokenStream {
    let name = ident(LEVELS[usize::from(is_high)]);
    quote!(#name)
}

/// For each enum of the outputs, its column's initial.
pub fn of_enums(unit: &Unit) -> Vec<Alias> {
    let mut paths: Vec<TokenStream> = Vec::new();
    let mut names: Vec<String> = Vec::new();
    let mut add = |name: &str, path: &TokenStream| {
        if paths
            .iter()
            .all(|known| known.to_string() != path.to_string())
        {
            names.push(name[..1].to_uppercase());
            paths.push(path.clone());
        }
    };
    if unit.function.floating.iter().any(Option::is_some) {
        add(tri_state::NAME, &tri_state::path(unit.scope.item));
    }
    for (text, kind) in unit.scope.texts() {
        if !matches!(kind.origin, Origin::Primitive(_)) {
            add(&text.field, &kind.path);
        }
    }
    let mut taken = taken(unit);
    make_distinct(
        taken.iter_mut().chain(&mut names).collect(),
        |name, number| format!("{name}{number}"),
    );
    let alias = |(name, path): (&String, TokenStream)| Alias {
        name: ident(name),
        path,
    };
    names.iter().zip(paths).map(alias).collect()
}

/// What an alias must not hide: the levels, and the start of each type's path.
fn taken(unit: &Unit) -> Vec<String> {
    let scope = unit.scope;
    let kinds = scope.input_types.iter().flatten().chain(&scope.text_types);
    let starts = kinds.filter_map(|kind| kind.path.clone().into_iter().next());
    starts
        .map(|start| start.to_string())
        .chain(LEVELS.map(str::to_owned))
        .collect()
}

/// The declarations of the levels and the `aliases` that `code` uses.
pub fn declarations(code: &TokenStream, aliases: &[Alias]) -> TokenStream {
    let mut declarations = TokenStream::new();
    for is_high in [false, true] {
        let name = level(is_high);
        if mentions(code, &name.to_string()) {
            declarations.extend(quote!(const #name: bool = #is_high;));
        }
    }
    for Alias { name, path } in aliases {
        if mentions(code, &name.to_string()) {
            declarations.extend(quote!(type #name = #path;));
        }
    }
    declarations
}

/// Whether `code` has `name`, other than as a field or within a path.
pub fn mentions(code: &TokenStream, name: &str) -> bool {
    let mut is_member = false;
    code.clone().into_iter().any(|token| {
        let is_found = match &token {
            TokenTree::Group(group) => mentions(&group.stream(), name),
            TokenTree::Ident(found) => !is_member && found == name,
            _ => false,
        };
        is_member = matches!(token, TokenTree::Punct(sign) if matches!(sign.as_char(), '.' | ':'));
        is_found
    })
}
