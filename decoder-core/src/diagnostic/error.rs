//! One error, with its places and its advice.

use crate::model::enumeration::Part;
use crate::model::source::Span;
use crate::options::{Key, Setting};

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub message: String,
    /// Whether the table compiles all the same.
    pub is_warning: bool,
    pub culprit: Culprit,
    pub related: Vec<Related>,
    /// Errors that have the same cause are reported as one.
    pub cause: Option<Box<Cause>>,
    pub notes: Vec<Note>,
}

#[derive(Clone, Debug)]
pub struct Cause {
    pub text: String,
    /// The other cells that have it.
    pub repeats: Vec<Span>,
}

/// What an error points at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Culprit {
    Text(Span),
    Option(Key),
    /// Of the user's enum.
    Part(Part),
    /// The file or the table as a whole.
    Whole,
}

/// Another place that an error involves.
#[derive(Clone, Debug)]
pub struct Related {
    pub span: Span,
    pub caption: &'static str,
}

#[derive(Clone, Debug)]
pub enum Note {
    Fact(String),
    /// The settings, if any, are spelled after the text.
    Help {
        text: String,
        settings: Vec<Setting>,
    },
    /// An option whose value only the user knows.
    Question {
        text: String,
        key: Key,
        subject: Option<String>,
    },
}

impl Diagnostic {
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            is_warning: false,
            culprit: Culprit::Whole,
            related: Vec::new(),
            cause: None,

            notes: Vec::new(),
        }
    }

    pub fn at(span: Span, message: impl Into<String>) -> Self {
        Self {
            culprit: Culprit::Text(span),
            ..Self::new(message)
        }
    }

    pub fn of_option(key: Key, message: impl Into<String>) -> Self {
        Self {
            culprit: Culprit::Option(key),
            ..Self::new(message)
        }
    }

    pub fn of_part(part: Part, message: impl Into<String>) -> Self {
        Self {
            culprit: Culprit::Part(part),
            ..Self::new(message)
        }
    }

    pub fn span(&self) -> Option<Span> {
        match self.culprit {
            Culprit::Text(span) => Some(span),
            Culprit::Option(_) | Culprit::Part(_) | Culprit::Whole => None,
        }
    }

    /// Puts each of its places in the text where `moved` says.
    #[cfg(feature = "command")]
    pub fn move_spans(&mut self, moved: &dyn Fn(Span) -> Span) {
        if let Culprit::Text(span) = &mut self.culprit {
            *span = moved(*span);
        }
        let repeats = self.cause.iter_mut().flat_map(|cause| &mut cause.repeats);
        for span in self
            .related
            .iter_mut()
            .map(|place| &mut place.span)
            .chain(repeats)
        {
            *span = moved(*span);
        }
    }

    /// The other cells that have this error.
    pub fn repeats(&self) -> &[Span] {
        self.cause.as_ref().map_or(&[], |cause| &cause.repeats)
    }

    #[must_use]
    pub fn into_warning(self) -> Self {
        Self {
            is_warning: true,
            ..self
        }
    }

    #[must_use]
    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(Note::Fact(text.into()));
        self
    }

    #[must_use]
    pub fn help(self, text: impl Into<String>) -> Self {
        self.advise(text, [])
    }

    /// A line of help that ends in options to paste.
    #[must_use]
    pub fn advise(
        mut self,
        text: impl Into<String>,
        settings: impl IntoIterator<Item = Setting>,
    ) -> Self {
        self.notes.push(Note::Help {
            text: text.into(),
            settings: settings.into_iter().collect(),
        });
        self
    }

    /// A line of help that ends in an option with its value left open.
    #[must_use]
    pub fn ask(mut self, text: impl Into<String>, key: Key, subject: Option<&str>) -> Self {
        self.notes.push(Note::Question {
            text: text.into(),
            key,
            subject: subject.map(str::to_owned),
        });
        self
    }

    /// Each set of options that the help offers to paste.
    pub fn advice(&self) -> impl Iterator<Item = &[Setting]> {
        self.notes.iter().filter_map(|note| match note {
            Note::Help { settings, .. } if !settings.is_empty() => Some(&settings[..]),
            _ => None,
        })
    }

    #[must_use]
    pub fn related(mut self, span: Span, caption: &'static str) -> Self {
        self.related.push(Related { span, caption });
        self
    }

    /// Makes this error one with all others of the same `cause`, such as one unknown spelling.
    #[must_use]
    pub fn caused_by(mut self, cause: impl Into<String>) -> Self {
        self.cause = Some(Box::new(Cause {
            text: cause.into(),
            repeats: Vec::new(),
        }));
        self
    }
}
