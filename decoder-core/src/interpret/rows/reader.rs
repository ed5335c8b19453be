//! Reads a grid's rows into a table, one by one.

use std::collections::HashMap;

use super::input::{self, Condition};
use super::inverse;
use super::output::Output;
use super::place::Place;
use super::references::Circumstances;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::interpret::context::Context;
use crate::interpret::notation::Meaning;
use crate::lexicon;
use crate::limits;
use crate::logic::Cube;
use crate::model::grid::{self, TextId};
use crate::model::table::{Assumption, Row, Table};
use crate::text::wording::quoted;
use crate::text::words::has_word;

pub struct TextColumn {
    /// Its place in the grid.
    pub index: usize,
    /// The number of each text that has been met.
    pub numbers: HashMap<TextId, u32>,
    /// Whether it shares an input's names, and so has no other texts.
    pub is_shared: bool,
}

pub struct Reader<'a> {
    pub context: &'a Context<'a>,
    /// All of the grid's rows.
    pub rows: &'a [grid::Row],
    pub inputs: Vec<Place<'a>>,
    pub outputs: Vec<Output<'a>>,
    /// One for each of the table's labels.
    pub text_columns: Vec<TextColumn>,
    pub table: Table,
}

/// What a row's input cells come to.
enum Inputs {
    /// The row applies in each of these cases, within its own cube.
    Cases(Vec<Cube>),
    /// The input at this place is left open.
    Unconnected(usize),
    /// Some cell has an error.
    Unknown,
}

