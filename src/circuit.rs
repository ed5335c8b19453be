//! Bit-sliced circuits, and the lane types that they run on.

use core::ops::{BitAnd, BitOr, BitXor, Not};

/// A value each of whose bits is one lane of a bit-sliced circuit.
///
/// It is implemented for whatever has the bitwise operators: `bool`, the integers, and the vector
/// types of `std::simd`, `wide` or `fearless_simd`.
pub trait Lanes:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
}

impl<W: Copy + BitAnd<Output = W> + BitOr<Output = W> + BitXor<Output = W> + Not<Output = W>> Lanes
    for W
{
}

/// Lanes on which any gate of three inputs is one instruction.
pub trait Ternary: Lanes {
    /// In each lane, the bit of `TABLE` that the three levels number, `a`'s highest.
    fn ternary<const TABLE: i32>(a: Self, b: Self, c: Self) -> Self;
}

/// A circuit from `I` planes to `O` planes that renews `S` planes of state.
pub trait Circuit<const I: usize, const S: usize, const O: usize> {
    /// False for an interpreted circuit, whose many registers must stay narrow.
    const IS_INLINE: bool;

    /// Evaluates every lane.
    fn apply<W: Lanes>(inputs: [W; I], state: &mut [W; S]) -> [W; O];

    /// The same in three-input gates, if it has such a form.
    #[inline(always)]
    fn apply_ternary<W: Ternary>(inputs: [W; I], state: &mut [W; S]) -> [W; O] {
        Self::apply(inputs, state)
    }
}

/// Implements [`Circuit`]. The gates must be inlined into the function that enables the
/// processor's vectors, or each would be a call.
#[doc(hidden)]
#[macro_export]
macro_rules! __circuit {
    (
        $chip:ty, $i:literal, $s:literal, $o:literal, $is_inline:literal;
        |$inputs:ident, $state:ident| { $($gates:tt)* }
        $(; |$ternary_inputs:ident, $ternary_state:ident| { $($ternary_gates:tt)* })?
    ) => {
        impl $crate::__private::Circuit<$i, $s, $o> for $chip {
            const IS_INLINE: bool = $is_inline;

            #[inline(always)]
            fn apply<W: $crate::Lanes>($inputs: [W; $i], $state: &mut [W; $s]) -> [W; $o] {
                $($gates)*
            }

            $(
                #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
                #[inline(always)]
                fn apply_ternary<W: $crate::__private::Ternary>(
                    $ternary_inputs: [W; $i],
                    $ternary_state: &mut [W; $s],
                ) -> [W; $o] {
                    $($ternary_gates)*
                }
            )?
        }
    };
}

/// Declares a function whose length is the table's doing, out of reach of lints about length.
/// An export gets the comma when long names put the argument on a line of its own.
#[doc(hidden)]
#[macro_export]
macro_rules! __long_function {
    (const fn $name:ident($argument:ident: $from:ty $(,)?) -> $to:ty { $($body:tt)* }) => {
        #[inline]
        const fn $name($argument: $from) -> $to {
            $($body)*
        }
    };
}

/// All lanes low, and all lanes high.
#[inline(always)]
pub fn constants<W: Lanes>(sample: W) -> [W; 2] {
    [sample & !sample, sample | !sample]
}
