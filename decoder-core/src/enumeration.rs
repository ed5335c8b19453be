//! The stages from a checked function to the items of the user's enum: binding, then emitting.

use crate::bind::bind;
use crate::check::by_priority;
use crate::compile::{Compiled, Failure, compile, enum_fields};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::emit::rust::{Generated, Item, enumeration};
use crate::model::enumeration::Enumeration;
use crate::model::source::Source;
use crate::options::Unlisted;
use crate::options::{EmitOptions, Key, Options};

/// The methods of the enum `item` for the table in `source`, and the types that come with them.
pub fn generate_for_enum(
    source: &Source,
    options: &Options,
    item: &Item,
    declared: &Enumeration,
) -> Result<Generated, Failure> {
    check_options(&options.emit)?;
    let mut options = options.clone();
    options.interpret.variant_texts = declared.texts();
    let is_verified = options.types.verify.is_some();
    if is_verified {
        options.interpret.unlisted = Some(Unlisted::None);
    } else if !options.emit.decodes() {
        // Nothing then depends on the codes that have no variant.
        options.interpret.unlisted.get_or_insert(Unlisted::None);
    }
    let chosen = options.types.variants.iter().map(|own| own.text.clone());
    options.interpret.variant_texts.extend(chosen);
    let Compiled {
        table,
        function,
        options,
        location,
        ..
    } = compile(source, &options)?;

    let mut errors = Diagnostics::default();
    let rows = by_priority(&table);
    let items = bind(
        declared,
        &options.types,
        &table,
        &rows,
        &function,
        &mut errors,
    )
    .and_then(|binding| {
        if is_verified {
            return Some(Generated::default());
        }
        let items = enumeration::items(
            item,
            declared,
            &table,
            &function,
            &binding,
            &options.emit,
            location.as_ref(),
        );
        errors.take(items)
    });
    items.ok_or_else(|| Failure {
        errors: errors.into_sorted(),
        text_fields: enum_fields(table),
    })
}

fn check_options(options: &EmitOptions) -> Result<(), Diagnostic> {
    let key = if options.lookup.is_some() {
        Key::Lookup
    } else if options.effort.is_some() {
        Key::Effort
    } else if options.batch == Some(true) {
        Key::Batch
    } else {
        return Ok(());
    };
    let message = format!("the option `{}` is for a struct", key.attribute());
    Err(Diagnostic::of_option(key, message)
        .note("an enum is decoded by a `match`, and has no circuit"))
}

#[cfg(all(test, feature = "pretty"))]
mod tests {
    use insta::assert_snapshot;
    use quote::format_ident;

    use super::*;
    use crate::emit::rust::{Mode, layout};
    use crate::model::enumeration::{Field, FieldType, Shape, Variant};

    /// Each field is its operand and its type.
    fn variant(name: &str, fields: &[(&str, &str)]) -> Variant {
        let field = |&(operand, kind): &(&str, &str)| Field {
            name: Some(format_ident!("{operand}")),
            operand: operand.to_owned(),
            kind: FieldType::named(kind).unwrap(),
        };
        Variant {
            name: format_ident!("{name}"),
            texts: Vec::new(),
            word: None,
            discriminant: None,
            shape: if fields.is_empty() {
                Shape::Unit
            } else {
                Shape::Named
            },
            fields: fields.iter().map(field).collect(),
        }
    }

    fn code(table: &str, variants: Vec<Variant>) -> String {
        let (source, item) = (
            Source::new(None, table),
            Item::new(format_ident!("Op"), Mode::Export),
        );
        let items = generate_for_enum(
            &source,
            &Options::default(),
            &item,
            &Enumeration { variants },
        );
        layout::format(&items.unwrap().items, &item.mode).unwrap()
    }

    #[test]
    fn plain() {
        let table = "
            | A | B | Mode | LED |
            |---|---|------|-----|
            | L | X | Off  | L   |
            | H | L | Slow | H   |
            | H | H | Fast | H   |";
        let variants = ["Off", "Slow", "Fast"].map(|name| variant(name, &[]));
        assert_snapshot!(code(table, variants.to_vec()));
    }

    #[test]
    fn operands() {
        let table = "
            decoder: unlisted=none; overlap=specific

            | Encoding  | Name |
            |-----------|------|
            | 00rd ddrr | Add  |
            | 0000 0000 | Nop  |
            | 11kk kkkk | Jump |";
        let variants = vec![
            variant("Add", &[("d", "u8"), ("r", "u8")]),
            variant("Nop", &[]),
            variant("Jump", &[("k", "i16")]),
        ];
        assert_snapshot!(code(table, variants));
    }
}
