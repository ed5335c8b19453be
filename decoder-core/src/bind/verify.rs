//! The option `verify`: each variant's discriminant is one of its rows' codes.

use super::encodings::unwired;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::logic::Cube;
use crate::logic::cube::low_mask;
use crate::model::binding::Case;
use crate::model::enumeration::{Enumeration, Part};
use crate::model::table::Pin;
use crate::options::Verify;

/// Codes that one error gives.
const MOST_CODES: usize = 4;

pub fn check(
    enumeration: &Enumeration,
    inputs: &[Pin],
    cases: &[Case],
    verify: Verify,
    errors: &mut Diagnostics,
) {
    let decoded = |discriminant: u128| {
        let code =
            (discriminant & low_mask(verify.shift) == 0).then_some(discriminant >> verify.shift)?;
        let levels = unwired(code, inputs)?;
        cases.iter().find(|case| case.when.holds(levels))?.variant
    };
    for (index, variant) in enumeration.variants.iter().enumerate() {
        let (name, part) = (variant.plain_name(), Part::Variant(index));
        let Some(discriminant) = variant.discriminant else {
            let error = Diagnostic::of_part(
                part,
                format!("`verify` cannot work out the discriminant of `{name}`"),
            );
            errors.push(error.help("write it with numbers and operators alone, as in `0b11 << 3`"));
            continue;
        };
        let found = decoded(discriminant);
        if found == Some(index) {
            continue;
        }
        let own = cases
            .iter()
            .filter(|case| case.variant == Some(index))
            .take(MOST_CODES);
        let codes: Vec<String> = own
            .map(|case| pattern(case.when, inputs, verify.shift))
            .collect();
        let width = codes.first().map_or(0, String::len);
        let message = format!(
            "`{name}` is {discriminant:#0width$b}, but the table gives it {}",
            codes.join(" or ")
        );
        let error = Diagnostic::of_part(part, message);
        errors.push(match found {
            Some(other) => error.note(format!(
                "that is the code of `{}`",
                enumeration.variants[other].plain_name()
            )),
            None => error,
        });
    }
}

/// The discriminants that `when` holds, with `x` for a bit that may be either.
fn pattern(when: Cube, inputs: &[Pin], shift: u32) -> String {
    let place = |pin: &Pin| (pin.wire.unwrap_or(pin.offset) + shift) as usize;
    let width = inputs
        .iter()
        .map(|pin| place(pin) + pin.width as usize)
        .max()
        .unwrap_or(0);
    let mut digits: Vec<char> = vec!['0'; width];
    for pin in inputs {
        for bit in 0..pin.width {
            digits[place(pin) + bit as usize] = when
                .get(pin.offset + bit)
                .map_or('x', |level| if level { '1' } else { '0' });
        }
    }
    format!("0b{}", digits.iter().rev().collect::<String>())
}
