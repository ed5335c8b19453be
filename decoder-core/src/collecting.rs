//! A plain way to gather items. `collect` compiles a dozen functions for each closure, and every
//! user of the attribute would wait for them.

pub trait IntoVec: Iterator + Sized {
    fn into_vec(self) -> Vec<Self::Item> {
        let mut items: Vec<Self::Item> = Vec::new();
        for item in self {
            items.push(item);
        }
        items
    }
}

impl<I: Iterator> IntoVec for I {}
