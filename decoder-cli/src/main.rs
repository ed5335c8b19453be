//! The `decoder` command.

mod arguments;
mod console;
mod diff;
mod export;
mod progress;
mod run;
mod stale;
mod tables;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use arguments::{Command, OneTable, Verb};
use clap::Parser;
use console::Stop;
use decoder_core::__private::{self as compiler, Compiled, Purpose};
use tables::{compile, load, load_for};

fn main() -> ExitCode {
    let outcome = match Command::parse().verb {
        Verb::List(table) => list(&table),
        Verb::Check(table) => print(&table, compiler::summary),
        Verb::Show(table) => print(&table, compiler::show),
        Verb::Run(table) => run::run(&table),
        Verb::Diff(arguments) => diff::diff(&arguments),
        Verb::Export(arguments) => export::export(&arguments),
    };
    outcome.map_or_else(Stop::report, |()| ExitCode::SUCCESS)
}

fn list(table: &OneTable) -> Result<(), Stop> {
    let options = table.flags.options().map_err(Stop::Call)?;
    let source = load_for(Purpose::List, &table.file, &options)?;
    let tables =
        compiler::tables(&source, &options).map_err(|error| Stop::of(&[error], Some(&source)))?;
    let lines = if io::stdout().is_terminal() {
        compiler::list::for_a_person(&tables)
    } else {
        compiler::list::for_a_program(&tables)
    };
    Ok(io::stdout().write_all(lines.as_bytes())?)
}

fn print(table: &OneTable, describe: fn(&Compiled) -> String) -> Result<(), Stop> {
    let options = table.flags.options().map_err(Stop::Call)?;
    let source = load(&table.file, &options)?;
    let compiled = compile(&source, &options)?;
    io::stdout().write_all(describe(&compiled).as_bytes())?;
    console::warn(&compiler::warnings(&compiled), &source);
    Ok(())
}
