//! The limit on the level of vector support. Only targets with vectors are sure to have atomics.

use core::sync::atomic::{AtomicU8, Ordering};

use crate::batch::level::Vectors;

static LIMIT: AtomicU8 = AtomicU8::new(Vectors::Avx512 as u8);

#[inline]
pub fn limit() -> Vectors {
    Vectors::ALL[usize::from(LIMIT.load(Ordering::Relaxed)).min(Vectors::ALL.len() - 1)]
}

pub fn set_limit(level: Vectors) {
    LIMIT.store(level as u8, Ordering::Relaxed);
}
