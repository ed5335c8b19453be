//! Settings from `KEY=VALUE` text, as the command, build scripts and table files give them.

use super::groups::Options;
use super::setting::{Form, Key, Scope, Setting};
use super::text::Words;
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

    pub fn within(scopes: &[Scope]) -> Vec<Self> {
        Self::ALL
            .iter()
            .copied()
            .filter(|key| scopes.contains(&key.scope()))
            .collect()
    }

    /// The command's flag without its dashes: `no-batch` for a switch that is on by default.
    pub fn long(self) -> String {
        match self.form() {
            Form::Switch { default: true } => format!("no-{}", self.flag()),
            _ => self.flag().to_owned(),
        }
    }
}

impl Setting {
    /// The setting that the command's `--key=value` makes.
    pub fn parse(key: Key, value: &str) -> Result<Self, String> {
        let Form::Pairs(form) = key.form() else {
            return Self::read(key, Words { name: "", value });
        };
        // A name may hold `=`, so the last one parts the two.
        let (name, value) = value
            .rsplit_once('=')
            .ok_or_else(|| format!("{} is not of the form {form}", quoted(value)))?;
        Self::read(
            key,
            Words {
                name: name.trim(),
                value: value.trim(),
            },
        )
    }
}

impl Options {
    /// Sets one option as the command's `--flag=value` does.
    pub fn set(&mut self, flag: &str, value: &str) -> Result<(), String> {
        let key = Key::from_flag(flag, Key::ALL, "option")?;
        self.apply(Setting::parse(key, value)?);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::values::{ColumnSpec, Symbol, SymbolSpec, Tie};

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