impl Reader<'_> {
    pub fn read(&mut self, source: &grid::Row, errors: &mut Diagnostics) {
        let mut row = Row {
            span: source.span,
            ..Row::default()
        };
        let cases = match self.read_inputs(source, &mut row, errors) {
            Inputs::Cases(cases) => cases,
            Inputs::Unknown => return self.table.excused.push(row.when),
            Inputs::Unconnected(input) => return self.leave_out(source, input, errors),
        };
        self.read_outputs(source, &mut row, errors);
        row.texts = self.read_texts(source, row.is_latched);
        if self.outputs.is_empty() && row.texts.iter().all(Option::is_none) {
            errors.push(Diagnostic::at(
                row.span,
                "this row has no outcome: its text cells are empty",
            ));
        }
        let in_case = |case: Cube| Row {
            when: row.when.and(case),
            ..row.clone()
        };
        self.table.rows.extend(cases.into_iter().map(in_case));
    }

    /// Reads an "inverse of above" row.
    pub fn mirror(&mut self, source: &grid::Row, errors: &mut Diagnostics) {
        let outputs: Vec<&Place> = self.outputs.iter().map(|output| &output.place).collect();
        let mirror = inverse::mirror(source, &self.inputs, &outputs, &mut self.table.rows);
        match errors.take(mirror) {
            Some(mirror) => self.table.mirrors.push(mirror),
            None => self.table.excused.push(Cube::ALL),
        }
    }

    fn read_inputs(&self, source: &grid::Row, row: &mut Row, errors: &mut Diagnostics) -> Inputs {
        let mut cases: Vec<Cube> = vec![Cube::ALL];
        let mut is_known = true;
        let mut unconnected: Option<usize> = None;
        // `others` may stand in any column, and the inputs beside it be empty.
        let says_default = self.context.says_default(source);
        let is_skipped = |place: &Place| says_default && place.cell(source).is_blank();
        row.is_default = self.inputs.iter().all(is_skipped);
        for (index, place) in self
            .inputs
            .iter()
            .enumerate()
            .filter(|(_, place)| !is_skipped(place))
        {
            match errors.take(input::read(place, place.cell(source))) {
                Some(Condition::One(cube)) => row.when = row.when.and(cube),
                Some(Condition::Steady(cube)) => {
                    row.when = row.when.and(cube);
                    row.steady |= place.pin.mask();
                }
                Some(Condition::Encoded { cube, operands }) => {
                    row.when = row.when.and(cube);
                    row.steady |= place.pin.mask();
                    row.operands.extend(operands);
                }
                Some(Condition::AnyOf(cubes)) => {
                    cases = product(&cases, &cubes);
                    row.steady |= place.pin.mask();
                }
                Some(Condition::Default) => row.is_default = true,
                Some(Condition::Unconnected) => unconnected = Some(index),
                None => is_known = false,
            }
        }
        match (is_known, unconnected) {
            (false, _) => Inputs::Unknown,
            (true, Some(input)) => Inputs::Unconnected(input),
            (true, None) => Inputs::Cases(cases),
        }
    }

    /// A row for an unconnected input is left out if it only says which level the pin then takes. If
    /// it gives outputs that no levels do, it is for a third level.
    fn leave_out(&mut self, source: &grid::Row, input: usize, errors: &mut Diagnostics) {
        if !self.outputs.is_empty() && self.rows.iter().any(|row| self.is_repeated_by(row, source))
        {
            let file = self.context.source;
            let (word, row) = (file.row_word(), file.row_of(source.span.start));
            let text = format!("{word} {row} is left out: it is for an unconnected input");
            return self.table.assumptions.push(Assumption::new(text, []));
        }
        let place = &self.inputs[input];
        let text = self.context.text(place.cell(source).text);
        let message = format!(
            "the input {} has a third level, {}",
            quoted(&place.pin.name),
            quoted(text)
        );
        let problem = Diagnostic::at(place.cell(source).span, message).caused_by(text);
        errors.push(problem.note(
            "an input has two levels; an unconnected one cannot be read from a pin or set on it",
        ));
    }

    /// Whether `open` is the row `connected` again, but for having its open inputs.
    fn is_repeated_by(&self, connected: &grid::Row, open: &grid::Row) -> bool {
        let is_same = |place: &Place| {
            let [ours, theirs] = [open, connected].map(|row| place.cell(row));
            ours.text == theirs.text
                || place.meaning(ours) == place.meaning(theirs)
                    && place.meaning(ours) != Meaning::Other
        };
        let input_fits = |place: &Place| {
            let [ours, theirs] = [open, connected].map(|row| place.meaning(place.cell(row)));
            theirs != Meaning::Open
                && (ours == Meaning::Open
                    || ours.is_dont_care()
                    || theirs.is_dont_care()
                    || is_same(place))
        };
        let output_fits = |Output { place, .. }: &Output| {
            is_same(place)
                || !matches!(
                    place.meaning(place.cell(open)),
                    Meaning::Level(_) | Meaning::Other
                )
        };
        self.inputs.iter().all(input_fits) && self.outputs.iter().all(output_fits)
    }

    fn read_outputs(&self, source: &grid::Row, row: &mut Row, errors: &mut Diagnostics) {
        let text_of = |output: &Output| output.place.cell(source).text;
        let is_uniform = self.outputs.len() > 1
            && self
                .outputs
                .windows(2)
                .all(|pair| text_of(&pair[0]) == text_of(&pair[1]));
        let circumstances = Circumstances {
            has_edge: row.edges() != 0,
            is_uniform,
        };
        for output in &self.outputs {
            if errors
                .take(output.read(output.place.cell(source), circumstances, row))
                .is_none()
            {
                row.drive.free |= output.place.pin.mask();
            }
        }
        let only_holds =
            !row.drive.links.is_empty() && row.drive.links.iter().all(|link| link.is_hold());
        let says_toggle = |column: &TextColumn| {
            has_word(
                self.context.text(source.cells[column.index].text),
                lexicon::TOGGLES,
            )
        };
        if only_holds && self.text_columns.iter().any(says_toggle) {
            errors.push(
                Diagnostic::at(row.span, "this row says toggle, but its outputs read as no change")
                    .help("overbars are lost when text is copied from a PDF; write `toggle` in the output cells"),
            );
        }
    }

    /// A latched row's text only says that it is latched.
    fn read_texts(&mut self, source: &grid::Row, is_latched: bool) -> Vec<Option<u32>> {
        let mut numbers: Vec<Option<u32>> = vec![None; self.text_columns.len()];
        for ((column, label), number) in self
            .text_columns
            .iter_mut()
            .zip(&mut self.table.labels)
            .zip(&mut numbers)
        {
            let text = source.cells[column.index].text;
            if column.is_shared {
                *number = column.numbers.get(&text).copied();
            } else if text != TextId::BLANK && !is_latched {
                *number = Some(*column.numbers.entry(text).or_insert_with(|| {
                    label.texts.push(self.context.text(text).to_owned());
                    label.texts.len() as u32 - 1
                }));
            }
        }
        numbers
    }
}

/// Each of `cases` with each of `cubes`, up to just past the limit of rows.
fn product(cases: &[Cube], cubes: &[Cube]) -> Vec<Cube> {
    let pairs = cases
        .iter()
        .flat_map(|case| cubes.iter().map(|&cube| case.and(cube)));
    pairs.take(limits::EXPANDED_ROWS + 1).collect()
}
