//! The functions of the driver example's tables and of one more, each beside the `match` that it replaces.

#[path = "../../../driver/settings.rs"]
mod settings;

use settings::{Gain, Mode, ModeInputs, Strap, StrapAddr, StrapInputs};
use truth_decoder::TriState::{Floating, High, Low};
use truth_decoder::decoder;

/// | FS1 | FS0 | Frequency |
/// |-----|-----|-----------|
/// | L   | L   | 20 kHz    |
/// | L   | Z   | 30 kHz    |
/// | L   | H   | 45 kHz    |
/// | H   | L   | 60 kHz    |
/// | H   | Z   | 80 kHz    |
/// | H   | H   | 100 kHz   |
#[decoder(types(Frequency = u8), batch = false)]
struct Chopper;

entry_points! {
    fn mode_pins(mode: &Mode, pins: &mut ModeInputs) { *pins = mode.inputs(); }
    fn mode_pins_by_hand(mode: &Mode, pins: &mut ModeInputs) {
        let (m1, m0) = match mode {
            Mode::Full => (false, Low),
            Mode::Half => (false, High),
            Mode::Quarter => (false, Floating),
            Mode::Eighth => (true, Low),
            Mode::Sixteenth => (true, High),
            Mode::ThirtySecond => (true, Floating),
        };
        *pins = ModeInputs { m1, m0 };
    }

    fn microsteps(mode: &Mode) -> u8 { mode.microsteps() }
    fn microsteps_by_hand(mode: &Mode) -> u8 {
        match mode {
            Mode::Full => 1,
            Mode::Half => 2,
            Mode::Quarter => 4,
            Mode::Eighth => 8,
            Mode::Sixteenth => 16,
            Mode::ThirtySecond => 32,
        }
    }

    fn gain(bits: u8, gain: &mut Gain) { *gain = Gain::from_word(bits); }
    fn gain_by_hand(bits: u8, gain: &mut Gain) {
        *gain = match bits & 0b11 {
            0b00 => Gain::X5,
            0b01 => Gain::X10,
            0b10 => Gain::X20,
            _ => Gain::X40,
        };
    }

    fn gain_bits(gain: &Gain) -> u8 { gain.to_word() }
    fn gain_bits_by_hand(gain: &Gain) -> u8 {
        match gain {
            Gain::X5 => 0b00,
            Gain::X10 => 0b01,
            Gain::X20 => 0b10,
            Gain::X40 => 0b11,
        }
    }

    fn factor(gain: &Gain) -> u8 { gain.factor() }
    fn factor_by_hand(gain: &Gain) -> u8 {
        match gain {
            Gain::X5 => 5,
            Gain::X10 => 10,
            Gain::X20 => 20,
            Gain::X40 => 40,
        }
    }

    fn range(gain: &Gain) -> u16 { gain.range() }
    fn range_by_hand(gain: &Gain) -> u16 {
        match gain {
            Gain::X5 => 600,
            Gain::X10 => 300,
            Gain::X20 => 150,
            Gain::X40 => 75,
        }
    }

    fn address(addr: &StrapAddr) -> u8 { Strap::decode(StrapInputs { addr: *addr }).address }
    fn address_by_hand(addr: &StrapAddr) -> u8 {
        match addr {
            StrapAddr::Gnd => 0x60,
            StrapAddr::Vdd => 0x61,
            StrapAddr::Sda => 0x64,
            StrapAddr::Scl => 0x65,
        }
    }

    fn frequency(pins: &ChopperInputs) -> u8 { Chopper::decode(*pins).frequency }
    fn frequency_by_hand(pins: &ChopperInputs) -> u8 {
        match (pins.fs1, pins.fs0) {
            (false, Low) => 20,
            (false, Floating) => 30,
            (false, High) => 45,
            (true, Low) => 60,
            (true, Floating) => 80,
            (true, High) => 100,
        }
    }
}
