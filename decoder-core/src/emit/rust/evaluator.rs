//! The private functions from a key to a word, in each form that a plan can have.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::expression::{from_word, word_has};
use super::gates;
use super::literal::{bit, bytes, decimal, hex, hex_array, ident, numbers_pattern};
use super::narrow;
use super::unit::{Unit, text_evaluator};
use crate::diagnostic::Diagnostic;
use crate::emit::compact::{Compact, Control};
use crate::emit::form::Form;
use crate::emit::moves::{Move, gathering, moves};
use crate::emit::plan::Plan;
use crate::emit::word::Word;
use crate::logic::cube::ones;
use crate::logic::sieve::{Row, Sieve};
use crate::logic::tree::{Tree, merged};
use crate::options::Lookup;

/// The values of a byte.
const BYTE_VALUES: usize = 256;

/// `evaluate` for the packed word, and a function for each text column that is not in it.
pub fn functions(unit: &Unit, word: &Plan, texts: &[Plan]) -> Result<TokenStream, Diagnostic> {
    let evaluator = |plan, is_public_table| Evaluator {
        unit,
        plan,
        is_public_table,
    };
    let mut functions = evaluator(word, true).functions(&ident("evaluate"))?;
    for (index, plan) in texts.iter().enumerate() {
        functions.extend(evaluator(plan, false).functions(&text_evaluator(index))?);
    }
    Ok(functions)
}

struct Evaluator<'a> {
    unit: &'a Unit<'a>,
    plan: &'a Plan,
    /// Whether the plan's table is there already, as `Self::TABLE`.
    is_public_table: bool,
}

impl Evaluator<'_> {
    fn functions(&self, name: &Ident) -> Result<TokenStream, Diagnostic> {
        let forms = &self.plan.forms;
        let Some(small_form) = &forms.small else {
            return self.for_any_target(name, &forms.fast);
        };
        let runtime = self.unit.runtime;
        let (key, result) = (self.unit.packing.key.word(), self.plan.result.word());
        let (fast, small) = (format_ident!("{name}_fast"), format_ident!("{name}_small"));
        let fast_function = self.function(&fast, &forms.fast)?;
        let small_function = self.function(&small, small_form)?;
        Ok(quote! {
            #[inline]
            const fn #name(word: #key) -> #result {
                if #runtime::__private::PREFERS_SMALL {
                    Self::#small(word)
                } else {
                    Self::#fast(word)
                }
            }

            #fast_function
            #small_function
        })
    }

    /// Where `form` has more data than a 16-bit target can hold, that gets gates instead.
    fn for_any_target(&self, name: &Ident, form: &Form) -> Result<TokenStream, Diagnostic> {
        let Self { unit, plan, .. } = self;
        let result = plan.result.word();
        let size = match form {
            Form::Table => plan.table_bytes(),
            Form::Compact(compact) => compact.entries.len() * result.bytes(),
            _ => 0,
        };
        let has_gates = !plan.circuit.outputs.is_empty() && gates::is_inline(&plan.circuit);
        let may_use_gates = has_gates && unit.scope.options.lookup != Some(Lookup::Table);
        Ok(narrow::either(size, self.function(name, form)?, || {
            let body = if may_use_gates {
                gates::inline_on_word(unit, plan)
            } else {
                narrow::refusal("this lookup's table", size, "try `lookup = \"logic\"`")
            };
            self.long_function(name, &body)
        }))
    }

    fn function(&self, name: &Ident, form: &Form) -> Result<TokenStream, Diagnostic> {
        let Self { unit, plan, .. } = self;
        let (key, result) = (unit.packing.key.word(), plan.result.word());
        let body = match form {
            Form::Table if self.is_public_table => {
                let index = index(0..unit.packing.key.span(), key);
                return Ok(quote! {
                    #[inline]
                    const fn #name(word: #key) -> #result {
                        Self::TABLE[#index]
                    }
                });
            }
            Form::Table => compact_body(&Compact::whole(&plan.table), key, result),
            Form::Unmasked => {
                let repeated = plan.table.repeat(BYTE_VALUES / plan.table.len());
                compact_body(&Compact::whole(&repeated), key, result)
            }
            Form::Compact(compact) => compact_body(compact, key, result),
            Form::Tree(tree) => tree_body(tree, key, &|word| hex(word).into_token_stream()),
            Form::Sieve(sieve) => sieve_body(sieve, key, result),
            Form::Gates => gates::on_word(unit, plan)?,
        };
        Ok(self.long_function(name, &body))
    }

    /// Written by a macro, a long body draws no lint about its length.
    fn long_function(&self, name: &Ident, body: &TokenStream) -> TokenStream {
        let runtime = self.unit.runtime;
        let (key, result) = (self.unit.packing.key.word(), self.plan.result.word());
        quote! {
            #runtime::__private::long_function! {
                const fn #name(word: #key) -> #result {
                    #body
                }
            }
        }
    }
}

