//! A vector as the lanes of a circuit.

use core::ops::{BitAnd, BitOr, BitXor, Not};

use fearless_simd::Simd;

/// The processor's widest vector, with operators that stay calls in unoptimised builds.
#[derive(Clone, Copy)]
pub struct Vector<T: Simd> {
    pub lanes: T::u64s,
}

macro_rules! operators {
    ($($name:ident $method:ident),*) => {$(
        impl<T: Simd> $name for Vector<T> {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, other: Self) -> Self {
                Self { lanes: self.lanes.$method(other.lanes) }
            }
        }
    )*};
}
operators!(BitAnd bitand, BitOr bitor, BitXor bitxor);

impl<T: Simd> Not for Vector<T> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn not(self) -> Self {
        Self { lanes: !self.lanes }
    }
}
