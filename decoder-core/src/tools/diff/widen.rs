//! Gives one column of a table more bits, and keeps the values of its rows.

use crate::logic::Cube;
use crate::logic::cube::low_mask;
use crate::model::table::{Drive, EARLIER, Link, Origin, Pin, Table, pin_at, place};

/// New bits above those of one pin.
#[derive(Clone, Copy)]
struct Growth {
    /// The pin's lowest bit.
    offset: u32,
    /// The lowest new bit.
    at: u32,
    count: u32,
}

impl Growth {
    /// Widens the pin at `index`. `None` if it is that wide already.
    fn make(pins: &mut [Pin], index: usize, width: u32) -> Option<Self> {
        let pin = &mut pins[index];
        let growth = Self {
            offset: pin.offset,
            at: pin.offset + pin.width,
            count: width - pin.width,
        };
        pin.width = width;
        place(pins);
        (growth.count > 0).then_some(growth)
    }

    fn bit(self, bit: u32) -> u32 {
        if bit < self.at { bit } else { bit + self.count }
    }

    /// The same for a bit of a row's cube.
    fn cube_bit(self, bit: u32) -> u32 {
        bit - bit % EARLIER + self.bit(bit % EARLIER)
    }

    /// The new bits are clear.
    fn moved(self, bits: u128) -> u128 {
        let below = low_mask(self.at);
        bits & below | (bits & !below) << self.count
    }

    fn old_bits(self) -> u128 {
        low_mask(self.at) & !low_mask(self.offset)
    }

    /// The new bits, if `bits` has any of the pin's.
    fn new_if_any(self, bits: u128) -> u128 {
        match bits & self.old_bits() {
            0 => 0,
            _ => low_mask(self.count) << self.at,
        }
    }

    fn spread(self, bits: u128) -> u128 {
        self.moved(bits) | self.new_if_any(bits)
    }

    /// The new bits are low if the pin is among the `valued`.
    fn cube(self, cube: Cube, valued: u128) -> Cube {
        let mask = self.moved(cube.mask) | self.new_if_any(valued);
        Cube::new(mask, self.moved(cube.value))
    }
}

/// A row with `X` there takes the new values too. One that lists all the old values does not.
pub fn widen_input(table: &mut Table, index: usize, width: u32) {
    let Some(growth) = Growth::make(&mut table.inputs, index, width) else {
        return;
    };
    for row in &mut table.rows {
        let now = row.when.compressed(low_mask(EARLIER));
        let earlier = row.when.compressed(!low_mask(EARLIER));
        let earlier = growth.cube(earlier, earlier.mask).shifted(EARLIER);
        row.when = growth.cube(now, now.mask | row.steady).and(earlier);
        row.steady = growth.spread(row.steady);
        for bit in row.operands.iter_mut().flat_map(|own| &mut own.bits) {
            bit.input = growth.bit(bit.input);
        }
        for link in &mut row.drive.links {
            if let Origin::Input(bit) = &mut link.origin {
                *bit = growth.cube_bit(*bit);
            }
        }
    }
    for latch in &mut table.latches {
        latch.enable = growth.bit(latch.enable);
        latch.stored = growth.spread(latch.stored);
    }
}

pub fn widen_output(table: &mut Table, index: usize, width: u32) {
    let Some(growth) = Growth::make(&mut table.outputs, index, width) else {
        return;
    };
    for row in &mut table.rows {
        widen_drive(&mut row.drive, growth, &table.inputs, &table.outputs);
    }
}

/// The new bits float or are don't-care if all the old ones do, and otherwise make a number low.
fn widen_drive(drive: &mut Drive, growth: Growth, inputs: &[Pin], outputs: &[Pin]) {
    let is_free = drive.free & growth.old_bits() == growth.old_bits();
    let valued = if is_free { 0 } else { drive.driven() };
    drive.high = growth.moved(drive.high);
    drive.low = growth.moved(drive.low) | growth.new_if_any(valued);
    drive.floating = growth.spread(drive.floating);
    drive.free = if is_free {
        growth.spread(drive.free)
    } else {
        growth.moved(drive.free)
    };
    for link in &mut drive.links {
        link.bit = growth.bit(link.bit);
        if let Origin::Stored(bit) = &mut link.origin {
            *bit = growth.bit(*bit);
        }
    }
    // An output that copies a column copies its new bits too.
    let is_copy = |link: &&Link| link.bit == growth.offset && !link.inverted;
    let Some(&lowest) = drive.links.iter().find(is_copy) else {
        return;
    };
    let source = match lowest.origin {
        Origin::Input(bit) => pin_at(inputs, bit % EARLIER),
        Origin::Stored(bit) => pin_at(outputs, bit),
    };
    let old_width = growth.at - growth.offset;
    for place in old_width..source.width.min(old_width + growth.count) {
        let link = above(lowest, place);
        drive.low &= !(1 << link.bit);
        drive.links.push(link);
    }
}

/// The same link, between the bits that are `places` higher.
fn above(link: Link, places: u32) -> Link {
    let origin = match link.origin {
        Origin::Input(bit) => Origin::Input(bit + places),
        Origin::Stored(bit) => Origin::Stored(bit + places),
    };
    Link {
        bit: link.bit + places,
        origin,
        ..link
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::compiled;

    /// Widened from two bits to four, a table has the rows that it has when read at four.
    #[track_caller]
    fn assert_widens(text: &str, columns: [&str; 5]) {
        let read = |width: u32| {
            let names = columns.map(|name| name.replace('N', &width.to_string()));
            let keys = ["input", "input", "input", "output", "output"];
            let mut flags: Vec<_> = keys
                .into_iter()
                .zip(names.iter().map(|own| &**own))
                .collect();
            flags.push(("unlisted", "none"));
            compiled(text, &flags).table
        };
        let (mut table, wide) = (read(2), read(4));
        for (index, pin) in wide.inputs.iter().enumerate() {
            widen_input(&mut table, index, pin.width);
        }
        for (index, pin) in wide.outputs.iter().enumerate() {
            widen_output(&mut table, index, pin.width);
        }
        let rows = |table: Table| {
            let mut rows = table.rows;
            rows.iter_mut()
                .for_each(|row| row.drive.links.sort_by_key(|link| link.bit));
            Vec::from_iter(rows.into_iter().map(|row| (row.when, row.drive)))
        };
        assert_eq!(rows(table), rows(wide));
    }

    #[test]
    fn numbers_keep_their_values() {
        let text = "A,B,C,Y,W\n1,0..3,0,3,1\n0,0x2,X,X,0\n1,X,1,Z,1";
        assert_widens(text, ["A", "B:N", "C", "W", "Y:N"]);
    }

    #[test]
    fn references_follow_their_pins() {
        let text = "CK,D,E,P,Q\n↑,X,H,D,P\n↑,X,L,no change,d";
        assert_widens(text, ["CK", "D:N", "E", "P:N", "Q:N"]);
    }
}
