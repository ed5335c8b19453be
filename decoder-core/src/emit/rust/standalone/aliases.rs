//! Names that keep a row on one line: `L` and `H` for levels, and a letter for an enum.

use super::patterns::LEVELS;
use super::shape::Shape;
use super::values::TRI_STATE;
use crate::emit::rust::column_type::Origin;
use crate::text::identifiers::make_distinct;

pub struct Alias {
    pub name: String,
    pub path: String,
}

/// For each enum of the outputs, its column's initial.
pub fn of_enums(shape: &Shape) -> Vec<Alias> {
    let mut aliases: Vec<Alias> = Vec::new();
    let mut add = |name: String, path: &str| {
        if aliases.iter().all(|own| own.path != path) {
            let path = path.to_owned();
            aliases.push(Alias { name, path });
        }
    };
    if shape.has_tri_state() {
        add(TRI_STATE[..1].to_owned(), TRI_STATE);
    }
    for field in &shape.texts {
        if let Some(values) = &field.values
            && !matches!(values.origin, Origin::Primitive(_))
        {
            add(field.name[..1].to_uppercase(), &values.path);
        }
    }
    let mut taken = taken(shape);
    let names = aliases.iter_mut().map(|own| &mut own.name);
    make_distinct(taken.iter_mut().chain(names).collect(), |name, number| {
        format!("{name}{number}")
    });
    aliases
}

/// What an alias must not hide: the levels, and the start of each type's path.
fn taken(shape: &Shape) -> Vec<String> {
    let fields = shape.inputs.iter().chain(&shape.texts);
    let values = fields.flat_map(|field| &field.values);
    let starts = values.filter_map(|own| own.path.split("::").next());
    starts.chain(LEVELS).map(str::to_owned).collect()
}

/// The declarations of the levels and the `aliases` that `code` uses.
pub fn declarations(code: &str, aliases: &[Alias]) -> Vec<String> {
    let is_part = |own: char| own.is_alphanumeric() || "_:.'".contains(own);
    let words = || code.split(|own| !is_part(own));
    let levels = LEVELS.into_iter();
    let levels = levels.filter(|&name| words().any(|word| word == name));
    let is_used = |alias: &&Alias| {
        let start = format!("{}::", alias.name);
        words().any(|word| word.starts_with(&start))
    };
    let constant = |name: &str| format!("const {name}: bool = {};", name == LEVELS[1]);
    let alias = |own: &Alias| format!("type {} = {};", own.name, own.path);
    let aliases = aliases.iter().filter(is_used).map(alias);
    levels.map(constant).chain(aliases).collect()
}
