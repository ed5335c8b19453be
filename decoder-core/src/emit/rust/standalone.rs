//! A chip that needs no crate, for people to review and commit.
//!
//! Its table is a `match` on its pins, with an arm for each row, where that is of a size to read. Any
//! other is data on packed words, or gates if `lookup` asks for them.

use super::chip::Body;
use super::column_type::Origin;
use super::mode::Mode;
use super::sections::Section;
use super::unit::Unit;
use super::{data, derives, field, matched, packed, tri_state};
use crate::diagnostic::Diagnostic;
use crate::emit::plan::{Planner, Synthesize};
use crate::options::{Key, Lookup};
use crate::text::wording::quoted;

/// What the code names from the prelude, and no generated type may hide.
const PRELUDE: [&str; 4] = ["Default", "None", "Option", "Some"];

/// The chip's body, and the sections that only this form has.
pub fn parts<'a>(
    unit: &'a Unit,
    synthesize: &mut Synthesize,
) -> Result<(Body<'a>, Vec<Section>), Diagnostic> {
    let (scope, options) = (unit.scope, unit.scope.options);
    if options.runtime.is_some() {
        let message = "standalone code uses no crate, so it takes no `crate`";
        return Err(Diagnostic::of_option(Key::Crate, message));
    }
    let matched = matches!(options.lookup, None | Some(Lookup::Auto)).then(|| matched::body(unit));
    let body = match matched.flatten() {
        Some(body) => body,
        None => Body {
            members: data::functions(
                unit,
                &mut Planner::new(unit.packing, options.lookup, synthesize),
            )?,
            ..packed::body(unit)
        },
    };
    // The items of an expanded file share one `TriState`, and its names are known.
    if !matches!(unit.mode, Mode::Standalone) {
        return Ok((body, Vec::new()));
    }
    check_names(unit)?;
    let tri_state = has_tri_state(unit).then(|| {
        let mut attributes = derives::of_tri_state(unit.mode, &options.derives);
        attributes.extend(scope.allow_unused());
        let default = derives::default_mark(&options.derives);
        Section::new(
            tri_state::declaration(attributes, &scope.visibility(), default),
            [],
        )
    });
    Ok((body, Vec::from_iter(tri_state)))
}

fn has_tri_state(unit: &Unit) -> bool {
    let outputs = field::of_outputs(unit.scope, &unit.packing.result);
    let mut named = unit.scope.named_inputs();
    named.any(|(_, kind)| kind.origin == Origin::TriState)
        || outputs
            .iter()
            .any(|pin| pin.flag.is_some() && !pin.is_bus())
}

fn check_names(unit: &Unit) -> Result<(), Diagnostic> {
    let names = unit.names;
    for name in [&names.chip].into_iter().chain(&names.enums) {
        let name = name.to_string();
        if PRELUDE.contains(&name.as_str()) || name == tri_state::NAME && has_tri_state(unit) {
            let message = format!("standalone code needs the name {} itself", quoted(&name));
            return Err(Diagnostic::new(message).help("give the struct another name"));
        }
    }
    Ok(())
}
