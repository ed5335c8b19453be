#![doc = include_str!("../../docs/parts.md")]

mod characteristics;
mod circuits;
mod datasheet;
mod figures;
mod parts;
mod ratings;
mod supply;
mod timing;
mod units;

pub use characteristics::{AdditionalCurrent, Characteristic, Characteristics, Conditions};
pub use circuits::{
    BLANK_CODE, LcdWave, Letter, ThreeAndAHalf, ThreeAndAHalfPins, Zeros, decimal_digits,
    ripple_blanked,
};
pub use datasheet::Datasheet;
#[cfg(feature = "embedded-hal")]
pub(crate) use parts::MAX_CODE;
pub use parts::{
    Cd4543b, Cd4543bDisplay, Cd4543bInputs, Cd4543bOutputs, Cd4543bSliced, DigitPart, Hc4543,
    Hc4543Display, Hc4543Inputs, Hc4543Outputs, Hc4543Sliced, Hcf4054b, Hcf4054bInputs,
    Hcf4054bOutputs, Hcf4054bSliced, Hcf4055b, Hcf4055bDisplay, Hcf4055bInputs, Hcf4055bOutputs,
    Hcf4055bSliced, Hcf4056b, Hcf4056bDisplay, Hcf4056bInputs, Hcf4056bOutputs, Hcf4056bSliced,
    Hct4543, Hct4543Display, Hct4543Inputs, Hct4543Outputs, Hct4543Sliced, Mc14543b,
    Mc14543bDisplay, Mc14543bInputs, Mc14543bOutputs, Mc14543bSliced, Mc14544b, Mc14544bDisplay,
    Mc14544bInputs, Mc14544bOutputs, Mc14544bSliced, Part,
};
pub use ratings::{Derating, Ratings};
pub use supply::{CurrentFormula, SupplyError, Thresholds};
pub use timing::{LatchTiming, Timing};
pub use units::{
    Celsius, Femtofarads, Figure, Hertz, Limits, Millivolts, Nanoamperes, Nanoseconds, Nanowatts,
    PartsPerMillion, Picofarads,
};
