//! The shapes that an option's value can have: a word, a list of words, or pairs.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::token::{Bracket, Paren};
use syn::{Error, Lit, LitStr, Path, Result, Token, bracketed, parenthesized};

use crate::options::RustPath;
use crate::text::wording::quoted;

const NOT_A_WORD: &str =
    "expected a string, a number or a name; a name with signs or spaces goes in quotes";
const NOT_A_PAIR: &str = "expected `NAME = VALUE`; a name with signs or spaces goes in quotes";

/// Every value, or every error.
pub fn all_ok<T>(results: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut values: Vec<T> = Vec::new();
    let mut errors: Option<Error> = None;
    for result in results {
        match (result, &mut errors) {
            (Ok(value), _) => values.push(value),
            (Err(error), Some(errors)) => errors.combine(error),
            (Err(error), None) => errors = Some(error),
        }
    }
    errors.map_or(Ok(values), Err)
}

/// Parses each part between commas by itself, so that an error in one hides none in another.
/// Empty parts are skipped.
pub fn separated<T>(
    input: ParseStream,
    mut parser: impl FnMut(ParseStream) -> Result<T>,
) -> Result<Vec<T>> {
    let mut parts = vec![TokenStream::new()];
    while !input.is_empty() {
        if input.parse::<Option<Token![,]>>()?.is_some() {
            parts.push(TokenStream::new());
        } else if let Some(part) = parts.last_mut() {
            part.extend([input.parse::<TokenTree>()?]);
        }
    }
    parts.retain(|part| !part.is_empty());
    all_ok(parts.into_iter().map(|part| (&mut parser).parse2(part)))
}

/// What follows an option's name.
pub struct Value<'a> {
    pub name: &'a Ident,
    pub input: ParseStream<'a>,
}

impl Value<'_> {
    /// `= word`
    pub fn word<T>(self, convert: impl Fn(Word) -> Result<T>) -> Result<Vec<T>> {
        self.equals()?;
        Ok(vec![convert(Word::parse_alone(self.input)?)?])
    }

    /// `= true`, `= false`, or nothing, which is `true`
    pub fn switch<T>(self, convert: impl Fn(Word) -> Result<T>) -> Result<Vec<T>> {
        if self.input.peek(Token![=]) {
            return self.word(convert);
        }
        Ok(vec![convert(Word {
            text: true.to_string(),
            span: self.name.span(),
        })?])
    }

    /// `= [word, ...]`, or `= word`
    pub fn list<T>(self, convert: impl Fn(Word) -> Result<T>) -> Result<Vec<T>> {
        self.equals()?;
        words(self.input, convert)
    }

    /// `(NAME = VALUE, ...)`
    pub fn pairs<T>(self, convert: impl Fn(Pair) -> Result<T>) -> Result<Vec<T>> {
        self.in_parentheses("(NAME = VALUE, ...)", |input| convert(Pair::parse(input)?))
    }

    /// `(some::Trait, ...)`
    pub fn paths<T>(self, convert: impl Fn(RustPath) -> T) -> Result<Vec<T>> {
        self.in_parentheses("(Trait, ...)", |input| rust_path(input).map(&convert))
    }

    /// `(NAME = some::Type, ...)`
    pub fn named_paths<T>(self, convert: impl Fn(Word, RustPath) -> T) -> Result<Vec<T>> {
        self.in_parentheses("(NAME = Type, ...)", |input| {
            Ok(convert(Pair::parse_name(input)?, rust_path(input)?))
        })
    }

    fn in_parentheses<T>(
        self,
        form: &str,
        parser: impl FnMut(ParseStream) -> Result<T>,
    ) -> Result<Vec<T>> {
        if !self.input.peek(Paren) {
            return Err(self.expected(form));
        }
        let list;
        parenthesized!(list in self.input);
        separated(&list, parser)
    }

    /// `= "path"`
    pub fn file(self) -> Result<LitStr> {
        self.equals()?;
        self.input.parse().map_err(|_| self.expected(" = \"path\""))
    }

    /// `= some::path`, which may be in quotes.
    pub fn path(self) -> Result<Path> {
        self.equals()?;
        let span = self.input.span();
        plain_path(self.input).map_err(|_| Error::new(span, "expected the path of a crate"))
    }

    fn equals(&self) -> Result<()> {
        if self.input.parse::<Token![=]>().is_err() || self.input.is_empty() {
            return Err(self.expected(" = ..."));
        }
        Ok(())
    }

    fn expected(&self, form: &str) -> Error {
        Error::new(self.name.span(), format!("expected `{}{form}`", self.name))
    }
}

