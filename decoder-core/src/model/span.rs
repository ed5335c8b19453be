//! A place in a source's text.

use std::ops::Range;

/// A range of bytes in a source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, length: usize) -> Self {
        Self {
            start: start as u32,
            end: (start + length) as u32,
        }
    }

    /// That of `raw`, which starts at byte `offset`, without the white space around it.
    pub fn trimmed(raw: &str, offset: usize) -> Self {
        match raw.trim_ascii() {
            "" => Self::new(offset, 0),
            text => Self::new(
                offset + raw.len() - raw.trim_ascii_start().len(),
                text.len(),
            ),
        }
    }

    pub fn bytes(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn to(self, other: Self) -> Self {
        Self {
            start: self.start.min(other.start),
            end: self.end.max(other.end),
        }
    }
}
