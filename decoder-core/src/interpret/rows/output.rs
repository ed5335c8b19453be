//! Reads one cell as what its row does to an output.

use super::place::{Place, ask_for_symbol};
use super::references::{Circumstances, References};
use crate::diagnostic::Diagnostic;
use crate::interpret::columns::Kind;
use crate::interpret::notation::Meaning;
use crate::interpret::notation::bus::Format;
use crate::lexicon;
use crate::logic::Cube;
use crate::logic::cube::low_mask;
use crate::model::grid::Cell;
use crate::model::table::{Link, Origin, Row, Spelling};
use crate::text::wording::quoted;
use crate::text::words::has_word;

pub struct Output<'a> {
    pub place: Place<'a>,
    /// Its place among the outputs.
    position: usize,
    references: &'a References<'a>,
    /// Whether some cell of it can only be an input's name.
    names_inputs: bool,
}

/// What a cell does to its pin.
enum Effect {
    /// Over the pin's own bits; one that is not fixed is a don't-care.
    Levels(Cube),
    Floating,
    Follows(Vec<Link>),
    /// It "depends on the code previously applied".
    Latched,
    /// `~`, which leaves the pin to other rows.
    Nothing,
}

impl<'a> Output<'a> {
    pub fn new(place: Place<'a>, position: usize, references: &'a References<'a>) -> Self {
        let context = place.context;
        let names_inputs = place.column.texts().any(|text| {
            context.meaning(text) == Meaning::Other && references.is_input(context.text(text))
        });
        Self {
            place,
            position,
            references,
            names_inputs,
        }
    }

    /// Adds the cell to `row`.
    pub fn read(
        &self,
        cell: Cell,
        circumstances: Circumstances,
        row: &mut Row,
    ) -> Result<(), Diagnostic> {
        let pin = self.place.pin;
        let effect = self.effect(cell, circumstances)?;
        if matches!(effect, Effect::Follows(_) | Effect::Latched) {
            row.spellings.push(Spelling {
                output: self.position,
                text: self.place.context.text(cell.text).to_owned(),
            });
        }
        match effect {
            Effect::Levels(cube) => {
                row.drive.high |= cube.value << pin.offset;
                row.drive.low |= (cube.mask & !cube.value) << pin.offset;
                row.drive.free |= (low_mask(pin.width) & !cube.mask) << pin.offset;
            }
            Effect::Floating => row.drive.floating |= pin.mask(),
            Effect::Follows(links)
                if !circumstances.has_edge
                    && links.iter().any(|link| link.is_own() && link.inverted) =>
            {
                let message = format!(
                    "{} toggles the output {}, but its row has no clock edge",
                    self.quoted(cell),
                    quoted(&pin.name)
                );
                return Err(Diagnostic::at(cell.span, message)
                    .help("mark the edge with `↑` or `↓` in the clock's column"));
            }
            Effect::Follows(links) => row.drive.links.extend(links),
            Effect::Latched => {
                row.is_latched = true;
                row.drive.free |= pin.mask();
            }
            Effect::Nothing => {}
        }
        Ok(())
    }

    fn effect(&self, cell: Cell, circumstances: Circumstances) -> Result<Effect, Diagnostic> {
        let place = &self.place;
        let (text, meaning) = (place.context.text(cell.text), place.meaning(cell));
        if meaning == Meaning::Mark {
            return self.footnote(cell);
        }
        if meaning != Meaning::Other && self.names_inputs && self.references.is_input(text) {
            let message = format!(
                "{} in column {} could be a value or the input of that name",
                self.quoted(cell),
                quoted(&place.pin.name)
            );
            return Err(Diagnostic::at(cell.span, message).help("give the input another name"));
        }
        Ok(match (meaning, place.column.kind, place.level(meaning)) {
            (_, Kind::Level, Some(level)) => Effect::Levels(Cube::literal(0, level)),
            (Meaning::Any | Meaning::Dash | Meaning::Either | Meaning::Undefined, ..) => {
                Effect::Levels(Cube::ALL)
            }
            (Meaning::Floating, ..) => Effect::Floating,
            // Beside `ON` or `Closed`, `Open` is a switch's state.
            (Meaning::Open, ..) if place.has_levels || !text.eq_ignore_ascii_case("open") => {
                Effect::Floating
            }
            (Meaning::Other, ..) if text == "~" => Effect::Nothing,
            (Meaning::Hold | Meaning::Toggle, ..) => self.own_level(meaning == Meaning::Toggle),
            (Meaning::Blank, ..) => return Err(place.unknown(cell, None)),
            (_, Kind::Bus(format), _) => self.value(cell, format, circumstances)?,
            _ => self.reference(cell, circumstances, None)?,
        })
    }

    fn value(
        &self,
        cell: Cell,
        format: Format,
        circumstances: Circumstances,
    ) -> Result<Effect, Diagnostic> {
        match format.cubes(self.place.context.text(cell.text)).as_deref() {
            Ok(&[cube]) => Ok(Effect::Levels(cube)),
            Ok(_) => Err(self
                .place
                .unknown(cell, Some("an output has one value, not a list or a range"))),
            Err(cause) => self.reference(cell, circumstances, Some(cause)),
        }
    }

    fn reference(
        &self,
        cell: Cell,
        circumstances: Circumstances,
        cause: Option<&str>,
    ) -> Result<Effect, Diagnostic> {
        let links = self.references.links(
            self.place.context.text(cell.text),
            self.position,
            circumstances,
        );
        links
            .map(Effect::Follows)
            .ok_or_else(|| self.place.unknown(cell, cause))
    }

    fn own_level(&self, inverted: bool) -> Effect {
        let link = |bit: u32| Link {
            bit,
            origin: Origin::Stored(bit),
            inverted,
        };
        Effect::Follows(self.place.pin.bits().map(link).collect())
    }

    /// What a lone footnote mark stands for.
    fn footnote(&self, cell: Cell) -> Result<Effect, Diagnostic> {
        let context = self.place.context;
        let mark = context.text(cell.text);
        let problem = |note: String| {
            let message = format!(
                "the footnote mark {} in column {} stands where a value should be",
                quoted(mark),
                quoted(&self.place.pin.name)
            );
            Err(ask_for_symbol(
                Diagnostic::at(cell.span, message)
                    .caused_by(mark)
                    .note(note),
                mark,
            ))
        };
        match context.footnote(mark) {
            None if mark == "**" || !context.options.latches.is_empty() => Ok(Effect::Latched),
            None => problem("the text has no footnote for it".to_owned()),
            Some(note) if says_latched(&note) => Ok(Effect::Latched),
            Some(note) if says_unchanged(&note) => Ok(self.own_level(false)),
            Some(note) => problem(format!("its footnote reads {}", quoted(&note))),
        }
    }

    fn quoted(&self, cell: Cell) -> String {
        quoted(self.place.context.text(cell.text))
    }
}

fn says_latched(note: &str) -> bool {
    has_word(note, lexicon::DEPENDS) && has_word(note, lexicon::EARLIER)
}

fn says_unchanged(note: &str) -> bool {
    has_word(note, "unchanged") || has_word(note, "no") && has_word(note, "change")
}
