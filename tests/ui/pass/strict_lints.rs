//! Nothing generated draws a warning, used or not.
#![no_std]
#![forbid(warnings, unsafe_code, missing_docs)]

extern crate std;

use truth_decoder::decoder;

/// | CLK | D | Q | Note |
/// |-----|---|---|------|
/// | ↑   | L | L | low  |
/// | ↑   | H | H | high |
#[decoder]
pub struct Public;

mod inner {
    /// | A | Y | Note |
    /// |---|---|------|
    /// | L | Z | off  |
    #[truth_decoder::decoder(unlisted = "none")]
    pub(crate) struct Unused;
}

fn main() {
    /// A | B | Y
    /// --|---|--
    /// 0 | X | 1
    /// 1 | X | B
    #[decoder]
    struct Local;

    const ANSWER: u8 = Local::lookup(0b10);
    assert_eq!(ANSWER, 0);
}
