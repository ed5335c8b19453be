//! Settings written as the user at hand would type them.

use super::setting::{Form, Key, Setting};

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

fn flag(setting: &Setting) -> String {
    let (key, value) = (setting.key(), setting.spelled().flag);
    match key.form() {
        Form::Switch { default } if value != default.to_string() => format!("--{}", key.long()),
        _ => flag_with(key, &value),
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
        setting.spelled().flag
    )
}

/// `settings` have one key, and there is at least one.
fn attribute_option(settings: &[Setting]) -> String {
    let key = settings[0].key();
    let items: Vec<String> = settings
        .iter()
        .map(|setting| setting.spelled().attribute)
        .collect();
    let (name, items) = (key.attribute(), items.join(", "));
    match key.form() {
        Form::List(_) => format!("{name} = [{items}]"),
        Form::Pairs(_) | Form::Paths(_) => format!("{name}({items})"),
        Form::Switch { default: false } if items == "true" => name.to_owned(),
        Form::One(_) | Form::Switch { .. } => format!("{name} = {items}"),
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
                Setting::parse(setting.key(), &setting.spelled().flag),
                Ok(setting)
            );
        }
    }
}
