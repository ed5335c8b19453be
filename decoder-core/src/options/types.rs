//! The values of the options that name Rust types.

use std::fmt;
use std::str::FromStr;

use proc_macro2::TokenStream;
use quote::ToTokens;

use crate::text::identifiers::{is_identifier, is_rust_keyword};
use crate::text::wording::{quoted, unknown};

/// The path of a type or a trait. It stays tokens, which keep the user's spans and `$crate`.
#[derive(Clone)]
pub struct RustPath(pub TokenStream);

impl RustPath {
    /// Its last segment.
    pub fn name(&self) -> String {
        let path = self.to_string();
        path.rsplit("::").next().unwrap_or_default().to_owned()
    }
}

impl FromStr for RustPath {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let is_segment = |word: &str| {
            let is_relative = matches!(word, "crate" | "self" | "super");
            is_identifier(word) && (is_relative || !is_rust_keyword(word))
        };
        let relative = text.strip_prefix("::").unwrap_or(text);
        match text.parse() {
            Ok(tokens) if relative.split("::").all(is_segment) => Ok(Self(tokens)),
            _ => Err(format!("{} is not a Rust path", quoted(text))),
        }
    }
}

impl fmt::Display for RustPath {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.to_string().replace(' ', ""))
    }
}

impl fmt::Debug for RustPath {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl PartialEq for RustPath {
    fn eq(&self, other: &Self) -> bool {
        self.to_string() == other.to_string()
    }
}

impl Eq for RustPath {}

impl ToTokens for RustPath {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}

/// The path of the runtime crate, as text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CratePath(pub String);

impl FromStr for CratePath {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let path: String = text.split_whitespace().collect();
        let relative = path.strip_prefix("::").unwrap_or(&path);
        if relative.split("::").all(is_identifier) {
            Ok(Self(path))
        } else {
            Err(format!("{} is not the path of a crate", quoted(text)))
        }
    }
}

impl fmt::Display for CratePath {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// A visibility such as `pub(crate)`, or nothing for a private item.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Visibility(String);

impl Visibility {
    /// Whether it is sure to be no narrower than `other`.
    pub fn reaches_as_far_as(&self, other: &TokenStream) -> bool {
        let [own, other] = [&self.0, &other.to_string()].map(|text| text.replace(' ', ""));
        own == other || own == "pub" || other.is_empty() || own == "pub(crate)" && other != "pub"
    }
}

impl FromStr for Visibility {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let scope = text
            .strip_prefix("pub(")
            .and_then(|rest| rest.strip_suffix(')'));
        let is_module = |scope: &str| match scope.strip_prefix("in ") {
            Some(path) => path.parse::<RustPath>().is_ok(),
            None => matches!(scope, "crate" | "super" | "self"),
        };
        if matches!(text, "" | "pub") || scope.is_some_and(is_module) {
            Ok(Self(text.to_owned()))
        } else {
            Err(format!(
                "{} is not a visibility such as `pub(crate)`",
                quoted(text)
            ))
        }
    }
}

impl fmt::Display for Visibility {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl ToTokens for Visibility {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.0.parse::<TokenStream>());
    }
}

/// More traits for the generated types.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Derive {
    /// Through the runtime's own dependency, as is `Defmt`.
    Serde,
    Defmt,
    Trait(RustPath),
}

impl FromStr for Derive {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let is_trait = text.contains("::") || text.starts_with(char::is_uppercase);
        match text.to_lowercase().as_str() {
            "serde" => Ok(Self::Serde),
            "defmt" => Ok(Self::Defmt),
            _ if is_trait => text.parse().map(Self::Trait),
            _ => Err(unknown("`derive` value", text, &["serde", "defmt"])),
        }
    }
}

impl fmt::Display for Derive {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Serde => formatter.write_str("serde"),
            Self::Defmt => formatter.write_str("defmt"),
            Self::Trait(path) => path.fmt(formatter),
        }
    }
}

/// A column's Rust type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypeSpec {
    pub column: String,
    pub path: RustPath,
}

/// The unit to give a column's values in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnitSpec {
    pub column: String,
    pub unit: String,
}

/// The variant that stands for a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VariantSpec {
    pub text: String,
    pub variant: String,
}

impl VariantSpec {
    pub fn new(text: String, variant: String) -> Result<Self, String> {
        if is_identifier(&variant) && !is_rust_keyword(&variant) {
            Ok(Self { text, variant })
        } else {
            Err(format!("{} is not a variant's name", quoted(&variant)))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_names_and_nothing_else() {
        for text in ["u8", "my::Mode", "::my::Mode", "crate::Mode"] {
            assert_eq!(text.parse::<RustPath>().unwrap().to_string(), text);
        }
        for text in ["", "my::", "u8; fn f() {}", "Vec<u8>", "fn", "a b"] {
            assert!(text.parse::<RustPath>().is_err(), "{text}");
        }
    }
}
