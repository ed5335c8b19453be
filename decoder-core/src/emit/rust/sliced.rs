//! The bit-sliced circuits, and the functions on planes.

use proc_macro2::TokenStream;
use quote::quote;

use super::literal::{bits, decimal};
use super::sections::Section;
use super::unit::Unit;
use super::{docs, gates};
use crate::diagnostic::Diagnostic;
use crate::emit::sliced_step::{Plane, PlaneLatch, Renewal, SlicedStep};
use crate::model::circuit::Circuit;
use crate::model::ternary::TernaryCircuit;

/// A way to get a circuit in three-input gates, if that is smaller.
pub type ToTernary<'a> = &'a dyn Fn(&Circuit) -> Option<TernaryCircuit>;

/// The functions of one of the runtime's `Circuit`s.
struct Bodies {
    plain: TokenStream,
    ternary: Option<TokenStream>,
}

/// The items that go in the struct's own `impl`.
pub fn methods(unit: &Unit, circuit: &Circuit) -> TokenStream {
    let Unit {
        packing, runtime, ..
    } = unit;
    let (inputs, outputs) = (
        decimal(packing.key.count()),
        decimal(packing.result.count()),
    );
    let (docs, visibility) = (sliced_docs(unit, circuit), unit.scope.member_visibility());
    let transpositions = transpositions(unit);
    quote! {
        /// The number of planes that [`Self::sliced`] takes.
        #visibility const INPUTS: usize = #inputs;

        /// The number of planes that [`Self::sliced`] gives.
        #visibility const OUTPUTS: usize = #outputs;

        #docs
        #[inline]
        #[must_use]
        #visibility fn sliced<W: #runtime::Lanes>(inputs: [W; #inputs]) -> [W; #outputs] {
            <Self as #runtime::__private::Circuit<#inputs, 0, #outputs>>::apply(inputs, &mut [])
        }

        /// [`Self::sliced`] over long planes, on the widest vectors that the processor has.
        ///
        /// # Panics
        ///
        /// If the planes differ in length.
        #[inline]
        #visibility fn sliced_slice(inputs: [&[u64]; #inputs], outputs: [&mut [u64]; #outputs]) {
            #runtime::__private::sliced::<Self, #inputs, 0, #outputs>(inputs, [], outputs);
        }

        #transpositions
    }
}

fn sliced_docs(unit: &Unit, circuit: &Circuit) -> TokenStream {
    let packing = unit.packing;
    let summary = docs::line(&format!(
        "[`Self::lookup`] in every lane at once, by a circuit of {} gates.",
        circuit.gates.len()
    ));
    let (inputs, outputs) = (packing.input_planes(), packing.output_planes());
    let order = docs::paragraph(&format!(
        "It takes {} and gives {}.",
        docs::code_spans(inputs.iter().map(|&own| packing.variable_name(own))),
        docs::code_spans(outputs.iter().map(|&own| packing.signal_name(own))),
    ));
    quote! {
        #summary
        ///
        #order
    }
}

fn transpositions(unit: &Unit) -> TokenStream {
    let Unit {
        packing, runtime, ..
    } = unit;
    let (inputs, outputs) = (
        decimal(packing.key.count()),
        decimal(packing.result.count()),
    );
    let (key, result) = (packing.key.word(), packing.result.word());
    let visibility = unit.scope.member_visibility();
    quote! {
        /// Transposes words for [`Self::lookup`] into planes for [`Self::sliced_slice`].
        ///
        /// Word `n` becomes bit `n % 64` of element `n / 64`; spare lanes are low.
        ///
        /// # Panics
        ///
        /// If a plane's length is not `words.len().div_ceil(64)`.
        #[inline]
        #visibility fn to_planes(words: &[#key], planes: [&mut [u64]; #inputs]) {
            #runtime::__private::to_planes::<Self, _, #inputs>(words, planes);
        }

        /// Transposes planes from [`Self::sliced_slice`] into packed output words.
        ///
        /// # Panics
        ///
        /// If a plane's length is not `words.len().div_ceil(64)`.
        #[inline]
        #visibility fn from_planes(planes: [&[u64]; #outputs], words: &mut [#result]) {
            #runtime::__private::from_planes::<Self, _, #outputs>(planes, words);
        }
    }
}

