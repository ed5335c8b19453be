//! Whether a column holds levels, a bus or text.

use super::column::{Column, Kind, Role, Tally};
use super::named::{has_shunt_positions, is_bus_strap};
use super::radix::{self, Entry, Numbers};
use crate::diagnostic::Diagnostic;
use crate::interpret::context::Context;
use crate::interpret::names;
use crate::interpret::notation::bus::{self, Format, Spelling};
use crate::interpret::notation::signs::lookalike;
use crate::interpret::notation::{Meaning, Notation, encoding};
use crate::logic::order::Order;
use crate::model::grid::{Shape, TextId};
use crate::model::table::Assumption;
use crate::options::{ColumnSpec, Key, Radix, RadixSpec, Setting};
use crate::tally::commonest;
use crate::text::name::Name;
use crate::text::wording::quoted;

/// ASCII needs this many bits.
const CHARACTER_BITS: u32 = 7;

/// The first rule with a verdict decides between levels and text.
const RULES: &[fn(&Evidence) -> Option<Kind>] = &[
    pins_and_clocks_are_levels,
    an_empty_column_goes_by_its_name,
    signs_and_verbs_are_text,
    several_names_for_one_level_are_text,
    rails_among_signals_are_text,
    a_level_word_among_other_words_is_text,
    floating_beside_a_word_is_text,
    a_description_is_text_unless_all_levels,
    two_signs_are_levels,
    a_side_heading_makes_levels,
];

/// A column of levels with a few wrong cells is still a column of levels, so that those cells are
/// errors rather than text.
pub fn kind(
    context: &Context,
    columns: &[Column],
    column: &Column,
) -> Result<(Kind, Option<Assumption>), Diagnostic> {
    let evidence = Evidence::of(context, columns, column);
    if let Some(kind) = encoding(context, column)
        .filter(|_| context.notation.is_wide() || has_fields(context, column))
        .or_else(|| characters(&evidence))
    {
        return Ok((kind, None));
    }
    let radix_option = |radix: Radix| {
        [Setting::Radix(RadixSpec {
            column: column.handle(columns),
            radix,
        })]
    };
    let name = quoted(&column.name);
    match evidence.numbers() {
        Numbers::Bus { format, is_assumed } => {
            let radix = format.spelling.radix;
            let assumption = || {
                Assumption::new(
                    format!("the bare digits of {name} are {}", radix.name()),
                    radix_option(radix),
                )
            };
            Ok((Kind::Bus(format), is_assumed.then(assumption)))
        }
        Numbers::Ambiguous(radixes) => {
            let [first, second] = radixes.map(Radix::name);
            let mut problem = Diagnostic::at(
                column.span,
                format!("the numbers of column {name} could be {first} or {second}"),
            );
            for radix in radixes {
                problem = problem.advise(
                    format!("if they are {}, add", radix.name()),
                    radix_option(radix),
                );
            }
            Err(problem.advise(
                "to keep them as text, add",
                [Setting::Text(column.handle(columns))],
            ))
        }
        Numbers::RangeOrPattern { half } => Err(range_or_pattern(column, half)),
        Numbers::None => {
            let kind = RULES.iter().find_map(|rule| rule(&evidence));
            Ok((kind.unwrap_or_else(|| by_majority(&evidence)), None))
        }
    }
}

fn range_or_pattern(column: &Column, half: u32) -> Diagnostic {
    let message = format!(
        "the cells of column {} could be ranges on {half} bits, or patterns of {} with a don't-care in the middle",
        quoted(&column.name),
        2 * half + 1
    );
    let sized = ColumnSpec {
        name: column.name.clone(),
        width: Some(half),
    };
    Diagnostic::at(column.span, message).ask(
        format!(
            "write a range with `..`, or give a width, as in {}, in",
            quoted(&sized.to_string())
        ),
        Key::Input,
        None,
    )
}

struct Evidence<'a> {
    context: &'a Context<'a>,
    column: &'a Column,
    /// The cells that a column of just any kind would not hold.
    telling: Vec<Tally>,
    /// The folded name of each column.
    names: Vec<String>,
}

impl<'a> Evidence<'a> {
    fn of(context: &'a Context<'a>, columns: &[Column], column: &'a Column) -> Self {
        let telling = column
            .cells
            .iter()
            .filter(|tally| !context.meaning(tally.text).is_neutral());
        let names = columns
            .iter()
            .map(|other| Name::of(names::base(&other.name)).folded());
        Self {
            context,
            column,
            telling: telling.copied().collect(),
            names: names.collect(),
        }
    }

    fn count(&self, test: impl Fn(TextId) -> bool) -> usize {
        self.telling
            .iter()
            .filter(|tally| test(tally.text))
            .map(|tally| tally.count)
            .sum()
    }

    fn total(&self) -> usize {
        self.count(|_| true)
    }

    fn is_value(&self, text: TextId) -> bool {
        !matches!(
            self.context.meaning(text),
            Meaning::Other | Meaning::Verb(_)
        ) || self.context.shape(text) == Shape::Mark
            && Name::of(self.context.text(text)).is_state_word()
            || lookalike(self.context.text(text)).is_some()
    }

