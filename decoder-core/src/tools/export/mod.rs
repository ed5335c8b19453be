//! The export formats, and which tables each can hold.

pub mod as_printed;
mod blif;
mod c;
mod choices;
mod comments;
pub(super) mod markdown;
mod names;
mod pla;
mod verilog;

use super::diff::{self, Verdict};
use crate::check::coverage;
use crate::compile::{Compiled, compile};
use crate::diagnostic::Diagnostic;
use crate::emit::packing::Packing;
use crate::emit::plan::Planner;
use crate::emit::rust::Mode;
use crate::generate::{generate_file, synthesizer};
use crate::logic::truth::MAX_VARIABLES;
use crate::model::source::Source;
use crate::model::table::{Latch, Pin, bit_name};
use crate::options::{Options, Setting, Tie, Unlisted};
use crate::synth::Progress;
use crate::text::identifiers::snake_case;
use crate::text::wording::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Rust,
    /// Rust that needs no crate.
    Standalone,
    C,
    Verilog,
    Blif,
    Pla,
    Markdown,
    Bin,
}

/// `name` is the Rust type's name; the other formats take it in snake_case.
pub fn export(
    compiled: &Compiled,
    format: Format,
    name: &str,
    progress: &mut dyn FnMut(Progress),
) -> Result<Vec<u8>, Diagnostic> {
    let (function, options) = (&compiled.function, &compiled.options.emit);
    let lower = snake_case(name, "table").trim_end_matches('_').to_owned();
    let text = match format {
        Format::Rust => generate_file(compiled, name, Mode::Export, progress)?,
        Format::Standalone => generate_file(compiled, name, Mode::Standalone, progress)?,
        Format::C => {
            let synthesize = &mut synthesizer(options, progress);
            let packing = &Packing::of(function)?;
            c::generate(
                &lower,
                &mut Planner::new(packing, options.lookup, synthesize),
            )?
        }
        Format::Verilog => verilog::generate(&lower, function)?,
        Format::Blif => {
            let synthesize = &mut synthesizer(options, progress);
            let packing = &Packing::of(function)?;
            let circuit = Planner::new(packing, options.lookup, synthesize).circuit()?;
            choices::legend(&function.inputs) + &blif::generate(&lower, packing, &circuit)
        }
        Format::Pla if function.outputs.is_empty() => {
            return Err(cannot_hold("a PLA", "its outputs are text"));
        }
        Format::Pla => {
            only_levels(compiled, "a PLA")?;
            choices::legend(&function.inputs) + &pla::generate(function)?
        }
        Format::Markdown => read_back(
            compiled,
            markdown::generate(&compiled.table, compiled.credit.as_ref()),
        )?,
        Format::Bin => return image(compiled, progress),
    };
    Ok(text.into_bytes())
}

fn cannot_hold(format: &str, why: &str) -> Diagnostic {
    Diagnostic::new(format!("{format} cannot hold this table: {why}"))
}

/// Refuses a table that is more than levels in and levels out.
fn only_levels(compiled: &Compiled, format: &str) -> Result<(), Diagnostic> {
    let function = &compiled.function;
    let cannot = |why: &str| cannot_hold(format, why);
    if function.has_memory() {
        return Err(cannot("it remembers its outputs or its clock"));
    }
    if !function.latches.is_empty() {
        let open = |latch: &Latch| {
            Setting::Tie(Tie {
                pin: bit_name(&function.inputs, latch.enable),
                level: latch.open.into(),
            })
        };
        return Err(cannot("it latches its inputs").advise(
            "hold the latch open with",
            function.latches.iter().map(open),
        ));
    }
    if function.floating.iter().any(Option::is_some) {
        return Err(cannot("it has three-state outputs"));
    }
    if function.unlisted.is_some()
        && !coverage::uncovered(&compiled.table, 1).is_ok_and(|gaps| gaps.is_empty())
    {
        return Err(cannot("its unlisted inputs have no outputs").advise(
            "give them some, as with",
            [Setting::Unlisted(Unlisted::Low)],
        ));
    }
    Ok(())
}

/// `TABLE`, each word with its lowest byte first.
fn image(compiled: &Compiled, progress: &mut dyn FnMut(Progress)) -> Result<Vec<u8>, Diagnostic> {
    const FORMAT: &str = "a ROM image";
    only_levels(compiled, FORMAT)?;
    let packing = &Packing::of(&compiled.function)?;
    let bits = packing.key.span();
    if bits > MAX_VARIABLES {
        let why = format!("{bits} address bits are over the limit of {MAX_VARIABLES}");
        return Err(cannot_hold(FORMAT, &why));
    }
    let options = &compiled.options.emit;
    let plan = Planner::new(packing, options.lookup, &mut synthesizer(options, progress)).word()?;
    let width = packing.result.word().bytes();
    let bytes = |word: &u128| word.to_le_bytes().into_iter().take(width);
    Ok(plan.table.iter().flat_map(bytes).collect())
}

/// A pin's name can look like notation, so Markdown is only let out if it reads back the same.
fn read_back(compiled: &Compiled, text: String) -> Result<String, Diagnostic> {
    let cannot = |why: &str| cannot_hold("Markdown", &format!("read back, {why}"));
    let again = compile(&Source::new(None, &text), &Options::default()).map_err(|failure| {
        cannot(&format!(
            "it gives the error \"{}\"",
            failure.errors[0].message
        ))
    })?;
    let (ours, theirs) = (&compiled.function, &again.function);
    let mut inputs = ours.inputs.iter().zip(&theirs.inputs);
    if let Some((pin, _)) = inputs.find(|(a, b)| !have_same_choices(a, b)) {
        let name = quoted(&pin.name);
        return Err(cannot(&format!("the input {name} would have other values")));
    }
    let has_operands = !ours.encodings.is_empty() || !theirs.encodings.is_empty();
    if ours.logic.terms == theirs.logic.terms
        && ours.state_bits() == theirs.state_bits()
        && !has_operands
    {
        return Ok(text);
    }
    match diff::compare(ours, theirs, &diff::Pairing::by_position(ours, theirs)?)? {
        Verdict::Equal => Ok(text),
        Verdict::Different { .. } => Err(cannot("it would mean something else")),
    }
}

/// In the same order, which gives them their codes. Levels may be spelled otherwise.
fn have_same_choices(ours: &Pin, theirs: &Pin) -> bool {
    match (&ours.choices, &theirs.choices) {
        (Some(ours), Some(theirs)) if ours.levels.is_some() => ours.levels == theirs.levels,
        (ours, theirs) => ours == theirs,
    }
}
