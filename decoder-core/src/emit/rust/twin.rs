//! The twin of the user's struct that steps a chip in each lane.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs;
use super::literal::decimal;
use super::sections::Section;
use super::unit::Unit;

pub fn section(unit: &Unit) -> Section {
    let (runtime, visibility, twin) = (unit.runtime, unit.scope.visibility(), &unit.names.twin);
    let state = decimal(unit.packing.memory.len());
    let name = unit.scope.item.plain_name();
    let doc = docs::line(&format!("One [`{name}`] in each lane of `W`."));
    let declaration = quote! {
        #doc
        #[derive(
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::fmt::Debug,
            ::core::cmp::PartialEq,
            ::core::cmp::Eq
        )]
        #visibility struct #twin<W> {
            state: [W; #state],
        }
    };
    let default = quote! {
        impl<W: #runtime::Lanes + ::core::default::Default> ::core::default::Default for #twin<W> {
            fn default() -> Self {
                Self::new()
            }
        }
    };
    Section::new(declaration, [lanes(unit), bank(unit), default])
}

/// The numbers of planes of inputs, state and outputs.
fn counts(unit: &Unit) -> [usize; 3] {
    let packing = unit.packing;
    [
        packing.pins.count(),
        packing.memory.len(),
        packing.result.count(),
    ]
}

fn lanes(unit: &Unit) -> TokenStream {
    let (runtime, chip, twin) = (unit.runtime, &unit.names.chip, &unit.names.twin);
    let [inputs, state, outputs] = counts(unit).map(decimal);
    let visibility = unit.scope.member_visibility();
    let name = unit.scope.item.plain_name();
    let step_doc = docs::paragraph(&format!(
        "[`{name}::step`] in every lane. It takes a plane for each input pin, in column order, \
        and gives the planes of [`{name}::sliced`]."
    ));
    quote! {
        impl<W: #runtime::Lanes> #twin<W> {
            /// New chips.
            #[must_use]
            #visibility fn new() -> Self where W: ::core::default::Default {
                Self::like(<W as ::core::default::Default>::default())
            }

            /// New chips, for a vector type that has no default value. Any `sample` will do.
            #[must_use]
            #visibility fn like(sample: W) -> Self {
                let [low, _] = #runtime::__private::constants(sample);
                Self { state: [low; #state] }
            }

            #step_doc
            #[inline]
            #visibility fn step(&mut self, inputs: [W; #inputs]) -> [W; #outputs] {
                <#chip as #runtime::__private::Circuit<#inputs, #state, #outputs>>::apply(
                    inputs,
                    &mut self.state,
                )
            }
        }
    }
}

fn bank(unit: &Unit) -> TokenStream {
    let (runtime, chip, twin) = (unit.runtime, &unit.names.chip, &unit.names.twin);
    let [inputs, state, outputs] = counts(unit).map(decimal);
    let visibility = unit.scope.member_visibility();
    quote! {
        impl #twin<u64> {
            /// The number of planes of state that [`Self::step_slice`] needs.
            #visibility const STATE: usize = #state;

            /// [`Self::step`] for a bank of chips in long planes, on the widest vectors that the
            /// processor has. Planes of zeros are the `state` of new chips.
            ///
            /// # Panics
            ///
            /// If the planes differ in length.
            #[inline]
            #visibility fn step_slice(
                state: [&mut [u64]; #state],
                inputs: [&[u64]; #inputs],
                outputs: [&mut [u64]; #outputs],
            ) {
                #runtime::__private::sliced::<#chip, #inputs, #state, #outputs>(
                    inputs, state, outputs,
                );
            }
        }
    }
}
