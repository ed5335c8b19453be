//! The type of a text column or a named input, and matches between its values and numbers.

use std::collections::{BTreeMap, BTreeSet};

use super::layout::spelled;
use super::spelling::{decimal, float, joined, range};
use super::syntax::{Arm, matching};
use crate::emit::rust::column_type::{ColumnType, Origin};
use crate::model::typing::{Primitive, Value};

pub const TRI_STATE: &str = "TriState";
/// With fewer distinct values, no column has all of an integer type's.
const BYTE_VALUES: usize = 256;

#[derive(Clone)]
pub struct Values {
    pub origin: Origin,
    pub path: String,
    /// The expression for each text, by its number. Two may be the same.
    pub members: Vec<String>,
    /// Whether its field is an `Option`. `None` has the number after the last member's.
    pub is_optional: bool,
    /// Whether the type has no value but the members.
    pub is_closed: bool,
}

impl Values {
    pub fn of(kind: &ColumnType) -> Self {
        let path = match kind.origin {
            Origin::TriState => TRI_STATE.to_owned(),
            _ => spelled(&kind.path),
        };
        let members = kind.members.iter();
        let members = members.map(|member| expression(&member.value, kind.origin, &path));
        Self {
            origin: kind.origin,
            members: members.collect(),
            path,
            is_optional: false,
            is_closed: kind.is_generated(),
        }
    }

    /// The same, for an enum, through the name `alias`.
    pub fn aliased(&self, alias: &str) -> Self {
        let renamed = |member: &String| member.replacen(&self.path, alias, 1);
        Self {
            members: self.members.iter().map(renamed).collect(),
            ..self.clone()
        }
    }

    pub fn is_generated(&self) -> bool {
        matches!(self.origin, Origin::Own | Origin::Shared)
    }

    pub fn is_float(&self) -> bool {
        matches!(self.origin, Origin::Primitive(own) if own.is_float())
    }

    pub fn has_repeats(&self) -> bool {
        self.distinct_count() < self.members.len()
    }

    fn distinct_count(&self) -> usize {
        self.members.iter().collect::<BTreeSet<&String>>().len()
    }

    /// The field's value for `number`. One past the members gives `None`, or else the last.
    pub fn at(&self, number: usize) -> String {
        match self.members.get(number) {
            Some(member) if self.is_optional => format!("Some({member})"),
            None if self.is_optional => "None".to_owned(),
            member => member.or(self.members.last()).cloned().unwrap_or_default(),
        }
    }

    /// The value of a struct's field, from the expression `number`.
    pub fn of_number(&self, number: &str) -> String {
        let otherwise = self.at(self.members.len());
        let numbered = (0..self.members.len()).map(|own| (own as u128, self.at(own)));
        let listed = numbered.filter(|(_, value)| *value != otherwise);
        let arm = |(body, numbers): (String, Vec<u128>)| {
            let runs = joined(numbers.into_iter().map(|own| own..=own).collect());
            let patterns = runs.iter().map(|run| range(run, decimal)).collect();
            Arm { patterns, body }
        };
        let mut arms: Vec<Arm> = by_answer(listed).into_iter().map(arm).collect();
        if arms.is_empty() {
            return otherwise;
        }
        arms.push(Arm::new("_", otherwise));
        matching(number, &arms)
    }

    /// A statement's `match` from the field's value, `scrutinee`, to the first `answer` that there
    /// is for a number of that value. `None` if it would always give `otherwise`.
    pub fn search(
        &self,
        scrutinee: &str,
        answer: impl Fn(usize) -> Option<String>,
        otherwise: &str,
    ) -> Option<String> {
        let mut groups = by_answer(self.answers(&answer, otherwise).into_iter());
        // In `Some`, a wildcard is reachable even if the arms name every value of the type.
        let may_be_whole = self.origin == Origin::Foreign || self.distinct_count() >= BYTE_VALUES;
        let is_wrapped = !self.is_closed && !self.is_optional && may_be_whole;
        groups.retain(|(body, _)| self.is_closed || body != otherwise);
        let arm = |(body, members): (String, Vec<String>)| match is_wrapped || self.is_optional {
            true => Arm::new(format!("Some({})", members.join(" | ")), body),
            false => Arm {
                patterns: members,
                body,
            },
        };
        let mut arms: Vec<Arm> = groups.into_iter().map(arm).collect();
        if self.is_optional {
            arms.extend(answer(self.members.len()).map(|body| Arm::new("None", body)));
        }
        if arms.iter().all(|arm| arm.body == otherwise) {
            return None;
        }
        if !self.is_closed {
            arms.push(Arm::new("_", otherwise));
        }
        let wrapped = is_wrapped.then(|| format!("Some({scrutinee})"));
        let scrutinee = wrapped.as_deref().unwrap_or(scrutinee);
        Some(matching(scrutinee, &arms))
    }

    /// Each distinct member, with its answer.
    fn answers(
        &self,
        answer: impl Fn(usize) -> Option<String>,
        otherwise: &str,
    ) -> Vec<(String, String)> {
        let groups = by_answer(self.members.iter().cloned().enumerate());
        let answered = |(member, numbers): (String, Vec<usize>)| {
            let first = numbers.into_iter().find_map(&answer);
            (member, first.unwrap_or_else(|| otherwise.to_owned()))
        };
        groups.into_iter().map(answered).collect()
    }
}

/// Each distinct answer of `pairs`, in order, with the keys that have it.
fn by_answer<K>(pairs: impl Iterator<Item = (K, String)>) -> Vec<(String, Vec<K>)> {
    let mut places: BTreeMap<String, usize> = BTreeMap::new();
    let mut groups: Vec<(String, Vec<K>)> = Vec::new();
    for (key, answer) in pairs {
        let place = *places.entry(answer.clone()).or_insert(groups.len());
        match groups.get_mut(place) {
            Some((_, keys)) => keys.push(key),
            None => groups.push((answer, vec![key])),
        }
    }
    groups
}

fn expression(value: &Value, origin: Origin, path: &str) -> String {
    match *value {
        Value::Variant(ref name) => format!("{path}::{name}"),
        Value::Integer {
            is_negative: true,
            magnitude,
        } => format!("-{}", decimal(magnitude)),
        Value::Integer { magnitude, .. } => decimal(magnitude),
        Value::Float(bits) if origin == Origin::Primitive(Primitive::F32) => {
            float(bits, Primitive::F32)
        }
        Value::Float(bits) => float(bits, Primitive::F64),
        Value::Char(character) => format!("'{}'", character.escape_default()),
    }
}
