//! The body of `lookup_slice`: shuffles, or a choice between planes and one word at a time.

use proc_macro2::TokenStream;
use quote::quote;

use super::evaluator::index;
use super::gates;
use super::literal::{bytes, decimal};
use super::narrow;
use super::unit::Unit;
use crate::emit::form::Form;
use crate::emit::plan::Plan;
use crate::logic::Term;
use crate::options::Lookup;

/// The bytes that one vector shuffle can pick from; a smaller table is repeated to fill them.
const SHUFFLE_BYTES: usize = 64;

// The instructions in one lookup, roughly.
const TABLE_COST: usize = 3;
const SIEVE_COST: usize = 16;
const COST_OF_SWITCH: usize = 6;
/// Of the branches that are mispredicted on varied words.
const COST_OF_MISPREDICTION: usize = 25;
/// Of moving one bit into or out of a circuit.
const COST_OF_BIT: usize = 2;

/// Looking up one word at a time.
struct Scalar {
    /// On the locals `inputs` and `outputs`.
    call: TokenStream,
    cost: usize,
    /// Whether it settles don't-cares as the circuit does.
    agrees_with_circuit: bool,
}

pub fn body(unit: &Unit, plan: &Plan) -> TokenStream {
    let Unit {
        packing, runtime, ..
    } = unit;
    if packing.key.span() <= u8::BITS && unit.scope.options.lookup != Some(Lookup::Logic) {
        return shuffle(unit, plan);
    }
    let Scalar {
        call,
        cost,
        agrees_with_circuit,
    } = scalar(unit, plan);
    if !agrees_with_circuit || !gates::is_inline(&plan.circuit) {
        return quote!(#call;);
    }
    let (gates, cost) = (decimal(plan.circuit.gates.len()), decimal(cost));
    let (inputs, outputs) = (
        decimal(packing.key.count()),
        decimal(packing.result.count()),
    );
    quote! {
        let costs = #runtime::__private::Costs { gates: #gates, lookup: #cost };
        let rest = |inputs: &[_], outputs: &mut [_]| #call;
        #runtime::__private::through_planes::<Self, _, _, #inputs, #outputs>(
            costs, inputs, outputs, rest,
        );
    }
}

/// With a table for each byte of the result.
fn shuffle(unit: &Unit, plan: &Plan) -> TokenStream {
    let (runtime, table) = (unit.runtime, &plan.table);
    let mut tables: Vec<u8> = Vec::new();
    for byte in 0..plan.result.word().bytes() {
        let entries = table.iter().cycle().take(table.len().max(SHUFFLE_BYTES));
        tables.extend(entries.map(|entry| entry.to_le_bytes()[byte]));
    }
    let (tables, count) = (bytes(&tables), decimal(table.len()));
    quote! {
        let bytes = #tables;
        #runtime::__private::shuffle::<_, #count>(bytes, inputs, outputs, Self::evaluate);
    }
}

fn scalar(unit: &Unit, plan: &Plan) -> Scalar {
    let Unit {
        packing, runtime, ..
    } = unit;
    let by_table = |lookup: TokenStream| Scalar {
        call: quote!(#runtime::__private::by_table(inputs, outputs, #lookup)),
        cost: TABLE_COST,
        agrees_with_circuit: true,
    };
    let one_by_one = |cost: usize, agrees_with_circuit: bool| Scalar {
        call: quote!(#runtime::__private::one_by_one(inputs, outputs, Self::evaluate)),
        cost,
        agrees_with_circuit,
    };
    match &plan.forms.fast {
        Form::Gates => {
            let bits = packing.key.count() + packing.result.count();
            one_by_one(plan.circuit.gates.len() + COST_OF_BIT * bits, true)
        }
        Form::Table | Form::Unmasked => by_table(quote!(Self::evaluate)),
        // Over many words, a large table repays its place in the cache.
        _ if !plan.table.is_empty() => by_table(table_closure(unit, plan)),
        Form::Tree(tree) => {
            let mispredictions = COST_OF_MISPREDICTION * usize::from(tree.depth() > 1);
            one_by_one(
                COST_OF_SWITCH * tree.depth() + mispredictions,
                is_settled(unit),
            )
        }
        // rustc makes a branch of its comparison, which seldom fails if a miss is an error.
        Form::Sieve(_) if unit.function.unlisted.is_none() => {
            one_by_one(SIEVE_COST + COST_OF_MISPREDICTION, is_settled(unit))
        }
        Form::Sieve(_) | Form::Compact(_) => one_by_one(SIEVE_COST, is_settled(unit)),
    }
}

/// Whether no row has a don't-care output.
fn is_settled(unit: &Unit) -> bool {
    let settles = |term: &Term| (term.outcome.ones | term.outcome.zeros) == term.decides;
    unit.function.logic.terms.iter().all(settles)
}

fn table_closure(unit: &Unit, plan: &Plan) -> TokenStream {
    let runtime = unit.runtime;
    let (key, span) = (unit.packing.key.word(), unit.packing.key.span());
    // Outside a `const fn`, clippy objects to a cast that `From` can do.
    let index = if span == key.bits {
        quote!(usize::from(word))
    } else {
        index(0..span, key)
    };
    let condition = narrow::condition(plan.table_bytes());
    quote! {
        |word: #key| {
            #condition
            if !#runtime::__private::PREFERS_SMALL {
                return Self::TABLE[#index];
            }
            Self::evaluate(word)
        }
    }
}
