//! The `decoder` command as a user runs it. Expected answers are worked out from what each table
//! says, never taken from the command.

mod build_script;
mod calls;
mod diff;
mod errors;
mod expand;
mod export;
mod layouts;
mod named;
mod notation;
mod pdf;
mod pla;
mod random_layouts;
mod random_tables;
mod reports;
mod saved_files;
#[path = "../../../tests/reference/seeded.rs"]
mod seeded;
mod spoiled;
mod standalone;
mod state;
mod strict;
mod support;
mod workbooks;
mod writers;
