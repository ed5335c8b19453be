//! A document's grids, as one notation finds them.

use crate::diagnostic::Diagnostic;
use crate::interpret::notation::{Meaning, Notation};
use crate::lexicon;
use crate::model::document::Document;
use crate::model::grid::{Grid, Heading, Texts};
use crate::model::source::Source;
use crate::text::name::Name;
use crate::text::words::{glossed, has_word};

/// Room for a caption and a note between the halves of one table.
const MOST_LINES_BETWEEN: usize = 10;

/// The stage that finds grids in a text.
pub type Reader = fn(&Source, &mut Texts) -> Result<Document, Diagnostic>;

pub struct Scan<'a> {
    pub notation: Notation<'a>,
    pub texts: Texts<'a>,
    pub document: Document,
    /// Whether it is a PDF file. That is a whole datasheet, whose other tables must be told apart.
    pub is_printout: bool,
}

impl<'a> Scan<'a> {
    pub fn of(source: &Source, notation: Notation<'a>, read: Reader) -> Result<Self, Diagnostic> {
        let mut texts = Texts::new(move |text: &str| notation.shape(text));
        let mut document = read(source, &mut texts)?;
        document
            .grids
            .dedup_by(|grid, above| join_continued(grid, above, source));
        let mut this = Self {
            notation,
            texts,
            document,
            is_printout: source.printout.is_some(),
        };
        for second in 1..this.document.grids.len() {
            this.join_halves(second);
        }
        Ok(this)
    }

    /// A flip-flop's asynchronous rows and its clocked rows may be printed as two tables with the same
    /// pins, one after the other. Each then becomes the whole, so that no table's number changes.
    fn join_halves(&mut self, second: usize) {
        let (first, grids) = (second - 1, &self.document.grids);
        let (above, below) = (&grids[first], &grids[second]);
        let is_adjacent = below.lines.start <= above.lines.end + MOST_LINES_BETWEEN;
        if !is_adjacent
            || !has_same_pins(above, below)
            || !(self.complete_each_other(above, below) || self.complete_each_other(below, above))
        {
            return;
        }
        let mut whole = above.clone();
        whole.rows.extend_from_slice(&below.rows);
        whole.notes.extend_from_slice(&below.notes);
        whole.problems.extend_from_slice(&below.problems);
        whole.lines.end = below.lines.end;
        self.document.grids[second] = Grid {
            title: below.title.clone(),
            near_title: below.near_title.clone(),
            ..whole.clone()
        };
        self.document.grids[first] = whole;
    }

    /// Whether some column has edges in `clocked`, and only don't-cares in `asynchronous`.
    fn complete_each_other(&self, asynchronous: &Grid, clocked: &Grid) -> bool {
        let meanings = |grid: &Grid, column: usize| -> Vec<Meaning> {
            let cells = grid.rows.iter().filter_map(|row| row.cells.get(column));
            cells
                .map(|cell| self.notation.meaning(self.texts.get(cell.text)))
                .collect()
        };
        (0..clocked.headings.len()).any(|column| {
            meanings(asynchronous, column)
                .into_iter()
                .all(Meaning::is_dont_care)
                && meanings(clocked, column).into_iter().any(Meaning::is_edge)
        })
    }

    /// Whether `other` could find other grids.
    pub fn differs_under(&self, other: Notation) -> bool {
        self.texts.differ_under(|text| other.shape(text))
    }
}

/// Joins a table that goes on after a page break to its start, and says whether it did.
fn join_continued(grid: &mut Grid, above: &mut Grid, source: &Source) -> bool {
    if grid.lines == above.lines {
        return false;
    }
    let has_same_names = grid
        .headings
        .iter()
        .map(|heading| &heading.name)
        .eq(above.headings.iter().map(|heading| &heading.name));
    // A PDF file's parts are joined when its pages are read.
    let end = above.rows.last().map_or(above.span(), |row| row.span);
    let starts_next_page = source.printout.is_none()
        && !grid.headings.is_empty()
        && source.page_of(grid.span().start) == source.page_of(end.start) + 1
        && grid.lines.start <= above.lines.end + MOST_LINES_BETWEEN
        && !has_word(&grid.title, "table");
    let goes_on = has_same_names && (starts_next_page || has_word(&grid.title, lexicon::CONTINUED));
    if goes_on {
        above.rows.append(&mut grid.rows);
        above.notes.append(&mut grid.notes);
        above.problems.append(&mut grid.problems);
        above.lines.end = grid.lines.end;
    } else if is_captioned_as_rest_of(grid, above) {
        let problem = Diagnostic::at(grid.span(), "this table is continued under another header")
            .related(above.span(), "its first header");
        above.problems.push(problem.clone());
        grid.problems.push(problem);
    }
    goes_on
}

/// Whether `grid` has the caption of `above`, and then `(continued)`.
fn is_captioned_as_rest_of(grid: &Grid, above: &Grid) -> bool {
    let mut parts = grid.title.lines().filter_map(|line| glossed(line.trim()));
    parts.any(|(caption, remark)| {
        let is_numbered =
            caption.contains(|own: char| own.is_ascii_digit()) && has_word(caption, "table");
        is_numbered && has_word(remark, lexicon::CONTINUED) && above.title.contains(caption)
    })
}

/// `Qn+1` is the pin `Q`.
fn has_same_pins(a: &Grid, b: &Grid) -> bool {
    let pin = |heading: &Heading| {
        Name::of(&heading.name)
            .folded()
            .replace(['(', ')'], "")
            .trim_end_matches("n+1")
            .trim_end_matches("t+1")
            .to_owned()
    };
    !a.headings.is_empty() && a.headings.iter().map(pin).eq(b.headings.iter().map(pin))
}
