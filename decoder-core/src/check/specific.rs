//! `overlap = "specific"`: a row wins over one that wholly contains it.

use std::cell::RefCell;
use std::collections::HashMap;

use crate::logic::Cube;
use crate::logic::gaps::gaps;
use crate::logic::order::Order;
use crate::model::source::Span;
use crate::model::table::{Row, Table};
use crate::options::Overlap;

/// The rows, with the smallest first if the specific row wins.
pub fn by_extent(table: &Table) -> Vec<&Row> {
    let mut rows: Vec<&Row> = table.rows.iter().collect();
    if table.overlap == Overlap::Specific {
        let extents = Extents::of(table);
        rows.order_by(|a, b| extents.size(a).total_cmp(&extents.size(b)));
    }
    rows
}

/// The inputs of each written row. One with a list or a range is several of the table's rows.
pub struct Extents(HashMap<Span, Extent>);

#[derive(Default)]
struct Extent {
    cubes: Vec<Cube>,
    /// Its share of all inputs.
    size: f64,
    /// Whether other rows hold it, where either has several cubes: each pair that meets asks again.
    is_inside: RefCell<HashMap<Span, bool>>,
}

impl Extents {
    pub fn of(table: &Table) -> Self {
        let mut extents: HashMap<Span, Extent> = HashMap::new();
        for row in &table.rows {
            let extent = extents.entry(row.span).or_default();
            extent.cubes.push(row.when);
            extent.size += 0.5f64.powi(row.when.mask.count_ones() as i32);
        }
        Self(extents)
    }

    fn size(&self, row: &Row) -> f64 {
        self.0[&row.span].size
    }

    /// Whether one of two rows has all of the other's inputs, and more.
    pub fn are_nested(&self, a: &Row, b: &Row) -> bool {
        self.is_inside(a, b) || self.is_inside(b, a)
    }

    pub fn is_inside(&self, inner: &Row, outer: &Row) -> bool {
        self.size(inner) < self.size(outer) && self.holds(outer.span, &self.0[&inner.span])
    }

    fn holds(&self, outer: Span, inner: &Extent) -> bool {
        let cubes = &self.0[&outer].cubes;
        let search = || {
            let is_inside = |&cube: &Cube| gaps(cubes, cube, 1).is_ok_and(|gaps| gaps.is_empty());
            inner.cubes.iter().all(is_inside)
        };
        if cubes.len() == 1 && inner.cubes.len() == 1 {
            return search();
        }
        *inner
            .is_inside
            .borrow_mut()
            .entry(outer)
            .or_insert_with(search)
    }
}
