//! The Rust type of a text column or a named input, and what each of its texts is in that type.

use std::collections::BTreeMap;

use crate::options::RustPath;
use crate::text::identifiers::variants;

#[derive(Clone, Debug, Default)]
pub struct Typing {
    pub kind: TypeKind,
    /// By text. Of a generated enum, only the variants that the user has named.
    pub values: BTreeMap<String, Value>,
    /// That of its numbers, or nothing.
    pub unit: String,
}

impl Typing {
    /// The variant for each of an enum's `texts`.
    pub fn variants(&self, texts: &[String]) -> Vec<String> {
        let chosen = |(text, by_rule): (&String, String)| match self.values.get(text) {
            Some(Value::Variant(name)) => name.clone(),
            _ => by_rule,
        };
        texts.iter().zip(variants(texts)).map(chosen).collect()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum TypeKind {
    /// An enum of ours, or `TriState`.
    #[default]
    Generated,
    /// The user's enum, of which only rustc knows the variants.
    Enum(RustPath),
    Primitive(Primitive),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Integer(Integer),
    F32,
    F64,
    Char,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer {
    pub name: &'static str,
    pub min: i128,
    pub max: u128,
}

macro_rules! integers {
    ($($name:ident as $range:ident),*) => {
        &[$(Integer {
            name: stringify!($name),
            min: $range::MIN as i128,
            max: $range::MAX as u128,
        }),*]
    };
}

/// rustc refuses a literal that is too large for a narrower target's `usize`.
const INTEGERS: &[Integer] = integers!(
    u8 as u8,
    u16 as u16,
    u32 as u32,
    u64 as u64,
    u128 as u128,
    usize as u64,
    i8 as i8,
    i16 as i16,
    i32 as i32,
    i64 as i64,
    i128 as i128,
    isize as i64
);

impl Primitive {
    pub fn named(name: &str) -> Option<Self> {
        let integers = INTEGERS.iter().copied().map(Self::Integer);
        let mut all = integers.chain([Self::F32, Self::F64, Self::Char]);
        all.find(|primitive| primitive.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Integer(integer) => integer.name,
            Self::F32 => "f32",
            Self::F64 => "f64",
            Self::Char => "char",
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }
}

/// Zero is never negative.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Variant(String),
    Integer {
        is_negative: bool,
        magnitude: u128,
    },
    /// The bits of an `f32` or an `f64`.
    Float(u64),
    Char(char),
}