/// A path with no generic arguments, which may be in quotes.
fn plain_path(input: ParseStream) -> Result<Path> {
    match input.parse::<Option<LitStr>>()? {
        Some(string) => string.parse_with(Path::parse_mod_style),
        None => Path::parse_mod_style(input),
    }
}

fn rust_path(input: ParseStream) -> Result<RustPath> {
    let span = input.span();
    match plain_path(input) {
        Ok(path) if input.is_empty() => Ok(RustPath(path.into_token_stream())),
        _ => Err(Error::new(
            span,
            "expected a name or a path, such as `my::Mode`",
        )),
    }
}

/// A string, a number or a bare name, which all mean their text.
pub struct Word {
    pub text: String,
    span: Span,
}

impl Word {
    /// `None` if no word is next.
    fn next(input: ParseStream) -> Option<Self> {
        let span = input.span();
        let text = match Ident::parse_any(input) {
            Ok(name) => name.unraw().to_string(),
            Err(_) => match input.parse().ok()? {
                Lit::Str(string) => string.value(),
                Lit::Int(number) => number.base10_parse::<u64>().ok()?.to_string(),
                _ => return None,
            },
        };
        Some(Self { text, span })
    }

    /// A word that is all of `input`.
    fn parse_alone(input: ParseStream) -> Result<Self> {
        let span = input.span();
        match Self::next(input) {
            Some(word) if input.is_empty() => Ok(word),
            _ => Err(Error::new(span, NOT_A_WORD)),
        }
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::new(self.span, message.into())
    }

    pub fn into_literal(self) -> LitStr {
        LitStr::new(&self.text, self.span)
    }

    fn trimmed(self) -> Self {
        Self {
            text: self.text.trim().to_owned(),
            ..self
        }
    }
}

/// `[word, ...]`, or one word alone.
fn words<T>(input: ParseStream, convert: impl Fn(Word) -> Result<T>) -> Result<Vec<T>> {
    if !input.peek(Bracket) {
        return Ok(vec![convert(Word::parse_alone(input)?)?]);
    }
    let list;
    bracketed!(list in input);
    separated(&list, |input| convert(Word::parse_alone(input)?))
}

/// `NAME = VALUE` or `NAME = [VALUE, ...]`. A `!` before the name is part of it.
pub struct Pair {
    pub name: Word,
    pub values: Vec<Word>,
}

impl Pair {
    fn parse(input: ParseStream) -> Result<Self> {
        let name = Self::parse_name(input)?;
        let values = words(input, |word| Ok(word.trimmed()))?;
        Ok(Self { name, values })
    }

    /// `NAME =`, which something must follow.
    fn parse_name(input: ParseStream) -> Result<Word> {
        let not_a_pair = Error::new(input.span(), NOT_A_PAIR);
        let negation: Option<Token![!]> = input.parse()?;
        let name = Word::next(input);
        let has_value = input.parse::<Token![=]>().is_ok() && !input.is_empty();
        let mut name = name.filter(|_| has_value).ok_or(not_a_pair)?.trimmed();
        if negation.is_some() {
            name.text.insert(0, '!');
        }
        Ok(name)
    }

    /// The value of a pair that takes no list.
    pub fn value(&self) -> Result<&Word> {
        match &self.values[..] {
            [value] => Ok(value),
            _ => {
                let name = quoted(&self.name.text);
                Err(self.name.error(format!("expected one value for {name}")))
            }
        }
    }
}
