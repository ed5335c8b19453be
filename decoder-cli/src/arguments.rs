//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use decoder_core::__private::{Format, Options};

/// Checks, runs, compares and exports truth tables, as datasheets and programmers write them.
#[derive(Parser)]
#[command(
    name = "decoder",
    version,
    after_help = "Exit status: 0 for success, 1 for a bad table or a difference, 2 for a bad call."
)]
pub struct Command {
    #[command(subcommand)]
    pub verb: Verb,
}

#[derive(Subcommand)]
pub enum Verb {
    /// List a document's truth tables: number, page, title and column names
    List(List),
    /// Print a table's errors, or its pins, state, size, assumptions and warnings
    Check(OneTable),
    /// Step one chip: a line of input bits in, a line of output bits and texts out
    #[command(
        after_help = "Bits are in column order. An output is 0, 1, Z, or - if it is unspecified.\n\nExample: echo 1000101 | decoder run tables/4543.txt"
    )]
    Run(OneTable),
    /// Print the table as it was understood, with seven-segment glyphs drawn
    Show(Show),
    /// Prove two tables equal, state included, or print the shortest steps on which they differ
    #[command(
        after_help = "Example: decoder diff tables/4543.txt tables/4056.txt --tie BI=0 --map LD=STROBE --map PH=DF"
    )]
    Diff(Diff),
    /// Write the table as code, as a circuit, as another table or as a ROM image
    #[command(after_help = "Example: decoder export tables/4543.txt --format c -o lcd.h")]
    Export(Export),
}

#[derive(Args)]
pub struct OneTable {
    /// A table, or a whole text or PDF file that holds one; - is standard input
    pub file: PathBuf,
    #[command(flatten)]
    pub flags: TableFlags,
}

#[derive(Args)]
pub struct List {
    #[command(flatten)]
    pub table: OneTable,
    /// Also list the tables that have no column of levels, or are about something else
    #[arg(long)]
    pub all: bool,
}

#[derive(Args)]
pub struct Show {
    #[command(flatten)]
    pub table: OneTable,
    /// Also draw a PDF file's table as a PNG file, with its cells as they were read and errors marked
    #[arg(long, value_name = "FILE")]
    pub picture: Option<PathBuf>,
}

#[derive(Args)]
pub struct Diff {
    /// The first table; - is standard input
    pub first: PathBuf,
    /// The second table
    pub second: PathBuf,
    /// A pin of the first table, and its name in the second
    #[arg(long, value_name = "FIRST=SECOND", conflicts_with = "by_position")]
    pub map: Vec<String>,
    /// Pair the pins in column order, whatever their names
    #[arg(long)]
    pub by_position: bool,
    /// An option for the first table alone, such as unlisted=low
    #[arg(long = "first", value_name = "OPTION=VALUE")]
    pub first_options: Vec<String>,
    /// An option for the second table alone
    #[arg(long = "second", value_name = "OPTION=VALUE")]
    pub second_options: Vec<String>,
    #[command(flatten)]
    pub flags: TableFlags,
}

