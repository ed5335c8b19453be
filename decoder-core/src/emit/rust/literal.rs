//! Names and literals. `quote!` would write a number in decimal, with a suffix.

use std::fmt::Debug;
use std::str::FromStr;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, TokenStreamExt, quote};

use crate::emit::word::Word;
use crate::model::numerals::Numerals;

const BYTES_IN_LINE: usize = 20;
const MOST_BINARY_DIGITS: u32 = 8;

impl ToTokens for Word {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append(ident(&self.to_string()));
    }
}

/// `name` is one that `text::identifiers` has made or checked.
pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// A length, an index or a bit's place.
pub fn decimal(number: usize) -> Literal {
    Literal::usize_unsuffixed(number)
}

pub fn bit(place: u32) -> Literal {
    Literal::u32_unsuffixed(place)
}

/// An array of bits' places.
pub fn bits(places: &[u32]) -> TokenStream {
    let places = places.iter().copied().map(bit);
    quote!([#(#places),*])
}

/// `0` or `1`, with its type.
pub fn level(is_high: bool, word: Word) -> Literal {
    lexed(&format!("{}_{word}", u8::from(is_high)))
}

pub fn hex(value: u128) -> Literal {
    lexed(&hex_digits(value))
}

/// In decimal, and in threes if it is long.
pub fn integer(is_negative: bool, magnitude: u128) -> TokenStream {
    let sign = is_negative.then(|| quote!(-));
    let digits: Literal = lexed(&decimal_digits(magnitude));
    quote!(#sign #digits)
}

/// Escaped to ASCII, so that no lint about Unicode applies.
pub fn character(value: char) -> Literal {
    lexed(&format!("'{}'", value.escape_default()))
}

/// A value of `width` bits, in the radix of the table. Bits are in hexadecimal if they are many.
pub fn number(value: u128, width: u32, numerals: Numerals) -> Literal {
    let count = width as usize;
    lexed(&match numerals {
        Numerals::Binary if width > MOST_BINARY_DIGITS => padded_hex(value, width),
        Numerals::Binary if width > 1 => format!("0b{}", grouped(&format!("{value:0count$b}"), 4)),
        Numerals::Binary | Numerals::Decimal => decimal_digits(value),
        _ => padded_hex(value, width),
    })
}

/// The alternatives of a pattern for the ascending `numbers`.
pub fn numbers_pattern(numbers: &[u128], spell: &dyn Fn(u128) -> Literal) -> TokenStream {
    let runs = numbers.chunk_by(|a, b| a + 1 == *b);
    let runs = runs.map(|run| run_pattern(run[0], run[run.len() - 1], spell));
    quote!(#(#runs)|*)
}

/// A pattern for the numbers from `first` to `last`.
pub fn run_pattern(first: u128, last: u128, spell: &dyn Fn(u128) -> Literal) -> TokenStream {
    let (start, end) = (spell(first), spell(last));
    if first == last {
        quote!(#start)
    } else {
        quote!(#start..=#end)
    }
}

/// An array of hexadecimal numbers.
pub fn hex_array(values: &[u128]) -> TokenStream {
    array(values.iter().copied().map(hex_digits))
}

pub fn string(text: &str) -> Literal {
    lexed(&escaped(text))
}

pub fn string_array<'a>(texts: impl Iterator<Item = &'a str>) -> TokenStream {
    array(texts.map(escaped))
}

/// In quotes, and in ASCII so that no lint about Unicode applies.
fn escaped(text: &str) -> String {
    format!("\"{}\"", text.escape_default())
}

/// A byte string, wrapped. rustc reads one far faster than an array of as many numbers.
pub fn bytes(bytes: &[u8]) -> Literal {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let mut literal = String::from("b\"");
    for line in bytes.chunks(BYTES_IN_LINE) {
        literal += "\\\n        ";
        for &byte in line {
            literal += "\\x";
            literal.push(DIGITS[byte as usize >> 4] as char);
            literal.push(DIGITS[byte as usize & 0xF] as char);
        }
    }
    lexed(&(literal + "\""))
}

fn decimal_digits(value: u128) -> String {
    match value {
        0..10_000 => value.to_string(),
        _ => grouped(&value.to_string(), 3),
    }
}

fn padded_hex(value: u128, width: u32) -> String {
    let count = width.div_ceil(4) as usize;
    format!("0x{}", grouped(&format!("{value:0count$x}"), 4))
}

/// With an underscore before each `size` digits, from the right.
pub fn grouped(digits: &str, size: usize) -> String {
    let mut grouped = String::new();
    for (place, digit) in digits.char_indices() {
        if place > 0 && (digits.len() - place).is_multiple_of(size) {
            grouped.push('_');
        }
        grouped.push(digit);
    }
    grouped
}

/// In fours.
fn hex_digits(value: u128) -> String {
    match value {
        0..=0xFFFF => format!("{value:#04x}"),
        _ => format!("{}_{:04x}", hex_digits(value >> 16), value & 0xFFFF),
    }
}

/// In a macro, lexing is a call to rustc that costs far more than a literal does, so a table's
/// literals go in one call.
fn array(literals: impl Iterator<Item = String>) -> TokenStream {
    let literals: TokenStream = lexed(&literals.collect::<Vec<String>>().join(","));
    quote!([#literals])
}

pub fn lexed<T: FromStr<Err: Debug>>(literals: &str) -> T {
    literals.parse().expect("our literals are well formed")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hexadecimal_digits_are_in_fours() {
        let spelled = [0, 0xABC, 0x1_0000_00FF].map(|value| hex(value).to_string());
        assert_eq!(spelled, ["0x00", "0xabc", "0x01_0000_00ff"]);
    }

    #[test]
    fn long_numbers_are_grouped() {
        let binary = [7, 20].map(|width| number(5, width, Numerals::Binary).to_string());
        assert_eq!(binary, ["0b000_0101", "0x0_0005"]);
        assert_eq!([9999, 1_000_000].map(decimal_digits), ["9999", "1_000_000"]);
    }

    #[test]
    fn a_text_is_one_literal_whatever_it_holds() {
        let array = string_array(["\", \"\\", "é"].into_iter());
        assert_eq!(array.to_string(), r#"["\", \"\\" , "\u{e9}"]"#);
    }
}
