//! The edits for one item that has the attribute.

use std::ops::Range;
use std::path::Path;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Item, Meta, Result};

use super::edits::Edits;
use super::reports::Reporter;
use super::survey::{ATTRIBUTE, Place, Site, attributes, conditional, mentions};
use crate::attribute::{Arguments, Declaration, Invocation, derived, is_mark};
use crate::emit::rust::{Generated, Mode, layout, tri_state};
use crate::options::EmitOptions;

/// What the rest of the file must know of an item that has been expanded.
pub struct Expanded {
    pub place: Place,
    pub options: EmitOptions,
    /// The name of our crate, if `crate` gives one.
    pub runtime: Option<String>,
    pub has_tri_state: bool,
}

/// `None` if it has errors.
pub fn expand(
    site: &Site,
    mode: &Mode,
    root: &Path,
    edits: &mut Edits,
    reporter: &mut Reporter,
) -> Option<Expanded> {
    let declaration = reporter.take(declaration(site, mode))?;
    let invocation = arguments(site.attribute).and_then(|own| Invocation::new(&declaration, own));
    let invocation = reporter.take(invocation)?;
    let generated = invocation.generate(root);
    let generated = generated
        .map_err(|rejection| reporter.table(&invocation, rejection))
        .ok()?;
    reporter.take(edit(site, &generated, mode, edits))?;
    let Arguments {
        options, runtime, ..
    } = invocation.arguments;
    Some(Expanded {
        place: site.place.clone(),
        options: options.emit,
        runtime: runtime.and_then(|path| path.get_ident().map(ToString::to_string)),
        has_tri_state: mentions(generated.items, tri_state::NAME),
    })
}

/// The item as the macro would be given it, with what only the whole file shows.
fn declaration(site: &Site, mode: &Mode) -> Result<Declaration> {
    if let Some(condition) = part_attributes(site.item)
        .into_iter()
        .find(|own| is_condition(own))
    {
        let message = "`expand` writes one text for every build, so a variant or a field cannot have a condition";
        return Err(Error::new_spanned(condition, message));
    }
    let mut declaration = Declaration::parse(site.item.to_token_stream(), mode.clone())
        .map_err(|error| Error::new_spanned(site.attribute, error))?;
    let (item, all) = (&mut declaration.item, attributes(site.item));
    if let Item::Enum(_) = site.item {
        // They decide the types of its inputs, and the macro sees only those below it.
        let below = all
            .iter()
            .skip_while(|own| !std::ptr::eq(*own, site.attribute));
        item.derived = below.flat_map(derived).collect();
    }
    let conditions = all
        .iter()
        .filter(|attribute| attribute.path().is_ident("cfg"));
    item.shared_attributes.extend(quote!(#(#conditions)*));
    Ok(declaration)
}

fn is_condition(attribute: &Attribute) -> bool {
    attribute.path().is_ident("cfg")
        || conditional(attribute)
            .iter()
            .any(|meta| meta.path().is_ident(ATTRIBUTE))
}

/// Those of an enum's variants and their fields.
fn part_attributes(item: &Item) -> Vec<&Attribute> {
    let mut attributes: Vec<&Attribute> = Vec::new();
    if let Item::Enum(declared) = item {
        for variant in &declared.variants {
            attributes.extend(&variant.attrs);
            attributes.extend(variant.fields.iter().flat_map(|field| &field.attrs));
        }
    }
    attributes
}

fn arguments(attribute: &Attribute) -> Result<Arguments> {
    match attribute.meta {
        Meta::Path(_) => syn::parse2(TokenStream::new()),
        _ => attribute.parse_args(),
    }
}

fn edit(
    site: &Site,
    Generated { docs, items }: &Generated,
    mode: &Mode,
    edits: &mut Edits,
) -> Result<()> {
    let (whole, code) = (bytes(site.item), layout::format(items, mode)?);
    let is_doc =
        |own: &&Attribute| own.path().is_ident("doc") && matches!(own.meta, Meta::NameValue(_));
    let lines = layout::docs(docs)?;
    match attributes(site.item).iter().rfind(is_doc) {
        Some(last) => edits.insert_lines_after(bytes(last), &lines),
        None => edits.insert_lines_before(whole.start, &lines),
    }
    edits.remove(bytes(site.attribute));
    if let Item::Struct(declared) = site.item {
        let start = match declared.vis {
            syn::Visibility::Inherited => bytes(declared.struct_token).start,
            _ => bytes(&declared.vis).start,
        };
        edits.replace_with_code(whole.clone(), start..whole.end, &code);
        return Ok(());
    }
    for mark in part_attributes(site.item)
        .into_iter()
        .filter(|own| is_mark(own))
    {
        edits.remove(bytes(mark));
    }
    edits.insert_code_after(whole, &code);
    Ok(())
}

fn bytes(syntax: impl Spanned) -> Range<usize> {
    syntax.span().byte_range()
}