pub fn static_table(name: TokenStream, entries: &[u128], word: Word) -> TokenStream {
    let count = decimal(entries.len());
    let value = if word == Word::U8 && entries.len() >= BYTE_VALUES {
        let entries: Vec<u8> = entries.iter().map(|&entry| entry as u8).collect();
        let entries = bytes(&entries);
        quote!(*#entries)
    } else {
        hex_array(entries)
    };
    quote!(static #name: [#word; #count] = #value;)
}

/// The `bits` of the local `word`, packed, as a `usize`.
pub fn index(bits: impl IntoIterator<Item = u32>, key: Word) -> TokenStream {
    let packed = from_word(key, key, &gathering(bits));
    packed.cast(quote!(usize)).into_token_stream()
}

fn compact_body(compact: &Compact, key: Word, result: Word) -> TokenStream {
    let mut statements = static_table(quote!(ENTRIES), &compact.entries, result);
    let index = index(compact.bits.iter().copied(), key);
    let mut value = quote!(ENTRIES[#index]);
    for (position, &control) in compact.controls.iter().enumerate() {
        // A forced word needs no load, so a first such control holds the load in its branch.
        let holds_load = position == 0 && matches!(control, Control::Forces { .. });
        if !holds_load {
            statements.extend(quote!(let result = #value;));
            value = quote!(result);
        }
        value = controlled(value, control);
    }
    quote! {
        #statements
        #value
    }
}

fn controlled(value: TokenStream, control: Control) -> TokenStream {
    let (Control::Inverts { bit, .. } | Control::Forces { bit, .. }) = control;
    let is_low = word_has(bit, false);
    match control {
        Control::Inverts { mask, .. } => {
            let mask = hex(mask);
            quote!(if #is_low { #value } else { #value ^ #mask })
        }
        Control::Forces { level, word, .. } => {
            let forced = hex(word);
            if level {
                quote!(if #is_low { #value } else { #forced })
            } else {
                quote!(if #is_low { #forced } else { #value })
            }
        }
    }
}

pub fn sieve_body(sieve: &Sieve, key: Word, result: Word) -> TokenStream {
    let candidates = static_table(quote!(CANDIDATES), &sieve.candidates, Word::U8);
    // Repeated to a power of two, so that a mask proves their index in bounds.
    let count = sieve.rows.len().next_power_of_two();
    let rows = sieve.rows.iter().cycle().take(count).map(sieve_row);
    let kept = Move {
        shift: 0,
        mask: sieve.bits.into(),
    };
    let hashed = from_word(key, Word::U64, &[kept]).operand();
    let (multiplier, shift) = (hex(sieve.multiplier.into()), bit(sieve.shift()));
    let last_candidate = hex(sieve.candidates.len() as u128 - 1);
    let (last_row, count) = (hex(count as u128 - 1), decimal(count));
    let otherwise = hex(sieve.otherwise);
    quote! {
        #candidates
        static ROWS: [(#key, #key, #result); #count] = [#(#rows),*];
        let hash = #hashed.wrapping_mul(#multiplier) >> #shift;
        let (mask, value, result) =
            ROWS[CANDIDATES[(hash & #last_candidate) as usize] as usize & #last_row];
        if word & mask == value { result } else { #otherwise }
    }
}

fn sieve_row(row: &Row) -> TokenStream {
    let [mask, value, result] = [row.cube.mask, row.cube.value, row.result].map(hex);
    quote!((#mask, #value, #result))
}

/// `leaf` gives the expression for a leaf's word.
pub fn tree_body(tree: &Tree, key: Word, leaf: &dyn Fn(u128) -> TokenStream) -> TokenStream {
    let unused = matches!(tree, Tree::Leaf(_)).then(|| quote!(let _ = word;));
    let value = tree_value(tree, key, leaf);
    quote! {
        #unused
        #value
    }
}

fn tree_value(tree: &Tree, key: Word, leaf: &dyn Fn(u128) -> TokenStream) -> TokenStream {
    let (mask, arms, otherwise) = match tree {
        Tree::Leaf(word) => return leaf(*word),
        Tree::Switch {
            mask,
            arms,
            otherwise,
        } => (*mask, merged(arms), otherwise),
    };
    let shift = mask.trailing_zeros();
    let field = from_word(key, key, &moves(ones(mask).map(|bit| (bit, bit - shift))));
    let patterns = arms.iter().map(|arm| pattern(&arm.values, shift));
    let values = arms.iter().map(|arm| tree_value(arm.tree, key, leaf));
    let otherwise = tree_value(otherwise, key, leaf);
    quote! {
        match #field {
            #(#patterns => #values,)*
            _ => #otherwise,
        }
    }
}

/// Matches each of `values` once it is shifted down.
fn pattern(values: &[u128], shift: u32) -> TokenStream {
    let values: Vec<u128> = values.iter().map(|value| value >> shift).collect();
    numbers_pattern(&values, &hex)
}
