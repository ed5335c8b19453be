//! A table evaluated by reading its rows one by one, sharing nothing with the compiler.

#[derive(Clone)]
pub struct Table {
    pub rows: std::rc::Rc<Vec<Vec<&'static str>>>,
    pub inputs: usize,
    outputs: usize,
    options: &'static str,
    pub latch: Option<usize>,
    is_clocked: bool,
    /// The outputs that some row floats.
    floating: Vec<usize>,
    latched: [bool; 2],
    clock: bool,
    stored: Vec<bool>,
}

/// A packed word, and which of its bits the table specifies.
#[derive(Clone, Copy, Debug)]
pub struct Expected {
    word: u128,
    care: u128,
}

impl Expected {
    pub fn allows(self, word: u128) -> bool {
        word & self.care == self.word
    }
}

impl Table {
    pub fn new(text: &'static str, inputs: usize, options: &'static str, latch: Option<usize>, is_clocked: bool) -> Self {
        let rows: Vec<Vec<&str>> = text.lines().skip(1).map(|line| line.split('|').collect()).collect();
        let outputs = rows[0].len() - inputs;
        let floating = (0..outputs).filter(|output| rows.iter().any(|row| row[inputs + output] == "Z")).collect();
        let mut table = Self { rows: rows.into(), inputs, outputs, options, latch, is_clocked, floating, latched: [false; 2], clock: false, stored: vec![false; outputs] };
        table.step(0);
        table
    }

    /// The word bit of each output plane: levels, then floating flags, then the unlisted flag.
    pub fn output_bits(&self) -> Vec<usize> {
        let flags = self.outputs + self.floating.len();
        (0..self.outputs).rev().chain((self.outputs..flags).rev()).chain(self.options.contains("none").then_some(flags)).collect()
    }

    /// Pins that hit a random row, or any pins at all.
    pub fn sample(&self, random: &mut crate::random::Random) -> u64 {
        let (row, is_aimed) = (&self.rows[random.below(self.rows.len())], random.below(4) > 0);
        (0..self.inputs).fold(0, |word, pin| word << 1 | if is_aimed && ["H", "L"].contains(&row[pin]) { u64::from(row[pin] == "H") } else { random.next() >> 63 })
    }

    /// The outputs with the latch open, and the word that `lookup` takes for `pins`.
    pub fn open(&mut self, pins: u64) -> (Expected, u64) {
        let Some(enable) = self.latch.map(|enable| self.inputs - 1 - enable) else { return (self.step(pins), pins) };
        (self.step(pins | 1 << enable), pins >> (enable + 1) << enable | pins & ((1 << enable) - 1))
    }

    pub fn step(&mut self, word: u64) -> Expected {
        let mut pins: Vec<bool> = (0..self.inputs).rev().map(|bit| word >> bit & 1 == 1).collect();
        if let Some(enable) = self.latch {
            if pins[enable] {
                self.latched = [pins[enable + 1], pins[enable + 2]];
            }
            pins[enable..enable + 3].copy_from_slice(&[true, self.latched[0], self.latched[1]]);
        }
        let rises = pins[0] && !self.clock;
        self.clock = pins[0];
        let is_hidden = self.is_clocked && std::mem::take(&mut pins[2]);
        let fits = |(cell, &level): (&&str, &bool)| *cell == "X" || *cell == if level { "H" } else { "L" } || *cell == "↑" && rises;
        let rows = self.rows.clone();
        let row = rows.iter().find(|row| row.iter().zip(&pins).all(fits));
        let silence = [("\"low", "L"), ("\"high", "H"), ("dont_care", "X"), ("none", "L")].into_iter().find(|case| self.options.contains(case.0)).map_or("no change", |case| case.1);
        let (bits, mut expected) = (self.output_bits(), Expected { word: 0, care: u128::MAX });
        for output in 0..self.outputs {
            let cell = row.map_or(silence, |row| row[self.inputs + output]);
            let flag = self.floating.iter().position(|&other| other == output).map_or(0, |index| 1 << bits[self.outputs + index]);
            self.stored[output] = match cell {
                "H" | "L" | "X" | "Z" => cell == "H",
                "no change" | "toggle" => self.stored[output] != (cell == "toggle"),
                _ => pins[cell.trim_start_matches(['!', 'I']).parse::<usize>().unwrap()] != cell.starts_with('!'),
            };
            expected.word |= u128::from(self.stored[output]) << bits[output] | if cell == "Z" || is_hidden { flag } else { 0 };
            expected.care &= !if cell == "X" { 1 << bits[output] | flag } else { 0 };
        }
        if row.is_none() && self.options.contains("none") {
            expected.word = 1 << bits[bits.len() - 1];
        }
        expected
    }

    /// A typed output that floats has no level, though its word keeps the stored one.
    pub fn without_hidden_levels(&self, mut expected: Expected) -> Expected {
        let bits = self.output_bits();
        for (index, &output) in self.floating.iter().enumerate() {
            expected.word &= !((expected.word >> bits[self.outputs + index] & 1) << bits[output]);
        }
        expected
    }

    /// What `None` stands for in a packed word.
    pub fn unlisted(&self) -> u128 {
        1 << self.output_bits().last().unwrap()
    }
}
