//! Writes the terms of a function, those of the highest priority first.

use super::layout::Layout;
use crate::check::coverage;
use crate::check::specific::Extents;
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::logic::cube::{has_bit, low_mask};
use crate::logic::index::Index;
use crate::logic::{Bits, Cube, Outcome, Term};
use crate::model::function::{Function, Text};
use crate::model::table::{Drive, Link, Origin, Row, Table};
use crate::options::{Overlap, Unlisted};

/// `rows` are in order of priority.
pub fn fill(table: &Table, rows: &[&Row], layout: Layout) -> Result<Function, Diagnostic> {
    let mut writer = Writer {
        function: layout.function,
        numbers: layout.numbers,
    };
    let (listed, defaults) = rows.split_at(rows.partition_point(|row| !row.is_default));
    match table.overlap {
        Overlap::First => listed.chunks(1).for_each(|row| writer.add_equals(row)),
        Overlap::Specific => writer.add_nested(listed, &Extents::of(table)),
        Overlap::Error => writer.add_equals(listed),
    }
    defaults.chunks(1).for_each(|row| writer.add_equals(row));
    for (pin, enable) in table.outputs.iter().zip(layout.enables) {
        if let Some(enable) = enable {
            writer.add_enable(listed, pin.mask(), enable);
        }
    }
    for region in coverage::regions(table) {
        writer.hold_while_floating(rows, region);
        writer.add_unlisted(region, table.unlisted);
    }
    if writer.function.has_memory() || table.unlisted == Unlisted::Hold {
        writer.add_held(Cube::ALL, writer.function.stored);
        writer.add(Cube::ALL, writer.all_signals(), writer.no_text());
    }
    if writer.is_full() {
        let message = format!(
            "with its references and crossing rows written out, \
             this table is over the limit of {} rows",
            limits::TERMS
        );
        return Err(Diagnostic::at(table.span, message));
    }
    Ok(writer.function)
}

fn has_unspecified(row: &Row) -> bool {
    row.drive.free != 0 || row.texts.contains(&None)
}

struct Writer {
    function: Function,
    numbers: Vec<Vec<Option<u32>>>,
}

/// Some signals, and those of them that are high.
#[derive(Clone, Copy, Default)]
struct Levels {
    signals: Bits,
    high: Bits,
}

impl Levels {
    fn set_text(&mut self, text: &Text, number: u32) {
        self.signals |= Bits::at(text.offset, low_mask(text.width()));
        self.high |= Bits::at(text.offset, number.into());
    }
}

impl Writer {
    /// From then on, no term is added.
    fn is_full(&self) -> bool {
        self.function.logic.terms.len() > limits::TERMS
    }

    /// Among rows of equal priority, one's don't-care yields to another's level.
    fn add_equals(&mut self, rows: &[&Row]) {
        rows.iter().for_each(|row| self.add_row(row));
        rows.iter().for_each(|row| self.add_unspecified(row));
    }

    /// A row's don't-care wins over the rows that contain it, and yields to those that cross it.
    fn add_nested(&mut self, rows: &[&Row], extents: &Extents) {
        let cubes: Vec<Cube> = rows.iter().map(|row| row.when).collect();
        let index = Index::of(&cubes);
        for (place, row) in rows.iter().enumerate() {
            self.add_row(row);
            if !has_unspecified(row) || self.is_full() {
                continue;
            }
            for later in index.meeting(row.when, place + 1..rows.len()) {
                let other = rows[later];
                if !extents.are_nested(row, other) {
                    let when = other.when.and(row.when);
                    self.add_row(&Row {
                        when,
                        ..other.clone()
                    });
                }
            }
            self.add_unspecified(row);
        }
    }

    fn add_row(&mut self, row: &Row) {
        let drive = row.drive.given(row.when);
        let hidden_levels = Bits::at(0, drive.floating) & !self.function.stored;
        let mut levels = Levels {
            signals: Bits::at(0, drive.high | drive.low) | hidden_levels | self.unlisted_flag(),
            high: Bits::at(0, drive.high),
        };
        for (column, text) in self.function.texts.iter().enumerate() {
            if let Some(number) =
                row.texts[column].and_then(|own| self.numbers[column][own as usize])
            {
                levels.set_text(text, number);
            }
        }
        if self.function.floating.iter().any(Option::is_some) {
            self.add_flags(row.when, &drive, &mut levels);
        }
        self.add(row.when, levels.signals, levels.high);
        for &link in &drive.links {
            self.add_link(row.when, link);
        }
    }

    /// A pin that keeps its level keeps its floating flag too.
    fn add_flags(&mut self, when: Cube, drive: &Drive, levels: &mut Levels) {
        let held = self.flags(drive.linked_if(Link::is_own)) & self.function.stored;
        self.add_held(when, held);
        levels.signals |= self.flags(drive.driven() | drive.floating) & !held;
        levels.high |= self.flags(drive.floating);
    }

