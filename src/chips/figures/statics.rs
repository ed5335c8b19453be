//! The parts' static characteristics. Conditions are in millivolts and microamperes.

use super::shorthand::{AUTOMOTIVE, INDUSTRIAL, ROOM, degrees, microamperes, volts};
use crate::chips::characteristics::{
    AdditionalCurrent, Characteristic, Characteristics, Conditions,
};
use crate::chips::units::{Celsius, Limits, Millivolts, Nanoamperes};

/// A unit and the columns' temperatures; then each row's conditions, limits and typical value.
macro_rules! rows {
    (
        $unit:ident, $columns:ident;
        $($conditions:expr => [$($limit:literal),*] $(typical $typical:literal)?;)*
    ) => {
        &[$(Characteristic {
            conditions: $conditions,
            typical: [$($unit($typical))?].first().copied(),
            temperatures: $columns,
            limits: &[$($unit($limit)),*],
        }),*]
    };
}

type Columns = &'static [Limits<Celsius>];

const RANGES: Columns = &[ROOM, INDUSTRIAL, AUTOMOTIVE];
const MILITARY_ENDS: Columns = &[ROOM, only(-55), only(125)];
const INDUSTRIAL_ENDS: Columns = &[ROOM, only(-40), only(85)];
const BOTH_ENDS: Columns = &[ROOM, only(-55), only(-40), only(85), only(125)];

pub const HC4543: Characteristics = Characteristics {
    // The typical levels that are printed for the heavier loads are those of a low output.
    output_high: rows! { Millivolts, RANGES;
        loaded(2000, 20) => [1900, 1900, 1900] typical 2000;
        loaded(4500, 20) => [4400, 4400, 4400] typical 4500;
        loaded(4500, 1000) => [3980, 3840, 3700];
        loaded(6000, 20) => [5900, 5900, 5900] typical 6000;
        loaded(6000, 1300) => [5480, 5340, 5200];
    },
    output_low: rows! { Millivolts, RANGES;
        loaded(2000, 20) => [100, 100, 100] typical 0;
        loaded(4500, 20) => [100, 100, 100] typical 0;
        loaded(4500, 1000) => [260, 330, 400] typical 150;
        loaded(6000, 20) => [100, 100, 100] typical 0;
        loaded(6000, 1300) => [260, 330, 400] typical 160;
    },
    source_current: &[],
    sink_current: &[],
    quiescent_current: rows! { microamperes, RANGES; at(6000) => [8, 80, 160]; },
    input_current: rows! { Nanoamperes, RANGES; at(6000) => [100, 1000, 1000]; },
    additional_current: None,
};

pub const HCT4543: Characteristics = Characteristics {
    output_high: rows! { Millivolts, RANGES;
        loaded(4500, 20) => [4400, 4400, 4400] typical 4500;
        loaded(4500, 1000) => [3980, 3840, 3700] typical 4320;
    },
    output_low: rows! { Millivolts, RANGES;
        loaded(4500, 20) => [100, 100, 100] typical 0;
        loaded(4500, 1000) => [260, 330, 400] typical 150;
    },
    quiescent_current: rows! { microamperes, RANGES; at(5500) => [8, 80, 160]; },
    input_current: rows! { Nanoamperes, RANGES; at(5500) => [100, 1000, 1000]; },
    additional_current: Some(AdditionalCurrent {
        input_drop: Millivolts(2100),
        unit: HCT_UNIT_LOAD[0],
        loads: &[
            ("A", 100),
            ("B", 100),
            ("C", 100),
            ("D", 50),
            ("BI", 50),
            ("LD", 150),
            ("PH", 125),
        ],
    }),
    ..HC4543
};

const HCT_UNIT_LOAD: &[Characteristic<Nanoamperes>] = rows! { microamperes, RANGES;
    between(4500, 5500) => [360, 450, 490] typical 100;
};

