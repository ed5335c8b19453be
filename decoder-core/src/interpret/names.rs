//! Pin names: how they are shown, what they say, and how they are matched.

use crate::lexicon;
use crate::model::grid::{Heading, Shape};
use crate::text::markup::{self, SUPERSCRIPTS};
use crate::text::name::{Name, unlowered};
use crate::text::words::{glossed, has_word, without_marks};

/// A longer heading is a description, whatever words it has.
const MOST_SIDE_WORDS: usize = 5;
/// In bytes. No word for a side is shorter than `input`, and most pins' names are.
const SHORTEST_SIDE: usize = 5;

/// A heading as its pin's name: `D ₃` is `D3`, `PH*` is `PH`, `Output (Y)` is `Y`.
pub fn shown(heading: &str) -> String {
    let bare = match glossed(unmarked(heading)) {
        Some((head, pin)) if side(head, false).is_some() && !head.contains(' ') => pin,
        _ => unmarked(heading),
    };
    let mut name = String::new();
    for character in bare.chars() {
        let lowered = unlowered(character);
        if lowered.is_some() || character == '_' || SUPERSCRIPTS.contains(&character) {
            name.truncate(name.trim_end().len());
        }
        name.push(lowered.unwrap_or(character));
    }
    // `Q_a` is a subscript, and `op_code` is not.
    match name.split_once('_') {
        Some((base, index)) if base.len() == 1 && index.len() == 1 => format!("{base}{index}"),
        _ => name,
    }
}

/// `IN[2]` has an index; `IN [2]` has a footnote.
fn unmarked(heading: &str) -> &str {
    let is_indexed = heading.ends_with(']')
        && heading
            .rsplit_once('[')
            .is_some_and(|(before, _)| !before.ends_with(' '));
    match without_marks(heading) {
        bare if !is_indexed && !bare.is_empty() => bare,
        _ => heading,
    }
}

/// `AluOp[1..0]` or `op[6:0]` as its name and width.
pub fn ranged(name: &str) -> Option<(&str, u32)> {
    let (base, range) = name
        .strip_suffix([']', '>', ')'])?
        .rsplit_once(['[', '<', '('])?;
    let (first, last) = [":", "..", " downto "]
        .into_iter()
        .find_map(|sign| range.split_once(sign))?;
    let [first, last] = [first, last].map(|end| end.trim().parse::<u32>().ok());
    let distance = first?.abs_diff(last?);
    (distance < u128::BITS).then_some((base.trim_end(), distance + 1))
}

/// A name without its range.
pub fn base(name: &str) -> &str {
    ranged(name).map_or(name, |(base, _)| base)
}

/// Whether `text` is a heading over inputs or over outputs, in English or, if `is_wide`, in another
/// language.
pub fn side(text: &str, is_wide: bool) -> Option<Shape> {
    if text.len() < SHORTEST_SIDE
        || text.split(' ').count() > MOST_SIDE_WORDS
        || text.contains(['_', '='])
    {
        return None;
    }
    let lower = if is_wide {
        text.to_lowercase()
    } else {
        String::new()
    };
    let says = |english: &str, stems: &[&str]| {
        has_word(text, english) || is_wide && stems.iter().any(|stem| lower.contains(stem))
    };
    let inputs = says(lexicon::INPUTS, lexicon::INPUT_STEMS);
    let outputs = says(lexicon::OUTPUTS, lexicon::OUTPUT_STEMS);
    let is_control = || says(lexicon::CONTROLS, lexicon::CONTROL_STEMS);
    match (inputs, outputs) {
        (true, false) => Some(Shape::Inputs),
        (false, true) if !is_control() => Some(Shape::Outputs),
        _ => None,
    }
}

pub fn is_clock(name: &str) -> bool {
    has_word(name, lexicon::CLOCKS)
}

/// Something that the user can name: a column or a pin.
pub struct Named<'a> {
    pub name: &'a str,
    /// The heading just above it, or nothing.
    pub group: &'a str,
}

/// The ways to call a column, the closest first.
const FORMS: [fn(&Named) -> Vec<Name>; 3] = [in_full, shortened_or_grouped, by_one_word];

/// The ways for two names to match, the closest first.
const MATCHES: [fn(&Name, &Name) -> bool; 3] = [
    |a, b| a == b,
    |a, b| a.barred == b.barred && a.folded() == b.folded(),
    |a, b| a.folded() == b.folded(),
];

