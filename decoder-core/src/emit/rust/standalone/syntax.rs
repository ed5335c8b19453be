//! Items and expressions as text. A method lays out its statements, so they come on one line each.

use std::fmt::Display;

use super::layout::{self, TAB};
use crate::emit::rust::docs;

/// clippy's `too_many_lines`.
const MOST_LINES: usize = 100;

pub struct Method {
    pub doc: String,
    /// From `pub` or `const` to the type of the result.
    pub signature: String,
    pub statements: Vec<String>,
}

impl Method {
    /// A public `const fn`. `signature` starts at its name.
    pub fn public(doc: &str, signature: &str, statements: Vec<String>) -> Self {
        Self {
            doc: doc.to_owned(),
            signature: format!("pub const fn {signature}"),
            statements,
        }
    }

    pub fn private(doc: &str, signature: &str, statements: Vec<String>) -> Self {
        Self {
            signature: format!("const fn {signature}"),
            ..Self::public(doc, signature, statements)
        }
    }

    pub fn text(&self) -> String {
        let body = layout::statements(&self.statements.join("\n"), 2 * TAB);
        let mut text = doc(&self.doc);
        if self.signature.starts_with("pub") && !self.signature.contains("&mut self") {
            text += "#[must_use]\n";
        }
        if body.lines().count() > MOST_LINES {
            text += "#[allow(clippy::too_many_lines)]\n";
        }
        text + &block(&layout::signature(&self.signature), &body)
    }
}

/// Lines of documentation, each with its line end.
pub fn doc(paragraph: &str) -> String {
    let lines = docs::wrapped(paragraph).into_iter();
    lines.map(|line| doc_line(&line)).collect()
}

pub fn doc_line(text: &str) -> String {
    format!("/// {text}").trim_end().to_owned() + "\n"
}

/// A struct's field below its documentation. `name` may start with `pub`.
pub fn field(sentence: &str, name: &str, kind: &str) -> String {
    doc(sentence) + &layout::declaration(&format!("{name}:"), &format!("{kind},"), TAB)
}

/// `heading` is what follows `impl`.
pub fn implementation(heading: &str, members: &[String]) -> String {
    block(&format!("impl {heading}"), &members.join("\n\n"))
}

pub fn block(heading: &str, inside: &str) -> String {
    if inside.is_empty() {
        return format!("{heading} {{}}");
    }
    let indent = |line: &str| match line {
        "" => "\n".to_owned(),
        _ => " ".repeat(TAB) + line + "\n",
    };
    let inside: String = inside.lines().map(indent).collect();
    format!("{heading} {{\n{inside}}}")
}

/// Each of `fields` is `name: value`, or at the end `..base`.
pub fn struct_literal(name: &str, fields: &[String]) -> String {
    format!("{name} {{ {} }}", fields.join(", "))
}

pub fn tuple(items: &[String]) -> String {
    match items {
        [only] => format!("({only},)"),
        _ => format!("({})", items.join(", ")),
    }
}

/// `target = value;`
pub fn assignment(target: &str, value: impl Display) -> String {
    format!("{target} = {value};")
}

pub struct Arm {
    /// Its alternatives.
    pub patterns: Vec<String>,
    pub body: String,
}

impl Arm {
    pub fn new(pattern: impl Into<String>, body: impl Into<String>) -> Self {
        Self {
            patterns: vec![pattern.into()],
            body: body.into(),
        }
    }
}

pub fn matching(scrutinee: &str, arms: &[Arm]) -> String {
    let text = |arm: &Arm| format!("{} => {}, ", arm.patterns.join(" | "), arm.body);
    let arms: String = arms.iter().map(text).collect();
    format!("match {scrutinee} {{ {arms}}}")
}
