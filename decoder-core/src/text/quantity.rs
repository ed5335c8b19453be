//! A cell as an exact number with a unit, or as a character. A cell is parsed whole.

use super::unit::Unit;
use super::words::{bracketed, is_exception, without_marks};

const MINUS_SIGNS: [char; 3] = ['-', '−', '–'];
const TIMES_SIGNS: [char; 3] = ['x', 'X', '×'];
const THOUSANDS_SIGNS: [char; 3] = [',', ' ', '_'];
const RADIX_PREFIXES: [(&str, u32); 5] = [("0x", 16), ("0X", 16), ("$", 16), ("0b", 2), ("0o", 8)];
const FRACTIONS: [(char, &str); 4] = [('½', "1/2"), ('¼', "1/4"), ('¾', "3/4"), ('⅛', "1/8")];

/// `numerator / denominator * 10^exponent`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number {
    pub is_negative: bool,
    numerator: u128,
    denominator: u128,
    exponent: i32,
}

/// Why a number is no integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotWhole {
    Fraction,
    TooLarge,
}

impl Number {
    fn whole(numerator: u128) -> Self {
        Self {
            is_negative: false,
            numerator,
            denominator: 1,
            exponent: 0,
        }
    }

    pub fn is_zero(self) -> bool {
        self.numerator == 0
    }

    /// Times ten to the `power`.
    #[must_use]
    pub fn scaled(self, power: i32) -> Self {
        Self {
            exponent: self.exponent + power,
            ..self
        }
    }

    pub fn magnitude(self) -> Result<u128, NotWhole> {
        if self.is_zero() {
            return Ok(0);
        }
        let scale = |part: u128, power: i32| {
            part.checked_mul(10_u128.checked_pow(power.max(0).unsigned_abs())?)
        };
        let numerator = scale(self.numerator, self.exponent).ok_or(NotWhole::TooLarge)?;
        match scale(self.denominator, -self.exponent) {
            Some(denominator) if numerator % denominator == 0 => Ok(numerator / denominator),
            _ => Err(NotWhole::Fraction),
        }
    }

