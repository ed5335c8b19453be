//! The levels of vector support.

/// A level of vector support.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Vectors {
    /// Scalar code only.
    None,
    /// 128 bits, with no byte shuffle.
    Sse2,
    /// SSE4.2 or NEON.
    Bits128,
    /// 256 bits.
    Avx2,
    /// 512 bits, with VBMI.
    Avx512,
}

impl Vectors {
    /// Every level, narrowest first.
    pub const ALL: [Self; 5] = [
        Self::None,
        Self::Sse2,
        Self::Bits128,
        Self::Avx2,
        Self::Avx512,
    ];
}
