//! Blanks out the comment marks that a table stands behind, keeping every byte in its place.

use std::ops::Range;

use crate::model::grid::Texts;
use crate::read::bounds::holds_values;
use crate::read::line::Line;

/// Longer marks come first.
const MARKS: &[&str] = &[
    "//!", "///", "//", "/**", "/*!", "/*", "*", "###", "##", "#", "--", ";;;", ";;", ";", "%%",
    "%", ">", "'",
];

#[derive(Clone, Copy)]
struct Marked<'a> {
    text: &'a str,
    mark: Option<&'static str>,
}

/// What neighbouring lines with marks of one family are.
#[derive(Clone, Copy)]
enum Run {
    /// Lines whose marks, if they have any, are cells.
    Plain,
    /// Remarks among a table's rows, or rows that are commented out.
    Remarks,
    Comment,
    /// A comment whose mark closes each line too.
    Boxed(&'static str),
}

/// `text` with its comment marks turned to spaces.
pub fn masked(text: &str, texts: &mut Texts) -> String {
    let lines: Vec<Marked> = text.split('\n').map(Marked::new).collect();
    let mut out = String::with_capacity(text.len() + 1);
    let mut start = 0;
    for run in lines.chunk_by(|a, b| a.family() == b.family()) {
        let end = start + run.len();
        let kind = Run::of(&lines, start..end, texts);
        for line in run {
            push_masked(&mut out, line.text, line.kept(kind));
        }
        start = end;
    }
    out.pop();
    out
}

/// Appends `line` with all but the bytes `kept` turned to white space.
fn push_masked(out: &mut String, line: &str, kept: Range<usize>) {
    let blank = |byte: u8| if byte == b'\t' { '\t' } else { ' ' };
    out.extend(line[..kept.start].bytes().map(blank));
    out.push_str(&line[kept.clone()]);
    out.extend(std::iter::repeat_n(' ', line.len() - kept.end));
    out.push('\n');
}

impl Run {
    fn of(lines: &[Marked], range: Range<usize>, texts: &mut Texts) -> Self {
        let run = &lines[range.clone()];
        let Some(family) = run[0].family() else {
            return Self::Plain;
        };
        // Next to bare rows, `--` is a don't-care cell and `#` a heading, not a comment.
        if is_bare_row(lines[..range.start].last(), texts) {
            return match family {
                "#" | "//" => Self::Remarks,
                _ => Self::Plain,
            };
        }
        // Rows that are commented out, after a gap or right under a rule.
        let above = lines[..range.start]
            .iter()
            .rfind(|line| !line.text.trim_ascii().is_empty());
        let is_under_table = is_bare_row(above, texts) || above.is_some_and(is_bare_rule);
        let content = &run[0].text[run[0].kept(Self::Comment)];
        if matches!(family, "#" | "//") && is_under_table && holds_values(content, texts) {
            return Self::Remarks;
        }
        // Rows that start with don't-cares, between a rule and the other rows.
        if family == "--"
            && above.is_some_and(is_bare_rule)
            && is_bare_row(lines.get(range.end), texts)
        {
            return Self::Plain;
        }
        let is_unmistakable = run[0].mark.is_some_and(|mark| mark.starts_with('/'));
        match run.len() {
            1 if !is_unmistakable => Self::Plain,
            // A header, in a comment that the rows do not repeat the mark of.
            1 if !holds_values(content, texts) => Self::Comment,
            1 | 2 if is_bare_row(lines.get(range.end), texts) => Self::Plain,
            3.. if family != ">" && is_boxed(run, family) => Self::Boxed(family),
            _ => Self::Comment,
        }
    }
}

impl<'a> Marked<'a> {
    fn new(text: &'a str) -> Self {
        let mark = mark_of(text.trim_ascii_start());
        Self { text, mark }
    }

    /// What the marks of one comment have in common.
    fn family(self) -> Option<&'static str> {
        self.mark.map(|mark| match mark {
            "--" => mark,
            _ if mark.starts_with("//") => "//",
            _ if mark.contains('*') => "*",
            _ => &mark[..1],
        })
    }

    /// The bytes that are not the comment's own.
    fn kept(self, run: Run) -> Range<usize> {
        let line = self.text;
        let start = || line.len() - line.trim_start().len() + self.mark.map_or(0, str::len);
        let until = |length: Option<usize>| length.map_or(line.len(), |length| start() + length);
        match run {
            Run::Plain => 0..line.len(),
            Run::Remarks => 0..0,
            Run::Comment => start()..until(line[start()..].rfind("*/")),
            Run::Boxed(family) => start()..until(line[start()..].find(&format!(" {family}"))),
        }
    }
}

fn is_bare_row(line: Option<&Marked>, texts: &mut Texts) -> bool {
    line.is_some_and(|line| line.mark.is_none() && holds_values(line.text, texts))
}

fn is_bare_rule(&Marked { text, mark }: &Marked) -> bool {
    mark.is_none() && Line::new(text, 0).is_rule()
}

fn mark_of(line: &str) -> Option<&'static str> {
    if !line.starts_with(|first: char| first.is_ascii_punctuation() && first != '|') {
        return None;
    }
    MARKS.iter().copied().find(|mark| {
        line.strip_prefix(mark)
            .is_some_and(|rest| stands_alone(mark, rest))
    })
}

/// Whether `mark` is no part of the text `rest` that follows it.
fn stands_alone(mark: &str, rest: &str) -> bool {
    match mark {
        "--" => rest.starts_with([' ', '\t']) || rest.trim_end().bytes().all(|byte| byte == b'-'),
        // A bullet of a reStructuredText list table.
        "*" if rest.starts_with(" - ") => false,
        _ => mark.starts_with('/') || rest.is_empty() || rest.starts_with([' ', '\t', '|', '+']),
    }
}

fn is_boxed(run: &[Marked], family: &str) -> bool {
    let closer = format!(" {family}");
    let is_closed = |line: &Marked| {
        let rest = line.text.trim_start().get(family.len()..);
        rest.is_some_and(|rest| rest.contains(&closer))
    };
    run.iter()
        .filter(|line| line.text.contains(char::is_alphanumeric))
        .all(is_closed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::shape;

    fn mask(text: &str) -> String {
        masked(text, &mut Texts::new(shape))
    }

    #[test]
    fn marks_turn_to_spaces() {
        assert_eq!(mask("/* A Y\n * 0 1 */"), "   A Y\n   0 1   ");
        assert_eq!(mask("# A #\n# 0 #\n# 1 #"), "  A  \n  0  \n  1  ");
    }

    #[test]
    fn beside_bare_rows_a_mark_is_a_cell_or_a_heading() {
        for text in ["A Y\n00 1\n-- 0\n-- 1", "# A\n0 1"] {
            assert_eq!(mask(text), text);
        }
    }

    #[test]
    fn a_row_that_is_commented_out_is_no_row() {
        assert_eq!(mask("0 1\n# 1 1\n1 0"), "0 1\n     \n1 0");
        assert_eq!(mask("0 1\n\n# 1 1\n# 1 0").trim_end(), "0 1");
    }
}
