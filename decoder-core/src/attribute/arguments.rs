//! The attribute's arguments, as the compiler's settings.

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, LitStr, Path, Result};

use super::syntax::{Pair, Value, Word, separated};
use crate::options::{Derive, Form, Key, Options, RustPath, Setting, TypeSpec, Verify, Words};
use crate::text::wording::unknown;

/// The one option that is the attribute's alone.
const FILE: &str = "file";

#[derive(Default)]
pub struct Arguments {
    pub options: Options,
    pub file: Option<LitStr>,
    /// The value of `crate`. It stays tokens, since `$crate` has no text.
    pub runtime: Option<Path>,
    /// The name of each option that is given.
    given: Vec<Ident>,
}

impl Parse for Arguments {
    fn parse(input: ParseStream) -> Result<Self> {
        let mut this = Self::default();
        let settings = separated(input, |input| this.option(input))?;
        for setting in settings.into_iter().flatten() {
            this.options.apply(setting);
        }
        Ok(this)
    }
}

impl Arguments {
    pub fn span_of(&self, key: Key) -> Option<Span> {
        let name = self.given.iter().find(|&name| name == key.attribute());
        name.map(Ident::span)
    }

    fn option(&mut self, input: ParseStream) -> Result<Vec<Setting>> {
        let name = &Ident::parse_any(input)
            .map_err(|_| input.error("expected an option, such as `file = \"table.txt\"`"))?;
        let key = Key::ALL.iter().copied().find(|key| name == key.attribute());
        if key.is_none() && name != FILE {
            return Err(unknown_option(name));
        }
        if self.given.contains(name) {
            let message = format!("the option `{name}` is given twice");
            return Err(Error::new(name.span(), message));
        }
        self.given.push(name.clone());

        let value = Value { name, input };
        match key {
            Some(Key::Crate) => self.runtime = Some(value.path()?),
            Some(key) => return settings(key, value),
            None => self.file = Some(value.file()?),
        }
        Ok(Vec::new())
    }
}

fn unknown_option(name: &Ident) -> Error {
    let names = Key::ALL.iter().copied().map(Key::attribute);
    let known: Vec<&str> = names.chain([FILE]).collect();
    Error::new(name.span(), unknown("option", &name.to_string(), &known))
}

fn settings(key: Key, value: Value) -> Result<Vec<Setting>> {
    let alone = |word: Word| read(key, "", &word.text, &word);
    match (key, key.form()) {
        // Paths stay tokens, which keep their spans and `$crate`.
        (Key::Type, _) => value.named_paths(column_type),
        (Key::Verify, _) if value.input.is_empty() => Ok(vec![Setting::Verify(Verify::default())]),
        (_, Form::Paths(_)) => value.paths(derive),
        (_, Form::One(_)) => value.word(alone),
        (_, Form::List(_)) => value.list(alone),
        (_, Form::Pairs(_)) => value.pairs(|pair| of_pair(key, &pair)),
        (_, Form::Switch { .. }) => value.switch(alone),
    }
}

/// An error points at `blamed`.
fn read(key: Key, name: &str, value: &str, blamed: &Word) -> Result<Setting> {
    Setting::read(key, Words { name, value }).map_err(|message| blamed.error(message))
}

/// Only a latch has a list after its name.
fn of_pair(key: Key, pair: &Pair) -> Result<Setting> {
    let name = &pair.name;
    if key == Key::Latch {
        let pins: Vec<&str> = pair.values.iter().map(|word| word.text.as_str()).collect();
        return read(key, &name.text, &pins.join(","), name);
    }
    let value = pair.value()?;
    read(key, &name.text, &value.text, value)
}

fn derive(path: RustPath) -> Setting {
    Setting::Derive(match path.to_string().as_str() {
        "serde" => Derive::Serde,
        "defmt" => Derive::Defmt,
        _ => Derive::Trait(path),
    })
}

fn column_type(column: Word, path: RustPath) -> Setting {
    Setting::Type(TypeSpec {
        column: column.text,
        path,
    })
}

#[cfg(test)]
mod tests {
    use proc_macro2::{Delimiter, Group, TokenStream};
    use quote::{ToTokens, quote};

    use super::*;

    fn parse(tokens: TokenStream) -> Arguments {
        syn::parse2(tokens).unwrap()
    }

    /// `tokens` set what the command's `flags` do, each of which is `key=value`.
    #[track_caller]
    fn assert_means(tokens: TokenStream, flags: &[&str]) {
        let mut expected = parse(quote!()).options;
        for flag in flags {
            let (key, value) = flag.split_once('=').unwrap();
            expected.set(key, value).unwrap();
        }
        let options = parse(tokens).options;
        assert_eq!(format!("{options:?}"), format!("{expected:?}"));
    }

    fn errors(tokens: TokenStream) -> Vec<String> {
        let errors = syn::parse2::<Arguments>(tokens).err().unwrap();
        errors.into_iter().map(|error| error.to_string()).collect()
    }

