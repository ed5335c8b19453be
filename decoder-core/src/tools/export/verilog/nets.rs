//! The name of each bit inside the module. Ours start with an underscore, which no port does.

use std::collections::{BTreeMap, BTreeSet};

use super::formula::{Operand, Wire};
use super::ports::{Port, Ports};
use super::syntax::{level, range};
use crate::logic::Bits;
use crate::model::function::Function;

#[derive(Default)]
pub struct Nets {
    /// Each input bit at its port.
    pins: BTreeMap<u32, String>,
    wires: BTreeMap<Wire, String>,
    /// The bits of each bus, highest first, and its name.
    buses: BTreeMap<Vec<String>, String>,
    taken: BTreeSet<String>,
    pub declarations: Vec<String>,
}

impl Nets {
    /// `held` is the output signals that are in latches or flip-flops.
    pub fn of(function: &Function, ports: &Ports, held: Bits) -> Self {
        let mut nets = Self::default();
        for port in &ports.inputs {
            let pins = nets.bits(&port.name, port.width);
            nets.pins.extend(port.bits().zip(pins));
            let names = nets.inside(port, Bits::at(0, function.latched()));
            nets.wires.extend(port.bits().map(Wire::Input).zip(names));
        }
        for port in &ports.outputs {
            let is_plain = !port.bits().any(|bit| held.has(bit));
            let names = match port.floating {
                Some(_) if is_plain => nets.declare("wire", &port.name, port.width),
                _ => nets.inside(port, held),
            };
            nets.wires.extend(port.bits().map(Wire::Signal).zip(names));
            if let Some(flag) = port.floating {
                let name = nets.declare(kind(held.has(flag)), &format!("{}_floats", port.name), 1);
                nets.wires.insert(Wire::Signal(flag), name.concat());
            }
        }
        nets
    }

    pub fn pin(&self, bit: u32) -> &str {
        &self.pins[&bit]
    }

    pub fn wire(&self, wire: Wire) -> &str {
        &self.wires[&wire]
    }

    pub fn operand(&self, operand: Operand) -> String {
        match operand {
            Operand::Level(is_high) => level(is_high),
            Operand::Wire(wire) => self.wire(wire).to_owned(),
        }
    }

    pub fn signals(&self, signals: impl IntoIterator<Item = u32>) -> String {
        let wires = signals.into_iter().map(Wire::Signal);
        self.joined(wires.map(|wire| self.wire(wire).to_owned()))
    }

    /// `bits` as one value, with each whole bus by its name.
    pub fn joined(&self, bits: impl IntoIterator<Item = String>) -> String {
        let bits: Vec<String> = bits.into_iter().collect();
        let (mut parts, mut rest) = (Vec::new(), bits.as_slice());
        while let Some(first) = rest.first() {
            let bus = self.buses.iter().find(|(bus, _)| rest.starts_with(bus));
            let (part, length) = bus.map_or((first, 1), |(bus, name)| (name, bus.len()));
            parts.push(part.as_str());
            rest = &rest[length..];
        }
        match parts[..] {
            [only] => only.to_owned(),
            _ => format!("{{{}}}", parts.join(", ")),
        }
    }

    /// A name of our own, after `base`.
    pub fn fresh(&mut self, base: &str) -> String {
        let stem = base.trim_start_matches('_').replace('[', "_");
        let mut name = format!("_{}", stem.replace(']', ""));
        while !self.taken.insert(name.clone()) {
            name.push('_');
        }
        name
    }

    /// The port's bits as the logic has them: in registers if they are `held`, or else the port's own.
    fn inside(&mut self, port: &Port, held: Bits) -> Vec<String> {
        if port.bits().all(|bit| held.has(bit)) {
            return self.declare("reg", &port.name, port.width);
        }
        let mut names = self.bits(&port.name, port.width);
        for (name, bit) in names.iter_mut().zip(port.bits()) {
            if held.has(bit) || port.floating.is_some() {
                *name = self.declare(kind(held.has(bit)), name, 1).concat();
            }
        }
        names
    }

    fn declare(&mut self, kind: &str, base: &str, width: u32) -> Vec<String> {
        let name = self.fresh(base);
        let declaration = format!("{kind} {}{name};", range(width));
        self.declarations.push(declaration);
        self.bits(&name, width)
    }

    /// The bits of `name`, highest first.
    fn bits(&mut self, name: &str, width: u32) -> Vec<String> {
        if width == 1 {
            return vec![name.to_owned()];
        }
        let indices = (0..width).rev();
        let bits: Vec<String> = indices.map(|index| format!("{name}[{index}]")).collect();
        self.buses.insert(bits.clone(), name.to_owned());
        bits
    }
}

fn kind(is_held: bool) -> &'static str {
    if is_held { "reg" } else { "wire" }
}
