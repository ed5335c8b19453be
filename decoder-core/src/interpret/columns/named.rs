//! Inputs whose cells are names, or levels with a third one.

use std::collections::BTreeSet;

use super::column::{Column, Kind, Role};
use crate::diagnostic::Diagnostic;
use crate::interpret::context::Context;
use crate::interpret::names::is_clock;
use crate::interpret::notation::signs::lookalike;
use crate::interpret::notation::{Meaning, Notation};
use crate::lexicon;
use crate::model::choices::{Choices, Level};
use crate::model::grid::TextId;
use crate::model::table::Assumption;
use crate::options::Key;
use crate::text::markup::SUPERSCRIPTS;
use crate::text::wording::quoted;
use crate::text::words::{has_word, listed, without_marks};

/// Makes `column` a named input.
pub fn promote(context: &Context, column: &mut Column) {
    column.choices = Some(three_levels(context, column).unwrap_or_else(|| Choices {
        names: names(context, column),
        levels: None,
        lacks_a_level: false,
    }));
    column.kind = Kind::Named;
}

/// Once every column has its role: gives inputs their names, and shares them between columns.
pub fn settle(context: &Context, columns: &mut [Column]) {
    if !context.notation.is_wide() {
        return;
    }
    for column in columns
        .iter_mut()
        .filter(|column| column.is(Role::Input) && column.kind == Kind::Level)
    {
        if three_levels(context, column).is_some() || has_names(context, column) {
            promote(context, column);
        }
    }
    let named: Vec<usize> = columns
        .iter()
        .filter(|column| {
            column
                .choices
                .as_ref()
                .is_some_and(|own| own.levels.is_none())
        })
        .map(|column| column.index)
        .collect();
    for owner in named {
        for other in (0..columns.len()).filter(|&other| other != owner) {
            share(context, columns, owner, other);
        }
    }
}

/// Another input with the same names takes their order. So does a text column that has only those
/// names; a next state may add its own.
fn share(context: &Context, columns: &mut [Column], owner: usize, other: usize) {
    let Some(mut choices) = columns[owner].choices.clone() else {
        return;
    };
    let column = &columns[other];
    let own = names(context, column);
    let new: Vec<String> = own
        .iter()
        .filter(|name| !choices.names.contains(name))
        .cloned()
        .collect();
    let is_outcome = column.is(Role::Text)
        || column.is(Role::Output) && column.kind == Kind::Level && has_names(context, column);
    let is_same = new.is_empty() && own.len() == choices.names.len();
    if column.kind == Kind::Named && other > owner && is_same {
        columns[other].choices = Some(choices);
    } else if is_outcome
        && column.choices.is_none()
        && (is_same || column.is_next_state() && new.len() < own.len())
    {
        choices.names.extend(new);
        columns[owner].choices = Some(choices.clone());
        columns[other].choices = Some(choices);
        columns[other].role = Some(Role::Text);
    }
}

/// A cell's name, without its footnote marks. `None` for a don't-care or the like.
pub fn name<'a>(context: &'a Context, text: TextId) -> Option<&'a str> {
    let is_nameless = matches!(
        context.meaning(text),
        Meaning::Any
            | Meaning::Either
            | Meaning::Dash
            | Meaning::Blank
            | Meaning::Default
            | Meaning::Ditto
            | Meaning::Mark
    );
    (!is_nameless).then(|| {
        without_marks(context.text(text))
            .trim_end_matches(SUPERSCRIPTS)
            .trim_end()
    })
}

