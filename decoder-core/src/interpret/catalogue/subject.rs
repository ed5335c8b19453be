//! Tables that are plainly about something else, though they have small numbers in them.

use super::likeness::{self, Likeness};
use super::package;
use super::scan::Scan;
use crate::lexicon;
use crate::model::grid::{Grid, Heading, Shape};
use crate::text::words::has_word;

struct Subject {
    name: &'static str,
    fits: fn(&Grid, &Scan) -> bool,
    /// The headings of its own columns that may hold just 0 and 1.
    figures: &'static str,
    /// Whether its cells often name levels, as conditions do.
    names_levels: bool,
}

pub const REGISTER_BITS: &str = "a register's bits";

const SUBJECTS: &[Subject] = &[
    Subject {
        name: "limits or timing",
        fits: is_about_limits,
        figures: lexicon::SPECIFIED,
        names_levels: true,
    },
    Subject {
        name: "pin numbers",
        fits: is_about_pins,
        figures: "no number",
        names_levels: false,
    },
    Subject {
        name: REGISTER_BITS,
        fits: is_about_a_register,
        figures: lexicon::BIT_FIGURES,
        names_levels: false,
    },
    Subject {
        name: "a test circuit",
        fits: is_about_a_test,
        figures: "",
        names_levels: true,
    },
    Subject {
        name: "revisions or parts",
        fits: is_about_paperwork,
        figures: lexicon::RECORD_FIGURES,
        names_levels: false,
    },
];

/// What the grid is about, if it has no column of levels or patterns that could be an input.
pub fn of(grid: &Grid, scan: &Scan) -> Option<&'static str> {
    let could_be_input = |column: usize, subject: &Subject| {
        !says(&grid.headings[column], subject.figures)
            && likeness::of_column(grid, column, scan) > Likeness::None
            && !likeness::lists_supplies(grid, column, scan)
            && (!(scan.is_printout && subject.names_levels) || has_only_signs(grid, column, scan))
    };
    let is_plain = |subject: &&Subject| {
        (subject.fits)(grid, scan)
            && !(0..grid.headings.len()).any(|column| could_be_input(column, subject))
    };
    let subject = SUBJECTS.iter().find(is_plain).map(|subject| subject.name);
    // There, even `GND` and `VCC` are no levels.
    subject.or_else(|| package::is_drawn_in(grid, &scan.texts).then_some("a package's pins"))
}

/// `H`, `0` and `X`, as against the `VIH` or the `V` of a specification.
fn has_only_signs(grid: &Grid, column: usize, scan: &Scan) -> bool {
    let cells = likeness::cells(grid, column).into_iter();
    let signs: Vec<&str> = cells.map(|text| scan.texts.get(text)).collect();
    let has = |sign: &str| signs.contains(&sign);
    (has("0") && has("1") || has("L") && has("H")) && signs.iter().all(|own| own.len() == 1)
}

pub fn says(heading: &Heading, words: &str) -> bool {
    heading
        .groups
        .iter()
        .chain([&heading.name])
        .any(|text| has_word(text, words))
}

pub fn any_says(grid: &Grid, words: &str) -> bool {
    grid.headings.iter().any(|heading| says(heading, words))
}

fn caption_says(grid: &Grid, first: &str, second: &str) -> bool {
    grid.title
        .lines()
        .next()
        .is_some_and(|line| has_word(line, first) && has_word(line, second))
}

/// It has a specification's headings or caption.
fn is_about_limits(grid: &Grid, _: &Scan) -> bool {
    let names = [
        lexicon::LIMITS,
        lexicon::UNIT_COLUMNS,
        lexicon::PARAMETERS,
        lexicon::TEST_CONDITIONS,
    ];
    names.iter().filter(|words| any_says(grid, words)).count() > 1
        || ["最小", "最大"]
            .iter()
            .all(|limit| grid.headings.iter().any(|own| own.name.contains(limit)))
        || any_says(grid, "symbol") && any_says(grid, lexicon::BESIDE_SYMBOLS)
        || any_says(grid, lexicon::TYPICAL) && any_says(grid, lexicon::EXTREMES)
        || caption_says(grid, lexicon::SPECIFICATION_KINDS, lexicon::SPECIFICATIONS)
}

/// A column of numbers is headed `Pin`, or by one more such number; most columns are headed `Pin`;
/// or the caption is a pin-out's.
fn is_about_pins(grid: &Grid, scan: &Scan) -> bool {
    let headed: Vec<usize> = (0..grid.headings.len())
        .filter(|&column| says(&grid.headings[column], lexicon::PINS))
        .collect();
    let is_numbered = |&column: &usize| {
        let cells = likeness::cells(grid, column);
        2 * cells
            .iter()
            .filter(|&&text| scan.texts.shape(text) == Shape::Number)
            .count()
            >= cells.len().max(1)
    };
    let is_headed_by_a_number = |column: &usize| grid.headings[*column].name.parse::<u8>().is_ok();
    headed.iter().any(is_numbered)
        || (0..grid.headings.len())
            .filter(is_headed_by_a_number)
            .any(|column| is_numbered(&column))
        || 2 * headed.len() > grid.headings.len()
        || caption_says(grid, lexicon::PIN_OUT_KINDS, lexicon::PIN_OUTS)
}

/// It has bit numbers, and their access or their values after a reset.
fn is_about_a_register(grid: &Grid, _: &Scan) -> bool {
    let is_bit = |heading: &Heading| lexicon::BITS.contains(&heading.name.to_lowercase().as_str());
    grid.headings.iter().any(is_bit)
        && any_says(grid, lexicon::BIT_NAMES)
        && any_says(grid, lexicon::BIT_PROPERTIES)
}

/// It says where a switch stands for each time that is measured.
fn is_about_a_test(grid: &Grid, scan: &Scan) -> bool {
    let first = grid.headings.first();
    scan.is_printout && first.is_some_and(|heading| heading.name.eq_ignore_ascii_case("test"))
}

/// A revision history, or a list of parts.
fn is_about_paperwork(grid: &Grid, _: &Scan) -> bool {
    any_says(grid, lexicon::REVISIONS) && any_says(grid, lexicon::CHANGES)
        || any_says(grid, lexicon::QUANTITIES)
}
