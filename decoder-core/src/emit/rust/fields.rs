//! What the structs of typed inputs and outputs share.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::column_type::ColumnType;
use super::docs;
use super::expression::Expression;
use super::field::{Field, initializer};
use super::literal::{bit, bits, decimal};
use super::scope::Scope;
use super::unit::Unit;
use crate::emit::word::Word;
use crate::model::table::Pin;

/// The fields of one struct.
pub struct Fields<'a> {
    fields: Vec<Field<'a>>,
    word: Word,
    runtime: &'a TokenStream,
}

impl<'a> Fields<'a> {
    pub fn of_inputs(scope: &'a Scope<'a>) -> Self {
        let field = |(pin, named): (&'a Pin, &'a Option<ColumnType>)| Field {
            named: named.as_ref(),
            ..Field::new(pin, &scope.pins)
        };
        let pins = scope.function.inputs.iter().zip(&scope.input_types);
        Self {
            fields: pins.map(field).collect(),
            word: scope.pins.word(),
            runtime: scope.runtime,
        }
    }

    pub fn of_outputs(unit: &Unit<'a>) -> Self {
        let places = &unit.packing.result;
        let field = |(pin, flag): (&'a Pin, &Option<u32>)| Field {
            flag: flag.map(|flag| places.of(flag)),
            ..Field::new(pin, places)
        };
        let pins = unit.function.outputs.iter().zip(&unit.function.floating);
        Self {
            fields: pins.map(field).collect(),
            word: places.word(),
            runtime: unit.runtime,
        }
    }

    /// Each field as `name: Type`.
    pub fn types(&self) -> Vec<TokenStream> {
        let typed = |field: &Field| {
            let (name, kind) = (&field.name, field.kind(self.runtime));
            quote!(#name: #kind)
        };
        self.fields.iter().map(typed).collect()
    }

    pub fn declarations(&self) -> TokenStream {
        let fields = self.fields.iter();
        fields.map(|own| own.declaration(self.runtime)).collect()
    }

    /// The method `to_word`. `chip` is the name of the struct that documents the bits.
    pub fn packer(&self, chip: &str) -> TokenStream {
        let word = self.word;
        let doc = docs::line(&format!(
            "The pins as one word. [`{chip}`] lists their bits."
        ));
        let packed = Expression::any_of(self.fields.iter().map(|field| field.packed(word)));
        quote! {
            #doc
            #[inline]
            #[must_use]
            pub const fn to_word(self) -> #word {
                #packed
            }
        }
    }

    /// Each field's value in a struct expression, from the local `word`.
    pub fn unpacked(&self) -> TokenStream {
        let value = |field: &Field| field.unpacked(self.word, self.runtime);
        let fields = self.fields.iter();
        fields
            .map(|field| initializer(&field.name, value(field)))
            .collect()
    }

    /// The array of each level's bit in the word, in column order.
    fn places(&self) -> TokenStream {
        let places = |field: &Field| (field.lowest..field.lowest + field.pin.width).rev();
        bits(&self.fields.iter().flat_map(places).collect::<Vec<u32>>())
    }

    fn level_count(&self) -> u32 {
        self.fields.iter().map(|field| field.pin.width).sum()
    }

    /// The fields' names, if each is a `bool`. Listing those costs rustc less than a generic call.
    fn bools(&self) -> Option<Vec<&Ident>> {
        let is_bool = |field: &Field| field.pin.width == 1 && field.flag.is_none();
        let are_bools = !self.fields.is_empty() && self.fields.iter().all(is_bool);
        are_bools.then(|| self.fields.iter().map(|field| &field.name).collect())
    }

    /// The implementation of `FromLevels` for the inputs `name`, of which none is named.
    pub fn level_reader(&self, name: &Ident) -> TokenStream {
        let (runtime, count) = (self.runtime, bit(self.level_count()));
        let body = if let Some(names) = self.bools() {
            let indices = (0..names.len()).map(decimal);
            quote!(Self { #(#names: levels[#indices]),* })
        } else {
            let places = self.places();
            quote!(Self::from_word(#runtime::__private::pack(&#places, levels)))
        };
        quote! {
            impl #runtime::FromLevels<#count> for #name {
                #[inline]
                fn from_levels(levels: [bool; #count]) -> Self {
                    #body
                }
            }
        }
    }

    /// The implementation of `ToLevels` for the struct `name`.
    pub fn to_levels(&self, name: &Ident) -> TokenStream {
        let (runtime, count, places) = (self.runtime, bit(self.level_count()), self.places());
        let (level, body) = if let Some(names) = self.bools() {
            (quote!(bool), quote!([#(self.#names),*]))
        } else if self.fields.iter().all(|field| field.flag.is_none()) {
            let call = quote!(unpack(&#places, self.to_word()));
            (quote!(bool), quote!(#runtime::__private::#call))
        } else {
            let flags = self.fields.iter().flat_map(Field::flags);
            let call = quote!(unpack_three_state(&#places, &[#(#flags),*], self.to_word()));
            (
                quote!(#runtime::TriState),
                quote!(#runtime::__private::#call),
            )
        };
        quote! {
            impl #runtime::ToLevels<#count> for #name {
                type Level = #level;

                #[inline]
                fn to_levels(&self) -> [#level; #count] {
                    #body
                }
            }
        }
    }

    /// The same for inputs of which some are `TriState`, and none has names.
    pub fn to_three_levels(&self, name: &Ident) -> TokenStream {
        let runtime = self.runtime;
        let fields = self.fields.iter();
        let levels: Vec<TokenStream> = fields.flat_map(|own| own.three_levels(runtime)).collect();
        let count = decimal(levels.len());
        quote! {
            impl #runtime::ToLevels<#count> for #name {
                type Level = #runtime::TriState;

                #[inline]
                fn to_levels(&self) -> [#runtime::TriState; #count] {
                    [#(#levels),*]
                }
            }
        }
    }
}
