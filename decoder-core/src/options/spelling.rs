//! Settings written as the user at hand would type them.

use super::setting::{Key, Setting};
use super::types::{TypeSpec, UnitSpec, VariantSpec};
use super::values::{LatchSpec, RadixSpec, Rename, SymbolSpec, TableChoice, Tie, Wire};

/// Where the user gives options.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Attribute,
    Flags,
    BuildScript,
}

impl Syntax {
    /// Text that, pasted, makes `settings`.
    pub fn spell(self, settings: &[Setting]) -> String {
        match self {
            Self::Flags => settings.iter().map(flag).collect::<Vec<String>>().join(" "),
            Self::BuildScript => settings.iter().map(method_call).collect(),
            Self::Attribute => {
                let options = settings.chunk_by(|a, b| a.key() == b.key());
                options
                    .map(attribute_option)
                    .collect::<Vec<String>>()
                    .join(", ")
            }
        }
    }

    /// The option `key`, with dots for what only the user knows. `subject` is the part before `=`.
    pub fn spell_blank(self, key: Key, subject: Option<&str>) -> String {
        let (flag, name) = (key.flag(), key.attribute());
        match (self, subject) {
            (Self::Flags, Some(subject)) => flag_with(key, &format!("{subject}=...")),
            (Self::BuildScript, Some(subject)) => {
                format!(".option({flag:?}, {:?})", format!("{subject}=..."))
            }
            (Self::Attribute, Some(subject)) => format!("{name}({subject:?} = ...)"),
            (Self::Flags, None) => format!("--{flag}"),
            (Self::BuildScript, None) => format!(".option({flag:?}, ...)"),
            (Self::Attribute, None) => name.to_owned(),
        }
    }
}

/// The inverse of [`Setting::parse`].
fn flag_value(setting: &Setting) -> String {
    match setting {
        Setting::Input(column) | Setting::Output(column) => column.to_string(),
        Setting::Text(text)
        | Setting::Ignore(text)
        | Setting::Crate(text)
        | Setting::Column(text) => text.clone(),
        Setting::Symbol(SymbolSpec { cell, meaning }) => format!("{cell}={}", meaning.word()),
        Setting::Radix(RadixSpec { column, radix }) => format!("{column}={}", radix.word()),
        Setting::Rename(Rename { column, field }) => format!("{column}={field}"),
        Setting::Latch(latch) => format!(
            "{}{}={}",
            negation(latch),
            latch.enable,
            latch.stored.join(",")
        ),
        Setting::Tie(Tie { pin, level }) => format!("{pin}={level}"),
        Setting::Wire(Wire { pin, bit }) => format!("{pin}={bit}"),
        Setting::Unlisted(unlisted) => unlisted.word().to_owned(),
        Setting::Overlap(overlap) => overlap.word().to_owned(),
        Setting::Table(choice) => choice.to_string(),
        Setting::Page(page) => page.to_string(),
        Setting::Transpose(switch)
        | Setting::Segments(switch)
        | Setting::Strict(switch)
        | Setting::Batch(switch) => switch.to_string(),
        Setting::Lookup(lookup) => lookup.word().to_owned(),
        Setting::Effort(effort) => effort.word().to_owned(),
        Setting::Derive(derive) => derive.to_string(),
        Setting::Type(TypeSpec { column, path }) => format!("{column}={path}"),
        Setting::Unit(UnitSpec { column, unit }) => format!("{column}={unit}"),
        Setting::Variant(VariantSpec { text, variant }) => format!("{text}={variant}"),
    }
}

fn negation(latch: &LatchSpec) -> &'static str {
    if latch.open { "" } else { "!" }
}

fn flag(setting: &Setting) -> String {
    match setting {
        Setting::Segments(false) => "--no-segments".to_owned(),
        Setting::Batch(false) => "--no-batch".to_owned(),
        Setting::Transpose(true) => "--transpose".to_owned(),
        Setting::Strict(true) => "--strict".to_owned(),
        _ => flag_with(setting.key(), &flag_value(setting)),
    }
}

fn flag_with(key: Key, value: &str) -> String {
    // After a space, such a value would be taken for a flag.
    let separator = if value.starts_with('-') { '=' } else { ' ' };
    format!("--{}{separator}{}", key.flag(), shell_word(value))
}

