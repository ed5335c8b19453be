//! Expressions on packed words, with no more parentheses than lints allow.

use std::cmp::Ordering;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::literal::{bit, hex};
use crate::emit::moves::Move;
use crate::emit::word::Word;
use crate::logic::Cube;
use crate::logic::cube::low_mask;

/// As tokens, it has no parentheses around it.
pub struct Expression {
    tokens: TokenStream,
    /// Whether it needs parentheses beside an operator.
    is_compound: bool,
}

impl Expression {
    /// A name, a literal, a field or a call.
    pub fn simple(tokens: impl ToTokens) -> Self {
        Self {
            tokens: tokens.into_token_stream(),
            is_compound: false,
        }
    }

    pub fn compound(tokens: TokenStream) -> Self {
        Self {
            tokens,
            is_compound: true,
        }
    }

    /// The OR of `terms`.
    pub fn any_of(terms: impl IntoIterator<Item = Self>) -> Self {
        let mut terms: Vec<Self> = terms.into_iter().collect();
        if terms.len() <= 1 {
            return terms.pop().unwrap_or_else(|| Self::simple(quote!(0)));
        }
        let operands = terms.into_iter().map(Self::operand);
        Self::compound(quote!(#(#operands)|*))
    }

    /// As it stands beside an operator.
    pub fn operand(self) -> TokenStream {
        let tokens = self.tokens;
        if self.is_compound {
            quote!((#tokens))
        } else {
            tokens
        }
    }

    pub fn cast(self, to: impl ToTokens) -> Self {
        let value = self.operand();
        Self::compound(quote!(#value as #to))
    }

    /// From the type `from` to `to`, which is no narrower.
    pub fn widened(self, from: Word, to: Word) -> Self {
        if to > from { self.cast(to) } else { self }
    }

    pub fn masked(self, mask: u128) -> Self {
        let (value, mask) = (self.operand(), hex(mask));
        Self::compound(quote!(#value & #mask))
    }

    /// To the left, or to the right if `shift` is negative.
    pub fn shifted(self, shift: i32) -> Self {
        let operator = match shift.cmp(&0) {
            Ordering::Equal => return self,
            Ordering::Greater => quote!(<<),
            Ordering::Less => quote!(>>),
        };
        let (value, distance) = (self.operand(), bit(shift.unsigned_abs()));
        Self::compound(quote!(#value #operator #distance))
    }
}

impl ToTokens for Expression {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

/// The terms that move bits of `source`, a simple expression of type `from`, into a `to`.
pub fn moved(source: impl ToTokens, from: Word, to: Word, moves: &[Move]) -> Vec<Expression> {
    let term = |&Move { shift, mask }: &Move| {
        let mut term = Expression::simple(&source);
        if to > from {
            term = term.cast(to);
        }
        term = term.shifted(shift);
        if mask != from.max(to).mask() {
            term = term.masked(mask);
        }
        if to < from { term.cast(to) } else { term }
    };
    moves.iter().map(term).collect()
}

/// The bits that `moves` take from the local `word`, of type `from`, as a `to`.
pub fn from_word(from: Word, to: Word, moves: &[Move]) -> Expression {
    Expression::any_of(moved(quote!(word), from, to, moves))
}

/// `value`, a simple expression that casts to a `word`, with its lowest bit at `place`.
pub fn placed(value: impl ToTokens, word: Word, place: u32) -> Expression {
    Expression::simple(value).cast(word).shifted(place as i32)
}

/// The condition that the bit at `place` of the local `word` is at `level`.
pub fn word_has(place: u32, level: bool) -> TokenStream {
    let mask = hex(1 << place);
    if level {
        quote!(word & #mask != 0)
    } else {
        quote!(word & #mask == 0)
    }
}

/// The condition that the bits `mask` of the local `word`, of type `key`, are `value`, or are not.
/// It is spelled as clippy asks.
pub fn word_is(key: Word, Cube { mask, value }: Cube, is_equal: bool) -> TokenStream {
    let is_low_run = mask > 1 && mask != key.mask() && mask == low_mask(mask.count_ones());
    if is_equal && value == 0 && is_low_run {
        let count = bit(mask.count_ones());
        return quote!(word.trailing_zeros() >= #count);
    }
    let mut bits = Expression::simple(quote!(word));
    if mask != key.mask() {
        bits = bits.masked(mask);
    }
    let (operator, value) = (if is_equal { quote!(==) } else { quote!(!=) }, hex(value));
    quote!(#bits #operator #value)
}

/// A `match` on `value` that ends with a wildcard. With no `arms`, it only uses `value`.
pub fn matching(value: impl ToTokens, arms: TokenStream, otherwise: TokenStream) -> TokenStream {
    if arms.is_empty() {
        return quote!({ let _ = #value; #otherwise });
    }
    quote! {
        match #value {
            #arms
            _ => #otherwise,
        }
    }
}
