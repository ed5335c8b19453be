//! Evaluators over slices. Each checks its lengths, lets the vector kernels do what they can, and
//! finishes with scalar code.

#[cfg(all(
    feature = "simd",
    any(unix, windows),
    target_endian = "little",
    any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")
))]
#[path = "vector/mod.rs"]
mod kernels;
#[cfg(not(all(
    feature = "simd",
    any(unix, windows),
    target_endian = "little",
    any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")
)))]
#[path = "no_vectors.rs"]
mod kernels;
mod level;
mod packing;
mod planes;
mod round_trip;
mod words;

pub use level::Vectors;
pub use packing::Packing;
pub use planes::{from_planes, sliced, to_planes};
pub use round_trip::{Costs, through_planes};
pub use words::{by_table, one_by_one, shuffle};

impl Vectors {
    /// The level in use.
    #[inline]
    pub fn current() -> Self {
        kernels::current()
    }

    /// The level that [`Self::set_limit`] has set, or [`Self::None`] on a target with no vectors.
    #[inline]
    pub fn limit() -> Self {
        kernels::limit()
    }

    /// Keeps the whole process to this level or below, so that tests and benchmarks can try each.
    pub fn set_limit(self) {
        kernels::set_limit(self);
    }
}
