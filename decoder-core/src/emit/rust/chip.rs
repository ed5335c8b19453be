//! The user's struct, and the methods that every form of its table gives it.

use std::cmp::Reverse;

use proc_macro2::TokenStream;
use quote::quote;

use super::derives::{self, Traits, Typed};
use super::sections::Section;
use super::unit::Unit;
use super::{docs, phrases, typed};
use crate::diagnostic::Diagnostic;
use crate::logic::order::Order;

/// What a form of the table makes of the chip.
#[derive(Default)]
pub struct Body<'a> {
    pub state: Vec<StateField<'a>>,
    /// The statements of `decode`, unless the chip remembers outputs or a clock.
    pub decode: TokenStream,
    /// Those of `step`, if the chip has state.
    pub step: TokenStream,
    pub lookup: TokenStream,
    /// More items for its `impl`.
    pub members: TokenStream,
}

pub struct StateField<'a> {
    pub doc: String,
    pub typed: Typed<'a>,
    /// Its value at power-on.
    pub initial: TokenStream,
}

/// The declaration has no documentation, which goes after the user's own.
pub fn section(unit: &Unit, body: Body) -> Result<Section, Diagnostic> {
    let (scope, chip) = (unit.scope, &unit.names.chip);
    if scope.item.derives("Default") && unit.packing.power_on() != 0 {
        let error =
            Diagnostic::new("a derived `Default` would not be this chip's state at power-on");
        return Err(error.help("remove the derive; `Default` is implemented for you"));
    }
    let methods = [
        new(unit, &body.state),
        decode(unit, &body),
        step(unit, &body),
        lookup(unit, &body),
        typed::ways_back(unit),
    ];
    let (allowances, members) = (unit.allowances(), &body.members);
    let inherent = quote!(#allowances impl #chip { #(#methods)* #members });
    let (visibility, fields) = (&scope.item.visibility, fields(&body.state));
    let types: Vec<Typed> = body.state.into_iter().map(|field| field.typed).collect();
    let Traits { attributes, impls } = derives::of_chip(scope, &types);
    let declaration = quote!(#attributes #visibility struct #chip #fields);
    let impls = [inherent].into_iter().chain(impls).chain(decoder(unit));
    Ok(Section::new(declaration, impls))
}

fn fields(state: &[StateField]) -> TokenStream {
    if state.is_empty() {
        return quote!(;);
    }
    let fields = state.iter().map(|StateField { doc, typed, .. }| {
        let (doc, name, kind) = (docs::paragraph(doc), &typed.name, &typed.kind);
        quote!(#doc #name: #kind)
    });
    quote!({ #(#fields,)* })
}

fn new(unit: &Unit, state: &[StateField]) -> TokenStream {
    let names = state.iter().map(|field| &field.typed.name);
    let values = state.iter().map(|field| &field.initial);
    let (doc, fields) = if state.is_empty() {
        (
            "Returns a chip. Only stepping needs one, since the table remembers nothing.",
            None,
        )
    } else {
        let doc = "Returns a chip whose inputs have all been low since power-on.";
        (doc, Some(quote!({ #(#names: #values),* })))
    };
    let (doc, visibility) = (docs::line(doc), unit.scope.member_visibility());
    quote! {
        #doc
        #[must_use]
        #visibility const fn new() -> Self {
            Self #fields
        }
    }
}

/// Such as "`Y` for `A` and `B`".
fn outputs_for_inputs(unit: &Unit) -> String {
    let scope = unit.scope;
    format!("{} for {}", phrases::outputs(scope), phrases::inputs(scope))
}

fn decode(unit: &Unit, body: &Body) -> TokenStream {
    let (function, inputs) = (unit.function, &unit.names.inputs);
    let (remark, statements) = if function.has_memory() {
        (
            " at a new chip's first step",
            &quote!(Self::new().step(inputs)),
        )
    } else if function.latches.is_empty() {
        ("", &body.decode)
    } else {
        (
            " with every latch open, whatever its enable pin is",
            &body.decode,
        )
    };
    let (result, unlisted) = (outputs_for_inputs(unit), phrases::unlisted(unit.scope));
    let doc = docs::paragraph(&format!("Returns {result}{remark}{unlisted}."));
    let public = unit.scope.public_with(unit.constness());
    let answer = unit.or_none(&unit.names.outputs);
    quote! {
        #doc
        #public fn decode(inputs: #inputs) -> #answer {
            #statements
        }
    }
}

fn step(unit: &Unit, body: &Body) -> TokenStream {
    let (scope, inputs) = (unit.scope, &unit.names.inputs);
    let (doc, statements) = if body.state.is_empty() {
        let doc = "The same as [`Self::decode`], since the table remembers nothing.";
        (doc.to_owned(), &quote!(let _ = self; Self::decode(inputs)))
    } else {
        let (applied, result) = (phrases::inputs(scope), phrases::outputs(scope));
        let mut doc = format!(
            "Applies {applied} and returns {result}{}.",
            phrases::unlisted(scope)
        );
        if !unit.function.edges.is_empty() {
            doc += " An edge is a change since the last step.";
        }
        (doc, &body.step)
    };
    let (doc, answer) = (docs::paragraph(&doc), unit.or_none(&unit.names.outputs));
    let (inline, visibility) = (scope.inline(), scope.member_visibility());
    let constness = (!unit.mode.has_old_rust()).then(|| quote!(const));
    quote! {
        #doc
        #inline
        #visibility #constness fn step(&mut self, inputs: #inputs) -> #answer {
            #statements
        }
    }
}

fn lookup(unit: &Unit, body: &Body) -> TokenStream {
    let packing = unit.packing;
    let summary = docs::line(if unit.function.latches.is_empty() {
        "Returns the packed outputs for packed inputs."
    } else {
        "Returns the packed outputs for packed inputs, with every latch open and without its enable."
    });
    let mut variables: Vec<u32> = (0..packing.key.count() as u32).collect();
    variables.order_by_key(|&variable| Reverse(packing.key.of(variable)));
    let names = variables.iter().map(|&own| packing.variable_name(own));
    let order = docs::paragraph(&format!(
        "From its highest bit down, `word` holds {}. Other bits are ignored.",
        docs::code_spans(names)
    ));
    let (key, answer) = (packing.key.word(), unit.or_none(packing.result.word()));
    let (public, statements) = (unit.scope.public_with(unit.constness()), &body.lookup);
    quote! {
        #summary
        ///
        #order
        #public fn lookup(word: #key) -> #answer {
            #statements
        }
    }
}

/// The runtime's trait, unless it would show types that `vis` has made less visible than the chip.
fn decoder(unit: &Unit) -> Option<TokenStream> {
    let (runtime, chip, inputs) = (unit.runtime, &unit.names.chip, &unit.names.inputs);
    let (item, stated) = (unit.scope.item, unit.scope.options.visibility.as_ref());
    let is_hidden = stated.is_some_and(|stated| !stated.reaches_as_far_as(&item.visibility));
    let answer = unit.or_none(&unit.names.outputs);
    (unit.mode.uses_runtime() && !is_hidden).then(|| {
        quote! {
            impl #runtime::Decoder for #chip {
                type Inputs = #inputs;
                type Outputs = #answer;

                #[inline]
                fn step(&mut self, inputs: #inputs) -> #answer {
                    Self::step(self, inputs)
                }
            }
        }
    })
}
