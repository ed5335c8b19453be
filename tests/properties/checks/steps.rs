//! Many chips, each stepped through pins of its own: alone, and in the lanes of planes.

use proptest::prelude::*;
use truth_decoder::__private::Vectors;

use super::naive::{Chip, Table};
use super::ternary::{Apply, Emulated};
use super::words::{LANES, Planes, pin_words, repeated};

const CHIPS: usize = 70;
const STEPS: usize = 20;
/// The widest vector and one element more. The chips are repeated to fill them.
const ALL_LANES: usize = 9 * LANES;

type StepSlice<const S: usize, const I: usize, const O: usize> =
    fn([&mut [u64]; S], [&[u64]; I], [&mut [u64]; O]);

/// The functions of a generated chip `C`, and of its bit-sliced `Twin`.
pub struct Steps<C, Twin, const S: usize, const I: usize, const O: usize> {
    pub new: fn() -> C,
    pub step_word: fn(&mut C, u64, &Table) -> u128,
    /// `step`, between packed words.
    pub step: fn(&mut C, u64, &Table) -> u128,
    /// To typed inputs and back.
    pub repack: fn(u64) -> u64,
    pub new_twin: fn() -> Twin,
    pub step_twin: fn(&mut Twin, [u64; I]) -> [u64; O],
    pub step_slice: StepSlice<S, I, O>,
    pub ternary: Apply<I, S, O>,
}

macro_rules! of {
    ($chip:ident, $inputs:ident, $outputs:ident, $twin:ident) => {{
        use $crate::checks::words::Answer;
        $crate::checks::steps::Steps {
            new: $chip::new,
            step_word: |chip: &mut $chip, pins, table| chip.step_word(pins as _).packed(table),
            step: |chip: &mut $chip, pins, table| {
                let outputs = Option::from(chip.step($inputs::from_word(pins as _)));
                outputs.map($outputs::to_word).packed(table)
            },
            repack: |pins| $inputs::from_word(pins as _).to_word().into(),
            new_twin: $twin::<u64>::new,
            step_twin: $twin::step,
            step_slice: $twin::step_slice,
            ternary: <$chip as truth_decoder::__private::Circuit<_, _, _>>::apply_ternary,
        }
    }};
}
pub(crate) use of;

impl<C: Copy, Twin, const S: usize, const I: usize, const O: usize> Steps<C, Twin, S, I, O> {
    pub fn check(&self, table: &Table, config: &ProptestConfig) {
        let input_mask = u64::MAX >> (u64::BITS as usize - table.inputs);
        proptest!(config, |(words in pin_words(table, CHIPS * STEPS))| {
            let pins: Vec<u64> = words.iter().map(|word| word & input_mask).collect();
            self.check_steps(table, &repeated(&pins, CHIPS * STEPS));
        });
    }

    fn check_steps(&self, table: &Table, pins: &[u64]) {
        let mut references = vec![Chip::new(table); CHIPS];
        let mut packed_chips = [(self.new)(); CHIPS];
        let mut typed_chips = packed_chips;
        let mut twin = (self.new_twin)();
        let mut state = Planes::<S>::filled(0, ALL_LANES);
        let mut ternary_state = [Emulated(0); S];
        for (pins, level) in pins.chunks(CHIPS).zip(Vectors::ALL.into_iter().cycle()) {
            level.set_limit();
            let inputs = Planes::<I>::of(&repeated(pins, ALL_LANES));
            let mut outputs = Planes::<O>::filled(0, ALL_LANES);
            (self.step_slice)(state.write(), inputs.read(), outputs.write());
            assert_eq!(
                (self.step_twin)(&mut twin, inputs.elements(0)),
                outputs.elements(0)
            );
            let ternary = (self.ternary)(inputs.elements(0).map(Emulated), &mut ternary_state);
            assert_eq!(ternary.map(|lanes| lanes.0), outputs.elements(0));
            let lanes = outputs.words(table);

            for (chip, &word) in pins.iter().enumerate() {
                let expected = references[chip].step(word);
                let packed = (self.step_word)(&mut packed_chips[chip], word, table);
                assert!(expected.allows(packed), "step_word({word:#x})");
                for &lane in lanes[chip..].iter().step_by(CHIPS) {
                    assert!(expected.allows(lane), "step_slice({word:#x}) at {level:?}");
                }
                assert_eq!((self.repack)(word), word);
                let typed = (self.step)(&mut typed_chips[chip], word, table);
                assert!(
                    table.without_hidden_levels(expected).allows(typed),
                    "step({word:#x})"
                );
            }
        }
    }
}
