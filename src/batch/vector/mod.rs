//! Kernels on the processor's vectors, chosen at run time. Each says how much it has done.
//!
//! Everything that a kernel calls must be inlined into it, because only its outermost function
//! has the processor's features enabled. Unoptimised builds are spared that, since there it would
//! only fill the stack.

// Loops over constant ranges unroll and keep vectors in registers; iterator adapters may not inline.
#![allow(clippy::needless_range_loop)]

#[cfg_attr(target_arch = "aarch64", path = "neon.rs")]
#[cfg_attr(not(target_arch = "aarch64"), path = "x86.rs")]
mod architecture;
mod bytes;
mod lanes;
mod limit;
mod planes;
mod runs;
mod selection;
mod shuffle;
#[cfg(not(target_arch = "aarch64"))]
mod ternary;
mod transpose;

pub use architecture::shuffle;
pub use limit::{limit, set_limit};
pub use planes::sliced;
pub use transpose::{from_planes, to_planes};

use super::level::Vectors;

#[inline]
pub fn current() -> Vectors {
    architecture::select().vectors
}