fn shell_word(value: &str) -> String {
    let is_plain = |character: char| character.is_alphanumeric() || "_:=,.+/".contains(character);
    if !value.is_empty() && value.chars().all(is_plain) {
        value.to_owned()
    } else {
        format!("'{}'", value.replace('\'', r"'\''"))
    }
}

fn method_call(setting: &Setting) -> String {
    format!(
        ".option({:?}, {:?})",
        setting.key().flag(),
        flag_value(setting)
    )
}

/// `settings` have one key, and there is at least one.
fn attribute_option(settings: &[Setting]) -> String {
    let name = settings[0].key().attribute();
    let items = settings
        .iter()
        .map(attribute_item)
        .collect::<Vec<String>>()
        .join(", ");
    match settings[0] {
        Setting::Input(_) | Setting::Output(_) | Setting::Text(_) | Setting::Ignore(_) => {
            format!("{name} = [{items}]")
        }
        Setting::Symbol(_)
        | Setting::Radix(_)
        | Setting::Rename(_)
        | Setting::Latch(_)
        | Setting::Tie(_)
        | Setting::Derive(_)
        | Setting::Type(_)
        | Setting::Unit(_)
        | Setting::Variant(_)
        | Setting::Wire(_) => format!("{name}({items})"),
        Setting::Transpose(true) | Setting::Strict(true) => name.to_owned(),
        _ => format!("{name} = {items}"),
    }
}

fn attribute_item(setting: &Setting) -> String {
    match setting {
        Setting::Symbol(SymbolSpec { cell, meaning }) => format!("{cell:?} = {}", meaning.word()),
        Setting::Radix(RadixSpec { column, radix }) => format!("{column:?} = {}", radix.word()),
        Setting::Rename(Rename { column, field }) => format!("{column:?} = {field:?}"),
        Setting::Latch(latch) => {
            format!("{}{:?} = {:?}", negation(latch), latch.enable, latch.stored)
        }
        Setting::Tie(Tie { pin, level }) => format!("{pin:?} = {level}"),
        Setting::Wire(Wire { pin, bit }) => format!("{pin:?} = {bit}"),
        Setting::Type(TypeSpec { column, path }) => format!("{column:?} = {path}"),
        Setting::Unit(UnitSpec { column, unit }) => format!("{column:?} = {unit:?}"),
        Setting::Variant(VariantSpec { text, variant }) => format!("{text:?} = {variant}"),
        Setting::Table(TableChoice::Number(_))
        | Setting::Batch(_)
        | Setting::Derive(_)
        | Setting::Page(_)
        | Setting::Transpose(_)
        | Setting::Segments(_)
        | Setting::Strict(_)
        | Setting::Crate(_) => flag_value(setting),
        _ => format!("{:?}", flag_value(setting)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn settings() -> Vec<Setting> {
        [
            (Key::Input, "op:3"),
            (Key::Input, "Q'"),
            (Key::Symbol, "-=z"),
            (Key::Latch, "!LE=A,B"),
            (Key::Table, "2"),
            (Key::Segments, "false"),
        ]
        .map(|(key, value)| Setting::parse(key, value).unwrap())
        .into()
    }

    #[test]
    fn flags_survive_a_shell() {
        assert_eq!(
            Syntax::Flags.spell(&settings()),
            r"--input op:3 --input 'Q'\''' --symbol='-=z' --latch '!LE=A,B' --table 2 --no-segments"
        );
    }

    #[test]
    fn the_attribute_has_one_list_for_each_option() {
        assert_eq!(
            Syntax::Attribute.spell(&settings()),
            r#"inputs = ["op:3", "Q'"], symbols("-" = z), latch(!"LE" = ["A", "B"]), table = 2, segments = false"#
        );
    }

    #[test]
    fn a_build_script_chains_calls() {
        assert_eq!(
            Syntax::BuildScript.spell(&settings()[4..]),
            r#".option("table", "2").option("segments", "false")"#
        );
    }

    #[test]
    fn a_spelled_value_parses_back() {
        for setting in settings() {
            assert_eq!(
                Setting::parse(setting.key(), &flag_value(&setting)),
                Ok(setting)
            );
        }
    }
}
