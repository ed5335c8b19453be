//! What a simulated part remembers, and what a change of an input does to it.

use core::time::Duration;

use super::dc::Meter;
use super::timing::{Rule, Violation};
use crate::chips::{LatchTiming, Part};

#[derive(Default)]
pub struct State<C> {
    chip: C,
    inputs: u16,
    pub outputs: u8,
    /// When each input bit last changed.
    changed: [Option<Duration>; u16::BITS as usize],
    pub first_violation: Option<Violation>,
    meter: Meter,
}

/// The bit of the pin called `name`, where `pins` has the highest first.
pub fn bit_of(pins: &[&str], name: &str) -> Option<usize> {
    pins.iter().rev().position(|&pin| pin == name)
}

impl<C: Part> State<C> {
    /// With every input low.
    pub fn new(now: Duration) -> Self {
        let mut chip = C::default();
        Self {
            outputs: chip.step_pins(0),
            chip,
            meter: Meter::new(now),
            ..Self::default()
        }
    }

    /// Sets the one input in `mask`.
    pub fn drive(&mut self, mask: u16, level: bool, timing: LatchTiming, now: Duration) {
        let was_high = self.inputs & mask != 0;
        if was_high == level {
            return;
        }
        let bit = mask.trailing_zeros() as usize;
        let name = C::INPUT_PINS[C::INPUT_PINS.len() - 1 - bit];
        self.meter(now);
        if self.first_violation.is_none() {
            self.first_violation = self.judge(name, timing, now);
        }
        self.inputs ^= mask;
        self.changed[bit] = Some(now);
        self.outputs = self.chip.step_pins(self.inputs);
    }

    /// The level of PH or DF.
    pub fn phase(&self) -> bool {
        self.input("PH") || self.input("DF")
    }

    /// Brought up to `now`.
    pub fn meter(&mut self, now: Duration) -> &mut Meter {
        self.meter.run_until(now, self.phase(), self.outputs);
        &mut self.meter
    }

    fn input(&self, name: &str) -> bool {
        bit_of(C::INPUT_PINS, name).is_some_and(|bit| self.inputs >> bit & 1 == 1)
    }

    /// The first rule that a change of the input `name` breaks.
    fn judge(&self, name: &'static str, timing: LatchTiming, now: Duration) -> Option<Violation> {
        let check = |rule: Rule, blamed: &'static str, timed_from: &str| {
            let since = self.changed[bit_of(C::INPUT_PINS, timed_from)?]?;
            rule.check(timing, blamed, since, now)
        };
        let check_setup = |pin: &&'static str| check(Rule::Setup, pin, pin);
        C::LATCHES.iter().find_map(|&(enable, data)| {
            let is_open = self.input(enable);
            if name == enable && is_open {
                check(Rule::PulseWidth, enable, enable).or(data.iter().find_map(check_setup))
            } else if name == enable {
                check(Rule::PulseGap, enable, enable)
            } else if !is_open && data.contains(&name) {
                check(Rule::Hold, name, enable)
            } else {
                None
            }
        })
    }
}
