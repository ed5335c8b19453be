//! What one output signal is at each moment, as a formula.

use std::collections::BTreeMap;

use super::levels::Levels;
use crate::logic::cube::{has_bit, ones};
use crate::logic::{Cube, Evaluator, Logic};
use crate::model::function::{Function, Variable};
use crate::model::table::Edge;

/// A signal that reads more wires is left as its rows.
const MOST_WIRES: usize = 10;

/// What a variable is read from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Wire {
    /// An output signal.
    Signal(u32),
    /// An input bit, after its latch if it has one.
    Input(u32),
}

impl Wire {
    fn of(variable: Variable) -> Self {
        match variable {
            Variable::Input(bit) | Variable::Earlier(bit) => Self::Input(bit),
            Variable::Stored(signal) => Self::Signal(signal),
        }
    }
}

/// What the rows are asked about.
#[derive(Clone, Copy, Debug)]
pub enum Moment {
    /// No edge.
    Now,
    /// The clock's active edge.
    At(Edge),
    /// No edge, and every stored signal at one level.
    AllStored(bool),
}

/// What a variable is at some moment.
pub enum Operand {
    Level(bool),
    Wire(Wire),
}

impl Moment {
    pub fn operand(self, variable: Variable) -> Operand {
        match (variable, self) {
            (Variable::Stored(_), Self::AllStored(level)) => Operand::Level(level),
            (Variable::Input(bit), Self::At(edge)) if bit == edge.bit => Operand::Level(edge.level),
            (Variable::Earlier(bit), Self::At(edge)) if bit == edge.bit => {
                Operand::Level(!edge.level)
            }
            _ => Operand::Wire(Wire::of(variable)),
        }
    }
}

#[derive(Clone, Debug)]
pub enum Formula {
    /// `wires` has the wire for each bit of the products.
    Sum {
        wires: Vec<Wire>,
        products: Vec<Cube>,
    },
    /// High where the signal's rows give `level` at `moment`.
    Rows { moment: Moment, level: bool },
}

/// The rows of some signals, on only the variables that they read.
pub struct Rows {
    pub variables: Vec<Variable>,
    pub logic: Logic,
}

impl Rows {
    pub fn of(function: &Function, mut logic: Logic) -> Self {
        let read = logic.terms.iter().fold(0, |all, term| all | term.cube.mask);
        for term in &mut logic.terms {
            term.cube = term.cube.compressed(read);
        }
        logic.variables = read.count_ones();
        let all = function.variables();
        let variables = ones(read).map(|bit| all[bit as usize]).collect();
        Self { variables, logic }
    }

    pub fn of_signal(function: &Function, signal: u32) -> Self {
        Self::of(function, function.logic.slice(signal, 1))
    }

    /// Whether a row that gives the first signal `level` can apply at `moment`.
    pub fn may_give(&self, level: bool, moment: Moment) -> bool {
        let mut terms = self.logic.terms.iter();
        terms.any(|term| term.outcome.get(0) == Some(level) && self.can_hold(term.cube, moment))
    }

    fn can_hold(&self, cube: Cube, moment: Moment) -> bool {
        let mut wires: BTreeMap<Wire, bool> = BTreeMap::new();
        ones(cube.mask).all(|bit| {
            let wanted = has_bit(cube.value, bit);
            match moment.operand(self.variables[bit as usize]) {
                Operand::Level(level) => level == wanted,
                Operand::Wire(wire) => *wires.entry(wire).or_insert(wanted) == wanted,
            }
        })
    }
}

/// The rows of one signal that reads few wires.
pub struct Narrow<'a> {
    rows: &'a Rows,
    wires: Vec<Wire>,
}

impl<'a> Narrow<'a> {
    pub fn of(rows: &'a Rows) -> Option<Self> {
        let mut wires: Vec<Wire> = rows.variables.iter().copied().map(Wire::of).collect();
        wires.sort_unstable();
        wires.dedup();
        (wires.len() <= MOST_WIRES).then_some(Self { rows, wires })
    }

    /// The variable of [`Self::levels`] that is `wire`.
    pub fn place(&self, wire: Wire) -> Option<u32> {
        let place = self.wires.binary_search(&wire).ok()?;
        Some(place as u32)
    }

    /// A don't-care is low.
    pub fn levels(&self, moment: Moment) -> Levels {
        let evaluator = Evaluator::new(&self.rows.logic);
        Levels::of(self.wires.len(), |word| {
            evaluator.at(self.key(moment, word)).ones.has(0)
        })
    }

    pub fn sum(&self, products: Vec<Cube>) -> Formula {
        let wires = self.wires.clone();
        Formula::Sum { wires, products }
    }

    /// `None` if `levels` is never high.
    pub fn condition(&self, levels: &Levels) -> Option<Formula> {
        (!levels.is_always(false)).then(|| self.sum(levels.products()))
    }

    /// The rows' variables, for a `word` of the wires.
    fn key(&self, moment: Moment, word: u128) -> u128 {
        self.rows.variables.iter().rev().fold(0, |key, &variable| {
            let is_high = match moment.operand(variable) {
                Operand::Level(level) => level,
                Operand::Wire(wire) => self.place(wire).is_some_and(|bit| has_bit(word, bit)),
            };
            key << 1 | u128::from(is_high)
        })
    }
}
