//! Reading: from text to grids of cells. This stage knows layouts and no logic.

mod bounds;
mod captions;
mod delimited;
mod directives;
mod drawn;
mod encoding;
mod file;
mod flattened;
mod latex;
mod line;
mod logisim;
mod page;
#[cfg(feature = "pdf")]
pub mod pdf;
mod pipes;
pub mod pla;
mod prefixes;
mod printed;
mod records;
mod rst;
mod sheet;
mod spaced;
mod spans;
#[cfg(test)]
mod testing;
mod titles;
mod web;
mod wording;

pub use directives::directives;
pub use file::{Contents, contents};
use page::Page;

use crate::diagnostic::Diagnostic;
use crate::logic::order::Order;
use crate::model::document::Document;
use crate::model::grid::Texts;
use crate::model::source::Source;

/// Each layout takes the lines that it recognises, so the most distinctive go first.
const LAYOUTS: &[fn(&mut Page, &mut Texts)] = &[
    web::html::read,
    latex::read,
    web::wiki::read,
    rst::directives::read,
    rst::simple::read,
    logisim::read,
    delimited::read_declared,
    drawn::read,
    pipes::read,
    delimited::read,
];

/// Every table of `source`.
pub fn read(source: &Source, texts: &mut Texts) -> Result<Document, Diagnostic> {
    match &source.printout {
        Some(printout) => Ok(printed::read(printout, &source.text, texts)),
        None => read_text(&source.text, texts),
    }
}

fn read_text(text: &str, texts: &mut Texts) -> Result<Document, Diagnostic> {
    let mut text = prefixes::masked(text, texts);
    directives::blank_out(&mut text);
    let mut page = Page::new(&text);
    for layout in LAYOUTS {
        layout(&mut page, texts);
    }
    spaced::read(&mut page, texts)?;
    flattened::read(&mut page, texts);
    let mut grids = std::mem::take(&mut page.grids);
    grids.order_by_key(|grid| grid.lines.start);
    titles::assign(&page, &mut grids, texts);
    for grid in &mut grids {
        grid.outside = page.written_beside(&grid.lines);
        // A last row such as `otherwise: low` has the form of a note.
        grid.outside.extend(grid.notes.first().cloned());
    }
    Ok(Document { grids, text })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::grid::Grid;
    use testing::shape;

    const TABLE: &str = "| A | Y |\n|---|---|\n| 0 | 1 |\n";

    fn grids(text: &str) -> Vec<Grid> {
        read_text(text, &mut Texts::new(shape)).unwrap().grids
    }

    /// The first line of each title.
    fn captions(text: &str) -> Vec<String> {
        let first_line = |grid: Grid| grid.title.lines().next().unwrap_or("").to_owned();
        grids(text).into_iter().map(first_line).collect()
    }

    #[test]
    fn a_caption_comes_first_among_the_lines_above() {
        let text = format!("**Table 1.** Gates\n\none\ntwo\nthree\n\n{TABLE}");
        let grid = &grids(&text)[0];
        assert_eq!(grid.title, "Table 1. Gates\none\ntwo\nthree");
        assert_eq!(grid.near_title, "three\ntwo\none");
        assert_eq!(
            captions(&format!("## Gates\nAs follows.\n\n{TABLE}")),
            ["Gates"]
        );
        assert_eq!(captions(&format!(".. table:: Gates\n\n{TABLE}")), ["Gates"]);
    }

    #[test]
    fn a_caption_is_told_from_the_other_column_and_from_the_header() {
        let text = "
Pin-out          Table 2.    Gates
                  Inputs
                  Select
                 A    B    Y
                 0    1    1";
        assert_eq!(captions(text), ["Table 2. Gates"]);
    }

    #[test]
    fn a_caption_between_two_tables_goes_to_one_of_them() {
        let below = format!("{TABLE}\nTable 1. One\n\n{TABLE}\nTable 2. Two");
        assert_eq!(captions(&below), ["Table 1. One", "Table 2. Two"]);
        assert!(!grids(&below)[1].title.contains("One"));
        let above = format!("{TABLE}\nTable 2. Two\n\n{TABLE}");
        assert_eq!(captions(&above), ["", "Table 2. Two"]);
    }
}
