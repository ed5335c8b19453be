//! A circuit under change: one step rewrites one gate without altering any sampled output.

use std::mem;

use super::choice::{Divisor, Wanted};
use super::fanout::Fanout;
use super::netlist::Netlist;
use super::resub::{Resub, TwoGates};
use super::samples::Samples;
use crate::logic::each::each;
use crate::model::circuit::{Circuit, Cost, ONE, Signal};
use crate::model::simulation::{Lanes, apply};
use crate::synth::random::Random;

/// The heat at which every step may add a gate.
const FULL_HEAT: usize = 1024;
/// Where two gates could do at no cost, one step in this many tries only one.
const ONE_GATE_ODDS: usize = 7;

/// The gate that a step rewrites.
struct Target<const N: usize> {
    signal: Signal,
    /// Its place in the order.
    position: usize,
    wanted: Wanted<N>,
    /// Whether it is to have the opposite of its levels, which its fan-out then makes up for.
    is_inverted: bool,
    /// How many other gates only it kept alive.
    freed: u32,
}

#[derive(Default)]
pub struct Network<const N: usize> {
    netlist: Netlist,
    /// For each slot, its levels on the samples.
    values: Vec<Lanes<N>>,
    fanout: Fanout<N>,
    resub: Resub,
    work: usize,
}

impl<const N: usize> Network<N> {
    const WORK_PER_STEP: usize = 150;
    const WORK_PER_SURVEYED_GATE: usize = 2;
    const WORK_PER_LOADED_SIGNAL: usize = 8 + N / 3;
    const WORK_PER_FLIPPED_GATE: usize = 8 + N / 2;
    const WORK_PER_MOVED_GATE: usize = 4 + N / 2;

    /// Starts over from `circuit`, which has no dead gates.
    pub fn load(&mut self, circuit: &Circuit, samples: &Samples<N>) {
        self.netlist = Netlist::of(circuit);
        self.values.clone_from(&samples.inputs);
        circuit.simulate(&mut self.values);
        self.fanout.set_slots(circuit.signals());
        self.work += circuit.signals() * Self::WORK_PER_LOADED_SIGNAL;
    }

    pub fn circuit(&self) -> Circuit {
        self.netlist.circuit()
    }

    pub fn size(&self) -> usize {
        self.netlist.order.len()
    }

    pub fn cost(&self) -> Cost {
        let order = self.netlist.order.iter();
        Cost::of(order.map(|&signal| self.netlist.gates[signal as usize]))
    }

    /// The work spent since the last call.
    pub fn take_work(&mut self) -> u64 {
        (mem::take(&mut self.work) + mem::take(&mut self.resub.work)) as u64
    }

    /// Tries to rewrite a random gate, and says whether it did. `heat` in [`FULL_HEAT`] is the
    /// chance of trying a rewrite that costs a gate.
    pub fn step(&mut self, samples: &Samples<N>, heat: usize, random: &mut Random) -> bool {
        let position = random.below(self.size());
        let signal = self.netlist.order[position];
        let current = self.netlist.gates[signal as usize];
        let freed = self.netlist.release(current);
        let mut target = Target {
            signal,
            position,
            wanted: self.survey(position, samples),
            is_inverted: false,
            freed,
        };
        // Only a small function has the time to gain by this wider choice.
        if N == 1 && random.below(2) == 0 {
            self.invert(&mut target);
        }
        let is_changed = self.merge(&target) || self.rewrite(&target, heat, random);
        if !is_changed {
            self.netlist.acquire(current);
        }
        self.fanout.unmark();
        is_changed
    }

    /// Lists the signals that the gate at `position` could be made from, and finds the levels that
    /// it must have.
    fn survey(&mut self, position: usize, samples: &Samples<N>) -> Wanted<N> {
        let (netlist, values) = (&self.netlist, &self.values[..]);
        let (order, readers) = (&netlist.order[..], &netlist.readers[..]);
        let divisors = &mut self.resub.divisors;
        divisors.clear();
        each!(i < (netlist.first_gate - ONE) as usize, {
            let signal = ONE + i as Signal;
            divisors.push(Divisor { signal, cost: 0 });
        });
        each!(i < position, {
            let signal = order[i];
            let cost = (readers[signal as usize] == 0) as u32;
            divisors.push(Divisor { signal, cost });
        });
        self.fanout.flip(netlist, position, values, divisors);
        self.work += Self::WORK_PER_STEP
            + Self::WORK_PER_SURVEYED_GATE * order.len()
            + Self::WORK_PER_FLIPPED_GATE * self.fanout.gates.len();
        let wanted = self.fanout.wanted(&netlist.outputs, values, &samples.care);
        if samples.are_too_few_for(order.len(), &wanted) {
            return Wanted::exactly(&values[order[position] as usize]);
        }
        wanted
    }

    /// Seeks the target's inverse instead, if its fan-out could take that.
    fn invert(&mut self, target: &mut Target<N>) {
        self.work += Self::WORK_PER_SURVEYED_GATE * self.fanout.gates.len();
        if self.fanout.can_invert(&self.netlist) {
            target.is_inverted = true;
            mem::swap(&mut target.wanted.high, &mut target.wanted.low);
        }
    }

    /// Drops the target for a signal that fits as it is.
    fn merge(&mut self, target: &Target<N>) -> bool {
        let Some(equal) = self.resub.begin(&self.values, &target.wanted) else {
            return false;
        };
        self.adapt_fanout(target);
        self.netlist
            .redirect(target.signal, equal, &self.fanout.gates);
        self.settle(target.position, &[]);
        true
    }

