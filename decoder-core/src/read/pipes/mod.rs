//! Cells between bars, a row on each line: Markdown, org, ASCII grids and box drawing.

mod bars;
mod markdown;

use super::bounds::holds_values;
use std::ops::Range;

use bars::Barred;

use super::bounds::block_end;
use super::line::{Line, is_bar};
use super::page::Page;
use super::sheet::Sheet;
use crate::model::grid::{Row, Texts};

/// The line that shows a table's columns is among its first few, under headings that span.
const MODEL_LINES: usize = 4;
/// Lines looked at to tell whether their bars are only text in another layout.
const SAMPLE: usize = 50;

pub fn read(page: &mut Page, texts: &mut Texts) {
    let count = page.lines.len();
    let headers: Vec<usize> = (0..count)
        .filter(|&index| markdown::starts_table(&page.lines, index, texts))
        .collect();
    let fits = |line: Line| line.text.contains(is_bar) || line.is_rule();
    let mut from = 0;
    while let Some(start) = (from..count).find(|&index| page.lines[index].text.contains(is_bar)) {
        let next_header = headers.get(headers.partition_point(|&header| header <= start));
        from = block_end(page, start..*next_header.unwrap_or(&count), &fits, texts);
        let grid = sheet(page, start..from, texts).and_then(|sheet| sheet.into_grid(texts));
        if let Some(grid) = grid {
            page.take_if_headed(grid);
        }
    }
}

fn sheet(page: &Page, block: Range<usize>, texts: &mut Texts) -> Option<Sheet> {
    let mut lines = &page.lines[block.clone()];
    let rule = lines.iter().position(|line| line.is_rule());
    let rule_text = rule.map_or("", |rule| lines[rule].text);
    let is_markdown = rule_text.contains('|') && !rule_text.contains('+');
    let delimiter = rule
        .map(|rule| lines[rule])
        .filter(|&line| markdown::is_delimiter(line));
    let most_bars = delimiter.map_or(usize::MAX, |line| Barred::new(line).count());
    let barred = |&line| Barred::new(line).in_markdown(most_bars);
    let first_rows = lines
        .iter()
        .take(MODEL_LINES)
        .filter(|line| !line.is_rule());
    let model = first_rows
        .map(barred)
        .max_by_key(|row| (row.count(), row.is_framed()))?;
    // One bar among aligned columns only parts the inputs from the outputs.
    if !is_markdown && (model.has_one_rule() || is_delimited(lines)) {
        return None;
    }
    // Bars may be in the header alone, over rows that spaces align.
    let rows: Vec<&Line> = lines
        .iter()
        .filter(|line| !line.is_rule() && holds_values(line.text, texts))
        .take(SAMPLE)
        .collect();
    if !is_markdown && rows.len() > 1 && rows.iter().all(|line| !line.text.contains(is_bar)) {
        return None;
    }
    while let [rest @ .., last] = lines
        && model.is_framed()
        && markdown::ends_table(*last, texts)
    {
        lines = rest;
    }
    let mut sheet = Sheet {
        wraps: !is_markdown,
        dividers: model.dividers(),
        lines: block.start..block.start + lines.len(),
        ..Sheet::default()
    };
    for (index, line) in lines.iter().enumerate() {
        if Some(index) == rule {
            sheet.rule = Some(sheet.rows.len());
        } else if !line.is_rule() {
            let (cells, span) = (barred(line).cells(&model, texts), line.span());
            sheet.push(Row { cells, span });
        }
    }
    sheet.is_framed = rule.is_none() && are_aligned(lines);
    if delimiter.is_some() && markdown::states_header(&sheet, page) {
        sheet.stated_header = 1;
    }
    Some(sheet)
}

/// Whether three lines or more have two bars or more, all in the same places.
fn are_aligned(lines: &[Line]) -> bool {
    let bars = |line: &Line| -> Vec<usize> {
        let characters = line.text.chars().enumerate();
        characters
            .filter(|&(_, own)| is_bar(own))
            .map(|(place, _)| place)
            .collect()
    };
    let first = bars(&lines[0]);
    let is_code =
        |line: &Line| line.text.contains("||") || line.text.trim_end().ends_with([';', ',', '\\']);
    lines.len() > 2
        && first.len() > 1
        && lines
            .iter()
            .all(|line| bars(line) == first && !is_code(line))
}

/// Whether most of `lines` are parted by another sign, and have bars only in quotes if at all.
fn is_delimited(lines: &[Line]) -> bool {
    const SEPARATORS: [char; 3] = [',', ';', '\t'];
    let is_record = |line: &&Line| {
        let mut unquoted = line.text.split('"').step_by(2);
        unquoted.clone().any(|part| part.contains(SEPARATORS))
            && !unquoted.any(|part| part.contains(is_bar))
    };
    let sample = lines.iter().filter(|line| !line.is_blank()).take(SAMPLE);
    2 * sample.clone().filter(is_record).count() >= sample.count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::{found, grids};

    const FIRST: &str = "| A | Y |\n|---|---|\n| L | H |\n";

    #[test]
    fn outer_bars_are_optional_and_escaped_ones_are_text() {
        let text = "A | Use\n-|:-:\n0 | a \\|\n| 1 | `b\\|c` |\n| X | d │ e";
        assert_eq!(found(read, text), "A,Use: 0,a |; 1,b|c; X,d │ e");
    }

    #[test]
    fn the_delimiter_row_says_what_the_header_is() {
        let text = "Y is H | L\n| H | L |\n|---|---|\n| L | H |\n| H | L |";
        assert_eq!(found(read, text), "H,L: L,H; H,L");
    }

    #[test]
    fn a_short_row_stays_short() {
        assert_eq!(found(read, &format!("{FIRST}| H |")), "A,Y: L,H; H");
    }

    #[test]
    fn another_header_starts_another_table() {
        let both = format!("{FIRST}\n| X | Z |\n|---|---|\n| 0 | 0 |\n| B | W |\n|-|-|\n| 1 | 1 |");
        assert_eq!(found(read, &both), "A,Y: L,H\nX,Z: 0,0\nB,W: 1,1");
    }

    #[test]
    fn rows_go_on_after_a_gap_even_under_a_converters_rule() {
        let text = format!("{FIRST}\n| H | H |\n|---|---|\n| X | L |\n\n| Z | L |");
        assert_eq!(found(read, &text), "A,Y: L,H; H,H; X,L; Z,L");
    }

    #[test]
    fn a_legend_or_another_block_is_no_row() {
        for below in ["H = high | L = low", "## This | that", "Table 2. In | out"] {
            assert_eq!(found(read, &format!("{FIRST}{below}")), "A,Y: L,H");
        }
    }

    #[test]
    fn drawn_cells_span_the_bars_that_they_lack() {
        let text = "│ Inputs║ Y │\n│ A │ B ║   │\n├───┼───╫───┤\n│ 0 │ 1 ║ 1 │ a remark";
        assert_eq!(found(read, text), "Inputs>A,Inputs>B,Y: 0,1,1");
        assert_eq!(grids(read, text)[0].dividers, [2]);
    }

    #[test]
    fn bars_in_the_cells_of_other_layouts_make_no_table() {
        assert_eq!(found(read, "A,\"A|B\",\"|\"\n0,1,\"|\"\n1,1,\"|\""), "");
        assert_eq!(found(read, "A B | Y\n0 0 | 1\n0 1 | 0"), "");
    }
}
