//! The shape of a part's figures, and what can be worked out from them.

use super::characteristics::Characteristics;
use super::ratings::Ratings;
use super::supply::{CurrentFormula, SupplyError, Thresholds};
use super::timing::{LatchTiming, Timing};
use super::units::{
    Celsius, Femtofarads, Figure, Hertz, Limits, Millivolts, Nanoamperes, Nanoseconds, Nanowatts,
    PartsPerMillion, Picofarads,
};

/// pF × mV² × Hz is an attowatt.
const ATTOWATTS_PER_NANOWATT: u128 = 1_000_000_000;

/// The load that a [`CurrentFormula`] is given for.
const RATED_LOAD: Picofarads = Picofarads(50);
/// The current for each further picofarad of load, millivolt and kilohertz, in parts of a
/// nanoampere.
const LOAD_CURRENT: i128 = 35;
const PARTS_PER_NANOAMPERE: i128 = 10_000;
const HERTZ_PER_KILOHERTZ: i128 = 1000;

/// The temperature of typical figures.
const ROOM: Celsius = Celsius(25);
const MILLION: i128 = 1_000_000;

/// An output swing above this needs an input swing of [`INPUT_FOR_LARGE_SHIFT`].
const LARGE_SHIFT: Millivolts = Millivolts(15_000);
const INPUT_FOR_LARGE_SHIFT: Millivolts = Millivolts(4000);

/// What a part's datasheet gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Datasheet {
    /// The part number.
    pub name: &'static str,
    /// The pins' names from pin 1, alike for every vendor's part.
    pub pins: &'static [&'static str],
    /// The same pins as this vendor names them, such as `VCC`, `GND` and `D0`.
    pub vendor_pins: &'static [&'static str],
    /// The operating range of VDD above VSS.
    pub supply: Limits<Millivolts>,
    /// The operating range of ambient temperature.
    pub temperature: Limits<Celsius>,
    /// The absolute maximum ratings. The HC and HCT parts' are not in their datasheet.
    pub ratings: Option<Ratings>,
    /// Output levels and currents, and the currents at rest.
    pub characteristics: Characteristics,
    /// Of any one input.
    pub input_capacitance: Figure<Femtofarads>,
    /// Input thresholds, by rising supply. The guaranteed ones hold at every temperature.
    pub thresholds: &'static [Thresholds],
    /// Times with a load of 50 pF, by widening temperature range and then rising supply.
    pub timings: &'static [Timing],
    /// How much the times typically grow for each degree; see [`Self::delay_at`].
    pub delay_per_degree: Option<PartsPerMillion>,
    /// The capacitance C<sub>PD</sub> of [`Self::dynamic_power`].
    pub dissipation_capacitance: Option<Picofarads>,
    /// The terms of [`Self::supply_current`], by rising supply.
    pub currents: &'static [CurrentFormula],
    /// Whether the outputs swing down to a second negative rail, VEE.
    pub shifts_levels: bool,
}

impl Datasheet {
    /// The number of the pin called `name`, in [`Self::pins`] or [`Self::vendor_pins`].
    #[must_use]
    pub fn pin(&self, name: &str) -> Option<usize> {
        let mut names = self.pins.iter().zip(self.vendor_pins);
        let index = names.position(|(&common, &own)| common == name || own == name)?;
        Some(index + 1)
    }