/// In order of first appearance. `Run or Stop` is two names, and so is `Run, Stop` if both stand in
/// other cells.
fn names(context: &Context, column: &Column) -> Vec<String> {
    let written: Vec<&str> = column
        .texts()
        .filter_map(|text| name(context, text))
        .collect();
    let known: BTreeSet<&str> = written.iter().copied().collect();
    let is_list = |name: &str| {
        let is_word = |part: &str| {
            name.contains(" or ") && !part.contains(' ') && !has_word(part, lexicon::COMPARATIVES)
        };
        listed(name).count() > 1 && listed(name).all(|part| known.contains(part) || is_word(part))
    };
    let mut all: Vec<&str> = Vec::new();
    for name in written {
        if is_list(name) {
            all.extend(listed(name).filter(|part| !known.contains(part)));
        } else {
            all.push(name);
        }
    }
    let mut seen: BTreeSet<&str> = BTreeSet::new();
    all.into_iter()
        .filter(|name| seen.insert(*name))
        .map(str::to_owned)
        .collect()
}

/// The numbers of the choices that a cell stands for. `None` if it is none of them.
pub fn codes(context: &Context, choices: &Choices, text: TextId) -> Option<Vec<usize>> {
    let meaning = context.meaning(text);
    let place = |name: &str| choices.names.iter().position(|own| own == name);
    match &choices.levels {
        Some(levels) => {
            let written = levels_of(context, text);
            let fits = |own: Level| {
                written.iter().flatten().any(|&(_, level)| level == own)
                    || meaning == Meaning::Either && own != Level::Floating
            };
            Some(
                (0..levels.len())
                    .filter(|&code| fits(levels[code]))
                    .collect(),
            )
            .filter(|codes: &Vec<usize>| !codes.is_empty())
        }
        None => {
            let name = name(context, text)?;
            place(name)
                .map(|code| vec![code])
                .or_else(|| listed(name).map(place).collect())
        }
    }
}

/// The level that one of an input's names spells, as `GND` and `open` do.
#[cfg_attr(not(feature = "command"), expect(dead_code))]
pub fn level_of_name(name: &str) -> Option<Level> {
    level(Notation::WIDE.meaning(name))
}

fn level(meaning: Meaning) -> Option<Level> {
    match meaning {
        Meaning::Level(false) => Some(Level::Low),
        Meaning::Level(true) => Some(Level::High),
        Meaning::Floating | Meaning::Open => Some(Level::Floating),
        _ => None,
    }
}

/// Each level of `Z`, `H or Z` or `H/Z`, with its spelling. `None` if the cell says anything else.
fn levels_of<'a>(context: &'a Context, text: TextId) -> Option<Vec<(&'a str, Level)>> {
    let name = name(context, text)?;
    if let Some(level) = level(context.meaning(text)) {
        return Some(vec![(name, level)]);
    }
    let parts = listed(name).flat_map(|part| part.split('/')).map(str::trim);
    parts
        .map(|part| Some((part, level(context.notation.meaning(part))?)))
        .collect()
}

/// The choices of a column of levels and Z. A level that it lacks comes last.
pub fn three_levels(context: &Context, column: &Column) -> Option<Choices> {
    let (mut names, mut levels): (Vec<String>, Vec<Level>) = Default::default();
    let mut add = |name: &str, level: Level| {
        if !levels.contains(&level) {
            names.push(name.to_owned());
            levels.push(level);
        }
        levels.len()
    };
    let mut count: usize = 0;
    for text in column.texts().filter(|&text| name(context, text).is_some()) {
        for (name, level) in levels_of(context, text)? {
            count = add(name, level);
        }
    }
    add("L", Level::Low);
    add("H", Level::High);
    (count > 1 && levels.contains(&Level::Floating) && !is_clock(&column.name)).then_some(Choices {
        names,
        lacks_a_level: count < levels.len(),
        levels: Some(levels),
    })
}

