//! Espresso PLA. Its rows have no order, so each of ours is cut back to where it really applies.

use std::ops::ControlFlow;

use super::names::make_ports_distinct;
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::logic::cube::digit;
use crate::logic::overlap::each_overlap;
use crate::logic::{Bits, Cube, Logic, Term};
use crate::model::function::Function;
use crate::model::table::Pin;

/// What a PLA means for an output that none of its rows speaks of.
#[derive(Clone, Copy)]
enum Rest {
    Low,
    DontCare,
}

impl Rest {
    fn of(logic: &Logic) -> Self {
        let all = Bits::first(logic.outputs);
        match logic.terms.last() {
            Some(last) if last.cube == Cube::ALL && last.outcome.zeros == all => Self::Low,
            _ => Self::DontCare,
        }
    }

    /// The value of `.type`.
    fn kind(self) -> &'static str {
        match self {
            Self::Low => "fd",
            Self::DontCare => "fr",
        }
    }

    /// The symbol with which a row says nothing of an output.
    fn symbol(self) -> char {
        match self {
            Self::Low => '0',
            Self::DontCare => '-',
        }
    }

    /// The outputs that `term` has to speak of.
    fn written(self, term: &Term) -> Bits {
        match self {
            Self::Low => term.outcome.ones | term.free(),
            Self::DontCare => term.outcome.known(),
        }
    }

    /// The outputs that `later` must not speak of where `earlier` applies too.
    fn hidden(self, earlier: &Term, later: &Term) -> Bits {
        let (ours, theirs) = (earlier.outcome, later.outcome);
        let agreed = ours.ones & theirs.ones | ours.zeros & theirs.zeros;
        let left_free = match self {
            // There a written don't-care wins over any other row.
            Self::Low => earlier.free(),
            Self::DontCare => earlier.free() & later.free(),
        };
        earlier.decides & !(agreed | left_free)
    }
}

/// Some of a term's outputs, on some of its words.
#[derive(Clone, Copy)]
struct Part {
    cube: Cube,
    outputs: Bits,
}

/// `function` has no state and no floating pin.
pub fn generate(function: &Function) -> Result<String, Diagnostic> {
    let logic = function.logic.truncated(function.level_bits());
    let rest = Rest::of(&logic);
    let Some(rows) = rows(&logic, rest) else {
        return Err(Diagnostic::new(format!(
            "as a PLA, whose rows have no order, this table is over the limit of {} rows",
            limits::ROWS
        )));
    };
    let (mut inputs, mut outputs) = (names(&function.inputs), names(&function.outputs));
    make_ports_distinct(inputs.iter_mut(), outputs.iter_mut());
    let mut lines = vec![
        format!(".i {}", logic.variables),
        format!(".o {}", logic.outputs),
        format!(".ilb {}", inputs.join(" ")),
        format!(".ob {}", outputs.join(" ")),
        format!(".type {}", rest.kind()),
        format!(".p {}", rows.len()),
    ];
    lines.extend(rows);
    Ok(lines.join("\n") + "\n.e\n")
}

/// `None` if there are too many.
fn rows(logic: &Logic, rest: Rest) -> Option<Vec<String>> {
    let mut rows: Vec<String> = Vec::new();
    for (term, parts) in logic.terms.iter().zip(visible_parts(logic, rest)?) {
        for part in parts.iter().filter(|part| !part.outputs.is_empty()) {
            let mut row = part.cube.pattern(logic.variables, '-') + " ";
            for bit in (0..logic.outputs).rev() {
                row.push(if part.outputs.has(bit) {
                    term.outcome.get(bit).map_or('-', digit)
                } else {
                    rest.symbol()
                });
            }
            rows.push(row);
        }
    }
    (rows.len() <= limits::ROWS).then_some(rows)
}

