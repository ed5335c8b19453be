//! Seeded random tables, against brute force.

use std::cell::RefCell;
use std::collections::BTreeMap;

use crate::seeded::seeded;
use proptest::array::uniform;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{on, run};

const INPUTS: usize = 4;
const FLAGS: &str = "--input A --input B --input C --input D --output Y";

#[derive(Debug)]
struct Row {
    pattern: [char; INPUTS],
    output: bool,
}

impl Row {
    fn matches(&self, step: &str) -> bool {
        let mut pairs = self.pattern.into_iter().zip(step.chars());
        pairs.all(|(cell, bit)| cell == 'X' || cell == bit)
    }

    fn line(&self) -> String {
        let [a, b, c, d] = self.pattern;
        format!("{a},{b},{c},{d},{}\n", u8::from(self.output))
    }
}

prop_compose! {
    /// Mostly wide and mostly low, so that sound tables are common too.
    fn row()(
        pattern in uniform(select(&['X', 'X', 'X', '0', '1'])),
        output in prop::bool::weighted(0.2),
    ) -> Row {
        Row { pattern, output }
    }
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Verdict {
    has_gap: bool,
    has_conflict: bool,
}

/// Checks the command's errors and answers against what the rows say of each step.
fn check_rows(rows: &[Row]) -> Result<Verdict, TestCaseError> {
    let lines: String = rows.iter().map(Row::line).collect();
    let text = format!("A,B,C,D,Y\n{lines}");
    let steps: Vec<String> = (0..1 << INPUTS)
        .map(|word| format!("{word:0INPUTS$b}"))
        .collect();

    let mut expected = Verdict {
        has_gap: false,
        has_conflict: false,
    };
    let mut first_answers = Vec::new();
    for step in &steps {
        let matching = rows.iter().filter(|row| row.matches(step));
        let outputs: Vec<bool> = matching.map(|row| row.output).collect();
        expected.has_gap |= outputs.is_empty();
        expected.has_conflict |= outputs.contains(&false) && outputs.contains(&true);
        first_answers.push(match outputs.first() {
            Some(true) => "1",
            Some(false) => "0",
            None => "-",
        });
    }

    let errors = on(&text, "check", FLAGS).err;
    let found = Verdict {
        has_gap: errors.contains("--unlisted"),
        has_conflict: errors.contains("conflicting rows"),
    };
    prop_assert_eq!(&found, &expected, "{}{}", text, errors);

    let lenient = format!("{FLAGS} --overlap first --unlisted none");
    let answers = run(&text, &lenient, &steps.join(" "));
    prop_assert_eq!(answers, first_answers.join(" "), "{}", text);
    Ok(expected)
}

#[test]
fn conflicts_and_gaps_are_found_exactly_where_there_are_some() {
    let counts: RefCell<BTreeMap<Verdict, usize>> = RefCell::default();
    proptest!(seeded(200), |(rows in vec(row(), 2..8))| {
        let verdict = check_rows(&rows)?;
        *counts.borrow_mut().entry(verdict).or_default() += 1;
    });
    let counts = counts.into_inner();
    let common_verdicts = counts.values().filter(|&&count| count > 5).count();
    assert_eq!(common_verdicts, 4, "{counts:?}");
}

const SAMPLES: &[&str] = &[
    include_str!("../tables/register.md"),
    include_str!("../tables/wide.md"),
    include_str!("../tables/awkward.csv"),
];

/// A change to one byte. A new byte is a copy of another in the file.
#[derive(Debug)]
enum Damage {
    Remove { at: Index },
    Replace { at: Index, from: Index },
    Insert { at: Index, from: Index },
}

impl Damage {
    fn apply(&self, bytes: &mut Vec<u8>) {
        let length = bytes.len();
        match self {
            Self::Remove { at } => {
                bytes.remove(at.index(length));
            }
            Self::Replace { at, from } => bytes[at.index(length)] = *from.get(bytes),
            Self::Insert { at, from } => bytes.insert(at.index(length), *from.get(bytes)),
        }
    }
}

fn damage() -> impl Strategy<Value = Damage> {
    prop_oneof![
        any::<Index>().prop_map(|at| Damage::Remove { at }),
        any::<[Index; 2]>().prop_map(|[at, from]| Damage::Replace { at, from }),
        any::<[Index; 2]>().prop_map(|[at, from]| Damage::Insert { at, from }),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_file_never_crashes_the_command(
        sample in select(SAMPLES),
        damages in vec(damage(), 1..=3),
    ) {
        let mut bytes = sample.as_bytes().to_vec();
        for damage in &damages {
            damage.apply(&mut bytes);
        }
        let outcome = on(&bytes, "show", "");
        let is_refused = outcome.status == 1 && outcome.err.starts_with("error: ");
        let file = String::from_utf8_lossy(&bytes);
        prop_assert!(outcome.status == 0 || is_refused, "{}\n{}", file, outcome.err);
    }
}
