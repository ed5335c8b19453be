//! Interpreting: from a document's grids to a table. This stage knows notation and no layout.

pub mod catalogue;
mod columns;
mod context;
#[cfg(test)]
mod fixtures;
mod legend;
pub mod names;
mod notation;
pub mod pins;
pub mod pla;
mod prepare;
mod readings;
mod rows;
mod state;
mod steps;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod typed_tests;
pub mod types;
mod variant_column;

#[cfg(feature = "command")]
pub use columns::named::level_of_name;
#[cfg(feature = "pdf")]
pub use notation::shapes;
