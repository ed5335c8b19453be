//! The voltage on a part's pins, summed over time, from which a segment's DC follows.

use core::time::Duration;

use crate::chips::Millivolts;

/// A voltage summed over time, in millivolt-nanoseconds.
pub type Exposure = i128;

/// A part's supplies, against any common ground.
#[derive(Clone, Copy)]
pub struct Rails {
    pub vdd: Millivolts,
    pub vss: Millivolts,
    pub vee: Millivolts,
}

impl Default for Rails {
    /// Every part can run on these.
    fn default() -> Self {
        Self {
            vdd: Millivolts(5000),
            vss: Millivolts(0),
            vee: Millivolts(0),
        }
    }
}

#[derive(Default)]
pub struct Meter {
    pub rails: Rails,
    /// Of the input PH or DF, which swings down to VSS.
    pub phase: Exposure,
    /// Of each output bit. They swing down to VEE.
    pub outputs: [Exposure; u8::BITS as usize],
    until: Duration,
}

impl Meter {
    pub fn new(now: Duration) -> Self {
        Self {
            until: now,
            ..Self::default()
        }
    }

    /// Adds the time up to `now`, in which the pins have had these levels.
    pub fn run_until(&mut self, now: Duration, phase: bool, outputs: u8) {
        let elapsed = (now - self.until).as_nanos() as i128;
        let Rails { vdd, vss, vee } = self.rails;
        let exposure = |is_high: bool, low: Millivolts| {
            let voltage = if is_high { vdd } else { low };
            elapsed * i128::from(voltage.0)
        };
        self.phase += exposure(phase, vss);
        for (bit, output) in self.outputs.iter_mut().enumerate() {
            *output += exposure(outputs >> bit & 1 == 1, vee);
        }
        self.until = now;
    }

    /// How long the outputs' whole swing would take to give `exposure`.
    pub fn time_for(&self, exposure: Exposure) -> Duration {
        let swing = self.rails.vdd.0.abs_diff(self.rails.vee.0);
        let nanoseconds = exposure.unsigned_abs() / u128::from(swing);
        Duration::from_nanos(u64::try_from(nanoseconds).unwrap_or(u64::MAX))
    }
}