pub const CD4543B: Characteristics = Characteristics {
    output_high: rows! { Millivolts, BOTH_ENDS;
        at(5000) => [4950, 4950, 4950, 4950, 4950] typical 5000;
        at(10_000) => [9950, 9950, 9950, 9950, 9950] typical 10_000;
        at(15_000) => [14_950, 14_950, 14_950, 14_950, 14_950] typical 15_000;
    },
    output_low: rows! { Millivolts, BOTH_ENDS;
        at(5000) => [50, 50, 50, 50, 50] typical 0;
        at(10_000) => [50, 50, 50, 50, 50] typical 0;
        at(15_000) => [50, 50, 50, 50, 50] typical 0;
    },
    source_current: rows! { microamperes, BOTH_ENDS;
        held(5000, 4600) => [370, 460, 440, 300, 260] typical 750;
        held(5000, 2500) => [1300, 1600, 1500, 1100, 900] typical 2600;
        held(10_000, 9500) => [800, 980, 920, 680, 550] typical 1600;
        held(15_000, 13_500) => [2700, 3330, 3180, 2200, 1900] typical 5400;
    },
    sink_current: rows! { microamperes, BOTH_ENDS;
        held(5000, 400) => [510, 640, 610, 420, 360] typical 1000;
        held(10_000, 500) => [1300, 1600, 1500, 1100, 900] typical 2600;
        held(15_000, 1500) => [3400, 4200, 4000, 2800, 2400] typical 6800;
    },
    quiescent_current: rows! { Nanoamperes, BOTH_ENDS;
        at(5000) => [5000, 5000, 5000, 150_000, 150_000] typical 40;
        at(10_000) => [10_000, 10_000, 10_000, 300_000, 300_000] typical 40;
        at(15_000) => [20_000, 20_000, 20_000, 600_000, 600_000] typical 40;
        at(20_000) => [100_000, 100_000, 100_000, 3_000_000, 3_000_000] typical 80;
    },
    input_current: rows! { Nanoamperes, BOTH_ENDS; at(18_000) => [100, 100, 100, 1000, 1000]; },
    additional_current: None,
};

pub const MC14543B: Characteristics = Characteristics {
    output_high: rows! { Millivolts, MILITARY_ENDS;
        at(5000) => [4950, 4950, 4950] typical 5000;
        at(10_000) => [9950, 9950, 9950] typical 10_000;
        at(15_000) => [14_950, 14_950, 14_950] typical 15_000;
    },
    output_low: rows! { Millivolts, MILITARY_ENDS;
        at(5000) => [50, 50, 50] typical 0;
        at(10_000) => [50, 50, 50] typical 0;
        at(15_000) => [50, 50, 50] typical 0;
    },
    source_current: rows! { microamperes, MILITARY_ENDS;
        held(5000, 4600) => [510, 640, 360] typical 880;
        held(5000, 2500) => [2400, 3000, 1700] typical 4200;
        held(10_000, 9500) => [1300, 1600, 900] typical 2250;
        held(10_000, 500) => [] typical 10_100;
        held(15_000, 13_500) => [3400, 4200, 2400] typical 8800;
    },
    sink_current: rows! { microamperes, MILITARY_ENDS;
        held(5000, 400) => [510, 640, 360] typical 880;
        held(10_000, 500) => [1300, 1600, 900] typical 2250;
        held(10_000, 9500) => [] typical 10_100;
        held(15_000, 1500) => [3400, 4200, 2400] typical 8800;
    },
    quiescent_current: rows! { Nanoamperes, MILITARY_ENDS;
        at(5000) => [5000, 5000, 150_000] typical 5;
        at(10_000) => [10_000, 10_000, 300_000] typical 10;
        at(15_000) => [20_000, 20_000, 600_000] typical 15;
    },
    input_current: rows! { Nanoamperes, MILITARY_ENDS; at(15_000) => [100, 100, 1000]; },
    additional_current: None,
};

