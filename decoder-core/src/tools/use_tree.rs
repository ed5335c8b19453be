//! An import as the list of what it imports.

use std::fmt;

use syn::{Item, UseTree};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Leaf {
    /// That of a glob ends with `*`.
    pub path: Vec<String>,
    pub rename: Option<String>,
}

impl Leaf {
    /// The name that it brings into scope.
    pub fn name(&self) -> &str {
        self.rename
            .as_ref()
            .or(self.path.last())
            .map_or("", String::as_str)
    }
}

impl fmt::Display for Leaf {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.path.join("::"))?;
        self.rename
            .iter()
            .try_for_each(|name| write!(formatter, " as {name}"))
    }
}

/// Those of a `use` or an `extern crate`. Any other item has none.
pub fn leaves(item: &Item) -> Vec<Leaf> {
    match item {
        Item::Use(import) => within(&import.tree, &[]),
        Item::ExternCrate(import) => vec![Leaf {
            path: vec![import.ident.to_string()],
            rename: import.rename.as_ref().map(|(_, name)| name.to_string()),
        }],
        _ => Vec::new(),
    }
}

fn within(tree: &UseTree, parents: &[String]) -> Vec<Leaf> {
    let path = |last: String| [parents, &[last]].concat();
    let leaf = |last: String, rename: Option<String>| {
        let is_parent = last == "self" && !parents.is_empty();
        let path = if is_parent {
            parents.to_vec()
        } else {
            path(last)
        };
        vec![Leaf { path, rename }]
    };
    match tree {
        UseTree::Path(inner) => within(&inner.tree, &path(inner.ident.to_string())),
        UseTree::Name(name) => leaf(name.ident.to_string(), None),
        UseTree::Rename(name) => leaf(name.ident.to_string(), Some(name.rename.to_string())),
        UseTree::Glob(_) => leaf("*".to_owned(), None),
        UseTree::Group(group) => group
            .items
            .iter()
            .flat_map(|tree| within(tree, parents))
            .collect(),
    }
}
