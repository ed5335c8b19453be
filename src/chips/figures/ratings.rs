//! The parts' absolute maximum ratings.

use super::shorthand::{degrees, microamperes, volts};
use crate::chips::ratings::{Derating, Ratings};
use crate::chips::units::{Celsius, Millivolts, Nanowatts};

pub const CD4543B: Ratings = Ratings {
    supply: volts(-500, 20_000),
    input_overshoot: Millivolts(500),
    input_current: microamperes(10_000),
    output_current: None,
    output_power: milliwatts(100),
    package_power: milliwatts(500),
    deratings: &[derating("any", 100, 12)],
    storage_temperature: degrees(-65, 150),
    lead_temperature: Some(Celsius(265)),
};

pub const MC14543B: Ratings = Ratings {
    supply: volts(-500, 18_000),
    output_current: Some(microamperes(10_000)),
    output_power: milliwatts(70),
    deratings: &[derating("plastic", 65, 7), derating("ceramic", 100, 12)],
    lead_temperature: None,
    ..CD4543B
};

pub const HCC: Ratings = Ratings {
    package_power: milliwatts(200),
    deratings: &[],
    lead_temperature: None,
    ..CD4543B
};

pub const HCF: Ratings = Ratings {
    supply: volts(-500, 18_000),
    ..HCC
};

const fn milliwatts(power: u64) -> Nanowatts {
    Nanowatts(power * 1_000_000)
}

const fn derating(package: &'static str, above: i16, milliwatts_per_degree: u64) -> Derating {
    Derating {
        package,
        above: Celsius(above),
        per_degree: milliwatts(milliwatts_per_degree),
    }
}
