//! What an element does to the way that its content reads.

use super::css::Classes;
use super::tokens::Tag;
use crate::text::markup::signs::{barred, lowered, raised};

/// Elements that change nothing but their content's font or colour.
const PLAIN: &[&str] = &[
    "a", "abbr", "b", "big", "center", "code", "em", "font", "i", "img", "ins", "kbd", "mark",
    "math", "nobr", "nowiki", "o:p", "samp", "small", "span", "strong", "sub", "sup", "tt", "u",
    "var", "wbr",
];
/// Elements that part words.
const BLOCKS: &[&str] = &[
    "blockquote",
    "br",
    "caption",
    "dd",
    "div",
    "dl",
    "dt",
    "figcaption",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "hr",
    "li",
    "ol",
    "p",
    "pre",
    "ul",
];
const UNSEEN: &[&str] = &["annotation", "ref", "script", "style", "template", "title"];

pub fn is_block(name: &str) -> bool {
    BLOCKS.contains(&name)
}

/// Whether `<name>` is markup wherever it stands, and never a word in angle brackets.
pub fn is_known(name: &str) -> bool {
    PLAIN.contains(&name) || is_block(name)
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Look {
    pub is_barred: bool,
    pub is_lowered: bool,
    pub is_raised: bool,
    pub is_struck: bool,
    pub is_hidden: bool,
    /// Whether its content is LaTeX.
    pub is_math: bool,
}

impl Look {
    pub fn of(tag: &Tag, classes: &Classes) -> Self {
        let name = tag.name.as_str();
        let style = classes.style(tag);
        let decoration =
            |line: &str| style.says(&["text-decoration", "text-decoration-line"], line);
        let class = tag.attribute("class").unwrap_or("");
        let is_named_for_a_bar = class.contains("overline") || class.contains("overbar");
        Self {
            is_barred: decoration("overline") || is_named_for_a_bar || has_bar_border(tag, classes),
            is_lowered: name == "sub" || style.says(&["vertical-align"], "sub"),
            is_raised: name == "sup" || style.says(&["vertical-align"], "super"),
            is_struck: matches!(name, "s" | "del" | "strike") || decoration("line-through"),
            is_hidden: UNSEEN.contains(&name)
                || tag.attribute("hidden").is_some()
                || style.says(&["display"], "none")
                || style.says(&["visibility"], "hidden"),
            is_math: name == "math",
        }
    }

    /// The look of a cell. It keeps its place and its text, however it is aligned or folded away.
    pub fn of_cell(tag: &Tag, classes: &Classes) -> Self {
        let look = Self::of(tag, classes);
        Self {
            is_barred: look.is_barred,
            is_struck: look.is_struck,
            ..Self::default()
        }
    }

    pub fn apply(self, mut text: String) -> String {
        if self.is_hidden {
            return String::new();
        }
        if text.trim().is_empty() {
            return text;
        }
        // Text that is struck out is neither a value nor nothing, so it stays marked.
        let struck: fn(&str) -> String = |text| format!("<del>{text}</del>");
        for (applies, style) in [
            (self.is_barred, barred as fn(&str) -> String),
            (self.is_lowered, lowered),
            (self.is_raised, raised),
            (self.is_struck, struck),
        ] {
            if applies {
                text = style(&text);
            }
        }
        text
    }
}

/// A border over a text, and none under it, is an overbar. Over a cell, or given to all blocks of
/// a class, it is a rule.
fn has_bar_border(tag: &Tag, classes: &Classes) -> bool {
    let style = match tag.name.as_str() {
        "td" | "th" | "tr" => return false,
        name if is_block(name) => Classes::default().style(tag),
        _ => classes.style(tag),
    };
    style.border("top") > 0 && style.border("bottom") == 0
}
