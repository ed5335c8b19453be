//! Decision diagrams of a function, and the search for a good order of its variables.

mod bdd;
pub mod edge;
mod layers;
mod outputs;

pub use bdd::Bdd;
pub use layers::Layers;
pub use outputs::{Diagram, Output};
