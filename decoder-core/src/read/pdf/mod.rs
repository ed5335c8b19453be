//! Reading a PDF file: from its pages' drawing to tables of cells.
//!
//! ```text
//! file --> marks --> page --> frames --> cells --> labels, continued --> transcript
//! ```

mod cells;
mod continued;
mod file;
mod frames;
mod labels;
mod marks;
mod page;
mod pages;
#[cfg(test)]
mod tests;
mod transcript;

use std::ops::RangeInclusive;
use std::sync::Arc;

use page::Judge;
use pages::Reader;
use transcript::Transcript;
#[cfg(feature = "picture")]
pub use {
    file::{Contents, Refusal, guarded, open},
    marks::{symbol_code, view_transform},
};

use crate::diagnostic::Diagnostic;
use crate::model::grid::Shape;
use crate::model::printout::Printout;
use crate::model::source::Source;

/// The tables of those `pages` of `file`, which messages will call `path`. `shape` is the notation's
/// verdict on a cell.
pub fn read(
    path: &str,
    file: &Arc<Vec<u8>>,
    pages: RangeInclusive<usize>,
    shape: impl Fn(&str) -> Shape + Send + 'static,
) -> Result<Source, Diagnostic> {
    let (file, name) = (Arc::clone(file), path.to_owned());
    file::guarded(path, move |watch| {
        let pdf = file::open(&file)?;
        let found = Reader::new(&pdf, watch, Judge::new(shape)).read(pages)?;
        let mut transcript = Transcript::default();
        let tables = found.tables.into_iter().map(|table| transcript.add(table));
        let printout = Printout {
            tables: tables.collect(),
            scans: found.scans,
            page_count: pdf.pages().len(),
            file,
        };
        let mut source = Source::new(Some(&name), &transcript.text());
        source.printout = Some(printout);
        Ok(source)
    })
}
