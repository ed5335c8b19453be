//! One option with one value, whichever syntax it came in or will be printed in.

use super::types::{Derive, TypeSpec, UnitSpec, VariantSpec};
use super::values::{
    ColumnSpec, Effort, LatchSpec, Lookup, Overlap, RadixSpec, Rename, SymbolSpec, TableChoice,
    Tie, Unlisted, Wire,
};

/// Declares the options, each with its flag and its name in the attribute.
macro_rules! keys {
    ($($variant:ident = $flag:literal, $attribute:literal;)*) => {
        /// An option.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Key { $($variant),* }

        impl Key {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its name for the command, a build script and a table's own text.
            pub fn flag(self) -> &'static str {
                match self { $(Self::$variant => $flag),* }
            }

            pub fn attribute(self) -> &'static str {
                match self { $(Self::$variant => $attribute),* }
            }
        }
    };
}

keys! {
    Input = "input", "inputs";
    Output = "output", "outputs";
    Text = "text", "text";
    Ignore = "ignore", "ignore";
    Symbol = "symbol", "symbols";
    Radix = "radix", "radix";
    Rename = "rename", "rename";
    Latch = "latch", "latch";
    Tie = "tie", "tie";
    Wire = "wire", "wiring";
    Unlisted = "unlisted", "unlisted";
    Overlap = "overlap", "overlap";
    Table = "table", "table";
    Page = "page", "page";
    Transpose = "transpose", "transpose";
    Segments = "segments", "segments";
    Strict = "strict", "strict";
    Lookup = "lookup", "lookup";
    Effort = "effort", "effort";
    Crate = "crate", "crate";
    Derive = "derive", "derive";
    Type = "type", "types";
    Unit = "unit", "units";
    Variant = "variant", "variants";
    Column = "column", "column";
    Batch = "batch", "batch";
}

/// An option that takes a list is a setting for each item.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Setting {
    Input(ColumnSpec),
    Output(ColumnSpec),
    Text(String),
    Ignore(String),
    Symbol(SymbolSpec),
    Radix(RadixSpec),
    Rename(Rename),
    Latch(LatchSpec),
    Tie(Tie),
    Wire(Wire),
    Unlisted(Unlisted),
    Overlap(Overlap),
    Table(TableChoice),
    /// Counted from 1.
    Page(usize),
    Transpose(bool),
    Segments(bool),
    Strict(bool),
    Lookup(Lookup),
    Effort(Effort),
    Crate(String),
    Derive(Derive),
    Type(TypeSpec),
    Unit(UnitSpec),
    Variant(VariantSpec),
    Column(String),
    Batch(bool),
}

impl Setting {
    pub fn key(&self) -> Key {
        match self {
            Self::Input(_) => Key::Input,
            Self::Output(_) => Key::Output,
            Self::Text(_) => Key::Text,
            Self::Ignore(_) => Key::Ignore,
            Self::Symbol(_) => Key::Symbol,
            Self::Radix(_) => Key::Radix,
            Self::Rename(_) => Key::Rename,
            Self::Latch(_) => Key::Latch,
            Self::Tie(_) => Key::Tie,
            Self::Wire(_) => Key::Wire,
            Self::Unlisted(_) => Key::Unlisted,
            Self::Overlap(_) => Key::Overlap,
            Self::Table(_) => Key::Table,
            Self::Page(_) => Key::Page,
            Self::Transpose(_) => Key::Transpose,
            Self::Segments(_) => Key::Segments,
            Self::Strict(_) => Key::Strict,
            Self::Lookup(_) => Key::Lookup,
            Self::Effort(_) => Key::Effort,
            Self::Crate(_) => Key::Crate,
            Self::Derive(_) => Key::Derive,
            Self::Type(_) => Key::Type,
            Self::Unit(_) => Key::Unit,
            Self::Variant(_) => Key::Variant,
            Self::Column(_) => Key::Column,
            Self::Batch(_) => Key::Batch,
        }
    }
}
