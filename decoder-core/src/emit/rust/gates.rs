//! A circuit as the body of a function: a statement for each gate, or a program to interpret.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::expression::{Expression, moved};
use super::literal::{bits, bytes, decimal, hex, ident, level};
use super::narrow;
use super::program::Program;
use super::unit::Unit;
use crate::diagnostic::Diagnostic;
use crate::emit::moves::moves;
use crate::emit::plan::Plan;
use crate::emit::signals::named_signals;
use crate::emit::word::Word;
use crate::model::circuit::{Circuit, FIRST_INPUT, Gate, ONE, Op, Signal, ZERO};
use crate::model::ternary::{TernaryCircuit, TernaryGate};

/// rustc's time grows faster than a function's length; a larger circuit is emitted as data.
const MOST_INLINE_GATES: usize = 2000;

pub fn is_inline(circuit: &Circuit) -> bool {
    circuit.gates.len() <= MOST_INLINE_GATES
}

/// From the local `inputs`, an array of planes, to another.
pub fn on_planes(unit: &Unit, circuit: &Circuit) -> Result<TokenStream, Diagnostic> {
    let circuit = &Circuit {
        outputs: in_order_of_planes(unit, &circuit.outputs),
        ..circuit.clone()
    };
    if !is_inline(circuit) {
        return interpreted_on_planes(unit, circuit);
    }
    let names = plane_names(circuit.inputs, circuit.gates.len());
    let gates = statements(circuit, &names);
    Ok(around_gates(
        unit,
        &names,
        &named_signals(circuit),
        &gates,
        &circuit.outputs,
    ))
}

