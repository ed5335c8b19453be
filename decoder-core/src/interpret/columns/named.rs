//! Inputs whose cells are names, or levels with a third one.

use std::collections::BTreeSet;

use super::column::{Column, Kind, Role};
use crate::interpret::context::Context;
use crate::interpret::names::is_clock;
use crate::interpret::notation::signs::lookalike;
use crate::interpret::notation::{Meaning, Notation};
use crate::model::choices::{Choices, Level};
use crate::model::grid::TextId;
use crate::text::markup::SUPERSCRIPTS;
use crate::text::words::without_marks;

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

/// In order of first appearance. `Idle or Run` is no name if those two are.
fn names(context: &Context, column: &Column) -> Vec<String> {
    let mut seen: BTreeSet<&str> = BTreeSet::new();
    let all: Vec<&str> = column
        .texts()
        .filter_map(|text| name(context, text))
        .filter(|name| seen.insert(*name))
        .collect();
    let is_list =
        |name: &str| listed(name).len() > 1 && listed(name).iter().all(|part| seen.contains(part));
    all.into_iter()
        .filter(|name| !is_list(name))
        .map(str::to_owned)
        .collect()
}

fn listed(text: &str) -> Vec<&str> {
    text.split(',')
        .flat_map(|part| part.split(" or "))
        .map(str::trim)
        .collect()
}

/// The numbers of the choices that a cell stands for. `None` if it is none of them.
pub fn codes(context: &Context, choices: &Choices, text: TextId) -> Option<Vec<usize>> {
    let meaning = context.meaning(text);
    let place = |name: &str| choices.names.iter().position(|own| own == name);
    match &choices.levels {
        Some(levels) => {
            let fits = |own: Level| {
                level(meaning) == Some(own) || meaning == Meaning::Either && own != Level::Floating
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
                .or_else(|| listed(name).into_iter().map(place).collect())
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
    for text in column.texts() {
        if let Some(name) = name(context, text) {
            count = add(name, level(context.meaning(text))?);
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
