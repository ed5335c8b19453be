//! What the stages hand on. A stage imports these, and no other stage.

pub mod area;
pub mod binding;
pub mod choices;
pub mod circuit;
pub mod credit;
pub mod describe;
pub mod document;
pub mod enumeration;
pub mod function;
pub mod glyph;
pub mod grid;
pub mod numerals;
pub mod operand;
pub mod pla;
pub mod printout;
pub mod simulation;
pub mod source;
pub mod span;
pub mod table;
pub mod ternary;
pub mod typing;
