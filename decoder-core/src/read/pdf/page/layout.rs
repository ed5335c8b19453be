//! A page, ready to be searched for tables.

use super::phrase::{Judge, Phrase};
use super::rules::{Rules, Sorted};
use super::spreadsheet;
use super::{overbars, phrases, runs};
use crate::model::area::Area;
use crate::model::printout::View;
use crate::read::pdf::marks::{Marks, Stroke};

pub struct Page {
    pub view: View,
    pub area: Area,
    /// By their baselines, from the top.
    pub phrases: Vec<Phrase>,
    pub rules: Rules,
    /// The ink that is neither text nor a rule.
    pub scraps: Vec<Stroke>,
    /// The small pictures that were not looked into.
    pub pictures: Vec<Area>,
}

impl Page {
    pub fn of(marks: Marks, view: View, judge: &mut Judge) -> Self {
        let mut lines = Sorted::of(marks.horizontal, marks.vertical);
        let mut runs = runs::upright(marks.glyphs, &lines.rules);
        overbars::apply(&mut runs, &mut lines);
        let (rules, mut scraps) = lines.finish();
        scraps.extend(marks.scraps);
        let mut phrases = phrases::join(runs, &rules, judge);
        phrases.extend(phrases::turned(&marks.turned, judge));
        phrases.sort_by(|a, b| a.baseline.total_cmp(&b.baseline));
        phrases::mark_legends(&mut phrases);
        spreadsheet::align_names(&mut phrases, &rules);
        Self {
            view,
            area: marks.page,
            phrases,
            rules,
            scraps,
            pictures: marks.pictures,
        }
    }
}
