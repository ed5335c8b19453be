//! Quiets the lints of clippy that depend on a function as a whole, and that are the table's doing.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Expr, ImplItem, ImplItemFn, Item, Stmt, parse_quote};

/// What `clippy::too_many_lines` allows.
const MOST_LINES: usize = 100;
/// A formatter keeps a list on one line if it is no longer.
const MOST_LIST_CHARACTERS: usize = 50;

pub fn add(item: &mut Item) {
    match item {
        Item::Impl(block) => {
            for member in &mut block.items {
                if let ImplItem::Fn(function) = member {
                    add_to_function(function);
                }
            }
        }
        Item::Const(constant) => {
            let Expr::Block(block) = &mut *constant.expr else {
                return;
            };
            for statement in &mut block.block.stmts {
                if let Stmt::Item(item) = statement {
                    add(item);
                }
            }
        }
        _ => {}
    }
}

fn add_to_function(function: &mut ImplItemFn) {
    let body = function.block.to_token_stream();
    let is_optional = function
        .sig
        .output
        .to_token_stream()
        .to_string()
        .contains("Option <");
    if is_optional && is_always_some(&body.to_string()) {
        function
            .attrs
            .push(parse_quote!(#[allow(clippy::unnecessary_wraps)]));
    }
    if most_lines(body) > MOST_LINES {
        function
            .attrs
            .push(parse_quote!(#[allow(clippy::too_many_lines)]));
    }
}

/// An enum may have a variant `None` of its own.
fn is_always_some(body: &str) -> bool {
    let gives_none = [
        "=> None",
        "return None",
        "} None",
        "{ None",
        "Option :: None",
    ];
    body.contains("Some (") && !gives_none.iter().any(|none| body.contains(none))
}

/// No fewer than a formatter gives `code`, in any usual style.
fn most_lines(code: TokenStream) -> usize {
    let lines = |token: TokenTree| match token {
        TokenTree::Group(group) => {
            let is_short = || group.to_string().replace(' ', "").len() <= MOST_LIST_CHARACTERS;
            let has_block = || group.to_string().contains('{');
            if group.delimiter() != Delimiter::Brace && is_short() && !has_block() {
                return 0;
            }
            2 + most_lines(group.stream())
        }
        TokenTree::Punct(sign) => usize::from(matches!(sign.as_char(), ',' | ';' | '|' | '&')),
        _ => 0,
    };
    code.into_iter().map(lines).sum()
}
