//! The cells of a column of numbers or characters, as values of its type.

use super::suffixes::{self, Suffix};
use std::collections::BTreeMap;

use super::column::{Cell, Column};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::interpret::names::{Named, find_all};
use crate::lexicon;
use crate::model::typing::{Integer, Primitive, Typing, Value};
use crate::options::{Key, RadixSpec};
use crate::text::quantity::{NotWhole, Number, Quantity, Unreadable, character, quantity};
use crate::text::unit::{Unit, in_heading};
use crate::text::wording::quoted;
use crate::text::words::has_word;

pub fn read(
    column: &Column,
    primitive: Primitive,
    radixes: &[RadixSpec],
    has_decimal_commas: bool,
    errors: &mut Diagnostics,
) -> Typing {
    let stated = radix(&column.name, radixes);
    let suffix = if stated.is_none() && primitive != Primitive::Char {
        suffixes::meaning(column)
    } else {
        Suffix::Radix
    };
    if suffix == Suffix::Unclear {
        errors.push(suffixes::unclear(column));
        return column.typing.clone();
    }
    let mut reader = Reader {
        column,
        primitive,
        radix: stated.or((suffix == Suffix::Unit).then_some(10)),
        has_decimal_commas,
        heading: in_heading(&column.name, column.unit.as_deref()).map(Unit::of),
        first: None,
    };
    let mut values: BTreeMap<String, Value> = BTreeMap::new();
    for cell in &column.cells {
        if let Some(value) = errors.take(reader.value(cell)) {
            values.insert(cell.text.clone(), value);
        }
    }
    let shared = reader.first.map(|(_, unit)| unit.to_string());
    Typing {
        kind: column.typing.kind.clone(),
        values,
        unit: column.unit.clone().or(shared).unwrap_or_default(),
    }
}

/// That of the column's bare digits, if the user or the heading states one.
fn radix(name: &str, radixes: &[RadixSpec]) -> Option<u32> {
    let column = [Named { name, group: "" }];
    let is_own = |spec: &&RadixSpec| find_all(&[&spec.column], &column)[0].is_some();
    match radixes.iter().rfind(is_own) {
        Some(spec) => Some(spec.radix.base()),
        None if has_word(name, lexicon::HEXADECIMAL) => Some(16),
        None if has_word(name, "binary") => Some(2),
        None => None,
    }
}

struct Reader<'a> {
    column: &'a Column,
    primitive: Primitive,
    radix: Option<u32>,
    has_decimal_commas: bool,
    heading: Option<Unit>,
    /// The cell whose unit the others must share, if the user states none.
    first: Option<(&'a Cell, Unit)>,
}

impl<'a> Reader<'a> {
    fn value(&mut self, cell: &'a Cell) -> Result<Value, Diagnostic> {
        let value = match self.primitive {
            Primitive::Char => character(&cell.text)
                .map(Value::Char)
                .ok_or_else(|| "it is not one character".to_owned()),
            Primitive::Integer(kind) => integer(self.number(cell)?, kind),
            Primitive::F32 | Primitive::F64 => float(self.number(cell)?, self.primitive),
        };
        value.map_err(|reason| {
            let unit = self.column.unit.as_deref().filter(|unit| !unit.is_empty());
            let in_unit = unit.map_or(String::new(), |unit| format!(" in {}", quoted(unit)));
            let (kind, text) = (self.primitive.name(), quoted(&cell.text));
            Diagnostic::at(
                cell.row,
                format!("`{kind}` cannot hold {text}{in_unit}: {reason}"),
            )
        })
    }

    /// In the column's unit.
    fn number(&mut self, cell: &'a Cell) -> Result<Number, Diagnostic> {
        let Quantity { number, unit } =
            quantity(&cell.text, self.radix).map_err(|why| self.unreadable(cell, why))?;
        if number.is_zero() && unit.is_empty() {
            return Ok(number);
        }
        let unit = Unit::of(&unit);
        self.check_clear(cell, &unit)?;
        let unit = self.completed(unit);
        match &self.column.unit {
            Some(wanted) => converted(cell, number, &unit, wanted),
            None => self.check_shared(cell, unit).map(|()| number),
        }
    }

