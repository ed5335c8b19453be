//! Cells between separators: TSV, and CSV with commas, semicolons or a separator that it declares.

mod prose;
mod tabs;

use super::bounds::block_end;
use super::line::Line;
use super::logisim;
use super::page::Page;
use super::records::Splitter;
use super::sheet::Sheet;
use crate::model::grid::{Grid, Row, Shape, Texts};

/// Commas come last, since cells that something else parts often hold them.
const SEPARATORS: [u8; 3] = [b'\t', b';', b','];
/// Rows looked at to tell a table from prose.
const SAMPLE: usize = 50;

pub fn read(page: &mut Page, texts: &mut Texts) {
    for separator in SEPARATORS {
        let mut splitter = Splitter::new(separator);
        let mut start = 0;
        while start < page.lines.len() {
            start = take_table(page, start, &mut splitter, texts);
        }
    }
}

/// The tables that leave no doubt of their separator: under Excel's line `sep=;`, or with bars both
/// between and inside quoted cells.
pub fn read_declared(page: &mut Page, texts: &mut Texts) {
    let mut index = 0;
    while let Some(line) = page.lines.get(index) {
        let text = line.text.trim_matches(' ');
        index = match text.trim_matches('"').as_bytes() {
            &[b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', sign]
                if index + 1 < page.lines.len() =>
            {
                page.lines[index].text = "";
                take_table(page, index + 1, &mut Splitter::new(sign), texts)
            }
            _ if has_bars_in_and_between_quotes(text) => take_quoted_bars(page, index, texts),
            _ => index + 1,
        };
    }
}

fn has_bars_in_and_between_quotes(text: &str) -> bool {
    if !text.contains('"') || text.starts_with('|') {
        return false;
    }
    let parts: Vec<&str> = text.split('"').collect();
    let is_quoted_cell = |parts: &[&str]| {
        let [before, inside, after] = parts else {
            return false;
        };
        inside.contains('|')
            && inside.trim_matches([' ', '|']) == *inside
            && !inside.is_empty()
            && (before.ends_with('|') || after.starts_with('|'))
    };
    parts.windows(3).step_by(2).any(is_quoted_cell)
}

/// Takes the table that the line `index` is in, and returns the line to go on from.
fn take_quoted_bars(page: &mut Page, index: usize, texts: &mut Texts) -> usize {
    let above = page
        .free_above(index)
        .take_while(|&above| page.lines[above].text.contains('|'));
    let start = above.last().unwrap_or(index);
    take_table(page, start, &mut Splitter::new(b'|'), texts).max(index + 1)
}

/// Takes the table that starts at line `start`, if one does, and returns the line to go on from.
fn take_table(page: &mut Page, start: usize, splitter: &mut Splitter, texts: &mut Texts) -> usize {
    let first = page.lines[start];
    let may_wrap = first.text.trim_start().starts_with('"')
        && splitter.record(page.text, first.offset, texts).cells.len() > 1;
    if !fits(first, splitter.separator()) && !may_wrap {
        return start + 1;
    }
    let mut sheet = sheet(page, start, splitter, texts);
    let end = sheet.lines.end;
    prose::trim(&mut sheet, page, texts);
    if splitter.separator() == '\t' {
        tabs::close_up(&mut sheet);
        tabs::part_at_spaces(&mut sheet, page.text, texts);
    }
    logisim::gather_buses(&mut sheet, texts);
    if let Some(grid) = sheet
        .into_grid(texts)
        .filter(|grid| has_levels(grid, texts))
    {
        page.take_if_headed(Grid {
            has_decimal_commas: splitter.separator() == ';',
            ..grid
        });
    }
    end
}

/// Tabs at the start of a line only indent it.
fn fits(line: Line, separator: char) -> bool {
    line.text.trim_ascii_start().contains(separator)
}

fn sheet(page: &Page, start: usize, splitter: &mut Splitter, texts: &mut Texts) -> Sheet {
    let separator = splitter.separator();
    let end_from = |index: usize, texts: &mut Texts| {
        block_end(
            page,
            index..page.lines.len(),
            &|line| fits(line, separator),
            texts,
        )
    };
    let mut sheet = Sheet::default();
    let (mut index, mut end) = (start, end_from(start, texts));
    while index < end {
        let line = page.lines[index];
        let record = splitter.record(page.text, line.offset, texts);
        if !line.is_rule() {
            let (cells, span) = (record.cells, line.span());
            sheet.push(Row { cells, span });
        }
        index += 1;
        if record.end > line.offset + line.text.len() {
            // A quoted cell held line breaks, which may have seemed to end the table.
            index = page.lines_of(line.offset..record.end).end.max(index);
            if index >= end {
                end = end_from(index - 1, texts);
            }
        }
    }
    sheet.lines = start..end;
    sheet
}

/// Prose has commas too, and a table aligned by spaces may have them in its text.
fn has_levels(grid: &Grid, texts: &Texts) -> bool {
    let has_level = |row: &&Row| {
        let mut shapes = row.cells.iter().map(|cell| texts.shape(cell.text));
        row.cells.len() > 1 && shapes.any(|shape| matches!(shape, Shape::Level | Shape::Number))
    };
    let sample = &grid.rows[..grid.rows.len().min(SAMPLE)];
    2 * sample.iter().filter(has_level).count() > sample.len()
        && (sample.len() > 1 || !grid.headings.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::found;

    #[test]
    fn quoted_cells_may_hold_line_breaks_anywhere() {
        let text = "\"Chip\nselect\",Use\n0,\"one\n\n\nand\nonly\nthat\"\n1,two";
        assert_eq!(
            found(read, text),
            "Chip select,Use: 0,one and only that; 1,two"
        );
    }

    #[test]
    fn a_separator_may_be_declared() {
        assert_eq!(found(read_declared, "sep=:\nA:Use\n0:a,b"), "A,Use: 0,a,b");
        assert_eq!(
            found(read_declared, "A|Use\n0|a\n1|\"b|c\""),
            "A,Use: 0,a; 1,b|c"
        );
    }

    #[test]
    fn prose_with_commas_is_no_part_of_a_table() {
        let text = "As it was said, it is so\n\nTable 1. In, out\nA,Y\n0,1\n1,0\nH = high, L = low";
        assert_eq!(found(read, text), "A,Y: 0,1; 1,0");
        assert_eq!(found(read, "One, two\nthree, four\nfive, six"), "");
    }

    #[test]
    fn tabs_may_only_line_cells_up() {
        assert_eq!(
            found(read, "Enable\tY\n0\t\t1\n1\t\t0"),
            "Enable,Y: 0,1; 1,0"
        );
        assert_eq!(
            found(read, "A  B\tY\n0\t0\t1\n1\t0\t0"),
            "A,B,Y: 0,0,1; 1,0,0"
        );
    }
}
