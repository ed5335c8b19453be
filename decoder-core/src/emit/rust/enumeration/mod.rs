//! The methods of the user's enum, and the struct of its inputs.

mod backwards;
mod bound;
mod columns;
mod forwards;
mod operands;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::enums::Interface;
use super::item::Item;
use super::literal::ident;
use super::scope::Scope;
use super::sections::{self, Generated, Section};
use super::{assumptions, inputs, overview};
use crate::diagnostic::Diagnostic;
use crate::model::binding::Binding;
use crate::model::credit::Location;
use crate::model::enumeration::{Enumeration, Part};
use crate::model::function::Function;
use crate::model::table::Table;
use crate::model::typing::{TypeKind, Typing, Value};
use crate::options::{EmitOptions, Key, RustPath};
use crate::text::wording::{quoted, unknown};
use bound::Bound;
use columns::Column;

/// What comes with the enum `item`, which is not among it.
pub fn items(
    item: &Item,
    enumeration: &Enumeration,
    table: &Table,
    function: &Function,
    binding: &Binding,
    options: &EmitOptions,
    location: Option<&Location>,
) -> Result<Generated, Diagnostic> {
    let mut function = function.clone();
    feed_back(item, enumeration, table, binding, &mut function);
    let mut scope = Scope::new(item, table, &function, options);
    let text_types = &scope.names.enums[..function.texts.len()];
    scope
        .aliases
        .retain(|alias| !text_types.contains(&alias.name));
    let bound = &Bound {
        scope: &scope,
        mode: scope.mode,
        enumeration,
        binding,
    };
    Ok(Generated {
        docs: overview::of_enum(&scope, location),
        items: sections::joined(item, &parts(bound)?),
    })
}

fn parts(bound: &Bound) -> Result<Vec<Section>, Diagnostic> {
    let (scope, name) = (bound.scope, &bound.scope.names.chip);
    let mut columns = columns::all(bound)?;
    let mut methods = method_names(bound, &columns)?;
    columns.retain(|column| bound.wants(&column.method.to_string()));
    methods.retain(|method| bound.wants(&method.to_string()));
    let mut used: Vec<TokenStream> = methods
        .iter()
        .map(|method| quote!(#name::#method))
        .collect();
    let mut sections: Vec<Section> = vec![implementation(bound, &columns)];
    let has_inputs = bound.wants("decode") || methods.iter().any(|method| method == "inputs");
    if has_inputs {
        let inputs = &scope.names.inputs;
        used.push(quote!(#inputs::from_word, #inputs::to_word));
        sections.push(inputs::section(scope));
    }
    if has_inputs || columns.iter().any(|column| column.has_enum_of_input) {
        sections.extend(inputs::enums(scope, Interface::Whole));
    }
    sections.push(Section::marking_used(bound.mode, &used));
    Ok(sections)
}

fn implementation(bound: &Bound, columns: &[Column]) -> Section {
    let (scope, name) = (bound.scope, &bound.scope.names.chip);
    let assumptions = assumptions::docs(scope.table, scope.mode);
    // With `only`, the user has asked for each of these.
    let unused = scope
        .allow_unused()
        .filter(|_| scope.options.only.is_empty());
    let near = scope.allow_near_constants();
    let (forwards, backwards) = (forwards::methods(bound), backwards::methods(bound));
    let columns = columns.iter().map(|column| column.method(bound));
    let locals = bound
        .enumeration
        .variants
        .iter()
        .flat_map(backwards::locals);
    Section {
        locals: locals.collect(),
        ..Section::of_impls([quote! {
            #assumptions
            #unused
            #near
            impl #name {
                #forwards
                #backwards
                #(#columns)*
            }
        }])
    }
}

/// An input that has just the variants' texts is of the enum itself, so that an answer can be fed
/// back in. The inputs are `Copy`, so the enum must be, unless the user has asked for it.
fn feed_back(
    item: &Item,
    enumeration: &Enumeration,
    table: &Table,
    binding: &Binding,
    function: &mut Function,
) {
    let texts = &table.labels[binding.column].texts;
    let owners: Option<Vec<usize>> = binding.variants.iter().copied().collect();
    let is_one_each = texts.len() == enumeration.variants.len() && !enumeration.has_operands();
    let Some(owners) = owners.filter(|_| is_one_each) else {
        return;
    };
    let value = |&owner: &usize| Value::Variant(enumeration.variants[owner].plain_name());
    let typing = Typing {
        kind: TypeKind::Enum(RustPath(item.name.to_token_stream())),
        values: texts
            .iter()
            .cloned()
            .zip(owners.iter().map(value))
            .collect(),
        ..Typing::default()
    };
    for pin in &mut function.inputs {
        let is_named_so = |names: &[String]| {
            names.len() == texts.len() && names.iter().all(|name| texts.contains(name))
        };
        let has_the_texts = pin
            .choices
            .as_ref()
            .is_some_and(|choices| choices.levels.is_none() && is_named_so(&choices.names));
        let is_implied = pin.typing.kind == TypeKind::Generated && item.derives("Copy");
        if has_the_texts && (is_implied || pin.typing.kind == typing.kind) {
            pin.typing = typing.clone();
        }
    }
}

fn method_names(bound: &Bound, columns: &[Column]) -> Result<Vec<Ident>, Diagnostic> {
    let fixed = forwards::NAMES.iter().chain(backwards::names(bound));
    let mut names: Vec<Ident> = fixed.map(|name| ident(name)).collect();
    for Column {
        heading, method, ..
    } in columns
    {
        if names.contains(method) {
            let message = format!(
                "the column {} would be a second method `{method}`",
                quoted(heading)
            );
            let error = Diagnostic::of_part(Part::Name, message);
            return Err(error.ask("give it another name with", Key::Rename, Some(heading)));
        }
        names.push(method.clone());
    }
    check_wanted(&bound.scope.options.only, &names)?;
    Ok(names)
}

fn check_wanted(only: &[String], methods: &[Ident]) -> Result<(), Diagnostic> {
    let names: Vec<String> = methods.iter().map(Ident::to_string).collect();
    let Some(name) = only.iter().find(|name| !names.contains(name)) else {
        return Ok(());
    };
    let known: Vec<&str> = names.iter().map(String::as_str).collect();
    Err(Diagnostic::of_option(
        Key::Only,
        unknown("method", name, &known),
    ))
}
