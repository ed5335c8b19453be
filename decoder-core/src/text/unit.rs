//! Units of measure, and their SI prefixes.

use std::fmt;

use super::words::bracketed;

/// Each with its power of ten.
const PREFIXES: [(char, i32); 10] = [
    ('p', -12),
    ('n', -9),
    ('µ', -6),
    ('μ', -6),
    ('u', -6),
    ('m', -3),
    ('k', 3),
    ('K', 3),
    ('M', 6),
    ('G', 9),
];

/// The units that take a prefix, each with its other spellings. Bytes are not among them, since a
/// datasheet's kilobyte may be 1,000 or 1,024.
const BASES: &[&[&str]] = &[
    &["V", "volt", "volts"],
    &["A", "amp", "amps"],
    &["\u{3A9}", "\u{2126}", "ohm", "ohms", "Ohm", "Ohms"],
    &["Hz", "hz", "HZ"],
    &["s", "sec", "second", "seconds"],
    &["SPS", "sps", "Sps", "S/s"],
    &["bps", "b/s", "bit/s"],
    &["Bd", "baud", "Baud"],
    &["gauss", "Gauss"],
    &["lx", "lux"],
    &["dps", "°/s"],
    &["Vpp"],
    &["Vrms"],
    &["h", "hr", "hrs", "hour", "hours"],
    &["W"],
    &["F"],
    &["H"],
    &["T"],
    &["J"],
    &["Pa"],
    &["Ah"],
    &["Wh"],
    &["g"],
    &["m"],
];

/// Units that take no prefix, and that a heading may state.
const UNPREFIXED: &str = "% dB dBm ° °C ppm rpm min";
/// Those of memory, which take none either.
const MEMORY: &str =
    "bit bits byte bytes Bytes words kB KB KiB MB MiB GB GiB kb Kb Mb Gb kbit Kbit Mbit Gbit";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Unit {
    /// Empty for a plain number, and for a prefix alone, as in `4.7k`.
    pub base: String,
    /// The prefix's power of ten.
    pub exponent: i32,
}

impl Unit {
    /// A word that is no known unit is a unit of its own, with no prefix.
    pub fn of(text: &str) -> Self {
        Self::known(text).unwrap_or_else(|| Self {
            base: text.to_owned(),
            exponent: 0,
        })
    }

    pub fn is_prefix_alone(&self) -> bool {
        self.base.is_empty() && self.exponent != 0
    }

    pub fn is_of_memory(&self) -> bool {
        MEMORY.split(' ').any(|own| own == self.base)
    }

    pub fn is_of_time(&self) -> bool {
        matches!(self.base.as_str(), "s" | "min" | "h")
    }

    pub fn known(text: &str) -> Option<Self> {
        let unit = |base: &str, exponent: i32| Self {
            base: base.to_owned(),
            exponent,
        };
        let is_unprefixed = UNPREFIXED
            .split(' ')
            .chain(MEMORY.split(' '))
            .any(|own| own == text);
        if let Some(base) = base_of(text).or(is_unprefixed.then_some(text)) {
            return Some(unit(base, 0));
        }
        for (prefix, exponent) in PREFIXES {
            match text.strip_prefix(prefix) {
                // Alone, `K` may be 1,024 or kelvin, and `G` gauss.
                Some("") if !matches!(prefix, 'K' | 'G') => return Some(unit("", exponent)),
                Some(rest) if base_of(rest).is_some() => {
                    return base_of(rest).map(|base| unit(base, exponent));
                }
                _ => {}
            }
        }
        let (above, below) = text.split_once('/')?;
        let above = Self::known(above)?;
        Some(unit(&format!("{}/{below}", above.base), above.exponent))
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((prefix, _)) = PREFIXES.iter().find(|(_, power)| *power == self.exponent) {
            prefix.fmt(formatter)?;
        }
        formatter.write_str(&self.base)
    }
}

fn base_of(spelling: &str) -> Option<&'static str> {
    let base = BASES.iter().find(|own| own.contains(&spelling))?;
    Some(base[0])
}

/// The unit of `Rate (Hz)`, `Rate [Hz]`, `Rate, Hz`, `Rate in Hz` or `Rate / Hz`. It is a known
/// one, or else `expected`.
pub fn in_heading<'a>(heading: &'a str, expected: Option<&str>) -> Option<&'a str> {
    let after = |separator: &str| heading.rsplit_once(separator).map(|(_, unit)| unit.trim());
    let in_brackets = bracketed(heading).map(|(_, unit)| unit);
    let candidates = [in_brackets, after(","), after(" in "), after("/")];
    let is_unit = |unit: &&str| Unit::known(unit).is_some() || Some(*unit) == expected;
    candidates.into_iter().flatten().find(is_unit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prefix_is_taken_only_from_a_known_unit() {
        for (text, base, exponent) in [
            ("mV", "V", -3),
            ("uA", "A", -6),
            ("kohm", "Ω", 3),
            ("MSPS", "SPS", 6),
            ("mm", "m", -3),
            ("m", "m", 0),
            ("k", "", 3),
            ("μV/LSB", "V/LSB", -6),
            ("min", "min", 0),
            ("KB", "KB", 0),
            ("microsteps", "microsteps", 0),
        ] {
            let unit = Unit::of(text);
            assert_eq!((unit.base.as_str(), unit.exponent), (base, exponent));
        }
    }

    #[test]
    fn a_heading_may_state_a_unit() {
        for heading in ["f (kHz)", "f [kHz]", "f, kHz", "f in kHz", "f / kHz"] {
            assert_eq!(in_heading(heading, None), Some("kHz"), "{heading}");
        }
        assert_eq!(in_heading("Rate (typical)", None), None);
        assert_eq!(in_heading("Steps/rev", None), None);
    }
}
