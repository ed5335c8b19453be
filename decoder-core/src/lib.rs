//! The compiler behind `truth-decoder`, for build scripts that cannot use its attribute.
//!
//! In `build.rs`:
//!
//! ```no_run
//! fn main() -> Result<(), decoder_core::Error> {
//!     decoder_core::Build::new("Lcd", "tables/lcd.txt")
//!         .option("tie", "PH=0")
//!         .write("lcd.rs")
//! }
//! ```
//!
//! The crate then depends on `truth-decoder`, which the generated code calls, and has
//! `include!(concat!(env!("OUT_DIR"), "/lcd.rs"));`.

#[cfg(feature = "attribute")]
mod attribute;
mod bind;
mod check;
mod compile;
mod diagnostic;
mod emit;
mod enumeration;
mod files;
mod generate;
mod interpret;
mod lexicon;
mod limits;
mod loading;
mod logic;
mod model;
mod options;
mod read;
#[warn(missing_docs)]
mod script;
mod synth;
mod tally;
#[cfg(test)]
mod testing;
mod text;
#[cfg(feature = "command")]
mod tools;

pub use script::{Build, Error};

/// For the attribute and the command, which pin this crate's exact version. Not a stable interface.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "attribute")]
    pub use crate::attribute::{Arguments, Declaration, Invocation, Line, Rejection};
    pub use crate::compile::{Compiled, Failure, compile, tables};
    pub use crate::diagnostic::{Culprit, Diagnostic, Style};
    pub use crate::emit::rust::{Generated, Item, Mode, Surroundings, TypeNames, way_back_name};
    pub use crate::enumeration::generate_for_enum;
    pub use crate::files::write_atomically;
    pub use crate::generate::generate;
    pub use crate::interpret::catalogue::Listed;
    pub use crate::loading::{Purpose, load};
    pub use crate::model::enumeration::{Enumeration, FieldType, Part, Shape};
    pub use crate::model::function::Function;
    pub use crate::model::source::{STANDARD_INPUT, Source};
    pub use crate::options::*;
    pub use crate::synth::Progress;
    pub use crate::text::identifiers::{camel_case, check_type_name};
    pub use crate::text::wording::{printable, quoted, unknown};
    #[cfg(feature = "picture")]
    pub use crate::tools::picture::picture;
    #[cfg(feature = "command")]
    pub use crate::tools::{
        diff::{Pairing, Verdict, Widened, answers, compare, has_input, match_widths},
        expand::{Package, Report, expand},
        export::{Format, as_printed::as_printed, export},
        list,
        machine::Machine,
        report::{show, summary},
        same_rust::{Difference, rust_difference},
        step::{StepParser, step_text},
        warnings::warnings,
    };
}
