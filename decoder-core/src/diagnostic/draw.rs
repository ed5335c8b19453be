//! Errors as text, laid out as rustc lays out its own.

use std::borrow::Cow;

use annotate_snippets::{Annotation, AnnotationKind, Level, Message, Renderer, Snippet};

use super::error::{Diagnostic, Note};
use crate::model::source::{Source, Span};
use crate::options::Syntax;
use crate::text::wording::{counted, printable};

/// A datasheet's row is often wider than a line of code, and is worth seeing whole.
const WIDEST_ROW: usize = 220;
/// Repeats of an error whose places are listed.
const MOST_PLACES: usize = 12;

/// Where an error is going to be shown.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub syntax: Syntax,
    pub is_coloured: bool,
    /// Whether something else, such as rustc, puts `error: ` in front.
    pub is_prefixed: bool,
}

impl Style {
    pub fn plain(syntax: Syntax) -> Self {
        Self {
            syntax,
            is_coloured: false,
            is_prefixed: false,
        }
    }
}

impl Diagnostic {
    /// The message and its notes. With a `source` that is a file, also the lines that it points
    /// at; those of a doc comment are left for rustc to show.
    pub fn draw(&self, source: Option<&Source>, style: Style) -> String {
        let file = source.filter(|source| source.path.is_some());
        let level = if self.is_warning {
            Level::WARNING
        } else {
            Level::ERROR
        };
        let level = if style.is_prefixed {
            level.no_name()
        } else {
            level
        };
        let snippets = file.map(|file| self.snippets(file)).unwrap_or_default();
        let repeats = self.repeats_note(file).map(Note::Fact);
        let notes = repeats
            .iter()
            .chain(&self.notes)
            .map(|note| message(note, style.syntax));
        let group = level
            .primary_title(printable(&self.message))
            .elements(snippets)
            .elements(notes);
        let renderer = if style.is_coloured {
            Renderer::styled()
        } else {
            Renderer::plain()
        };
        let drawn = renderer.term_width(WIDEST_ROW).render(&[group]);
        let mut lines: Vec<&str> = drawn.lines().map(str::trim_end).collect();
        if file.is_some_and(|file| file.printout.is_some()) {
            lines = lines.into_iter().map(without_position).collect();
        }
        // With no row above it, the gutter before the notes would stand alone.
        if lines.get(1).is_some_and(|line| line.trim_start() == "|") {
            lines.remove(1);
        }
        lines.join("\n")
    }

    fn snippets<'a>(&self, file: &'a Source) -> Vec<Snippet<'a, Annotation<'a>>> {
        let primary = self
            .span()
            .map(|span| snippet(file, span, AnnotationKind::Primary, None));
        let related = self.related.iter().map(|related| {
            snippet(
                file,
                related.span,
                AnnotationKind::Context,
                Some(related.caption),
            )
        });
        primary.into_iter().chain(related).collect()
    }

    fn repeats_note(&self, file: Option<&Source>) -> Option<String> {
        if self.repeats().is_empty() {
            return None;
        }
        let mut note = format!(
            "it is also in {}",
            counted(self.repeats().len(), "other cell")
        );
        if let Some(file) = file {
            let places: Vec<String> = self
                .repeats()
                .iter()
                .take(MOST_PLACES)
                .map(|&span| file.place(span))
                .collect();
            note += &format!(": {}", places.join(", "));
            if self.repeats().len() > MOST_PLACES {
                note += ", ...";
            }
        }
        Some(note)
    }
}

fn message(note: &Note, syntax: Syntax) -> Message<'static> {
    let help =
        |text: &str, option: String| Level::HELP.message(printable(&format!("{text} `{option}`")));
    match note {
        Note::Fact(text) => Level::NOTE.message(printable_lines(text)),
        Note::Help { text, settings } if settings.is_empty() => {
            Level::HELP.message(printable_lines(text))
        }
        Note::Help { text, settings } => help(text, syntax.spell(settings)),
        Note::Question { text, key, subject } => {
            help(text, syntax.spell_blank(*key, subject.as_deref()))
        }
    }
}

/// The first line of `span`, with the span marked.
fn snippet<'a>(
    file: &'a Source,
    span: Span,
    kind: AnnotationKind,
    caption: Option<&'static str>,
) -> Snippet<'a, Annotation<'a>> {
    let (before, rest) = file.line_around(span.start);
    let rest: String = rest.chars().take(WIDEST_ROW).collect();
    let length = (span.end - span.start) as usize;
    let (marked, after) = rest.split_at_checked(length).unwrap_or((&rest, ""));
    let [before, marked, after] = [before, marked, after].map(printable_row);
    let annotation = kind
        .span(before.len()..before.len() + marked.len())
        .label(caption);
    let path = file.path.as_deref().unwrap_or_default();
    let path: Cow<str> = match file.printout {
        Some(_) => format!("{path}, page {}", file.page_of(span.start)).into(),
        None => path.into(),
    };
    Snippet::source(before + &marked + &after)
        .path(path)
        .line_start(file.row_of(span.start))
        .annotation(annotation)
}

/// `line`, but with no line and column if it names a place: they would mean nothing in a PDF file.
fn without_position(line: &str) -> &str {
    let is_place = ["--> ", "::: "].iter().any(|mark| line.contains(mark)) && !line.contains(" | ");
    let without_number = |line| str::rsplit_once(line, ':').map_or(line, |(before, _)| before);
    if is_place {
        without_number(without_number(line))
    } else {
        line
    }
}

fn printable_row(text: &str) -> String {
    text.split('\t')
        .map(printable)
        .collect::<Vec<String>>()
        .join("\t")
}

fn printable_lines(text: &str) -> String {
    text.lines()
        .map(printable)
        .collect::<Vec<String>>()
        .join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::{Overlap, Setting};

    const TEXT: &str = "A,Y\n0,1\n0,0\n";

    fn conflict() -> Diagnostic {
        Diagnostic::at(Span::new(8, 3), "conflicting rows")
            .related(Span::new(4, 3), "the other row")
            .advise("add", [Setting::Overlap(Overlap::First)])
    }

    #[test]
    fn a_file_is_drawn_with_each_place() {
        let drawn = conflict().draw(
            Some(&Source::new(Some("t.csv"), TEXT)),
            Style::plain(Syntax::Flags),
        );
        let expected = "\
error: conflicting rows
 --> t.csv:3:1
  |
3 | 0,0
  | ^^^
  |
 ::: t.csv:2:1
  |
2 | 0,1
  | --- the other row
  |
  = help: add `--overlap first`";
        assert_eq!(drawn, expected);
    }

    #[test]
    fn a_doc_comment_is_left_to_rustc() {
        let style = Style {
            is_prefixed: true,
            ..Style::plain(Syntax::Attribute)
        };
        let drawn = conflict().draw(Some(&Source::new(None, TEXT)), style);
        assert_eq!(
            drawn,
            "conflicting rows\n = help: add `overlap = \"first\"`"
        );
    }

    #[test]
    fn control_characters_do_not_reach_the_terminal() {
        let source = Source::new(Some("t"), "\u{9b}2J \x1b[0m");
        let error = Diagnostic::at(Span::new(5, 4), "bad \x1b").note("\x07");
        let drawn = error.draw(Some(&source), Style::plain(Syntax::Flags));
        assert!(
            !drawn.contains(|c: char| c.is_control() && c != '\n'),
            "{drawn:?}"
        );
    }
}