    /// In the notation of `str::parse`, which then rounds it once, to either width of float.
    pub fn scientific(self) -> String {
        /// Far more than an `f64` holds.
        const PLACES: i32 = 60;
        let sign = if self.is_negative { "-" } else { "" };
        let mut text = format!("{sign}{}.", self.numerator / self.denominator);
        let mut remainder = self.numerator % self.denominator;
        for _ in 0..PLACES {
            text += &(remainder * 10 / self.denominator).to_string();
            remainder = remainder * 10 % self.denominator;
        }
        format!("{text}e{}", self.exponent)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quantity {
    pub number: Number,
    /// As it is written; empty if there is none.
    pub unit: String,
}

/// Why a cell is no quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NoNumber,
    /// Bare digits such as `010`, which are seldom decimal.
    LeadingZero,
    /// `24/12`, which no one writes for 2.
    TwoNumbers,
}

/// `radix` is that of bare digits, if it is known.
pub fn quantity(cell: &str, radix: Option<u32>) -> Result<Quantity, Unreadable> {
    let mut text = with_bracketed_unit(cell).unwrap_or_else(|| without_remarks(cell).to_owned());
    for (sign, fraction) in FRACTIONS {
        if let Some(rest) = text.strip_prefix(sign) {
            text = format!("{fraction}{rest}");
        }
    }
    let (is_negative, text) = unsigned(&text);
    let (number, unit) = match in_radix(text, radix) {
        Some(number) => (Number::whole(number), ""),
        None if radix.is_some_and(|radix| radix != 10) => return Err(Unreadable::NoNumber),
        None if radix.is_none() && has_leading_zero(text) => return Err(Unreadable::LeadingZero),
        None => measured(text).ok_or(Unreadable::NoNumber)?,
    };
    if number.denominator > 1 && number.magnitude().is_ok_and(|whole| whole > 0) {
        return Err(Unreadable::TwoNumbers);
    }
    Ok(Quantity {
        number: Number {
            is_negative: is_negative && !number.is_zero(),
            ..number
        },
        unit: unit.to_owned(),
    })
}

/// Whether both cells are quantities, and not the same one: `4 V` and `8 V`.
pub fn are_different_quantities(a: &str, b: &str) -> bool {
    matches!((quantity(a, Some(10)), quantity(b, Some(10))), (Ok(a), Ok(b)) if a != b)
}

/// `A`, `'A'`, `'\n'`, `U+0041` or `space`.
pub fn character(cell: &str) -> Option<char> {
    bare_character(cell).or_else(|| bare_character(without_remarks(cell)))
}

fn bare_character(text: &str) -> Option<char> {
    let quotes = [('\'', '\''), ('"', '"'), ('‘', '’'), ('“', '”'), ('`', '`')];
    let inside = |(open, close): (char, char)| text.strip_prefix(open)?.strip_suffix(close);
    let text = quotes.into_iter().find_map(inside).unwrap_or(text);
    if let Some(digits) = text.strip_prefix("U+").or(text.strip_prefix("0x")) {
        return char::from_u32(digits_in(digits, 16)?.try_into().ok()?);
    }
    match text {
        "space" | "Space" | "SPACE" => Some(' '),
        r"\n" => Some('\n'),
        r"\r" => Some('\r'),
        r"\t" => Some('\t'),
        r"\0" => Some('\0'),
        r"\\" => Some('\\'),
        r"\'" => Some('\''),
        _ => text.parse().ok(),
    }
}

/// Without footnote marks, and remarks such as `(default)`.
fn without_remarks(cell: &str) -> &str {
    let text = without_marks(cell);
    match bracketed(text) {
        Some((head, remark)) if !is_exception(remark) => without_marks(head),
        _ => text,
    }
}

/// `256 mV` for `256 (mV)`.
fn with_bracketed_unit(cell: &str) -> Option<String> {
    let (head, unit) = bracketed(without_marks(cell))?;
    let is_unit = Unit::known(unit).is_some_and(|unit| !unit.is_prefix_alone());
    let is_bare = measured(unsigned(head).1).is_some_and(|(_, own)| own.is_empty());
    (is_unit && is_bare).then(|| format!("{head} {unit}"))
}

/// Whether `text` is negative, and the rest. A range such as `±2` counts as its upper end.
fn unsigned(text: &str) -> (bool, &str) {
    if let Some(rest) = text.strip_prefix(MINUS_SIGNS) {
        return (true, rest.trim_start());
    }
    let mut signs = ["±", "+/-", "+/−", "+"].into_iter();
    let rest = signs.find_map(|sign| text.strip_prefix(sign));
    (false, rest.unwrap_or(text).trim_start())
}

/// `0x48`, `48h`, `0b101`, `0101b`, or bare digits in a `radix` other than ten. Where the radix is
/// ten, the `h` of `48h` is a unit.
fn in_radix(text: &str, radix: Option<u32>) -> Option<u128> {
    let is_measured =
        radix == Some(10) && measured(text).is_some_and(|(_, unit)| Unit::known(unit).is_some());
    let bare = || digits_in(text, radix.filter(|&radix| radix != 10)?);
    let prefixed = |(prefix, radix): (&str, u32)| digits_in(text.strip_prefix(prefix)?, radix);
    let suffixed = |suffixes: &[char], radix: u32| {
        let digits = text.strip_suffix(suffixes)?;
        digits_in(digits, radix).filter(|_| !digits.ends_with(' ') && !is_measured)
    };
    bare()
        .or_else(|| RADIX_PREFIXES.into_iter().find_map(prefixed))
        .or_else(|| suffixed(&['h', 'H'], 16).filter(|_| !text.contains(' ')))
        .or_else(|| suffixed(&['b'], 2))
}

/// Binary digits may be in groups with spaces between, and any with underscores.
fn digits_in(text: &str, radix: u32) -> Option<u128> {
    let digits = text.replace(|sign: char| sign == '_' || sign == ' ' && radix == 2, "");
    let are_digits = digits.chars().all(|digit| digit.is_digit(radix));
    u128::from_str_radix(&digits, radix)
        .ok()
        .filter(|_| are_digits)
}

fn has_leading_zero(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..])
}

/// A decimal number or a fraction, and its unit. The sign of a factor is no unit.
fn measured(text: &str) -> Option<(Number, &str)> {
    let text = text.strip_prefix(TIMES_SIGNS).unwrap_or(text).trim_start();
    let (mut number, mut rest) = decimal(text)?;
    if let Some(below) = rest.trim_start().strip_prefix(['/', '⁄'])
        && let Some((divisor, after)) = decimal(below.trim_start())
    {
        // Long division multiplies a remainder by ten.
        let is_usable = (1..u128::MAX / 10).contains(&divisor.numerator);
        number.denominator = is_usable.then_some(divisor.numerator)?;
        number.exponent -= divisor.exponent;
        rest = after;
    }
    let rest = rest.trim_start();
    if rest.is_empty() || rest.strip_prefix(TIMES_SIGNS) == Some("") {
        return Some((number, ""));
    }
    let is_unit = rest.starts_with(|first: char| first.is_alphabetic() || "%°".contains(first))
        && !rest.contains(|sign: char| sign.is_ascii_digit() || "()[],;".contains(sign));
    is_unit.then_some((number, rest))
}