/// Whether the column's cells are names, and not levels with a slip among them or in signs that only
/// the user can explain. `GND` and `VIH` may stand among names, but `H` and `1` may not.
pub fn has_names(context: &Context, column: &Column) -> bool {
    let texts = || column.texts().filter(|&text| name(context, text).is_some());
    let is_sign = |text: TextId| name(context, text).is_some_and(|name| name.chars().count() == 1);
    let is_word = |text: TextId| {
        matches!(
            context.meaning(text),
            Meaning::Other | Meaning::Verb(_) | Meaning::Hold | Meaning::Toggle
        )
    };
    let is_plain_level = |text: TextId| {
        let is_rail = context.text(text).starts_with(['V', 'v', 'G', 'g']);
        matches!(context.meaning(text), Meaning::Level(_) | Meaning::Edge(_)) && !is_rail
            || lookalike(context.text(text)).is_some()
    };
    let (words, levels) = (
        texts().filter(|&text| is_word(text)).count(),
        texts().filter(|&text| is_plain_level(text)).count(),
    );
    let are_two_signs = texts().count() <= 2 && texts().all(is_sign);
    let is_typed = column.is_typed(context);
    is_typed
        || words > 0
            && (levels == 0 || words > 2 * levels)
            && texts().count() > 1
            && !are_two_signs
            && !is_clock(&column.name)
}

/// Whether it has names, and no more than half of them are what a strap is tied to, as `GND` is.
pub fn is_list_of_names(context: &Context, column: &Column) -> bool {
    let is_connection = |&text: &TextId| level(context.meaning(text)).is_some();
    let connections = column.texts().filter(is_connection).count();
    has_names(context, column) && 2 * connections <= column.cells.len()
}

/// Whether it is a strap that goes to ground, `SDA` or `SCL`, and so has more than two levels.
pub fn is_bus_strap(context: &Context, column: &Column) -> bool {
    let has = |words: &&str| {
        column
            .texts()
            .any(|text| has_word(context.text(text), words))
    };
    lexicon::BUS_STRAPS.iter().all(has)
}

/// Whether its cells say which pins of a header a shunt joins, as `1-2` does.
pub fn has_shunt_positions(context: &Context, column: &Column) -> bool {
    let is_pair = |text: TextId| {
        let pins = name(context, text).and_then(|name| name.split_once(['-', '–']));
        pins.is_some_and(|(first, second)| {
            [first, second]
                .iter()
                .all(|pin| pin.trim().parse::<u8>().is_ok_and(|pin| pin > 0))
        })
    };
    column.stated_width.is_none() && column.says(lexicon::SHUNTS) && column.texts().any(is_pair)
}

/// Names such as `1NNN` and `x4` may be codes with a wildcard or an operand. Beside a plain code they
/// surely are; otherwise the user is told that they are taken for names.
pub fn check_for_codes(
    context: &Context,
    columns: &[Column],
    assumptions: &mut Vec<Assumption>,
) -> Result<(), Diagnostic> {
    for column in columns
        .iter()
        .filter(|column| column.kind == Kind::Named && !column.is_typed(context))
    {
        let names = column.choices.iter().flat_map(|choices| &choices.names);
        let Some(doubtful) = names.clone().find(|name| may_be_code(name)) else {
            continue;
        };
        let is_plain_code = |name: &String| {
            name.len() == doubtful.len() && name.chars().all(|digit| digit.is_ascii_digit())
        };
        let (name, doubtful_name) = (quoted(&column.name), quoted(doubtful));
        if names.clone().any(is_plain_code) {
            let message = format!("the input {name} has codes, and {doubtful_name}, which is none");
            let problem = Diagnostic::at(column.span, message);
            return Err(problem.ask(
                "if it has wildcards or operands, give the column's width in",
                Key::Input,
                None,
            ));
        }
        assumptions.push(Assumption::new(
            format!("{doubtful_name} in {name} is a name, and not a code"),
            [],
        ));
    }
    Ok(())
}

/// Digits beside an `x`, or beside a letter that repeats.
fn may_be_code(name: &str) -> bool {
    let letters: Vec<char> = name
        .chars()
        .filter(|character| !character.is_ascii_digit())
        .collect();
    let is_wildcard = |letter: &char| matches!(letter, 'x' | 'X');
    let are_fields = name.starts_with(|first: char| first.is_ascii_digit())
        && letters.windows(2).any(|pair| pair[0] == pair[1]);
    (1..name.len()).contains(&letters.len())
        && letters.iter().all(char::is_ascii_alphabetic)
        && (are_fields || letters.iter().all(is_wildcard))
}
