//! Which variant stands for each text of a column.

use std::collections::HashMap;

use super::claim::{Claim, Forms, Ground, Likeness, spelling};
use crate::diagnostic::Diagnostic;
use crate::logic::order::Order;
use crate::model::enumeration::Part;
use crate::model::enumeration::Variant;
use crate::model::table::Label;
use crate::model::typing::{TypeKind, Value};
use crate::options::Key;
use crate::options::TypeOptions;
use crate::text::identifiers::variant_key;
use crate::text::paraphrase;
use crate::text::wording::{counted, quoted};

pub struct Matching {
    /// For each text.
    pub variants: Vec<Option<usize>>,
    /// The variants whose names fit no text.
    pub leftover: Vec<usize>,
    /// Whether some name only paraphrases its text.
    pub is_paraphrased: bool,
    /// Texts that could be bound wrongly, and claims on no text.
    pub errors: Vec<Diagnostic>,
}

impl Matching {
    pub fn of(variants: &[Variant], label: &Label, options: &TypeOptions) -> Self {
        let mut matching = Self::by_claims(variants, label);
        matching.add_paraphrases(variants, label, options);
        if options.by_order == Some(true) {
            matching.add_in_order(variants, label, options);
        }
        matching
    }

    fn by_claims(variants: &[Variant], label: &Label) -> Self {
        let texts: Vec<Forms> = label.texts.iter().map(|text| Forms::of(text)).collect();
        let mut errors: Vec<Diagnostic> = Vec::new();
        let mut claims = of_option(variants, label, &mut errors);
        add_declared(variants, label, &mut claims);
        let by_form = Index::of(&claims);
        let mut owners: Vec<Option<usize>> = Vec::new();
        // For each claim, the texts on which none is closer.
        let mut won: Vec<Vec<&Forms>> = vec![Vec::new(); claims.len()];
        for text in &texts {
            let closest = by_form.closest(text);
            let owner = closest.first().map(|&index| claims[index].variant);
            for index in closest {
                won[index].push(text);
                if let Some(owner) = owner.filter(|&owner| owner != claims[index].variant) {
                    errors.push(claims[index].contested(text, &variants[owner]));
                }
            }
            owners.push(owner);
        }
        let mut leftover: Vec<usize> = Vec::new();
        for (claim, texts) in claims.iter().zip(won) {
            if texts.is_empty() && claim.ground == Ground::Name {
                leftover.push(claim.variant);
            } else {
                errors.extend(claim.check(&texts).err());
            }
        }
        Self {
            variants: owners,
            leftover,
            is_paraphrased: false,
            errors,
        }
    }

    /// The texts that have no variant, and need one.
    pub fn open_texts(&self, label: &Label, options: &TypeOptions) -> Vec<usize> {
        (0..label.texts.len())
            .filter(|&text| self.variants[text].is_none() && !options.skips(&label.texts[text]))
            .collect()
    }

    fn add_paraphrases(&mut self, variants: &[Variant], label: &Label, options: &TypeOptions) {
        let open = self.open_texts(label, options);
        let names: Vec<String> = self
            .leftover
            .iter()
            .map(|&variant| variants[variant].plain_name())
            .collect();
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let texts: Vec<&str> = open
            .iter()
            .map(|&text| label.texts[text].as_str())
            .collect();
        let all: Vec<&str> = label
            .texts
            .iter()
            .map(String::as_str)
            .filter(|text| !options.skips(text))
            .collect();
        for (variant, text) in std::mem::take(&mut self.leftover)
            .into_iter()
            .zip(paraphrase::pairs(&names, &texts, &all))
        {
            match text {
                Some(text) => {
                    (self.variants[open[text]], self.is_paraphrased) = (Some(variant), true)
                }
                None => self.leftover.push(variant),
            }
        }
    }

    /// Gives each variant that has no `text` the next text, unless its name fits another.
    fn add_in_order(&mut self, variants: &[Variant], label: &Label, options: &TypeOptions) {
        let is_unmarked = |variant: &usize| variants[*variant].texts.is_empty();
        let is_free = |&text: &usize| match self.variants[text] {
            Some(variant) => is_unmarked(&variant),
            None => !options.skips(&label.texts[text]),
        };
        let names: Vec<usize> = (0..variants.len()).filter(is_unmarked).collect();
        let texts: Vec<usize> = (0..label.texts.len()).filter(is_free).collect();
        if names.len() != texts.len() {
            let message = format!(
                "`by_order` has {} for {} of {}",
                counted(names.len(), "variant"),
                counted(texts.len(), "text"),
                quoted(&label.name)
            );
            return self
                .errors
                .push(Diagnostic::of_option(Key::ByOrder, message));
        }
        let by_name = self.variants.clone();
        let by_numbers = by_numbers(variants, label, &names, &texts);
        for (place, (&variant, &text)) in names.iter().zip(&texts).enumerate() {
            let fitting = by_name.iter().position(|&owner| owner == Some(variant));
            let fitting = fitting.or(by_numbers.as_ref().map(|places| texts[places[place]]));
            if let Some(other) = fitting.filter(|&other| other != text) {
                let [ordered, named] = [text, other].map(|text| quoted(&label.texts[text]));
                let message = format!(
                    "in order `{}` stands for {ordered}, but its name fits {named}",
                    variants[variant].plain_name()
                );
                self.errors.push(
                    Diagnostic::of_part(Part::Variant(variant), message)
                        .help("put the variants in the order of the rows"),
                );
            }
            self.variants[text] = Some(variant);
        }
        self.leftover.clear();
    }

