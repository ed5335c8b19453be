//! What depends on the gate being rewritten, the target, and so where its level matters.

use super::choice::{Divisor, Wanted};
use super::netlist::Netlist;
use crate::logic::each::each;
use crate::model::circuit::{ONE, Op, Signal};
use crate::model::simulation::{Lanes, apply};

#[derive(Default)]
pub struct Fanout<const N: usize> {
    target: Signal,
    /// The gates that read the target, directly or not, in order.
    pub gates: Vec<Signal>,
    /// For each slot, whether it is the target or one of `gates`.
    pub is_reached: Vec<bool>,
    /// For each slot that is reached, its levels with the target inverted.
    flipped: Vec<Lanes<N>>,
    /// For each slot that is reached, whether [`Self::invert`] would invert it.
    is_inverted: Vec<bool>,
}

impl<const N: usize> Fanout<N> {
    pub fn set_slots(&mut self, slots: usize) {
        self.is_reached.resize(slots, false);
        self.flipped.resize(slots, [0; N]);
        self.is_inverted.resize(slots, false);
    }

    /// Inverts the gate at `position` and follows the change. The later gates that it does not
    /// reach are added to `divisors` in the same pass.
    pub fn flip(
        &mut self,
        netlist: &Netlist,
        position: usize,
        values: &[Lanes<N>],
        divisors: &mut Vec<Divisor>,
    ) {
        self.target = netlist.order[position];
        self.gates.clear();
        let (later, gates) = (&netlist.order[position + 1..], &netlist.gates[..]);
        let (flipped, is_reached) = (&mut self.flipped[..], &mut self.is_reached[..]);
        let target = self.target as usize;
        flipped[target] = apply(Op::Xor, &values[target], &values[ONE as usize]);
        is_reached[target] = true;
        each!(i < later.len(), {
            let signal = later[i];
            let gate = &gates[signal as usize];
            let (a, b) = (gate.a as usize, gate.b as usize);
            if is_reached[a] | is_reached[b] {
                let a = if is_reached[a] {
                    &flipped[a]
                } else {
                    &values[a]
                };
                let b = if is_reached[b] {
                    &flipped[b]
                } else {
                    &values[b]
                };
                flipped[signal as usize] = apply(gate.op, a, b);
                is_reached[signal as usize] = true;
                self.gates.push(signal);
            } else {
                divisors.push(Divisor { signal, cost: 0 });
            }
        });
    }

    /// The target's levels, on the words where flipping it changed an output that matters.
    pub fn wanted(&self, outputs: &[Signal], values: &[Lanes<N>], care: &[Lanes<N>]) -> Wanted<N> {
        let (flipped, is_reached) = (&self.flipped[..], &self.is_reached[..]);
        let mut matters: Lanes<N> = [0; N];
        each!(output < outputs.len(), {
            let signal = outputs[output] as usize;
            if is_reached[signal] {
                let (before, after, care) = (&values[signal], &flipped[signal], &care[output]);
                each!(i < N, matters[i] |= (before[i] ^ after[i]) & care[i]);
            }
        });
        let levels = &values[self.target as usize];
        Wanted {
            high: apply(Op::And, &matters, levels),
            low: apply(Op::AndNot, &matters, levels),
        }
    }

    /// Whether the gates that read the target could make up for its being inverted. Each would
    /// change its operation, and may be inverted in turn, but no output may.
    pub fn can_invert(&mut self, netlist: &Netlist) -> bool {
        let (gates, is_inverted) = (&self.gates[..], &mut self.is_inverted[..]);
        let is_reached = &self.is_reached[..];
        is_inverted[self.target as usize] = true;
        each!(i < gates.len(), {
            let gate = netlist.gates[gates[i] as usize];
            let (a, b) = (gate.a as usize, gate.b as usize);
            let operands = [
                is_reached[a] & is_inverted[a],
                is_reached[b] & is_inverted[b],
            ];
            is_inverted[gates[i] as usize] = gate.op.of(operands);
        });
        let is_changed =
            |&output: &Signal| is_reached[output as usize] & is_inverted[output as usize];
        !netlist.outputs.iter().any(is_changed)
    }

    /// Makes those changes, after [`Self::can_invert`].
    pub fn invert(&self, netlist: &mut Netlist) {
        let is_inverted =
            |signal: Signal| self.is_reached[signal as usize] && self.is_inverted[signal as usize];
        for &signal in &self.gates {
            let gate = &mut netlist.gates[signal as usize];
            *gate = gate.for_inverses([is_inverted(gate.a), is_inverted(gate.b)]);
        }
    }

    /// Clears the marks of the last flip, which is quicker than clearing every slot.
    pub fn unmark(&mut self) {
        let (is_reached, gates) = (&mut self.is_reached[..], &self.gates[..]);
        is_reached[self.target as usize] = false;
        each!(i < gates.len(), is_reached[gates[i] as usize] = false);
    }
}
