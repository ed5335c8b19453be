//! The directives `list-table` and `csv-table`.

use std::ops::Range;

use crate::diagnostic::Diagnostic;
use crate::model::grid::{Cell, Row, Texts};
use crate::read::line::Line;
use crate::read::page::Page;
use crate::read::records::Splitter;
use crate::read::sheet::Sheet;
use crate::text::markup;

pub fn read(page: &mut Page, texts: &mut Texts) {
    let mut index = 0;
    while index < page.lines.len() {
        let Some(directive) = Directive::at(page, index) else {
            index += 1;
            continue;
        };
        index = directive.lines.end;
        let mut sheet = Sheet {
            title: markup::clean(directive.argument).into_owned(),
            stated_header: directive.number("header-rows"),
            lines: directive.lines.clone(),
            ..Sheet::default()
        };
        let body = &page.lines[directive.body.clone()];
        if directive.is_list {
            list_rows(body, &mut sheet, texts);
        } else {
            csv_rows(&directive, body, page.text, &mut sheet, texts);
        }
        sheet.is_framed = sheet.stated_header > 0;
        page.take_sheet(sheet, texts);
    }
}

struct Directive<'a> {
    is_list: bool,
    argument: &'a str,
    /// Each line of each option's value, with the option's name.
    options: Vec<(&'a str, Line<'a>)>,
    body: Range<usize>,
    lines: Range<usize>,
}

impl<'a> Directive<'a> {
    fn at(page: &Page<'a>, start: usize) -> Option<Self> {
        let first = page.lines[start];
        let (name, argument) = first
            .text
            .trim_ascii()
            .strip_prefix(".. ")?
            .split_once("::")?;
        if !matches!(name.trim(), "list-table" | "csv-table") {
            return None;
        }
        let below = &page.lines[start + 1..];
        let is_inside = |line: &&Line| line.is_blank() || line.indent() > first.indent();
        let inside = &below[..below.iter().take_while(is_inside).count()];
        let length = inside.iter().rposition(|line| !line.is_blank())? + 1;
        let options = options(&inside[..length]);
        Some(Self {
            is_list: name.trim() == "list-table",
            argument,
            body: start + 1 + options.len()..start + 1 + length,
            lines: start..start + 1 + length,
            options,
        })
    }

    fn values(&self, wanted: &str) -> impl Iterator<Item = Line<'a>> {
        let own = self.options.iter().filter(move |(name, _)| *name == wanted);
        own.map(|&(_, value)| value)
    }

    fn number(&self, name: &str) -> usize {
        let value = self.values(name).next();
        value
            .and_then(|value| value.text.trim().parse().ok())
            .unwrap_or(0)
    }

    fn character(&self, name: &str) -> Option<u8> {
        match self.values(name).next()?.text.trim() {
            "tab" => Some(b'\t'),
            "space" => Some(b' '),
            value => value.bytes().next().filter(|_| value.len() == 1),
        }
    }
}

/// The `:name: value` lines that `lines` start with. A value goes on in lines that are indented.
fn options<'a>(lines: &[Line<'a>]) -> Vec<(&'a str, Line<'a>)> {
    let mut options: Vec<(&str, Line)> = Vec::new();
    for &line in lines.iter().take_while(|line| !line.is_blank()) {
        let field = line.text.trim_start().strip_prefix(':');
        match (
            field.and_then(|field| field.split_once(':')),
            options.last(),
        ) {
            (Some((name, value)), _) => options.push((name, line.tail(value))),
            (None, Some(&(name, _))) if line.indent() > lines[0].indent() => {
                options.push((name, line))
            }
            _ => break,
        }
    }
    options
}