    /// The name in [`Self::pins`] of the pin called `name`.
    pub(crate) fn common_name(&self, name: &str) -> Option<&'static str> {
        self.pins.get(self.pin(name)? - 1).copied()
    }

    /// The times given for exactly this supply, over the narrowest range that holds `temperature`.
    #[must_use]
    pub fn timing(&self, supply: Millivolts, temperature: Celsius) -> Option<&'static Timing> {
        self.timings
            .iter()
            .find(|timing| timing.supply == supply && timing.temperature.contains(temperature))
    }

    /// The latch's times at `supply`. Between two given voltages it is the longer of each; outside
    /// the given voltages and temperatures it is `None`.
    #[must_use]
    pub fn latch_timing(&self, supply: Millivolts, temperature: Celsius) -> Option<LatchTiming> {
        let voltages = || self.timings.iter().map(|timing| timing.supply);
        let below = voltages().filter(|&voltage| voltage <= supply).max()?;
        // The HCT's times are given at the bottom of its supply range, for all of that range.
        let is_only_voltage =
            voltages().all(|voltage| voltage == below) && self.supply.contains(supply);
        let above = voltages()
            .filter(|&voltage| voltage >= supply)
            .min()
            .or(is_only_voltage.then_some(below))?;
        let lower = self.timing(below, temperature)?;
        let upper = self.timing(above, temperature)?;
        Some(LatchTiming::NONE.keeping(lower).keeping(upper))
    }

    /// The longest of the latch's times over every supply and temperature that is given.
    #[must_use]
    pub const fn slowest_latch_timing(&self) -> LatchTiming {
        let mut slowest = LatchTiming::NONE;
        let mut index = 0;
        while index < self.timings.len() {
            slowest = slowest.keeping(&self.timings[index]);
            index += 1;
        }
        slowest
    }

    /// What a `delay` at 25 °C typically becomes at `temperature`, where the datasheet gives a
    /// coefficient and the part can work there. It is no guarantee.
    #[must_use]
    pub fn delay_at(&self, delay: Nanoseconds, temperature: Celsius) -> Option<Nanoseconds> {
        if !self.temperature.contains(temperature) {
            return None;
        }
        let degrees = i128::from(temperature.0) - i128::from(ROOM.0);
        let factor = MILLION + i128::from(self.delay_per_degree?.0) * degrees;
        let delay = i128::from(delay.0) * factor / MILLION;
        i32::try_from(delay).ok().map(Nanoseconds)
    }

    /// The most supply current that the input `pin` of the HCT part adds at a TTL high level.
    #[must_use]
    pub fn additional_current(&self, pin: &str, temperature: Celsius) -> Option<Nanoamperes> {
        let additional = self.characteristics.additional_current?;
        let pin = self.common_name(pin)?;
        let &(_, hundredths) = additional.loads.iter().find(|&&(name, _)| name == pin)?;
        let unit = additional.unit.limit(temperature)?;
        Some(Nanoamperes(unit.0 * u64::from(hundredths) / 100))
    }

    /// C<sub>PD</sub> V² f<sub>i</sub> + Σ C<sub>L</sub> V² f<sub>o</sub>, with a load and a
    /// frequency for each of the `outputs`, where the datasheet gives that formula.
    #[must_use]
    pub fn dynamic_power(
        &self,
        supply: Millivolts,
        input: Hertz,
        outputs: &[(Picofarads, Hertz)],
    ) -> Option<Nanowatts> {
        let own = (self.dissipation_capacitance?, input);
        let switched: u128 = outputs
            .iter()
            .chain([&own])
            .map(|(load, frequency)| u128::from(load.0) * u128::from(frequency.0))
            .sum();
        let supply_squared = u128::from(supply.0.unsigned_abs()).pow(2);
        let power = switched.checked_mul(supply_squared)? / ATTOWATTS_PER_NANOWATT;
        u64::try_from(power).ok().map(Nanowatts)
    }

    /// The typical current with all outputs switching into `load`, where the datasheet gives a
    /// formula for this supply:
    /// I(50 pF) + 0.0035 µA × (C<sub>L</sub>/pF − 50) × V<sub>DD</sub>/V × f/kHz.
    #[must_use]
    pub fn supply_current(
        &self,
        supply: Millivolts,
        input: Hertz,
        load: Picofarads,
    ) -> Option<Nanoamperes> {
        let formula = self
            .currents
            .iter()
            .find(|formula| formula.supply == supply)?;
        let further_load = i128::from(load.0) - i128::from(RATED_LOAD.0);
        let parts_per_kilohertz = PARTS_PER_NANOAMPERE * i128::from(formula.per_kilohertz.0)
            + LOAD_CURRENT * further_load * i128::from(supply.0);
        let switching = parts_per_kilohertz * i128::from(input.0)
            / (PARTS_PER_NANOAMPERE * HERTZ_PER_KILOHERTZ);
        let total = switching + i128::from(formula.quiescent.0);
        u64::try_from(total).ok().map(Nanoamperes)
    }

    /// Checks the three rails, each measured against any common ground. On a part without VEE,
    /// give VSS twice.
    ///
    /// # Errors
    ///
    /// The first rule that they break.
    pub fn check_supplies(
        &self,
        vdd: Millivolts,
        vss: Millivolts,
        vee: Millivolts,
    ) -> Result<(), SupplyError> {
        let [input, output] = [vss, vee].map(|rail| Millivolts(vdd.0.saturating_sub(rail.0)));
        let can_shift = self.shifts_levels || input == output;
        if !self.supply.contains(input) {
            Err(SupplyError::InputSwing)
        } else if !self.supply.contains(output) || !can_shift {
            Err(SupplyError::OutputSwing)
        } else if output > LARGE_SHIFT && input < INPUT_FOR_LARGE_SHIFT {
            Err(SupplyError::ShiftTooLarge)
        } else {
            Ok(())
        }
    }
}