    pub fn matched(&self) -> usize {
        self.variants.iter().flatten().count()
    }

    pub fn is_whole(&self, label: &Label, options: &TypeOptions) -> bool {
        self.errors.is_empty()
            && self.leftover.is_empty()
            && self.open_texts(label, options).is_empty()
    }
}

/// `names` are places among `variants`, and `texts` among those of `label`.
fn by_numbers(
    variants: &[Variant],
    label: &Label,
    names: &[usize],
    texts: &[usize],
) -> Option<Vec<usize>> {
    let names: Vec<String> = names
        .iter()
        .map(|&variant| variants[variant].plain_name())
        .collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let texts: Vec<&str> = texts
        .iter()
        .map(|&text| label.texts[text].as_str())
        .collect();
    paraphrase::by_numbers(&names, &texts)
}

/// The claims that the option `variants` makes. A column that has a type takes it for that type.
fn of_option(variants: &[Variant], label: &Label, errors: &mut Vec<Diagnostic>) -> Vec<Claim> {
    let mut claims: Vec<Claim> = Vec::new();
    for (text, value) in &label.typing.values {
        let (TypeKind::Generated, Value::Variant(name)) = (&label.typing.kind, value) else {
            continue;
        };
        match variants.iter().position(|own| own.name == name) {
            Some(variant) => claims.push(Claim {
                variant,
                ground: Ground::Option,
                text: text.clone(),
                loose: None,
            }),
            None => {
                let message = format!("the enum has no variant `{name}`");
                errors.push(Diagnostic::of_option(Key::Variant, message));
            }
        }
    }
    claims
}

fn add_declared(variants: &[Variant], label: &Label, claims: &mut Vec<Claim>) {
    for (index, variant) in variants.iter().enumerate() {
        if variant.texts.is_empty() {
            let name = variant.plain_name();
            let has_text = claims.iter().any(|claim| claim.variant == index);
            claims.push(Claim {
                variant: index,
                ground: if has_text {
                    Ground::SpareName
                } else {
                    Ground::Name
                },
                loose: Some(variant_key(&name)).filter(|key| !key.is_empty()),
                text: name,
            });
        }
        for (position, text) in variant.texts.iter().enumerate() {
            let is_exact = label.texts.contains(text);
            claims.push(Claim {
                variant: index,
                ground: Ground::Text(position),
                text: text.clone(),
                loose: (!is_exact).then(|| spelling(text)),
            });
        }
    }
}

/// The claims by each form that they can have, so that a text is not compared with all of them.
struct Index<'a> {
    claims: &'a [Claim],
    by_form: HashMap<&'a str, Vec<usize>>,
}

impl<'a> Index<'a> {
    fn of(claims: &'a [Claim]) -> Self {
        let mut by_form: HashMap<&str, Vec<usize>> = HashMap::new();
        for (place, claim) in claims.iter().enumerate() {
            for form in [&claim.text].into_iter().chain(&claim.loose) {
                by_form.entry(form).or_default().push(place);
            }
        }
        Self { claims, by_form }
    }

    /// The claims that are most like `text`, in order.
    fn closest(&self, text: &Forms) -> Vec<usize> {
        let forms = [
            text.whole,
            text.unmarked,
            &text.spelling,
            &text.key,
            &text.unmarked_key,
        ];
        let mut alike: Vec<(Likeness, usize)> = Vec::new();
        for &place in forms
            .iter()
            .filter_map(|form| self.by_form.get(form))
            .flatten()
        {
            alike.extend(
                self.claims[place]
                    .likeness(text)
                    .map(|likeness| (likeness, place)),
            );
        }
        alike.order();
        alike.dedup();
        let closest = alike
            .iter()
            .take_while(|(likeness, _)| *likeness == alike[0].0);
        closest.map(|&(_, place)| place).collect()
    }
}
