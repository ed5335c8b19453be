//! Latches and flip-flops, as `always` blocks.

use std::collections::BTreeMap;

use super::cell::Cell;
use super::formula::Wire;
use super::logic::Writer;
use super::nets::Nets;
use super::syntax::{Expression, Literal};
use crate::logic::cube::{digit, ones};
use crate::model::table::{Edge, Latch};

/// A signal's cell, in words.
struct Terms {
    signals: Vec<u32>,
    /// For each of the signals; none if they are only set and cleared.
    data: Vec<Expression>,
    controls: Controls,
}

#[derive(PartialEq)]
struct Controls {
    /// The first wins.
    forces: Vec<Force>,
    enable: Option<Literal>,
    clock: Option<Literal>,
}

#[derive(PartialEq)]
struct Force {
    when: Literal,
    level: bool,
}

/// The statement that gives each wire its level at power-on, if there are any.
pub fn initial(levels: &[(Wire, bool)], nets: &Nets) -> Option<String> {
    let target = nets.joined(levels.iter().map(|&(wire, _)| nets.wire(wire).to_owned()));
    let digits: String = levels.iter().map(|&(_, level)| digit(level)).collect();
    (!levels.is_empty()).then(|| format!("initial {target} = {}'b{digits};", levels.len()))
}

/// The latch in front of some inputs.
pub fn input_latch(latch: &Latch, nets: &Nets) -> String {
    let mut bits: Vec<u32> = ones(latch.stored).collect();
    bits.reverse();
    let target = nets.joined(bits.iter().map(|&bit| nets.wire(Wire::Input(bit)).into()));
    let data = nets.joined(bits.iter().map(|&bit| nets.pin(bit).into()));
    let enable = Literal::new(nets.pin(latch.enable), latch.open);
    format!("always @* if ({enable}) {target} <= {data};")
}

/// The wires and blocks for those of `signals` that have cells. Bits that are loaded alike share
/// a block.
pub fn blocks(
    signals: impl Iterator<Item = u32>,
    cells: &BTreeMap<u32, Cell>,
    writer: &mut Writer,
) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let mut all: Vec<Terms> = Vec::new();
    for (&signal, cell) in signals.filter_map(|signal| cells.get_key_value(&signal)) {
        let terms = Terms::of(signal, cell, writer, &mut lines);
        match all.last_mut() {
            Some(last) if last.can_join(&terms) => {
                last.signals.extend(terms.signals);
                last.data.extend(terms.data);
            }
            _ => all.push(terms),
        }
    }
    for terms in all {
        lines.extend(terms.block(&writer.nets));
    }
    lines
}

impl Terms {
    /// Declares the wires that it needs in `lines`.
    fn of(signal: u32, cell: &Cell, writer: &mut Writer, lines: &mut Vec<String>) -> Self {
        let name = writer.nets.wire(Wire::Signal(signal)).to_owned();
        let forces = forces(signal, cell, writer, lines);
        let load = cell.load.as_ref();
        let enable = load.and_then(|load| load.enable.as_ref()).map(|enable| {
            let enable = writer.expression(signal, enable);
            writer.named(enable, &format!("{name}_enable"), lines)
        });
        let data = load.map(|load| writer.expression(signal, &load.data));
        let clock = |edge: Edge| Literal::new(writer.nets.pin(edge.bit), edge.level);
        Self {
            signals: vec![signal],
            data: Vec::from_iter(data),
            controls: Controls {
                forces,
                enable,
                clock: cell.clock.map(clock),
            },
        }
    }

    fn can_join(&self, other: &Self) -> bool {
        let is_wired = |terms: &Self| terms.data.iter().all(Expression::is_literal);
        self.controls == other.controls && !self.holds_itself() && is_wired(self) && is_wired(other)
    }

    /// Whether it is a latch that is more than an enable and data.
    fn holds_itself(&self) -> bool {
        let Controls { forces, enable, .. } = &self.controls;
        self.controls.clock.is_none() && (enable.is_none() || !forces.is_empty())
    }

    fn block(&self, nets: &Nets) -> Vec<String> {
        let target = nets.signals(self.signals.iter().copied());
        if self.holds_itself() {
            return self.forced_latch(&target);
        }
        let data = nets.joined(self.data.iter().map(Expression::to_string));
        let load = match &self.controls.enable {
            Some(enable) => format!("if ({enable}) {target} <= {data};"),
            None => format!("{target} <= {data};"),
        };
        match &self.controls.clock {
            Some(clock) => self.flip_flop(clock, &target, &load),
            None => vec![format!("always @* {load}")],
        }
    }

    fn flip_flop(&self, clock: &Literal, target: &str, load: &str) -> Vec<String> {
        let (forces, width) = (&self.controls.forces, self.signals.len());
        let mut events = vec![clock.event()];
        events.extend(forces.iter().map(|force| force.when.event()));
        let mut lines = vec![format!("always @({})", events.join(" or "))];
        let mut otherwise = "";
        for Force { when, level } in forces {
            let digits = u8::from(*level).to_string().repeat(width);
            lines.push(format!(
                "    {otherwise}if ({when}) {target} <= {width}'b{digits};"
            ));
            otherwise = "else ";
        }
        lines.push(format!("    {otherwise}{load}"));
        lines
    }

    /// Synthesis makes `if (clear) q <= 0; else if (enable) ...` a plain latch whose data changes
    /// as `clear` closes it, so the data here falls back on `target`.
    fn forced_latch(&self, target: &str) -> Vec<String> {
        let Controls { forces, enable, .. } = &self.controls;
        let opening = forces.iter().map(|force| &force.when).chain(enable);
        let open = Expression::sum(opening.map(|literal| vec![literal.clone()]));
        let mut data = match (enable, self.data.first()) {
            (Some(enable), Some(data)) => format!("({enable} ? {data} : {target})"),
            _ => target.to_owned(),
        };
        if let Some(clear) = forces.iter().find(|force| !force.level) {
            data = format!("{} & {data}", !&clear.when);
        }
        if let Some(set) = forces.iter().find(|force| force.level) {
            data = format!("{} | {data}", set.when);
        }
        vec![format!("always @* if ({open}) {target} <= {data};")]
    }
}

/// The set and the clear, with one that is a single pin first.
fn forces(signal: u32, cell: &Cell, writer: &mut Writer, lines: &mut Vec<String>) -> Vec<Force> {
    let name = writer.nets.wire(Wire::Signal(signal)).to_owned();
    let mut conditions: Vec<(Expression, bool)> = Vec::new();
    for (formula, level) in [(&cell.clear, false), (&cell.set, true)] {
        if let Some(formula) = formula {
            conditions.push((writer.expression(signal, formula), level));
        }
    }
    conditions.sort_by_key(|(condition, _)| !condition.is_literal());
    let are_both_gates = !conditions.iter().any(|(own, _)| own.is_literal());
    let mut forces: Vec<Force> = Vec::new();
    for (mut condition, level) in conditions {
        // A simulator misses an edge of the second that comes before the first has fallen.
        if let (Some(first), Some(_), true) = (forces.first(), cell.clock, are_both_gates) {
            condition = Expression::Compound(format!("{} & ({condition})", !&first.when));
        }
        let role = if level { "set" } else { "clear" };
        let when = writer.named(condition, &format!("{name}_{role}"), lines);
        forces.push(Force { when, level });
    }
    forces
}
