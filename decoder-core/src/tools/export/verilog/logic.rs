//! Logic with no memory: sums of products where they are short, and `casez` for the rest.

use std::collections::BTreeMap;

use super::formula::{Formula, Moment, Narrow, Rows, Wire};
use super::nets::Nets;
use super::syntax::{Expression, Literal, constant, range};
use crate::logic::cube::ones;
use crate::logic::{Bits, Cube, Logic};
use crate::model::function::Function;

/// A longer sum reads no better than its rows.
const MOST_PRODUCTS: usize = 4;

/// Writes logic, and collects the functions and wires that it needs.
pub struct Writer<'a> {
    pub function: &'a Function,
    pub nets: Nets,
    /// Each a paragraph of lines.
    pub functions: Vec<Vec<String>>,
    /// The function of each stored signal that is left as its rows.
    rows: BTreeMap<u32, String>,
    /// The wire for each condition that has one.
    conditions: BTreeMap<String, String>,
}

impl<'a> Writer<'a> {
    pub fn new(function: &'a Function, nets: Nets) -> Self {
        Self {
            function,
            nets,
            functions: Vec::new(),
            rows: BTreeMap::new(),
            conditions: BTreeMap::new(),
        }
    }

    /// An `assign` for each set of `signals` that the same rows decide.
    pub fn assignments(&mut self, signals: Bits) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for group in groups(&self.function.logic, signals).into_iter().rev() {
            let signals: Vec<u32> = group.iter().collect();
            let value = match self.short_sum(&signals) {
                Some(sum) => self.expression(signals[0], &sum).to_string(),
                None => self.decoded(&signals),
            };
            let target = self.nets.signals(signals.into_iter().rev());
            lines.push(format!("assign {target} = {value};"));
        }
        lines
    }

    /// `formula` is one of `signal`'s.
    pub fn expression(&mut self, signal: u32, formula: &Formula) -> Expression {
        match *formula {
            Formula::Sum {
                ref wires,
                ref products,
            } => Expression::sum(products.iter().map(|&own| self.product(wires, own))),
            Formula::Rows { moment, level } => {
                let rows = Rows::of_signal(self.function, signal);
                if !self.rows.contains_key(&signal) {
                    let base = format!("{}_rows", self.nets.wire(Wire::Signal(signal)));
                    let name = self.define(&base, &rows);
                    self.rows.insert(signal, name);
                }
                let not = if level { "" } else { "!" };
                let call = self.call(&self.rows[&signal], &rows, moment);
                Expression::Compound(format!("{not}{call}"))
            }
        }
    }

    /// `condition` as one wire, which is declared in `lines`, after `base`, if it is new.
    pub fn named(&mut self, condition: Expression, base: &str, lines: &mut Vec<String>) -> Literal {
        let text = match condition {
            Expression::Literal(literal) => return literal,
            Expression::Compound(text) => text,
        };
        let name = self.conditions.entry(text).or_insert_with_key(|text| {
            let name = self.nets.fresh(base);
            lines.push(format!("wire {name} = {text};"));
            name
        });
        Literal::new(name, true)
    }

    fn product(&self, wires: &[Wire], product: Cube) -> Vec<Literal> {
        let literal = |bit: u32| {
            let name = self.nets.wire(wires[bit as usize]);
            Literal::new(name, product.get(bit) == Some(true))
        };
        let mut literals: Vec<Literal> = ones(product.mask).map(literal).collect();
        literals.reverse();
        literals
    }

    fn short_sum(&self, signals: &[u32]) -> Option<Formula> {
        let &[signal] = signals else { return None };
        let rows = Rows::of_signal(self.function, signal);
        let narrow = Narrow::of(&rows)?;
        let products = narrow.levels(Moment::Now).products();
        (products.len() <= MOST_PRODUCTS).then(|| narrow.sum(products))
    }

    /// A call of a new function that gives `signals`.
    fn decoded(&mut self, signals: &[u32]) -> String {
        let width = signals.len() as u32;
        let logic = self
            .function
            .logic
            .mapped(width, |all| picked(all, signals));
        let rows = Rows::of(self.function, logic);
        if rows.variables.is_empty() {
            let first = rows.logic.terms.first();
            return constant(first.map_or(Bits::NONE, |term| term.outcome.ones), width);
        }
        let name = match self.functions.len() {
            0 => self.define("rows", &rows),
            count => self.define(&format!("rows{}", count + 1), &rows),
        };
        self.call(&name, &rows, Moment::Now)
    }

    /// Adds a function in which the first row that applies wins, and gives its name.
    fn define(&mut self, base: &str, rows: &Rows) -> String {
        let (name, logic) = (self.nets.fresh(base), &rows.logic);
        let (bits, width) = (logic.variables, logic.outputs);
        let mut lines = vec![
            format!("function {}{name}(input {}key);", range(width), range(bits)),
            "    casez (key)".to_owned(),
        ];
        let mut otherwise = Bits::NONE;
        for term in &logic.terms {
            if term.cube == Cube::ALL {
                otherwise = term.outcome.ones;
                break;
            }
            let pattern = term.cube.pattern(bits, '?');
            let value = constant(term.outcome.ones, width);
            lines.push(format!("        {bits}'b{pattern}: {name} = {value};"));
        }
        let otherwise = constant(otherwise, width);
        lines.push(format!("        default: {name} = {otherwise};"));
        lines.extend(["    endcase", "endfunction"].map(str::to_owned));
        self.functions.push(lines);
        name
    }

    fn call(&self, name: &str, rows: &Rows, moment: Moment) -> String {
        let operands = rows.variables.iter().rev().map(|&own| moment.operand(own));
        let key = self.nets.joined(operands.map(|own| self.nets.operand(own)));
        format!("{name}({key})")
    }
}

/// `signals` in sets, each of which any term decides wholly or not at all, lowest first.
fn groups(logic: &Logic, signals: Bits) -> Vec<Bits> {
    let mut groups = vec![signals];
    for term in &logic.terms {
        let split = |group: &Bits| [*group & term.decides, *group & !term.decides];
        let parts = groups.iter().flat_map(split);
        groups = parts.filter(|part| !part.is_empty()).collect();
    }
    groups.retain(|group| !group.is_empty());
    groups.sort_by_key(|group| group.iter().next());
    groups
}

/// The `signals` of `all`, moved down to close the gaps.
fn picked(all: Bits, signals: &[u32]) -> Bits {
    let high = (0..).zip(signals).filter(|&(_, &signal)| all.has(signal));
    high.fold(Bits::NONE, |bits, (place, _)| bits | Bits::single(place))
}