    fn values(&self) -> usize {
        self.count(|text| self.is_value(text))
    }

    fn has_levels(&self) -> bool {
        self.count(|text| self.context.shape(text) == Shape::Level && self.is_value(text)) > 0
    }

    fn names_a_column(&self, text: TextId) -> bool {
        self.context.meaning(text) == Meaning::Other
            && self.context.shape(text) == Shape::Word
            && self
                .names
                .contains(&Name::of(self.context.text(text)).folded())
    }

    /// What the cells are as numbers, leaving out those that any bus may hold.
    fn numbers(&self) -> Numbers {
        let context = self.context;
        let may_be_number = |tally: &&Tally| {
            let is_general = matches!(
                context.meaning(tally.text),
                Meaning::Any | Meaning::Either | Meaning::Floating | Meaning::Hold
            );
            let is_state = context.shape(tally.text) == Shape::Mark && self.is_value(tally.text);
            !(is_general || is_state || self.names_a_column(tally.text))
        };
        let cells: Vec<&Tally> = self.telling.iter().filter(may_be_number).collect();
        let only_levels = cells
            .iter()
            .all(|tally| context.meaning(tally.text) != Meaning::Other);
        match self.column.stated_width {
            Some(1) => return Numbers::None,
            None if only_levels || has_shunt_positions(context, self.column) => {
                return Numbers::None;
            }
            _ => {}
        }
        let entries: Vec<Entry> = cells
            .iter()
            .map(|tally| Entry {
                text: context.text(tally.text),
                count: tally.count,
            })
            .collect();
        radix::infer(self.column, &entries, context.notation.vocabulary)
    }
}

/// A column of patterns of one length, some of them with letters for operands; in hexadecimal if its
/// stated width says so.
pub fn encoding(context: &Context, column: &Column) -> Option<Kind> {
    let texts = || {
        column
            .texts()
            .filter(|&text| !context.meaning(text).is_neutral())
            .map(|text| context.text(text))
    };
    if column.is(Role::Output) {
        return None;
    }
    let length = commonest(
        texts()
            .map(|text| encoding::length(text) as usize)
            .collect(),
    )? as u32;
    let is_hex = column.stated_width == Some(4 * length) && texts().any(encoding::has_hex_letters);
    let width = column.stated_width.unwrap_or(length);
    let has_letters = is_hex || texts().any(encoding::has_letters) || has_fields(context, column);
    let fitting = texts()
        .filter(|text| {
            encoding::parse(text, width).is_ok() && (is_hex || text.contains(['0', '1']))
        })
        .count();
    (has_letters && 3 * fitting > 2 * texts().count() || has_fields(context, column))
        .then_some(Kind::Encoding { width })
}

/// Whether it has been joined from columns of bit fields.
fn has_fields(context: &Context, column: &Column) -> bool {
    let is_field = |part: &str| encoding::pieces(part).is_some();
    column.name.starts_with("word[")
        && column
            .texts()
            .any(|text| context.text(text).split(' ').any(is_field))
}

/// Quoted characters stand for their codes. They are digits only where a code would not fit, or
/// where they are all levels, as VHDL writes them.
fn characters(evidence: &Evidence) -> Option<Kind> {
    let Evidence {
        context, column, ..
    } = *evidence;
    let is_quoted = |text: TextId| bus::is_characters(context.text(text));
    let is_more_than_a_level =
        |text: TextId| is_quoted(text) && context.meaning(text) == Meaning::Other;
    let are_codes = match column.stated_width {
        Some(width) => width >= CHARACTER_BITS,
        None => evidence.count(is_more_than_a_level) > 0,
    };
    if !are_codes || 2 * evidence.count(is_quoted) <= evidence.total() {
        return None;
    }
    let is_stated = column.stated_width.is_some() || column.role.is_some();
    let is_key = column.index == 0 && context.notation.is_wide();
    if !is_stated && !is_key {
        return Some(Kind::Text);
    }
    let spelling = Spelling {
        has_characters: true,
        ..Spelling::new(Radix::Decimal, context.notation.vocabulary)
    };
    let literals = column
        .texts()
        .filter_map(|text| spelling.items(context.text(text)))
        .flatten()
        .flat_map(bus::Item::literals);
    let needed = literals
        .map(|literal| literal.least_width())
        .fold(CHARACTER_BITS, u32::max);
    Some(Kind::Bus(Format {
        spelling,
        width: column.stated_width.unwrap_or(needed),
        is_unpadded: false,
    }))
}

fn levels_if(is_level: bool) -> Kind {
    if is_level { Kind::Level } else { Kind::Text }
}

/// A `CLK` of nothing but `x2` and `25 MHz` says what a clock is, and is none.
fn pins_and_clocks_are_levels(evidence: &Evidence) -> Option<Kind> {
    let Evidence {
        context, column, ..
    } = *evidence;
    let is_figure = |text: TextId| {
        !evidence.is_value(text)
            && context
                .text(text)
                .contains(|own: char| own.is_ascii_digit())
    };
    let are_figures = context.notation.is_wide() && column.texts().all(is_figure);
    let is_clock = names::is_clock(&column.name) && !column.name.contains(' ') && !are_figures;
    (column.is(Role::Input) || column.is(Role::Output) || is_clock).then_some(Kind::Level)
}

