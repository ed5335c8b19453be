//! Random instruction sets go through the attribute, and must agree with `naive.rs` on every word.

#[path = "../reference/seeded.rs"]
mod seeded;

use std::fmt::Write;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

const TABLES: usize = 16;
const LETTERS: [char; 2] = ['k', 'r'];

#[derive(Debug)]
struct Row {
    pattern: String,
    /// For each letter, the type of its field. With none, its bits are don't-care.
    types: [Option<&'static str>; 2],
}

/// Rows that overlap, the first of which wins, or rows that their opcodes keep apart.
fn tables() -> impl Strategy<Value = Vec<Row>> {
    let types =
        || prop::option::weighted(0.8, prop::sample::select(vec!["u8", "i8", "u32", "i64"]));
    let rows = vec(("[01kkrr-]{5}", types(), types()), 9..14);
    (rows, any::<bool>()).prop_map(|(mut rows, overlaps)| {
        // As in a real instruction set, several rows have one format.
        for number in [5, 7] {
            rows[number] = rows[2].clone();
        }
        // And this one has it but for its types.
        rows[8].0 = rows[2].0.clone();
        let row = |(number, (rest, first, second)): (usize, (String, _, _))| {
            // No row is hidden, since each earlier opcode has a 1 where this one may have a 0.
            let mut opcode = format!("{:04b}", 15 - number);
            if overlaps {
                opcode = opcode.replace('0', "-").replacen('-', "r", 1);
            }
            Row {
                pattern: format!("{opcode}k{rest}"),
                types: [first, second],
            }
        };
        rows.into_iter().enumerate().map(row).collect()
    })
}

impl Row {
    fn fields(&self) -> Vec<(char, &'static str)> {
        let fields = LETTERS.into_iter().zip(self.types);
        let typed = fields.filter_map(|(letter, kind)| Some((letter, kind?)));
        typed
            .filter(|(letter, _)| self.pattern.contains(*letter))
            .collect()
    }
}

/// A block that declares the enum of `rows`, and checks it.
fn block(rows: &[Row]) -> Result<String, std::fmt::Error> {
    let [mut table, mut variants, mut naive, mut apart, mut together] =
        [const { String::new() }; 5];
    for (number, row) in rows.iter().enumerate() {
        let (pattern, fields) = (&row.pattern, row.fields());
        let list = |entry: &dyn Fn(usize, char, &str) -> String| -> String {
            let fields = fields.iter().enumerate();
            fields
                .map(|(index, (letter, kind))| entry(index, *letter, kind) + ",")
                .collect()
        };
        let declared = list(&|_, letter, kind| format!("{letter}: {kind}"));
        let described = list(&|_, letter, kind| format!("({letter:?}, {})", kind.starts_with('i')));
        let names = list(&|_, letter, _| letter.to_string());
        let values = list(&|_, letter, _| format!("{letter}.into()"));
        let built = list(&|index, letter, _| format!("{letter}: values[{index}].try_into().ok()?"));
        writeln!(table, "/// | {pattern} | Op{number} |")?;
        writeln!(variants, "Op{number} {{ {declared} }},")?;
        writeln!(
            naive,
            "naive::Row {{ pattern: {pattern:?}, fields: &[{described}] }},"
        )?;
        writeln!(
            apart,
            "Op::Op{number} {{ {names} }} => ({number}, vec![{values}]),"
        )?;
        writeln!(together, "{number} => Op::Op{number} {{ {built} }},")?;
    }
    Ok(format!(
        "{{
        /// | Word[9:0] | Name |
        /// |---|---|
        {table}
        #[truth_decoder::decoder(overlap = \"first\", unlisted = \"none\")]
        enum Op {{ {variants} }}
        naive::check(
            &[{naive}],
            |word| Op::from_word(word).map(|op| match op {{ {apart} }}),
            |row, values| match row {{ {together} _ => return None }}.encode(),
        );
        }}\n"
    ))
}

#[test]
fn from_word_and_encode_are_inverses() {
    let mut runner = TestRunner::new(seeded::seeded(1));
    let mut program = format!(
        "mod naive {{ {} }}\nfn main() {{\n",
        include_str!("naive.rs")
    );
    for _ in 0..TABLES {
        program += &block(&tables().new_tree(&mut runner).unwrap().current()).unwrap();
    }
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/inverses.rs");
    std::fs::write(path, program + "}").unwrap();
    trybuild::TestCases::new().pass(path);
}
