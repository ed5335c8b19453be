//! The compiler's errors, put at the user's tokens.

use decoder_core::__private::{
    Culprit, Diagnostic, Invocation, Line, Rejection, Source, Style, Syntax,
};
use syn::Error;

use crate::fallback::Refusal;

pub fn refusal(invocation: &Invocation, Rejection { failure, source }: Rejection) -> Refusal {
    let mut errors: Vec<Error> = Vec::new();
    for error in failure.errors {
        match source.as_deref() {
            Some(comment) if comment.path.is_none() => {
                errors.extend(in_comment(invocation, error, comment));
            }
            file => {
                let file = file.filter(|_| !matches!(error.culprit, Culprit::Part(_)));
                errors.push(Error::new(
                    invocation.span_of(error.culprit),
                    drawn(&error, file),
                ));
            }
        }
    }
    Refusal {
        errors,
        text_fields: failure.text_fields,
    }
}

/// rustc shows one place for each error of a macro, so each related place is an error too.
fn in_comment(invocation: &Invocation, error: Diagnostic, comment: &Source) -> Vec<Error> {
    let line_at = |offset: u32| {
        invocation
            .declaration
            .lines
            .get(comment.line_of(offset) - 1)
    };
    let mut related: Vec<Error> = Vec::new();
    for place in &error.related {
        if let Some(line) = line_at(place.span.start) {
            let message = format!("{} (this is {})", error.message, place.caption);
            related.push(at_line(line, Diagnostic::new(message)));
        }
    }
    let own = match error.span().and_then(|span| line_at(span.start)) {
        Some(line) => at_line(line, error),
        None => Error::new(invocation.span_of(error.culprit), drawn(&error, None)),
    };
    [own].into_iter().chain(related).collect()
}

fn at_line(line: &Line, mut error: Diagnostic) -> Error {
    if line.shares_span {
        error = error.note(format!("the line is `{}`", line.text.trim()));
    }
    Error::new(line.span, drawn(&error, None))
}

fn drawn(error: &Diagnostic, source: Option<&Source>) -> String {
    let style = Style {
        is_prefixed: true,
        ..Style::plain(Syntax::Attribute)
    };
    error.draw(source, style)
}
