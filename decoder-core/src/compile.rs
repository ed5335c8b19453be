//! The stages from text to a checked function, in order.

use crate::check;
use crate::diagnostic::{Culprit, Diagnostic, Diagnostics};
use crate::interpret::catalogue::{Catalogue, Listed, Listing};
use crate::interpret::{self, pins, types};
use crate::model::credit::{Credit, Location};
use crate::model::function::Function;
use crate::model::source::Source;
use crate::model::table::Table;
use crate::model::typing::Primitive;
use crate::options::Scope;
use crate::options::{InterpretOptions, Key, Options, Setting};
use crate::read;

/// A table that has passed every check.
pub struct Compiled {
    pub table: Table,
    pub function: Function,
    /// The user's options, over those of the text.
    pub options: Options,
    /// If it is from a PDF file.
    pub credit: Option<Credit>,
    /// If it is from any file.
    pub location: Option<Location>,
}

/// All the errors of a table.
#[derive(Debug)]
pub struct Failure {
    pub errors: Vec<Diagnostic>,
    /// The fields of its text columns and named inputs, as far as they are known.
    pub text_fields: Vec<String>,
}

impl Failure {
    fn of(table: Table, errors: Diagnostics) -> Self {
        Self {
            text_fields: enum_fields(table),
            ..errors.into()
        }
    }
}

impl From<Diagnostics> for Failure {
    fn from(errors: Diagnostics) -> Self {
        Self {
            errors: errors.into_sorted(),
            text_fields: Vec::new(),
        }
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
    let Draft {
        mut table,
        options,
        credit,
        mut errors,
        glyph_errors,
    } = draft(source, options)?;
    glyph_errors
        .into_iter()
        .for_each(|error| errors.push(error));
    let Some(function) = check::function(&table, &mut errors) else {
        return Err(Failure::of(table, errors));
    };
    table
        .assumptions
        .extend(check::remarks::assumptions(&table));
    if options.strict == Some(true) && !table.assumptions.is_empty() {
        check::strict::refuse_assumptions(&table, &mut errors);
        return Err(Failure::of(table, errors));
    }
    let mut whole = table.span;
    whole.end = table
        .rows
        .iter()
        .fold(whole.end, |end, row| end.max(row.span.end));
    let title = credit.as_ref().map_or("", |credit| &credit.title);
    Ok(Compiled {
        location: Location::of(source, whole, title),
        credit: credit.filter(|_| source.printout.is_some()),
        table,
        function,
        options,
    })
}

/// One reading of a table, with its rows read back.
struct Draft {
    table: Table,
    options: Options,
    credit: Option<Credit>,
    /// Those that rule the reading out.
    errors: Diagnostics,
    glyph_errors: Vec<Diagnostic>,
}

/// The first reading under which every cell means something and every row reads back, or else the
/// last. A missing row or a wrong glyph never leads to another reading.
fn draft(source: &Source, options: &Options) -> Result<Draft, Failure> {
    // A column that is given an enum may be text or a named input. It is made text only if the
    // table does not read so by itself.
    if let Some(unplaced) = with_enums_unplaced(options)
        && let Ok(draft) = draft_as_stated(source, &unplaced)
        && draft.fits_its_types()
    {
        return Ok(draft);
    }
    draft_as_stated(source, options)
}

impl Draft {
    fn new(mut table: Table, options: &Options, mut errors: Diagnostics) -> Result<Self, Failure> {
        let mut glyph_errors = Diagnostics::default();
        // Before pins are tied, while the digit's code is still whole.
        if options.segments != Some(false) {
            check::glyphs::check(&table, &mut glyph_errors);
        }
        types::apply(&mut table, &options.types, &options.interpret, &mut errors);
        if pins::apply(&mut table, &options.pins, &mut errors).is_none() {
            return Err(Failure::of(table, errors));
        }
        check::read_back(&table, &mut errors);
        Ok(Self {
            table,
            options: options.clone(),
            credit: None,
            errors,
            glyph_errors: glyph_errors.into_sorted(),
        })
    }

    fn fits_its_types(&self) -> bool {
        let is_of_types = |error: &Diagnostic| error.culprit == Culprit::Option(Key::Type);
        !self.errors.iter().any(is_of_types)
    }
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

fn draft_as_stated(source: &Source, options: &Options) -> Result<Draft, Failure> {
    let options = options.clone().over(own_options(source)?);
    if read::pla::is_pla(&source.text) {
        let table = interpret::pla::table(&read::pla::read(&source.text)?, &options.interpret)?;
        let draft = Draft::new(table, &options, Diagnostics::default())?;
        // A PLA file is a circuit, whatever its outputs are called.
        return Ok(Draft {
            glyph_errors: Vec::new(),
            ..draft
        });
    }
    let mut catalogue = Catalogue::of(
        source,
        &options.interpret.symbols,
        &options.choice,
        read::read,
    )?;
    let mut outcome: Result<Draft, Failure> = Err(Diagnostics::default().into());
    // A table whose cells read in the plain vocabulary keeps that reading.
    for attempt in catalogue.choose(&options.choice, &options.interpret)? {
        let mut errors = Diagnostics::default();
        let credit = Some(catalogue.credit(&attempt));
        outcome = match catalogue.interpret(attempt, &options.interpret, &mut errors) {
            Some(table) => {
                Draft::new(table, &options, errors).map(|draft| Draft { credit, ..draft })
            }
            None => Err(errors.into()),
        };
        if outcome
            .as_ref()
            .is_ok_and(|draft| draft.errors.count() == 0)
        {
            break;
        }
    }
    outcome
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
    let known = Key::within(&[Scope::Meaning, Scope::Naming]);
    let key = Key::from_flag(flag.trim(), &known, "option in a table's text:")?;
    Setting::parse(key, value.trim())
}
