//! Annealing: random rewrites of a circuit, allowed to grow it less and less often.
//!
//! A rewrite takes one gate of the [`netlist`]. Flipping it through its [`fanout`] shows on which
//! [`samples`] it matters, and [`resub`] looks for another way to give those levels.
//!
//! This is where a build spends its time, mostly without optimisation: see [`crate::logic::each`].

mod annealer;
mod choice;
mod fanout;
mod netlist;
mod network;
mod resub;
mod samples;
mod unate;
mod xors;

pub use annealer::{Anneal, Chain, annealer};
pub use choice::{Divisor, Wanted};
