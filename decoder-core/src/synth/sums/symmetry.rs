//! Finds inputs that can change places, so that only their count matters.

use super::classes::Classes;
use super::sum::{Addend, Sum};
use crate::logic::cube::low_mask;
use crate::logic::each::each;
use crate::logic::{Cube, Logic, Term};

/// A count for each group of such inputs, and the function of the counts, if that has fewer inputs.
pub fn counts(classes: &Classes) -> Option<(Vec<Sum>, Logic)> {
    let counts = groups(classes);
    let variables: u32 = counts.iter().map(Sum::width).sum();
    if variables == classes.inputs {
        return None;
    }
    // A word for each set of counts: in each group, the first so many are counted.
    let mut words: Vec<usize> = vec![0];
    for Sum { addends } in &counts {
        let with_count = |word: usize, count: usize| {
            let level = |(index, own): (usize, &Addend)| {
                usize::from((index < count) != own.is_inverted) << own.variable
            };
            word | addends.iter().enumerate().map(level).sum::<usize>()
        };
        let each_count =
            |word: usize| (0..=addends.len()).map(move |count| with_count(word, count));
        words = words.into_iter().flat_map(each_count).collect();
    }
    let term = |word: usize| -> Term {
        let packed = counts
            .iter()
            .rfold(0, |bits, own| bits << own.width() | own.at(word));
        let cube = Cube::new(low_mask(variables), packed as u128);
        classes.term(cube, classes.of_word[word])
    };
    let rest = Logic {
        variables,
        outputs: classes.outputs(),
        terms: words.into_iter().map(term).collect(),
    };
    Some((counts, rest))
}

/// A pair has as many bits as its count, so it stays two groups.
fn groups(classes: &Classes) -> Vec<Sum> {
    let mut left: Vec<u32> = (0..classes.inputs).collect();
    let mut groups: Vec<Sum> = Vec::new();
    while let Some(&first) = left.first() {
        let joins = |&variable: &u32| {
            let fits = |&is_inverted: &bool| {
                variable == first || can_swap(classes, [first, variable], is_inverted)
            };
            Some(Addend {
                variable,
                is_inverted: [false, true].into_iter().find(fits)?,
                place: 0,
            })
        };
        let mut addends: Vec<Addend> = left.iter().filter_map(joins).collect();
        if addends.len() == 2 {
            addends.pop();
        }
        left.retain(|&variable| addends.iter().all(|own| own.variable != variable));
        groups.push(Sum { addends });
    }
    groups
}

/// Whether the first variable can change places with the second, or with its inverse.
fn can_swap(classes: &Classes, [first, second]: [u32; 2], is_inverted: bool) -> bool {
    let (of_word, both) = (&classes.of_word[..], 1 << first | 1 << second);
    let changed: usize = if is_inverted { 0 } else { 1 << first };
    each!(word < of_word.len(), {
        if word & both == changed && of_word[word] != of_word[word ^ both] {
            return false;
        }
    });
    true
}
