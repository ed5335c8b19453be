//! The circuits that the datasheets build from these parts.

use super::parts::{
    DigitPart, Hcf4054b, Hcf4054bInputs, Hcf4056b, Hcf4056bInputs, MAX_CODE, Mc14544b,
    Mc14544bInputs,
};
use super::units::{Hertz, Limits, Nanoseconds};
use crate::Segments;

/// The code that is blank on every part.
pub const BLANK_CODE: u8 = 15;

const HALF_A_SECOND_IN_NANOSECONDS: u32 = 500_000_000;

/// The `N` decimal digits of `number`, the most significant first, if it has no more.
#[must_use]
pub fn decimal_digits<const N: usize>(mut number: u32) -> Option<[u8; N]> {
    let mut digits = [0; N];
    for digit in digits.iter_mut().rev() {
        *digit = (number % 10) as u8;
        number /= 10;
    }
    (number == 0).then_some(digits)
}

/// Which zeros a chain of 4544s hides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Zeros {
    /// Those on the left, as in a whole number.
    Leading,
    /// Those on the right, as after a decimal point.
    Trailing,
}

/// What a row of 4544s shows for `codes` when each RBO drives the next RBI. The first RBI is high,
/// and the last is low so that a lone zero shows.
#[must_use]
pub fn ripple_blanked<const N: usize>(codes: [u8; N], zeros: Zeros) -> [Segments; N] {
    let mut shown = [Segments::BLANK; N];
    let mut ripple = true;
    for turn in 0..N {
        let place = match zeros {
            Zeros::Leading => turn,
            Zeros::Trailing => N - 1 - turn,
        };
        let is_last = turn + 1 == N;
        let outputs = Mc14544b::decode(Mc14544bInputs {
            rbi: ripple && !is_last,
            ..Mc14544bInputs::from_word(codes[place] & MAX_CODE)
        });
        shown[place] = outputs.into();
        ripple = outputs.rbo;
    }
    shown
}

/// The square wave on PH or DF, for a liquid crystal. Where VEE is not VSS, the backplane must take
/// it through a 4054 or from a 4055's DF OUT.
///
/// Its halves are equal, so a segment that changes only at the start of a cycle sees no DC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct LcdWave {
    half_period: Nanoseconds,
    level: bool,
}

impl LcdWave {
    /// The usual range: well above flicker, and well below what a crystal can follow.
    pub const FREQUENCY: Limits<Hertz> = Limits {
        min: Hertz(30),
        max: Hertz(200),
    };

    /// A wave at the start of its low half; `None` outside [`Self::FREQUENCY`].
    #[must_use]
    pub const fn new(frequency: Hertz) -> Option<Self> {
        if frequency.0 < Self::FREQUENCY.min.0 || frequency.0 > Self::FREQUENCY.max.0 {
            return None;
        }
        Self::at_any_frequency(frequency)
    }

    /// The same outside the usual range too, such as at 256 Hz from a watch crystal. `None` for
    /// 0 Hz, or if a half would be under a nanosecond.
    #[must_use]
    pub const fn at_any_frequency(frequency: Hertz) -> Option<Self> {
        match HALF_A_SECOND_IN_NANOSECONDS.checked_div(frequency.0) {
            None | Some(0) => None,
            Some(half_period) => Some(Self {
                half_period: Nanoseconds(half_period as i32),
                level: false,
            }),
        }
    }

    /// How often to call [`Self::advance`].
    #[must_use]
    pub const fn half_period(self) -> Nanoseconds {
        self.half_period
    }

    /// The level of the backplane, and of PH or DF. A cycle starts when it goes low.
    #[must_use]
    pub const fn level(self) -> bool {
        self.level
    }

    /// Goes on to the next half, and returns its level.
    pub const fn advance(&mut self) -> bool {
        self.level = !self.level;
        self.level
    }

    /// The segment pins that must be high now to show `lit`, with no driver chip between.
    #[must_use]
    pub fn drive(self, lit: Segments) -> Segments {
        if self.level { !lit } else { lit }
    }
}

/// How to show a character on a 4055 or 4056.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Letter {
    /// The code to apply.
    pub code: u8,
    /// The outputs that XOR gates after the part must invert. Such gates need VEE = VSS, or a 4054
    /// to shift their other inputs.
    pub inverted: Segments,
}

