//! The option `strict`: nothing may be assumed.

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::model::table::Table;

/// Makes an error of each assumption.
pub fn refuse_assumptions(table: &Table, errors: &mut Diagnostics) {
    for assumption in &table.assumptions {
        let message = format!(
            "`strict` allows no assumption, and this is one: {}",
            assumption.text
        );
        let problem = Diagnostic::at(table.span, message);
        errors.push(if assumption.settings.is_empty() {
            problem.help("write it out in the table")
        } else {
            problem.advise("state it with", assumption.settings.iter().cloned())
        });
    }
}
