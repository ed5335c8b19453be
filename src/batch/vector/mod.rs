//! Kernels on the processor's vectors, chosen at run time. Each says how much it has done.
//!
//! Everything that a kernel calls must be inlined into it: only the function that `dispatch!`
//! makes has the processor's features enabled. Unoptimised builds are spared that, since there it
//! would only fill the stack.

mod bytes;
mod planes;
mod shuffle;
mod transpose;

pub use bytemuck::Pod as Plain;
use fearless_simd::Level;
pub use planes::sliced;
pub use shuffle::shuffle;
pub use transpose::{from_planes, to_planes};

use super::Vectors;

#[cfg(target_arch = "aarch64")]
#[inline]
pub fn current(limit: u8) -> Vectors {
    if limit >= Vectors::Bits128 as u8 && Level::new().as_neon().is_some() { Vectors::Bits128 } else { Vectors::None }
}

#[cfg(target_arch = "aarch64")]
#[inline]
fn level() -> Option<Level> {
    (Vectors::current() != Vectors::None).then(Level::new)
}

#[cfg(not(target_arch = "aarch64"))]
#[inline]
pub fn current(limit: u8) -> Vectors {
    let best = Level::new();
    let supported =
        [best.as_sse2().is_some(), best.as_sse4_2().is_some(), best.as_avx2().is_some(), best.as_avx512().is_some()];
    Vectors::ALL[supported.into_iter().filter(|&is_supported| is_supported).count().min(limit.into())]
}

#[cfg(not(target_arch = "aarch64"))]
#[inline]
fn level() -> Option<Level> {
    let best = Level::new();
    match Vectors::current() {
        Vectors::Avx512 => Some(best),
        Vectors::Avx2 => best.as_avx2().map(Level::Avx2),
        Vectors::Bits128 => best.as_sse4_2().map(Level::Sse4_2),
        Vectors::Sse2 => best.as_sse2().map(Level::Sse2),
        Vectors::None => None,
    }
}

/// How many elements of `slice` come before its first cache line. A store that straddles two
/// lines takes twice as long.
#[inline]
fn before_line<T>(slice: &[T]) -> usize {
    slice.as_ptr().addr().wrapping_neg() % 64 / size_of::<T>()
}
