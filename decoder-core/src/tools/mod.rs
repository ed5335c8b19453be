//! What only the `decoder` command needs. Users of the attribute do not compile it.

pub mod diff;
pub mod export;
mod font;
pub mod list;
pub mod machine;
#[cfg(feature = "picture")]
pub mod picture;
pub mod report;
pub mod step;
#[cfg(test)]
mod testing;
pub mod warnings;
#[cfg(feature = "workbook")]
pub mod workbook;
