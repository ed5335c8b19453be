//! Tokens as a file for people to read.
//!
//! prettyplease formats the code. It leaves no line between items and runs a macro's body together,
//! so it is given each item, each member of an `impl` and each such body by itself. Its layout is
//! not rustfmt's. Code that calls the runtime is long and seldom read, so it asks rustfmt to leave it
//! alone; the command hands any other to rustfmt.

use std::{mem, panic, thread};

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::{
    Attribute, Block, Error, File, ImplItem, Item, ItemFn, ItemImpl, ItemMacro, Macro, Result,
    parse_quote,
};

use super::allowances;
use super::mode::Mode;

/// On each item, since an inner attribute cannot be `include!`d.
const SKIP_RUSTFMT: &str = "#[rustfmt::skip]\n";
const INDENT: &str = "    ";
/// A tree can nest 128 matches, and unoptimised, syn takes about 14 KiB for each. That is more than
/// a build script has on Windows.
const STACK_BYTES: usize = 16 << 20;

pub fn format(tokens: &TokenStream, mode: &Mode) -> Result<String> {
    // Tokens cannot be sent to another thread.
    let (code, skips_rustfmt) = (tokens.to_string(), mode.uses_runtime());
    with_deep_stack(|| file(&code, skips_rustfmt))
}

/// Lines of `///`.
#[cfg(feature = "command")]
pub fn docs(attributes: &TokenStream) -> Result<String> {
    const ITEM: &str = "struct Documented;\n";
    let item: Item = syn::parse_str(&format!("{attributes} {ITEM}"))?;
    Ok(unparse(item).trim_end_matches(ITEM).to_owned())
}

/// Runs `work`, which parses or prints generated code.
pub fn with_deep_stack<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    thread::scope(|scope| {
        thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, work)
            .map_err(|error| Error::new(Span::call_site(), error))?
            .join()
            .unwrap_or_else(|payload| panic::resume_unwind(payload))
    })
}

fn file(code: &str, skips_rustfmt: bool) -> Result<String> {
    let mut texts: Vec<String> = Vec::new();
    for mut parsed in syn::parse_str::<File>(code)?.items {
        texts.push(if skips_rustfmt {
            skipped(item(parsed)?)
        } else {
            allowances::add(&mut parsed);
            item(parsed)?
        });
    }
    Ok(texts.join("\n"))
}

/// The attribute goes below the item's documentation.
fn skipped(mut item: String) -> String {
    let lines = item.split_inclusive('\n');
    let docs = lines.take_while(|line| line.starts_with("///"));
    item.insert_str(docs.map(str::len).sum(), SKIP_RUSTFMT);
    item
}

fn item(item: Item) -> Result<String> {
    match item {
        Item::Impl(mut block) => {
            let members = mem::take(&mut block.items).into_iter().map(member);
            let members = members.collect::<Result<Vec<String>>>()?;
            Ok(around(Item::Impl(block), &members.join("\n")))
        }
        Item::Macro(item) => invocation(item.attrs, item.mac),
        other => Ok(unparse(other)),
    }
}

/// A member of an `impl`, indented.
fn member(member: ImplItem) -> Result<String> {
    if let ImplItem::Macro(member) = member {
        let text = invocation(member.attrs, member.mac)?;
        return Ok(text.lines().flat_map(|line| [INDENT, line, "\n"]).collect());
    }
    let mut block: ItemImpl = parse_quote!(impl Wrapper {});
    block.items.push(member);
    Ok(without_where_comma(&inside(Item::Impl(block))))
}

/// Public signatures read the same in every release's files, and those end a `where` clause without
/// a comma. Only after such a clause is a method's brace on a line of its own.
fn without_where_comma(method: &str) -> String {
    method.replacen(",\n    {\n", "\n    {\n", 1)
}

/// The runtime's macros take a function or a closure, after any arguments and their semicolon.
fn invocation(attributes: Vec<Attribute>, mut call: Macro) -> Result<String> {
    let mut arguments: Vec<TokenTree> = call.tokens.into_iter().collect();
    let is_semicolon = |token: &_| matches!(token, TokenTree::Punct(own) if own.as_char() == ';');
    let end = arguments.iter().position(is_semicolon);
    let body = arguments.split_off(end.map_or(0, |semicolon| semicolon + 1));
    call.tokens = arguments.into_iter().collect();

    let mut function: ItemFn = parse_quote!(
        fn wrapper() {}
    );
    function.block.stmts = Block::parse_within.parse2(body.into_iter().collect())?;
    let mut item: ItemMacro = parse_quote!(wrapper! {});
    (item.attrs, item.mac) = (attributes, call);
    Ok(around(Item::Macro(item), &inside(Item::Fn(function))))
}

/// `item`, which ends with a brace, with `lines` before that brace.
fn around(item: Item, lines: &str) -> String {
    let text = unparse(item);
    let opening = text.trim_end().trim_end_matches('}').trim_end();
    format!("{opening}\n{lines}}}\n")
}

/// The lines of `wrapper` between its first and its last.
fn inside(wrapper: Item) -> String {
    let text = unparse(wrapper);
    let mut lines = text.split_inclusive('\n');
    lines.next();
    lines.next_back();
    lines.collect()
}

fn unparse(item: Item) -> String {
    let mut file: File = parse_quote!();
    file.items.push(item);
    prettyplease::unparse(&file)
}

#[cfg(test)]
mod tests {
    use quote::quote;

    use super::*;

    #[test]
    fn a_macro_keeps_its_condition_in_an_impl_and_outside() {
        let call = quote!(
            #[cfg(small)]
            long! { fn f() {} }
        );
        let code = format(&quote!(#call impl Chip { #call }), &Mode::Export).unwrap();
        let lines: Vec<&str> = code.lines().map(str::trim).collect();
        let calls = lines
            .windows(2)
            .filter(|own| *own == ["#[cfg(small)]", "long! {"]);
        assert_eq!(calls.count(), 2, "{code}");
    }

    #[test]
    fn the_deepest_tree_fits_the_stack() {
        let mut tree = quote!(0);
        for _ in 0..128 {
            tree = quote!(match word { 0 => #tree, _ => 1 });
        }
        let code = format(
            &quote!(impl Chip { long! { fn f() { #tree } } }),
            &Mode::Export,
        )
        .unwrap();
        assert_eq!(code.matches("match word {\n").count(), 128);
    }
}
