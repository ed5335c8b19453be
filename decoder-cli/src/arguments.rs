//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use decoder_core::__private::Format;

use crate::flags::{ExportFlags, TableFlags};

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
    /// Write a Rust file again, with each #[decoder] replaced by code that needs no crate
    #[command(after_help = "Example: decoder expand tables/types.rs -o src/types.rs")]
    Expand(Expand),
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
    #[arg(long, conflicts_with = "crate", help_heading = "Export")]
    pub standalone: bool,
    /// Write nothing, and exit with 1 unless the file of --out is what would be written; Rust may have any layout
    #[arg(long, requires = "destination", help_heading = "Export")]
    pub check: bool,
    /// The Rust type's name, from which the C and Verilog names are made [default: from the file's]
    #[arg(long, help_heading = "Export")]
    pub name: Option<String>,
    #[command(flatten)]
    pub flags: ExportFlags,
}

#[derive(Args)]
pub struct Expand {
    /// A Rust file with #[decoder] items, whose paths start at the nearest Cargo.toml; - is standard input
    pub file: PathBuf,
    /// Write this file, whole or not at all, instead of standard output
    #[arg(long = "out", short = 'o', value_name = "FILE")]
    pub destination: Option<PathBuf>,
    /// Write nothing, and exit with 1 unless the file of --out has the same tokens, in any layout
    #[arg(long, requires = "destination")]
    pub check: bool,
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