/// What follows the bullet that `line` starts with.
fn item(line: Line<'_>) -> Option<Line<'_>> {
    let rest = line.text.trim_start().strip_prefix(['*', '-', '+', '•'])?;
    (rest.is_empty() || rest.starts_with([' ', '\t'])).then(|| line.tail(rest))
}

/// A list of rows, each a list of cells. How far a bullet is indented tells which it starts.
fn list_rows(body: &[Line], sheet: &mut Sheet, texts: &mut Texts) {
    let mut rows: Vec<Vec<Cell>> = Vec::new();
    let (mut row_indent, mut cell_indent) = (usize::MAX, usize::MAX);
    for &line in body.iter().filter(|line| !line.is_blank()) {
        let mut rest = line;
        // `* -` starts a row even if it is a little out of line.
        let is_row = line.indent() <= row_indent
            || line.indent() < cell_indent && line.text.trim_start().starts_with("* - ");
        if let Some(row) = item(line).filter(|_| is_row) {
            (rest, row_indent, cell_indent) = (row, line.indent(), usize::MAX);
            rows.push(Vec::new());
        }
        let indent = rest.offset - line.offset + rest.indent();
        let bullet = item(rest).filter(|_| indent <= cell_indent.saturating_add(1));
        let content = bullet.unwrap_or(rest);
        let cell = texts.cell(content.text, content.offset);
        let Some(row) = rows.last_mut() else {
            continue;
        };
        if bullet.is_some() {
            cell_indent = indent;
            row.push(cell);
        } else if let Some(last) = row.last_mut() {
            *last = texts.joined(*last, cell);
        } else if !cell.is_blank() {
            let problem = Diagnostic::at(cell.span, "this text is in no cell of its row");
            sheet
                .problems
                .push(problem.help("start each cell with `-`"));
        }
    }
    for cells in rows {
        sheet.push(Row::of(cells));
    }
}

fn csv_rows(
    directive: &Directive,
    body: &[Line],
    text: &str,
    sheet: &mut Sheet,
    texts: &mut Texts,
) {
    let separator = directive.character("delim").unwrap_or(b',');
    let mut splitter = Splitter::new(separator);
    if let Some(quote) = directive.character("quote") {
        splitter = splitter.quoted_by(quote);
    }
    let mut header: Vec<Cell> = Vec::new();
    for value in directive.values("header") {
        header.pop_if(|last| last.is_blank());
        // Older versions of docutils part the header by commas, whatever parts the rows.
        let is_by_commas = !value.text.contains(char::from(separator)) || separator == b' ';
        let source = &text[..value.offset + value.text.len()];
        header.extend(if is_by_commas {
            Splitter::new(b',')
                .record(source, value.offset, texts)
                .cells
        } else {
            splitter.record(source, value.offset, texts).cells
        });
    }
    if !header.is_empty() {
        sheet.stated_header += 1;
        sheet.push(Row::of(header));
    }
    let source = &text[..body.last().map_or(0, |last| last.offset + last.text.len())];
    let mut read_to = 0;
    for line in body.iter().filter(|line| !line.is_blank()) {
        if line.offset >= read_to {
            let record = splitter.record(source, line.offset + line.indent(), texts);
            read_to = record.end;
            sheet.push(Row::of(record.cells));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::{found, grids};

    #[test]
    fn a_list_table_goes_by_its_indents() {
        let text = "
.. list-table:: The *gate*
   :header-rows: 1

   - * H
     * L
     * Use
   - * -
     * L
     * one of:

       * this
   -
     * H
     * L
     *
       that
Below";
        assert_eq!(found(read, text), "H,L,Use: -,L,one of: * this; H,L,that");
        assert_eq!(grids(read, text)[0].title, "The gate");
    }

    #[test]
    fn text_outside_a_cell_is_a_problem() {
        let text = ".. list-table::\n\n  * - A\n    - Y\n   * - 0\n    - 1\n  * 1 0";
        assert_eq!(found(read, text), "A,Y: 0,1");
        assert_eq!(grids(read, text)[0].problems.len(), 1);
    }

    #[test]
    fn a_csv_table_has_its_header_in_an_option() {
        let text = r#"
.. csv-table:: Gate
   :header: "A",
            "Use"
   :delim: ;

   0; "one;
   two"
   1; three"#;
        assert_eq!(found(read, text), "A,Use: 0,one; two; 1,three");
    }
}
