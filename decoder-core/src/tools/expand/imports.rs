//! Takes out the imports of our crate that expanded code has no use for.

use std::collections::BTreeSet;

use syn::Item;
use syn::spanned::Spanned;

use super::edits::Edits;
use super::site::Expanded;
use super::survey::{ATTRIBUTE, Import, RUNTIME, Survey, attributes};
use crate::emit::rust::tri_state;
use crate::tools::use_tree::Leaf;

/// The names that the file has for our crate.
pub fn runtime_names(survey: &Survey, expanded: &[Expanded]) -> BTreeSet<String> {
    let mut names = BTreeSet::from([RUNTIME.to_owned()]);
    names.extend(expanded.iter().filter_map(|item| item.runtime.clone()));
    for site in &survey.sites {
        let segments = &site.attribute.path().segments;
        names.extend((segments.len() == 2).then(|| segments[0].ident.to_string()));
    }
    names.retain(|name| !matches!(name.as_str(), "crate" | "self" | "super"));
    names
}

/// Whether `leaf` is the runtime's `TriState`, under its own name.
pub fn is_tri_state(leaf: &Leaf, runtime: &BTreeSet<String>) -> bool {
    let is_named_so = leaf.rename.is_none() && leaf.name() == tri_state::NAME;
    is_named_so && leaf.path.len() == 2 && runtime.contains(&leaf.path[0])
}

/// An import with a `#[cfg]` stays, since it may be for `verify` in the tests.
pub fn remove(survey: &Survey, expanded: &[Expanded], edits: &mut Edits) {
    let runtime = runtime_names(survey, expanded);
    for Import {
        item,
        leaves,
        module,
    } in &survey.imports
    {
        let has_own_tri_state = expanded.iter().any(|other| other.place.module == *module);
        let is_needless = |leaf: &&Leaf| match &leaf.path[..] {
            [root] => runtime.contains(root),
            [root, last] if last == ATTRIBUTE || last == "*" => runtime.contains(root),
            _ => has_own_tri_state && is_tri_state(leaf, &runtime),
        };
        let kept: Vec<String> = leaves
            .iter()
            .filter(|leaf| !is_needless(leaf))
            .map(Leaf::to_string)
            .collect();
        let is_conditional = attributes(item)
            .iter()
            .any(|attribute| attribute.path().is_ident("cfg"));
        match (item, &kept[..]) {
            _ if is_conditional || kept.len() == leaves.len() => {}
            (Item::Use(import), [only]) => {
                edits.replace(import.tree.span().byte_range(), only.clone())
            }
            (Item::Use(import), [_, ..]) => {
                edits.replace(
                    import.tree.span().byte_range(),
                    format!("{{{}}}", kept.join(", ")),
                );
            }
            _ => edits.remove(item.span().byte_range()),
        }
    }
}
