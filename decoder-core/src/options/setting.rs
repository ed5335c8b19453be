//! Every option, declared once for the attribute, the command, build scripts and `decoder:` lines.

use super::groups::Options;
use super::text::{Spelled, Value, Words};
use super::types::{CratePath, Derive, TypeSpec, UnitSpec, VariantSpec, Visibility};
use super::values::{
    ColumnSpec, Effort, LatchSpec, Lookup, Overlap, RadixSpec, Rename, SymbolSpec, TableChoice,
    Tie, Unlisted, Verify, Wire,
};

/// How an option is written. Each text is what the command's help calls its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `unlisted = "none"`, or `--unlisted none`
    One(&'static str),
    /// `inputs = [A, B]`, or `--input A --input B`
    List(&'static str),
    /// `tie(A = 1, B = 0)`, or `--tie A=1 --tie B=0`
    Pairs(&'static str),
    /// `derive(Ord, my::Trait)`, or `--derive Ord --derive my::Trait`
    Paths(&'static str),
    /// `strict` and `--strict`; or `batch = false` and `--no-batch`, if it is on by default.
    Switch { default: bool },
}

/// What an option is about, which decides where it may be given. The attribute takes them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// What the table means. Its own text may say so.
    Meaning,
    /// Which table is read, and how it is wired.
    Reading,
    /// Names in generated code. A table's own text may give them.
    Naming,
    Code,
    /// Only for code that is written out, so only `export` has it among the verbs.
    Export,
    /// Only for an enum, so the command has no flag for it.
    Enum,
}

/// Each line has an option's help, its value's type, its flag, its name in the attribute, its form,
/// its scope and its field of [`Options`].
macro_rules! options {
    ($($(#[doc = $help:literal])+ $variant:ident($value:ty): $flag:literal, $attribute:literal, $form:expr, $scope:ident => $($field:ident).+;)*) => {
        /// An option.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Key { $($variant),* }

        /// An option with a value. One that takes a list is a setting for each item.
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub enum Setting { $($variant($value)),* }

        impl Key {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its name for the command, a build script and a table's own text.
            pub fn flag(self) -> &'static str {
                match self { $(Self::$variant => $flag),* }
            }

            pub fn attribute(self) -> &'static str {
                match self { $(Self::$variant => $attribute),* }
            }

            pub fn help(self) -> &'static str {
                match self { $(Self::$variant => concat!($($help),+).trim_start()),* }
            }

            pub fn form(self) -> Form {
                use Form::*;
                match self { $(Self::$variant => $form),* }
            }

            pub fn scope(self) -> Scope {
                match self { $(Self::$variant => Scope::$scope),* }
            }
        }

        impl Setting {
            pub fn read(key: Key, words: Words) -> Result<Self, String> {
                match key { $(Key::$variant => Value::read(words).map(Self::$variant)),* }
            }

            pub fn key(&self) -> Key {
                match self { $(Self::$variant(_) => Key::$variant),* }
            }

            pub(super) fn spelled(&self) -> Spelled {
                match self { $(Self::$variant(value) => value.spelled()),* }
            }

            fn store(self, options: &mut Options) {
                match self { $(Self::$variant(value) => options.$($field).+.put(value)),* }
            }
        }
    };
}

options! {
    /// An input column, by name or as #NUMBER; repeat for each
    Input(ColumnSpec): "input", "inputs", List("NAME[:WIDTH]"), Meaning => interpret.inputs;
    /// An output column. With inputs named too, other columns are text
    Output(ColumnSpec): "output", "outputs", List("NAME[:WIDTH]"), Meaning => interpret.outputs;
    /// A column that is text, whatever it looks like
    Text(String): "text", "text", List("NAME"), Meaning => interpret.text;
    /// A column to drop
    Ignore(String): "ignore", "ignore", List("NAME"), Meaning => interpret.ignore;
    /// What a cell means: 0, 1, x, z, hold, toggle, rise or fall
    Symbol(SymbolSpec): "symbol", "symbols", Pairs("CELL=MEANING"), Meaning => interpret.symbols;
    /// The radix of a column's bare numbers: 2, 8, 10 or 16
    Radix(RadixSpec): "radix", "radix", Pairs("COLUMN=RADIX"), Meaning => interpret.radixes;
    /// What inputs that no row covers give: error, none, dont_care, low, high or hold [default: error]
    Unlisted(Unlisted): "unlisted", "unlisted", One("WHAT"), Meaning => interpret.unlisted;
    /// Where rows disagree: error; first, for the first to win; or specific, for a row to win over one
    /// that contains it [default: error]
    Overlap(Overlap): "overlap", "overlap", One("WHAT"), Meaning => interpret.overlap;
    /// Which table of a document: its number, or words of its title
    Table(TableChoice): "table", "table", One("WHICH"), Reading => choice.table;
    /// Only the tables on this page, of a PDF file or a text with form feeds
    Page(usize): "page", "page", One("NUMBER"), Reading => choice.page;
    /// A latch that is open while ENABLE is high, or while !ENABLE is low
    Latch(LatchSpec): "latch", "latch", Pairs("ENABLE=PIN,PIN"), Meaning => interpret.latches;
    /// The table has a row for each pin
    Transpose(bool): "transpose", "transpose", Switch { default: false }, Meaning => interpret.transpose;
    /// Skip the seven-segment check, for a font of your own
    Segments(bool): "segments", "segments", Switch { default: true }, Meaning => segments;
    /// Make an error of anything that would be assumed
    Strict(bool): "strict", "strict", Switch { default: false }, Meaning => strict;
    /// An input wired to a rail, which is folded away
    Tie(Tie): "tie", "tie", Pairs("PIN=LEVEL"), Reading => pins.ties;
    /// A column's name in generated code
    Rename(Rename): "rename", "rename", Pairs("COLUMN=FIELD"), Naming => pins.renames;
    /// A column's Rust type: an enum's path, an integer, f32, f64 or char
    Type(TypeSpec): "type", "types", Pairs("COLUMN=TYPE"), Code => types.types;
    /// The unit to give a column's values in
    Unit(UnitSpec): "unit", "units", Pairs("COLUMN=UNIT"), Code => types.units;
    /// The variant that stands for a text
    Variant(VariantSpec): "variant", "variants", Pairs("TEXT=VARIANT"), Code => types.variants;
    /// A text that stands for no variant and no value, as `Reserved` does
    Skip(String): "skip", "skip", List("TEXT"), Code => types.skipped;
    /// No circuit, slices or planes in Rust code
    Batch(bool): "batch", "batch", Switch { default: true }, Code => emit.batch;
    /// A pin's bit in the packed word
    Wire(Wire): "wire", "wiring", Pairs("PIN=BIT"), Code => pins.wiring;
    /// How to look up: auto, table, or logic for no table in memory [default: auto]
    Lookup(Lookup): "lookup", "lookup", One("HOW"), Code => emit.lookup;
    /// How long to search for a small circuit: default or high
    Effort(Effort): "effort", "effort", One("LEVEL"), Code => emit.effort;
    /// The path of the runtime crate in Rust code, if it is renamed
    Crate(CratePath): "crate", "crate", One("PATH"), Export => emit.runtime;
    /// More derives in Rust code: serde, defmt, or a trait's path
    Derive(Derive): "derive", "derive", Paths("TRAIT"), Export => emit.derives;
    /// The visibility of the generated Rust items, such as pub(crate) [default: pub]
    Vis(Visibility): "vis", "vis", One("VISIBILITY"), Export => emit.visibility;
    /// A method to generate. Those that are not named are left out
    Only(String): "only", "only", List("METHOD"), Enum => emit.only;
    /// The column whose texts the variants stand for
    Column(String): "column", "column", One("NAME"), Enum => types.column;
    /// Pair the variants with the texts in order
    ByOrder(bool): "by_order", "by_order", Switch { default: false }, Enum => types.by_order;
    /// Check the discriminants against the table, and generate nothing
    Verify(Verify): "verify", "verify", Pairs("shift=BITS"), Enum => types.verify;
}

/// A list gains a value, and any other field takes it.
trait Field<T> {
    fn put(&mut self, value: T);
}

impl<T> Field<T> for Vec<T> {
    fn put(&mut self, value: T) {
        self.push(value);
    }
}

impl<T> Field<T> for Option<T> {
    fn put(&mut self, value: T) {
        *self = Some(value);
    }
}

impl Options {
    pub fn apply(&mut self, setting: Setting) {
        if let Setting::Type(TypeSpec { column, .. }) | Setting::Column(column) = &setting {
            self.interpret.typed.push(column.clone());
        }
        setting.store(self);
    }
}
