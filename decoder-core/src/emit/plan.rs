//! What each language spells for a lookup: its table, its circuit and its forms.

use super::form::{Chooser, Form, Forms};
use super::packing::Packing;
use super::word::Places;
use crate::diagnostic::Diagnostic;
use crate::logic::Logic;
use crate::logic::tree::Tree;
use crate::logic::truth::{MAX_VARIABLES, Truth, words_of};
use crate::model::circuit::{Circuit, ZERO};
use crate::options::Lookup;

/// A table of texts with no more entries is as well written as a `match`.
const MOST_MATCHED_ENTRIES: usize = 64;

/// A way to get a circuit for a function.
pub type Synthesize<'a> = dyn FnMut(&Logic) -> Result<Circuit, Diagnostic> + 'a;

pub struct Plan {
    pub result: Places,
    /// An entry for every key, if keys have 16 bits or fewer.
    pub table: Vec<u128>,
    /// Empty if nothing needs it.
    pub circuit: Circuit,
    pub forms: Forms,
}

impl Plan {
    pub fn table_bytes(&self) -> usize {
        self.table.len() * self.result.word().bytes()
    }

    /// Makes a small table a `match`. The optimiser joins that with the `match` from a text's number
    /// to its value, as it cannot a table in memory.
    pub fn prefer_match(&mut self) {
        let is_small = (1..=MOST_MATCHED_ENTRIES).contains(&self.table.len());
        if is_small {
            self.forms = Forms::only(Form::Tree(Tree::flat(&self.table)));
        }
    }
}

pub struct Planner<'a> {
    pub packing: &'a Packing<'a>,
    pub lookup: Lookup,
    synthesize: &'a mut Synthesize<'a>,
}

impl<'a> Planner<'a> {
    pub fn new(
        packing: &'a Packing<'a>,
        lookup: Option<Lookup>,
        synthesize: &'a mut Synthesize<'a>,
    ) -> Self {
        Self {
            packing,
            lookup: lookup.unwrap_or(Lookup::Auto),
            synthesize,
        }
    }

    /// The circuit of `sliced`.
    pub fn circuit(&mut self) -> Result<Circuit, Diagnostic> {
        self.circuit_for(&self.word_logic(), &self.packing.result)
    }

    /// It has an output for each place of `result`. Those that `logic` lacks are 0.
    fn circuit_for(&mut self, logic: &Logic, result: &Places) -> Result<Circuit, Diagnostic> {
        let mut circuit = (self.synthesize)(logic)?;
        circuit.outputs.resize(result.count(), ZERO);
        Ok(circuit)
    }

    /// The plan for the packed word. Its table comes from the circuit, so that both settle
    /// don't-cares alike.
    pub fn word(&mut self) -> Result<Plan, Diagnostic> {
        let circuit = self.circuit()?;
        let result = self.packing.result.clone();
        let table = self.table(&result, || circuit.truth_tables());
        let forms = self.forms(&self.word_logic(), &result, &table)?;
        Ok(Plan {
            result,
            table,
            circuit,
            forms,
        })
    }

    /// The same with no circuit, unless the lookup itself is to be gates.
    pub fn word_alone(&mut self) -> Result<Plan, Diagnostic> {
        self.alone(&self.word_logic(), self.packing.result.clone())
    }

    /// The plan for each text column that is not in the packed word.
    pub fn texts(&mut self) -> Result<Vec<Plan>, Diagnostic> {
        let function = self.packing.function;
        if function.outputs.is_empty() {
            return Ok(Vec::new());
        }
        let texts = function.texts.iter();
        texts
            .map(|text| self.text(&function.logic.slice(text.offset, text.width())))
            .collect()
    }

    fn text(&mut self, logic: &Logic) -> Result<Plan, Diagnostic> {
        self.alone(logic, Places::in_order(logic.outputs))
    }

    /// The plan for any `logic` of the function's variables, with a circuit only if it needs one.
    pub fn alone(&mut self, logic: &Logic, result: Places) -> Result<Plan, Diagnostic> {
        let table = self.table(&result, || Truth::of(logic).high);
        let forms = self.forms(logic, &result, &table)?;
        let circuit = match forms.fast {
            Form::Gates => self.circuit_for(logic, &result)?,
            _ => Circuit {
                inputs: logic.variables,
                gates: Vec::new(),
                outputs: Vec::new(),
            },
        };
        Ok(Plan {
            result,
            table,
            circuit,
            forms,
        })
    }

    fn word_logic(&self) -> Logic {
        let function = self.packing.function;
        function.logic.truncated(function.word_signals())
    }

    /// `truth_tables` gives each output's, and is called only if keys are narrow enough.
    fn table(&self, result: &Places, truth_tables: impl FnOnce() -> Vec<Vec<u64>>) -> Vec<u128> {
        let key = &self.packing.key;
        if key.span() > MAX_VARIABLES {
            return Vec::new();
        }
        let words = words_of(&truth_tables(), key.count() as u32);
        let (gather, scatter) = (key.gatherer(), result.scatterer());
        (0..1 << key.span())
            .map(|index| scatter(words[gather(index) as usize]))
            .collect()
    }

