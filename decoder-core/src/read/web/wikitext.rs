//! MediaWiki's markup inside a cell.

use crate::text::markup::balanced;

/// Links and templates are not looked for in longer texts, nor deeper, nor over more bytes.
const LONGEST: usize = 2000;
const DEEPEST: usize = 8;

/// Templates that show their one argument, in another font or on another colour.
const STYLES: &str = "b big bold center code em i kbd math mono mvar nobr nowrap samp small smaller strong tt \
    val var red green blue gray grey yes no yes2 no2 n/a bad good maybe partial success failure dunno";

/// Elements whose content is not wikitext.
const VERBATIM: [(&str, &str); 4] = [
    ("<nowiki>", "</nowiki>"),
    ("<math", "</math>"),
    ("<ref>", "</ref>"),
    ("<ref ", "</ref>"),
];

/// The length of the link, template or verbatim element that `text` starts with. The bars in one
/// are its own.
fn enclosure(text: &str) -> Option<usize> {
    let end = (0..=text.len().min(LONGEST)).rfind(|&end| text.is_char_boundary(end))?;
    let near = &text[..end];
    let (_, after) = match near.as_bytes() {
        [b'[', b'[', ..] => balanced(near, b'[', b']')?,
        [b'{', b'{', ..] => balanced(near, b'{', b'}')?,
        _ => {
            let (_, close) = VERBATIM.iter().find(|(open, _)| near.starts_with(open))?;
            let (tag, _) = near.split_once('>')?;
            near.split_once(if tag.ends_with('/') { ">" } else { close })?
        }
    };
    Some(near.len() - after.len())
}

/// Where the first of `marks` is in `text`, outside links, templates and verbatim elements.
pub fn find(text: &str, marks: &[&str]) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut at = 0;
    while at < bytes.len() {
        if marks
            .iter()
            .any(|mark| bytes[at..].starts_with(mark.as_bytes()))
        {
            return Some(at);
        }
        at += match bytes[at] {
            b'[' | b'{' | b'<' => enclosure(&text[at..]).unwrap_or(1),
            _ => 1,
        };
    }
    None
}

/// `text` with its links, templates and quotes written as HTML.
pub fn to_html(text: &str) -> String {
    expanded(text, 0)
}

fn expanded(text: &str, depth: usize) -> String {
    if text.len() > LONGEST || depth > DEEPEST {
        return text.to_owned();
    }
    let (mut html, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(['[', '{', '<', '\'']) {
        html += &rest[..at];
        rest = &rest[at..];
        let (shown, length) = piece(rest, depth).unwrap_or_else(|| (rest[..1].to_owned(), 1));
        html += &shown;
        rest = &rest[length..];
    }
    html + rest
}

/// The HTML for the markup that `text` starts with, and the length of that markup.
fn piece(text: &str, depth: usize) -> Option<(String, usize)> {
    let Some(length) = enclosure(text) else {
        return quotes(text).or_else(|| external_link(text));
    };
    let whole = &text[..length];
    let inside = |close: &str| whole[2..].strip_suffix(close).map(arguments);
    let html = match whole.as_bytes()[0] {
        b'[' => expanded(inside("]]")?.last()?, depth + 1),
        b'{' => template(&inside("}}")?, depth)?,
        _ => match whole.strip_prefix("<nowiki>") {
            Some(rest) => rest.trim_end_matches("</nowiki>").replace('<', "&lt;"),
            None => whole.to_owned(),
        },
    };
    Some((html, length))
}

/// Two, three or five quotes turn italics and bold on and off. Of four, the first is a quote.
fn quotes(text: &str) -> Option<(String, usize)> {
    let count = text.bytes().take_while(|&byte| byte == b'\'').count();
    matches!(count, 2 | 3 | 5).then(|| (String::new(), count))
}

/// `[https://address label]`.
fn external_link(text: &str) -> Option<(String, usize)> {
    let (inside, _) = balanced(text, b'[', b']')?;
    let (address, label) = inside.split_once(' ')?;
    address
        .contains("//")
        .then(|| (label.to_owned(), inside.len() + 2))
}

fn arguments(mut text: &str) -> Vec<&str> {
    let mut arguments: Vec<&str> = Vec::new();
    while let Some(bar) = find(text, &["|"]) {
        arguments.push(text[..bar].trim());
        text = &text[bar + 1..];
    }
    arguments.push(text.trim());
    arguments
}

/// What a template shows. One that is not known stays as it is written, and so is no value.
fn template(arguments: &[&str], depth: usize) -> Option<String> {
    let (name, arguments) = arguments.split_first()?;
    let is_named = |argument: &str| {
        let (key, _) = argument.split_once('=').unwrap_or_default();
        key.len() > 1 && key.bytes().all(|byte| byte.is_ascii_lowercase())
    };
    let shown: Vec<String> = arguments
        .iter()
        .filter(|argument| !is_named(argument))
        .map(|argument| expanded(argument.strip_prefix("1=").unwrap_or(argument), depth + 1))
        .collect();
    Some(match (name.to_lowercase().as_str(), &shown[..]) {
        ("yes2" | "no2", []) | ("efn" | "sfn" | "refn" | "anchor", _) => String::new(),
        ("!", []) => "|".to_owned(),
        ("=", []) => "=".to_owned(),
        ("yes", []) => "Yes".to_owned(),
        ("no", []) => "No".to_owned(),
        ("n/a" | "mdash", []) => "—".to_owned(),
        ("ndash", []) => "–".to_owned(),
        ("nbsp", []) => " ".to_owned(),
        ("overline" | "overbar" | "bar", [text]) => {
            format!("<span style='text-decoration:overline'>{text}</span>")
        }
        (tag @ ("sub" | "sup" | "s" | "strike"), [text]) => format!("<{tag}>{text}</{tag}>"),
        ("not", [text]) => format!("¬{text}"),
        ("color" | "font color" | "lang", [.., text]) | ("abbr" | "tooltip", [text, ..]) => {
            text.clone()
        }
        (name, [text]) if STYLES.split(' ').any(|own| own == name) => text.clone(),
        _ => return None,
    })
}