/// The same in three-input gates, where the planes are of the type `W`.
pub fn ternary_on_planes(unit: &Unit, circuit: &TernaryCircuit) -> TokenStream {
    let names = plane_names(circuit.inputs, circuit.gates.len());
    let mut named: Vec<bool> = vec![false; circuit.signals()];
    let operands = circuit.gates.iter().flat_map(|gate| &gate.operands);
    for &signal in operands.chain(&circuit.outputs) {
        named[signal as usize] = true;
    }
    let statement = |(name, gate): (&TokenTree, &TernaryGate)| {
        let (table, [a, b, c]) = (
            hex(gate.table.into()),
            gate.operands.map(|own| &names[own as usize]),
        );
        quote!(let #name = W::ternary::<#table>(#a, #b, #c);)
    };
    let gates = names[circuit.first_gate() as usize..]
        .iter()
        .zip(&circuit.gates);
    around_gates(
        unit,
        &names,
        &named,
        &gates.map(statement).collect(),
        &in_order_of_planes(unit, &circuit.outputs),
    )
}

/// From the local `word`, a key, to the plan's packed word.
pub fn on_word(unit: &Unit, plan: &Plan) -> Result<TokenStream, Diagnostic> {
    if is_inline(&plan.circuit) {
        Ok(inline_on_word(unit, plan))
    } else {
        interpreted_on_word(unit, plan)
    }
}

fn in_order_of_planes(unit: &Unit, outputs: &[Signal]) -> Vec<Signal> {
    let planes = unit.packing.output_planes().into_iter();
    planes.map(|own| outputs[own as usize]).collect()
}

/// A local for each signal.
fn plane_names(inputs: u32, gates: usize) -> Vec<TokenTree> {
    let mut names: Vec<TokenTree> = vec![ident("low").into(), ident("high").into()];
    names.extend(locals("x", 0..inputs).chain(locals("g", 0..gates as u32)));
    names
}

/// Declares the inputs and constants that are `named` before `gates`, and gives `outputs` after them.
fn around_gates(
    unit: &Unit,
    names: &[TokenTree],
    named: &[bool],
    gates: &TokenStream,
    outputs: &[Signal],
) -> TokenStream {
    let runtime = unit.runtime;
    let pattern = |signal: Signal| {
        let name = &names[signal as usize];
        if named[signal as usize] {
            quote!(#name)
        } else {
            quote!(_)
        }
    };
    let planes = unit.packing.input_planes().into_iter();
    let inputs = planes.map(|variable| pattern(FIRST_INPUT + variable));
    let constants = (named[ZERO as usize] || named[ONE as usize]).then(|| {
        let (low, high) = (pattern(ZERO), pattern(ONE));
        quote!(let [#low, #high] = #runtime::__private::constants(inputs[0]);)
    });
    let outputs = outputs.iter().map(|&own| &names[own as usize]);
    quote! {
        let [#(#inputs),*] = inputs;
        #constants
        #gates
        [#(#outputs),*]
    }
}

/// On the lowest bit of each local, since a `const fn` cannot be generic over lanes.
pub fn inline_on_word(unit: &Unit, plan: &Plan) -> TokenStream {
    let (circuit, places) = (&plan.circuit, &unit.packing.key);
    let (key, result) = (places.word(), plan.result.word());
    let mut names: Vec<TokenTree> = vec![level(false, key).into(), level(true, key).into()];
    names.extend(locals("s", FIRST_INPUT..circuit.signals() as Signal));
    let named = named_signals(circuit);
    let mut inputs = TokenStream::new();
    for (signal, &place) in (FIRST_INPUT as usize..).zip(&places.bits) {
        if named[signal] {
            let name = &names[signal];
            let value = Expression::simple(quote!(word)).shifted(-(place as i32));
            inputs.extend(quote!(let #name = #value;));
        }
    }
    if inputs.is_empty() {
        inputs = quote!(let _ = word;);
    }
    let gates = statements(circuit, &names);
    let terms = |(&signal, &place): (&Signal, &u32)| match signal {
        ZERO => Vec::new(),
        ONE => vec![Expression::simple(hex(1 << place))],
        _ => moved(&names[signal as usize], key, result, &moves([(0, place)])),
    };
    let outputs = circuit.outputs.iter().zip(&plan.result.bits);
    let outputs = Expression::any_of(outputs.flat_map(terms));
    quote! {
        #inputs
        #gates
        #outputs
    }
}

/// They are too many for `sections` to keep clear, so their names are of a kind that users avoid.
fn locals(prefix: &str, numbers: impl Iterator<Item = u32>) -> impl Iterator<Item = TokenTree> {
    numbers.map(move |number| format_ident!("__{prefix}{number}").into())
}

/// `names` has a local or a literal for each signal.
fn statements(circuit: &Circuit, names: &[TokenTree]) -> TokenStream {
    let statement = |(signal, gate): (Signal, Gate)| {
        let name = &names[signal as usize];
        if let Some(source) = gate.inverted() {
            let source = &names[source as usize];
            return quote!(let #name = !#source;);
        }
        let (a, b) = (&names[gate.a as usize], &names[gate.b as usize]);
        match gate.op {
            Op::And => quote!(let #name = #a & #b;),
            Op::Or => quote!(let #name = #a | #b;),
            Op::Xor => quote!(let #name = #a ^ #b;),
            Op::AndNot => quote!(let #name = #a & !#b;),
        }
    };
    circuit.numbered_gates().map(statement).collect()
}

fn interpreted_on_planes(unit: &Unit, circuit: &Circuit) -> Result<TokenStream, Diagnostic> {
    let runtime = unit.runtime;
    let program = Program::of(circuit)?;
    let registers = decimal(program.registers);
    let program = constant(&program, "leave it out with `batch = false`");
    let variables = bits(&unit.packing.input_planes());
    let inputs = decimal(unit.packing.key.count());
    let outputs = decimal(circuit.outputs.len());
    Ok(quote! {
        #program
        #runtime::__private::run::<_, #inputs, #outputs, #registers>(PROGRAM, &#variables, inputs)
    })
}

fn interpreted_on_word(unit: &Unit, plan: &Plan) -> Result<TokenStream, Diagnostic> {
    let runtime = unit.runtime;
    let program = Program::of(&plan.circuit)?;
    let registers = decimal(program.registers);
    let program = constant(&program, "split the table");
    let (key, result) = (&unit.packing.key, &plan.result);
    let (key_bits, result_bits) = (bits(&key.bits), bits(&result.bits));
    let mut word = Expression::simple(quote!(word));
    if key.word() < Word::U128 {
        word = word.cast(Word::U128);
    }
    let mut value = Expression::simple(quote!(result));
    if result.word() < Word::U128 {
        value = value.masked(result.word().mask()).cast(result.word());
    }
    Ok(quote! {
        #program
        let result =
            #runtime::__private::run_once::<#registers>(PROGRAM, &#key_bits, &#result_bits, #word);
        #value
    })
}

/// The item `PROGRAM`. `advice` is for a target that cannot hold it.
fn constant(program: &Program, advice: &str) -> TokenStream {
    let (size, value) = (program.bytes.len(), bytes(&program.bytes));
    narrow::either(size, quote!(const PROGRAM: &[u8] = #value;), || {
        let refusal = narrow::refusal("this table's circuit", size, advice);
        quote!(const PROGRAM: &[u8] = #refusal;)
    })
}