/// For each of `wanted`, which of `known` it names. `#3` names the third. Closer matches are made
/// first, and none is made twice, so a repeated name takes the next such column.
pub fn find_all(wanted: &[&str], known: &[Named]) -> Vec<Option<usize>> {
    let spellings: Vec<[Name; 2]> = wanted
        .iter()
        .map(|text| [Name::of(text), Name::of(&shown(&markup::clean(text)))])
        .collect();
    let mut found: Vec<Option<usize>> = wanted
        .iter()
        .map(|text| numbered(text).filter(|&index| index < known.len()))
        .collect();
    for form in FORMS {
        if !found.contains(&None) {
            break;
        }
        let forms: Vec<Vec<Name>> = known.iter().map(form).collect();
        for matches in MATCHES {
            for (index, spellings) in spellings.iter().enumerate() {
                let is_free_match = |candidate: &usize| {
                    !found.contains(&Some(*candidate))
                        && any_match(spellings, &forms[*candidate], matches)
                };
                found[index] = found[index].or_else(|| (0..known.len()).find(is_free_match));
            }
        }
    }
    found
}

/// The same, among the columns of a grid.
pub fn find_headings(wanted: &[impl AsRef<str>], headings: &[Heading]) -> Vec<Option<usize>> {
    let names: Vec<String> = headings.iter().map(|own| shown(&own.name)).collect();
    let known = names.iter().zip(headings).map(|(name, heading)| Named {
        name,
        group: heading.groups.last().map_or("", String::as_str),
    });
    let wanted: Vec<&str> = wanted.iter().map(AsRef::as_ref).collect();
    find_all(&wanted, &known.collect::<Vec<Named>>())
}

fn any_match(wanted: &[Name], forms: &[Name], matches: fn(&Name, &Name) -> bool) -> bool {
    let mut forms = forms.iter().filter(|form| !form.key.is_empty());
    forms.any(|form| wanted.iter().any(|name| matches(name, form)))
}

fn numbered(text: &str) -> Option<usize> {
    text.strip_prefix('#')?
        .parse::<usize>()
        .ok()?
        .checked_sub(1)
}

fn in_full(named: &Named) -> Vec<Name> {
    vec![Name::of(named.name)]
}

fn shortened_or_grouped(&Named { name, group }: &Named) -> Vec<Name> {
    let shorter = [
        base(name),
        glossed(name).map_or(name, |(head, _)| head),
        without_marks(name),
    ];
    let grouped = [
        format!("{group} {name}"),
        format!("{group} ({name})"),
        format!("output ({name})"),
    ];
    shorter
        .into_iter()
        .chain(grouped.iter().map(String::as_str))
        .map(Name::of)
        .collect()
}

/// Also `nOE` as `OE`.
fn by_one_word(&Named { name, .. }: &Named) -> Vec<Name> {
    let active_low = name
        .strip_prefix('n')
        .filter(|rest| rest.starts_with(char::is_uppercase));
    name.split([' ', '(', ')'])
        .chain(active_low)
        .map(Name::of)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(wanted: &[&str], names: &[&str]) -> Vec<Option<usize>> {
        let known: Vec<_> = names.iter().map(|name| Named { name, group: "" }).collect();
        find_all(wanted, &known)
    }

    #[test]
    fn exact_case_wins_and_a_repeated_name_takes_the_next_column() {
        assert_eq!(found(&["a", "A"], &["A", "a"]), [Some(1), Some(0)]);
        assert_eq!(
            found(&["Q", "Q", "Q"], &["D", "Q", "/Q"]),
            [Some(1), Some(2), None]
        );
    }

    #[test]
    fn a_column_answers_to_its_number_and_its_shorter_names() {
        assert_eq!(
            found(&["#3", "op", "OE", "#9"], &["op[6:0]", "nOE", ""]),
            [Some(2), Some(0), Some(1), None]
        );
    }

    #[test]
    fn a_heading_is_shown_as_its_pin() {
        assert_eq!(
            ["D ₃", "PH*", "Output (Y)", "IN[2]", "IN [2]"].map(shown),
            ["D3", "PH", "Y", "IN[2]", "IN"]
        );
    }
}
