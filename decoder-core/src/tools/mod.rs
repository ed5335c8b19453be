//! What only the `decoder` command needs. Users of the attribute do not compile it.

pub mod diff;
pub mod expand;
pub mod export;
mod font;
pub mod list;
pub mod machine;
#[cfg(feature = "picture")]
pub mod picture;
pub mod report;
pub mod same_rust;
pub mod step;
#[cfg(test)]
mod testing;
mod use_tree;
pub mod warnings;
#[cfg(feature = "workbook")]
pub mod workbook;