    /// Settles the row's don't-care outputs and empty texts, so that no later row does.
    fn add_unspecified(&mut self, row: &Row) {
        if !has_unspecified(row) {
            return;
        }
        let mut empty = Levels::default();
        for (text, own) in self.function.texts.iter().zip(&row.texts) {
            if own.is_none() {
                empty.set_text(text, text.values.len() as u32);
            }
        }
        let decides = empty.signals | Bits::at(0, row.drive.free) | self.flags(row.drive.free);
        let outcome = Term::setting(row.when, empty.signals, empty.high).outcome;
        self.push(row.when, decides, outcome);
    }

    /// The rows act on the stored pin `mask` whatever `enable` is, and it floats without `enable`.
    fn add_enable(&mut self, rows: &[&Row], mask: u128, enable: Cube) {
        for row in rows {
            let when = row.when.without(enable.mask);
            let drive = row.drive.given(when);
            self.add(
                when,
                Bits::at(0, (drive.high | drive.low) & mask),
                Bits::at(0, drive.high),
            );
            for &link in drive.links.iter().filter(|link| has_bit(mask, link.bit)) {
                self.add_link(when, link);
            }
        }
        let flag = self.flags(mask);
        self.add(enable, flag, Bits::NONE);
        self.add(Cube::ALL, flag, flag);
    }

    /// A floating row has left the level of its stored pin open.
    fn hold_while_floating(&mut self, rows: &[&Row], region: Cube) {
        for row in rows.iter().filter(|row| row.when.meets(region)) {
            let hidden = Bits::at(0, row.drive.floating) & self.function.stored;
            self.add_held(row.when.and(region), hidden);
        }
    }

    fn add_unlisted(&mut self, region: Cube, unlisted: Unlisted) {
        let all = self.all_signals();
        let pins = Bits::first(self.function.level_bits());
        match unlisted {
            Unlisted::None => self.add(region, all & !self.function.stored, self.unlisted_flag()),
            Unlisted::Low => self.add(region, all, self.no_text()),
            Unlisted::High => self.add(region, all, pins | self.no_text()),
            Unlisted::DontCare => self.push(region, all, Outcome::default()),
            Unlisted::Error | Unlisted::Hold => {}
        }
    }

    fn add_held(&mut self, when: Cube, signals: Bits) {
        for signal in signals.iter() {
            self.add_link(when, Link::hold(signal));
        }
    }

    /// A term for each level of the signal that `link` follows.
    fn add_link(&mut self, when: Cube, link: Link) {
        if self.is_full() {
            return;
        }
        let variable = self.variable(link.origin);
        let cube = when.compressed(self.function.read);
        let output = Bits::single(link.bit);
        for level in [false, true] {
            let high = if level == link.inverted {
                Bits::NONE
            } else {
                output
            };
            let term = Term::setting(cube.with(variable, level), output, high);
            self.function.logic.terms.push(term);
        }
    }

    fn add(&mut self, when: Cube, signals: Bits, high: Bits) {
        self.push(when, signals, Term::setting(when, signals, high).outcome);
    }

    fn push(&mut self, when: Cube, decides: Bits, outcome: Outcome) {
        if !decides.is_empty() && !self.is_full() {
            let cube = when.compressed(self.function.read);
            self.function.logic.terms.push(Term {
                cube,
                decides,
                outcome,
            });
        }
    }

    fn variable(&self, origin: Origin) -> u32 {
        let Function { read, stored, .. } = self.function;
        match origin {
            Origin::Input(bit) => (read & low_mask(bit)).count_ones(),
            Origin::Stored(signal) => {
                read.count_ones() + stored.iter().take_while(|&other| other < signal).count() as u32
            }
        }
    }

    /// The floating flags of the pins that have a bit in `levels`.
    fn flags(&self, levels: u128) -> Bits {
        let pins = self.function.outputs.iter().zip(&self.function.floating);
        pins.filter(|(pin, _)| pin.mask() & levels != 0)
            .filter_map(|(_, &flag)| flag)
            .fold(Bits::NONE, |flags, flag| flags | Bits::single(flag))
    }

    fn unlisted_flag(&self) -> Bits {
        self.function.unlisted.map_or(Bits::NONE, Bits::single)
    }

    fn all_signals(&self) -> Bits {
        Bits::first(self.function.logic.outputs)
    }

    /// The levels that give no text in each column that can have none.
    fn no_text(&self) -> Bits {
        let optional = self.function.texts.iter().filter(|text| text.is_optional);
        optional.fold(Bits::NONE, |bits, text| {
            bits | Bits::at(text.offset, text.values.len() as u128)
        })
    }
}
