//! From a file to its source. Of a PDF file, only the pages that the options need are read.

use std::io::{self, Read};

use crate::diagnostic::Diagnostic;
use crate::model::source::Source;
use crate::options::Options;
use crate::read::{self, Contents};

/// What a source is loaded for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// The table that the options choose.
    OneTable,
    /// Its tables, with their numbers.
    List,
}

/// Reads a file or stream that messages will call `path`.
pub fn load(
    path: &str,
    stream: io::Result<impl Read>,
    options: &Options,
    purpose: Purpose,
) -> Result<Source, Diagnostic> {
    match read::contents(path, stream)? {
        Contents::Text(source) => Ok(source),
        Contents::Archive(file) => workbook(path, &file),
        Contents::Pdf(file) => pdf(path, file, options, purpose),
    }
}

#[cfg(feature = "workbook")]
fn workbook(path: &str, file: &[u8]) -> Result<Source, Diagnostic> {
    Ok(Source::new(
        Some(path),
        &crate::tools::workbook::markdown(path, file)?,
    ))
}

#[cfg(not(feature = "workbook"))]
fn workbook(path: &str, _: &[u8]) -> Result<Source, Diagnostic> {
    let help = "if it is a workbook, keep its table as text with `decoder export --as-printed`";
    Err(Diagnostic::new(format!("`{path}` is not text")).help(help))
}

#[cfg(not(feature = "pdf"))]
fn pdf(path: &str, _: Vec<u8>, _: &Options, _: Purpose) -> Result<Source, Diagnostic> {
    let message = format!("`{path}` is a PDF file, which needs the feature `pdf`");
    Err(Diagnostic::new(message)
        .help("add `features = [\"pdf\"]` to the dependency in Cargo.toml")
        .help("or keep just its table, with `decoder export --format markdown`"))
}

/// A truth table's number counts those on the pages before its own, and any other table's counts
/// all truth tables. Those pages are not read unless a number is given or will be shown.
#[cfg(feature = "pdf")]
fn pdf(
    path: &str,
    file: Vec<u8>,
    options: &Options,
    purpose: Purpose,
) -> Result<Source, Diagnostic> {
    use crate::interpret::catalogue::Catalogue;
    use crate::options::TableChoice;

    let file = std::sync::Arc::new(file);
    let (choice, symbols) = (&options.choice, &options.interpret.symbols);
    let read = |first: usize, last: usize| {
        read::pdf::read(path, &file, first..=last, crate::interpret::shapes(symbols))
    };
    let Some(page) = choice.page else {
        return read(1, usize::MAX);
    };
    if purpose == Purpose::OneTable && !matches!(choice.table, Some(TableChoice::Number(_))) {
        let source = read(page, page)?;
        let catalogue = Catalogue::of(&source, symbols, choice, read::read)?;
        if !catalogue.asks_for_a_number(choice, &options.interpret) {
            drop(catalogue);
            return Ok(source);
        }
    }
    let source = read(1, page)?;
    if Catalogue::of(&source, symbols, choice, read::read)?.are_numbers_final(choice) {
        return Ok(source);
    }
    // With `page`, the faults of later pages do not matter.
    Ok(read(1, usize::MAX).unwrap_or(source))
}
