//! Markdown's marks. Each function takes a text that starts with one, and gives what it encloses
//! and what follows.

use super::brackets::balanced;

const EMPHASIS: [&str; 6] = ["***", "**", "__", "'''", "*", "_"];

pub fn enclosed<'a>(text: &'a str, mark: &str) -> Option<(&'a str, &'a str)> {
    text.strip_prefix(mark)?
        .split_once(mark)
        .filter(|(inside, _)| !inside.is_empty())
}

pub fn code(text: &str) -> Option<(&str, &str)> {
    enclosed(text, "``").or_else(|| enclosed(text, "`"))
}

/// `$1F-$2F` is no formula.
pub fn formula(text: &str) -> Option<(&str, &str)> {
    enclosed(text, "$$")
        .or_else(|| enclosed(text, "$"))
        .filter(|(_, after)| !after.starts_with(|next: char| next.is_ascii_hexdigit()))
}

/// Pandoc's `Q~0~` and `x^2^`.
pub fn script(text: &str) -> Option<(&str, &str)> {
    let is_allowed = |character: char| character.is_alphanumeric() || "+-()".contains(character);
    enclosed(text, &text[..1]).filter(|(inside, _)| inside.chars().all(is_allowed))
}

pub fn emphasis(text: &str) -> Option<(&str, &str)> {
    EMPHASIS.into_iter().find_map(|mark| {
        let (inside, after) = enclosed(text, mark)?;
        let is_tight = inside.trim() == inside
            && !inside.starts_with(&mark[..1])
            && (mark.starts_with("**") || !after.starts_with(char::is_alphanumeric));
        // `*/ x /*` is code, not italics.
        let is_code = mark.len() == 1
            && inside.contains(' ')
            && inside.starts_with(|first: char| first.is_ascii_punctuation())
            && !inside.starts_with("**");
        (is_tight && !is_code).then_some((inside, after))
    })
}

/// `[label](target)`, `[label][reference]`, or rustdoc's ``[`label`]``.
pub fn link(text: &str) -> Option<(&str, &str)> {
    let (label, after) = balanced(text, b'[', b']')?;
    // `[7:0](hex)` and `[1][2]` are a range and footnote marks.
    let is_worded = label.contains(char::is_alphabetic);
    if let Some((target, after)) = balanced(after, b'(', b')') {
        let is_path = target.contains(['/', '#', '.']) || target.contains("::");
        let is_name = is_worded && (!target.contains(' ') || target.ends_with(['"', '\'']));
        return (is_path || is_name).then_some((label, after));
    }
    let is_code = code(label).is_some_and(|(_, rest)| rest.is_empty());
    let Some((reference, after)) = balanced(after, b'[', b']') else {
        return is_code.then_some((label, after));
    };
    let is_reference = reference.contains("::") || !reference.contains(char::is_alphabetic);
    (is_code || is_worded && is_reference).then_some((label, after))
}

/// `![description](picture)`.
pub fn image(text: &str) -> Option<(&str, &str)> {
    let (description, after) = balanced(&text[1..], b'[', b']')?;
    let (_, after) = balanced(after, b'(', b')')?;
    // An empty cell could be filled from those around it.
    (!description.is_empty()).then_some((description, after))
}
