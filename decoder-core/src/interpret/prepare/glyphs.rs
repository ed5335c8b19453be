//! Glyphs of a PDF file that have no name. Only the user can say what they mean.

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::interpret::names::find_headings;
use crate::interpret::notation::{Meaning, Notation};
use crate::model::grid::{Grid, Heading, Texts};
use crate::model::printout::UNNAMED_GLYPH;
use crate::model::source::Span;
use crate::options::{InterpretOptions, Key};
use crate::text::wording::quoted;

const MEND: &str = "`decoder show --picture` shows it, and `decoder export --as-printed` writes the table out to be mended";

/// Whether every such glyph is explained by a symbol, or is in a column that is dropped. A name
/// may have one if the user says which columns are the inputs.
pub fn are_settled(
    grid: &Grid,
    texts: &Texts,
    notation: Notation,
    options: &InterpretOptions,
    errors: &mut Diagnostics,
) -> bool {
    let is_unnamed = |text: &str| text.contains(UNNAMED_GLYPH);
    let errors_before = errors.count();
    let has_unnamed = |heading: &Heading| is_unnamed(&heading.name);
    if !texts.all().any(is_unnamed) && !grid.headings.iter().any(has_unnamed) {
        return true;
    }
    let ignored = find_headings(&options.ignore, &grid.headings);
    for (column, heading) in grid.headings.iter().enumerate() {
        if ignored.contains(&Some(column)) {
            continue;
        }
        if has_unnamed(heading) && options.inputs.is_empty() {
            errors.push(unnamed(heading.span, "heading", &heading.name).help(MEND));
        }
        for cell in grid.rows.iter().filter_map(|row| row.cells.get(column)) {
            let text = texts.get(cell.text);
            if is_unnamed(text) && notation.meaning(text) == Meaning::Other {
                let question =
                    "if it means one of 0, 1, x, z, hold, toggle, rise, fall, say which with";
                let error = unnamed(cell.span, "cell", text).ask(question, Key::Symbol, Some(text));
                errors.push(error.help(MEND).caused_by(text));
            }
        }
    }
    errors.count() == errors_before
}

fn unnamed(span: Span, place: &str, text: &str) -> Diagnostic {
    let message = format!(
        "the {place} {} has a sign that cannot be named",
        quoted(text)
    );
    Diagnostic::at(span, message)
}
