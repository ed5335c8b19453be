//! The `decoder` command.

mod arguments;
mod console;
mod diff;
mod expand;
mod export;
mod flags;
mod manifest;
mod picture;
mod progress;
mod run;
mod rustfmt;
mod stale;
mod tables;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use arguments::{Command, List, OneTable, Show, Verb};
use clap::Parser;
use console::Stop;
use decoder_core::__private::{self as compiler, Compiled, Listed, Purpose, Source};
use tables::{compile, load, load_for};

fn main() -> ExitCode {
    let outcome = match Command::parse().verb {
        Verb::List(arguments) => list(&arguments),
        Verb::Check(table) => check(&table),
        Verb::Show(arguments) => show(&arguments),
        Verb::Run(table) => run::run(&table),
        Verb::Diff(arguments) => diff::diff(&arguments),
        Verb::Expand(arguments) => expand::expand(&arguments),
        Verb::Export(arguments) => export::export(&arguments),
    };
    outcome.map_or_else(Stop::report, |()| ExitCode::SUCCESS)
}

fn list(List { table, all }: &List) -> Result<(), Stop> {
    let options = table.flags.options().map_err(Stop::Call)?;
    let source = load_for(Purpose::List, &table.file, &options)?;
    let which = if *all {
        Listed::All
    } else {
        Listed::TruthTables
    };
    let tables = compiler::tables(&source, &options, which)
        .map_err(|error| Stop::of(&[error], Some(&source)))?;
    let lines = if io::stdout().is_terminal() {
        compiler::list::for_a_person(&tables)
    } else {
        compiler::list::for_a_program(&tables)
    };
    Ok(io::stdout().write_all(lines.as_bytes())?)
}

fn check(table: &OneTable) -> Result<(), Stop> {
    let options = table.flags.options().map_err(Stop::Call)?;
    let source = load(&table.file, &options)?;
    print(&compile(&source, &options)?, &source, compiler::summary)
}

fn show(Show { table, picture }: &Show) -> Result<(), Stop> {
    let options = table.flags.options().map_err(Stop::Call)?;
    let source = load(&table.file, &options)?;
    let compiled = match picture {
        Some(path) => picture::compile_and_draw(&source, &options, path, &table.file)?,
        None => compile(&source, &options)?,
    };
    print(&compiled, &source, compiler::show)
}

fn print(
    compiled: &Compiled,
    source: &Source,
    describe: fn(&Compiled) -> String,
) -> Result<(), Stop> {
    io::stdout().write_all(describe(compiled).as_bytes())?;
    console::warn(&compiler::warnings(compiled), source);
    Ok(())
}