/// For each term, the parts that no earlier term overrides. `None` if there are too many.
fn visible_parts(logic: &Logic, rest: Rest) -> Option<Vec<Vec<Part>>> {
    let terms = &logic.terms;
    let whole = |term: &Term| Part {
        cube: term.cube,
        outputs: rest.written(term),
    };
    let mut parts: Vec<Vec<Part>> = terms.iter().map(|term| vec![whole(term)]).collect();
    let mut count = terms.len();
    let flow = each_overlap(&logic.cubes(), |earlier, later| {
        let hidden = Part {
            cube: terms[earlier].cube,
            outputs: rest.hidden(&terms[earlier], &terms[later]),
        };
        if !(hidden.outputs & rest.written(&terms[later])).is_empty() {
            count -= parts[later].len();
            parts[later] = without(&parts[later], hidden);
            count += parts[later].len();
        }
        if count > limits::EXPANDED_ROWS {
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    });
    flow.is_continue().then_some(parts)
}

fn without(parts: &[Part], hidden: Part) -> Vec<Part> {
    let mut left: Vec<Part> = Vec::new();
    for &Part { cube, outputs } in parts {
        if !cube.meets(hidden.cube) || (outputs & hidden.outputs).is_empty() {
            left.push(Part { cube, outputs });
            continue;
        }
        let outside = cube.minus(hidden.cube).into_iter();
        left.extend(outside.map(|cube| Part { cube, outputs }));
        let inside = Part {
            cube: cube.and(hidden.cube),
            outputs: outputs & !hidden.outputs,
        };
        if !inside.outputs.is_empty() {
            left.push(inside);
        }
    }
    left
}

/// For each bit, its pin's own name where that is one harmless word; else its field.
fn names(pins: &[Pin]) -> Vec<String> {
    let is_harmless = |symbol: char| symbol.is_ascii_alphanumeric() || "_[]".contains(symbol);
    let mut names: Vec<String> = Vec::new();
    for pin in pins {
        let is_unique = pins.iter().filter(|other| other.name == pin.name).count() == 1;
        let is_plain = is_unique && pin.name.chars().all(is_harmless);
        let base = if is_plain { &pin.name } else { &pin.field };
        names.extend(pin.bits().map(|bit| pin.indexed(base, bit)));
    }
    names
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::logic::testing::{any_logic, cube_of, holds, level};
    use crate::testing::seeded;
    use crate::tools::testing::function;

    /// What Espresso makes of `rows`, in any order.
    fn read(rows: &[String], rest: Rest, word: u128, output: u32) -> Option<bool> {
        let rows = rows.iter().map(|row| row.split_once(' ').unwrap());
        let symbols: String = rows
            .filter(|(inputs, _)| holds(cube_of(inputs), word))
            .filter_map(|(_, outputs)| outputs.chars().nth_back(output as usize))
            .collect();
        let (has_one, has_zero) = (symbols.contains('1'), symbols.contains('0'));
        match rest {
            Rest::Low => (!symbols.contains('-')).then_some(has_one),
            Rest::DontCare => {
                assert!(!(has_one && has_zero), "rows conflict at {word}");
                (has_one || has_zero).then_some(has_one)
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn unordered_rows_mean_what_the_terms_do(mut logic in any_logic(1..=4), ends_low: bool) {
            if ends_low {
                logic.terms.push(Term::setting(Cube::ALL, Bits::first(logic.outputs), Bits::NONE));
            }
            let rest = Rest::of(&logic);
            let rows = rows(&logic, rest).unwrap();
            for word in 0..1 << logic.variables {
                for output in 0..logic.outputs {
                    prop_assert_eq!(read(&rows, rest, word, output), level(&logic, word, output));
                }
            }
        }
    }

    #[test]
    fn an_output_does_not_take_the_name_of_an_input() {
        let pla = generate(&function("A B", "A", &["11 0", "1- 1", "-- 0"])).unwrap();
        assert_eq!(
            pla,
            ".i 2\n.o 1\n.ilb A B\n.ob A_out\n.type fd\n.p 1\n10 1\n.e\n"
        );
    }

    #[test]
    fn a_renamed_output_does_not_take_the_name_of_another() {
        let pla = generate(&function("A B", "A A_out", &["-- 01"])).unwrap();
        assert!(pla.contains(".ob A_out3 A_out\n"), "{pla}");
    }
}
