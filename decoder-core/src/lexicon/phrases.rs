//! The words of captions, legends and remarks.

/// What a table's caption starts with.
pub const TABLES: &[&str] = &[
    "table",
    "tab",
    "tbl",
    "tabelle",
    "tableau",
    "tabla",
    "tabela",
    "tabella",
    "tabel",
    "таблица",
    "表",
    "표",
];
/// What a figure's does.
pub const ILLUSTRATIONS: &[&str] = &[
    "figure",
    "fig",
    "abbildung",
    "abb",
    "bild",
    "figura",
    "рисунок",
    "рис",
    "图",
    "圖",
    "図",
    "그림",
];
/// The caption of a table's later part.
pub const CONTINUED: &str = "continued cont contd";
/// Before `table`, the caption of a truth table.
pub const TRUTH_TABLES: &str = "truth function";
/// A legend with one of these gives a sign no plain meaning.
pub const RESERVATIONS: &str = "or not never if when unless except but";
/// A legend for a pin that is left open.
pub const UNCONNECTED: &str = "floating unconnected";
/// A note that an output depends on something,
pub const DEPENDS: &str = "depends dependent depend";
/// and that this came earlier.
pub const EARLIER: &str = "previously previous applied stored latched last";
/// A remark that an output toggles.
pub const TOGGLES: &str = "toggle toggles";
/// A remark that makes its value hold only sometimes.
pub const EXCEPTIONS: &str = "except excluding unless but if";
/// Where a strap goes.
pub const CONNECTIONS: &str = "gnd ground vss vdd vcc sda scl floating unconnected";
/// A strap for an I2C address has a cell for each of these.
pub const BUS_STRAPS: [&str; 3] = ["gnd vss", "sda", "scl"];
/// After `or`, these make a bound and no list.
pub const COMPARATIVES: &str =
    "more less fewer higher lower above below greater over under earlier later equal";
/// The end of a range that has no top, as in `101 and above`.
pub const UPWARDS: &[&str] = &["more", "above", "higher", "greater", "up", "over"];
/// That of one that has no bottom.
pub const DOWNWARDS: &[&str] = &["less", "below", "lower", "fewer", "under"];
/// Endings of a cell that mean "before this step".
pub const BEFORE: &[&str] = &[
    "n-1", "(n-1)", "t-1", "(t-1)", "(n)", "(t)", "(prev)", "prev", "old", "alt", "0", "o", "n",
    "t",
];
/// The whole of a cell for a code that is not to be used.
pub const RESERVED: &[&str] = &[
    "reserved",
    "rsvd",
    "rfu",
    "reserved for future use",
    "not used",
    "unused",
    "do not use",
    "invalid",
    "illegal",
    "not allowed",
    "not valid",
    "not available",
    "not applicable",
    "n/a",
    "undefined",
    "prohibited",
    "setting prohibited",
    "forbidden",
];
