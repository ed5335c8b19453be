//! Where a table is from, and the text that was printed with it.

use std::ops::RangeInclusive;

#[derive(Clone, Debug, Default)]
pub struct Credit {
    pub title: String,
    pub legend: Vec<String>,
    /// If it is from a PDF file.
    pub pages: Option<Pages>,
}

#[derive(Clone, Debug)]
pub struct Pages {
    /// Without its folder.
    pub file: String,
    pub numbers: RangeInclusive<usize>,
}
