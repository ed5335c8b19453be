//! Emitting: from a checked function and its circuit to code. A table's text is only ever escaped
//! here, never read.

#[cfg(feature = "command")]
pub mod blif;
#[cfg(feature = "command")]
pub mod c;
mod code;
mod listing;
#[cfg(feature = "command")]
pub mod markdown;
pub mod packing;
#[cfg(feature = "command")]
pub mod pla;
pub mod plan;
#[cfg(feature = "command")]
pub mod report;
pub mod rust;
mod step;
#[cfg(feature = "command")]
pub mod verilog;
