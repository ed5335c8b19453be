//! Takes a stored signal's rows apart into the terms of a latch or a flip-flop.

use super::formula::{Formula, Moment, Narrow, Rows, Wire};
use super::levels::Levels;
use crate::logic::Cube;
use crate::model::function::Function;
use crate::model::table::Edge;

/// No two of `set`, `clear` and a latch's enable are high together, so none needs priority.
pub struct Cell {
    /// Makes it high at once.
    pub set: Option<Formula>,
    /// Makes it low at once.
    pub clear: Option<Formula>,
    pub load: Option<Load>,
    /// With none, it is a latch.
    pub clock: Option<Edge>,
}

pub struct Load {
    /// A flip-flop with none loads at every edge.
    pub enable: Option<Formula>,
    pub data: Formula,
}

impl Cell {
    /// `None` if the rows always force the signal, so that it needs no storage.
    pub fn of(function: &Function, signal: u32, clock: Option<Edge>) -> Option<Self> {
        let rows = Rows::of_signal(function, signal);
        let Some(narrow) = Narrow::of(&rows) else {
            return Some(Self::from_rows(&rows, clock));
        };
        let set = narrow.levels(Moment::AllStored(false));
        let clear = !&narrow.levels(Moment::AllStored(true));
        let forced = &set | &clear;
        if forced.is_always(true) {
            return None;
        }
        let load = clock.and_then(|edge| load_at(edge, &narrow, signal, &!&forced));
        let clock = clock.filter(|_| load.is_some());
        let whole = Self {
            set: narrow.condition(&set),
            clear: narrow.condition(&clear),
            load,
            clock,
        };
        match clock {
            Some(_) => Some(whole),
            None => Self::latch_with_data(&narrow, &set, &clear).or(Some(whole)),
        }
    }

    /// Whether an FPGA can give it `level` at power-on. Its latches have no such level, and some
    /// of its flip-flops have only that of their one set or clear.
    pub fn can_start_at(&self, level: bool) -> bool {
        let only_force = match (&self.set, &self.clear) {
            (Some(_), None) => Some(true),
            (None, Some(_)) => Some(false),
            _ => None,
        };
        self.clock.is_some() && only_force != Some(!level)
    }

    fn from_rows(rows: &Rows, clock: Option<Edge>) -> Self {
        let force = |level: bool| {
            let moment = Moment::AllStored(!level);
            let is_needed = clock.is_none() || rows.may_give(level, moment);
            is_needed.then_some(Formula::Rows { moment, level })
        };
        Self {
            set: force(true),
            clear: force(false),
            load: clock.map(|edge| Load {
                enable: None,
                data: Formula::Rows {
                    moment: Moment::At(edge),
                    level: true,
                },
            }),
            clock,
        }
    }

    /// The wires that can open the latch are its controls. Data must read none of them, or it
    /// would change as the latch closes.
    fn latch_with_data(narrow: &Narrow, set: &Levels, clear: &Levels) -> Option<Self> {
        let controls = (set | clear).support();
        let data_wires = (set.support() | clear.support()) & !controls;
        let (always_set, always_clear) = (set.for_all(data_wires), clear.for_all(data_wires));
        let enable = &(set | clear) & &!&(&always_set | &always_clear);
        let data = (set & &enable).for_some(controls);
        if !(&(&data & &enable) & clear).is_always(false) {
            return None;
        }
        Some(Self {
            set: narrow.condition(&always_set),
            clear: narrow.condition(&always_clear),
            load: Some(Load {
                enable: Some(narrow.condition(&enable)?),
                data: narrow.sum(data.products()),
            }),
            clock: None,
        })
    }
}

/// What `signal` takes at `edge` while it is `unforced`: with an enable, if that is no longer.
/// `None` if it always holds.
fn load_at(edge: Edge, narrow: &Narrow, signal: u32, unforced: &Levels) -> Option<Load> {
    let next = narrow.levels(Moment::At(edge));
    let changes = match narrow.place(Wire::Signal(signal)) {
        Some(own) => &next.given(own, false) | &!&next.given(own, true),
        None => unforced.clone(),
    };
    if (unforced & &changes).is_always(false) {
        return None;
    }
    let plain = next.products_within(unforced);
    let enable = changes.products_within(unforced);
    let data = next.products_within(&(unforced & &changes));
    let has_enable = literals(&enable) > 0;
    let is_shorter = has_enable && literals(&enable) + literals(&data) <= literals(&plain);
    Some(Load {
        enable: is_shorter.then(|| narrow.sum(enable)),
        data: narrow.sum(if is_shorter { data } else { plain }),
    })
}

fn literals(products: &[Cube]) -> u32 {
    products.iter().map(|own| own.mask.count_ones()).sum()
}
