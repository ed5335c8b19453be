//! Rust, as tokens. One emitter writes the attribute's code, exported files and expanded source.
//!
//! A [`Mode`] says where the code will stand. The types and their methods are the same in each. What
//! differs is how a chip is evaluated: by the plans of `planned`, which are the fastest and call the
//! runtime; or as `standalone` has it, which is for people to read and needs no crate.

#[cfg(feature = "pretty")]
mod allowances;
mod assumptions;
mod chip;
mod column_type;
#[cfg(feature = "pretty")]
mod data;
pub mod derives;
mod docs;
pub mod enumeration;
mod enums;
mod evaluator;
mod expression;
mod field;
mod floats;
mod gates;
mod inputs;
mod item;
#[cfg(feature = "pretty")]
pub mod layout;
mod levels;
mod literal;
mod lookup;
mod lookup_slice;
#[cfg(feature = "pretty")]
mod matched;
mod mode;
mod narrow;
mod outputs;
mod overview;
mod packed;
mod phrases;
mod pins;
mod planned;
mod program;
mod scope;
mod sections;
mod sliced;
#[cfg(feature = "pretty")]
mod standalone;
mod text;
pub mod tri_state;
mod twin;
mod typed;
mod unit;

use super::packing::Packing;
use super::plan::Synthesize;
use crate::diagnostic::Diagnostic;
use crate::model::credit::Location;
use enums::Interface;
pub use item::{Item, TypeNames, way_back_name};
pub use mode::{Mode, Surroundings};
pub use scope::Scope;
pub use sections::Generated;
use sections::Section;
use sliced::ToTernary;
use unit::Unit;

/// The struct of `scope` as a chip, and the types that come with it.
pub fn items(
    scope: &Scope,
    location: Option<&Location>,
    synthesize: &mut Synthesize,
    to_ternary: ToTernary,
) -> Result<Generated, Diagnostic> {
    let packing = &Packing::of(scope.function)?;
    let unit = &Unit::new(scope, packing);
    let (interface, (body, rest)) = match scope.mode {
        #[cfg(feature = "pretty")]
        Mode::Standalone | Mode::Expanded(_) => {
            (Interface::Short, standalone::parts(unit, synthesize)?)
        }
        _ => (
            Interface::Whole,
            planned::parts(unit, synthesize, to_ternary)?,
        ),
    };
    let mut sections: Vec<Section> = vec![
        chip::section(unit, body)?,
        inputs::section(scope),
        outputs::section(unit),
    ];
    sections.extend(inputs::enums(scope, interface));
    sections.extend(text::sections(unit, interface));
    sections.extend(rest);
    Ok(Generated {
        docs: overview::of_chip(unit, location),
        items: sections::joined(scope.item, &sections),
    })
}
