//! What a part can bear.

use super::units::{Celsius, Limits, Millivolts, Nanoamperes, Nanowatts};

/// The absolute maximum ratings. Beyond them a part may be damaged; within them it need not work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Ratings {
    /// VDD above VSS.
    pub supply: Limits<Millivolts>,
    /// How far an input may go above VDD or below VSS.
    pub input_overshoot: Millivolts,
    /// Into or out of any one input.
    pub input_current: Nanoamperes,
    /// Into or out of any one output, continuously.
    pub output_current: Option<Nanoamperes>,
    /// In any one output.
    pub output_power: Nanowatts,
    /// In the whole package, before any derating.
    pub package_power: Nanowatts,
    /// How [`Self::package_power`] falls with temperature.
    pub deratings: &'static [Derating],
    /// The temperature in storage.
    pub storage_temperature: Limits<Celsius>,
    /// Of a lead, for up to 10 s of soldering.
    pub lead_temperature: Option<Celsius>,
}

/// How the power that some packages can bear falls with temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Derating {
    /// `plastic`, `ceramic` or `any`.
    pub package: &'static str,
    /// The ambient temperature at which it starts.
    pub above: Celsius,
    /// The fall for each degree.
    pub per_degree: Nanowatts,
}
