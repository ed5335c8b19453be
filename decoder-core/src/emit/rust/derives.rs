//! The traits of generated types.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::column_type::{ColumnType, Origin};
use super::literal::ident;
use super::mode::Mode;
use super::scope::Scope;
use crate::options::Derive;

/// A trait of `core`, after its module.
type Trait = (&'static str, &'static str);

const COPY: &[Trait] = &[("clone", "Clone"), ("marker", "Copy")];
/// A float lacks the last two, and the user's enum may lack any.
const COMMON: &[Trait] = &[
    ("fmt", "Debug"),
    ("cmp", "PartialEq"),
    ("cmp", "Eq"),
    ("hash", "Hash"),
];
const ORDER: &[Trait] = &[("cmp", "PartialOrd"), ("cmp", "Ord")];
const DEFAULT: Trait = ("default", "Default");
/// clippy's `struct_excessive_bools` allows no more, unless the struct has a `repr`.
const MOST_BOOLS: usize = 3;

/// A type's attributes, and the items that implement its other traits.
#[derive(Default)]
pub struct Traits {
    pub attributes: TokenStream,
    pub impls: Vec<TokenStream>,
}

/// A field of a generated struct.
pub struct Typed<'a> {
    pub name: Ident,
    pub kind: TokenStream,
    pub is_bool: bool,
    /// Its type, if it holds names, texts or values.
    pub column: Option<&'a ColumnType>,
}

/// How a struct comes by `Default`.
pub enum DefaultBy {
    Derive,
    /// With this value.
    Hand(TokenStream),
    /// Only if the user's `derive` has it.
    Request,
}

/// The paths within one `#[derive]`, and the names of all the traits that the type has.
struct List<'a> {
    mode: &'a Mode,
    paths: Vec<TokenStream>,
    names: Vec<String>,
}

impl<'a> List<'a> {
    /// The type has the traits `names` already.
    fn new(mode: &'a Mode, names: &[String]) -> Self {
        Self {
            mode,
            paths: Vec::new(),
            names: names.to_vec(),
        }
    }

    fn has(&self, name: &str) -> bool {
        self.names.iter().any(|known| known == name)
    }

    fn add(&mut self, name: &str, path: TokenStream) {
        if !self.has(name) {
            self.names.push(name.to_owned());
            self.paths.push(path);
        }
    }

    fn add_core(&mut self, traits: &[Trait]) {
        for &(module, name) in traits {
            self.add(
                name,
                self.mode.prelude(ident(module).to_token_stream(), name),
            );
        }
    }

    /// Without the runtime, serde and defmt are the user's own dependencies.
    fn add_stated(&mut self, stated: &[Derive]) {
        for derive in stated {
            match derive {
                Derive::Trait(path) => self.add(&path.name(), path.to_token_stream()),
                _ if self.mode.uses_runtime() => {}
                Derive::Serde => {
                    self.add("Serialize", quote!(serde::Serialize));
                    self.add("Deserialize", quote!(serde::Deserialize));
                }
                Derive::Defmt => self.add("Format", quote!(defmt::Format)),
            }
        }
    }

    /// Whether the runtime's serde is wanted, and the type has none of its traits yet.
    fn needs_serde(&self, scope: &Scope) -> bool {
        wants(scope, &Derive::Serde) && !self.has("Serialize") && !self.has("Deserialize")
    }

