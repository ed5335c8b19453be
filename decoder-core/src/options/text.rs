//! An option's value as text, both ways.

use super::types::{CratePath, Derive, RustPath, TypeSpec, UnitSpec, VariantSpec, Visibility};
use super::values::{
    ColumnSpec, Effort, LatchSpec, Lookup, Overlap, Radix, RadixSpec, Rename, Symbol, SymbolSpec,
    TableChoice, Tie, Unlisted, Verify, Wire, parse_number,
};
use crate::text::wording::{quoted, unknown};

/// What the user wrote for one setting.
#[derive(Clone, Copy)]
pub struct Words<'a> {
    /// What stands before the `=` of a pair.
    pub name: &'a str,
    pub value: &'a str,
}

/// A value as a flag has it, and as the attribute does.
pub struct Spelled {
    pub flag: String,
    pub attribute: String,
}

impl Spelled {
    fn bare(value: impl ToString) -> Self {
        Self {
            flag: value.to_string(),
            attribute: value.to_string(),
        }
    }

    fn in_quotes(value: impl ToString) -> Self {
        let flag = value.to_string();
        Self {
            attribute: format!("{flag:?}"),
            flag,
        }
    }

    fn after(self, name: &str) -> Self {
        Self {
            flag: format!("{name}={}", self.flag),
            attribute: format!("{name:?} = {}", self.attribute),
        }
    }
}

pub trait Value: Sized {
    fn read(words: Words) -> Result<Self, String>;
    fn spelled(&self) -> Spelled;
}

/// Values that `FromStr` reads and `Display` writes.
macro_rules! words {
    ($spell:ident: $($value:ty),*) => {$(
        impl Value for $value {
            fn read(words: Words) -> Result<Self, String> {
                words.value.parse::<Self>().map_err(|error| error.to_string())
            }

            fn spelled(&self) -> Spelled {
                Spelled::$spell(self)
            }
        }
    )*};
}

words!(in_quotes: String, ColumnSpec, Unlisted, Overlap, Lookup, Effort, Visibility);
words!(bare: Symbol, Radix, RustPath, CratePath, Derive);

/// Values that are a name and another value.
macro_rules! pairs {
    ($($pair:ident { $name:ident = $value:ident }),*) => {$(
        impl Value for $pair {
            fn read(words: Words) -> Result<Self, String> {
                Ok(Self { $name: words.name.to_owned(), $value: Value::read(words)? })
            }

            fn spelled(&self) -> Spelled {
                self.$value.spelled().after(&self.$name)
            }
        }
    )*};
}

pairs! {
    SymbolSpec { cell = meaning },
    RadixSpec { column = radix },
    Rename { column = field },
    Tie { pin = level },
    Wire { pin = bit },
    TypeSpec { column = path },
    UnitSpec { column = unit }
}

/// A switch that is only named is on.
impl Value for bool {
    fn read(Words { value, .. }: Words) -> Result<Self, String> {
        match value {
            "" | "true" => Ok(true),
            "false" => Ok(false),
            _ => Err(unknown("value", value, &["true", "false"])),
        }
    }

    fn spelled(&self) -> Spelled {
        Spelled::bare(self)
    }
}

impl Value for u64 {
    fn read(Words { value, .. }: Words) -> Result<Self, String> {
        parse_number(value).ok_or_else(|| format!("{} is not a number", quoted(value)))
    }

    fn spelled(&self) -> Spelled {
        Spelled::bare(self)
    }
}

/// A page's number.
impl Value for usize {
    fn read(Words { value, .. }: Words) -> Result<Self, String> {
        let page = value.parse().ok().filter(|&page| page > 0);
        page.ok_or_else(|| format!("{} is not a page's number; the first is 1", quoted(value)))
    }

    fn spelled(&self) -> Spelled {
        Spelled::bare(self)
    }
}

impl Value for TableChoice {
    fn read(words: Words) -> Result<Self, String> {
        Ok(words.value.into())
    }

    fn spelled(&self) -> Spelled {
        match self {
            Self::Number(number) => Spelled::bare(number),
            Self::Title(words) => Spelled::in_quotes(words),
        }
    }
}

impl Value for VariantSpec {
    fn read(words: Words) -> Result<Self, String> {
        Self::new(words.name.to_owned(), words.value.to_owned())
    }

    fn spelled(&self) -> Spelled {
        Spelled::bare(&self.variant).after(&self.text)
    }
}

impl Value for LatchSpec {
    fn read(words: Words) -> Result<Self, String> {
        let latch = Self::new(words.name, [words.value]);
        latch.ok_or_else(|| "a latch needs an enable pin and the pins that it stores".to_owned())
    }

    fn spelled(&self) -> Spelled {
        let negation = if self.open { "" } else { "!" };
        Spelled {
            flag: format!("{negation}{}={}", self.enable, self.stored.join(",")),
            attribute: format!("{negation}{:?} = {:?}", self.enable, self.stored),
        }
    }
}

impl Value for Verify {
    fn read(Words { name, value }: Words) -> Result<Self, String> {
        if name != "shift" {
            return Err(unknown("setting of `verify`", name, &["shift"]));
        }
        let shift = value.parse().ok().filter(|&shift| shift < u128::BITS);
        Ok(Self {
            shift: shift
                .ok_or_else(|| format!("{} is not a shift from 0 to 127", quoted(value)))?,
        })
    }

    fn spelled(&self) -> Spelled {
        Spelled::bare(self.shift).after("shift")
    }
}
