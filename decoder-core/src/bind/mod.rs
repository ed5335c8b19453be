//! Binding: from a checked table and the user's enum to each row's variant, and back.

mod cases;
mod claim;
mod column;
mod encodings;
mod leftovers;
mod outcomes;
mod reach;
#[cfg(test)]
mod tests;
mod texts;
mod verify;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::logic::gaps::SHARED_BUDGET;
use crate::logic::work::{TooHard, Work};
use crate::model::binding::Binding;
use crate::model::enumeration::{Enumeration, Part};
use crate::model::function::Function;
use crate::model::table::{Row, Table};
use crate::options::TypeOptions;
use crate::options::{Key, Setting, Unlisted};

/// `rows` are the table's, in order of priority.
pub fn bind(
    enumeration: &Enumeration,
    options: &TypeOptions,
    table: &Table,
    rows: &[&Row],
    function: &Function,
    errors: &mut Diagnostics,
) -> Option<Binding> {
    errors.take(check_is_stateless(table, function))?;
    let column = errors.take(column::choose(enumeration, options, &table.labels))?;
    let matching = texts::Matching::of(&enumeration.variants, &table.labels[column], options);
    let work = &mut Work::new(SHARED_BUDGET);
    let refusal = |TooHard| too_tangled(table);
    let rows = errors.take(reach::applying(table, rows, column, work).map_err(refusal))?;
    let cases = cases::of(
        enumeration,
        table,
        column,
        &matching,
        options,
        &rows,
        errors,
    );
    if let Some(verify) = options.verify.filter(|_| errors.count() == 0) {
        verify::check(enumeration, &table.inputs, &cases, verify, errors);
    }
    if errors.count() > 0 {
        return None;
    }
    let encodings = encodings::of(enumeration, table, &rows, &cases, work, errors);
    let encodings = errors.take(encodings.map_err(refusal))?;
    if errors.count() > 0 {
        return None;
    }
    let count = enumeration.variants.len();
    let outcomes = outcomes::of(count, &table.labels, function, &rows, &cases, work);
    Some(Binding {
        column,
        variants: matching.variants,
        encodings,
        outcomes: errors.take(outcomes.map_err(refusal))?,
        cases,
    })
}

fn too_tangled(table: &Table) -> Diagnostic {
    let message = "this table is over the limit of work for finding each variant's inputs";
    Diagnostic::at(table.span, message).note("too many rows overlap the rows after them")
}

fn check_is_stateless(table: &Table, function: &Function) -> Result<(), Diagnostic> {
    if matches!(
        table.unlisted,
        Unlisted::Low | Unlisted::High | Unlisted::Hold
    ) {
        let message = "an enum has no variant for the inputs that no row lists";
        return Err(Diagnostic::of_option(Key::Unlisted, message).advise(
            "add an `others` row, or decode them to `None` with",
            [Setting::Unlisted(Unlisted::None)],
        ));
    }
    if function.state_bits() > 0 || table.clocks() != 0 {
        let message = "this table has state, which an enum cannot keep";
        return Err(Diagnostic::of_part(Part::Name, message)
            .note("a clock edge, a latch or an output that holds its level needs memory")
            .help("put the table on a unit struct, and give the column your enum with `types`"));
    }
    Ok(())
}
