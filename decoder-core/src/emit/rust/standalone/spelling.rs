//! Numbers and expressions as text.

use std::f64::consts;
use std::ops::RangeInclusive;

use super::layout::spelled;
use crate::emit::rust::expression::Expression;
use crate::model::numerals::Numerals;
use crate::model::typing::Primitive;

/// Wider words are written in hexadecimal.
const MOST_BINARY_DIGITS: u32 = 8;
/// Floats outside it are written with an exponent.
const PLAIN_FLOATS: RangeInclusive<f64> = 1e-9..=1e15;
/// What clippy's `approx_constant` knows.
const CONSTANTS: [f64; 19] = [
    consts::E,
    consts::FRAC_1_PI,
    consts::FRAC_1_SQRT_2,
    consts::FRAC_2_PI,
    consts::FRAC_2_SQRT_PI,
    consts::FRAC_PI_2,
    consts::FRAC_PI_3,
    consts::FRAC_PI_4,
    consts::FRAC_PI_6,
    consts::FRAC_PI_8,
    consts::LN_2,
    consts::LN_10,
    consts::LOG2_10,
    consts::LOG10_2,
    consts::LOG2_E,
    consts::LOG10_E,
    consts::PI,
    consts::SQRT_2,
    consts::TAU,
];

/// The OR of `terms`.
pub fn any_of(terms: Vec<Expression>) -> String {
    spelled(Expression::any_of(terms))
}

/// A word of `width` bits.
pub fn bits(value: u128, width: u32) -> String {
    if width <= MOST_BINARY_DIGITS {
        let digits = format!("{value:0width$b}", width = width as usize);
        format!("0b{}", grouped(&digits, 4))
    } else {
        hex(value, width)
    }
}

pub fn hex(value: u128, width: u32) -> String {
    let digits = format!("{value:0count$x}", count = width.div_ceil(4) as usize);
    format!("0x{}", grouped(&digits, 4))
}

pub fn decimal(value: u128) -> String {
    match value {
        0..10_000 => value.to_string(),
        _ => grouped(&value.to_string(), 3),
    }
}

/// A value of a bus, in the radix of the table.
pub fn number(value: u128, width: u32, numerals: Numerals) -> String {
    match numerals {
        Numerals::Binary if width > 1 => bits(value, width),
        Numerals::Binary | Numerals::Decimal => decimal(value),
        _ => hex(value, width),
    }
}

/// A pattern for the values of `run`.
pub fn range(run: &RangeInclusive<u128>, spell: impl Fn(u128) -> String) -> String {
    if run.start() == run.end() {
        spell(*run.start())
    } else {
        format!("{}..={}", spell(*run.start()), spell(*run.end()))
    }
}

/// `runs` in order, with those that touch made one.
pub fn joined(mut runs: Vec<RangeInclusive<u128>>) -> Vec<RangeInclusive<u128>> {
    runs.sort_by_key(|run| *run.start());
    runs.dedup_by(|next, run| {
        let touches = *next.start() <= run.end().saturating_add(1);
        if touches {
            *run = *run.start()..=*run.end().max(next.end());
        }
        touches
    });
    runs
}

/// The shortest literal that has the `bits` of a float of the type `kind`.
pub fn float(bits: u64, kind: Primitive) -> String {
    let (value, plain, scientific) = if kind == Primitive::F32 {
        let value = f32::from_bits(bits as u32).abs();
        (
            f64::from(f32::from_bits(bits as u32)),
            value.to_string(),
            format!("{value:e}"),
        )
    } else {
        let value = f64::from_bits(bits);
        (value, value.abs().to_string(), format!("{:e}", value.abs()))
    };
    let is_plain = value == 0.0 || PLAIN_FLOATS.contains(&value.abs());
    let digits = if is_plain { plain } else { scientific };
    let (mantissa, exponent) = digits.split_at(digits.find('e').unwrap_or(digits.len()));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let sign = if value < 0.0 { "-" } else { "" };
    let reversed = |text: &str| text.chars().rev().collect::<String>();
    let fraction = reversed(&grouped(&reversed(fraction), 3));
    format!("{sign}{}.{fraction}{exponent}", grouped(whole, 3))
}

/// Whether clippy could take `literal` for a rough form of a constant such as pi.
pub fn is_near_a_constant(literal: &str) -> bool {
    let digits = literal.replace(['_', '-'], "");
    let decimals = digits.split_once('.').map_or(0, |(_, rest)| rest.len());
    // No finer than an `f32` can be.
    let tolerance = 0.1_f64.powi(decimals.min(6) as i32);
    let is_near = |value: f64| CONSTANTS.iter().any(|own| (own - value).abs() < tolerance);
    decimals >= 2 && digits.parse().is_ok_and(is_near)
}

/// With an underscore before each `size` digits, from the right.
fn grouped(digits: &str, size: usize) -> String {
    let groups = digits.as_bytes().rchunks(size).rev();
    let groups: Vec<_> = groups.map(String::from_utf8_lossy).collect();
    groups.join("_")
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    #[test]
    fn long_numbers_are_grouped() {
        let spelled = [bits(5, 7), bits(5, 20), decimal(9999), decimal(1_000_000)];
        assert_eq!(spelled, ["0b000_0101", "0x0_0005", "9999", "1_000_000"]);
        let floats = [-1234.5678, 2.0, 1e-20_f64].map(|own| float(own.to_bits(), Primitive::F64));
        assert_eq!(floats, ["-1_234.567_8", "2.0", "1.0e-20"]);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_float_reads_back(value in prop::num::f32::NORMAL | prop::num::f32::NEGATIVE) {
            let literal = float(value.to_bits().into(), Primitive::F32);
            prop_assert_eq!(literal.replace('_', "").parse(), Ok(value));
        }
    }
}
