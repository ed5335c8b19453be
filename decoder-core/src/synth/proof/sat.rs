//! Proves one output of a circuit by SAT.

use crate::logic::Logic;
use crate::logic::sat::{Condition, Formula, Levels};
use crate::logic::work::{TooHard, Work};
use crate::model::circuit::{Circuit, Op};

/// Whether the circuit gives every level that `logic` specifies for `output`.
pub fn implements(
    circuit: &Circuit,
    logic: &Logic,
    output: u32,
    work: &mut Work,
) -> Result<bool, TooHard> {
    work.spend(circuit.signals())?;
    let mut formula = Formula::new(logic.variables);
    let Levels { low, high } = formula.levels(logic, output);
    let actual = is_high(&mut formula, circuit, output);
    Ok(formula.solve(&[low, actual], work)?.is_none()
        && formula.solve(&[high, !actual], work)?.is_none())
}

/// Adds only the gates that `output` depends on.
fn is_high(formula: &mut Formula, circuit: &Circuit, output: u32) -> Condition {
    let mut cone = circuit.clone();
    cone.outputs = vec![circuit.outputs[output as usize]];
    let cone = cone.swept();
    let mut signals: Vec<Condition> = vec![!formula.always(), formula.always()];
    signals.extend(formula.variables());
    for gate in &cone.gates {
        let (a, b) = (signals[gate.a as usize], signals[gate.b as usize]);
        signals.push(match gate.op {
            Op::And => formula.all(&[a, b]),
            Op::AndNot => formula.all(&[a, !b]),
            Op::Or => formula.any(&[a, b]),
            Op::Xor => formula.differ(a, b),
        });
    }
    signals[cone.outputs[0] as usize]
}
