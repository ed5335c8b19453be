//! The sizes past which a table is refused.

pub const INPUTS: u32 = 64;
pub const OUTPUTS: u32 = 128;
pub const ROWS: usize = 65_536;
pub const TEXT_BYTES: usize = 16 << 20;
/// Enough for every input and output as a column of its own, and some text columns.
pub const COLUMNS: usize = 256;
/// Rows after lists, ranges and "inverse of above" are written out.
pub const EXPANDED_ROWS: usize = 4 * ROWS;
/// Inputs and remembered bits together, which must fit one `u128`.
pub const VARIABLES: u32 = 128;
pub const PDF_BYTES: usize = 64 << 20;
#[cfg(feature = "pdf")]
pub const PDF_PAGES: usize = 5_000;
/// In pixels. A larger image in a PDF file is no sign in a cell.
#[cfg(feature = "pdf")]
pub const PDF_IMAGE_SIDE: u32 = 400;
/// Rows as the function has them: two for each cell that follows a signal, and so on.
pub const TERMS: usize = 1 << 22;
/// In a circuit that no search has found, but that has some gates for each row.
pub const GATES: usize = 1 << 22;
