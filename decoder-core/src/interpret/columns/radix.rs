//! Whether a column's cells are numbers, and in which radix and width.

use super::column::Column;
use crate::interpret::notation::Vocabulary;
use crate::interpret::notation::bus::{self, Format, Item, Spelling};
use crate::interpret::notation::literal::Literal;
use crate::interpret::notation::signs::has_thousands;
use crate::lexicon;
use crate::options::Radix;
use crate::tally::commonest;
use crate::text::unit::{Unit, in_heading};
use crate::text::words::{bracketed, has_word};

/// What a column's cells turn out to be.
#[derive(Debug, PartialEq, Eq)]
pub enum Numbers {
    /// `is_assumed` if some cell would have another value in a radix that nothing rules out.
    Bus {
        format: Format,
        is_assumed: bool,
    },
    /// They could be in either radix.
    Ambiguous([Radix; 2]),
    /// `00-11` could be a range on `half` bits, or a pattern with a don't-care in the middle.
    RangeOrPattern {
        half: u32,
    },
    None,
}

/// A text that may be a number, and how many cells hold it.
pub struct Entry<'a> {
    pub text: &'a str,
    pub count: usize,
}

enum Verdict {
    /// The user, the heading or the prefixes say so.
    Stated(Radix),
    Inferred(Radix),
    Ambiguous([Radix; 2]),
}

/// The first rule with a verdict decides.
const RULES: &[fn(&Evidence) -> Option<Verdict>] = &[
    the_option_says,
    every_cell_has_a_hex_prefix,
    the_heading_says,
    most_are_patterns_of_one_width,
    most_are_binary_digits,
    some_end_in_b,
    all_are_decimal,
    all_are_hex,
    most_are_marked,
];

struct Evidence<'a> {
    column: &'a Column,
    entries: &'a [Entry<'a>],
    vocabulary: Vocabulary,
    total: usize,
    /// Each entry's width as a binary pattern, if it is one.
    widths: Vec<Option<u32>>,
    /// The commonest of those, above 1.
    usual_width: Option<u32>,
}

/// `entries` are the column's cells, less blanks and don't-cares.
pub fn infer(column: &Column, entries: &[Entry], vocabulary: Vocabulary) -> Numbers {
    let evidence = Evidence::of(column, entries, vocabulary);
    if column.stated_radix.is_none() && evidence.has_units() {
        return Numbers::None;
    }
    let (radix, is_inferred) = match RULES.iter().find_map(|rule| rule(&evidence)) {
        Some(Verdict::Stated(radix)) => (radix, false),
        Some(Verdict::Inferred(radix)) => (radix, true),
        Some(Verdict::Ambiguous(radixes)) => return Numbers::Ambiguous(radixes),
        None => return Numbers::None,
    };
    let spelling = Spelling::new(radix, vocabulary);
    if let Some(half) = evidence.undecided_dashes(spelling) {
        return Numbers::RangeOrPattern { half };
    }
    let is_unpadded = column.stated_radix == Some(Radix::Binary);
    match column
        .stated_width
        .or_else(|| evidence.width(spelling, is_unpadded))
    {
        Some(width) if width > 1 => Numbers::Bus {
            format: Format {
                spelling,
                width,
                is_unpadded,
            },
            is_assumed: is_inferred && evidence.radix_matters(radix),
        },
        _ => Numbers::None,
    }
}

fn the_option_says(evidence: &Evidence) -> Option<Verdict> {
    evidence.column.stated_radix.map(Verdict::Stated)
}

/// `0x1` and `0x0` could be patterns, but not if every cell starts so.
fn every_cell_has_a_hex_prefix(evidence: &Evidence) -> Option<Verdict> {
    let stated = evidence.column.stated_width;
    let is_enough = evidence.total > 1 || stated.is_some() && stated != evidence.usual_width;
    let all = evidence.all(|text| text.starts_with("0x") && evidence.is_in(Radix::Decimal, text));
    (all && is_enough).then_some(Verdict::Stated(Radix::Decimal))
}

fn the_heading_says(evidence: &Evidence) -> Option<Verdict> {
    let says = |words: &str, radix: Radix| {
        has_word(&evidence.column.name, words) && evidence.all_in(radix)
    };
    let is_marked_otherwise =
        || evidence.most(|text| text.contains('\'') || text.starts_with("0b"));
    if says(lexicon::HEXADECIMAL, Radix::Hex) && !is_marked_otherwise() {
        Some(Verdict::Stated(Radix::Hex))
    } else {
        says(lexicon::DECIMAL, Radix::Decimal).then_some(Verdict::Stated(Radix::Decimal))
    }
}

