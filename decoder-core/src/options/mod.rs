//! The options of the attribute, the command, build scripts and table files. `setting.rs` declares
//! them.

mod flags;
mod groups;
mod setting;
mod spelling;
mod text;
mod types;
mod values;

pub use groups::{
    ChoiceOptions, EmitOptions, InterpretOptions, Options, PinOptions, TypeOptions, names_text,
};
pub use setting::{Form, Key, Scope, Setting};
pub use spelling::Syntax;
pub use text::Words;
pub use types::{CratePath, Derive, RustPath, TypeSpec, UnitSpec, VariantSpec, Visibility};
pub use values::{
    ColumnSpec, Effort, LatchSpec, Lookup, Overlap, Radix, RadixSpec, Rename, Symbol, SymbolSpec,
    TableChoice, Tie, Unlisted, Verify, Wire, parse_number,
};
