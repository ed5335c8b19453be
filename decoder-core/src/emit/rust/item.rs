//! What the user declared, and the names that follow from it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::mode::Mode;
use crate::model::source::{self, Source};
use crate::text::identifiers::{camel_case, make_distinct};

/// The struct or the enum that the user declared.
#[derive(Clone)]
pub struct Item {
    pub visibility: TokenStream,
    pub name: Ident,
    pub mode: Mode,
    /// Those that each generated item has too, such as `#[allow(deprecated)]`.
    pub shared_attributes: TokenStream,
    /// The path of the runtime crate, if the mode uses it.
    pub runtime: TokenStream,
    /// The last segment of each trait that the user derives, and which we therefore must not.
    pub derived: Vec<String>,
    /// Whether it is known to be `Copy`. A macro does not see the derives above it.
    pub is_copy: bool,
    /// Whether the user's own doc comment shows the table.
    pub shows_table: bool,
    /// Whether the user has written any doc comment.
    pub is_documented: bool,
    /// The lines of the table's text, if it is in the doc comment.
    pub lines: Vec<SourceLine>,
}

#[derive(Clone)]
pub struct SourceLine {
    /// Its first byte in the text.
    start: usize,
    span: Span,
}

/// The struct and the types that come with it.
pub struct TypeNames {
    pub chip: Ident,
    pub inputs: Ident,
    pub outputs: Ident,
    /// The chip in each lane of a word.
    pub twin: Ident,
    /// One for each text column, then for each named input.
    pub enums: Vec<Ident>,
}

impl Item {
    /// `pub struct name;`
    pub fn new(name: Ident, mode: Mode) -> Self {
        Self {
            mode,
            shared_attributes: TokenStream::new(),
            is_copy: false,
            visibility: quote!(pub),
            name,
            runtime: quote!(::truth_decoder),
            derived: Vec::new(),
            shows_table: false,
            is_documented: false,
            lines: Vec::new(),
        }
    }

    /// Says where the user wrote each line of `source`.
    pub fn locate(&mut self, source: &Source, spans: impl Iterator<Item = Span>) {
        let breaks = source.text.match_indices('\n').map(|(at, _)| at + 1);
        let line = |(start, span): (usize, Span)| SourceLine { start, span };
        self.lines = [0].into_iter().chain(breaks).zip(spans).map(line).collect();
    }

    /// A span for generated code at which rustc shows the line of `place`, or else the item's name.
    pub fn span_at(&self, place: source::Span) -> Span {
        let start = place.start as usize;
        let before = &self.lines[..self.lines.partition_point(|line| line.start <= start)];
        Span::call_site().located_at(before.last().map_or(self.name.span(), |line| line.span))
    }

    pub fn derives(&self, name: &str) -> bool {
        self.derived.iter().any(|derived| derived == name)
    }

    /// The name without `r#`, as documentation links to it.
    pub fn plain_name(&self) -> String {
        format_ident!("{}", self.name).to_string()
    }

    /// `text_fields` are the fields of the table's text columns, then of its named inputs.
    pub fn type_names<'a>(&self, text_fields: impl IntoIterator<Item = &'a String>) -> TypeNames {
        // rustc's errors point at the user's name, but its lints know that the code is a macro's.
        let span = Span::call_site().located_at(self.name.span());
        let mut chip = self.name.clone();
        chip.set_span(span);

        let mut fixed = ["Inputs", "Outputs", "Sliced"].map(str::to_owned);
        let mut texts: Vec<String> = text_fields
            .into_iter()
            .map(|field| camel_case(field))
            .collect();
        make_distinct(
            fixed.iter_mut().chain(&mut texts).collect(),
            |suffix, number| format!("{suffix}Text{number}"),
        );
        let named = |suffix: String| format_ident!("{}{suffix}", chip);
        let [inputs, outputs, twin] = fixed.map(named);
        let enums = texts.into_iter().map(named).collect();
        TypeNames {
            chip,
            inputs,
            outputs,
            twin,
            enums,
        }
    }
}

/// The struct's function from a value of the text column `field` to its inputs.
pub fn way_back_name(field: &str) -> Ident {
    format_ident!("{}_inputs", field.trim_end_matches('_'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_enum_gives_way_to_the_fixed_names() {
        let item = Item::new(Ident::new_raw("Fan", Span::call_site()), Mode::Export);
        let names = item.type_names(&["inputs".to_owned(), "air_flow".to_owned()]);
        assert_eq!(names.chip, "r#Fan");
        assert_eq!(names.inputs, "FanInputs");
        assert_eq!(names.enums, ["FanInputsText2", "FanAirFlow"]);
    }
}
