//! Tells a row that is spelled out from a row of pins' names.

/// Whether `text` is ordinary words, as `zero` and `Normal operation` are. A pin's name is a single
/// letter, or has digits or more capitals.
pub fn is_wording(text: &str) -> bool {
    let rest = text.strip_prefix(char::is_alphabetic).unwrap_or("");
    rest.len() > 1 && rest.chars().all(|own| own.is_lowercase() || own == ' ')
}
