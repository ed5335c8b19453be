//! Emitting: from a checked function and its circuit to code. A table's text is only ever escaped
//! here, never read.

pub mod compact;
#[cfg(feature = "command")]
pub mod drawing;
pub mod form;
pub mod legend;
pub mod listing;
pub mod moves;
pub mod packing;
mod patterns;
pub mod plan;
pub mod recital;
pub mod rust;
mod selection;
pub mod signals;
mod sliced_step;
pub mod step;
#[cfg(test)]
mod testing;
pub mod word;
