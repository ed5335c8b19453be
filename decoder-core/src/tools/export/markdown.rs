//! Markdown that reads back, with no options, as the same table.

use unicode_width::UnicodeWidthStr;

use crate::emit::listing::{self, Listing};
use crate::interpret::level_of_name;
use crate::model::choices::Level;
use crate::model::credit::{Credit, Pages, page_words};
use crate::model::glyph::SegmentBits;
use crate::model::table::{Latch, Pin, Table};
use crate::options::{Overlap, Unlisted};
use crate::text::width::aligned;

pub fn generate(table: &Table, credit: Option<&Credit>) -> String {
    let table = &with_plain_levels(table);
    let escape = |cells: &Vec<String>| cells.iter().map(|cell| escaped(cell)).collect();
    let cells: Vec<Vec<String>> = cells(table).iter().map(escape).collect();
    format!(
        "<!-- decoder: {} -->\n\n{}",
        settings(table).join("; "),
        credited(
            &table_lines(&cells, 1),
            credit.unwrap_or(&Credit::default())
        )
    )
}

/// `cells` have been escaped. The delimiter row follows the first `above_rule` rows.
pub fn table_lines(cells: &[Vec<String>], above_rule: usize) -> String {
    let rows = aligned(cells);
    let rule: String = rows[0]
        .iter()
        .map(|cell| "-".repeat(cell.width() + 2) + "|")
        .collect();
    let mut lines: Vec<String> = rows
        .iter()
        .map(|cells| format!("| {} |\n", cells.join(" | ")))
        .collect();
    lines.insert(above_rule, format!("|{rule}\n"));
    lines.concat()
}

/// `table` between its title and its legend, and where it is from.
pub fn credited(table: &str, credit: &Credit) -> String {
    let mut blocks: Vec<String> = Vec::new();
    if !credit.title.is_empty() {
        blocks.push(format!("## {}\n", prose(&credit.title)));
    }
    blocks.push(table.to_owned());
    blocks.extend(credit.legend.iter().map(|line| prose(line) + "\n"));
    if let Some(Pages { file, numbers }) = &credit.pages {
        let pages = page_words(numbers);
        blocks.push(format!("Source: {}, {pages}.\n", prose(file)));
    }
    blocks.join("\n")
}

/// A line that starts no other kind of block, and sets no option.
fn prose(line: &str) -> String {
    let line = escaped(line).replace("\\|", "&#124;");
    let line = line.replace("decoder:", "decoder&#58;");
    if line.starts_with(['#', '>', '-', '+', '=']) {
        format!("\\{line}")
    } else {
        line
    }
}

/// A column of encodings has its range of bits in its heading, by which fields are known.
fn cells(table: &Table) -> Vec<Vec<String>> {
    let listing = Listing::of(table);
    let mut cells = listing::cells(table);
    for (index, pin) in table.inputs.iter().enumerate() {
        if listing.has_operands(index) && !pin.name.ends_with(']') {
            cells[0][index] += &format!("[{}:0]", pin.width - 1);
        }
    }
    cells
}

/// A level that only one of the user's symbols explains is spelled `L`, `H` or `Z`.
fn with_plain_levels(table: &Table) -> Table {
    let mut table = table.clone();
    for choices in table.inputs.iter_mut().flat_map(|pin| &mut pin.choices) {
        for (name, &level) in choices
            .names
            .iter_mut()
            .zip(choices.levels.iter().flatten())
        {
            let plain = match level {
                Level::Low => "L",
                Level::High => "H",
                Level::Floating => "Z",
            };
            if level_of_name(name) != Some(level) {
                plain.clone_into(name);
            }
        }
    }
    table
}

/// Columns go by number, so that none of the table's text is in the comment.
fn settings(table: &Table) -> Vec<String> {
    let mut settings: Vec<String> = Vec::new();
    for (key, pins) in [("input", &table.inputs), ("output", &table.outputs)] {
        for pin in pins {
            let number = settings.len() + 1;
            settings.push(if pin.width == 1 || pin.choices.is_some() {
                format!("{key}=#{number}")
            } else {
                format!("{key}=#{number}:{}", pin.width)
            });
        }
    }
    for _ in &table.labels {
        settings.push(format!("text=#{}", settings.len() + 1));
    }
    settings.extend(
        table
            .latches
            .iter()
            .map(|latch| latch_setting(latch, &table.inputs)),
    );
    if table.unlisted != Unlisted::Error {
        settings.push(format!("unlisted={}", table.unlisted.word()));
    }
    if table.overlap != Overlap::Error {
        settings.push(format!("overlap={}", table.overlap.word()));
    }
    if SegmentBits::of_pins(table).is_some() {
        settings.push("segments=false".to_owned());
    }
    settings
}

fn latch_setting(latch: &Latch, inputs: &[Pin]) -> String {
    let columns = |bits: u128| {
        let own = inputs
            .iter()
            .zip(1..)
            .filter(|(pin, _)| pin.mask() & bits != 0);
        own.map(|(_, number)| format!("#{number}"))
            .collect::<Vec<String>>()
            .join(",")
    };
    let negation = if latch.open { "" } else { "!" };
    format!(
        "latch={negation}{}={}",
        columns(1 << latch.enable),
        columns(latch.stored)
    )
}

pub fn escaped(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '<' => out += "&lt;",
            '\\' | '|' | '*' | '_' | '`' | '[' | '&' | '$' | '{' | '\'' => {
                out.extend(['\\', character])
            }
            '~' if text.len() > 1 => out += "\\~",
            _ if needs_a_reference(character) => out += &format!("&#{};", u32::from(character)),
            _ => out.push(character),
        }
    }
    out
}

/// Control characters, bars that would part a cell, and marks that reorder text.
fn needs_a_reference(character: char) -> bool {
    character.is_control()
        || matches!(character, '│' | '┃' | '║' | '¦' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
