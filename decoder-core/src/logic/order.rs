//! Sorting and grouping that are compiled once.
//!
//! The standard library's sorts and ordered maps are compiled again for each key and each closure,
//! and every user builds this crate. These share one sort of indices. Plain integers can use the
//! standard sort, since it is then the same one everywhere.

use std::cmp::Ordering;

type Compare<'a> = &'a dyn Fn(usize, usize) -> Ordering;

/// Stable sorts.
pub trait Order<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// `key` is called once for each item.
    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let sources = sorted(self.len(), &|a, b| compare(&self[a], &self[b]));
        permute(sources, &mut |a, b| self.swap(a, b));
    }

    fn order_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        order_by_keys(self, &mut key);
    }
}

fn order_by_keys<T, K: Ord>(items: &mut [T], key: &mut dyn FnMut(&T) -> K) {
    let mut keys: Vec<K> = Vec::with_capacity(items.len());
    for item in &*items {
        keys.push(key(item));
    }
    let sources = sorted(keys.len(), &|a, b| keys[a].cmp(&keys[b]));
    permute(sources, &mut |a, b| items.swap(a, b));
}

/// The indices of each distinct one of `keys`, in the order that they first appear.
pub fn groups<K: Ord>(keys: &[K]) -> Vec<Vec<usize>> {
    groups_by(keys.len(), &|a, b| keys[a].cmp(&keys[b]))
}

fn groups_by(count: usize, compare: Compare) -> Vec<Vec<usize>> {
    let indices = sorted(count, compare);
    let runs = indices.chunk_by(|&a, &b| compare(a, b).is_eq());
    let mut groups: Vec<Vec<usize>> = runs.map(<[usize]>::to_vec).collect();
    groups.order_by_key(|group| group[0]);
    groups
}

fn sorted(count: usize, compare: Compare) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..count).collect();
    indices.sort_by(|&a, &b| compare(a, b));
    indices
}

/// Swaps items until each place has the one that was at its source.
fn permute(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        while sources[place] != start {
            let source = sources[place];
            sources[place] = place;
            swap(place, source);
            place = source;
        }
        sources[place] = place;
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn it_orders_as_the_standard_stable_sort_does(pairs in vec((0..5u8, any::<u8>()), 0..40)) {
            let [mut expected, mut by_key, mut by] = [(); 3].map(|()| pairs.clone());
            expected.sort_by_key(|pair| pair.0);
            by_key.order_by_key(|pair| pair.0);
            by.order_by(|a, b| a.0.cmp(&b.0));
            prop_assert_eq!((&by_key, &by), (&expected, &expected));
        }
    }

    #[test]
    fn groups_are_in_order_of_first_appearance() {
        assert_eq!(groups(b"cabac"), [vec![0, 4], vec![1, 3], vec![2]]);
    }
}