/// The number that `text` starts with, such as `1,600`, `.5` or `2.5e3`, and the rest.
fn decimal(text: &str) -> Option<(Number, &str)> {
    let (first, mut rest) = leading_digits(text);
    let mut digits = first.to_owned();
    let may_have_thousands = (1..=3).contains(&first.len()) && !first.starts_with('0');
    while may_have_thousands
        && let Some((group, after)) = rest.strip_prefix(THOUSANDS_SIGNS).map(leading_digits)
        && group.len() == 3
    {
        digits += group;
        rest = after;
    }
    let mut exponent: i32 = 0;
    if let Some((places, after)) = rest.strip_prefix('.').map(leading_digits) {
        digits += places;
        exponent -= i32::from(i16::try_from(places.len()).ok()?);
        rest = after;
    }
    if let Some((power, after)) = power_of_ten(rest) {
        exponent += power;
        rest = after;
    }
    Some((Number::whole(digits.parse().ok()?).scaled(exponent), rest))
}

fn power_of_ten(text: &str) -> Option<(i32, &str)> {
    let (is_negative, text) = unsigned(text.strip_prefix(['e', 'E'])?);
    let (digits, rest) = leading_digits(text);
    let power = i32::from(digits.parse::<i16>().ok()?);
    Some((if is_negative { -power } else { power }, rest))
}

fn leading_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    #[test]
    fn quantities_read_as_datasheets_write_them() {
        for (cell, value, unit) in [
            ("128 SPS", 128.0, "SPS"),
            ("±6.144 V", 6.144, "V"),
            ("−1", -1.0, ""),
            ("1,600", 1600.0, ""),
            ("1 000 000 Hz", 1e6, "Hz"),
            ("1/8 step", 0.125, "step"),
            ("2/3", 2.0 / 3.0, ""),
            ("½", 0.5, ""),
            ("x2.5", 2.5, ""),
            ("16×", 16.0, ""),
            ("0x48", 72.0, ""),
            ("4Ah", 74.0, ""),
            ("0101b", 5.0, ""),
            ("24 h", 24.0, "h"),
            ("2 Ah", 2.0, "Ah"),
            ("2kHz (default)", 2.0, "kHz"),
            ("12.5%*", 12.5, "%"),
            ("1.5e-3 s [1]", 0.0015, "s"),
        ] {
            let found = quantity(cell, None).unwrap();
            assert_eq!(found.number.scientific().parse(), Ok(value), "{cell}");
            assert_eq!(found.unit, unit, "{cell}");
        }
    }

    #[test]
    fn a_cell_is_parsed_whole() {
        let cells = "4k7|1 to 5|2,5|0,256|1.2.3|1/0|1 1/2|1:8|2⁸|<5|-|Off|0x4G|8 (if A is low)|5-";
        for cell in cells.split('|') {
            assert_eq!(quantity(cell, None), Err(Unreadable::NoNumber), "{cell}");
        }
    }

    #[test]
    fn bare_digits_follow_their_radix() {
        let magnitude = |cell, radix| quantity(cell, radix).map(|own| own.number.magnitude());
        assert_eq!(magnitude("010", None), Err(Unreadable::LeadingZero));
        assert_eq!(magnitude("010", Some(10)), Ok(Ok(10)));
        assert_eq!(magnitude("100 1000", Some(2)), Ok(Ok(72)));
        assert_eq!(magnitude("0b1", Some(16)), Ok(Ok(0xB1)));
        assert_eq!(magnitude("12", Some(2)), Err(Unreadable::NoNumber));
    }

    #[test]
    fn characters_are_bare_or_quoted() {
        let cells = ["A", "'A'", "*", "' '", r"'\n'", "U+00E9", "'", "b (small)"];
        assert_eq!(
            cells.map(character).map(Option::unwrap),
            ['A', 'A', '*', ' ', '\n', 'é', '\'', 'b']
        );
        assert_eq!(["AB", "''", "U+D800"].map(character), [None; 3]);
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn decimals_scale_exactly(thousandths in any::<u64>()) {
            let cell = format!("{}.{:03} V", thousandths / 1000, thousandths % 1000);
            let number = quantity(&cell, None).unwrap().number;
            prop_assert_eq!(number.scaled(3).magnitude(), Ok(thousandths.into()));
            prop_assert_eq!(number.magnitude().is_ok(), thousandths % 1000 == 0);
        }

        #[test]
        fn whatever_is_read_is_a_float(cell in "[-±x]?[0-9.,/e ]{1,45}[hbVµ½(]?") {
            if let Ok(found) = quantity(&cell, None) {
                prop_assert!(found.number.scientific().parse::<f64>().is_ok());
            }
        }
    }
}
