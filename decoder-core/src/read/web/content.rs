//! The text that a cell's tags and characters show.
//!
//! Converters put Markdown and LaTeX into HTML cells, so this gives markup in turn, with the HTML
//! taken out of it.

use crate::text::markup::html::{self, Classes, Look, Tag, Token};
use crate::text::markup::{self, literal};

/// Elements nested deeper than this have no effect.
const DEEPEST: usize = 32;
/// Elements that have no end tag.
const VOID: &[&str] = &["br", "hr", "img", "input", "link", "meta", "wbr"];

#[derive(Default)]
pub struct Content {
    markup: String,
    /// The cell's own look.
    look: Look,
    open: Vec<Element>,
    /// What the last picture is said to show.
    pub picture: Option<String>,
}

struct Element {
    name: String,
    look: Look,
    /// Where it starts in the markup, and where its content does. Between them is its start tag, if
    /// only an end tag can show that that is not a word in angle brackets.
    start: usize,
    content: usize,
}

impl Content {
    pub fn new(look: Look) -> Self {
        Self {
            look,
            ..Self::default()
        }
    }

    /// Adds a token, which is written as `source`.
    pub fn push(&mut self, token: Token, source: &str, classes: &Classes) {
        match token {
            Token::Start(tag) => self.start(tag, source, classes),
            Token::End(name) => self.end(&name),
            Token::Text(text) => self.push_text(&text),
            Token::Comment => {}
        }
    }

    pub fn push_html(&mut self, html: &str, classes: &Classes) {
        if !html.contains(['<', '&']) {
            return self.push_text(html);
        }
        for (token, bytes) in html::tokens(&html::without_false_tags(html)) {
            self.push(token, html.get(bytes).unwrap_or(""), classes);
        }
    }

    /// Adds text that is not to be read as HTML again.
    pub fn push_text(&mut self, text: &str) {
        let could_be_html = text.contains('<') && text.contains('>') || text.contains(';');
        if could_be_html {
            self.markup += &text.replace('&', "&amp;").replace('<', "&lt;");
        } else {
            self.markup += text;
        }
    }

    fn start(&mut self, tag: Tag, source: &str, classes: &Classes) {
        if tag.name == "p" {
            self.end("p");
        } else if html::is_block(&tag.name) {
            self.markup += markup::LINE_BREAK;
        } else if tag.name == "img" {
            self.picture = tag.attribute("alt").map(str::to_owned);
        }
        if tag.closes_itself() || VOID.contains(&tag.name.as_str()) || self.open.len() == DEEPEST {
            return;
        }
        let start = self.markup.len();
        let look = Look::of(&tag, classes);
        let is_markup = html::is_known(&tag.name) || tag.has_values() || tag.name.contains(':');
        if !is_markup && look == Look::default() {
            self.push_text(source);
        }
        self.open.push(Element {
            name: tag.name,
            look,
            start,
            content: self.markup.len(),
        });
    }

    fn end(&mut self, name: &str) {
        if let Some(depth) = self.open.iter().rposition(|open| open.name == name) {
            let (start, content) = (self.open[depth].start, self.open[depth].content);
            self.close_from(depth);
            self.markup.drain(start..content);
        }
        if html::is_block(name) {
            self.markup += markup::LINE_BREAK;
        }
    }

    fn close_from(&mut self, depth: usize) {
        for element in self.open.drain(depth..).rev() {
            restyle(&mut self.markup, element.content, element.look);
        }
    }

    pub fn finish(mut self) -> String {
        self.close_from(0);
        restyle(&mut self.markup, 0, self.look);
        self.markup
    }
}

/// Gives `look` to all of `markup` from byte `start` on.
fn restyle(markup: &mut String, start: usize, look: Look) {
    if look == Look::default() {
        return;
    }
    let inside = markup.split_off(start);
    let shown = if look.is_math {
        markup::clean(&format!("${inside} $")).into_owned()
    } else {
        markup::clean(&inside).into_owned()
    };
    // Cleaning trims the spaces that part it from the words around.
    let space = |is_there: bool| if is_there { " " } else { "" };
    markup.push_str(space(
        inside.starts_with(char::is_whitespace) && !look.is_lowered,
    ));
    markup.push_str(&literal(&look.apply(shown)));
    markup.push_str(space(inside.ends_with(char::is_whitespace)));
}
