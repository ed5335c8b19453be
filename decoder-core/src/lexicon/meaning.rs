//! What a cell can mean.

/// Which spellings are known. A column of text may be wanted as text, so the wide ones are tried
/// only on a table that does not read without them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vocabulary {
    Plain,
    /// Also supply names, other languages, ticks, `1.0`, characters and comparisons.
    Wide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Blank,
    Level(bool),
    /// `ON` or `OFF`, a level only among its own kind: beside `H` and `L`, `OFF` may mean Z.
    Switch(bool),
    /// `T` or `F`, likewise: they also stand for toggle and falling.
    Truth(bool),
    /// `h` or `l`.
    Earlier(bool),
    /// `Set` or `Clear`, which may as well be the name of a mode.
    Verb(bool),
    Edge(bool),
    Any,
    /// Don't care in a column of levels, and nothing in a column of text.
    Dash,
    /// `H or L`
    Either,
    Floating,
    /// An input left unconnected.
    Open,
    Hold,
    Toggle,
    /// `undefined`, which only an output can be.
    Undefined,
    /// `others`
    Default,
    /// The same as the cell above.
    Ditto,
    /// A footnote mark alone.
    Mark,
    Ellipsis,
    AsAbove,
    InverseOfAbove,
    Other,
}

impl Meaning {
    /// The level, however it is spelled.
    pub fn level(self) -> Option<bool> {
        match self {
            Self::Level(level)
            | Self::Switch(level)
            | Self::Truth(level)
            | Self::Earlier(level)
            | Self::Verb(level) => Some(level),
            _ => None,
        }
    }

    pub fn is_dont_care(self) -> bool {
        matches!(self, Self::Any | Self::Dash | Self::Either)
    }

    pub fn is_edge(self) -> bool {
        matches!(self, Self::Edge(_))
    }

    /// Whether a column of any kind may hold it.
    pub fn is_neutral(self) -> bool {
        matches!(
            self,
            Self::Blank | Self::Dash | Self::Mark | Self::Default | Self::Ditto | Self::Undefined
        )
    }
}
