//! The enum that the user declared.

use proc_macro2::Ident;
use quote::format_ident;

#[derive(Clone, Debug, Default)]
pub struct Enumeration {
    pub variants: Vec<Variant>,
}

#[derive(Clone, Debug)]
pub struct Variant {
    pub name: Ident,
    /// The texts that it stands for in place of its name.
    pub texts: Vec<String>,
    /// The code that it goes back to, as a packed word.
    pub word: Option<u128>,
    /// `None` if it is negative, or takes more than arithmetic to work out.
    pub discriminant: Option<u128>,
    pub shape: Shape,
    pub fields: Vec<Field>,
}

/// How a variant's fields are written.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Unit,
    Tuple,
    Named,
}

#[derive(Clone, Debug)]
pub struct Field {
    /// `None` in a tuple.
    pub name: Option<Ident>,
    /// The operand that it takes.
    pub operand: String,
    pub kind: FieldType,
}

/// `bool`, or an integer type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldType {
    pub name: String,
    /// How many it has on every target.
    pub bits: u32,
    pub is_signed: bool,
}

/// A part of the declaration, for an error to point at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Name,
    Variant(usize),
    Word { variant: usize },
    Text { variant: usize, text: usize },
    Field { variant: usize, field: usize },
}

impl Enumeration {
    pub fn has_operands(&self) -> bool {
        self.variants.iter().any(|own| !own.fields.is_empty())
    }

    /// What each variant stands for.
    pub fn texts(&self) -> Vec<String> {
        let texts_of = |variant: &Variant| match &variant.texts[..] {
            [] => vec![variant.plain_name()],
            texts => texts.to_vec(),
        };
        self.variants.iter().flat_map(texts_of).collect()
    }
}

impl Variant {
    /// The name without `r#`.
    pub fn plain_name(&self) -> String {
        format_ident!("{}", self.name).to_string()
    }
}

impl FieldType {
    /// The primitive type `name`, if a field can have it.
    pub fn named(name: &str) -> Option<Self> {
        let bits = match name {
            "bool" => 1,
            "u8" | "i8" => 8,
            "u16" | "i16" | "usize" | "isize" => 16,
            "u32" | "i32" => 32,
            "u64" | "i64" => 64,
            "u128" | "i128" => 128,
            _ => return None,
        };
        Some(Self {
            name: name.to_owned(),
            bits,
            is_signed: name.starts_with('i'),
        })
    }

    pub fn is_bool(&self) -> bool {
        self.bits == 1
    }

    pub fn is_pointer_sized(&self) -> bool {
        self.name.ends_with("size")
    }
}
