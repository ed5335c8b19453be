//! Short ways to write a figure. Times are in nanoseconds and voltages in millivolts.

use crate::chips::supply::{CurrentFormula, Thresholds};
use crate::chips::units::{Celsius, Figure, Limits, Millivolts, Nanoamperes, Nanoseconds};

pub const fn volts(min: i32, max: i32) -> Limits<Millivolts> {
    Limits {
        min: Millivolts(min),
        max: Millivolts(max),
    }
}

pub const fn microamperes(current: u64) -> Nanoamperes {
    Nanoamperes(current * 1000)
}

pub const fn degrees(min: i16, max: i16) -> Limits<Celsius> {
    Limits {
        min: Celsius(min),
        max: Celsius(max),
    }
}

pub const ROOM: Limits<Celsius> = degrees(25, 25);
pub const INDUSTRIAL: Limits<Celsius> = degrees(-40, 85);
pub const AUTOMOTIVE: Limits<Celsius> = degrees(-40, 125);
pub const MILITARY: Limits<Celsius> = degrees(-55, 125);

pub const ABSENT: Figure<Nanoseconds> = Figure {
    min: None,
    typical: None,
    max: None,
};

/// A typical time and its maximum.
pub const fn up_to(typical: i32, max: i32) -> Figure<Nanoseconds> {
    Figure {
        typical: Some(Nanoseconds(typical)),
        max: Some(Nanoseconds(max)),
        ..ABSENT
    }
}

/// A minimum time and the typical one.
pub const fn least(min: i32, typical: i32) -> Figure<Nanoseconds> {
    Figure {
        min: Some(Nanoseconds(min)),
        typical: Some(Nanoseconds(typical)),
        ..ABSENT
    }
}

pub const fn max(max: i32) -> Figure<Nanoseconds> {
    Figure {
        max: Some(Nanoseconds(max)),
        ..ABSENT
    }
}

pub const fn min(min: i32) -> Figure<Nanoseconds> {
    Figure {
        min: Some(Nanoseconds(min)),
        ..ABSENT
    }
}

/// The greatest low level and the least high one, and the typical ones if they are given.
pub const fn thresholds(
    supply: Limits<Millivolts>,
    [low, high]: [i32; 2],
    typical: Option<[i32; 2]>,
) -> Thresholds {
    let [typical_low, typical_high] = match typical {
        Some([low, high]) => [Some(Millivolts(low)), Some(Millivolts(high))],
        None => [None; 2],
    };
    Thresholds {
        supply,
        low: Figure {
            min: None,
            typical: typical_low,
            max: Some(Millivolts(low)),
        },
        high: Figure {
            min: Some(Millivolts(high)),
            typical: typical_high,
            max: None,
        },
    }
}

pub const fn current(supply: i32, per_kilohertz: u64, quiescent: u64) -> CurrentFormula {
    CurrentFormula {
        supply: Millivolts(supply),
        per_kilohertz: Nanoamperes(per_kilohertz),
        quiescent: Nanoamperes(quiescent),
    }
}
