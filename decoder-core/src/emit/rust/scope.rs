//! The types that come with a table, which need no plan for its lookup.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::column_type::{ColumnType, Origin};
use super::item::{Item, TypeNames};
use super::mode::Mode;
use crate::emit::word::Places;
use crate::model::choices::Choices;
use crate::model::function::{Function, Text};
use crate::model::source::Span;
use crate::model::table::{Pin, Table};
use crate::options::EmitOptions;

pub struct Scope<'a> {
    pub item: &'a Item,
    pub mode: &'a Mode,
    pub runtime: &'a TokenStream,
    pub table: &'a Table,
    pub function: &'a Function,
    pub options: &'a EmitOptions,
    pub names: TypeNames,
    /// Every input bit, in the packed word.
    pub pins: Places,
    /// For each input, its type if it has names or a third level.
    pub input_types: Vec<Option<ColumnType>>,
    /// For each text column.
    pub text_types: Vec<ColumnType>,
    /// The names of columns that share another's enum.
    pub aliases: Vec<Alias>,
}

pub struct Alias {
    pub name: Ident,
    pub target: TokenStream,
}

impl<'a> Scope<'a> {
    pub fn new(
        item: &'a Item,
        table: &'a Table,
        function: &'a Function,
        options: &'a EmitOptions,
    ) -> Self {
        let named = function.inputs.iter().filter(|pin| pin.choices.is_some());
        let texts = function.texts.iter().map(|text| &text.field);
        let names = item.type_names(texts.chain(named.map(|pin| &pin.field)));
        let enums = names.enums.clone();
        let (text_names, input_names) = enums.split_at(function.texts.len());
        let mut scope = Self {
            item,
            mode: &item.mode,
            runtime: &item.runtime,
            table,
            function,
            options,
            names,
            pins: Places::of_pins(&function.inputs),
            input_types: Vec::new(),
            text_types: Vec::new(),
            aliases: Vec::new(),
        };
        let mut input_names = input_names.iter();
        for pin in &function.inputs {
            let choices = pin.choices.as_ref();
            let named = choices.and_then(|choices| Some((choices, input_names.next()?)));
            let kind = named.map(|(choices, name)| scope.input_type(pin, choices, name));
            scope.input_types.push(kind);
        }
        for (index, name) in text_names.iter().enumerate() {
            let kind = scope.text_type(index, name);
            scope.text_types.push(kind);
        }
        scope
    }

    /// Each input that has names or a third level, with its type.
    pub fn named_inputs(&self) -> impl Iterator<Item = (&'a Pin, &ColumnType)> {
        let inputs = self.function.inputs.iter().zip(&self.input_types);
        inputs.filter_map(|(pin, kind)| Some((pin, kind.as_ref()?)))
    }

    /// Each text column with its type.
    pub fn texts(&self) -> impl Iterator<Item = (&'a Text, &ColumnType)> {
        self.function.texts.iter().zip(&self.text_types)
    }

    /// The visibility of a generated type.
    pub fn visibility(&self) -> TokenStream {
        match &self.options.visibility {
            Some(stated) => stated.to_token_stream(),
            None => self.item.visibility.clone(),
        }
    }

    /// That of a method or a constant.
    pub fn member_visibility(&self) -> TokenStream {
        match &self.options.visibility {
            Some(stated) => stated.to_token_stream(),
            None => quote!(pub),
        }
    }

    /// What stands before `fn` in a method that users call for its result.
    pub fn public(&self) -> TokenStream {
        self.public_with(Some(quote!(const)))
    }

    pub fn public_with(&self, constness: Option<TokenStream>) -> TokenStream {
        let (inline, visibility) = (self.inline(), self.member_visibility());
        quote!(#inline #[must_use] #visibility #constness)
    }

    /// People seldom write it, and rustc inlines a small function by itself.
    pub fn inline(&self) -> Option<TokenStream> {
        self.mode.uses_runtime().then(|| quote!(#[inline]))
    }

    /// For code that may be private, in which the user need not call everything.
    pub fn allow_unused(&self) -> Option<TokenStream> {
        let allow = self.mode.allow(quote!(dead_code));
        allow.filter(|_| self.may_be_private())
    }

    /// Whether the generated items may be out of other crates' reach, where more lints apply.
    pub fn may_be_private(&self) -> bool {
        matches!(self.mode, Mode::Expanded(_)) || self.options.visibility.is_some()
    }

    /// For an `impl` that spells the texts' values, of which one may look like pi.
    pub fn allow_near_constants(&self) -> Option<TokenStream> {
        let allow = self.mode.allow(quote!(clippy::approx_constant));
        allow.filter(|_| self.text_types.iter().any(ColumnType::has_near_constant))
    }

    fn input_type(&mut self, pin: &Pin, choices: &Choices, name: &Ident) -> ColumnType {
        let rows = choices.names.iter().zip(self.table.rows_of_names(pin));
        if let Some(stated) = ColumnType::stated(self.item, &pin.typing, rows) {
            return stated;
        }
        if let Some(levels) = &choices.levels {
            return ColumnType::tri_state(self.item, &choices.names, levels);
        }
        // A present and a next state under one heading have one name between them.
        let is_twin = |text: &Text| text.field == pin.field && texts_of(text) == choices.names;
        let twin = self.function.texts.iter().position(is_twin);
        let name = twin.map_or(name, |index| &self.names.enums[index]).clone();
        self.shared(&choices.names, &name)
            .unwrap_or_else(|| ColumnType::generated(&name, &pin.typing, &choices.names))
    }

    fn text_type(&mut self, index: usize, name: &Ident) -> ColumnType {
        let table = self.table;
        let (label, texts) = (&table.labels[index], texts_of(&self.function.texts[index]));
        // The function has the table's texts in order, less those that no input gives.
        let mut wanted = texts.iter().peekable();
        let is_given = |(text, _): &(&String, Span)| wanted.next_if_eq(text).is_some();
        let rows = label.texts.iter().zip(table.rows_of_texts(index));
        ColumnType::stated(self.item, &label.typing, rows.filter(is_given))
            .or_else(|| self.shared(&texts, name))
            .unwrap_or_else(|| ColumnType::generated(name, &label.typing, &texts))
    }

    /// The enum of an input that has just these `texts`. It is then also called `name`.
    fn shared(&mut self, texts: &[String], name: &Ident) -> Option<ColumnType> {
        let owner = self.input_types.iter().flatten().find(|kind| {
            let own = kind.members.iter().map(|member| &member.text);
            kind.origin == Origin::Own && own.eq(texts)
        })?;
        let target = owner.path.clone();
        let is_known = self.aliases.iter().any(|alias| alias.name == *name);
        if !is_known && target.to_string() != quote!(#name).to_string() {
            let name = name.clone();
            self.aliases.push(Alias { name, target });
        }
        Some(ColumnType {
            origin: Origin::Shared,
            ..owner.clone()
        })
    }
}

fn texts_of(text: &Text) -> Vec<String> {
    text.values.iter().map(|value| value.text.clone()).collect()
}
