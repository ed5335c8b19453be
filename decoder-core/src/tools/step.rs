//! The steps of `decoder run` and `decoder diff`, as text.

use crate::compile::Compiled;
use crate::interpret::level_of_name;
use crate::logic::cube::compress;
use crate::model::choices::{Choices, Level};
use crate::model::table::{Pin, width};
use crate::options::{Setting, Symbol, SymbolSpec};
use crate::text::identifiers::variant_key;
use crate::text::markup;
use crate::text::wording::{counted, printable, quoted, quoted_list};

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// Reads the steps for one table.
pub struct StepParser<'a> {
    pins: &'a [Pin],
    /// The user's, then those of the table's legend.
    symbols: Vec<&'a SymbolSpec>,
}

impl<'a> StepParser<'a> {
    pub fn of(compiled: &'a Compiled) -> Self {
        let assumptions = compiled.table.assumptions.iter();
        let assumed = assumptions.flat_map(|assumption| &assumption.settings);
        let explained = assumed.filter_map(|setting| match setting {
            Setting::Symbol(symbol) => Some(symbol),
            _ => None,
        });
        let stated = compiled.options.interpret.symbols.iter();
        Self {
            pins: &compiled.function.inputs,
            symbols: stated.chain(explained).collect(),
        }
    }

    /// The inputs that `line` gives, packed in column order. `None` for an empty line.
    pub fn parse(&self, line: &str) -> Result<Option<u128>, String> {
        let line = line.trim_start_matches(BYTE_ORDER_MARK).trim();
        if line.chars().all(is_spacing) {
            return Ok(None);
        }
        let has_a_value_for_each = line.split('\t').count() == self.pins.len();
        let is_spelled = has_a_value_for_each && parse_bits(line).is_err();
        let inputs = if has_names(self.pins) || is_spelled {
            self.values(line)
        } else {
            parse_run(line, width(self.pins))
        };
        inputs.map(Some).map_err(|problem| printable(&problem))
    }

    fn values(&self, line: &str) -> Result<u128, String> {
        let pins = self.pins;
        let values: Vec<String> = split_levels(line, pins)
            .unwrap_or_else(|| line.split('\t').map(str::to_owned).collect());
        if values.len() != pins.len() {
            return Err(format!(
                "this step has {}; write one for each of {}, with tabs between",
                counted(values.len(), "value"),
                quoted_list(pins.iter().map(|pin| &pin.name))
            ));
        }
        let mut inputs: u128 = 0;
        for (pin, value) in pins.iter().zip(&values) {
            let value = value.trim();
            inputs |= parse_value(value, self.spelled_level(value), pin)? << pin.offset;
        }
        Ok(inputs)
    }

    /// The level that a cell with this text would have in the table.
    fn spelled_level(&self, value: &str) -> Option<Level> {
        let is_same = |symbol: &&&SymbolSpec| markup::clean(&symbol.cell) == value;
        let is_alike =
            |symbol: &&SymbolSpec| markup::clean(&symbol.cell).eq_ignore_ascii_case(value);
        match self
            .symbols
            .iter()
            .find(is_same)
            .map(|symbol| symbol.meaning)
        {
            Some(Symbol::Low) => Some(Level::Low),
            Some(Symbol::High) => Some(Level::High),
            Some(Symbol::Floating) => Some(Level::Floating),
            Some(_) => None,
            // Where a symbol makes `ON` low, `on` must not be taken for high.
            None if self.symbols.iter().any(is_alike) => None,
            None => level_of_name(value),
        }
    }
}

/// A run of bits; or, if some input has names, each input's value.
pub fn step_text(inputs: u128, pins: &[Pin]) -> String {
    let value = |pin: &Pin| {
        let (code, width) = (compress(inputs, pin.mask()), pin.width as usize);
        let choices = pin.choices.as_ref();
        match choices.and_then(|choices| choices.names.get(code as usize)) {
            Some(name) => printable(name),
            None => format!("{code:0width$b}"),
        }
    };
    let values: Vec<String> = pins.iter().map(value).collect();
    values.join(if has_names(pins) { ", " } else { "" })
}

fn has_names(pins: &[Pin]) -> bool {
    pins.iter().any(|pin| pin.choices.is_some())
}

