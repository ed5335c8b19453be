//! HTML's tags and text, as the standard's tokeniser gives them.

use std::borrow::Cow;
use std::ops::Range;

use html5gum::{DefaultEmitter, StartTag, Tokenizer};

/// Stands for a `<` that starts no tag. A source never holds it.
const LESS_THAN: char = '\x1A';
/// The longest character reference is `&CounterClockwiseContourIntegral;`.
const LONGEST_REFERENCE: usize = 33;

pub enum Token {
    Start(Tag),
    End(String),
    Text(String),
    Comment,
}

pub struct Tag {
    /// In lower case.
    pub name: String,
    inner: StartTag<usize>,
}

impl Tag {
    /// The tag `name` with `attributes`, which are written as they would be in it.
    pub fn new(name: &str, attributes: &str) -> Self {
        if !attributes.is_empty()
            && let Some((Token::Start(tag), _)) = first_token(&format!("<{name} {attributes}>"))
        {
            return tag;
        }
        Self {
            name: name.to_owned(),
            inner: StartTag::default(),
        }
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        str::from_utf8(self.inner.attributes.get(name.as_bytes())?).ok()
    }

    /// The number that an attribute starts with.
    pub fn number(&self, name: &str) -> Option<usize> {
        let value = self.attribute(name)?.trim_start().trim_start_matches('+');
        let mut digits = value.split(|character: char| !character.is_ascii_digit());
        digits.next()?.parse().ok()
    }

    pub fn has_attributes(&self) -> bool {
        !self.inner.attributes.is_empty()
    }

    pub fn has_values(&self) -> bool {
        self.inner
            .attributes
            .values()
            .any(|value| !value.is_empty())
    }

    pub fn closes_itself(&self) -> bool {
        self.inner.self_closing
    }
}

/// Each token of `html`, with the bytes that it takes.
pub fn tokens(html: &str) -> impl Iterator<Item = (Token, Range<usize>)> {
    let mut emitter = DefaultEmitter::<usize>::new_with_span();
    emitter.naively_switch_states(true);
    let string = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap_or_default();
    Tokenizer::new_with_emitter(html, emitter).filter_map(move |token| {
        let Ok(token) = token;
        let (span, token) = match token {
            html5gum::Token::StartTag(mut inner) => {
                let name = string(std::mem::take(&mut inner.name).into());
                (inner.span, Token::Start(Tag { name, inner }))
            }
            html5gum::Token::EndTag(tag) => (tag.span, Token::End(string(tag.name.into()))),
            html5gum::Token::String(text) => {
                (text.span, Token::Text(shown(string(text.value.into()))))
            }
            html5gum::Token::Comment(comment) => (comment.span, Token::Comment),
            // No other kind shows anything. They go unnamed, as html5gum adds some in patch releases.
            _ => return None,
        };
        Some((token, span.start..span.end))
    })
}

/// References can bring back the invisible characters that a source has lost.
fn shown(mut text: String) -> String {
    if !text.is_ascii() {
        text.retain(|character| {
            !matches!(
                character,
                '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}'
            )
        });
    }
    if text.contains(LESS_THAN) {
        text = text.replace(LESS_THAN, "<");
    }
    text
}

/// The tag or comment that `text` starts with, and what follows.
pub fn first_token(text: &str) -> Option<(Token, &str)> {
    if !starts_markup(text) {
        return None;
    }
    let (token, bytes) = tokens(text).next()?;
    let after = text.get(bytes.end..)?;
    (!matches!(token, Token::Text(_))).then_some((token, after))
}

fn starts_markup(text: &str) -> bool {
    match text.as_bytes() {
        [b'<', b'/', letter, ..] | [b'<', letter, ..] if letter.is_ascii_alphabetic() => {
            text.contains('>')
        }
        _ => text.starts_with("<!--") && text.contains("-->"),
    }
}

/// Converters leave the `<` of `A<B` as it is, which by the standard would start a tag and
/// swallow the next. This hides each such `<` from the tokeniser, keeping every byte in its place.
pub fn without_false_tags(html: &str) -> Cow<'_, str> {
    let mut hidden = Cow::Borrowed(html);
    for (at, _) in html.match_indices('<') {
        let rest = &html[at + 1..];
        let is_false = rest.starts_with(|first: char| first.is_ascii_alphabetic())
            && !["td ", "th ", "tr "]
                .iter()
                .any(|tag| rest.starts_with(tag))
            && rest.find(['<', '>']).is_some_and(|end| {
                let opens_quote = |value: &str| value.trim_start().starts_with(['"', '\'']);
                rest[end..].starts_with('<') && !rest[..end].split('=').skip(1).any(opens_quote)
            });
        if is_false {
            let mut buffer = [0];
            hidden
                .to_mut()
                .replace_range(at..=at, LESS_THAN.encode_utf8(&mut buffer));
        }
    }
    hidden
}

/// What the character reference at the start of `text` stands for, and what follows.
pub fn reference(text: &str) -> Option<(String, &str)> {
    let end = text
        .bytes()
        .take(LONGEST_REFERENCE)
        .position(|byte| byte == b';')?;
    let (reference, after) = text.split_at(end + 1);
    let name = reference[1..end].trim_start_matches('#');
    if !name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return None;
    }
    match tokens(reference).next()? {
        // What is left with its semicolon was at most the start of a reference, as in `&notes;`.
        (Token::Text(shown), _) if shown == ";" || !shown.ends_with(';') => Some((shown, after)),
        _ => None,
    }
}
