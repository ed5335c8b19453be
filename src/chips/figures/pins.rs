//! The parts' pins from pin 1: by the names that all parts share, and by each vendor's own.

pub const ANY_4543: &[&str] = &[
    "LD", "C", "B", "D", "A", "PH", "BI", "VSS", "a", "b", "c", "d", "e", "g", "f", "VDD",
];
pub const ANY_4544: &[&str] = &[
    "LD", "C", "B", "D", "A", "PH", "BI", "RBO", "VSS", "RBI", "a", "b", "c", "d", "e", "g", "f",
    "VDD",
];
pub const ANY_4054: &[&str] = &[
    "STROBE4", "DF", "OUT4", "OUT3", "OUT2", "OUT1", "VEE", "VSS", "IN1", "STROBE1", "IN2",
    "STROBE2", "IN3", "STROBE3", "IN4", "VDD",
];
pub const ANY_4055: &[&str] = &[
    "DF OUT", "C", "B", "D", "A", "DF", "VEE", "VSS", "a", "b", "c", "d", "e", "g", "f", "VDD",
];
pub const ANY_4056: &[&str] = &[
    "STROBE", "C", "B", "D", "A", "DF", "VEE", "VSS", "a", "b", "c", "d", "e", "g", "f", "VDD",
];

pub const HC4543: &[&str] = &[
    "LD", "D2", "D1", "D3", "D0", "PH", "BI", "GND", "Qa", "Qb", "Qc", "Qd", "Qe", "Qg", "Qf",
    "VCC",
];
pub const MC14543B: &[&str] = &[
    "LD", "C", "B", "D", "A", "Ph", "BI", "VSS", "a", "b", "c", "d", "e", "g", "f", "VDD",
];
#[rustfmt::skip]
pub const CD4543B: &[&str] = &[
    "LATCH DISABLE", "C", "B", "D", "A", "PHASE", "BLANKING", "VSS",
    "a", "b", "c", "d", "e", "g", "f", "VDD",
];
#[rustfmt::skip]
pub const HCF4054B: &[&str] = &[
    "STROBE 4", "DISPLAY FREQ. IN", "OUT 4", "OUT 3", "OUT 2", "OUT 1", "VEE", "VSS",
    "IN 1", "STROBE 1", "IN 2", "STROBE 2", "IN 3", "STROBE 3", "IN 4", "VDD",
];
#[rustfmt::skip]
pub const HCF4055B: &[&str] = &[
    "DISPLAY FREQ. OUT", "2^2", "2^1", "2^3", "2^0", "DISPLAY FREQ. IN", "VEE", "VSS",
    "a", "b", "c", "d", "e", "g", "f", "VDD",
];
#[rustfmt::skip]
pub const HCF4056B: &[&str] = &[
    "STROBE", "2^2", "2^1", "2^3", "2^0", "DISPLAY FREQ. IN", "VEE", "VSS",
    "a", "b", "c", "d", "e", "g", "f", "VDD",
];