/// The runtime's traits that those methods and the twin call.
pub fn section(
    unit: &Unit,
    circuit: &Circuit,
    to_ternary: ToTernary,
) -> Result<Section, Diagnostic> {
    let Unit {
        packing, runtime, ..
    } = unit;
    let chip = &unit.names.chip;
    let (variables, pins) = (packing.key.count(), packing.pins.count());
    let lookup = lookup_bodies(unit, circuit, to_ternary)?;
    let state = packing.memory.len();
    let is_lookup = pins == variables && state == 0;
    let step = (!is_lookup).then(|| Bodies {
        plain: step_body(unit, quote!(apply)),
        ternary: lookup
            .ternary
            .is_some()
            .then(|| step_body(unit, quote!(apply_ternary))),
    });
    let step = step.map(|bodies| implementation(unit, circuit, pins, state, bodies));
    let lookup = implementation(unit, circuit, variables, 0, lookup);
    let key = bits(&packing.key.of_each(packing.input_planes()));
    let result = bits(&packing.result.of_each(packing.output_planes()));
    let packing = quote! {
        impl #runtime::__private::Packing for #chip {
            const KEY: &'static [u8] = &#key;
            const RESULT: &'static [u8] = &#result;
        }
    };
    Ok(Section::of_impls(
        [lookup].into_iter().chain(step).chain([packing]),
    ))
}

fn lookup_bodies(
    unit: &Unit,
    circuit: &Circuit,
    to_ternary: ToTernary,
) -> Result<Bodies, Diagnostic> {
    let ternary = gates::is_inline(circuit)
        .then(|| to_ternary(circuit))
        .flatten();
    Ok(Bodies {
        plain: gates::on_planes(unit, circuit)?,
        ternary: ternary.map(|own| gates::ternary_on_planes(unit, &own)),
    })
}

/// Implements the runtime's `Circuit` for so many planes of inputs and of state.
fn implementation(
    unit: &Unit,
    circuit: &Circuit,
    inputs: usize,
    state: usize,
    bodies: Bodies,
) -> TokenStream {
    let (runtime, chip) = (unit.runtime, &unit.names.chip);
    let parameter = match state {
        0 => quote!(_state),
        _ => quote!(state),
    };
    let [inputs, state, outputs] = [inputs, state, unit.packing.result.count()].map(decimal);
    let is_inline = gates::is_inline(circuit);
    let closure = |body: TokenStream| quote!(|inputs, #parameter| { #body });
    let closures = [bodies.plain]
        .into_iter()
        .chain(bodies.ternary)
        .map(closure);
    quote! {
        #runtime::__private::circuit! {
            #chip, #inputs, #state, #outputs, #is_inline;
            #(#closures);*
        }
    }
}

/// `method` is that of the lookup's circuit.
fn step_body(unit: &Unit, method: TokenStream) -> TokenStream {
    let runtime = unit.runtime;
    let step = SlicedStep::of(unit.packing);
    let loads = step.latches.iter().map(load);
    let [inputs, outputs] = [step.arguments.len(), unit.packing.result.count()].map(decimal);
    let arguments = step.arguments.iter().copied().map(plane);
    let call = quote! {
        <Self as #runtime::__private::Circuit<#inputs, 0, #outputs>>::#method(
            [#(#arguments),*],
            &mut [],
        )
    };
    if step.renewals.is_empty() {
        return quote! {
            #(#loads)*
            #call
        };
    }
    let renewals = step.renewals.iter().map(renewal);
    quote! {
        #(#loads)*
        let outputs = #call;
        #(#renewals)*
        outputs
    }
}

fn load(latch: &PlaneLatch) -> TokenStream {
    let [state, input, enable] = [latch.state, latch.input, latch.enable].map(decimal);
    let (open, closed) = (not_if(!latch.open), not_if(latch.open));
    quote! {
        state[#state] =
            (inputs[#input] & #open inputs[#enable]) | (state[#state] & #closed inputs[#enable]);
    }
}

fn renewal(renewal: &Renewal) -> TokenStream {
    let (state, source) = (decimal(renewal.state), plane(renewal.source));
    quote!(state[#state] = #source;)
}

fn plane(plane: Plane) -> TokenStream {
    let (planes, index, is_inverted) = match plane {
        Plane::Input { index } => (quote!(inputs), index, false),
        Plane::State { index, is_inverted } => (quote!(state), index, is_inverted),
        Plane::Output { index, is_inverted } => (quote!(outputs), index, is_inverted),
    };
    let (not, index) = (not_if(is_inverted), decimal(index));
    quote!(#not #planes[#index])
}

fn not_if(is_inverted: bool) -> Option<TokenStream> {
    is_inverted.then(|| quote!(!))
}
