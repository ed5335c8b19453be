//! The attributes of the types and of their `impl`s.

use super::field::Field;
use super::layout;
use super::shape::Shape;
use super::spelling::is_near_a_constant;
use super::syntax::{block, implementation};
use super::values::Values;
use crate::emit::rust::column_type::Origin;
use crate::options::Derive;

/// clippy's `struct_excessive_bools`.
const MOST_BOOLS: usize = 3;

pub fn of_enum(shape: &Shape) -> String {
    let traits = "Clone Copy Debug PartialEq Eq Hash PartialOrd Ord";
    derive(shape, traits.split(' ').collect(), &[])
}

/// Whether the user's `derive` has `Default`, for which an enum marks a variant.
pub fn has_stated_default(shape: &Shape) -> bool {
    let is_default = |own: &Derive| matches!(own, Derive::Trait(path) if path.name() == "Default");
    shape.scope.options.derives.iter().any(is_default)
}

/// How a struct comes by `Default`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DefaultBy {
    Derive,
    Hand,
    Request,
}

/// The user's enum need be no more than `Copy`, and a float is not `Eq`.
pub fn of_struct(shape: &Shape, fields: &[Field], default: DefaultBy) -> String {
    let values = || fields.iter().filter_map(|field| field.values.as_ref());
    let traits = if values().any(|own| own.origin == Origin::Foreign) {
        "Clone Copy"
    } else if values().any(Values::is_float) {
        "Clone Copy Debug PartialEq"
    } else {
        "Clone Copy Debug PartialEq Eq Hash"
    };
    let mut traits: Vec<&str> = traits.split(' ').collect();
    traits.extend((default == DefaultBy::Derive).then_some("Default"));
    let by_hand = (default == DefaultBy::Hand).then_some("Default");
    let mut attributes = derive(shape, traits, by_hand.as_slice());
    // It tells clippy that so many bools are meant.
    if fields.iter().filter(|own| own.kind() == "bool").count() > MOST_BOOLS {
        attributes += "#[repr(C)]\n";
    }
    attributes
}

/// `traits`, and those of the user's that are neither among them nor `implemented`.
fn derive(shape: &Shape, traits: Vec<&str>, implemented: &[&str]) -> String {
    let mut paths: Vec<String> = traits.into_iter().map(str::to_owned).collect();
    let stated = shape.scope.options.derives.iter().flat_map(stated_paths);
    for path in stated {
        let name = last_segment(&path);
        if !implemented.contains(&name) && paths.iter().all(|own| last_segment(own) != name) {
            paths.push(path);
        }
    }
    layout::derive(&paths) + "\n"
}

/// serde and defmt are the user's own dependencies.
fn stated_paths(derive: &Derive) -> Vec<String> {
    match derive {
        Derive::Serde => vec!["serde::Serialize".into(), "serde::Deserialize".into()],
        Derive::Defmt => vec!["defmt::Format".into()],
        Derive::Trait(path) => vec![path.to_string()],
    }
}

fn last_segment(path: &str) -> &str {
    path.rsplit("::").next().unwrap_or(path)
}

pub fn default_by_hand(name: &str, value: &str) -> String {
    let method = block("fn default() -> Self", value);
    implementation(&format!("Default for {name}"), &[method])
}

/// The attribute of an `impl` that spells the texts' values, if it needs one.
pub fn of_implementation(shape: &Shape) -> &'static str {
    let values = shape.texts.iter().filter_map(|field| field.values.as_ref());
    let mut floats = values
        .filter(|own| own.is_float())
        .flat_map(|own| &own.members);
    if floats.any(|literal| is_near_a_constant(literal)) {
        "#[allow(clippy::approx_constant)]\n"
    } else {
        ""
    }
}
