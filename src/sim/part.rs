//! One simulated part.

use core::cell::RefCell;
use core::time::Duration;

use super::dc::{Exposure, Rails};
use super::pins::{Clock, Pin, Port, Probe};
use super::state::{State, bit_of};
use super::timing::Violation;
use crate::chips::{DigitPart, LatchTiming, Millivolts, Part, SupplyError};
use crate::{FromLevels, Segments};

/// The output that goes to the next part, not to the display.
const RIPPLE_OUTPUT: &str = "RBO";

/// What drives the display's common electrode.
#[derive(Clone, Copy)]
enum Backplane<'a> {
    /// The wave that is given to PH or DF.
    Phase,
    /// The part's own output, by its mask.
    Own(u16),
    Other(Probe<'a>),
}

/// A part `C` whose inputs start low, and which watches its latch's timing.
pub struct Simulated<'a, C> {
    clock: &'a Clock,
    timing: LatchTiming,
    state: RefCell<State<C>>,
    backplane: Backplane<'a>,
    /// What its driver had been exposed to before it was wired, less what the backplane had.
    backplane_lead: Exposure,
}

impl<C: Part> Port for Simulated<'_, C> {
    fn drive(&self, mask: u16, level: bool) {
        let now = self.clock.now();
        self.state.borrow_mut().drive(mask, level, self.timing, now);
    }

    fn outputs(&self) -> u8 {
        self.state.borrow().outputs
    }

    fn exposure(&self, mask: u16) -> Exposure {
        let bit = mask.trailing_zeros() as usize;
        self.state.borrow_mut().meter(self.clock.now()).outputs[bit]
    }
}

impl<'a, C: Part> Simulated<'a, C> {
    /// A part that asks for the slowest times in its datasheet.
    #[must_use]
    pub fn new(clock: &'a Clock) -> Self {
        Self::with_timing(clock, C::DATASHEET.slowest_latch_timing())
    }

    /// A part that asks for `timing`.
    #[must_use]
    pub fn with_timing(clock: &'a Clock, timing: LatchTiming) -> Self {
        Self {
            clock,
            timing,
            state: RefCell::new(State::new(clock.now())),
            backplane: Backplane::Phase,
            backplane_lead: 0,
        }
    }

    /// Runs it on these rails, each against the ground that all parts share. Otherwise VDD is 5 V,
    /// and VSS and VEE are 0. On a part without VEE, give VSS twice.
    ///
    /// # Errors
    ///
    /// If they break a rule of the part's `DATASHEET`.
    pub fn with_supplies(
        mut self,
        vdd: Millivolts,
        vss: Millivolts,
        vee: Millivolts,
    ) -> Result<Self, SupplyError> {
        C::DATASHEET.check_supplies(vdd, vss, vee)?;
        self.state.get_mut().meter(self.clock.now()).rails = Rails { vdd, vss, vee };
        Ok(self)
    }

    /// Takes the backplane from another part's `output`, such as a 4054's, and not from the wave on
    /// PH or DF. The two parts must share a clock.
    #[must_use]
    pub fn with_backplane(self, output: Probe<'a>) -> Self {
        self.rewired(Backplane::Other(output))
    }

    /// Takes the backplane from its own output `name`, such as a 4055's `DF OUT`.
    ///
    /// # Panics
    ///
    /// If the part has no such output.
    #[must_use]
    #[track_caller]
    pub fn with_own_backplane(self, name: &str) -> Self {
        self.rewired(Backplane::Own(Self::mask(C::OUTPUT_PINS, name)))
    }

    fn rewired(mut self, backplane: Backplane<'a>) -> Self {
        let so_far = self.backplane_exposure();
        self.backplane = backplane;
        self.backplane_lead += self.backplane_exposure() - so_far;
        self
    }

    fn backplane_exposure(&self) -> Exposure {
        let of_driver = match self.backplane {
            Backplane::Phase => self.state.borrow_mut().meter(self.clock.now()).phase,
            Backplane::Own(mask) => self.exposure(mask),
            Backplane::Other(output) => output.exposure(),
        };
        of_driver - self.backplane_lead
    }

    fn backplane_level(&self) -> bool {
        match self.backplane {
            Backplane::Phase => self.state.borrow().phase(),
            Backplane::Own(mask) => Probe { port: self, mask }.level(),
            Backplane::Other(output) => output.level(),
        }
    }

    #[track_caller]
    fn mask(pins: &[&str], name: &str) -> u16 {
        let common_name = C::DATASHEET.common_name(name);
        match common_name.and_then(|name| bit_of(pins, name)) {
            Some(bit) => 1 << bit,
            None => panic!(
                "the {} has no such pin `{name}`; it has {pins:?}",
                C::DATASHEET.name
            ),
        }
    }

    /// The input called `name`, as [`Datasheet::pin`](crate::chips::Datasheet::pin) takes it.
    ///
    /// # Panics
    ///
    /// If the part has no such input.
    #[must_use]
    #[track_caller]
    pub fn pin(&self, name: &str) -> Pin<'_> {
        Pin {
            port: self,
            mask: Self::mask(C::INPUT_PINS, name),
        }
    }

    /// The output called `name`.
    ///
    /// # Panics
    ///
    /// If the part has no such output.
    #[must_use]
    #[track_caller]
    pub fn probe(&self, name: &str) -> Probe<'_> {
        Probe {
            port: self,
            mask: Self::mask(C::OUTPUT_PINS, name),
        }
    }

    /// The first timing rule that has been broken.
    #[must_use]
    pub fn violation(&self) -> Option<Violation> {
        self.state.borrow().first_violation
    }

    /// The DC that the worst segment has seen: how much longer it has been driven one way than
    /// the other, at the outputs' whole swing.
    ///
    /// The wave on PH or DF swings down to VSS, and the outputs to VEE. Where those differ, this
    /// grows with every cycle unless the backplane comes from an output too.
    #[must_use]
    pub fn dc_imbalance(&self) -> Duration {
        let backplane = self.backplane_exposure();
        let segments = C::OUTPUT_PINS.iter().filter(|&&name| name != RIPPLE_OUTPUT);
        let across = segments.map(|name| (self.probe(name).exposure() - backplane).abs());
        let worst = across.max().unwrap_or(0);
        let mut state = self.state.borrow_mut();
        state.meter(self.clock.now()).time_for(worst)
    }
}

impl<C: DigitPart> Simulated<'_, C> {
    /// The segments whose level is not the backplane's.
    #[must_use]
    pub fn segments(&self) -> Segments {
        let is_lit = |name: &str| self.probe(name).level() != self.backplane_level();
        Segments::from_levels(["a", "b", "c", "d", "e", "f", "g"].map(is_lit))
    }

    /// The character that it shows; a space if it is blank.
    #[must_use]
    pub fn character(&self) -> Option<char> {
        self.segments().to_char()
    }
}
