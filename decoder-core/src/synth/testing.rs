//! Circuits for tests, and an evaluator that shares nothing with the search.

use std::ops::RangeInclusive;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::diagram::Diagram;
use crate::logic::Logic;
use crate::logic::testing::{level, logic_of};
use crate::model::circuit::{Circuit, Gate, Op};
use crate::model::ternary::TernaryCircuit;

pub const OPS: [Op; 4] = [Op::And, Op::Or, Op::Xor, Op::AndNot];

/// Each output's level at `word`.
pub fn evaluate(circuit: &Circuit, word: u128) -> Vec<bool> {
    let mut levels = vec![false, true];
    levels.extend((0..circuit.inputs).map(|bit| word >> bit & 1 == 1));
    for gate in &circuit.gates {
        let (a, b) = (levels[gate.a as usize], levels[gate.b as usize]);
        levels.push(match gate.op {
            Op::And => a && b,
            Op::Or => a || b,
            Op::Xor => a != b,
            Op::AndNot => a && !b,
        });
    }
    let outputs = circuit.outputs.iter();
    outputs.map(|&signal| levels[signal as usize]).collect()
}

pub fn evaluate_ternary(circuit: &TernaryCircuit, word: u128) -> Vec<bool> {
    let mut levels = vec![false, true];
    levels.extend((0..circuit.inputs).map(|bit| word >> bit & 1 == 1));
    for gate in &circuit.gates {
        let [a, b, c] = gate.operands.map(|own| u8::from(levels[own as usize]));
        levels.push(gate.table >> (4 * a + 2 * b + c) & 1 == 1);
    }
    let outputs = circuit.outputs.iter();
    outputs.map(|&signal| levels[signal as usize]).collect()
}

/// The words on which `circuit` has another level than `logic` specifies.
pub fn wrong_words(circuit: &Circuit, logic: &Logic) -> Vec<u128> {
    let is_wrong = |&word: &u128| {
        let actual = evaluate(circuit, word);
        (0..logic.outputs)
            .any(|output| level(logic, word, output) == Some(!actual[output as usize]))
    };
    (0..1 << logic.variables).filter(is_wrong).collect()
}

/// The words on which `diagram` does not say just what `logic` does.
pub fn misread_words(diagram: &Diagram, logic: &Logic) -> Vec<u128> {
    let Diagram { bdd, outputs } = diagram;
    let says = |word: u128, output: u32| {
        let edges = outputs[output as usize];
        bdd.holds(edges.care, word)
            .then(|| bdd.holds(edges.high, word))
    };
    let is_misread = |&word: &u128| {
        (0..logic.outputs).any(|output| says(word, output) != level(logic, word, output))
    };
    (0..1 << logic.variables).filter(is_misread).collect()
}

/// Gates wired at random, of which the last two are the outputs.
pub fn any_circuit(inputs: RangeInclusive<u32>) -> impl Strategy<Value = Circuit> {
    let gates = vec((select(&OPS), any::<[Index; 2]>()), 2..24);
    (inputs, gates).prop_map(|(inputs, gates)| {
        let mut circuit = Circuit {
            inputs,
            gates: Vec::new(),
            outputs: Vec::new(),
        };
        for (op, operands) in gates {
            let [a, b] = operands.map(|operand| operand.index(circuit.signals()) as u32);
            circuit.gates.push(Gate { op, a, b });
        }
        let last = circuit.signals() as u32 - 1;
        circuit.outputs = vec![last - 1, last];
        circuit.swept()
    })
}

/// What `circuit` does, with a row for each word.
pub fn function_of(circuit: &Circuit) -> Logic {
    let width = circuit.inputs as usize;
    let row = |word: u128| {
        let levels = evaluate(circuit, word).into_iter().rev();
        let levels: String = levels.map(|high| if high { '1' } else { '0' }).collect();
        format!("{word:0width$b} {levels}")
    };
    logic_of(&(0..1 << width).map(row).collect::<Vec<_>>())
}
