//! A method for each other column that has one value for each variant.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::bound::{Bound, pattern};
use crate::diagnostic::Diagnostic;
use crate::emit::rust::column_type::{ColumnType, Origin};
use crate::emit::rust::literal::{ident, number, string};
use crate::emit::rust::{docs, phrases, tri_state};
use crate::emit::word::Word;
use crate::logic::cube::low_mask;
use crate::logic::{Bits, Outcome};
use crate::model::function::Text;
use crate::model::table::Pin;
use crate::options::Key;
use crate::text::wording::quoted;

pub struct Column<'a> {
    pub heading: &'a str,
    pub method: Ident,
    /// Whether its type is the generated enum of a named input.
    pub has_enum_of_input: bool,
    /// What its method gives, as the end of a sentence.
    summary: String,
    kind: TokenStream,
    /// For each variant. If one has none, the method gives an `Option`.
    values: Vec<Option<TokenStream>>,
}

pub fn all<'a>(bound: &Bound<'a>) -> Result<Vec<Column<'a>>, Diagnostic> {
    let function = bound.scope.function;
    let pins = function.outputs.iter().zip(&function.floating);
    let mut columns: Vec<Column> = pins
        .filter_map(|(pin, &flag)| Column::of_pin(bound, pin, flag))
        .collect();
    for (index, (text, kind)) in bound.scope.texts().enumerate() {
        // The variants' own column has nothing to add, unless it is given another type.
        let is_other_type = !kind.is_generated() && bound.scope.item.name != kind.path.to_string();
        if index == bound.binding.column && !is_other_type {
            continue;
        }
        match bound.binding.unsettled(signals(text.offset, text.width())) {
            None => columns.push(Column::of_text(bound, index, text, kind)),
            Some(_) if kind.is_generated() => {}
            Some(variant) => return Err(several_values(bound, text, variant)),
        }
    }
    Ok(columns)
}

fn signals(offset: u32, width: u32) -> Bits {
    Bits::at(offset, low_mask(width))
}

fn several_values(bound: &Bound, text: &Text, variant: usize) -> Diagnostic {
    let name = bound.enumeration.variants[variant].plain_name();
    let message = format!(
        "the column {} has several values for `{name}`",
        quoted(&text.name)
    );
    Diagnostic::of_option(Key::Type, message)
        .note("a column is a method only if it has one value for each variant")
}

impl<'a> Column<'a> {
    /// `flag` is the signal that says that it floats. A don't-care is low.
    fn of_pin(bound: &Bound, pin: &'a Pin, flag: Option<u32>) -> Option<Self> {
        let own = signals(pin.offset, pin.width) | flag.map_or(Bits::NONE, Bits::single);
        if bound.binding.unsettled(own).is_some() {
            return None;
        }
        let tri_state = tri_state::path(bound.scope.item);
        let value = |outcome: &Outcome| {
            let floats = flag.is_some_and(|flag| outcome.ones.has(flag));
            let levels = outcome.ones.field(pin.offset, pin.width);
            match (pin.width, flag) {
                (1, None) => Some((levels == 1).into_token_stream()),
                (1, Some(_)) if floats => Some(quote!(#tri_state::Floating)),
                (1, Some(_)) if levels == 1 => Some(quote!(#tri_state::High)),
                (1, Some(_)) => Some(quote!(#tri_state::Low)),
                _ => (!floats).then(|| number(levels, pin.width, pin.numerals).into_token_stream()),
            }
        };
        Some(Self {
            heading: &pin.name,
            method: ident(&pin.field),
            has_enum_of_input: false,
            summary: match (pin.width, flag) {
                (1, None) => format!(
                    "whether {} is high for this {}",
                    phrases::pin(pin),
                    bound.subject()
                ),
                _ => format!("{} for this {}", phrases::pin(pin), bound.subject()),
            },
            kind: match (pin.width, flag) {
                (1, None) => quote!(bool),
                (1, Some(_)) => quote!(#tri_state),
                (width, _) => Word::holding(width).into_token_stream(),
            },
            values: bound.binding.outcomes.iter().map(value).collect(),
        })
    }

    /// No enum is generated for a column with no type, so it gives its text.
    fn of_text(bound: &Bound, index: usize, text: &'a Text, kind: &ColumnType) -> Self {
        let is_plain = kind.origin == Origin::Own;
        let value = |outcome: &Outcome| {
            let number = outcome.ones.field(text.offset, text.width());
            let member = kind.members.get(number as usize)?;
            Some(if is_plain {
                string(&member.text).into_token_stream()
            } else {
                member.expression.clone()
            })
        };
        let is_own_column = index == bound.binding.column;
        let owner = if is_own_column {
            "variant".to_owned()
        } else {
            bound.subject()
        };
        let unit = phrases::unit(bound.scope, index);
        Self {
            heading: &text.name,
            method: ident(&text.field),
            has_enum_of_input: kind.origin == Origin::Shared,
            summary: format!("the {} of this {owner}{unit}", phrases::text(text)),
            kind: if is_plain {
                quote!(&'static str)
            } else {
                kind.path.clone()
            },
            values: bound.binding.outcomes.iter().map(value).collect(),
        }
    }

    pub fn method(&self, bound: &Bound) -> TokenStream {
        let (mode, method, summary) = (bound.mode, &self.method, &self.summary);
        let is_optional = self.values.iter().any(Option::is_none);
        let values = self.values.iter().map(|value| match value {
            Some(value) => mode.some_if(is_optional, value),
            None => mode.none(),
        });
        let body = self
            .as_test(bound)
            .unwrap_or_else(|| bound.by_variant(values));
        let (receiver, kind) = (bound.receiver(), mode.optional_if(is_optional, &self.kind));
        let absent = if is_optional {
            ", or `None` if the table gives none"
        } else {
            ""
        };
        let doc = docs::paragraph(&format!("Returns {summary}{absent}."));
        let public = bound.scope.public();
        quote! {
            #doc
            #public fn #method(#receiver) -> #kind {
                #body
            }
        }
    }

    /// A `matches!`, for a pin that is high for some variants and low for others.
    fn as_test(&self, bound: &Bound) -> Option<TokenStream> {
        let variants = bound.enumeration.variants.iter().zip(&self.values);
        let is_high = |value: &Option<TokenStream>| {
            value.as_ref().is_some_and(|own| own.to_string() == "true")
        };
        let high: Vec<TokenStream> = variants
            .filter(|(_, value)| is_high(value))
            .map(|(variant, _)| pattern(variant))
            .collect();
        let is_mixed = (1..self.values.len()).contains(&high.len());
        is_mixed.then(|| bound.mode.matches(bound.value(), quote!(#(#high)|*)))
    }
}