fn is_spacing(character: char) -> bool {
    character.is_whitespace() || matches!(character, '_' | BYTE_ORDER_MARK)
}

/// Tabs are spacing here, so a value for each column is a run too.
fn parse_run(line: &str, width: u32) -> Result<u128, String> {
    let bits = parse_bits(line)?;
    if bits.len() != width as usize {
        return Err(format!(
            "this step has {} bits, and the table has {width} inputs",
            bits.len()
        ));
    }
    Ok(packed(&bits))
}

fn parse_bits(text: &str) -> Result<Vec<bool>, String> {
    let bit = |symbol: char| match symbol {
        '0' | 'L' => Ok(false),
        '1' | 'H' => Ok(true),
        _ => Err(format!("{symbol:?} is not an input level; write 0 or 1")),
    };
    let symbols = text.chars().filter(|&symbol| !is_spacing(symbol));
    symbols.map(bit).collect()
}

fn packed(bits: &[bool]) -> u128 {
    bits.iter()
        .fold(0, |word, &bit| word << 1 | u128::from(bit))
}

/// `0Z1`, where every input is a single pin of two or three levels and so takes one symbol.
/// Where the table has only `L` and `Z`, a `1` in a run may be meant for `Z`, so a run is refused.
fn split_levels(line: &str, pins: &[Pin]) -> Option<Vec<String>> {
    let is_single = |pin: &Pin| match &pin.choices {
        Some(choices) => choices.levels.is_some() && !choices.lacks_a_level,
        None => pin.width == 1,
    };
    let symbols = line.chars().filter(|&symbol| !is_spacing(symbol));
    let values: Vec<String> = symbols.map(String::from).collect();
    let are_levels = values.iter().all(|value| plain_level(value).is_some());
    (are_levels && values.len() == pins.len() && pins.iter().all(is_single)).then_some(values)
}

/// `spelled` is the level that `value` spells, if it spells one.
fn parse_value(value: &str, spelled: Option<Level>, pin: &Pin) -> Result<u128, String> {
    let refusal = |expected: String| {
        let (value, pin) = (quoted(value), quoted(&pin.name));
        format!("{value} is not a value of {pin}; write {expected}")
    };
    let Some(choices) = &pin.choices else {
        return match parse_bits(value) {
            Ok(bits) if bits.len() == pin.width as usize => Ok(packed(&bits)),
            _ if pin.width > 1 => Err(refusal(format!("{} bits", pin.width))),
            _ if spelled == Some(Level::Low) => Ok(0),
            _ if spelled == Some(Level::High) => Ok(1),
            _ => Err(refusal("0 or 1".to_owned())),
        };
    };
    match matching_codes(value, spelled, choices)[..] {
        [code] => Ok(code as u128),
        [] => Err(refusal(format!("one of {}", quoted_list(&choices.names)))),
        ref codes => Err(format!(
            "{} could be any of {} in {}; write the name in full",
            quoted(value),
            quoted_list(codes.iter().map(|&code| &choices.names[code])),
            quoted(&pin.name)
        )),
    }
}

/// The choices that `value` fits by the strictest rule that any does.
fn matching_codes(value: &str, spelled: Option<Level>, choices: &Choices) -> Vec<usize> {
    let (level, key) = (plain_level(value), variant_key(value));
    let level_of = |code: usize| match &choices.levels {
        Some(levels) => Some(levels[code]),
        None => level_of_name(&choices.names[code]),
    };
    let is_exact = |code: usize| choices.names[code] == value;
    let is_its_level = |code: usize| level.is_some() && level_of(code) == level;
    let is_alike = |code: usize| !key.is_empty() && variant_key(&choices.names[code]) == key;
    // Among names, `VDD` and `VIO` spell one level and are not the same.
    let is_respelled = |code: usize| choices.levels.is_some() && level_of(code) == spelled;
    let rules: [&dyn Fn(usize) -> bool; 4] = [&is_exact, &is_its_level, &is_alike, &is_respelled];
    rules
        .into_iter()
        .map(|fits| (0..choices.names.len()).filter(|&code| fits(code)))
        .map(Vec::from_iter)
        .find(|codes| !codes.is_empty())
        .unwrap_or_default()
}

