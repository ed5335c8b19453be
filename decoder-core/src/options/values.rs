//! The values that options take.

use std::fmt;

use crate::text::wording::{quoted, unknown};

/// Declares an option's values, each with the word that selects it.
macro_rules! keywords {
    ($(#[$doc:meta])* $name:ident for $option:literal { $($variant:ident = $word:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($variant),* }

        impl $name {
            pub const WORDS: &[&str] = &[$($word),*];

            pub fn word(self) -> &'static str {
                Self::WORDS[self as usize]
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str(self.word())
            }
        }

        impl std::str::FromStr for $name {
            type Err = String;

            fn from_str(word: &str) -> Result<Self, String> {
                match word.to_lowercase().replace('-', "_").as_str() {
                    $($word => Ok(Self::$variant),)*
                    _ => Err(unknown(concat!("`", $option, "` value"), word, Self::WORDS)),
                }
            }
        }
    };
}

keywords! {
    /// What inputs that no row covers give.
    Unlisted for "unlisted" {
        Error = "error",
        None = "none",
        DontCare = "dont_care",
        Low = "low",
        High = "high",
        Hold = "hold",
    }
}

keywords! {
    /// What happens where rows disagree.
    Overlap for "overlap" {
        Error = "error",
        First = "first",
        Specific = "specific",
    }
}

keywords! {
    /// How `lookup` is computed.
    Lookup for "lookup" {
        Auto = "auto",
        Table = "table",
        Logic = "logic",
    }
}

keywords! {
    /// How long to search for a small circuit.
    Effort for "effort" {
        Default = "default",
        High = "high",
    }
}

keywords! {
    /// What a user says that a cell means.
    Symbol for "symbols" {
        Low = "0",
        High = "1",
        Any = "x",
        Floating = "z",
        Hold = "hold",
        Toggle = "toggle",
        Rise = "rise",
        Fall = "fall",
    }
}

keywords! {
    /// The radix of numbers that have no prefix.
    Radix for "radix" {
        Binary = "2",
        Octal = "8",
        Decimal = "10",
        Hex = "16",
    }
}

impl Radix {
    pub fn base(self) -> u32 {
        match self {
            Self::Binary => 2,
            Self::Octal => 8,
            Self::Decimal => 10,
            Self::Hex => 16,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Binary => "binary",
            Self::Octal => "octal",
            Self::Decimal => "decimal",
            Self::Hex => "hexadecimal",
        }
    }
}

/// A column named by the user, as `NAME` or `NAME:WIDTH`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ColumnSpec {
    pub name: String,
    pub width: Option<u32>,
}

impl ColumnSpec {
    pub fn named(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            width: None,
        }
    }
}

impl std::str::FromStr for ColumnSpec {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let is_number =
            |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        match text.rsplit_once(':') {
            Some((name, width)) if is_number(width) => match width.parse() {
                Ok(width @ 1..=u128::BITS) => Ok(Self {
                    name: name.to_owned(),
                    width: Some(width),
                }),
                _ => Err(format!(
                    "the width in {} must be from 1 to 128",
                    quoted(text)
                )),
            },
            _ => Ok(Self::named(text)),
        }
    }
}

impl fmt::Display for ColumnSpec {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.width {
            Some(width) => write!(formatter, "{}:{width}", self.name),
            None => formatter.write_str(&self.name),
        }
    }
}

/// What the cells with one text mean.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SymbolSpec {
    pub cell: String,
    pub meaning: Symbol,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RadixSpec {
    pub column: String,
    pub radix: Radix,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rename {
    pub column: String,
    pub field: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LatchSpec {
    pub enable: String,
    /// The level of `enable` at which the latch follows its inputs.
    pub open: bool,
    pub stored: Vec<String>,
}

impl LatchSpec {
    /// `enable` starts with `!` if it is active low. Each of `stored` is one or more pins, with
    /// commas between. `None` if a name is missing.
    pub fn new<'a>(enable: &str, stored: impl IntoIterator<Item = &'a str>) -> Option<Self> {
        let pins = stored.into_iter().flat_map(|pins| pins.split(','));
        let stored: Vec<String> = pins.map(|pin| pin.trim().to_owned()).collect();
        if enable.is_empty() || stored.is_empty() || stored.iter().any(String::is_empty) {
            return None;
        }
        Some(Self {
            open: !enable.starts_with('!'),
            enable: enable.strip_prefix('!').unwrap_or(enable).to_owned(),
            stored,
        })
    }
}

/// An input wired to a rail.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tie {
    pub pin: String,
    /// A bus's levels are a number.
    pub level: u64,
}

/// A pin's lowest bit in the packed word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wire {
    pub pin: String,
    pub bit: u64,
}

/// How discriminants are compared with a table's codes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Verify {
    /// The place of a code's lowest bit in its discriminant.
    pub shift: u32,
}

/// Which table of a document.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TableChoice {
    /// Counted from 1.
    Number(usize),
    /// Words of its title.
    Title(String),
}

impl From<&str> for TableChoice {
    fn from(text: &str) -> Self {
        text.parse()
            .map_or_else(|_| Self::Title(text.to_owned()), Self::Number)
    }
}

impl fmt::Display for TableChoice {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(formatter),
            Self::Title(words) => words.fmt(formatter),
        }
    }
}

/// A number as an option's value: decimal, `0x..`, `0b..`, or a level's name.
pub fn parse_number(text: &str) -> Option<u64> {
    let lower = text.to_lowercase();
    match (lower.as_str(), lower.split_at_checked(2)) {
        ("l" | "low" | "false", _) => Some(0),
        ("h" | "high" | "true", _) => Some(1),
        (_, Some(("0x", digits))) => u64::from_str_radix(digits, 16).ok(),
        (_, Some(("0b", digits))) => u64::from_str_radix(digits, 2).ok(),
        (decimal, _) => decimal.parse().ok(),
    }
}
