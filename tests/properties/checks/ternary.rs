//! Three-input gates on any processor, so that the circuits for AVX-512 are tested without it.

use std::ops::{BitAnd, BitOr, BitXor, Not};

use truth_decoder::__private::Ternary;

#[derive(Clone, Copy)]
pub struct Emulated(pub u64);

/// A generated `apply_ternary`.
pub type Apply<const I: usize, const S: usize, const O: usize> =
    fn([Emulated; I], &mut [Emulated; S]) -> [Emulated; O];

macro_rules! operators {
    ($($name:ident $method:ident),*) => {$(
        impl $name for Emulated {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}
operators!(BitAnd bitand, BitOr bitor, BitXor bitxor);

impl Not for Emulated {
    type Output = Self;

    fn not(self) -> Self {
        Self(!self.0)
    }
}

impl Ternary for Emulated {
    fn ternary<const TABLE: i32>(a: Self, b: Self, c: Self) -> Self {
        Self(vpternlog(TABLE, [a.0, b.0, c.0]))
    }
}

/// As Intel's manual defines it.
fn vpternlog(table: i32, [a, b, c]: [u64; 3]) -> u64 {
    let index = |lane: u32| (a >> lane & 1) << 2 | (b >> lane & 1) << 1 | c >> lane & 1;
    let lanes = (0..64).filter(|&lane| table >> index(lane) & 1 == 1);
    lanes.map(|lane| 1 << lane).sum()
}
