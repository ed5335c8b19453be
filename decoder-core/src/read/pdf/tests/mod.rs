//! The reader on files that the tests write.

mod damage;
mod layouts;
mod sight;
mod signs;
mod writer;

use std::sync::Arc;

use crate::diagnostic::Diagnostic;
use crate::model::grid::{Grid, Texts};
use crate::model::source::Source;
use crate::read::testing::{shape, sketches};

fn source(file: Vec<u8>) -> Result<Source, Diagnostic> {
    super::read("t.pdf", &Arc::new(file), 1..=usize::MAX, shape)
}

fn grids(pages: impl IntoIterator<Item = writer::Page>) -> (Vec<Grid>, String) {
    let source = source(writer::file(pages)).unwrap();
    let mut texts = Texts::new(shape);
    let grids = crate::read::read(&source, &mut texts).unwrap().grids;
    let sketches = sketches(&grids, &texts);
    (grids, sketches)
}

/// Each table as `Inputs>A,Inputs>B,Y: 0,0,1; 0,1,0`, on a line.
fn found(page: writer::Page) -> String {
    grids([page]).1
}
