//! Which of a sheet's rows are its header, and the headings that they give.

use super::kinds::{Kinds, SAMPLE};
use crate::logic::order::Order;
use crate::model::grid::{Cell, Heading, Row, Shape, Texts};
use crate::read::wording::is_wording;

pub const MOST_ROWS: usize = 5;

/// How many of `rows` are the header. `ruled` of them stand above a rule, and the layout calls
/// `stated` of them the header.
pub fn height(rows: &[Row], ruled: usize, stated: usize, kinds: &Kinds, texts: &Texts) -> usize {
    let Some((first, rest)) = rows.split_first() else {
        return 0;
    };
    // Converters have to call some row the header, or call every row one.
    let is_stated =
        |index: usize| index < stated && stated < rows.len() && could_be_names(&rows[index], texts);
    if !is_stated(0) && starts_with_data(first, rest, kinds, texts) {
        return 0;
    }
    let has = |row: &Row, test: fn(Shape) -> bool| {
        row.cells.iter().any(|cell| test(texts.shape(cell.text)))
    };
    let is_header = |&index: &usize| {
        let (above, row) = (&rows[index - 1], &rows[index]);
        let names_spanned_columns = has_spans(above, kinds.width(), texts)
            && index + 1 < rows.len()
            && !has(row, |shape| shape == Shape::Level)
            && (kinds.has_values() || has_repeats(above));
        if kinds.is_data(row, texts) {
            let mut values = kinds.values(row, texts);
            return is_stated(index) && values.any(|(shape, _)| shape == Shape::Word);
        }
        // `Input` and `Output` may be the names themselves, over a row that is spelled out.
        let is_spelled_out = !has_spans(above, kinds.width(), texts)
            && row
                .cells
                .iter()
                .all(|cell| is_wording(texts.get(cell.text)));
        let names_sides = has(above, Shape::is_side) && !is_spelled_out;
        index < ruled || is_stated(index) || names_sides || names_spanned_columns
    };
    1 + (1..rows.len().min(MOST_ROWS)).take_while(is_header).count()
}

/// No two pins have one name, and none is named by a pattern of bits.
fn could_be_names(row: &Row, texts: &Texts) -> bool {
    let cells = row
        .cells
        .iter()
        .filter(|cell| texts.shape(cell.text).is_logical());
    let mut values: Vec<&str> = cells.map(|cell| texts.get(cell.text)).collect();
    let is_pattern =
        |text: &&str| text.contains(' ') || text.len() > 1 && text.starts_with(['0', '1']);
    values.order();
    !values.iter().any(is_pattern) && values.windows(2).all(|pair| pair[0] != pair[1])
}

/// Pins may be named X, Z or F; a first row is data only if it is all levels, or the rows below
/// use its values.
fn starts_with_data(first: &Row, rest: &[Row], kinds: &Kinds, texts: &Texts) -> bool {
    let rest = &rest[..rest.len().min(SAMPLE)];
    let recurs = |(column, cell): (usize, &Cell)| {
        let mut below = rest.iter().filter_map(|row| row.cells.get(column));
        !cell.is_blank() && below.any(|other| other.text == cell.text)
    };
    let mut values = kinds.values(first, texts);
    let is_all_levels = values.all(|(shape, _)| shape == Shape::Level);
    kinds.is_data(first, texts)
        && !is_spelled_otherwise(first, rest, texts)
        && (is_all_levels || first.cells.iter().enumerate().any(recurs))
}

/// A `0` above nothing but letters is a name, and so is an `H` above nothing but digits.
fn is_spelled_otherwise(first: &Row, rest: &[Row], texts: &Texts) -> bool {
    let is_in_digits = |cell: &Cell| {
        let is_digit = texts
            .get(cell.text)
            .starts_with(|c: char| c.is_ascii_digit());
        (texts.shape(cell.text) == Shape::Level).then_some(is_digit)
    };
    let cells_below = rest.iter().flat_map(|row| &row.cells);
    let below: Vec<bool> = cells_below.filter_map(is_in_digits).collect();
    let mut own = first.cells.iter().filter_map(is_in_digits);
    rest.len() > 1 && own.any(|spelling| !below.contains(&spelling))
}

/// Whether some cell of `row` stands over several columns.
fn has_spans(row: &Row, width: usize, texts: &Texts) -> bool {
    let cells = &row.cells;
    cells.len() < width
        || has_repeats(row)
        || cells.iter().any(|cell| is_filler(texts.get(cell.text)))
}

/// In a table of words, only this shows that a second header row follows.
fn has_repeats(row: &Row) -> bool {
    row.cells
        .windows(2)
        .any(|pair| pair[0].text == pair[1].text)
}

/// What converters put in the further cells of a span.
fn is_filler(text: &str) -> bool {
    let is_numbered = |prefix: &str| {
        text.strip_prefix(prefix)
            .is_some_and(|number| number.parse::<u32>().is_ok())
    };
    matches!(text, "" | "<" | "^") || is_numbered("Col") || is_numbered("Unnamed: ")
}

/// A column's name is its lowest heading. A higher one reaches right, over empty cells.
pub fn headings(rows: &[Row], texts: &Texts) -> Vec<Heading> {
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let last_cell = rows.last().and_then(|row| row.cells.last());
    let unnamed = Heading {
        span: last_cell.map(|cell| cell.span).unwrap_or_default(),
        ..Heading::default()
    };
    let mut headings = vec![unnamed; width];
    // With one header row, `Col2` may be a real name.
    let is_written =
        |cell: &&Cell| !cell.is_blank() && (rows.len() == 1 || !is_filler(texts.get(cell.text)));
    for row in rows {
        let mut reaching: Option<&str> = None;
        for (column, heading) in headings.iter_mut().enumerate() {
            if let Some(cell) = row.cells.get(column).filter(is_written) {
                reaching = Some(texts.get(cell.text));
                heading.name = texts.get(cell.text).to_owned();
                heading.span = cell.span;
            }
            if let Some(group) = reaching {
                heading.groups.push(group.to_owned());
            }
        }
    }
    for Heading { name, groups, .. } in &mut headings {
        let own = groups.iter().position(|group| group == name);
        groups.truncate(own.unwrap_or(groups.len().saturating_sub(1)));
    }
    headings
}
