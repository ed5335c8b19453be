//! Emitting: from a checked function and its circuit to code. A table's text is only ever escaped
//! here, never read.

pub mod blif;
pub mod c;
mod code;
mod listing;
pub mod markdown;
pub mod packing;
pub mod pla;
pub mod plan;
pub mod report;
pub mod rust;
mod step;
pub mod verilog;
