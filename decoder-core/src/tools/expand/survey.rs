//! What a file has that expanding must know: our attributes, its imports and its names.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, Error, File, Item, Macro, Meta, Token};

use crate::tools::use_tree::{Leaf, leaves};

pub const RUNTIME: &str = "truth_decoder";
pub const ATTRIBUTE: &str = "decoder";

/// An item that has our attribute.
pub struct Site<'a> {
    pub item: &'a Item,
    pub attribute: &'a Attribute,
    pub place: Place,
}

/// Where an item stands.
#[derive(Clone, Default)]
pub struct Place {
    /// The number of its module, counted in the order that they open.
    pub module: usize,
    /// The bytes of the item of that module that it is, or that it is within.
    pub outermost: Range<usize>,
}

pub struct Import<'a> {
    pub item: &'a Item,
    pub leaves: Vec<Leaf>,
    pub module: usize,
}

#[derive(Default)]
pub struct Survey<'a> {
    pub sites: Vec<Site<'a>>,
    /// Each `use` and `extern crate`.
    pub imports: Vec<Import<'a>>,
    /// Each name that could hide one of the generated code's.
    pub names: BTreeSet<String>,
    /// The names of the types that each module declares.
    pub types: BTreeSet<(usize, String)>,
    /// The uses of the attribute that cannot be expanded.
    pub errors: Vec<Error>,
}

impl<'a> Survey<'a> {
    pub fn of(file: &'a File) -> Self {
        let mut walk = Walk::default();
        walk.visit_file(file);
        let mut survey = Self::default();
        let mut variants: BTreeMap<String, Vec<String>> = BTreeMap::new();
        for (item, place) in &walk.items {
            survey.note_names(item, place.module, &mut variants);
        }
        let mut our_names: Vec<String> = vec![ATTRIBUTE.to_owned()];
        for leaf in survey.imports.iter().flat_map(|import| &import.leaves) {
            match &leaf.path[..] {
                [.., last] if last == ATTRIBUTE => our_names.push(leaf.name().to_owned()),
                [.., parent, last] if last == "*" => {
                    survey
                        .names
                        .extend(variants.get(parent).into_iter().flatten().cloned());
                }
                _ => drop(survey.names.insert(leaf.name().to_owned())),
            }
        }
        for (item, place) in walk.items {
            survey.note_attributes(item, place, &our_names);
        }
        let hiding = walk
            .macros
            .into_iter()
            .filter(|call| has_attribute(call.tokens.clone(), &our_names));
        let message = "`expand` cannot see what this macro makes of the `#[decoder]` within it";
        survey
            .errors
            .extend(hiding.map(|call| Error::new(call.path.span(), message)));
        survey
    }

    fn note_names(
        &mut self,
        item: &'a Item,
        module: usize,
        variants: &mut BTreeMap<String, Vec<String>>,
    ) {
        let name = match item {
            Item::Use(_) | Item::ExternCrate(_) => {
                return self.imports.push(Import {
                    item,
                    leaves: leaves(item),
                    module,
                });
            }
            Item::Enum(declared) => {
                let names = declared
                    .variants
                    .iter()
                    .map(|variant| variant.ident.to_string());
                variants
                    .entry(declared.ident.to_string())
                    .or_default()
                    .extend(names);
                Some(&declared.ident)
            }
            Item::Const(declared) => Some(&declared.ident),
            Item::Macro(declared) => declared.ident.as_ref(),
            Item::Static(declared) => Some(&declared.ident),
            Item::Struct(declared) => Some(&declared.ident),
            Item::Trait(declared) => Some(&declared.ident),
            Item::Type(declared) => Some(&declared.ident),
            Item::Union(declared) => Some(&declared.ident),
            _ => None,
        };
        self.names.extend(name.map(ToString::to_string));
        self.types
            .extend(name.map(|name| (module, name.to_string())));
    }

