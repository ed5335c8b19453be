//! `decoder diff`

use std::io::{self, Write};
use std::path::Path;

use decoder_core::__private::{
    self as compiler, Compiled, Diagnostic, Function, Options, Overlap, Pairing, Setting, Source,
    Tie, Unlisted, Verdict, Widened,
};

use crate::arguments::Diff;
use crate::console::Stop;
use crate::tables::{compile, is_standard_input, load};

pub fn diff(arguments: &Diff) -> Result<(), Stop> {
    if is_standard_input(&arguments.first) && is_standard_input(&arguments.second) {
        let message = "only one of the tables can be standard input";
        return Err(Stop::Call(message.to_owned()));
    }
    let options = arguments.flags.options().map_err(Stop::Call)?;
    let mut map: Vec<(&str, &str)> = Vec::new();
    for pair in &arguments.map {
        map.push(split(pair, "FIRST=SECOND")?);
    }
    let mut first = side(&arguments.first, &options, &arguments.first_options)?;
    let mut second = side(&arguments.second, &options, &arguments.second_options)?;
    check_ties_are_used(&options.pins.ties, [&first, &second])?;

    let map = (!arguments.by_position).then_some(&map[..]);
    let widened = compiler::match_widths(&mut first, &mut second, map)?;
    let (first, second) = (&first.function, &second.function);
    let pairing = match map {
        Some(map) => Pairing::by_name(first, second, map)?,
        None => Pairing::by_position(first, second)?,
    };
    let comparison = Comparison {
        first,
        second,
        pairing,
        widened,
    };
    comparison.report()
}

fn split<'a>(pair: &'a str, form: &str) -> Result<(&'a str, &'a str), Stop> {
    pair.split_once('=')
        .ok_or_else(|| Stop::Call(format!("`{pair}` is not of the form {form}")))
}

/// One of the tables. A shared `--tie` applies to whichever has the pin.
fn side(path: &Path, shared: &Options, own: &[String]) -> Result<Compiled, Stop> {
    let mut options = shared.clone();
    let mut shared_ties = std::mem::take(&mut options.pins.ties);
    for setting in own {
        let (key, value) = split(setting, "OPTION=VALUE")?;
        options.set(key, value).map_err(Stop::Call)?;
    }
    let source = load(path, &options)?;
    if !shared_ties.is_empty() {
        let untied = compile_leniently(&source, &options)?;
        shared_ties.retain(|tie| compiler::has_input(&untied.table, &tie.pin));
        options.pins.ties.extend(shared_ties);
    }
    compile(&source, &options)
}

/// Untied, a table may have gaps or conflicts that tying removes.
fn compile_leniently(source: &Source, options: &Options) -> Result<Compiled, Stop> {
    let mut lenient = options.clone();
    lenient.apply(Setting::Unlisted(Unlisted::DontCare));
    lenient.apply(Setting::Overlap(Overlap::First));
    compile(source, &lenient).or_else(|_| compile(source, options))
}

fn check_ties_are_used(ties: &[Tie], sides: [&Compiled; 2]) -> Result<(), Diagnostic> {
    for tie in ties {
        let is_used = sides
            .iter()
            .any(|side| side.options.pins.ties.contains(tie));
        if !is_used {
            let message = format!("neither table has an input `{}` to tie", tie.pin);
            return Err(Diagnostic::new(message));
        }
    }
    Ok(())
}

struct Comparison<'a> {
    first: &'a Function,
    second: &'a Function,
    pairing: Pairing,
    widened: Vec<Widened>,
}

impl Comparison<'_> {
    fn report(&self) -> Result<(), Stop> {
        // Until the tables are known to be equal, a closed pipe must not end in success.
        let mut out = io::stdout();
        if !self.pairing.by_place.is_empty() {
            let _ = writeln!(out, "paired by column: {}", self.paired_by_place());
        }
        if !self.widened.is_empty() {
            let _ = writeln!(out, "compared by value: {}", self.widths());
        }
        match compiler::compare(self.first, self.second, &self.pairing)? {
            Verdict::Equal => Ok(writeln!(out, "{}", self.equality())?),
            Verdict::Different { examples, count } => {
                let _ = writeln!(out, "{}", self.differences(&examples, count));
                Err(Stop::Table(Vec::new()))
            }
        }
    }

    fn paired_by_place(&self) -> String {
        let pairs = self.pairing.by_place.iter().map(|names| names.join(" = "));
        one_line(&pairs.collect::<Vec<String>>().join(", "))
    }

    fn widths(&self) -> String {
        let width = |own: &Widened| format!("{} ({} and {} bits)", own.name, own.first, own.second);
        let widths: Vec<String> = self.widened.iter().map(width).collect();
        one_line(&widths.join(", "))
    }

    fn equality(&self) -> String {
        let mut line = "the tables are equal, for every input and state".to_owned();
        let columns = self.first.texts.len().max(self.second.texts.len());
        if self.pairing.texts.len() < columns {
            line += "; a text column that only one of them has was not compared";
        }
        line
    }

    fn differences(&self, examples: &[Vec<u128>], count: Option<usize>) -> String {
        let steps = examples.first().map_or(0, Vec::len);
        let plural = if steps == 1 { "" } else { "s" };
        let names: Vec<&str> = self.first.inputs.iter().map(|pin| &*pin.name).collect();
        let mut lines = vec![
            format!("the tables differ after {steps} step{plural} from power-on"),
            format!("inputs: {}", one_line(&names.join(" "))),
        ];
        lines.extend(examples.iter().filter_map(|steps| self.example(steps)));
        match count.map(|count| count - examples.len()) {
            Some(0) => {}
            Some(more) => lines.push(format!("and {more} more")),
            None => lines.push("there may be more".to_owned()),
        }
        lines.join("\n")
    }

    /// The steps, and what each table answers to the last.
    fn example(&self, steps: &[u128]) -> Option<String> {
        let text = |&inputs: &u128| compiler::step_text(inputs, &self.first.inputs);
        let words: Vec<String> = steps.iter().map(text).collect();
        let answers = compiler::answers(self.first, self.second, &self.pairing, steps)?;
        let [ours, theirs] = answers.map(|answer| one_line(&answer.to_string()));
        Some(format!(
            "{}  first: {}  second: {}",
            words.join(" then "),
            ours.trim(),
            theirs.trim()
        ))
    }
}

fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}
