//! What a table's marks of state were taken to mean, in sentences to go under its rows.

use super::listing::link_cell;
use crate::model::table::{EARLIER, Link, Origin, Row, Spelling, Table, pin_at};
use crate::options::Unlisted;

/// A way to mark a table's own text in a sentence.
type Quote = fn(&str) -> String;

/// An output cell, and what it means where it stands.
#[derive(PartialEq)]
struct Entry<'a> {
    text: &'a str,
    column: &'a str,
    meaning: String,
}

pub fn notes(table: &Table, quote: Quote) -> Vec<String> {
    let entries = entries(table, quote);
    let mut meanings: Vec<&String> = entries.iter().map(|entry| &entry.meaning).collect();
    drop_repeats(&mut meanings);
    let note = |meaning: &&String| format!("{}: {meaning}.", cells(&entries, meaning, quote));
    let mut notes: Vec<String> = meanings.iter().map(note).collect();

    let is_clocked = table.clocks() != 0;
    let has_earlier_level = |row: &Row| row.when.mask >> EARLIER & !row.edges() != 0;
    if table.written_rows().iter().any(has_earlier_level) {
        let moment = if is_clocked {
            "the clock's edge"
        } else {
            "the latch closed"
        };
        notes.push(format!("`h`, `l`: the input's level just before {moment}."));
    }
    if table.unlisted == Unlisted::Hold {
        notes.push("Where no row applies, the outputs keep their levels.".to_owned());
    } else if is_clocked {
        notes
            .push("Between edges, where no row applies, the outputs keep their levels.".to_owned());
    }
    notes
}

/// The cells that have `meaning`. One that has another too comes with its column.
fn cells(entries: &[Entry], meaning: &str, quote: Quote) -> String {
    let has_other_meaning = |text: &str| {
        let mut others = entries.iter().filter(|other| other.meaning != meaning);
        others.any(|other| other.text == text)
    };
    let mut cells: Vec<String> = Vec::new();
    for Entry { text, column, .. } in entries.iter().filter(|own| own.meaning == meaning) {
        cells.push(if has_other_meaning(text) {
            format!("{} under {}", quote(text), quote(column))
        } else {
            quote(text)
        });
    }
    drop_repeats(&mut cells);
    cells.join(", ")
}

fn drop_repeats<T: PartialEq>(items: &mut Vec<T>) {
    for item in std::mem::take(items) {
        if !items.contains(&item) {
            items.push(item);
        }
    }
}

fn entries<'a>(table: &'a Table, quote: Quote) -> Vec<Entry<'a>> {
    let mut entries: Vec<Entry> = Vec::new();
    for row in table.written_rows() {
        let entry = |spelling: &'a Spelling| {
            Some(Entry {
                text: &spelling.text,
                column: &table.outputs[spelling.output].name,
                meaning: meaning(table, row, spelling, quote)?,
            })
        };
        entries.extend(row.spellings.iter().filter_map(entry));
    }
    drop_repeats(&mut entries);
    entries
}

/// `None` for a cell that says it plainly already.
fn meaning(table: &Table, row: &Row, cell: &Spelling, quote: Quote) -> Option<String> {
    if row.is_latched {
        return Some("what the other rows give for the latched inputs".to_owned());
    }
    let bit = table.outputs[cell.output].offset;
    let &link = row.drive.links.iter().find(|link| link.bit == bit)?;
    let is_earlier = matches!(link.origin, Origin::Input(EARLIER..));
    let is_plain = !is_earlier && link_cell(table, link).eq_ignore_ascii_case(&cell.text);
    (!is_plain).then(|| link_meaning(table, link, quote))
}

fn link_meaning(table: &Table, link: Link, quote: Quote) -> String {
    let (pin, moment) = match link.origin {
        _ if link.is_hold() => return "the output keeps its level".to_owned(),
        _ if link.is_own() => return "the output toggles".to_owned(),
        Origin::Stored(bit) => (pin_at(&table.outputs, bit), " before the step"),
        Origin::Input(bit @ ..EARLIER) => (pin_at(&table.inputs, bit), ""),
        Origin::Input(bit) => (pin_at(&table.inputs, bit - EARLIER), " before the edge"),
    };
    let what = if link.inverted { "inverse" } else { "level" };
    format!("the {what} of {}{moment}", quote(&pin.name))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::compiled;

    fn notes_of(table: &str) -> Vec<String> {
        notes(&compiled(table, &[]).table, str::to_owned)
    }

    #[test]
    fn cells_that_mean_the_same_share_a_note() {
        let expected = [
            "s: the level of S before the edge.",
            "QAn: the level of QA before the step.",
            "QA0, QB0: the output keeps its level.",
            "Between edges, where no row applies, the outputs keep their levels.",
        ];
        assert_eq!(
            notes_of("decoder: input=CLK; input=S\n\nCLK,S,QA,QB\n↑,X,s,QAn\nL,X,QA0,QB0"),
            expected
        );
    }

    #[test]
    fn a_latch_row_is_told_from_a_hold() {
        let latch = |closed: &str| notes_of(&format!("LE,D,Q\nH,L,L\nH,H,H\n{closed}"));
        let stores_inputs = "**: what the other rows give for the latched inputs.";
        assert_eq!(latch("L,X,**"), [stores_inputs]);
        assert_eq!(latch("L,X,Q0"), ["Q0: the output keeps its level."]);
        let earlier = "`h`, `l`: the input's level just before the latch closed.";
        assert_eq!(latch("L,h,H\nL,l,L"), [earlier]);
        assert!(latch("L,X,no change").is_empty());
    }
}