    fn forms(&self, logic: &Logic, result: &Places, table: &[u128]) -> Result<Forms, Diagnostic> {
        let chooser = Chooser {
            packing: self.packing,
            logic,
            result,
            table,
        };
        chooser.choose(self.lookup)
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::model::circuit::{FIRST_INPUT, Gate, ONE, Op, Signal};
    use crate::testing::{compiled, seeded};

    /// A product for each term, each overriding those after it.
    fn naive_circuit(logic: &Logic) -> Result<Circuit, Diagnostic> {
        let mut gates = Vec::new();
        let mut gate = |is_high: bool, high: Op, a: Signal, b: Signal| {
            let op = if is_high { high } else { Op::AndNot };
            gates.push(Gate { op, a, b });
            FIRST_INPUT + logic.variables + gates.len() as Signal - 1
        };
        let mut outputs = vec![ZERO; logic.outputs as usize];
        for term in logic.terms.iter().rev() {
            let mut applies = ONE;
            for bit in 0..logic.variables {
                if let Some(level) = term.cube.get(bit) {
                    applies = gate(level, Op::And, applies, FIRST_INPUT + bit);
                }
            }
            for bit in term.decides.iter() {
                let output = &mut outputs[bit as usize];
                *output = gate(term.outcome.ones.has(bit), Op::Or, *output, applies);
            }
        }
        Ok(Circuit {
            inputs: logic.variables,
            gates,
            outputs,
        })
    }

    /// The plan for rows of an input pattern and an output byte, the first of which wins.
    fn plan(rows: &[(String, u8)], lookup: Option<Lookup>) -> Result<Plan, Diagnostic> {
        let mut text = format!("decoder: input=A:{}; output=Y:8\n\nA,Y\n", rows[0].0.len());
        for (pattern, byte) in rows {
            text += &format!("0b{pattern},{byte:#04x}\n");
        }
        let function = compiled(&text, &[("overlap", "first"), ("unlisted", "low")]).function;
        Planner::new(&Packing::of(&function)?, lookup, &mut naive_circuit).word()
    }

    fn first_row(rows: &[(String, u8)], key: u128) -> u128 {
        let applies = |pattern: &str| {
            let mut digits = pattern.bytes().rev().enumerate();
            digits.all(|(bit, digit)| digit == b'x' || u128::from(digit - b'0') == key >> bit & 1)
        };
        let row = rows.iter().find(|(pattern, _)| applies(pattern));
        row.map_or(0, |&(_, byte)| byte.into())
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn the_table_and_the_small_form_give_the_rows(
            rows in vec(("[01][01xx]{6}", any::<u8>()), 2..7),
        ) {
            let plan = plan(&rows, None).unwrap();
            for key in 0..128 {
                let expected = first_row(&rows, key);
                prop_assert_eq!(plan.table[key as usize], expected);
                match &plan.forms.small {
                    Some(Form::Tree(tree)) => prop_assert_eq!(tree.at(key), expected),
                    Some(Form::Compact(compact)) => prop_assert_eq!(compact.at(key), expected),
                    other => prop_assert!(matches!(other, Some(Form::Table))),
                }
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(30))]

        #[test]
        fn a_match_gives_the_rows(rows in vec(("[01][01x]{3}", 0..3_u8), 2..7)) {
            let mut plan = plan(&rows, None).unwrap();
            plan.prefer_match();
            let Form::Tree(tree) = plan.forms.fast else {
                panic!("sixteen entries are few enough for a match");
            };
            for key in 0..32 {
                prop_assert_eq!(tree.at(key), first_row(&rows, key % 16));
            }
        }
    }

    /// Twenty bits, in which a function field follows half of the opcodes.
    fn instructions() -> Vec<(String, u8)> {
        let row = |number: u8| {
            let function = if number < 5 { "101" } else { "xxx" };
            let operands = "x".repeat(13);
            (format!("{function}{operands}{number:04b}"), number + 1)
        };
        (0..10).map(row).collect()
    }

    #[test]
    fn a_wide_table_is_a_sieve_where_branches_are_dear() {
        let plan = plan(&instructions(), None).unwrap();
        assert!(plan.table.is_empty());
        assert!(matches!(plan.forms.fast, Form::Sieve(_)));
        assert!(matches!(plan.forms.small, Some(Form::Tree(_))));
    }

    #[test]
    fn the_option_overrides_the_choice_where_it_can() {
        let forms = plan(&instructions(), Some(Lookup::Logic)).unwrap().forms;
        assert!(matches!((forms.fast, forms.small), (Form::Gates, None)));
        let error = plan(&instructions(), Some(Lookup::Table)).err().unwrap();
        assert!(error.message.contains("20 input bits"), "{error:?}");
    }
}
