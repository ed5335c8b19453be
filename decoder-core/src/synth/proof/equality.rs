//! Whether two circuits agree on every input word.

use super::symbolic::signal_functions;
use crate::logic::order::Order;
use crate::logic::truth::MAX_VARIABLES;
use crate::model::circuit::{Circuit, FIRST_INPUT, Signal};
use crate::synth::diagram::Bdd;

const MOST_STEPS: u64 = 500_000;

/// False too if that cannot be shown within a budget.
pub fn are_equal(first: &Circuit, second: &Circuit) -> bool {
    if first.inputs <= MAX_VARIABLES {
        return first.truth_tables() == second.truth_tables();
    }
    let mut bdd = Bdd::new(by_first_use(first), MOST_STEPS);
    let [ours, theirs] = [first, second].map(|circuit| {
        let signals = signal_functions(circuit, &mut bdd);
        Vec::from_iter(circuit.outputs.iter().map(|&own| signals[own as usize]))
    });
    !bdd.exhausted() && ours == theirs
}

/// Inputs that meet in a gate stay close, and those nearest the outputs are at the top.
fn by_first_use(circuit: &Circuit) -> Vec<u32> {
    let is_read = |input: Signal| {
        circuit
            .gates
            .iter()
            .position(|gate| gate.a == input || gate.b == input)
    };
    let mut order: Vec<u32> = (0..circuit.inputs).collect();
    order.order_by_key(|&variable| std::cmp::Reverse(is_read(FIRST_INPUT + variable)));
    order
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::testing::logic_of;
    use crate::synth::start::covers;

    #[test]
    fn circuits_that_differ_at_one_word_are_told_apart_at_any_width() {
        for width in [5, 40] {
            let rows = |last: &str| {
                ["11", "10", last].map(|end| format!("{}{end} 1", "1".repeat(width - 2)))
            };
            let [factored, shared] = covers(&logic_of(&rows("01")));
            let [other, _] = covers(&logic_of(&rows("11")));
            assert_ne!(factored, shared);
            assert!(are_equal(&factored, &shared));
            assert!(!are_equal(&factored, &other));
        }
    }
}
