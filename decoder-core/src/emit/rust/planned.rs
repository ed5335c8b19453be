//! A chip that calls the runtime: its lookup in the form that its plan chooses, and its circuit.

use proc_macro2::TokenStream;
use quote::quote;

use super::chip::Body;
use super::column_type::Origin;
use super::item::TypeNames;
use super::sections::Section;
use super::sliced::{self, ToTernary};
use super::unit::Unit;
use super::{evaluator, lookup, narrow, packed, twin, typed};
use crate::diagnostic::{Culprit, Diagnostic};
use crate::emit::plan::{Plan, Planner, Synthesize};
use crate::options::{EmitOptions, Lookup, Setting};

/// The chip's body, and the sections that only this form has.
pub fn parts<'a>(
    unit: &Unit,
    synthesize: &mut Synthesize,
    to_ternary: ToTernary,
) -> Result<(Body<'a>, Vec<Section>), Diagnostic> {
    let options = unit.scope.options;
    let (plan, text_plans) = plans(
        &mut Planner::new(unit.packing, options.lookup, synthesize),
        options,
    )?;
    let mut body = packed::body(unit);
    let mut sections: Vec<Section> = Vec::new();
    body.members.extend(lookup::members(unit, &plan));
    if options.has_batch() {
        body.members.extend(sliced::methods(unit, &plan.circuit));
        sections.push(sliced::section(unit, &plan.circuit, to_ternary)?);
        sections.push(twin::section(unit));
    }
    body.members
        .extend(evaluator::functions(unit, &plan, &text_plans)?);
    sections.push(Section::marking_used(unit.mode, &members(unit, &plan)));
    Ok((body, sections))
}

/// The plan for the packed word, and those for the text columns that are not in it.
fn plans(planner: &mut Planner, options: &EmitOptions) -> Result<(Plan, Vec<Plan>), Diagnostic> {
    if options.has_batch() {
        let word = planner
            .word()
            .map_err(|error| with_way_out(error, planner))?;
        return Ok((word, planner.texts()?));
    }
    let (mut word, mut texts) = (planner.word_alone()?, planner.texts()?);
    if matches!(options.lookup, None | Some(Lookup::Auto)) {
        texts.iter_mut().for_each(Plan::prefer_match);
        if planner.packing.function.outputs.is_empty() {
            word.prefer_match();
        }
    }
    Ok((word, texts))
}

/// Offers `batch = false` for want of a circuit, unless a lookup needs one too.
fn with_way_out(error: Diagnostic, planner: &Planner) -> Diagnostic {
    let is_of_an_option = error.culprit != Culprit::Whole;
    let refuse = &mut |_: &_| Err(Diagnostic::new("a circuit is needed"));
    let mut without = Planner::new(planner.packing, Some(planner.lookup), refuse);
    if is_of_an_option || without.word_alone().is_err() || without.texts().is_err() {
        return error;
    }
    error.advise(
        "do without it, and without slices and planes, with",
        [Setting::Batch(false)],
    )
}

/// Every function and constant that only users call.
fn members(unit: &Unit, plan: &Plan) -> Vec<TokenStream> {
    let TypeNames {
        chip,
        inputs,
        outputs,
        twin,
        ..
    } = unit.names;
    let mut members: Vec<TokenStream> = vec![quote! {
        #chip::lookup, #chip::decode, #chip::step, #chip::step_word,
        #inputs::to_word, #inputs::from_word, #outputs::to_word, #outputs::from_word
    }];
    let condition = narrow::condition(plan.table_bytes());
    members.extend((!plan.table.is_empty()).then(|| quote!(#condition #chip::TABLE)));
    members.extend(unit.is_partial().then(|| quote!(#chip::UNLISTED)));
    members.extend(typed::way_names(unit).iter().map(|way| quote!(#chip::#way)));
    for kind in &unit.scope.text_types {
        let path = &kind.path;
        members.extend((kind.origin == Origin::Own).then(|| quote!(#path::ALL, #path::inputs)));
    }
    if unit.scope.options.has_batch() {
        members.push(quote! {
            #chip::INPUTS, #chip::OUTPUTS, #chip::lookup_slice, #chip::sliced::<u8>,
            #chip::sliced_slice, #chip::to_planes, #chip::from_planes,
            #twin::<u8>::new, #twin::<u8>::like, #twin::<u8>::step,
            #twin::<u64>::step_slice, #twin::<u64>::STATE
        });
    }
    members
}