fn an_empty_column_goes_by_its_name(evidence: &Evidence) -> Option<Kind> {
    let column = evidence.column;
    (evidence.total() == 0).then(|| levels_if(!column.is_description() && !column.name.is_empty()))
}

/// `+1` and `-1` are figures. `Set` and `Clear` are modes, unless they stand among levels.
fn signs_and_verbs_are_text(evidence: &Evidence) -> Option<Kind> {
    let Evidence {
        context, column, ..
    } = *evidence;
    let is_signed = |text: TextId| {
        context
            .text(text)
            .strip_prefix(['+', '-', '−'])
            .is_some_and(|rest| rest.parse::<u32>().is_ok())
    };
    let has_verbs = column.has(context, |meaning| matches!(meaning, Meaning::Verb(_)));
    (evidence.count(is_signed) > 0 || has_verbs && !evidence.has_levels()).then_some(Kind::Text)
}

/// A column that tells `VDD1` from `VDD2` is about more than high and low.
fn several_names_for_one_level_are_text(evidence: &Evidence) -> Option<Kind> {
    let context = evidence.context;
    let has_several = |level: bool| {
        let names = evidence.column.texts().filter(|&text| {
            context.meaning(text) == Meaning::Level(level) && !context.is_symbol(text)
        });
        let mut names: Vec<String> = names
            .map(|text| Name::of(bus::core(context.text(text))).folded())
            .filter(|name| name.len() > 1)
            .collect();
        names.order();
        names.dedup();
        names.len() > 1
            && names
                .iter()
                .any(|name| Notation::PLAIN.meaning(name) == Meaning::Other)
    };
    (context.notation.is_wide() && (has_several(true) || has_several(false))).then_some(Kind::Text)
}

fn rails_among_signals_are_text(evidence: &Evidence) -> Option<Kind> {
    is_bus_strap(evidence.context, evidence.column).then_some(Kind::Text)
}

/// `off` beside `slow` and `fast` is a speed.
fn a_level_word_among_other_words_is_text(evidence: &Evidence) -> Option<Kind> {
    let context = evidence.context;
    let (values, others): (Vec<TextId>, Vec<TextId>) = evidence
        .telling
        .iter()
        .map(|tally| tally.text)
        .partition(|&text| evidence.is_value(text));
    let is_word = |&text: &TextId| context.text(text).len() > 1 && !context.is_symbol(text);
    let is_outnumbered = matches!(values[..], [only] if is_word(&only)) && others.len() > 1;
    let are_names = !others.iter().any(|&text| evidence.names_a_column(text));
    (context.notation.is_wide() && is_outnumbered && are_names).then_some(Kind::Text)
}

/// `High Z` beside `Active` says whether a pin is driven, and not to which level.
fn floating_beside_a_word_is_text(evidence: &Evidence) -> Option<Kind> {
    const SHORTEST_WORD: usize = 4;
    let context = evidence.context;
    let floating = evidence.count(|text| context.meaning(text) == Meaning::Floating);
    let words = evidence.count(|text| {
        context.text(text).chars().count() >= SHORTEST_WORD
            && !evidence.is_value(text)
            && !evidence.names_a_column(text)
    });
    let has_both = floating > 0 && words > 0 && floating + words == evidence.total();
    (context.notation.is_wide() && has_both).then_some(Kind::Text)
}

fn a_description_is_text_unless_all_levels(evidence: &Evidence) -> Option<Kind> {
    evidence
        .column
        .is_description()
        .then(|| levels_if(evidence.values() == evidence.total() && evidence.has_levels()))
}

/// `V` and `F`, or `+` and `-`, are levels in a notation that the user may have to explain.
fn two_signs_are_levels(
    Evidence {
        context, column, ..
    }: &Evidence,
) -> Option<Kind> {
    let [first, second] = column.cells[..] else {
        return None;
    };
    let is_sign = |tally: Tally| context.text(tally.text).chars().count() == 1;
    (is_sign(first) && is_sign(second) && first.count + second.count > 2).then_some(Kind::Level)
}

fn a_side_heading_makes_levels(evidence: &Evidence) -> Option<Kind> {
    let side = evidence.column.side(evidence.context)?;
    let is_level = evidence.context.spans_known && evidence.has_levels()
        || side == Shape::Inputs && evidence.values() > 0;
    is_level.then_some(Kind::Level)
}

fn by_majority(evidence: &Evidence) -> Kind {
    let (values, total) = (evidence.values(), evidence.total());
    let numbers = evidence.count(|text| evidence.context.shape(text) == Shape::Number);
    let references = evidence.count(|text| evidence.names_a_column(text));
    levels_if(
        3 * values > total && numbers < 2 || 4 * values > 3 * total || values + references == total,
    )
}
