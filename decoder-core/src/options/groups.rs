//! The options' values, grouped by the stage that uses them.

use super::types::{CratePath, Derive, TypeSpec, UnitSpec, VariantSpec, Visibility};
use super::values::{
    ColumnSpec, Effort, LatchSpec, Lookup, Overlap, RadixSpec, Rename, SymbolSpec, TableChoice,
    Tie, Unlisted, Verify, Wire,
};
use crate::text::words::{is_reserved, without_marks, without_remark};

/// Which table of a document is meant.
#[derive(Clone, Debug, Default)]
pub struct ChoiceOptions {
    pub table: Option<TableChoice>,
    pub page: Option<usize>,
}

/// What a table's columns and cells mean.
#[derive(Clone, Debug, Default)]
pub struct InterpretOptions {
    pub inputs: Vec<ColumnSpec>,
    pub outputs: Vec<ColumnSpec>,
    pub text: Vec<String>,
    pub ignore: Vec<String>,
    pub symbols: Vec<SymbolSpec>,
    pub radixes: Vec<RadixSpec>,
    pub latches: Vec<LatchSpec>,
    /// Whether the table has a row for each pin.
    pub transpose: Option<bool>,
    /// Columns that are given a Rust type. Such an input has names, and any other is text.
    pub typed: Vec<String>,
    /// The texts that the variants of the user's enum stand for. A column of them is text.
    pub variant_texts: Vec<String>,
    pub unlisted: Option<Unlisted>,
    pub overlap: Option<Overlap>,
}

/// How the table's pins are named and wired.
#[derive(Clone, Debug, Default)]
pub struct PinOptions {
    pub renames: Vec<Rename>,
    pub ties: Vec<Tie>,
    pub wiring: Vec<Wire>,
}

/// What the table's texts are in Rust. A table's own text sets none of these.
#[derive(Clone, Debug, Default)]
pub struct TypeOptions {
    pub types: Vec<TypeSpec>,
    pub units: Vec<UnitSpec>,
    pub variants: Vec<VariantSpec>,
    /// The column that has the variants of the user's enum.
    pub column: Option<String>,
    /// Texts that stand for no variant and no value.
    pub skipped: Vec<String>,
    pub by_order: Option<bool>,
    pub verify: Option<Verify>,
}

/// What code is generated. A table's own text sets none of these.
#[derive(Clone, Debug, Default)]
pub struct EmitOptions {
    pub lookup: Option<Lookup>,
    pub effort: Option<Effort>,
    /// The path of the runtime crate, if it is renamed.
    pub runtime: Option<CratePath>,
    pub derives: Vec<Derive>,
    /// Whether there is a circuit, with the functions on slices and planes.
    pub batch: Option<bool>,
    /// That of what is generated, if it is not the item's own.
    pub visibility: Option<Visibility>,
    /// The methods that an enum gets, unless it gets them all.
    pub only: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub choice: ChoiceOptions,
    pub interpret: InterpretOptions,
    /// Whether seven-segment glyphs are checked.
    pub segments: Option<bool>,
    /// Whether an assumption is an error.
    pub strict: Option<bool>,
    pub pins: PinOptions,
    pub types: TypeOptions,
    pub emit: EmitOptions,
}

impl Options {
    /// These options, over those that a table's own text sets.
    #[must_use]
    pub fn over(self, base: Self) -> Self {
        Self {
            choice: self.choice,
            interpret: self.interpret.over(base.interpret),
            segments: self.segments.or(base.segments),
            strict: self.strict.or(base.strict),
            pins: self.pins.over(base.pins),
            types: self.types,
            emit: self.emit,
        }
    }
}

impl TypeOptions {
    /// Whether `text` needs no variant and no value.
    pub fn skips(&self, text: &str) -> bool {
        is_reserved(text) || self.skipped.iter().any(|skipped| names_text(skipped, text))
    }
}

/// Whether the user's `words` are `text`, perhaps without its marks or its remark.
pub fn names_text(words: &str, text: &str) -> bool {
    [text, without_marks(text), without_remark(text)].contains(&words)
}

impl EmitOptions {
    /// Whether an enum gets a method from inputs to a variant.
    pub fn decodes(&self) -> bool {
        self.only.is_empty()
            || self
                .only
                .iter()
                .any(|name| name == "decode" || name == "from_word")
    }

    pub fn has_batch(&self) -> bool {
        self.batch != Some(false)
    }
}

impl InterpretOptions {
    fn over(self, base: Self) -> Self {
        Self {
            inputs: replacing(self.inputs, base.inputs),
            outputs: replacing(self.outputs, base.outputs),
            text: [self.text, base.text].concat(),
            ignore: [self.ignore, base.ignore].concat(),
            // The first symbol for a cell wins.
            symbols: [self.symbols, base.symbols].concat(),
            radixes: [base.radixes, self.radixes].concat(),
            transpose: self.transpose.or(base.transpose),
            typed: self.typed,
            variant_texts: self.variant_texts,
            latches: replacing(self.latches, base.latches),
            unlisted: self.unlisted.or(base.unlisted),
            overlap: self.overlap.or(base.overlap),
        }
    }
}

impl PinOptions {
    fn over(self, base: Self) -> Self {
        Self {
            renames: [base.renames, self.renames].concat(),
            ties: [self.ties, base.ties].concat(),
            wiring: replacing(self.wiring, base.wiring),
        }
    }
}

fn replacing<T>(ours: Vec<T>, base: Vec<T>) -> Vec<T> {
    if ours.is_empty() { base } else { ours }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn options(flags: &[(&str, &str)]) -> Options {
        let mut options = Options::default();
        for (flag, value) in flags {
            options.set(flag, value).unwrap();
        }
        options
    }

    #[test]
    fn the_callers_options_win_over_the_files() {
        let file = options(&[
            ("input", "A"),
            ("input", "B"),
            ("unlisted", "low"),
            ("overlap", "first"),
        ]);
        let merged = options(&[("input", "C"), ("unlisted", "high")])
            .over(file)
            .interpret;
        assert_eq!(merged.inputs, [ColumnSpec::named("C")]);
        assert_eq!(merged.unlisted, Some(Unlisted::High));
        assert_eq!(merged.overlap, Some(Overlap::First));
    }
}