impl Letter {
    /// Any of these, in either case:
    ///
    /// | Characters | How |
    /// |---|---|
    /// | Digits, `L`, `H`, `P`, `A`, `-`, a space | The part's own codes |
    /// | `B`, `D`, `G`, `I`, `O`, `S` | As 8, 0, 6, 1, 0 and 5, where the reader expects letters |
    /// | `F` | From `H` by gates, as the datasheet draws it |
    /// | `C`, `E`, `J`, `U` | By gates, from the code that needs the fewest |
    #[must_use]
    pub fn new(character: char) -> Option<Self> {
        let plain = |character: char| {
            Some(Self {
                code: Hcf4056b::code(character)?,
                inverted: Segments::BLANK,
            })
        };
        match character.to_ascii_uppercase() {
            'B' => plain('8'),
            'D' => plain('0'),
            'G' => plain('6'),
            'F' => Self::gated('F', Hcf4056b::code('H')?),
            letter @ ('C' | 'E' | 'J' | 'U') => (0..=MAX_CODE)
                .filter_map(|code| Self::gated(letter, code))
                .min_by_key(|way| way.inverted.to_word().count_ones()),
            _ => plain(character),
        }
    }

    fn gated(letter: char, code: u8) -> Option<Self> {
        let inverted = Hcf4056b::glyph(code) ^ Segments::from_char(letter)?;
        Some(Self { code, inverted })
    }

    /// What the part and the gates light together.
    #[must_use]
    pub fn segments(self) -> Segments {
        Hcf4056b::glyph(self.code) ^ self.inverted
    }
}

/// A 3½ digit display: a 4054 and three 4056s on one data bus, with IN1 on D and IN4 on A.
///
/// The 4054's OUT1 is the minus sign, OUT2 the leading 1, and OUT3 a decimal point. Its IN4 stays
/// low, so that OUT4 is the level-shifted wave for the backplane.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ThreeAndAHalf {
    signs: Hcf4054b,
    digits: [Hcf4056b; 3],
}

/// The levels that a [`ThreeAndAHalf`] puts on its display. What differs from `backplane` is lit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ThreeAndAHalfPins {
    /// The minus sign.
    pub minus: bool,
    /// The leading 1.
    pub one: bool,
    /// The decimal point.
    pub point: bool,
    /// The common electrode.
    pub backplane: bool,
    /// The segment pins that are high, from the hundreds to the units.
    pub digits: [Segments; 3],
}

impl ThreeAndAHalf {
    /// The codes to strobe into the 4054 and then each 4056, for a `value` from −1999 to 1999.
    #[must_use]
    pub fn codes(value: i16, point: bool) -> Option<[u8; 4]> {
        let [one, hundreds, tens, units] = decimal_digits(value.unsigned_abs().into())?;
        if one > 1 {
            return None;
        }
        let signs = u8::from(value < 0) << 3 | one << 2 | u8::from(point) << 1;
        Some([signs, hundreds, tens, units])
    }

    /// Strobes `codes` into the four parts.
    pub fn load(&mut self, [signs, digits @ ..]: [u8; 4]) {
        let open = Hcf4054bInputs {
            strobe1: true,
            strobe2: true,
            strobe3: true,
            strobe4: true,
            ..Hcf4054bInputs::from_word((signs & MAX_CODE).into())
        };
        self.signs.step(open);
        for (part, code) in self.digits.iter_mut().zip(digits) {
            part.step(Hcf4056bInputs {
                strobe: true,
                ..Hcf4056bInputs::from_word(code & MAX_CODE)
            });
        }
    }

    /// The display's pins while DF is at `df`.
    #[must_use]
    pub fn pins(mut self, df: bool) -> ThreeAndAHalfPins {
        let signs = self.signs.step(Hcf4054bInputs {
            df,
            ..Hcf4054bInputs::default()
        });
        let closed = Hcf4056bInputs {
            df,
            ..Hcf4056bInputs::default()
        };
        let digits = self.digits.map(|mut part| part.step(closed).into());
        ThreeAndAHalfPins {
            minus: signs.out1,
            one: signs.out2,
            point: signs.out3,
            backplane: signs.out4,
            digits,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_has_digits_only_if_it_fits() {
        assert_eq!(decimal_digits(407), Some([0, 4, 0, 7]));
        assert_eq!(decimal_digits(999), Some([9; 3]));
        assert_eq!(decimal_digits::<3>(1000), None);
        assert_eq!(
            decimal_digits(u32::MAX),
            Some([4, 2, 9, 4, 9, 6, 7, 2, 9, 5])
        );
    }
}
