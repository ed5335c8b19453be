//! The tables of an imaginary stepper driver's datasheet.

use truth_decoder::decoder;

/// | M1 | M0 | Step | Microsteps |
/// |----|----|------|------------|
/// | L  | L  | Full | 1          |
/// | L  | H  | 1/2  | 2          |
/// | L  | Z  | 1/4  | 4          |
/// | H  | L  | 1/8  | 8          |
/// | H  | H  | 1/16 | 16         |
/// | H  | Z  | 1/32 | 32         |
#[decoder(types(Microsteps = u8))]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Full,
    #[decoder(text = "1/2")]
    Half,
    #[decoder(text = "1/4")]
    Quarter,
    #[decoder(text = "1/8")]
    Eighth,
    #[decoder(text = "1/16")]
    Sixteenth,
    #[decoder(text = "1/32")]
    ThirtySecond,
}

/// | `CSA[1:0]` | Gain | Factor | Range   |
/// |------------|------|--------|---------|
/// | 00         | x5   | 5 V/V  | ±0.6 V  |
/// | 01         | x10  | 10 V/V | ±0.3 V  |
/// | 10         | x20  | 20 V/V | ±150 mV |
/// | 11         | x40  | 40 V/V | ±75 mV  |
#[decoder(types(Factor = u8, Range = u16), units(Range = "mV"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gain {
    X5,
    X10,
    X20,
    X40,
}

/// | ADDR | Address |
/// |------|---------|
/// | GND  | 0x60    |
/// | VDD  | 0x61    |
/// | SDA  | 0x64    |
/// | SCL  | 0x65    |
#[decoder(types(Address = u8), batch = false)]
pub struct Strap;
