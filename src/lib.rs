#![cfg_attr(feature = "macros", doc = include_str!("../README.md"))]
#![cfg_attr(
    not(feature = "macros"),
    doc = "The runtime of code that `decoder-core` or the `decoder` command has generated."
)]
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

// Generated code names the runtime by its absolute path, here too.
#[cfg(feature = "chips")]
extern crate self as truth_decoder;

mod batch;
#[cfg(feature = "chips")]
pub mod chips;
mod circuit;
mod fields;
#[cfg(feature = "embedded-hal")]
pub mod hal;
mod levels;
mod program;
mod segments;
#[cfg(feature = "serde")]
mod serial;
#[cfg(feature = "sim")]
pub mod sim;
mod target;
mod word;

pub use circuit::Lanes;
#[cfg(feature = "macros")]
#[doc = include_str!("../docs/options.md")]
pub use decoder_macros::decoder;
pub use levels::{FromLevels, ToLevels, TriState};
pub use segments::{Polarity, Segments};

#[cfg(all(doctest, feature = "sim"))]
#[doc = include_str!("../docs/firmware.md")]
struct FirmwarePage;

#[cfg(all(doctest, feature = "macros"))]
#[doc = include_str!("../docs/types.md")]
struct TypesPage;

#[cfg(all(doctest, feature = "macros"))]
#[doc = include_str!("../docs/drivers.md")]
struct DriversPage;

/// A chip that can be stepped. Every generated struct is one.
pub trait Decoder: Default {
    /// Its input pins.
    type Inputs: Copy;
    /// Its outputs; an `Option` of them where the table has `unlisted = "none"`.
    type Outputs: Copy;

    /// Applies `inputs` and gives the outputs.
    fn step(&mut self, inputs: Self::Inputs) -> Self::Outputs;
}

/// What generated code calls. Exported code outlives the release that wrote it, so an item here
/// may be added to but not changed.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "defmt")]
    pub use defmt;
    #[cfg(feature = "serde")]
    pub use serde;

    pub use crate::batch::{
        Costs, Packing, Vectors, by_table, from_planes, one_by_one, shuffle, sliced,
        through_planes, to_planes,
    };
    pub use crate::circuit::{Circuit, Ternary, constants};
    pub use crate::levels::{pack, three_state, unpack, unpack_three_state};
    pub use crate::program::{run, run_once};
    #[cfg(feature = "serde")]
    pub use crate::serial::{Slots, UnitStruct, VariantOf, fill, found, read_struct};
    pub use crate::target::PREFERS_SMALL;
    pub use crate::{
        __circuit as circuit, __long_function as long_function,
        __traits_of_fields as traits_of_fields,
    };
    #[cfg(feature = "serde")]
    pub use crate::{__serde_enum as serde_enum, __serde_struct as serde_struct};
}
