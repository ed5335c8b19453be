//! Rust, as tokens: the code of the attribute, of build scripts and of `export --format rust`.

mod assumptions;
mod chip;
mod column_type;
mod derives;
mod docs;
pub mod enumeration;
mod enums;
mod evaluator;
mod expression;
mod field;
mod fields;
mod gates;
mod inputs;
mod item;
#[cfg(feature = "pretty")]
pub mod layout;
mod literal;
mod lookup;
mod lookup_slice;
mod narrow;
mod outputs;
mod overview;
mod pins;
mod program;
mod scope;
mod sliced;
#[cfg(feature = "pretty")]
pub mod standalone;
mod step;
mod text;
mod twin;
mod typed;
mod unit;

use proc_macro2::TokenStream;
use quote::quote;

use super::packing::Packing;
use super::plan::{Plan, Planner, Synthesize};
use crate::diagnostic::{Culprit, Diagnostic};
use crate::model::function::Function;
use crate::model::table::Table;
use crate::options::{EmitOptions, Lookup, Setting};
use column_type::Origin;
pub use item::{Item, TypeNames, way_back_name};
use scope::Scope;
use sliced::ToTernary;
use unit::Unit;

/// The struct `item` as a chip that computes `function`, and the types that come with it.
pub fn items(
    item: &Item,
    table: &Table,
    function: &Function,
    options: &EmitOptions,
    synthesize: &mut Synthesize,
    to_ternary: ToTernary,
) -> Result<TokenStream, Diagnostic> {
    let packing = &Packing::of(function)?;
    let mut planner = Planner::new(packing, options.lookup, synthesize);
    let (plan, text_plans) = plans(&mut planner, options)?;
    let scope = &Scope::new(item, table, function, options);
    let unit = &Unit {
        scope,
        item,
        runtime: &item.runtime,
        names: &scope.names,
        table,
        function,
        packing,
        plan,
        text_plans,
    };
    let mut items = TokenStream::from_iter([
        derives::imports(scope),
        chip::items(unit)?,
        inputs::items(scope, &item.plain_name()),
        outputs::items(unit),
        text::items(unit),
    ]);
    if unit.has_batch() {
        items.extend([sliced::items(unit, to_ternary)?, twin::items(unit)]);
    }
    items.extend(mark_used(unit));
    Ok(items)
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

/// Names every item once, so that none is reported as dead code and no `allow` is needed.
fn mark_used(unit: &Unit) -> TokenStream {
    let TypeNames {
        chip,
        inputs,
        outputs,
        twin,
        ..
    } = unit.names;
    let condition = narrow::condition(unit.plan.table_bytes());
    let table = (!unit.plan.table.is_empty()).then(|| quote!(#condition #chip::TABLE,));
    let kinds = unit.scope.text_types.iter();
    let enums = kinds
        .filter(|kind| kind.origin == Origin::Own)
        .map(|kind| &kind.path);
    let ways_back = typed::way_names(unit);
    let if_batch = |items: TokenStream| unit.has_batch().then_some(items);
    let counts = if_batch(quote!(#chip::INPUTS, #chip::OUTPUTS,));
    let slices = if_batch(quote!(#chip::lookup_slice,));
    let planes = if_batch(quote! {
        #chip::sliced::<u8>,
        #chip::sliced_slice,
        #chip::to_planes,
        #chip::from_planes,
    });
    let twin = if_batch(quote! {
        #twin::<u8>::new,
        #twin::<u8>::like,
        #twin::<u8>::step,
        #twin::<u64>::step_slice,
        #twin::<u64>::STATE,
    });
    quote! {
        const _: () = {
            let _ = (
                #counts
                #chip::lookup,
                #slices
                #chip::decode,
                #chip::step_word,
                #planes
                #table
                #inputs::to_word,
                #inputs::from_word,
                #outputs::to_word,
                #outputs::from_word,
                #twin
                #(#chip::#ways_back,)*
                #(#enums::ALL, #enums::inputs,)*
            );
        };
    }
}
