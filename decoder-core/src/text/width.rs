//! Text in columns.

use unicode_width::UnicodeWidthStr;

/// Pads the cells of each column to one width.
pub fn aligned(lines: &[Vec<String>]) -> Vec<Vec<String>> {
    let columns = lines.iter().map(Vec::len).max().unwrap_or(0);
    let widths: Vec<usize> = (0..columns)
        .map(|column| {
            lines
                .iter()
                .filter_map(|line| Some(line.get(column)?.width()))
                .max()
                .unwrap_or(0)
        })
        .collect();
    let pad = |(cell, width): (&String, &usize)| cell.clone() + &" ".repeat(width - cell.width());
    lines
        .iter()
        .map(|line| line.iter().zip(&widths).map(pad).collect())
        .collect()
}