fn most_are_patterns_of_one_width(evidence: &Evidence) -> Option<Verdict> {
    let usual = evidence.usual_width?;
    let fits = evidence
        .column
        .stated_width
        .is_none_or(|stated| stated == usual);
    (fits && evidence.most_widths(|width| width == Some(usual)))
        .then_some(Verdict::Inferred(Radix::Binary))
}

/// `1, 10, 11` are binary if some cell has a leading zero or a don't-care, or the heading says so.
fn most_are_binary_digits(evidence: &Evidence) -> Option<Verdict> {
    evidence.usual_width?;
    let mut others = evidence
        .entries
        .iter()
        .zip(&evidence.widths)
        .filter(|(_, width)| width.is_none());
    if !evidence.most_widths(|width| width.is_some())
        || others.any(|(entry, _)| is_bare_decimal(entry.text))
    {
        return None;
    }
    Some(
        if evidence.any(is_only_binary) || has_word(&evidence.column.name, lexicon::BINARY) {
            Verdict::Stated(Radix::Binary)
        } else {
            Verdict::Ambiguous([Radix::Binary, Radix::Decimal])
        },
    )
}

/// Beside `10` and `20`, `1B` is more likely hexadecimal than a binary 1.
fn some_end_in_b(evidence: &Evidence) -> Option<Verdict> {
    let is_mixed = evidence.any(|text| text.ends_with('B') && evidence.is_in(Radix::Decimal, text))
        && evidence.any(|text| text.len() > 1 && is_bare_decimal(text));
    (is_mixed && evidence.all_in(Radix::Hex) && evidence.all_in(Radix::Decimal))
        .then_some(Verdict::Inferred(Radix::Hex))
}

/// `1,600` is a figure, not a list.
fn all_are_decimal(evidence: &Evidence) -> Option<Verdict> {
    let is_figure = evidence.vocabulary == Vocabulary::Wide
        && evidence.column.stated_width.is_none()
        && evidence.any(has_thousands);
    (evidence.all_in(Radix::Decimal) && !is_figure).then_some(Verdict::Inferred(Radix::Decimal))
}

/// Without a prefix, `A0` and `1B` are names, unless a width is given, they count from 0 to F, or
/// they are ranges or under a heading for numbers.
fn all_are_hex(evidence: &Evidence) -> Option<Verdict> {
    const DECIMAL_DIGITS: usize = 10;
    let is_count = evidence.entries.len() > DECIMAL_DIGITS && evidence.all(|text| text.len() == 1);
    let is_headed = has_word(&evidence.column.name, lexicon::BARE_HEXADECIMAL)
        && evidence.any(|text| text.starts_with(|first: char| first.is_ascii_digit()));
    let is_wide = evidence.vocabulary == Vocabulary::Wide
        && !evidence.any(has_thousands)
        && (is_headed || evidence.most(bus::is_hex_range));
    let is_meant = evidence.column.stated_width.is_some() || is_count || is_wide;
    (is_meant && evidence.all_in(Radix::Hex)).then_some(Verdict::Inferred(Radix::Hex))
}

/// The other cells are then errors.
fn most_are_marked(evidence: &Evidence) -> Option<Verdict> {
    let is_meant = evidence.column.stated_width.is_some()
        || evidence.most(|text| Literal::marked(bus::core(text)).is_some());
    is_meant.then_some(Verdict::Inferred(Radix::Decimal))
}

fn is_bare_decimal(text: &str) -> bool {
    Literal::bare(bus::core(text), Radix::Decimal).is_some()
}

/// Whether a pattern has a leading zero, or something that no decimal number has.
fn is_only_binary(text: &str) -> bool {
    bus::core(text).len() > 1 && (text.starts_with('0') || !is_bare_decimal(text))
}