    /// With the runtime's defmt too, if it is wanted.
    fn with_defmt(mut self, scope: &Scope) -> TokenStream {
        let runtime = scope.runtime;
        let helper = (wants(scope, &Derive::Defmt) && !self.has("Format")).then(|| {
            self.add("Format", quote!(#runtime::__private::defmt::Format));
            quote!(#[defmt(crate = #runtime::__private::defmt)])
        });
        let attribute = self.attribute();
        quote!(#attribute #helper)
    }

    fn attribute(self) -> Option<TokenStream> {
        let paths = self.paths;
        (!paths.is_empty()).then(|| quote!(#[derive(#(#paths),*)]))
    }
}

fn wants(scope: &Scope, derive: &Derive) -> bool {
    scope.mode.uses_runtime() && scope.options.derives.contains(derive)
}

fn for_enums<'a>(mode: &'a Mode, stated: &[Derive]) -> List<'a> {
    let mut list = List::new(mode, &[]);
    list.add_core(&[COPY, COMMON, ORDER].concat());
    list.add_stated(stated);
    list
}

pub fn of_enum(scope: &Scope, name: &TokenStream, variants: &[Ident]) -> Traits {
    let (runtime, text) = (scope.runtime, name.to_string());
    let list = for_enums(scope.mode, &scope.options.derives);
    let serde = list
        .needs_serde(scope)
        .then(|| quote!(#runtime::__private::serde_enum! { #name, #text, #(#variants),*; }));
    Traits {
        attributes: list.with_defmt(scope),
        impls: Vec::from_iter(serde),
    }
}

/// The attribute of the `TriState` of code that needs no crate.
#[cfg(feature = "pretty")]
pub fn of_tri_state(mode: &Mode, stated: &[Derive]) -> TokenStream {
    for_enums(mode, stated).attribute().unwrap_or_default()
}

/// The mark of an enum's first variant, if the user's `derive` has `Default`.
pub fn default_mark(stated: &[Derive]) -> Option<TokenStream> {
    let is_default =
        |derive: &Derive| matches!(derive, Derive::Trait(path) if path.name() == "Default");
    stated.iter().any(is_default).then(|| quote!(#[default]))
}

/// Those of the inputs or the outputs.
pub fn of_struct(scope: &Scope, name: &Ident, fields: &[Typed], default: DefaultBy) -> Traits {
    let mut list = List::new(scope.mode, &[]);
    let mut impls = add_usual(scope, &mut list, name, fields, default);
    list.add_stated(&scope.options.derives);
    impls.extend(list.needs_serde(scope).then(|| serde(scope, name, fields)));
    // The user's enum may lack the trait, and the derive of defmt 1.0 takes no bounds.
    let mut attributes = if columns(fields).any(|kind| kind.origin == Origin::Foreign) {
        list.attribute().unwrap_or_default()
    } else {
        list.with_defmt(scope)
    };
    // It keeps the pins in column order.
    if scope.mode.uses_runtime() || has_many_bools(fields) {
        attributes.extend(quote!(#[repr(C)]));
    }
    Traits { attributes, impls }
}

/// Those of the user's own struct, less what the user derives.
pub fn of_chip(scope: &Scope, fields: &[Typed]) -> Traits {
    let name = &scope.names.chip;
    let mut list = List::new(scope.mode, &scope.item.derived);
    let default = DefaultBy::Hand(quote!(Self::new()));
    let mut impls = add_usual(scope, &mut list, name, fields, default);
    if !scope.mode.uses_runtime() {
        list.add_stated(&scope.options.derives);
    }
    impls.extend(list.needs_serde(scope).then(|| serde(scope, name, fields)));
    let mut attributes = list.with_defmt(scope);
    attributes.extend(has_many_bools(fields).then(|| quote!(#[repr(C)])));
    Traits { attributes, impls }
}

/// Adds the traits that every struct has if its fields allow, and gives the items for the rest.
fn add_usual(
    scope: &Scope,
    list: &mut List,
    name: &Ident,
    fields: &[Typed],
    default: DefaultBy,
) -> Vec<TokenStream> {
    let mut impls: Vec<TokenStream> = Vec::new();
    list.add_core(COPY);
    if scope.mode.uses_runtime() && !columns(fields).all(ColumnType::has_common_traits) {
        let (runtime, fields) = (scope.runtime, declared(fields));
        impls.push(quote!(#runtime::__private::traits_of_fields! { #name, #fields; }));
        list.names
            .extend(COMMON.iter().map(|(_, name)| name.to_string()));
    }
    for common in COMMON {
        if columns(fields).all(|kind| is_sure_to_have(scope, kind, common.1)) {
            list.add_core(&[*common]);
        }
    }
    match default {
        DefaultBy::Derive => list.add_core(&[DEFAULT]),
        DefaultBy::Hand(value) if !list.has("Default") => {
            let default = scope.mode.prelude(quote!(default), "Default");
            impls.push(quote!(impl #default for #name { fn default() -> Self { #value } }));
            list.names.push("Default".to_owned());
        }
        DefaultBy::Hand(_) | DefaultBy::Request => {}
    }
    impls
}

fn is_sure_to_have(scope: &Scope, kind: &ColumnType, name: &str) -> bool {
    if kind.is_float() {
        return matches!(name, "Debug" | "PartialEq");
    }
    let is_the_item = || scope.item.name == kind.path.to_string();
    kind.origin != Origin::Foreign || is_the_item() && scope.item.derives(name)
}

fn serde(scope: &Scope, name: &Ident, fields: &[Typed]) -> TokenStream {
    let (runtime, fields) = (scope.runtime, declared(fields));
    let text = format_ident!("{}", name).to_string();
    quote!(#runtime::__private::serde_struct! { #name, #text, #fields; })
}

/// `name: Type, ...`
fn declared(fields: &[Typed]) -> TokenStream {
    let fields = fields
        .iter()
        .map(|Typed { name, kind, .. }| quote!(#name: #kind));
    quote!(#(#fields),*)
}

fn columns<'a>(fields: &[Typed<'a>]) -> impl Iterator<Item = &'a ColumnType> {
    fields.iter().filter_map(|field| field.column)
}

fn has_many_bools(fields: &[Typed]) -> bool {
    fields.iter().filter(|field| field.is_bool).count() > MOST_BOOLS
}
