// The start of the generated program: what is checked of each table.

mod naive;
#[path = "../reference/random.rs"]
mod random;

use naive::Table;
use random::Random;
use truth_decoder::__private::{Circuit, Vectors};
use truth_decoder::decoder;

/// More than one block of `lookup_slice`'s way through planes, and not a round number.
const WORDS: usize = 2048 + 77;

/// A word, or an `Option` of one.
trait Answer {
    fn word(self, table: &Table) -> u128;
}

macro_rules! answers {
    ($($word:ty)*) => {$(
        impl Answer for $word {
            fn word(self, _: &Table) -> u128 {
                self.into()
            }
        }

        impl Answer for Option<$word> {
            fn word(self, table: &Table) -> u128 {
                self.map_or(table.unlisted(), u128::from)
            }
        }
    )*};
}
answers!(u8 u16 u32 u64 u128);

fn planes_of<const N: usize>(words: &[u64]) -> [Vec<u64>; N] {
    let plane = |bit: usize| words.chunks(64).map(|chunk| chunk.iter().rev().fold(0, |lanes, word| lanes << 1 | word >> bit & 1)).collect();
    std::array::from_fn(|index| plane(N - 1 - index))
}

fn lane(table: &Table, planes: &[Vec<u64>], lane: usize) -> u128 {
    table.output_bits().iter().zip(planes).fold(0, |word, (bit, plane)| word | u128::from(plane[lane / 64] >> (lane % 64) & 1) << bit)
}

macro_rules! check_table {
    ($table:ident, $chip:ident) => {
        assert_eq!($chip::TABLE.len(), 1 << $table.inputs);
        let mut table = $table.clone();
        for (word, &entry) in $chip::TABLE.iter().enumerate().step_by($chip::TABLE.len() / 1024 | 1) {
            assert!(table.step(word as u64).allows(entry.into()), "{}::TABLE[{word}]", stringify!($chip));
            assert_eq!($chip::lookup(word as _).word(&table), entry.into());
        }
    };
}

macro_rules! check_lookups {
    ($table:ident, $chip:ident) => {{
        let (random, mut table) = (&mut Random(7), $table.clone());
        let (expected, keys): (Vec<_>, Vec<u64>) = (0..WORDS).map(|_| table.open($table.sample(random))).unzip();
        let check = |what: &str, answer: &dyn Fn(usize) -> u128| {
            (0..WORDS).for_each(|index| assert!(expected[index].allows(answer(index)), "{}::{what} of {:#x} at {:?}", stringify!($chip), keys[index], Vectors::current()));
        };
        // Bits above the inputs are ignored.
        let words: Vec<_> = keys.iter().map(|key| (key | random.next().checked_shl($chip::INPUTS as u32).unwrap_or(0)) as _).collect();
        check("lookup", &|index| $chip::lookup(words[index]).word(&table));
        let inputs: [Vec<u64>; $chip::INPUTS] = planes_of(&keys);
        let results: Vec<[u64; $chip::OUTPUTS]> = (0..WORDS.div_ceil(64)).map(|at| $chip::sliced(inputs.each_ref().map(|plane| plane[at]))).collect();
        let by_element: [Vec<u64>; $chip::OUTPUTS] = std::array::from_fn(|plane| results.iter().map(|result| result[plane]).collect());
        check("sliced", &|index| lane(&table, &by_element, index));
        // A long table's circuit is interpreted, alike at every level.
        for level in Vectors::ALL.into_iter().skip(if table.rows.len() > 100 { 4 } else { 0 }) {
            level.set_limit();
            let (mut answers, mut transposed) = (vec![1; WORDS], vec![1; WORDS]);
            $chip::lookup_slice(&words, &mut answers);
            check("lookup_slice", &|index| u128::from(answers[index]));
            let (mut own, mut outputs) = (inputs.clone().map(|plane| vec![1; plane.len()]), by_element.clone().map(|plane| vec![1; plane.len()]));
            $chip::to_planes(&words, own.each_mut().map(Vec::as_mut_slice));
            $chip::sliced_slice(own.each_ref().map(Vec::as_slice), outputs.each_mut().map(Vec::as_mut_slice));
            assert!(own == inputs && outputs == by_element, "{}: planes at {level:?}", stringify!($chip));
            $chip::from_planes(outputs.each_ref().map(Vec::as_slice), &mut transposed);
            check("from_planes", &|index| u128::from(transposed[index]));
        }
    }};
}

/// Steps one chip in each of many lanes, through pins of its own.
macro_rules! check_steps {
    ($table:ident, $chip:ident, $inputs:ident, $outputs:ident, $twin:ident) => {{
        const LANES: usize = 9 * 64;
        let random = &mut Random(11);
        let (mut tables, mut chips, mut typed) = (vec![$table.clone(); 70], [$chip::new(); 70], [$chip::new(); 70]);
        let (mut twin, mut state) = ($twin::<u64>::new(), [(); $twin::STATE].map(|()| vec![0; LANES / 64]));
        for level in Vectors::ALL.into_iter().cycle().take(20) {
            level.set_limit();
            let pins: Vec<u64> = (0..70).map(|_| $table.sample(random)).collect();
            let (inputs, mut outputs) = (planes_of(&pins.repeat(9)[..LANES]), [(); $chip::OUTPUTS].map(|()| vec![0; LANES / 64]));
            $twin::step_slice(state.each_mut().map(Vec::as_mut_slice), inputs.each_ref().map(Vec::as_slice), outputs.each_mut().map(Vec::as_mut_slice));
            assert_eq!(twin.step(inputs.each_ref().map(|plane| plane[0])), outputs.each_ref().map(|plane| plane[0]));
            for (index, &word) in pins.iter().enumerate() {
                let (expected, name) = (tables[index].step(word), stringify!($chip));
                assert!(expected.allows(chips[index].step_word(word as _).word(&$table)), "{name}::step_word({word:#x})");
                assert!((index..LANES).step_by(70).all(|copy| expected.allows(lane(&$table, &outputs, copy))), "{name}: step_slice({word:#x})");
                let inputs = $inputs::from_word(word as _);
                assert_eq!(u64::from(inputs.to_word()), word);
                let stepped = Option::from(typed[index].step(inputs)).map($outputs::to_word);
                assert!($table.without_hidden_levels(expected).allows(stepped.word(&$table)), "{name}::step({inputs:?})");
            }
        }
    }};
}
