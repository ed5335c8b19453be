//! Settings from `KEY=VALUE` text, as the command, build scripts and table files give them.

use super::setting::{Key, Setting};
use super::types::{TypeSpec, UnitSpec, VariantSpec};
use super::values::{LatchSpec, RadixSpec, Rename, SymbolSpec, Tie, Wire, parse_number};
use crate::text::identifiers::is_identifier;
use crate::text::wording::{quoted, unknown};

impl Key {
    /// The one of `known` whose flag is `flag`. `what` is for the message.
    pub fn from_flag(flag: &str, known: &[Self], what: &str) -> Result<Self, String> {
        known
            .iter()
            .copied()
            .find(|key| key.flag() == flag)
            .ok_or_else(|| {
                let flags: Vec<&str> = known.iter().map(|key| key.flag()).collect();
                unknown(what, flag, &flags)
            })
    }
}

impl Setting {
    /// The setting that the command's `--key=value` makes.
    pub fn parse(key: Key, value: &str) -> Result<Self, String> {
        Ok(match key {
            Key::Input => Self::Input(value.parse()?),
            Key::Output => Self::Output(value.parse()?),
            Key::Text => Self::Text(value.to_owned()),
            Key::Ignore => Self::Ignore(value.to_owned()),
            Key::Symbol => {
                let (cell, meaning) = pair(value, "CELL=MEANING")?;
                Self::Symbol(SymbolSpec {
                    cell,
                    meaning: meaning.parse()?,
                })
            }
            Key::Radix => {
                let (column, radix) = pair(value, "COLUMN=RADIX")?;
                Self::Radix(RadixSpec {
                    column,
                    radix: radix.parse()?,
                })
            }
            Key::Rename => {
                let (column, field) = pair(value, "COLUMN=FIELD")?;
                Self::Rename(Rename { column, field })
            }
            Key::Latch => Self::Latch(latch(value)?),
            Key::Tie => {
                let (pin, level) = numbered(value, "PIN=LEVEL")?;
                Self::Tie(Tie { pin, level })
            }
            Key::Wire => {
                let (pin, bit) = numbered(value, "PIN=BIT")?;
                Self::Wire(Wire { pin, bit })
            }
            Key::Unlisted => Self::Unlisted(value.parse()?),
            Key::Overlap => Self::Overlap(value.parse()?),
            Key::Table => Self::Table(value.into()),
            Key::Page => Self::page(value)?,
            Key::Transpose => Self::Transpose(value.is_empty() || switch(key, value)?),
            Key::Strict => Self::Strict(value.is_empty() || switch(key, value)?),
            Key::Segments => Self::Segments(switch(key, value)?),
            Key::Lookup => Self::Lookup(value.parse()?),
            Key::Effort => Self::Effort(value.parse()?),
            Key::Crate => Self::Crate(path(value)?),
            Key::Derive => Self::Derive(value.parse()?),
            Key::Type => {
                let (column, path) = pair(value, "COLUMN=TYPE")?;
                let path = path.parse()?;
                Self::Type(TypeSpec { column, path })
            }
            Key::Unit => {
                let (column, unit) = pair(value, "COLUMN=UNIT")?;
                Self::Unit(UnitSpec { column, unit })
            }
            Key::Variant => {
                let (text, variant) = pair(value, "TEXT=VARIANT")?;
                Self::Variant(VariantSpec::new(text, variant)?)
            }
            Key::Column => Self::Column(value.to_owned()),
            Key::Batch => Self::Batch(switch(key, value)?),
        })
    }

    pub fn page(number: &str) -> Result<Self, String> {
        match number.parse() {
            Ok(page @ 1..) => Ok(Self::Page(page)),
            _ => Err(format!(
                "{} is not a page's number; the first is 1",
                quoted(number)
            )),
        }
    }
}

fn switch(key: Key, value: &str) -> Result<bool, String> {
    let what = format!("`{}` value", key.flag());
    value
        .parse()
        .map_err(|_| unknown(&what, value, &["true", "false"]))
}

/// A name may hold `=`, so the last one parts the two.
fn pair(value: &str, form: &str) -> Result<(String, String), String> {
    match value.rsplit_once('=') {
        Some((left, right)) => Ok((left.trim().to_owned(), right.trim().to_owned())),
        None => Err(format!("{} is not of the form {form}", quoted(value))),
    }
}

fn numbered(value: &str, form: &str) -> Result<(String, u64), String> {
    let (pin, number) = pair(value, form)?;
    match parse_number(&number) {
        Some(number) => Ok((pin, number)),
        None => Err(format!(
            "{} in {} is not a number",
            quoted(&number),
            quoted(value)
        )),
    }
}

fn latch(value: &str) -> Result<LatchSpec, String> {
    let (enable, stored) = pair(value, "ENABLE=PIN,PIN")?;
    LatchSpec::new(&enable, [stored.as_str()]).ok_or_else(|| {
        format!(
            "the latch {} needs an enable pin and the pins that it stores",
            quoted(value)
        )
    })
}

fn path(value: &str) -> Result<String, String> {
    let path: String = value.split_whitespace().collect();
    let relative = path.strip_prefix("::").unwrap_or(&path);
    if relative.split("::").all(is_identifier) {
        Ok(path)
    } else {
        Err(format!("{} is not the path of a crate", quoted(value)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::values::{ColumnSpec, Symbol};

    #[test]
    fn only_digits_after_a_colon_are_a_width() {
        let input = |name: &str, width| {
            Ok(Setting::Input(ColumnSpec {
                name: name.into(),
                width,
            }))
        };
        assert_eq!(Setting::parse(Key::Input, "op:7"), input("op", Some(7)));
        assert_eq!(
            Setting::parse(Key::Input, "op[6:0]"),
            input("op[6:0]", None)
        );
        assert!(
            Setting::parse(Key::Input, "op:129")
                .unwrap_err()
                .contains("1 to 128")
        );
    }

    #[test]
    fn a_cell_may_hold_an_equals_sign() {
        let expected = SymbolSpec {
            cell: "A=B".into(),
            meaning: Symbol::High,
        };
        assert_eq!(
            Setting::parse(Key::Symbol, "A=B=1"),
            Ok(Setting::Symbol(expected))
        );
    }

    #[test]
    fn a_tie_takes_a_level_or_a_number() {
        for (text, level) in [("H", 1), ("low", 0), ("0x1F", 31), ("0b101", 5), ("12", 12)] {
            let expected = Setting::Tie(Tie {
                pin: "A".into(),
                level,
            });
            assert_eq!(
                Setting::parse(Key::Tie, &format!("A = {text}")),
                Ok(expected)
            );
        }
        assert!(
            Setting::parse(Key::Tie, "A=up")
                .unwrap_err()
                .contains("not a number")
        );
    }

    #[test]
    fn a_misspelt_flag_is_corrected() {
        let message = Key::from_flag("unlistd", Key::ALL, "option").unwrap_err();
        assert_eq!(
            message,
            "unknown option `unlistd`; did you mean `unlisted`?"
        );
    }
}