    fn note_attributes(&mut self, item: &'a Item, place: Place, our_names: &[String]) {
        let is_ours = |meta: &Meta| {
            meta.path()
                .segments
                .last()
                .is_some_and(|last| our_names.contains(&last.ident.to_string()))
        };
        let mut ours = attributes(item)
            .iter()
            .filter(|attribute| is_ours(&attribute.meta));
        if let Some(attribute) = ours.next() {
            self.sites.push(Site {
                item,
                attribute,
                place,
            });
        }
        self.errors.extend(
            ours.map(|again| Error::new_spanned(again, "this item has `#[decoder]` twice")),
        );
        for attribute in attributes(item) {
            // `verify` generates nothing, so it stays for the tests.
            let generates =
                |meta: &Meta| is_ours(meta) && !mentions(meta.to_token_stream(), "verify");
            if conditional(attribute).iter().any(generates) {
                let message = "`expand` writes one text for every build, so `#[decoder]` cannot be in a `cfg_attr`";
                self.errors.push(Error::new_spanned(attribute, message));
            }
        }
    }
}

/// Every item and every call of a macro, at any depth.
#[derive(Default)]
struct Walk<'a> {
    items: Vec<(&'a Item, Place)>,
    macros: Vec<&'a Macro>,
    place: Place,
    modules: usize,
}

impl<'a> Visit<'a> for Walk<'a> {
    fn visit_item(&mut self, item: &'a Item) {
        let around = self.place.clone();
        if around.outermost.is_empty() {
            self.place.outermost = item.span().byte_range();
        }
        self.items.push((item, self.place.clone()));
        if let Item::Mod(_) = item {
            self.modules += 1;
            self.place = Place {
                module: self.modules,
                ..Place::default()
            };
        }
        visit::visit_item(self, item);
        self.place = around;
    }

    fn visit_macro(&mut self, call: &'a Macro) {
        self.macros.push(call);
    }
}

/// Those of the kinds of item on which someone might put ours, or a condition.
pub fn attributes(item: &Item) -> &[Attribute] {
    match item {
        Item::Const(item) => &item.attrs,
        Item::Enum(item) => &item.attrs,
        Item::ExternCrate(item) => &item.attrs,
        Item::Fn(item) => &item.attrs,
        Item::Impl(item) => &item.attrs,
        Item::Mod(item) => &item.attrs,
        Item::Static(item) => &item.attrs,
        Item::Struct(item) => &item.attrs,
        Item::Trait(item) => &item.attrs,
        Item::Type(item) => &item.attrs,
        Item::Union(item) => &item.attrs,
        Item::Use(item) => &item.attrs,
        _ => &[],
    }
}

/// The attributes within a `#[cfg_attr]`.
pub fn conditional(attribute: &Attribute) -> Vec<Meta> {
    let parts = attribute.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated);
    let parts = parts.ok().filter(|_| attribute.path().is_ident("cfg_attr"));
    parts.into_iter().flatten().skip(1).collect()
}

pub fn mentions(tokens: TokenStream, name: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions(group.stream(), name),
        TokenTree::Ident(found) => found == name,
        _ => false,
    })
}

/// Whether `tokens` have a `#[...]` whose path ends with one of `names`.
fn has_attribute(tokens: TokenStream, names: &[String]) -> bool {
    let mut is_after_hash = false;
    tokens.into_iter().any(|token| {
        let is_found = match &token {
            TokenTree::Group(group) if is_after_hash => {
                let path = group
                    .stream()
                    .into_iter()
                    .take_while(|own| !matches!(own, TokenTree::Group(_)));
                path.last()
                    .is_some_and(|last| names.contains(&last.to_string()))
            }
            TokenTree::Group(group) => has_attribute(group.stream(), names),
            _ => false,
        };
        is_after_hash = matches!(token, TokenTree::Punct(sign) if sign.as_char() == '#');
        is_found
    })
}
