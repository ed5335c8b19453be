//! What every step of interpreting one grid needs.

use super::notation::{Meaning, Notation};
use crate::model::grid::{Row, Shape, TextId, Texts};
use crate::model::source::Source;
use crate::options::InterpretOptions;

pub struct Context<'a> {
    pub source: &'a Source,
    pub options: &'a InterpretOptions,
    pub notation: Notation<'a>,
    pub texts: &'a Texts<'a>,
    /// The meaning of each of `texts`.
    pub meanings: Vec<Meaning>,
    /// The lines around the table, where its footnotes are.
    pub notes: &'a [String],
    /// A don't-care cell.
    pub any: TextId,
    /// Whether a group heading is known to cover just the columns that list it.
    pub spans_known: bool,
}

impl Context<'_> {
    pub fn meaning(&self, text: TextId) -> Meaning {
        self.meanings[text.index()]
    }

    pub fn text(&self, text: TextId) -> &str {
        self.texts.get(text)
    }

    pub fn shape(&self, text: TextId) -> Shape {
        self.texts.shape(text)
    }

    /// Whether `row` is for all other inputs.
    pub fn says_default(&self, row: &Row) -> bool {
        row.filled()
            .any(|cell| self.meaning(cell.text) == Meaning::Default)
    }

    /// Whether the user has said what `text` means.
    pub fn is_symbol(&self, text: TextId) -> bool {
        self.options
            .symbols
            .iter()
            .any(|symbol| symbol.cell == self.text(text))
    }

    /// The footnote that starts with `mark`, and the line that goes on with it.
    pub fn footnote(&self, mark: &str) -> Option<String> {
        let mut lines = self.notes.iter();
        let first = lines.find_map(|line| footnote_body(line, mark))?;
        Some(match lines.next() {
            Some(next) if next.starts_with(char::is_lowercase) => format!("{first} {next}"),
            _ => first.to_owned(),
        })
    }
}

fn footnote_body<'a>(line: &'a str, mark: &str) -> Option<&'a str> {
    let number = mark.trim_matches(['(', ')', '[', ']']);
    let starts = [
        mark.to_owned(),
        format!("{number}."),
        format!("({number})"),
        format!("Note {number}"),
        format!("NOTE {number}"),
    ];
    let rest = starts.iter().find_map(|start| line.strip_prefix(start))?;
    // `**` is not the footnote of `*`.
    (!rest.starts_with(mark)).then(|| rest.trim_start_matches([' ', '=', ':']))
}
