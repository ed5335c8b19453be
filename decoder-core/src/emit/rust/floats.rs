//! Floats as people write them, for code that needs no crate.

use std::f64::consts;
use std::ops::RangeInclusive;

use proc_macro2::TokenStream;

use super::literal::{grouped, lexed};
use crate::model::typing::Primitive;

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

/// The shortest literal that has the `bits` of a float of the type `kind`.
pub fn literal(bits: u64, kind: Primitive) -> TokenStream {
    lexed(&digits(bits, kind))
}

fn digits(bits: u64, kind: Primitive) -> String {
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
pub fn is_near_a_constant(literal: &TokenStream) -> bool {
    let digits = literal.to_string().replace(['_', '-', ' '], "");
    let decimals = digits.split_once('.').map_or(0, |(_, rest)| rest.len());
    // No finer than an `f32` can be.
    let tolerance = 0.1_f64.powi(decimals.min(6) as i32);
    let is_near = |value: f64| CONSTANTS.iter().any(|own| (own - value).abs() < tolerance);
    decimals >= 2 && digits.parse().is_ok_and(is_near)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    #[test]
    fn long_floats_are_grouped() {
        let floats = [-1234.5678, 2.0, 1e-20_f64].map(|own| digits(own.to_bits(), Primitive::F64));
        assert_eq!(floats, ["-1_234.567_8", "2.0", "1.0e-20"]);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_float_reads_back(value in prop::num::f32::NORMAL | prop::num::f32::NEGATIVE) {
            let literal = digits(value.to_bits().into(), Primitive::F32);
            prop_assert_eq!(literal.replace('_', "").parse(), Ok(value));
        }
    }
}