#[derive(Args)]
pub struct Export {
    #[command(flatten)]
    pub table: OneTable,
    /// What to write
    #[arg(
        long,
        short,
        required = false,
        required_unless_present = "as_printed",
        default_value_if("as_printed", "true", "markdown"),
        help_heading = "Export"
    )]
    pub format: FormatName,
    /// Write the cells as Markdown before they are interpreted, to mend a table that has errors
    #[arg(long, help_heading = "Export")]
    pub as_printed: bool,
    /// Write this file, whole or not at all, instead of standard output
    #[arg(
        long = "out",
        short = 'o',
        value_name = "FILE",
        help_heading = "Export"
    )]
    pub destination: Option<PathBuf>,
    /// Short Rust that needs no crate: the types, decode, lookup, step and the ways back
    #[arg(long, conflicts_with = "runtime", help_heading = "Export")]
    pub standalone: bool,
    /// Write nothing, and exit with 1 unless the file of --out is what would be written
    #[arg(long, requires = "destination", help_heading = "Export")]
    pub check: bool,
    /// The Rust type's name, from which the C and Verilog names are made [default: from the file's]
    #[arg(long, help_heading = "Export")]
    pub name: Option<String>,
    /// The path of the runtime crate in Rust code, if it is renamed
    #[arg(long = "crate", value_name = "PATH", help_heading = "Export")]
    pub runtime: Option<String>,
    /// More derives in Rust code: serde, defmt, or a trait's path
    #[arg(long, value_name = "TRAIT", help_heading = "Export")]
    pub derive: Vec<String>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FormatName {
    /// The code that the attribute generates
    Rust,
    /// A C99 header: lookup, step and bit-sliced function
    C,
    /// A synthesisable module
    Verilog,
    /// The circuit of `sliced`
    Blif,
    /// An Espresso PLA
    Pla,
    /// A table that reads back with no options
    Markdown,
    /// A ROM image, each word with its lowest byte first
    Bin,
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            FormatName::Rust => Self::Rust,
            FormatName::C => Self::C,
            FormatName::Verilog => Self::Verilog,
            FormatName::Blif => Self::Blif,
            FormatName::Pla => Self::Pla,
            FormatName::Markdown => Self::Markdown,
            FormatName::Bin => Self::Bin,
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading the table")]
pub struct TableFlags {
    /// An input column, by name or as #NUMBER; repeat for each
    #[arg(long, value_name = "NAME[:WIDTH]")]
    input: Vec<String>,
    /// An output column. With inputs named too, other columns are text
    #[arg(long, value_name = "NAME[:WIDTH]")]
    output: Vec<String>,
    /// A column that is text, whatever it looks like
    #[arg(long, value_name = "NAME")]
    text: Vec<String>,
    /// A column to drop
    #[arg(long, value_name = "NAME")]
    ignore: Vec<String>,
    /// What a cell means: 0, 1, x, z, hold, toggle, rise or fall
    #[arg(long, value_name = "CELL=MEANING", allow_hyphen_values = true)]
    symbol: Vec<String>,
    /// The radix of a column's bare numbers: 2, 8, 10 or 16
    #[arg(long, value_name = "COLUMN=RADIX")]
    radix: Vec<String>,
    /// What inputs that no row covers give: error, none, dont_care, low, high or hold [default: error]
    #[arg(long, value_name = "WHAT")]
    unlisted: Option<String>,
    /// Where rows disagree: error; first, for the first to win; or specific, for a row to win over one that contains it [default: error]
    #[arg(long, value_name = "WHAT")]
    overlap: Option<String>,
    /// Which table of a document: its number, or words of its title
    #[arg(long, value_name = "WHICH")]
    table: Option<String>,
    /// Only the tables on this page, of a PDF file or a text with form feeds
    #[arg(long, value_name = "NUMBER")]
    page: Option<String>,
    /// A latch that is open while ENABLE is high, or while !ENABLE is low
    #[arg(long, value_name = "ENABLE=PIN,PIN")]
    latch: Vec<String>,
    /// The table has a row for each pin
    #[arg(long)]
    transpose: bool,
    /// Skip the seven-segment check, for a font of your own
    #[arg(long)]
    no_segments: bool,
    /// Make an error of anything that would be assumed
    #[arg(long)]
    strict: bool,
    /// An input wired to a rail, which is folded away
    #[arg(long, value_name = "PIN=LEVEL")]
    tie: Vec<String>,
    /// A column's name in generated code
    #[arg(long, value_name = "COLUMN=FIELD", help_heading = "Generating code")]
    rename: Vec<String>,
    /// A column's Rust type: an enum's path, an integer, f32, f64 or char
    #[arg(
        long = "type",
        value_name = "COLUMN=TYPE",
        help_heading = "Generating code"
    )]
    types: Vec<String>,
    /// The unit to give a column's values in
    #[arg(long, value_name = "COLUMN=UNIT", help_heading = "Generating code")]
    unit: Vec<String>,
    /// The variant that stands for a text
    #[arg(
        long,
        value_name = "TEXT=VARIANT",
        allow_hyphen_values = true,
        help_heading = "Generating code"
    )]
    variant: Vec<String>,
    /// No circuit, slices or planes in Rust code
    #[arg(long, help_heading = "Generating code")]
    no_batch: bool,
    /// A pin's bit in the packed word
    #[arg(long, value_name = "PIN=BIT", help_heading = "Generating code")]
    wire: Vec<String>,
    /// How to look up: auto, table, or logic for no table in memory [default: auto]
    #[arg(long, value_name = "HOW", help_heading = "Generating code")]
    lookup: Option<String>,
    /// How long to search for a small circuit: default or high
    #[arg(long, value_name = "LEVEL", help_heading = "Generating code")]
    effort: Option<String>,
}

impl TableFlags {
    pub fn options(&self) -> Result<Options, String> {
        let mut options = Options::default();
        let flags: [(&str, &[String]); 19] = [
            ("input", &self.input),
            ("output", &self.output),
            ("text", &self.text),
            ("ignore", &self.ignore),
            ("symbol", &self.symbol),
            ("unlisted", self.unlisted.as_slice()),
            ("overlap", self.overlap.as_slice()),
            ("table", self.table.as_slice()),
            ("page", self.page.as_slice()),
            ("radix", &self.radix),
            ("latch", &self.latch),
            ("tie", &self.tie),
            ("rename", &self.rename),
            ("type", &self.types),
            ("unit", &self.unit),
            ("variant", &self.variant),
            ("wire", &self.wire),
            ("lookup", self.lookup.as_slice()),
            ("effort", self.effort.as_slice()),
        ];
        for (key, values) in flags {
            values
                .iter()
                .try_for_each(|value| options.set(key, value))?;
        }
        options.interpret.transpose = self.transpose.then_some(true);
        options.segments = self.no_segments.then_some(false);
        options.strict = self.strict.then_some(true);
        options.emit.batch = self.no_batch.then_some(false);
        Ok(options)
    }
}
