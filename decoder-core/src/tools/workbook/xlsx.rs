//! The sheets of an .xlsx file, with each cell as it is shown.

use std::collections::HashMap;
use std::io::Cursor;

use calamine::{DataRef, Dimensions, Reader, SheetType, SheetVisible, Style, Xlsx};

use super::sheet::{Sheet, damaged};
use crate::text::markup::html::{Look, Token, tokens};
use crate::text::markup::{LINE_BREAK, raised, single_spaced};

/// As many as a spreadsheet shows.
const DIGITS: usize = 15;

/// `strings` is the part with the shared strings. The error is the cause.
pub fn sheets(file: &[u8], strings: &str) -> Result<Vec<Sheet>, String> {
    let mut workbook = Xlsx::new(Cursor::new(file)).map_err(damaged)?;
    let marked = with_raised_runs(strings);
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|own| own.typ == SheetType::WorkSheet && own.visible == SheetVisible::Visible);
    let mut sheets: Vec<Sheet> = Vec::new();
    for own in listed {
        let mut sheet = Sheet::new(&own.name);
        let mut cells = workbook
            .worksheet_cells_reader(&own.name)
            .map_err(damaged)?;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let (row, column) = cell.get_position();
            let text = shown(cell.get_value(), cells.styles().get(style), &marked);
            sheet.fill(row..=row, column..=column, &text)?;
        }
        drop(cells);
        for Dimensions { start, end } in workbook
            .merge_cells_by_sheet_name(&own.name)
            .map_err(damaged)?
        {
            let text = sheet.text(start.0, start.1).to_owned();
            sheet.fill(start.0..=end.0, start.1..=end.1, &text)?;
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

fn shown(value: &DataRef, style: Option<&Style>, marked: &HashMap<String, String>) -> String {
    let format = style
        .and_then(|style| style.number_format.as_ref())
        .map_or("", |format| &format.format_code);
    let text = match value {
        DataRef::Empty => return String::new(),
        DataRef::SharedString(text) => marked.get(*text).map_or(*text, String::as_str).to_owned(),
        DataRef::String(text) => text.clone(),
        DataRef::Int(number) => formatted(*number as f64, format),
        DataRef::Float(number) => formatted(*number, format),
        DataRef::Bool(truth) => truth.to_string().to_uppercase(),
        DataRef::Error(error) => error.to_string(),
        // A spreadsheet makes a date of `1-2`, and what was typed is lost.
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
            "#DATE".to_owned()
        }
    };
    let is_struck = style
        .and_then(|style| style.font.as_ref())
        .is_some_and(|font| font.strikethrough);
    let text = single_spaced(&text.replace('\n', LINE_BREAK));
    Look {
        is_struck,
        ..Look::default()
    }
    .apply(text)
}

/// With the leading zeros and the words of its `format`: 11 is `0011` under `0000`, and `11 kHz` under
/// `0" kHz"`. It is never rounded to the format's places.
fn formatted(number: f64, format: &str) -> String {
    let section = format.split(';').next().unwrap_or_default();
    let (mut before, mut after, mut pattern) = (String::new(), String::new(), String::new());
    for (index, piece) in section.split('"').enumerate() {
        let mut characters = piece.chars();
        while let Some(character) = characters.next() {
            let words = if pattern.is_empty() {
                &mut before
            } else {
                &mut after
            };
            match character {
                _ if index % 2 == 1 => words.push(character),
                '\\' => words.extend(characters.next()),
                ' ' | '%' => words.push(character),
                '[' => characters
                    .by_ref()
                    .take_while(|&own| own != ']')
                    .for_each(drop),
                '0' | '#' | '.' | 'G' => pattern.push(character),
                _ => {}
            }
        }
    }
    let scaled = if section
        .split('"')
        .step_by(2)
        .any(|piece| piece.contains('%'))
    {
        100.0 * number
    } else {
        number
    };
    let rounded: f64 = format!("{scaled:.0$e}", DIGITS - 1)
        .parse()
        .unwrap_or(scaled);
    let width = if rounded.fract() == 0.0 {
        pattern
            .split('.')
            .next()
            .map_or(0, |whole| whole.matches('0').count())
    } else {
        0
    };
    format!("{before}{rounded:0width$}{after}")
        .trim()
        .to_owned()
}

/// For each shared string that has a superscript, its text with that raised. The library would make
/// `21` of a 2 with the footnote 1.
fn with_raised_runs(strings: &str) -> HashMap<String, String> {
    let mut marked: HashMap<String, String> = HashMap::new();
    let (mut flat, mut shown, mut is_raised, mut is_text) =
        (String::new(), String::new(), false, false);
    for (token, _) in tokens(strings) {
        match token {
            Token::Start(tag) if tag.name == "vertalign" => {
                is_raised = tag.attribute("val") == Some("superscript")
            }
            Token::Start(tag) => is_text = tag.name == "t",
            Token::Text(text) if is_text => {
                flat += &text;
                shown += &if is_raised { raised(&text) } else { text };
            }
            Token::End(name) if name == "si" => {
                let (flat, shown) = (std::mem::take(&mut flat), std::mem::take(&mut shown));
                if flat != shown {
                    marked.insert(flat, shown);
                }
            }
            Token::End(name) => (is_text, is_raised) = (false, is_raised && name != "r"),
            _ => {}
        }
    }
    marked
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_has_the_zeros_and_words_of_its_format() {
        for (number, format, text) in [
            (11.0, "0000", "0011"),
            (0.1 + 0.2, "General", "0.3"),
            (2.25, "0.0\" kHz\"", "2.25 kHz"),
            (10.0, "\"0x\"00", "0x10"),
            (0.125, "0%", "12.5%"),
            (5.0, "[Red]0\\ \\V;0", "5 V"),
        ] {
            assert_eq!(formatted(number, format), text);
        }
    }
}