impl<'a> Evidence<'a> {
    fn of(column: &'a Column, entries: &'a [Entry<'a>], vocabulary: Vocabulary) -> Self {
        let binary = Spelling::new(Radix::Binary, vocabulary);
        let firsts: Vec<Option<Item>> = entries
            .iter()
            .map(|entry| Some(binary.items(entry.text)?[0]))
            .collect();
        let is_usual = |width: Option<u32>| {
            width == column.stated_width
                || firsts.iter().any(
                    |item| matches!(item, Some(Item::One(other)) if other.pattern_width() == width),
                )
        };
        let width = |item: &Option<Item>| match (*item)? {
            Item::Dashed { pattern, .. } if is_usual(pattern.pattern_width()) => {
                pattern.pattern_width()
            }
            Item::One(first)
            | Item::Compared(_, first)
            | Item::Range { first, .. }
            | Item::Dashed { first, .. } => first.pattern_width(),
        };
        let widths: Vec<Option<u32>> = firsts.iter().map(width).collect();
        Self {
            column,
            entries,
            vocabulary,
            total: entries.iter().map(|entry| entry.count).sum(),
            usual_width: commonest_width(
                widths.iter().flatten().copied().filter(|&width| width > 1),
            ),
            widths,
        }
    }

    fn any(&self, test: impl Fn(&str) -> bool) -> bool {
        self.entries.iter().any(|entry| test(entry.text))
    }

    fn all(&self, test: impl Fn(&str) -> bool) -> bool {
        self.entries.iter().all(|entry| test(entry.text))
    }

    fn is_most(&self, entries: impl Iterator<Item = &'a Entry<'a>>) -> bool {
        3 * entries.map(|entry| entry.count).sum::<usize>() > 2 * self.total
    }

    fn most(&self, test: impl Fn(&str) -> bool) -> bool {
        self.is_most(self.entries.iter().filter(|entry| test(entry.text)))
    }

    fn most_widths(&self, test: impl Fn(Option<u32>) -> bool) -> bool {
        let passing = self
            .entries
            .iter()
            .zip(&self.widths)
            .filter(|(_, width)| test(**width));
        self.is_most(passing.map(|(entry, _)| entry))
    }

    fn is_in(&self, radix: Radix, text: &str) -> bool {
        Spelling::new(radix, self.vocabulary).items(text).is_some()
    }

    fn all_in(&self, radix: Radix) -> bool {
        self.all(|text| self.is_in(radix, text))
    }

    fn items(&self, spelling: Spelling) -> impl Iterator<Item = Item> {
        self.entries
            .iter()
            .filter_map(move |entry| spelling.items(entry.text))
            .flatten()
    }

    /// Whether a bus would lose units: the hours of `24h`, the charge `2Ah`, or `256 (mV)` among volts.
    fn has_units(&self) -> bool {
        let name = &self.column.name;
        let heading = in_heading(name, None);
        // A code has leading zeros, or a stated width and no unit.
        let is_padded = self.any(|text| text.starts_with('0') && text.len() > 2);
        let is_code = has_word(name, lexicon::CODES)
            || is_padded
            || self.column.stated_width.is_some() && heading.is_none();
        let end_in = |unit: &str| {
            let is_measured = |text: &str| {
                bus::core(text)
                    .strip_suffix(unit)
                    .is_some_and(is_bare_decimal)
            };
            self.any(is_measured) && self.all(|text| is_measured(text) || is_bare_decimal(text))
        };
        let is_charge = has_word(name, lexicon::CHARGES) || heading == Some("Ah");
        let has_suffixes =
            has_word(name, lexicon::TIMES) && end_in("h") || is_charge && end_in("Ah");
        let mut units = self.entries.iter().filter_map(|entry| {
            let own = bracketed(entry.text).and_then(|(_, unit)| Unit::known(unit));
            own.or_else(|| Unit::known(heading?))
        });
        let are_mixed = units
            .next()
            .is_some_and(|first| units.any(|unit| unit != first));
        are_mixed || has_suffixes && !is_code
    }

    /// The width of each half, if every cell is like `00-11` and no width is stated.
    fn undecided_dashes(&self, spelling: Spelling) -> Option<u32> {
        let is_open = spelling.radix == Radix::Binary && self.column.stated_width.is_none();
        let all_dashed = is_open
            && self
                .items(spelling)
                .all(|item| matches!(item, Item::Dashed { .. }));
        self.usual_width.filter(|_| all_dashed)
    }

    /// The width that patterns have, or else that numbers need.
    fn width(&self, spelling: Spelling, is_unpadded: bool) -> Option<u32> {
        let literals: Vec<Literal> = self
            .items(spelling)
            .flat_map(|item| self.literals(item))
            .collect();
        let needed = literals.iter().map(|literal| literal.least_width()).max();
        match commonest_width(literals.iter().filter_map(|literal| literal.exact_width())) {
            Some(_) if is_unpadded => needed,
            Some(exact) => Some(exact),
            None if spelling.radix == Radix::Decimal
                && self.column.stated_radix.is_none()
                && self.is_slip() =>
            {
                None
            }
            None => needed,
        }
    }

    fn literals(&self, item: Item) -> Vec<Literal> {
        match item {
            Item::Dashed { pattern, .. }
                if pattern.pattern_width().is_some()
                    && pattern.pattern_width() == self.usual_width =>
            {
                vec![pattern]
            }
            _ => item.literals(),
        }
    }

    /// A lone 2 among 0s and 1s is more likely a slip than a bus. A few rows may count up to 2 or
    /// 3, but do not jump to 8.
    fn is_slip(&self) -> bool {
        let mut odd = self
            .entries
            .iter()
            .filter(|entry| !matches!(bus::core(entry.text), "0" | "1"));
        let (Some(&Entry { text, count }), None) = (odd.next(), odd.next()) else {
            return false;
        };
        let is_comparison = matches!(
            Spelling::new(Radix::Decimal, self.vocabulary)
                .items(text)
                .as_deref(),
            Some([Item::Compared(..)])
        );
        !is_comparison
            && (self.total > count + 2
                || count == 1 && matches!(bus::core(text).as_bytes(), [b'4'..=b'9']))
    }

    /// Whether another row could have given the same digits another value.
    fn radix_matters(&self, radix: Radix) -> bool {
        if radix == Radix::Binary {
            return !self.any(is_only_binary) || self.any(|text| text.starts_with("0x"));
        }
        let mut literals = self
            .items(Spelling::new(radix, self.vocabulary))
            .flat_map(Item::literals);
        literals.any(|literal| literal.is_bare() && literal.cube.value >= radix.base().into())
    }
}

fn commonest_width(widths: impl Iterator<Item = u32>) -> Option<u32> {
    commonest(widths.map(|width| width as usize).collect()).map(|width| width as u32)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::source::Span;

    fn numbers(heading: &str, cells: &str) -> Numbers {
        let entries: Vec<_> = cells
            .split(' ')
            .map(|text| Entry { text, count: 1 })
            .collect();
        infer(
            &Column::new(0, heading.into(), Span::default()),
            &entries,
            Vocabulary::Wide,
        )
    }

    fn bus(heading: &str, cells: &str) -> (u32, u32, bool) {
        match numbers(heading, cells) {
            Numbers::Bus { format, is_assumed } => {
                (format.spelling.radix.base(), format.width, is_assumed)
            }
            other => panic!("{cells}: {other:?}"),
        }
    }

    #[test]
    fn a_radix_that_the_cells_force_is_not_an_assumption() {
        assert_eq!(bus("op", "00 01 1x"), (2, 2, false));
        assert_eq!(bus("op", "0x10 0x11"), (10, 8, false));
        assert_eq!(bus("op", "0 5 7"), (10, 3, false));
        assert_eq!(bus("op (hex)", "10 20"), (16, 8, false));
    }

    #[test]
    fn a_radix_that_another_row_could_change_is_one() {
        assert_eq!(bus("n", "10 11"), (2, 2, true));
        assert_eq!(bus("n", "10 11 12"), (10, 4, true));
        assert_eq!(bus("n[7:0]", "10 20 3F"), (16, 8, true));
        assert_eq!(bus("n[7:0]", "10 1B 20"), (16, 8, true));
    }

    #[test]
    fn unpadded_binary_digits_have_two_readings() {
        assert_eq!(
            numbers("n", "1 10 11 100"),
            Numbers::Ambiguous([Radix::Binary, Radix::Decimal])
        );
    }

    #[test]
    fn a_middle_dash_is_settled_by_the_other_cells() {
        assert_eq!(bus("n", "000-011 100 101").1, 3);
        assert_eq!(bus("n", "00-11 10010").1, 5);
        assert_eq!(
            numbers("n", "000-011 100-111"),
            Numbers::RangeOrPattern { half: 3 }
        );
    }

    #[test]
    fn names_slips_and_figures_are_no_bus() {
        for cells in ["A0 B1 C2", "0 1 8", "800 1,600"] {
            assert_eq!(numbers("n", cells), Numbers::None, "{cells}");
        }
    }
}