    /// Refuses what is written alike for two values.
    fn check_clear(&self, cell: &Cell, unit: &Unit) -> Result<(), Diagnostic> {
        let text = quoted(&cell.text);
        let problem =
            |message: String, help: &str| Err(Diagnostic::at(cell.row, message).help(help));
        if self.has_decimal_commas && has_comma_between_digits(&cell.text) {
            let message = format!(
                "the comma in {text} may be a decimal sign, since semicolons part the cells"
            );
            problem(message, "write the number without a comma")
        } else if unit.is_prefix_alone() && self.heading.as_ref().is_some_and(Unit::is_of_memory) {
            let message = format!("the prefix of {text} may count in thousands or in 1,024s");
            problem(message, "write the number in the unit of its heading")
        } else {
            Ok(())
        }
    }

    /// A cell with no unit has the heading's, and one with only a prefix has its base.
    fn completed(&self, unit: Unit) -> Unit {
        match &self.heading {
            Some(heading) if unit == Unit::default() => heading.clone(),
            Some(heading) if unit.base.is_empty() => Unit {
                base: heading.base.clone(),
                ..unit
            },
            _ => unit,
        }
    }

    fn check_shared(&mut self, cell: &'a Cell, unit: Unit) -> Result<(), Diagnostic> {
        let (first, shared) = self.first.get_or_insert_with(|| (cell, unit.clone()));
        if *shared == unit {
            return Ok(());
        }
        let name = &self.column.name;
        let message = format!(
            "the column {} mixes units: {} after {}",
            quoted(name),
            quoted(&cell.text),
            quoted(&first.text)
        );
        let error = Diagnostic::at(cell.row, message).caused_by(format!("the units of {name}"));
        Err(if shared.base == unit.base {
            error.ask("choose the unit of its values with", Key::Unit, Some(name))
        } else {
            error
        })
    }

    fn unreadable(&self, cell: &Cell, why: Unreadable) -> Diagnostic {
        let (name, text) = (&self.column.name, quoted(&cell.text));
        match why {
            Unreadable::NoNumber => {
                let (name, kind) = (quoted(name), self.primitive.name());
                let message = format!("{text} is not a number, and the type of {name} is `{kind}`");
                Diagnostic::at(cell.row, message).help("leave a cell empty if it has no value")
            }
            Unreadable::TwoNumbers => Diagnostic::at(
                cell.row,
                format!("{text} is two numbers, and not a fraction"),
            )
            .help("give each of them a column or a row of its own"),
            Unreadable::LeadingZero => {
                Diagnostic::at(cell.row, format!("the radix of {text} is not clear"))
                    .ask("state it with", Key::Radix, Some(name))
                    .caused_by(format!("the radix of {name}"))
            }
        }
    }
}

fn converted(cell: &Cell, number: Number, unit: &Unit, wanted: &str) -> Result<Number, Diagnostic> {
    let target = Unit::of(wanted);

    if unit.base == target.base || unit.is_prefix_alone() {
        return Ok(number.scaled(unit.exponent - target.exponent));
    }
    let (text, wanted) = (quoted(&cell.text), quoted(wanted));
    let error = Diagnostic::at(cell.row, format!("{text} cannot be given in {wanted}"));
    Err(if unit.base.is_empty() {
        error.note("neither the cell nor its heading has a unit")
    } else {
        error.note("only the prefix of an SI unit is converted")
    })
}

fn has_comma_between_digits(text: &str) -> bool {
    let is_it = |three: &[u8]| matches!(three, [b'0'..=b'9', b',', b'0'..=b'9']);
    text.as_bytes().windows(3).any(is_it)
}

/// The error is the reason.
fn integer(number: Number, kind: Integer) -> Result<Value, String> {
    let is_negative = number.is_negative;
    let most = if is_negative {
        kind.min.unsigned_abs()
    } else {
        kind.max
    };
    match number.magnitude() {
        Ok(magnitude) if magnitude <= most => Ok(Value::Integer {
            is_negative,
            magnitude,
        }),
        Err(NotWhole::Fraction) => Err("it is not a whole number".to_owned()),
        _ => Err(format!("its range is {} to {}", kind.min, kind.max)),
    }
}

fn float(number: Number, kind: Primitive) -> Result<Value, String> {
    let text = number.scientific();
    let (value, bits): (f64, u64) = if kind == Primitive::F32 {
        let value: f32 = text.parse().unwrap_or(f32::NAN);
        (value.into(), value.to_bits().into())
    } else {
        let value: f64 = text.parse().unwrap_or(f64::NAN);
        (value, value.to_bits())
    };
    let has_vanished = value == 0.0 && !number.is_zero();
    if value.is_finite() && !has_vanished {
        Ok(Value::Float(bits))
    } else {
        Err("it is out of range".to_owned())
    }
}
