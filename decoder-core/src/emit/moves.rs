//! Taking bits from one word to another by shifts and masks.

use crate::logic::cube::has_bit;

/// Bits that move together: shift the source left by `shift` (right if negative), then keep `mask`.
#[derive(Clone, Copy, Debug)]
pub struct Move {
    pub shift: i32,
    pub mask: u128,
}

impl Move {
    /// Where the source's `bit` goes, if it is kept.
    pub fn target(self, bit: u32) -> Option<u32> {
        let place = bit.checked_add_signed(self.shift)?;
        (place < u128::BITS && has_bit(self.mask, place)).then_some(place)
    }
}

/// The fewest moves that take each bit from the first of its pair to the second.
pub fn moves(pairs: impl IntoIterator<Item = (u32, u32)>) -> Vec<Move> {
    let mut moves: Vec<Move> = Vec::new();
    for (from, to) in pairs {
        add(&mut moves, to as i32 - from as i32, 1 << to);
    }
    moves
}

/// `moves` are in order, the furthest to the left first.
fn add(moves: &mut Vec<Move>, shift: i32, mask: u128) {
    match moves.binary_search_by(|known| shift.cmp(&known.shift)) {
        Ok(place) => moves[place].mask |= mask,
        Err(place) => moves.insert(place, Move { shift, mask }),
    }
}

/// The moves that pack `bits` at the bottom of a word, the first lowest.
pub fn gathering(bits: impl IntoIterator<Item = u32>) -> Vec<Move> {
    moves(bits.into_iter().zip(0..))
}

/// What `moves` make of `source`.
#[cfg(test)]
pub fn apply(moves: &[Move], source: u128) -> u128 {
    let moved = |part: &Move| match part.shift {
        0.. => source << part.shift & part.mask,
        _ => source >> -part.shift & part.mask,
    };
    moves.iter().fold(0, |word, part| word | moved(part))
}

#[cfg(test)]
mod tests {
    use proptest::collection::btree_map;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn each_bit_arrives(origins in btree_map(0..128u32, 0..128u32, 0..20), source: u128) {
            let mut expected = 0;
            for (to, from) in &origins {
                expected |= (source >> from & 1) << to;
            }
            let moves = moves(origins.into_iter().map(|(to, from)| (from, to)));
            prop_assert_eq!(apply(&moves, source), expected);
        }
    }

    #[test]
    fn neighbours_move_together() {
        assert_eq!(gathering([4, 5, 6, 10, 11]).len(), 2);
    }
}
