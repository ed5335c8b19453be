//! A part's static characteristics.

use super::units::{Celsius, Limits, Millivolts, Nanoamperes};

/// The levels and currents of a part at rest, each by rising supply. A current is a magnitude.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Characteristics {
    /// V<sub>OH</sub>, at least.
    pub output_high: &'static [Characteristic<Millivolts>],
    /// V<sub>OL</sub>, at most.
    pub output_low: &'static [Characteristic<Millivolts>],
    /// I<sub>OH</sub>, at least. The HC and HCT parts give levels under a load instead.
    pub source_current: &'static [Characteristic<Nanoamperes>],
    /// I<sub>OL</sub>, at least. The same holds.
    pub sink_current: &'static [Characteristic<Nanoamperes>],
    /// The supply current with every input at a rail, at most.
    pub quiescent_current: &'static [Characteristic<Nanoamperes>],
    /// An input's leakage, at most. No typical one is as much as a nanoampere.
    pub input_current: &'static [Characteristic<Nanoamperes>],
    /// What the HCT part draws for an input that is not at a rail.
    pub additional_current: Option<AdditionalCurrent>,
}

/// One row of a datasheet's static characteristics.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Characteristic<T: 'static> {
    /// What it is measured under.
    pub conditions: Conditions,
    /// The typical value at 25 °C.
    pub typical: Option<T>,
    /// The table's columns; a range comes after those within it.
    pub(super) temperatures: &'static [Limits<Celsius>],
    /// For as many of the first columns as have one.
    pub(super) limits: &'static [T],
}

impl<T: Copy> Characteristic<T> {
    /// Each guaranteed limit, after the temperatures that it is given for.
    pub fn limits(&self) -> impl Iterator<Item = (Limits<Celsius>, T)> + use<T> {
        let temperatures = self.temperatures.iter().copied();
        temperatures.zip(self.limits.iter().copied())
    }

    /// The limit over the narrowest range that holds `temperature`. Nothing is interpolated.
    #[must_use]
    pub fn limit(&self, temperature: Celsius) -> Option<T> {
        self.limits()
            .find_map(|(range, limit)| range.contains(temperature).then_some(limit))
    }
}

/// The test conditions of a [`Characteristic`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Conditions {
    /// VDD above VSS.
    pub supply: Limits<Millivolts>,
    /// VEE against VSS, where it is not VSS.
    pub negative_supply: Option<Millivolts>,
    /// The current through an output whose level is given.
    pub load: Option<Nanoamperes>,
    /// The voltage on an output whose current is given.
    pub output: Option<Millivolts>,
}

/// ΔI<sub>CC</sub>: the supply current that an input adds while it is at a TTL high level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct AdditionalCurrent {
    /// How far the input is below the supply.
    pub input_drop: Millivolts,
    /// The current for one unit load, at most.
    pub unit: Characteristic<Nanoamperes>,
    /// Each input, and its load in hundredths of a unit.
    pub loads: &'static [(&'static str, u8)],
}
