//! The words of headings.

// Which side a column is on.

/// A heading over inputs.
pub const INPUTS: &str = "input inputs";
/// A heading over outputs.
pub const OUTPUTS: &str = "output outputs";
/// With one of these, `Output` names an input that controls an output.
pub const CONTROLS: &str = "enable enables control controls disable select";
/// `Inputs` in other languages.
pub const INPUT_STEMS: &[&str] = &[
    "输入",
    "輸入",
    "入力",
    "eingang",
    "eingänge",
    "entrée",
    "entrada",
];
/// `Outputs` in other languages.
pub const OUTPUT_STEMS: &[&str] = &[
    "输出",
    "輸出",
    "出力",
    "ausgang",
    "ausgänge",
    "sortie",
    "salida",
    "saída",
];
/// `Enable` and `Control` in other languages.
pub const CONTROL_STEMS: &[&str] = &["使能", "控制", "制御"];
/// The second word of a wrapped `Output enable`.
pub const ENABLES: &str = "enable control";
/// A name with `out` and one of these is no output's.
pub const NOT_OUTPUTS: &str = "en enable control disable timeout";
/// The whole name, less its digits, that outputs usually start with.
pub const FIRST_OUTPUTS: &[&str] = &["y", "q", "qn", "q(next)", "qn+", "out", "output"];
/// Pins that are nearly always inputs.
pub const INPUT_PINS: &str = "in cin bin input en enable ce oe we cs ras cas rd wr sel \
    select dir pwm stby standby sleep shdn rst reset clr clear clk \
    clock le mode";
/// A word that makes a longer name an input's.
pub const INPUT_WORDS: &str = "in input enable";
/// Clock pins.
pub const CLOCKS: &str = "clk clock cp ck nclk ncp cpu cpd srclk rclk sck shcp stcp";
/// What is set by hand.
pub const SWITCHES: &str = "sw switch dip dsw jp j jumper strap ms cfg addr adr";
/// A header whose pins a shunt joins.
pub const SHUNTS: &str = "shunt jumper jp ju";
/// Pins that usually select something.
pub const SELECTORS: &str = "a ad s sel m md mode g gain fs";
/// A number that a table is looked up by.
pub const KEYS: &str = "digit number num n value step state count index decimal dec \
    hex code opcode op input in char character sector position \
    ziffer chiffre dígito digito 数字";
/// A column of conditions such as `M = 0`.
pub const CONDITIONS: &str = "input inputs condition conditions guard when";
/// A next state.
pub const NEXT: &str = "next new";
/// The endings of a next state's name.
pub const NEXT_ENDINGS: &[&str] = &["+", "+1", "+1)", "next", "next)"];
/// Endings of a heading that mean "after this step".
pub const AFTER: &[&str] = &["(next)", "next", "(n+1)", "n+1", "(t+1)", "t+1", "+"];
/// A flag that a part sets.
pub const FLAGS: &str = "status flag fault";
/// The words of a formula such as `A xor B`.
pub const OPERATORS: &str = "and or xor nand nor xnor not";

// What a column holds.

/// A description.
pub const DESCRIPTIONS: &str = "function mode modes operation description comment comments \
    note notes remark remarks meaning action display character";
/// What some pins select.
pub const SETTINGS: &str = "address addr adresse id gain baud rate frequency freq current \
    voltage microstep microsteps steps pulse resolution divider \
    ratio delay attenuation speed 地址";
/// The unit of a measurement, in brackets.
pub const UNITS: &str = "v mv a ma ua db dbm hz khz mhz ns us ms s ohm kohm sps bps rpm pf nf w mw";
/// A figure, even after `Input`.
pub const FIGURES: &str = "impedance resistance capacitance";
/// The whole name of a column that numbers the rows.
pub const ROW_NUMBERS: &[&str] = &[
    "#", "no", "no.", "nr", "nr.", "№", "row", "row#", "index", "idx", "line", "minterm", "s.no",
    "s.no.", "sl.no", "sl.no.",
];
/// A column that gives others again in another radix.
pub const RADIXES: &str = "dec decimal hex hexadecimal";
/// Binary digits.
pub const BINARY: &str = "bin binary";
/// Decimal digits.
pub const DECIMAL: &str = "dec decimal";
/// Hexadecimal digits.
pub const HEXADECIMAL: &str = "hex hexadecimal";
/// Bare digits that may be hexadecimal.
pub const BARE_HEXADECIMAL: &str = "address addr opcode op code offset byte";
/// Under these, the `h` of `24h` marks the radix.
pub const CODES: &str = "address addr code opcode register command offset data byte id";
/// Under these, it may be hours.
pub const TIMES: &str = "time timeout timer duration period interval delay life lifetime";
/// Under these, `2Ah` is a charge.
pub const CHARGES: &str = "capacity charge battery";
/// The first address of a range.
pub const STARTS: &str = "start starting begin from";
/// Its last.
pub const ENDS: &str = "end ending to stop";

// What a table is about, if it is no truth table.

/// The limits of a specification.
pub const LIMITS: &str = "min minimum typ typical nom max maximum limit limits";
/// A pin-out.
pub const PINS: &str =
    "pin pins pino pinos broche terminal ball 引脚 管脚 引脚号 端子 端子番号 ピン ピン番号";
/// A register.
pub const REGISTERS: &str = "register registers reg";
/// Its address.
pub const ADDRESSES: &str = "address addr adr offset pointer";
/// Its first value, or its access.
pub const RESETS: &str = "reset default por access";
/// One of its fields.
pub const FIELDS: &str = "name field symbol mnemonic description";
/// The columns of a specification's figures.
pub const SPECIFIED: &str =
    "min minimum typ typical nom max maximum limit limits condition conditions";
/// The column that says what is specified.
pub const PARAMETERS: &str = "parameter parameters characteristic rating ratings";
/// The column of its units.
pub const UNIT_COLUMNS: &str = "unit units";
/// That of its conditions.
pub const TEST_CONDITIONS: &str = "condition conditions";
/// That of its typical values.
pub const TYPICAL: &str = "typ typical";
/// What a specification has beside `Symbol`.
pub const BESIDE_SYMBOLS: &str = "parameter parameters unit units";
/// What it has beside `Typ`.
pub const EXTREMES: &str = "min max minimum maximum";
/// The first part of its caption.
pub const SPECIFICATION_KINDS: &str = "maximum electrical switching timing dc ac operating";
/// The second.
pub const SPECIFICATIONS: &str = "ratings characteristics requirements conditions";
/// The first part of a pin-out's caption.
pub const PIN_OUT_KINDS: &str = "pin pinning terminal";
/// The second.
pub const PIN_OUTS: &str =
    "description descriptions function functions configuration assignment assignments list out";
/// The columns of figures in a list of a register's bits.
pub const BIT_FIGURES: &str = "bit bits reset default por";
/// Its column of names.
pub const BIT_NAMES: &str = "name field symbol";
/// Its other columns.
pub const BIT_PROPERTIES: &str = "reset default por access type r rw";
/// The columns of figures in a list of revisions or parts.
pub const RECORD_FIGURES: &str = "rev revision version qty quantity";
/// A list of revisions.
pub const REVISIONS: &str = "rev revision version";
/// Its other columns.
pub const CHANGES: &str = "date changes";
/// A list of parts.
pub const QUANTITIES: &str = "qty quantity";
/// The whole name of a register's column of bits.
pub const BITS: [&str; 6] = ["bit", "bits", "bit(s)", "bit no", "bit no.", "bit #"];
