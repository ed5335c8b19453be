//! What is said of readings.

use super::header::Header;
use super::reading::Reading;
use crate::diagnostic::Diagnostic;
use crate::interpret::columns::{Column, Role, named};
use crate::model::source::Span;
use crate::model::table::Assumption;
use crate::options::{ColumnSpec, Key, Setting};
use crate::text::wording::{quoted, quoted_list};

/// Readings that one error lists.
const MOST_READINGS: usize = 3;
/// Names in a list before it is given by its ends.
const MOST_NAMES: usize = 4;

/// The options that make `inputs` the inputs, among `columns`.
fn settings(inputs: &[&Column], columns: &[Column]) -> Vec<Setting> {
    let input = |column: &&Column| Setting::Input(ColumnSpec::named(column.handle(columns)));
    inputs.iter().map(input).collect()
}

/// Once `columns` have their roles.
pub fn assumption(columns: &[Column], because: &str) -> Assumption {
    let inputs: Vec<&Column> = columns
        .iter()
        .filter(|column| column.is(Role::Input))
        .collect();
    let are = if inputs.len() == 1 {
        "input is"
    } else {
        "inputs are"
    };
    Assumption::new(
        format!("the {are} {}, because {because}", names(&inputs)),
        settings(&inputs, columns),
    )
}

pub fn undecided(header: &Header, readings: &[Reading]) -> Diagnostic {
    let message = "cannot tell where the inputs end and the outputs begin";
    with_readings(
        Diagnostic::at(header.grid.span(), message),
        header,
        readings,
    )
}

pub fn slip(reading: &Reading, rows: [usize; 2], others: &[Reading]) -> Diagnostic {
    let [earlier, later] = rows.map(|row| reading.header.grid.rows[row].span);
    let message = format!(
        "conflicting rows: they give different values for the same {}",
        names(reading.inputs())
    );
    let problem = Diagnostic::at(later, message)
        .related(earlier, "the other row")
        .help("correct one cell of them, and the table has a row for every input; if they are right, read it otherwise");
    with_readings(problem, reading.header, others)
}

/// `problem`, with advice for the likeliest of `readings`.
fn with_readings(mut problem: Diagnostic, header: &Header, readings: &[Reading]) -> Diagnostic {
    let offer = |reading: &Reading| {
        (
            described(reading),
            settings(reading.inputs(), header.columns),
        )
    };
    let mut offers: Vec<(String, Vec<Setting>)> =
        readings.iter().take(MOST_READINGS + 1).map(offer).collect();
    let is_key = |first: &&Column| {
        first.index == 0
            && !first.name.is_empty()
            && named::has_names(header.context, first)
            && first.cells.len() == header.grid.rows.len()
    };
    if let Some(first) = header.worded().next().filter(is_key) {
        let text = format!(
            "from the names in {} to the other columns",
            quoted(&first.name)
        );
        offers.insert(
            offers.len().min(MOST_READINGS - 1),
            (text, settings(&[first], header.columns)),
        );
    }
    let has_more = offers.len() > MOST_READINGS;
    for (text, settings) in offers.into_iter().take(MOST_READINGS) {
        problem = problem.advise(format!("{text}, add"), settings);
    }
    if has_more {
        problem = problem.ask(
            "for any other reading, name the inputs with",
            Key::Input,
            None,
        );
    }
    problem
}

pub fn impossible(span: Span, reason: &str) -> Diagnostic {
    Diagnostic::at(
        span,
        "no split of these columns into inputs and outputs fits their cells",
    )
    .note(format!("under the likeliest, {reason}"))
    .ask(
        "to have the cells at fault pointed out, name the inputs with",
        Key::Input,
        None,
    )
}

fn described(reading: &Reading) -> String {
    match &reading.outputs()[..] {
        [] => format!("from {} to the text", names(reading.inputs())),
        outputs => format!("from {} to {}", names(reading.inputs()), names(outputs)),
    }
}

fn names(columns: &[&Column]) -> String {
    match columns {
        [first, .., last] if columns.len() > MOST_NAMES => {
            format!("{} ... {}", quoted(&first.name), quoted(&last.name))
        }
        _ => quoted_list(columns.iter().map(|column| &column.name)),
    }
}
