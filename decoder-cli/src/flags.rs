//! The flags that set the compiler's options, made from its own table of them.

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use decoder_core::__private::{Form, Key, Options, Scope, Setting};

/// Those that every verb takes.
pub type TableFlags = Flags<false>;
pub type ExportFlags = Flags<true>;

/// Each value that is given, with its option.
pub struct Flags<const IS_FOR_EXPORT: bool>(Vec<(Key, String)>);

impl<const IS_FOR_EXPORT: bool> Flags<IS_FOR_EXPORT> {
    fn keys() -> Vec<Key> {
        if IS_FOR_EXPORT {
            Key::within(&[Scope::Export])
        } else {
            Key::within(&[Scope::Meaning, Scope::Reading, Scope::Naming, Scope::Code])
        }
    }

    pub fn options(&self) -> Result<Options, String> {
        self.added_to(Options::default())
    }

    pub fn added_to(&self, mut options: Options) -> Result<Options, String> {
        for (key, value) in &self.0 {
            options.apply(Setting::parse(*key, value)?);
        }
        Ok(options)
    }
}

fn argument(key: Key) -> Arg {
    let heading = match key.scope() {
        Scope::Meaning | Scope::Reading => "Reading the table",
        Scope::Naming | Scope::Code | Scope::Enum => "Generating code",
        Scope::Export => "Export",
    };
    let argument = Arg::new(key.flag())
        .long(key.long())
        .help(key.help())
        .help_heading(heading);
    match key.form() {
        Form::One(value) => argument.value_name(value),
        Form::List(value) | Form::Paths(value) => {
            argument.value_name(value).action(ArgAction::Append)
        }
        // A cell or a text may start with a dash.
        Form::Pairs(value) => argument
            .value_name(value)
            .action(ArgAction::Append)
            .allow_hyphen_values(true),
        Form::Switch { .. } => argument.action(ArgAction::SetTrue),
    }
}

fn values(key: Key, matches: &ArgMatches) -> Vec<String> {
    match key.form() {
        Form::Switch { default } if matches.get_flag(key.flag()) => vec![(!default).to_string()],
        Form::Switch { .. } => Vec::new(),
        _ => matches
            .get_many(key.flag())
            .into_iter()
            .flatten()
            .cloned()
            .collect(),
    }
}

impl<const IS_FOR_EXPORT: bool> Args for Flags<IS_FOR_EXPORT> {
    fn augment_args(command: Command) -> Command {
        command.args(Self::keys().into_iter().map(argument))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<const IS_FOR_EXPORT: bool> FromArgMatches for Flags<IS_FOR_EXPORT> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |key: Key| {
            values(key, matches)
                .into_iter()
                .map(move |value| (key, value))
        };
        Ok(Self(Self::keys().into_iter().flat_map(given).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
