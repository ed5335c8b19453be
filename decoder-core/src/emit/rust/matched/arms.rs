//! Joins the arms of a `match` that give the same, as clippy asks, without changing which applies.

use proc_macro2::TokenStream;

use super::cases::covers;
use crate::logic::Cube;

pub struct CubeArm {
    pub cubes: Vec<Cube>,
    pub body: TokenStream,
    /// The body's text, since tokens cannot be compared.
    pub text: String,
}

impl CubeArm {
    pub fn new(cube: Cube, body: TokenStream) -> Self {
        Self {
            cubes: vec![cube],
            text: body.to_string(),
            body,
        }
    }

    pub fn is_wildcard(&self) -> bool {
        self.cubes.contains(&Cube::ALL)
    }

    pub fn meets(&self, other: &Self) -> bool {
        let meets_other = |ours: &Cube| other.cubes.iter().any(|&theirs| ours.meets(theirs));
        self.cubes.iter().any(meets_other)
    }
}

/// Afterwards each cube has a word that no earlier arm has, nor the rest of its own, nor
/// `impossible`. `None` if that is too hard to tell.
pub fn simplify(arms: &mut Vec<CubeArm>, impossible: &[Cube]) -> Option<()> {
    loop {
        let count = arms.len();
        let mut later = 1;
        while later < arms.len() {
            later += usize::from(!join(arms, later));
        }
        let is_pruned = prune(arms, impossible)?;
        if arms.len() == count && !is_pruned {
            return Some(());
        }
    }
}

/// Joins the arm at `later` and the last one before it that gives the same, if either can move past
/// the arms between them.
fn join(arms: &mut Vec<CubeArm>, later: usize) -> bool {
    let gives_the_same = |arm: &CubeArm| arm.text == arms[later].text;
    let Some(earlier) = arms[..later].iter().rposition(gives_the_same) else {
        return false;
    };
    let can_move = |arm: &CubeArm| !arms[earlier + 1..later].iter().any(|own| own.meets(arm));
    let place = match (can_move(&arms[later]), can_move(&arms[earlier])) {
        (true, _) => earlier,
        (false, true) => later - 1,
        (false, false) => return false,
    };
    let second = arms.remove(later);
    let mut first = arms.remove(earlier);
    first.cubes.extend(second.cubes);
    arms.insert(place, first);
    true
}

/// Drops the cubes that are not needed, and says whether there were any.
fn prune(arms: &mut [CubeArm], impossible: &[Cube]) -> Option<bool> {
    let mut taken: Vec<Cube> = impossible.to_vec();
    let mut is_pruned = false;
    for arm in arms {
        let count = arm.cubes.len();
        if arm.is_wildcard() {
            arm.cubes = vec![Cube::ALL];
        }
        for index in (0..arm.cubes.len()).rev() {
            let cube = arm.cubes.remove(index);
            if arm.cubes.is_empty() || !covers(&[&taken[..], &arm.cubes].concat(), cube)? {
                arm.cubes.insert(index, cube);
            }
        }
        is_pruned |= arm.cubes.len() < count;
        taken.extend(&arm.cubes);
    }
    Some(is_pruned)
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn answers(arms: &[CubeArm]) -> Vec<Option<String>> {
        let holds = |arm: &CubeArm, word| arm.cubes.iter().any(|cube| cube.holds(word));
        let answer = |word| Some(arms.iter().find(|arm| holds(arm, word))?.text.clone());
        (0..16).map(answer).collect()
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn every_word_keeps_its_answer(rows in vec((0..16_u128, 0..16_u128, "[abc]"), 1..10)) {
            let arm = |(mask, value, body): (_, _, String)| CubeArm::new(Cube::new(mask, value), body.parse().unwrap());
            let mut arms: Vec<_> = rows.into_iter().map(arm).collect();
            let before = answers(&arms);
            simplify(&mut arms, &[]).unwrap();
            prop_assert_eq!(answers(&arms), before);
            prop_assert!(arms.windows(2).all(|pair| pair[0].text != pair[1].text));
        }
    }
}