    fn rewrite(&mut self, target: &Target<N>, heat: usize, random: &mut Random) -> bool {
        let may_grow = random.below(FULL_HEAT) < heat;
        // The gates besides the target that may be added or revived.
        let allowed = target.freed + may_grow as u32;
        let tries_two = may_grow || (target.freed > 0 && random.below(ONE_GATE_ODDS) != 0);
        if tries_two && self.rewrite_as_two(target, allowed, random) {
            return true;
        }
        self.rewrite_as_one(target, allowed, random)
    }

    fn rewrite_as_one(&mut self, target: &Target<N>, allowed: u32, random: &mut Random) -> bool {
        let current = self.netlist.gates[target.signal as usize];
        let found = self
            .resub
            .one_gate(&self.values, &target.wanted, current, random);
        let Some(gate) = found else {
            return false;
        };
        if !self.netlist.adopt(target.signal, gate, allowed) {
            return false;
        }
        self.adapt_fanout(target);
        self.settle(target.position, &[target.signal]);
        true
    }

    fn rewrite_as_two(&mut self, target: &Target<N>, allowed: u32, random: &mut Random) -> bool {
        let spare = self.netlist.spare_slot();
        if spare as usize == self.values.len() {
            self.values.push([0; N]);
            self.fanout.set_slots(self.values.len());
        }
        // Regrouping nearby signals often fits. Growth needs distant ones, to find new structure.
        let regroups = allowed == target.freed && random.below(2) == 0;
        let near = regroups.then(|| self.netlist.near(target.signal, random));
        let found = self
            .resub
            .two_gates(&self.values, &target.wanted, spare, near, random);
        let Some(TwoGates { inner, outer }) = found else {
            return false;
        };
        self.netlist.gates[spare as usize] = inner;
        if !self.netlist.adopt(target.signal, outer, allowed) {
            return false;
        }
        self.netlist.take_spare_slot();
        self.adapt_fanout(target);
        self.settle(target.position, &[spare, target.signal]);
        true
    }

    fn adapt_fanout(&mut self, target: &Target<N>) {
        if target.is_inverted {
            self.fanout.invert(&mut self.netlist);
        }
    }

    /// After a rewrite at `position`: drops dead gates, moves `rewritten` and the fan-out to the
    /// end of the order, and simulates them again.
    fn settle(&mut self, position: usize, rewritten: &[Signal]) {
        self.netlist.prune(position, &self.fanout.is_reached);
        let order = &mut self.netlist.order;
        let kept = order.len();
        order.extend_from_slice(rewritten);
        order.extend_from_slice(&self.fanout.gates);
        let (moved, gates) = (&order[kept..], &self.netlist.gates[..]);
        let values = &mut self.values[..];
        each!(i < moved.len(), {
            let slot = moved[i] as usize;
            let gate = gates[slot];
            values[slot] = apply(gate.op, &values[gate.a as usize], &values[gate.b as usize]);
        });
        self.work += order.len() + moved.len() * Self::WORK_PER_MOVED_GATE;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::Logic;
    use crate::logic::testing::{any_logic, logic_of};
    use crate::logic::truth::Truth;
    use crate::synth::proof::Exhaustive;
    use crate::synth::start::covers;
    use crate::synth::testing::{any_circuit, function_of, wrong_words};
    use crate::testing::seeded;

    /// The size at the start and after each step, which is checked to keep the function and to
    /// leave no dead gate.
    fn walk(start: &Circuit, logic: &Logic, heat: usize, steps: usize) -> Vec<usize> {
        let (truth, random) = (Truth::of(logic), &mut Random::new(1));
        let samples = Samples::<1>::new(logic, &Exhaustive::new(&truth, logic.variables), random);
        let mut network = Network::default();
        network.load(start, &samples);
        let mut sizes = vec![network.size()];
        while sizes.len() <= steps && network.size() > 0 {
            let before = network.circuit();
            if network.step(&samples, heat, random) {
                assert_eq!(wrong_words(&network.circuit(), logic), []);
                assert_eq!(network.circuit().swept().gates.len(), network.size());
            } else {
                assert_eq!(network.circuit(), before);
            }
            sizes.push(network.size());
        }
        sizes
    }

    proptest! {
        #![proptest_config(seeded(32))]

        #[test]
        fn a_hot_step_adds_at_most_one_gate(circuit in any_circuit(2..=5)) {
            let sizes = walk(&circuit, &function_of(&circuit), FULL_HEAT, 40);
            prop_assert!(sizes.windows(2).all(|pair| pair[1] <= pair[0] + 1));
        }

        #[test]
        fn a_cold_step_adds_none(logic in any_logic(2..=5)) {
            let [_, start] = covers(&logic);
            let sizes = walk(&start, &logic, 0, 40);
            prop_assert!(sizes.windows(2).all(|pair| pair[1] <= pair[0]));
        }
    }

    #[test]
    fn a_long_walk_both_grows_and_shrinks() {
        let row = |word: u32| format!("{word:04b} {:03b}", word * word % 7);
        let logic = logic_of(&(0..14).map(row).collect::<Vec<_>>());
        let [_, start] = covers(&logic);
        let sizes = walk(&start, &logic, FULL_HEAT / 2, 1000);
        assert!(sizes.windows(2).any(|pair| pair[1] > pair[0]));
        assert!(sizes[1000] < sizes[0]);
    }
}
