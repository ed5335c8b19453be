//! The parts' figures. Voltages are in millivolts and currents in nanoamperes.

mod columns;
mod pins;
mod ratings;
mod shorthand;
mod statics;
mod times;

use self::shorthand::{AUTOMOTIVE, INDUSTRIAL, MILITARY, current, thresholds, volts};
use super::datasheet::Datasheet;
use super::units::{Femtofarads, Figure, PartsPerMillion, Picofarads};

pub const HC4543: Datasheet = Datasheet {
    name: "74HC4543",
    pins: pins::ANY_4543,
    vendor_pins: pins::HC4543,
    supply: volts(2000, 6000),
    temperature: AUTOMOTIVE,
    ratings: None,
    characteristics: statics::HC4543,
    input_capacitance: Figure {
        min: None,
        typical: Some(Femtofarads(3500)),
        max: None,
    },
    thresholds: &[
        thresholds(volts(2000, 2000), [500, 1500], Some([700, 1200])),
        thresholds(volts(4500, 4500), [1350, 3150], Some([1800, 2400])),
        thresholds(volts(6000, 6000), [1800, 4200], Some([2800, 3100])),
    ],
    timings: times::HC4543.as_flattened(),
    delay_per_degree: None,
    dissipation_capacitance: Some(Picofarads(42)),
    currents: &[],
    shifts_levels: false,
};

pub const HCT4543: Datasheet = Datasheet {
    name: "74HCT4543",
    supply: volts(4500, 5500),
    characteristics: statics::HCT4543,
    thresholds: &[thresholds(
        volts(4500, 5500),
        [800, 2000],
        Some([1200, 1600]),
    )],
    timings: &times::HCT4543.timings(),
    ..HC4543
};

pub const CD4543B: Datasheet = Datasheet {
    name: "CD4543B",
    pins: pins::ANY_4543,
    vendor_pins: pins::CD4543B,
    supply: volts(3000, 18_000),
    temperature: MILITARY,
    ratings: Some(ratings::CD4543B),
    characteristics: statics::CD4543B,
    input_capacitance: Figure {
        min: None,
        typical: Some(Femtofarads(5000)),
        max: Some(Femtofarads(7500)),
    },
    thresholds: &[
        thresholds(volts(5000, 5000), [1500, 3500], None),
        thresholds(volts(10_000, 10_000), [3000, 7000], None),
        thresholds(volts(15_000, 15_000), [4000, 11_000], None),
    ],
    timings: &times::CD4543B.timings(),
    delay_per_degree: None,
    dissipation_capacitance: None,
    currents: &[],
    shifts_levels: false,
};

pub const MC14543B: Datasheet = Datasheet {
    name: "MC14543B",
    vendor_pins: pins::MC14543B,
    ratings: Some(ratings::MC14543B),
    characteristics: statics::MC14543B,
    thresholds: &[
        thresholds(volts(5000, 5000), [1500, 3500], Some([2250, 2750])),
        thresholds(volts(10_000, 10_000), [3000, 7000], Some([4500, 5500])),
        thresholds(volts(15_000, 15_000), [4000, 11_000], Some([6750, 8250])),
    ],
    timings: &times::MC14543B.timings(),
    currents: &[
        current(5000, 1600, 5),
        current(10_000, 3100, 10),
        current(15_000, 4700, 15),
    ],
    ..CD4543B
};

pub const MC14544B: Datasheet = Datasheet {
    name: "MC14544B",
    pins: pins::ANY_4544,
    vendor_pins: pins::ANY_4544,
    timings: &times::MC14544B.timings(),
    ..MC14543B
};

pub const HCF4054B: Datasheet = Datasheet {
    name: "HCF4054B",
    pins: pins::ANY_4054,
    vendor_pins: pins::HCF4054B,
    supply: volts(3000, 15_000),
    temperature: INDUSTRIAL,
    ratings: Some(ratings::HCF),
    characteristics: statics::HCF,
    timings: &times::HCF4054B.timings(),
    delay_per_degree: Some(PartsPerMillion(3000)),
    shifts_levels: true,
    ..CD4543B
};

pub const HCF4055B: Datasheet = Datasheet {
    name: "HCF4055B",
    pins: pins::ANY_4055,
    vendor_pins: pins::HCF4055B,
    timings: &times::HCF4055B.timings(),
    ..HCF4054B
};

pub const HCF4056B: Datasheet = Datasheet {
    name: "HCF4056B",
    pins: pins::ANY_4056,
    vendor_pins: pins::HCF4056B,
    timings: &times::HCF4056B.timings(),
    ..HCF4054B
};

/// The HCC grade of an HCF part.
pub const fn extended(name: &'static str, grade: Datasheet) -> Datasheet {
    Datasheet {
        name,
        supply: volts(3000, 18_000),
        temperature: MILITARY,
        ratings: Some(ratings::HCC),
        characteristics: statics::HCC,
        ..grade
    }
}
