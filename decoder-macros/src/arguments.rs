//! The attribute's arguments, turned into the compiler's options.

use decoder_core::__private::{KEYS, Options, Syntax, unknown};
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, Lit, LitStr, Result, Token, bracketed, parenthesized};

pub struct Arguments {
    pub options: Options,
    pub file: Option<LitStr>,
    /// Where each option is written.
    given: Vec<Ident>,
}

impl Arguments {
    /// Returns every error, not just the first.
    pub fn parse(tokens: TokenStream) -> std::result::Result<Self, Vec<Error>> {
        let mut this = Self { options: Options::new(Syntax::Attribute), file: None, given: Vec::new() };
        let derives = [("serde", cfg!(feature = "serde")), ("defmt", cfg!(feature = "defmt"))];
        let enabled = derives.into_iter().filter(|derive| derive.1);
        let mut errors: Vec<Error> =
            enabled.filter_map(|(name, _)| this.set("derive", name, Span::call_site()).err()).collect();
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        for argument in tokens
            .split(|token| matches!(token, TokenTree::Punct(sign) if sign.as_char() == ','))
            .filter(|argument| !argument.is_empty())
        {
            errors.extend((|input: ParseStream| this.argument(input)).parse2(argument.iter().cloned().collect()).err());
        }
        if errors.is_empty() { Ok(this) } else { Err(errors) }
    }

    /// The place to blame for an error about `option`.
    pub fn span_of(&self, option: &str) -> Option<Span> {
        let file = self.file.as_ref().filter(|_| option == "file").map(LitStr::span);
        file.or_else(|| self.given.iter().find(|name| *name == option).map(Ident::span))
    }

    fn set(&mut self, key: &str, value: &str, span: Span) -> Result<()> {
        self.options.set(key, value).map_err(|message| Error::new(span, message))
    }

    fn argument(&mut self, input: ParseStream) -> Result<()> {
        let ident = Ident::parse_any(input)
            .map_err(|error| Error::new(error.span(), "expected an option, such as `file = \"table.txt\"`"))?;
        let (name, span) = (ident.to_string(), ident.span());
        let known: Vec<&str> = KEYS.iter().map(|key| key.1).chain(["file"]).collect();
        if !known.contains(&name.as_str()) {
            return Err(Error::new(span, unknown("option", &name, &known)));
        }
        if self.given.contains(&ident) {
            return Err(Error::new(span, format!("the option `{name}` is given twice")));
        }
        self.given.push(ident);
        let key = KEYS.iter().find(|key| key.1 == name).map_or("file", |key| key.0);
        let expected = |form: &str| Error::new(span, format!("expected `{name}{form}`"));
        match key {
            "symbol" | "rename" | "latch" | "tie" | "wire" if input.peek(syn::token::Paren) => {
                let content;
                parenthesized!(content in input);
                content
                    .parse_terminated(pair, Token![,])?
                    .into_iter()
                    .try_for_each(|(pair, span)| self.set(key, &pair, span))
            }
            "symbol" | "rename" | "latch" | "tie" | "wire" => Err(expected("(NAME = VALUE, ...)")),
            _ if input.parse::<Option<Token![=]>>()?.is_none() => Err(expected(" = ...")),
            "input" | "output" | "text" | "ignore" => {
                words(input)?.into_iter().try_for_each(|(word, span)| self.set(key, &word, span))
            }
            "file" => input.parse().map(|file| self.file = Some(file)).map_err(|_| expected(" = \"path\"")),
            "crate" if !input.peek(LitStr) => self.set(key, &input.parse::<TokenStream>()?.to_string(), span),
            _ => word(input).and_then(|(word, span)| self.set(key, &word, span)),
        }
    }
}

/// A string, a number or a bare name, as text.
fn word(input: ParseStream) -> Result<(String, Span)> {
    if input.peek(Ident::peek_any) {
        return Ident::parse_any(input).map(|ident| (ident.unraw().to_string(), ident.span()));
    }
    match input.parse::<Lit>() {
        Ok(Lit::Str(text)) => Ok((text.value(), text.span())),
        Ok(Lit::Int(number)) => Ok((number.base10_digits().to_owned(), number.span())),
        other => Err(Error::new(
            other.map_or_else(|error| error.span(), |literal| literal.span()),
            "expected a string, a number or a name",
        )),
    }
}

/// `[a, b]`, or one word alone.
fn words(input: ParseStream) -> Result<Vec<(String, Span)>> {
    if !input.peek(syn::token::Bracket) {
        return Ok(vec![word(input)?]);
    }
    let content;
    bracketed!(content in input);
    Ok(content.parse_terminated(word, Token![,])?.into_iter().collect())
}

/// `NAME = VALUE` or `!NAME = [A, B]`, as the command would take it.
fn pair(input: ParseStream) -> Result<(String, Span)> {
    let not = if input.parse::<Option<Token![!]>>()?.is_some() { "!" } else { "" };
    let (name, span) = word(input)?;
    input.parse::<Token![=]>()?;
    let values: Vec<String> = words(input)?.into_iter().map(|word| word.0).collect();
    Ok((format!("{not}{name}={}", values.join(",")), span))
}