// For both grades, the low level at the highest temperature is illegible.
pub const HCC: Characteristics = Characteristics {
    output_high: rows! { Millivolts, MILITARY_ENDS;
        at(5000) => [4950, 4950, 4950];
        at(10_000) => [9950, 9950, 9950];
        at(15_000) => [14_950, 14_950, 14_950];
    },
    output_low: rows! { Millivolts, MILITARY_ENDS;
        at(5000) => [50, 50];
        at(10_000) => [50, 50];
        at(15_000) => [50, 50];
    },
    source_current: rows! { microamperes, MILITARY_ENDS;
        shifted(held(5000, 4500)) => [450, 600, 300] typical 900;
        held(10_000, 9500) => [450, 600, 300] typical 900;
        held(15_000, 13_500) => [1500, 1900, 1100] typical 3000;
    },
    sink_current: rows! { microamperes, MILITARY_ENDS;
        shifted(held(5000, 400)) => [1300, 1600, 900] typical 2600;
        held(10_000, 500) => [1300, 1600, 900] typical 2600;
        held(15_000, 1500) => [3400, 4200, 2400] typical 6800;
    },
    quiescent_current: rows! { Nanoamperes, MILITARY_ENDS;
        shifted(at(5000)) => [5000, 5000, 150_000] typical 40;
        at(10_000) => [10_000, 10_000, 300_000] typical 40;
        at(15_000) => [20_000, 20_000, 600_000] typical 40;
        at(20_000) => [100_000, 100_000, 3_000_000] typical 80;
    },
    input_current: rows! { Nanoamperes, MILITARY_ENDS; at(18_000) => [100, 100, 1000]; },
    additional_current: None,
};

pub const HCF: Characteristics = Characteristics {
    output_high: rows! { Millivolts, INDUSTRIAL_ENDS;
        at(5000) => [4950, 4950, 4950];
        at(10_000) => [9950, 9950, 9950];
        at(15_000) => [14_950, 14_950, 14_950];
    },
    output_low: rows! { Millivolts, INDUSTRIAL_ENDS;
        at(5000) => [50, 50];
        at(10_000) => [50, 50];
        at(15_000) => [50, 50];
    },
    source_current: rows! { microamperes, INDUSTRIAL_ENDS;
        shifted(held(5000, 4500)) => [380, 470, 280] typical 900;
        held(10_000, 9500) => [380, 470, 280] typical 900;
        held(15_000, 13_500) => [1270, 1580, 950] typical 3000;
    },
    sink_current: rows! { microamperes, INDUSTRIAL_ENDS;
        shifted(held(5000, 400)) => [1100, 1370, 820] typical 2600;
        held(10_000, 500) => [1100, 1370, 820] typical 2600;
        held(15_000, 1500) => [2900, 3620, 2170] typical 6800;
    },
    // The row for 15 V is illegible.
    quiescent_current: rows! { Nanoamperes, INDUSTRIAL_ENDS;
        shifted(at(5000)) => [20_000, 20_000, 150_000] typical 40;
        at(10_000) => [40_000, 40_000, 300_000] typical 40;
    },
    input_current: rows! { Nanoamperes, INDUSTRIAL_ENDS; at(15_000) => [300, 300, 1000]; },
    additional_current: None,
};

const fn only(temperature: i16) -> Limits<Celsius> {
    degrees(temperature, temperature)
}

const fn between(least: i32, most: i32) -> Conditions {
    Conditions {
        supply: volts(least, most),
        negative_supply: None,
        load: None,
        output: None,
    }
}

const fn at(supply: i32) -> Conditions {
    between(supply, supply)
}

const fn loaded(supply: i32, load: u64) -> Conditions {
    Conditions {
        load: Some(microamperes(load)),
        ..at(supply)
    }
}

const fn held(supply: i32, output: i32) -> Conditions {
    Conditions {
        output: Some(Millivolts(output)),
        ..at(supply)
    }
}

const fn shifted(conditions: Conditions) -> Conditions {
    Conditions {
        negative_supply: Some(Millivolts(-5000)),
        ..conditions
    }
}