fn plain_level(value: &str) -> Option<Level> {
    match value {
        "0" | "L" => Some(Level::Low),
        "1" | "H" => Some(Level::High),
        "Z" | "z" => Some(Level::Floating),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::compiled;
    use crate::tools::testing::pins;

    fn parse_step(line: &str, pins: &[Pin]) -> Result<Option<u128>, String> {
        let symbols = Vec::new();
        StepParser { pins, symbols }.parse(line)
    }

    fn step(line: &str, columns: &str) -> Result<u128, String> {
        parse_step(line, &pins(columns)).map(Option::unwrap)
    }

    #[test]
    fn a_step_is_its_levels_highest_first_with_any_spacing() {
        assert_eq!(step("\u{FEFF}1_0 L\tH\r\n", "A B C D"), Ok(0b1001));
        assert_eq!(parse_step(" \t\n", &pins("A")), Ok(None));
    }

    #[test]
    fn a_step_of_other_symbols_or_another_length_is_refused() {
        assert!(step("1X", "A B").unwrap_err().starts_with("'X' is not"));
        let too_long = step(&"1".repeat(200), "A B").unwrap_err();
        assert!(too_long.starts_with("this step has 200 bits"));
    }

    #[test]
    fn a_name_is_matched_exactly_before_loosely() {
        let rates = "Rate=1/2,12,Very-Slow EN";
        assert_eq!(step("1/2\t1", rates), Ok(0b001));
        assert_eq!(step("12\tL\r\n", rates), Ok(0b010));
        assert_eq!(step("very slow\t0", rates), Ok(0b100));
        let vague = step("1.2\t0", rates).unwrap_err();
        assert!(vague.starts_with("`1.2` could be any of `1/2`, `12`"));
    }

    #[test]
    fn a_level_stands_for_the_name_that_spells_it() {
        let strap = "ADDR=SDA,VIH,Open,GND";
        let codes = ["0", "1", "Z"].map(|level| step(level, strap));
        assert_eq!(codes, [Ok(3), Ok(1), Ok(2)]);
        assert!(step("1", "ADDR=VDD,VIO,SDA").is_err());
    }

    #[test]
    fn a_level_may_be_spelled_as_in_a_table() {
        assert_eq!(step("High\tLow\tVDD", "A B C"), Ok(0b101));
        assert_eq!(step("Floating\tLow", "M0=L,H,Z M1"), Ok(0b100));
        assert_eq!(step("high\tHigh", "M0=L,H,Z M1"), Ok(0b011));
        assert!(step("Floating\tLow", "A B").is_err());
        assert!(step("VCC", "ADDR=VDD,GND,SDA").is_err());
    }

    #[test]
    fn a_symbol_means_in_a_step_what_it_means_in_the_table() {
        let table = "| S | Y |\n|---|---|\n| ON | L |\n| OFF | H |";
        let flags = [("input", "S"), ("symbol", "ON=0"), ("symbol", "OFF=1")];
        let compiled = compiled(table, &flags);
        let parser = StepParser::of(&compiled);
        assert_eq!(parser.parse("ON"), Ok(Some(0)));
        assert_eq!(parser.parse("OFF"), Ok(Some(1)));
        assert!(parser.parse("on").is_err());
    }

    #[test]
    fn three_levels_need_no_tabs() {
        let modes = "M1=Z,H,L M0";
        assert_eq!(step("0\t1", modes), Ok(0b101));
        assert_eq!(step("Z1", modes), Ok(0b001));
        assert!(step("101", modes).is_err());
    }

    #[test]
    fn a_pin_that_lacks_a_level_needs_tabs() {
        let mut status = pins("STAT=L,Z,H PG");
        status[0].choices.as_mut().unwrap().lacks_a_level = true;
        assert!(parse_step("10", &status).is_err());
        assert_eq!(parse_step("Z\t0", &status), Ok(Some(0b010)));
    }

    #[test]
    fn a_code_is_no_step() {
        let states = "State=Idle,Run,Stop Go";
        let run = step("011", states).unwrap_err();
        assert!(run.starts_with("this step has 1 value; write one for each of `State`, `Go`"));
        let code = step("11\t1", states).unwrap_err();
        assert!(code.ends_with("write one of `Idle`, `Run`, `Stop`"));
        assert!(step("Run\t10", states).unwrap_err().ends_with("0 or 1"));
    }
}
