//! The one error for all the variants and texts that match nothing.

use strsim::normalized_levenshtein;

use crate::diagnostic::Diagnostic;
use crate::logic::order::Order;
use crate::model::enumeration::{Part, Variant};
use crate::model::source::Span;
use crate::text::identifiers::variant_key;
use crate::text::paraphrase::is_within;
use crate::text::wording::{counted, quoted, quoted_list};

/// More are not paired, since every two would be compared.
const MOST_PAIRED: usize = 64;

/// A text, and the first row that has it.
pub type Text<'a> = (&'a str, Span);

/// `names` are places among `variants`.
pub fn error(variants: &[Variant], names: &[usize], texts: &[Text]) -> Option<Diagnostic> {
    let name = |variant: usize| variants[variant].plain_name();
    let error = match (names, texts) {
        ([], []) => return None,
        ([], [(_, row), ..]) => {
            let message = format!(
                "no variant stands for {}",
                quoted_list(texts.iter().map(|(text, _)| text))
            );
            return Some(Diagnostic::at(*row, message).help(format!(
                "add one, mark one with `#[decoder(text = {0:?})]`, or leave the row out with `skip = [{0:?}]`",
                texts[0].0
            )));
        }
        ([first, ..], []) => {
            let message = format!(
                "no row has a text for {}",
                quoted_list(names.iter().map(|&variant| name(variant)))
            );
            return Some(
                Diagnostic::of_part(Part::Variant(*first), message)
                    .help("add its row, or name its text with `#[decoder(text = \"...\")]`"),
            );
        }
        ([first, ..], _) => {
            let message = format!(
                "{} and {} match nothing",
                counted(names.len(), "variant"),
                counted(texts.len(), "text")
            );
            Diagnostic::of_part(Part::Variant(*first), message)
        }
    };
    let names: Vec<String> = names.iter().map(|&variant| name(variant)).collect();
    let texts: Vec<&str> = texts.iter().map(|&(text, _)| text).collect();
    let by_order = if names.len() == texts.len() && names.len() > 1 {
        ", or pair them all in order with `by_order`"
    } else {
        ""
    };
    let error = pairings(&names, &texts)
        .into_iter()
        .fold(error, Diagnostic::note);
    Some(error.help(format!(
        "mark each variant with `#[decoder(text = \"...\")]`{by_order}"
    )))
}

/// A line for each name with its nearest text, and lines for what is then left.
fn pairings(names: &[String], texts: &[&str]) -> Vec<String> {
    let likeness = |&(name, text): &(usize, usize)| {
        let (name, text) = (&names[name], texts[text]);
        normalized_levenshtein(&sorted(name), &sorted(text)) + f64::from(is_within(name, text))
    };
    let first = |count: usize| 0..count.min(MOST_PAIRED);
    let mut pairs: Vec<(usize, usize)> = first(names.len())
        .flat_map(|name| first(texts.len()).map(move |text| (name, text)))
        .collect();
    // Of equally unlike pairs, those in the same place go first.
    pairs.order_by(|a, b| {
        likeness(b)
            .total_cmp(&likeness(a))
            .then(a.0.abs_diff(a.1).cmp(&b.0.abs_diff(b.1)))
    });
    let mut nearest: Vec<Option<usize>> = vec![None; names.len()];
    for (name, text) in pairs {
        if nearest[name].is_none() && !nearest.contains(&Some(text)) {
            nearest[name] = Some(text);
        }
    }
    let line = |(name, text): (&String, &Option<usize>)| match text {
        Some(text) => format!("`{name}` is nearest to {}", quoted(texts[*text])),
        None => format!("no text is left for `{name}`"),
    };
    let spare: Vec<&str> = (0..texts.len())
        .filter(|&text| !nearest.contains(&Some(text)))
        .map(|text| texts[text])
        .collect();
    let spare =
        (!spare.is_empty()).then(|| format!("no variant is left for {}", quoted_list(spare)));
    names.iter().zip(&nearest).map(line).chain(spare).collect()
}

/// Its letters and digits, in an order that does not depend on that of its words.
fn sorted(text: &str) -> String {
    let mut characters: Vec<char> = variant_key(text).chars().collect();
    characters.order();
    characters.into_iter().collect()
}
