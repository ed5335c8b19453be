//! Whether two Rust files have the same tokens, apart from what a formatter changes.
//!
//! Besides white space and comments, rustfmt adds and drops trailing commas and the braces around an
//! arm's or a closure's body, joins derives, and sorts imports and modules.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Arm, Attribute, Block, Expr, ExprClosure, File, Item, ItemMod, Meta, PatOr, Stmt};

use super::use_tree::leaves;
use crate::emit::rust::layout::with_deep_stack;

/// Lines are counted from 1.
pub enum Difference {
    NotRust {
        line: usize,
        reason: String,
    },
    Tokens {
        found_line: usize,
        expected_line: usize,
    },
}

/// A token's text and its line.
type Token = (String, usize);

pub fn rust_difference(found: &str, expected: &str) -> Option<Difference> {
    if found == expected {
        return None;
    }
    let [found_tokens, expected_tokens] = match (tokens(found), tokens(expected)) {
        (Ok(found), Ok(expected)) => [found, expected],
        (Err(difference), _) | (_, Err(difference)) => return Some(difference),
    };
    let pairs = found_tokens.iter().zip(&expected_tokens);
    let alike = pairs
        .take_while(|(ours, theirs)| ours.0 == theirs.0)
        .count();
    let line = |tokens: &[Token], text: &str| {
        tokens
            .get(alike)
            .map_or(text.lines().count() + 1, |token| token.1)
    };
    (alike < found_tokens.len().max(expected_tokens.len())).then(|| Difference::Tokens {
        found_line: line(&found_tokens, found),
        expected_line: line(&expected_tokens, expected),
    })
}

fn tokens(text: &str) -> Result<Vec<Token>, Difference> {
    let not_rust = |error: syn::Error| Difference::NotRust {
        line: error.span().start().line,
        reason: error.to_string(),
    };
    let flattened = |mut file: File| {
        Normalise.visit_file_mut(&mut file);
        let mut tokens: Vec<Token> = Vec::new();
        flatten(file.into_token_stream(), &mut tokens);
        tokens
    };
    // A span has its line only on the thread that parsed it.
    with_deep_stack(|| Ok(syn::parse_file(text).map(flattened).map_err(not_rust)))
        .map_err(not_rust)?
}

fn flatten(stream: TokenStream, tokens: &mut Vec<Token>) {
    let push = |tokens: &mut Vec<Token>, text: String, line: usize| {
        let ends_a_list = matches!(text.as_str(), ")" | "]" | "}" | ">" | "{" | ";" | "|");
        tokens.pop_if(|last| ends_a_list && last.0 == ",");
        // What `Normalise` has made has no line of its own.
        let above = tokens.last().map_or(1, |last| last.1);
        tokens.push((text, if line > 1 { line } else { above }));
    };
    for token in stream {
        let TokenTree::Group(group) = token else {
            push(tokens, token.to_string(), token.span().start().line);
            continue;
        };
        let [open, close] = match group.delimiter() {
            Delimiter::Parenthesis | Delimiter::None => ["(", ")"],
            Delimiter::Bracket => ["[", "]"],
            Delimiter::Brace => ["{", "}"],
        };
        push(tokens, open.to_owned(), group.span_open().start().line);
        flatten(group.stream(), tokens);
        push(tokens, close.to_owned(), group.span_close().start().line);
    }
}

struct Normalise;

impl VisitMut for Normalise {
    fn visit_file_mut(&mut self, file: &mut File) {
        sort_imports(&mut file.items);
        visit_mut::visit_file_mut(self, file);
    }

    fn visit_item_mod_mut(&mut self, module: &mut ItemMod) {
        module
            .content
            .iter_mut()
            .for_each(|(_, items)| sort_imports(items));
        visit_mut::visit_item_mod_mut(self, module);
    }

    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        attributes.dedup_by(|next, first| match (&mut first.meta, &next.meta) {
            (Meta::List(first), Meta::List(next))
                if first.path.is_ident("derive") && next.path.is_ident("derive") =>
            {
                let (has_comma, more) = (first.tokens.to_string().ends_with(','), &next.tokens);
                first.tokens.extend(if has_comma {
                    quote!(#more)
                } else {
                    quote!(, #more)
                });
                true
            }
            _ => false,
        });
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        let is_import = |statement: &mut Stmt| matches!(statement, Stmt::Item(Item::Use(_)));
        let imports =
            block
                .stmts
                .extract_if(.., is_import)
                .filter_map(|statement| match statement {
                    Stmt::Item(item) => Some(item),
                    _ => None,
                });
        let mut imports: Vec<Item> = imports.collect();
        sort_imports(&mut imports);
        block.stmts.splice(..0, imports.into_iter().map(Stmt::Item));
        if let Some(Stmt::Expr(Expr::Return(_) | Expr::Break(_) | Expr::Continue(_), semicolon)) =
            block.stmts.last_mut()
        {
            *semicolon = None;
        }
        visit_mut::visit_block_mut(self, block);
    }

    fn visit_arm_mut(&mut self, arm: &mut Arm) {
        visit_mut::visit_arm_mut(self, arm);
        unwrap(&mut arm.body);
        arm.comma.get_or_insert_default();
    }

    fn visit_expr_closure_mut(&mut self, closure: &mut ExprClosure) {
        visit_mut::visit_expr_closure_mut(self, closure);
        unwrap(&mut closure.body);
    }

    fn visit_pat_or_mut(&mut self, pattern: &mut PatOr) {
        pattern.leading_vert = None;
        visit_mut::visit_pat_or_mut(self, pattern);
    }
}

/// Takes a lone expression out of its braces.
fn unwrap(body: &mut Expr) {
    while let Expr::Block(outer) = body
        && outer.label.is_none()
        && outer.attrs.is_empty()
    {
        *body = match &outer.block.stmts[..] {
            [Stmt::Expr(inner, None)] => inner.clone(),
            [Stmt::Macro(call)] if call.semi_token.is_none() => {
                Expr::Verbatim(call.to_token_stream())
            }
            _ => return,
        };
    }
}

/// Puts first, in order, each thing that is imported and each module that is in a file of its own.
fn sort_imports(items: &mut Vec<Item>) {
    let mut imports: Vec<String> = Vec::new();
    items.retain(|item| {
        match item {
            Item::Use(import) => {
                let (attributes, visibility, root) =
                    (&import.attrs, &import.vis, import.leading_colon);
                let start = quote!(#(#attributes)* #visibility use #root);
                imports.extend(leaves(item).iter().map(|leaf| format!("{start} {leaf}")));
            }
            Item::ExternCrate(_) | Item::Mod(ItemMod { content: None, .. }) => {
                imports.push(item.to_token_stream().to_string())
            }
            _ => return true,
        }
        false
    });
    imports.sort();
    items.splice(
        ..0,
        imports.iter().map(|text| Item::Verbatim(quote!(#text))),
    );
}
