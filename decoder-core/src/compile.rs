//! The stages from text to a checked function, in order.

use crate::check;
use crate::diagnostic::{Culprit, Diagnostic, Diagnostics};
use crate::interpret::catalogue::{Catalogue, Listed, Listing};
use crate::interpret::{self, pins, types};
use crate::model::credit::Credit;
use crate::model::function::Function;
use crate::model::source::Source;
use crate::model::table::Table;
use crate::model::typing::Primitive;
use crate::options::{InterpretOptions, Key, Options, Setting};
use crate::read;

/// The options that a table's own text may set: those that say what it means.
const TEXT_OPTIONS: &[Key] = &[
    Key::Input,
    Key::Output,
    Key::Text,
    Key::Ignore,
    Key::Symbol,
    Key::Radix,
    Key::Transpose,
    Key::Rename,
    Key::Latch,
    Key::Unlisted,
    Key::Overlap,
    Key::Segments,
];

/// A table that has passed every check.
pub struct Compiled {
    pub table: Table,
    pub function: Function,
    /// The user's options, over those of the text.
    pub options: Options,
    /// If it is from a PDF file.
    pub credit: Option<Credit>,
}

/// All the errors of a table.
#[derive(Debug)]
pub struct Failure {
    pub errors: Vec<Diagnostic>,
    /// The fields of its text columns and named inputs, as far as they are known.
    pub text_fields: Vec<String>,
}

impl Failure {
    /// Whether the table was read, and each of `types` fits its column.
    fn has_typed_table(&self) -> bool {
        let is_of_types = |error: &Diagnostic| error.culprit == Culprit::Option(Key::Type);
        !self.text_fields.is_empty() && !self.errors.iter().any(is_of_types)
    }
}

impl From<Diagnostic> for Failure {
    fn from(error: Diagnostic) -> Self {
        Self {
            errors: vec![error],
            text_fields: Vec::new(),
        }
    }
}

/// Reads, interprets and checks `source`.
pub fn compile(source: &Source, options: &Options) -> Result<Compiled, Failure> {
    // A column that is given an enum may be text or a named input. It is made text only if the
    // table does not read so by itself.
    if let Some(unplaced) = with_enums_unplaced(options) {
        match compile_as_stated(source, &unplaced) {
            Err(failure) if !failure.has_typed_table() => {}
            outcome => return outcome,
        }
    }
    compile_as_stated(source, options)
}

/// `options`, but with no role implied for the columns that are given an enum. `None` if that
/// changes nothing.
fn with_enums_unplaced(options: &Options) -> Option<Options> {
    let is_enum = |column: &String| {
        let mut types = options.types.types.iter();
        types.any(|own| own.column == *column && Primitive::named(&own.path.to_string()).is_none())
    };
    let InterpretOptions { inputs, typed, .. } = &options.interpret;
    (inputs.is_empty() && typed.iter().any(is_enum)).then(|| {
        let mut relaxed = options.clone();
        relaxed.interpret.typed.retain(|column| !is_enum(column));
        relaxed
    })
}

fn compile_as_stated(source: &Source, options: &Options) -> Result<Compiled, Failure> {
    let options = options.clone().over(own_options(source)?);
    if read::pla::is_pla(&source.text) {
        let table = interpret::pla::table(&read::pla::read(&source.text)?, &options.interpret)?;
        return checked(Some(table), &options, Diagnostics::default());
    }
    let mut catalogue = Catalogue::of(
        source,
        &options.interpret.symbols,
        &options.choice,
        read::read,
    )?;
    // A table that reads in the plain vocabulary keeps that reading.
    let mut failure = Failure {
        errors: Vec::new(),
        text_fields: Vec::new(),
    };
    for attempt in catalogue.choose(&options.choice, &options.interpret)? {
        let mut errors = Diagnostics::default();
        let credit = source.printout.as_ref().map(|_| catalogue.credit(&attempt));
        let table = catalogue.interpret(attempt, &options.interpret, &mut errors);
        // Before pins are tied, while the digit's code is still whole.
        if let Some(table) = &table
            && options.segments != Some(false)
        {
            check::glyphs::check(table, &mut errors);
        }
        match checked(table, &options, errors) {
            Ok(compiled) => return Ok(Compiled { credit, ..compiled }),
            Err(own) => failure = own,
        }
    }
    Err(failure)
}

/// `errors` are those of the earlier stages.
fn checked(
    table: Option<Table>,
    options: &Options,
    mut errors: Diagnostics,
) -> Result<Compiled, Failure> {
    let Some(mut table) = table else {
        return Err(Failure {
            errors: errors.into_sorted(),
            text_fields: Vec::new(),
        });
    };
    types::apply(&mut table, &options.types, &options.interpret, &mut errors);
    match pins::apply(&mut table, &options.pins, &mut errors)
        .and_then(|()| check::check(&table, &mut errors))
    {
        Some(function) => Ok(Compiled {
            table,
            function,
            options: options.clone(),
            credit: None,
        }),
        None => Err(Failure {
            errors: errors.into_sorted(),
            text_fields: enum_fields(table),
        }),
    }
}

pub fn enum_fields(table: Table) -> Vec<String> {
    let named = table.inputs.into_iter().filter(|pin| pin.choices.is_some());
    let texts = table.labels.into_iter().map(|label| label.field);
    texts.chain(named.map(|pin| pin.field)).collect()
}

/// The truth tables of `source`, whether or not they have errors.
pub fn tables(
    source: &Source,
    options: &Options,
    which: Listed,
) -> Result<Vec<Listing>, Diagnostic> {
    let options = options.clone().over(own_options(source)?);
    if !read::pla::is_pla(&source.text) {
        let catalogue = Catalogue::of(
            source,
            &options.interpret.symbols,
            &options.choice,
            read::read,
        )?;
        return catalogue.list(&options.choice, which);
    }
    let table = interpret::pla::table(&read::pla::read(&source.text)?, &options.interpret)?;
    let names = table
        .inputs
        .into_iter()
        .chain(table.outputs)
        .map(|pin| pin.name);
    Ok(vec![Listing {
        number: 1,
        page: 1,
        title: String::new(),
        names: names.collect(),
    }])
}

/// What `look` makes of the table that `options` choose, whether or not it has errors.
#[cfg(feature = "command")]
pub fn with_chosen_grid<T>(
    source: &Source,
    options: &Options,
    look: impl FnOnce(interpret::catalogue::Chosen) -> T,
) -> Result<T, Diagnostic> {
    if read::pla::is_pla(&source.text) {
        return Err(Diagnostic::new(
            "a PLA file has no cells to show as printed",
        ));
    }
    let Options {
        choice, interpret, ..
    } = options.clone().over(own_options(source)?);
    let catalogue = Catalogue::of(source, &interpret.symbols, &choice, read::read)?;
    let attempts = catalogue.choose(&choice, &interpret)?;
    Ok(look(catalogue.chosen(&attempts[0])))
}

/// The options of the text's `decoder:` lines.
fn own_options(source: &Source) -> Result<Options, Diagnostic> {
    let mut options = Options::default();
    for (span, settings) in read::directives(&source.text) {
        for text in settings.split(';').filter(|text| !text.trim().is_empty()) {
            options.apply(own_setting(text).map_err(|message| Diagnostic::at(span, message))?);
        }
    }
    Ok(options)
}

fn own_setting(text: &str) -> Result<Setting, String> {
    let (flag, value) = text.split_once('=').unwrap_or((text, ""));
    let key = Key::from_flag(flag.trim(), TEXT_OPTIONS, "option in a table's text:")?;
    Setting::parse(key, value.trim())
}
