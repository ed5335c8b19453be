//! The evaluators that have no state.

use proptest::prelude::*;
use truth_decoder::__private::Vectors;

use super::naive::{Expected, Table};
use super::ternary::{Apply, Emulated};
use super::words::{Answer, LANES, Planes, Word, pin_words, repeated};

/// A whole block of `lookup_slice`'s way through planes, a short one, and some words over.
const WORDS: usize = 2048 + 512 + 77;
/// What buffers hold before they are written.
const STALE: u64 = 1;
/// About how many entries of a longer `TABLE` are checked.
const ENTRIES: usize = 1024;

pub fn check_entries<Key: Word, Entry: Word, A: Answer>(
    table: &Table,
    entries: &[Entry],
    lookup: fn(Key) -> A,
) {
    assert_eq!(entries.len(), 1 << table.inputs);
    let odd_stride = (entries.len() / ENTRIES) | 1;
    for (key, &entry) in (0..).zip(entries).step_by(odd_stride) {
        assert!(table.lookup(key).allows(entry.into()), "TABLE[{key}]");
        assert_eq!(lookup(Key::from_low_bits(key)).packed(table), entry.into());
    }
}

/// A generated chip's functions.
pub struct Lookups<Key, Entry, A, const I: usize, const O: usize> {
    pub lookup: fn(Key) -> A,
    pub lookup_slice: fn(&[Key], &mut [Entry]),
    pub sliced: fn([u64; I]) -> [u64; O],
    pub sliced_slice: fn([&[u64]; I], [&mut [u64]; O]),
    pub to_planes: fn(&[Key], [&mut [u64]; I]),
    pub from_planes: fn([&[u64]; O], &mut [Entry]),
    pub ternary: Apply<I, 0, O>,
    pub is_inline: bool,
}

macro_rules! of {
    ($chip:ident) => {
        $crate::checks::lookups::Lookups {
            lookup: $chip::lookup,
            lookup_slice: $chip::lookup_slice,
            sliced: $chip::sliced,
            sliced_slice: $chip::sliced_slice,
            to_planes: $chip::to_planes,
            from_planes: $chip::from_planes,
            ternary: <$chip as truth_decoder::__private::Circuit<_, 0, _>>::apply_ternary,
            is_inline: <$chip as truth_decoder::__private::Circuit<
                { $chip::INPUTS },
                0,
                { $chip::OUTPUTS },
            >>::IS_INLINE,
        }
    };
}
pub(crate) use of;

/// Keys, and what the table says of each.
struct Questions {
    keys: Vec<u64>,
    expected: Vec<Expected>,
}

impl Questions {
    fn check(&self, what: &str, answers: &[impl Word]) {
        for (index, key) in self.keys.iter().enumerate() {
            let is_right = self.expected[index].allows(answers[index].into());
            assert!(is_right, "{what} of {key:#x} at {:?}", Vectors::current());
        }
    }
}

impl<Key: Word, Entry: Word, A: Answer, const I: usize, const O: usize>
    Lookups<Key, Entry, A, I, O>
{
    pub fn check(&self, table: &Table, config: &ProptestConfig) {
        proptest!(config, |(pins in pin_words(table, WORDS))| {
            self.check_words(table, &repeated(&pins, WORDS));
        });
    }

    fn check_words(&self, table: &Table, pins: &[u64]) {
        let questions = Questions {
            keys: pins.iter().map(|&pins| table.key(pins)).collect(),
            expected: pins.iter().map(|&pins| table.lookup(pins)).collect(),
        };
        let keys: Vec<Key> = questions
            .keys
            .iter()
            .copied()
            .map(Key::from_low_bits)
            .collect();
        let answers: Vec<u128> = keys
            .iter()
            .map(|&key| (self.lookup)(key).packed(table))
            .collect();
        questions.check("lookup", &answers);

        let inputs = Planes::<I>::of(&questions.keys);
        let mut outputs = Planes::<O>::filled(STALE, WORDS);
        for at in 0..WORDS.div_ceil(LANES) {
            outputs.set_elements(at, (self.sliced)(inputs.elements(at)));
        }
        questions.check("sliced", &outputs.words(table));
        let ternary = (self.ternary)(inputs.elements(0).map(Emulated), &mut []);
        assert_eq!(ternary.map(|lanes| lanes.0), outputs.elements(0));

        // An interpreted circuit is alike at every level.
        let levels: &[Vectors] = if self.is_inline {
            &Vectors::ALL
        } else {
            &[Vectors::Avx512]
        };
        for level in levels {
            level.set_limit();
            let mut entries = vec![Entry::from_low_bits(STALE); WORDS];
            (self.lookup_slice)(&keys, &mut entries);
            questions.check("lookup_slice", &entries);

            let mut own_inputs = Planes::filled(STALE, WORDS);
            (self.to_planes)(&keys, own_inputs.write());
            assert!(own_inputs == inputs, "to_planes at {level:?}");

            let mut own_outputs = Planes::filled(STALE, WORDS);
            (self.sliced_slice)(inputs.read(), own_outputs.write());
            assert!(own_outputs == outputs, "sliced_slice at {level:?}");

            entries.fill(Entry::from_low_bits(STALE));
            (self.from_planes)(outputs.read(), &mut entries);
            questions.check("from_planes", &entries);
        }
    }
}
