//! The struct of typed outputs.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::column_type::ColumnType;
use super::derives::{self, DefaultBy, Traits, Typed};
use super::expression::{Expression, from_word, placed};
use super::field::{self, Field, Packed, initializer, number_function};
use super::literal::{decimal, hex, ident, number};
use super::sections::Section;
use super::unit::Unit;
use super::{docs, levels, phrases, typed};
use crate::emit::moves::gathering;
use crate::emit::word::Word;
use crate::logic::cube::low_mask;
use crate::model::function::Text;
use crate::model::numerals::Numerals;

pub fn section(unit: &Unit) -> Section {
    let (scope, name) = (unit.scope, &unit.names.outputs);
    let doc = docs::line(&format!("The outputs of [`{}`].", scope.item.plain_name()));
    let fields = field::of_outputs(scope, &unit.packing.result);
    let mut types: Vec<Typed> = fields.iter().map(|field| field.typed(scope)).collect();
    let mut declarations: TokenStream = fields.iter().map(|own| own.declaration(scope)).collect();
    for (index, (text, kind)) in scope.texts().enumerate() {
        let field = text_field(unit, text, kind);
        declarations.extend(text_declaration(unit, index, &field));
        types.push(field);
    }
    let Traits { attributes, impls } = derives::of_struct(scope, name, &types, DefaultBy::Request);
    let (unused, visibility) = (scope.allow_unused(), scope.visibility());
    let declaration = quote! {
        #doc
        #attributes
        #unused
        #visibility struct #name {
            #declarations
        }
    };
    let mut section = Section::new(declaration, [conversions(unit, &fields)]);
    section.impls.extend(impls);
    if unit.mode.uses_runtime() && !fields.is_empty() {
        section.impls.push(levels::to_levels(scope, name, &fields));
        section.locals = (0..unit.function.texts.len()).map(text_parameter).collect();
    }
    section
}

fn text_field<'a>(unit: &Unit, text: &Text, kind: &'a ColumnType) -> Typed<'a> {
    Typed {
        name: ident(&text.field),
        kind: unit.mode.optional_if(text.is_optional, &kind.path),
        is_bool: false,
        column: Some(kind),
    }
}

fn text_declaration(unit: &Unit, index: usize, Typed { name, kind, .. }: &Typed) -> TokenStream {
    let text = &unit.function.texts[index];
    let mut doc = phrases::text(text) + &phrases::unit(unit.scope, index);
    if unit.function.outputs.is_empty() {
        let bits = phrases::bits(unit.packing.result.of(text.offset), text.width());
        doc += &format!(", {bits} of the word");
    }
    let doc = docs::paragraph(&(doc + "."));
    quote! {
        #doc
        pub #name: #kind,
    }
}

/// Code that needs no crate has only `to_word`.
fn conversions(unit: &Unit, fields: &[Field]) -> TokenStream {
    let (scope, name, word) = (unit.scope, &unit.names.outputs, unit.packing.result.word());
    let (doc, packed) = if fields.is_empty() {
        let doc = "Packs the outputs into one word. Each is its number among the texts of its \
            column, or 0 if the column lacks it.";
        (
            doc,
            field::packed(
                scope
                    .texts()
                    .map(|(text, kind)| packed_text(unit, text, kind)),
            ),
        )
    } else {
        let doc = "Packs the pins into one word, each at the bits that its field gives.";
        (
            doc,
            field::packed(fields.iter().map(|field| field.packed(scope, word))),
        )
    };
    let unpacking = unit.mode.uses_runtime().then(|| {
        let from_word = match fields {
            [] => texts_from_word(unit),
            _ => pins_from_word(unit, fields),
        };
        TokenStream::from_iter([from_word, typed::conversions(unit)])
    });
    let (doc, allowances) = (docs::paragraph(doc), unit.allowances());
    let public = scope.public_with(unit.constness());
    quote! {
        #allowances
        impl #name {
            #doc
            #public fn to_word(self) -> #word {
                #packed
            }

            #unpacking
        }
    }
}

fn text_parameter(index: usize) -> String {
    format!("text{index}")
}