    #[test]
    fn a_word_is_a_string_a_number_or_any_name() {
        assert_means(
            quote!(inputs = [A, "op:3", r"\B", r#in, type, 0x10, 1_0u8, true, _]),
            &[
                "input=A",
                "input=op:3",
                r"input=\B",
                "input=in",
                "input=type",
                "input=16",
                "input=10",
                "input=true",
                "input=_",
            ],
        );
    }

    #[test]
    fn a_list_may_be_one_word_or_have_spare_commas() {
        assert_means(
            quote!(, outputs = Y,, text = [, A,, B,], ignore = [], tie(,), ),
            &["output=Y", "text=A", "text=B"],
        );
    }

    #[test]
    fn keywords_may_be_bare_or_quoted() {
        assert_means(
            quote!(
                unlisted = "Dont-Care",
                overlap = first,
                lookup = logic,
                effort = default
            ),
            &[
                "unlisted=dont_care",
                "overlap=first",
                "lookup=logic",
                "effort=default",
            ],
        );
        assert_means(
            quote!(segments = false, table = 2),
            &["segments=false", "table=2"],
        );
        assert_means(
            quote!(segments = "true", table = Modes),
            &["segments=true", "table=Modes"],
        );
    }

    #[test]
    fn a_latch_has_several_spellings() {
        for latch in [
            quote!(!LE = [A, B]),
            quote!("!LE" = "A, B"),
            quote!(!" LE " = ["A,B",]),
        ] {
            assert_means(quote!(latch(#latch)), &["latch=!LE=A,B"]);
        }
        assert_means(quote!(latch(E = A, F = B)), &["latch=E=A", "latch=F=B"]);
    }

    #[test]
    fn a_pair_takes_any_word_on_either_side() {
        assert_means(
            quote!(
                symbols("A=B" = 1, 2 = [x], !Q = " toggle "),
                rename(!OE = r#off)
            ),
            &[
                "symbol=A=B=1",
                "symbol=2=x",
                "symbol=!Q=toggle",
                "rename=!OE=off",
            ],
        );
        assert_means(
            quote!(tie(A = H, B = false, C = "0b11"), wiring(in = 0x1F)),
            &["tie=A=1", "tie=B=0", "tie=C=3", "wire=in=31"],
        );
    }

    #[test]
    fn types_and_derives_are_paths() {
        assert_means(
            quote!(
                types(Mode = my::Mode, "Steps/rev" = u16),
                units(Range = "mV"),
                variants("1/2" = Half),
                derive(PartialOrd, my::Trait, serde),
                column = "Step",
                batch = false
            ),
            &[
                "type=Mode=my::Mode",
                "type=Steps/rev=u16",
                "unit=Range=mV",
                "variant=1/2=Half",
                "derive=PartialOrd",
                "derive=my::Trait",
                "derive=serde",
                "column=Step",
                "batch=false",
            ],
        );
        assert_eq!(errors(quote!(types(A = &str, B = [u8], C))).len(), 3);
    }

    #[test]
    fn the_invisible_groups_of_a_macro_are_seen_through() {
        let [option, name, list, pair, level] = [
            quote!(unlisted = "low"),
            quote!(inputs),
            quote!([A, B]),
            quote!(!LE = [A]),
            quote!(1),
        ]
        .map(|tokens| Group::new(Delimiter::None, tokens));
        assert_means(
            quote!(#option, #name = #list, latch(#pair), tie(#name = #level)),
            &[
                "unlisted=low",
                "input=A",
                "input=B",
                "latch=!LE=A",
                "tie=inputs=1",
            ],
        );
    }

    #[test]
    fn the_runtime_is_a_path_or_a_string_of_one() {
        for path in [
            quote!(renamed),
            quote!(::a::b),
            quote!(crate::a),
            quote!(super::a),
        ] {
            let string = path.to_string();
            for tokens in [quote!(crate = #path), quote!(crate = #string)] {
                assert_eq!(parse(tokens).runtime.to_token_stream().to_string(), string);
            }
        }
    }

    #[test]
    fn every_error_is_reported_even_within_one_option() {
        let errors = errors(quote!(
            tie(A = up, B = 1, C = down),
            derive = serde,
            text = [-1, 1.5]
        ));
        assert_eq!(errors.len(), 5, "{errors:#?}");
        assert_eq!(
            errors[..2],
            ["`up` is not a number", "`down` is not a number"]
        );
        assert_eq!(errors[2], "expected `derive(Trait, ...)`");
    }

    #[test]
    fn nothing_may_follow_a_value() {
        for tokens in [
            quote!(file = "a" "b"),
            quote!(crate = a b),
            quote!(inputs = [A] B),
            quote!(inputs = A B),
            quote!(tie(A = 1) B),
            quote!(tie(A = [1] B)),
        ] {
            assert_eq!(errors(tokens).len(), 1);
        }
    }
}
