//! Changes to a file's text, made all at once so that each can be placed by the original's bytes.

use std::ops::Range;

/// The lines around each piece of code that rustfmt is given.
const BEGIN: &str = "// truth-decoder: begin";
const END: &str = "// truth-decoder: end";
/// The columns of one level of indentation.
const INDENT: usize = 4;
const BLANKS: [char; 2] = [' ', '\t'];

pub struct Edits<'a> {
    text: &'a str,
    edits: Vec<Edit>,
}

struct Edit {
    bytes: Range<usize>,
    text: String,
    /// If it is whole items, for rustfmt to lay out.
    code: Option<Code>,
}

struct Code {
    /// How many blocks it is within.
    depth: usize,
    /// Whether it follows an item, and does not take the place of one.
    is_added: bool,
}

impl<'a> Edits<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            edits: Vec::new(),
        }
    }

    pub fn replace(&mut self, bytes: Range<usize>, text: String) {
        self.edits.push(Edit {
            bytes,
            text,
            code: None,
        });
    }

    /// With its lines, if it has them to itself, and with a blank line that would then be doubled.
    pub fn remove(&mut self, bytes: Range<usize>) {
        let above = self.text[..bytes.start].trim_end_matches(BLANKS);
        let rest = self.text[bytes.end..].trim_start_matches(BLANKS);
        let starts_its_line = above.is_empty() || above.ends_with('\n');
        let Some(mut below) = after_line_end(rest).filter(|_| starts_its_line) else {
            return self.replace(bytes.start..self.offset_of(rest), String::new());
        };
        let line_above = above.lines().next_back().unwrap_or_default();
        if line_above.is_empty() || line_above.ends_with('{') {
            below = after_line_end(below).unwrap_or(below);
        }
        self.replace(above.len()..self.offset_of(below), String::new());
    }

    /// `lines` have no indentation yet.
    pub fn insert_lines_before(&mut self, at: usize, lines: &str) {
        let start = self.before_blanks(at);
        self.replace(start..start, indented(lines, self.indent(at)));
    }

    /// They follow the doc comment at `bytes`, whose line they share if it is an attribute.
    pub fn insert_lines_after(&mut self, bytes: Range<usize>, lines: &str) {
        let rest = self.text[bytes.end..].trim_start_matches(BLANKS);
        let lines = indented(lines, self.indent(bytes.start));
        let at = self.offset_of(after_line_end(rest).unwrap_or(rest));
        self.replace(at..at, lines);
    }

    /// After the item at `bytes`, and a comment on its last line.
    pub fn insert_code_after(&mut self, bytes: Range<usize>, code: &str) {
        let rest = self.text[bytes.end..].lines().next().unwrap_or_default();
        let has_comment = rest.trim_start().starts_with("//");
        let at = bytes.end + if has_comment { rest.len() } else { 0 };
        let text = indented(code, self.indent(bytes.start));
        self.push_code(at..at, text, bytes.start, true);
    }

    /// Replaces the `declaration` at the end of `item`. The whole item becomes code to lay out, with
    /// the edits that have been made to it, since rustfmt joins its derives to ours.
    pub fn replace_with_code(&mut self, item: Range<usize>, declaration: Range<usize>, code: &str) {
        let indent = self.indent(item.start);
        self.replace(declaration, indented(code, indent).trim().to_owned());
        let start = self.before_blanks(item.start);
        let within = self
            .edits
            .extract_if(.., |edit| (start..item.end).contains(&edit.bytes.start));
        let text = spliced(self.text, start..item.end, within.collect());
        self.push_code(start..item.end, text, item.start, false);
    }

    fn push_code(&mut self, bytes: Range<usize>, text: String, beside: usize, is_added: bool) {
        let depth = self
            .indent(beside)
            .replace('\t', &" ".repeat(INDENT))
            .len()
            .div_ceil(INDENT);
        let code = Some(Code { depth, is_added });
        self.edits.push(Edit { bytes, text, code });
    }

    /// Where `rest` starts, which is the end of the text.
    fn offset_of(&self, rest: &str) -> usize {
        self.text.len() - rest.len()
    }

    fn before_blanks(&self, at: usize) -> usize {
        self.text[..at].trim_end_matches(BLANKS).len()
    }

    /// That of the line that has the byte `at`.
    fn indent(&self, at: usize) -> &'a str {
        let line = self.text[..at].rsplit('\n').next().unwrap_or_default();
        &line[..line.len() - line.trim_start_matches(BLANKS).len()]
    }

    /// The edited text after `header`, with the line ends that it had.
    pub fn applied(mut self, header: &str, rustfmt: &dyn Fn(&str) -> Option<String>) -> String {
        self.edits
            .retain(|edit| edit.code.is_none() || !edit.text.is_empty());
        self.lay_out(rustfmt);
        let first_line = self.text.split('\n').next().unwrap_or_default();
        let line_end = if first_line.ends_with('\r') {
            "\r\n"
        } else {
            "\n"
        };
        let with_line_ends = |text: &str| text.replace("\r\n", "\n").replace('\n', line_end);
        for edit in &mut self.edits {
            edit.text = with_line_ends(&match edit.code {
                Some(Code { is_added: true, .. }) => format!("\n\n{}", edit.text.trim_end()),
                Some(_) => edit.text.trim_end().to_owned(),
                None => edit.text.clone(),
            });
        }
        with_line_ends(header) + &spliced(self.text, 0..self.text.len(), self.edits)
    }

    /// rustfmt is given each piece of code in as many modules as it has blocks around it.
    fn lay_out(&mut self, rustfmt: &dyn Fn(&str) -> Option<String>) {
        let mut pieces: Vec<&mut String> = Vec::new();
        let mut all = String::new();
        for Edit { text, code, .. } in &mut self.edits {
            if let Some(Code { depth, .. }) = *code {
                let (open, close) = ("mod around {\n".repeat(depth), "}\n".repeat(depth));
                all += &format!("{open}{BEGIN}\n{}\n{END}\n{close}", text.trim_end());
                pieces.push(text);
            }
        }
        let formatted = rustfmt(&all).unwrap_or_default();
        let mut found: Vec<String> = Vec::new();
        let mut lines = formatted.lines();
        while lines.any(|line| line.trim() == BEGIN) {
            let piece = lines.by_ref().take_while(|line| line.trim() != END);
            found.push(piece.flat_map(|line| [line, "\n"]).collect());
        }
        if found.len() == pieces.len() {
            pieces
                .into_iter()
                .zip(found)
                .for_each(|(piece, text)| *piece = text);
        }
    }
}

/// What follows the line end that `text` starts with.
fn after_line_end(text: &str) -> Option<&str> {
    text.strip_prefix("\r\n").or(text.strip_prefix('\n'))
}

fn indented(lines: &str, indent: &str) -> String {
    let line = |line: &str| {
        if line.is_empty() {
            "\n".to_owned()
        } else {
            format!("{indent}{line}\n")
        }
    };
    lines.lines().map(line).collect()
}

/// The `bytes` of `text` with `edits` made. Two removals may share a blank line.
fn spliced(text: &str, bytes: Range<usize>, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|edit| (edit.bytes.start, edit.bytes.end));
    let (mut result, mut done) = (String::new(), bytes.start);
    for edit in edits {
        result += &text[done..edit.bytes.start.max(done)];
        result += &edit.text;
        done = done.max(edit.bytes.end);
    }
    result + &text[done.min(bytes.end)..bytes.end]
}