fn pins_from_word(unit: &Unit, fields: &[Field]) -> TokenStream {
    let (scope, word) = (unit.scope, unit.packing.result.word());
    let mut parameters = quote!(word: #word);
    let mut unpacked: TokenStream = fields.iter().map(|own| own.unpacked(scope, word)).collect();
    for (index, (text, kind)) in scope.texts().enumerate() {
        let parameter = ident(&text_parameter(index));
        let Typed { name, kind, .. } = text_field(unit, text, kind);
        parameters.extend(quote!(, #parameter: #kind));
        unpacked.extend(initializer(name, quote!(#parameter)));
    }
    let doc = docs::line(if unit.function.texts.is_empty() {
        "Unpacks the pins from a word."
    } else {
        "Unpacks the pins from a word. The texts are given apart, since a word does not hold them."
    });
    let public = scope.public();
    quote! {
        #doc
        #public fn from_word(#parameters) -> Self {
            Self { #unpacked }
        }
    }
}

/// A table with no output pins packs the numbers of its texts.
fn texts_from_word(unit: &Unit) -> TokenStream {
    let (mode, word, public) = (unit.mode, unit.packing.result.word(), unit.scope.public());
    let unpacked = unit.scope.texts().map(|(text, kind)| {
        let (field, number) = (ident(&text.field), number_in_word(unit, text));
        let numbered = typed::numbered(unit, text, kind);
        quote!(#field: #numbered(#number),)
    });
    let result = mode.optional_if(true, quote!(Self));
    let body = match validity(unit) {
        Some(is_valid) => {
            let (some, none) = (mode.some(quote!(Self::numbered(word))), mode.none());
            quote!(if #is_valid { #some } else { #none })
        }
        None => mode.some(quote!(Self::numbered(word))),
    };
    quote! {
        /// Unpacks the outputs from a word, if it is one that [`Self::to_word`] can give.
        #public fn from_word(word: #word) -> #result {
            #body
        }

        #[inline]
        const fn numbered(word: #word) -> Self {
            Self { #(#unpacked)* }
        }
    }
}

/// The condition that the local `word` holds only numbers of texts, unless every word does.
fn validity(unit: &Unit) -> Option<TokenStream> {
    let places = &unit.packing.result;
    let mut conditions: Vec<TokenStream> = Vec::new();
    let mut spare_bits = places.word().mask();
    for text in &unit.function.texts {
        spare_bits &= !(low_mask(text.width()) << places.of(text.offset));
        let count = text.values.len() + usize::from(text.is_optional);
        if count < 1 << text.width() {
            let (number, count) = (number_in_word(unit, text).operand(), decimal(count));
            conditions.push(quote!(#number < #count));
        }
    }
    if spare_bits != 0 {
        let mask = hex(spare_bits);
        conditions.push(quote!(word & #mask == 0));
    }
    (!conditions.is_empty()).then(|| quote!(#(#conditions)&&*))
}

fn packed_text(unit: &Unit, text: &Text, kind: &ColumnType) -> Packed {
    let (mode, places) = (unit.mode, &unit.packing.result);
    let (field, word, lowest) = (ident(&text.field), places.word(), places.of(text.offset));
    let code = |own: usize| {
        number(
            (own as u128) << lowest,
            lowest + text.width(),
            Numerals::Binary,
        )
    };
    let number_of = |value: TokenStream| {
        if kind.is_generated() {
            Packed::Term(placed(value, word, lowest))
        } else if mode.uses_runtime() {
            let function = number_function(&text.field);
            let number = Expression::simple(quote!(Self::#function(#value)));
            Packed::Term(
                number
                    .widened(Word::holding(text.width()), word)
                    .shifted(lowest as i32),
            )
        } else {
            Packed::Match(typed::number_of(unit, kind, value, &code))
        }
    };
    if !text.is_optional {
        return number_of(quote!(self.#field));
    }
    let present = match number_of(quote!(text)) {
        Packed::Term(term) => term.into_token_stream(),
        Packed::Match(value) => value,
    };
    let (some, none, absent) = (
        mode.some(quote!(text)),
        mode.none(),
        code(text.values.len()),
    );
    Packed::Match(quote! {
        match self.#field {
            #some => #present,
            #none => #absent,
        }
    })
}

/// A text's number, from the local `word`.
pub fn number_in_word(unit: &Unit, text: &Text) -> Expression {
    let places = &unit.packing.result;
    let lowest = places.of(text.offset);
    let moves = gathering(lowest..lowest + text.width());
    from_word(places.word(), Word::holding(text.width()), &moves)
}
