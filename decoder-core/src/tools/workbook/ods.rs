//! The sheets of an .ods file. It stores each cell as it is shown, with its merges and overbars, of
//! which the library for .xlsx files would tell nothing.

use std::collections::HashMap;

use super::sheet::Sheet;
use crate::text::markup::html::{Look, Tag, Token, tokens};
use crate::text::markup::{LINE_BREAK, single_spaced};

#[derive(Default)]
struct Reader {
    sheets: Vec<Sheet>,
    looks: HashMap<String, Look>,
    /// The style that is being defined.
    style: String,
    row: Run,
    column: Run,
    /// The rows and columns that the open cell is merged over.
    span: (u32, u32),
    /// The open cell, and the spans of text that are open in it.
    open: Vec<(Look, String)>,
    /// The number that the open cell holds.
    number: Option<String>,
    is_in_comment: bool,
}

/// A row or a column, which stands for several like it.
#[derive(Clone, Copy, Default)]
struct Run {
    first: u32,
    count: u32,
}

impl Run {
    fn next(self, count: u32) -> Self {
        Self {
            first: self.first.saturating_add(self.count),
            count,
        }
    }

    fn places(self, span: u32) -> std::ops::RangeInclusive<u32> {
        self.first..=self.first.saturating_add(self.count.max(span) - 1)
    }
}

/// `content` is the part `content.xml`. The error is the cause.
pub fn sheets(content: &str) -> Result<Vec<Sheet>, String> {
    let mut reader = Reader::default();
    for (token, _) in tokens(content) {
        match token {
            Token::End(name) if name == "office:annotation" => reader.is_in_comment = false,
            _ if reader.is_in_comment => {}
            Token::Start(tag) => {
                reader.start(&tag);
                if tag.closes_itself() {
                    reader.end(&tag.name)?;
                }
            }
            Token::End(name) => reader.end(&name)?,
            Token::Text(text) => reader.write(&text),
            Token::Comment => {}
        }
    }
    Ok(reader.sheets)
}

impl Reader {
    fn write(&mut self, text: &str) {
        if let Some((_, open)) = self.open.last_mut() {
            *open += text;
        }
    }

    fn start(&mut self, tag: &Tag) {
        let text = |name: &str| tag.attribute(name).unwrap_or_default();
        let count = |name: &str| text(name).parse::<u32>().unwrap_or(1).max(1);
        let look = |name: &str| self.looks.get(text(name)).copied().unwrap_or_default();
        match tag.name.as_str() {
            "style:style" => self.style = text("style:name").to_owned(),
            "style:text-properties" => {
                let has = |name: &str| !matches!(text(name), "" | "none");
                let look = Look {
                    is_barred: has("style:text-overline-style"),
                    is_struck: has("style:text-line-through-style"),
                    is_raised: text("style:text-position").starts_with("super"),
                    ..Look::default()
                };
                self.looks.insert(std::mem::take(&mut self.style), look);
            }
            "table:table" => {
                self.sheets.push(Sheet::new(text("table:name")));
                self.row = Run::default();
            }
            "table:table-row" => {
                (self.row, self.column) = (
                    self.row.next(count("table:number-rows-repeated")),
                    Run::default(),
                )
            }
            "table:covered-table-cell" => {
                self.column = self.column.next(count("table:number-columns-repeated"))
            }
            "table:table-cell" => {
                self.open = vec![(look("table:style-name"), String::new())];
                self.column = self.column.next(count("table:number-columns-repeated"));
                self.span = (
                    count("table:number-rows-spanned"),
                    count("table:number-columns-spanned"),
                );
                self.number =
                    (text("office:value-type") == "float").then(|| text("office:value").to_owned());
            }
            "text:span" if !self.open.is_empty() => {
                self.open.push((look("text:style-name"), String::new()))
            }
            "text:p" | "text:line-break" => self.write(LINE_BREAK),
            "text:s" | "text:tab" => self.write(" "),
            "office:annotation" => self.is_in_comment = !tag.closes_itself(),
            _ => {}
        }
    }

    fn end(&mut self, name: &str) -> Result<(), String> {
        if matches!(name, "text:span" | "table:table-cell")
            && let Some((look, text)) = self.open.pop()
        {
            let text = look.apply(text);
            self.write(&text);
            if let Some(sheet) = self
                .sheets
                .last_mut()
                .filter(|_| name == "table:table-cell")
            {
                sheet.fill(
                    self.row.places(self.span.0),
                    self.column.places(self.span.1),
                    &exact(&single_spaced(&text), self.number.as_deref()),
                )?;
            }
        }
        Ok(())
    }
}

/// `shown`, with its `number` in place of digits that may be rounded or have a decimal comma.
fn exact(shown: &str, number: Option<&str>) -> String {
    let unit = shown.trim_start_matches(|own: char| own.is_ascii_digit() || "-.,".contains(own));
    let digits = &shown[..shown.len() - unit.len()];
    match number {
        Some(number) if digits.contains([',', '.']) && !unit.starts_with('E') => {
            format!("{number}{unit}")
        }
        _ => shown.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_keeps_its_zeros_and_its_unit_but_not_its_locale() {
        assert_eq!(exact("1,024 V", Some("1.024")), "1.024 V");
        assert_eq!(exact("0011", Some("11")), "0011");
        assert_eq!(exact("1,3", None), "1,3");
    }
}
