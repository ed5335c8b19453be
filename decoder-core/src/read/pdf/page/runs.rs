//! Glyphs that follow each other on one baseline, with no space between.

use super::rules::Rules;
use crate::model::area::{Area, Extent};
use crate::read::pdf::marks::Glyph;
use crate::text::markup::OVERBAR;

/// In ems, as are the next. A wider gap is a space.
pub const WORD_GAP: f32 = 0.16;
/// A space that the file states counts from this width on.
pub const NARROWEST_SPACE: f32 = 0.05;
/// Bold type is often faked by printing twice, this close.
const OVERPRINT: f32 = 0.12;
/// In points.
const SAME_BASELINE: f32 = 0.3;

pub struct Run {
    pub glyphs: Vec<Glyph>,
    pub area: Area,
    pub baseline: f32,
    pub size: f32,
    /// The width of the one space that follows it in the file.
    pub space_after: Option<f32>,
}

impl Run {
    fn of(glyph: Glyph) -> Self {
        Self {
            area: glyph.area,
            baseline: glyph.baseline,
            size: glyph.size,
            space_after: None,
            glyphs: vec![glyph],
        }
    }

    /// A bar over `Y0` is written over the letter alone, as it is in any other layout.
    pub fn text(&self) -> String {
        let is_letter = |glyph: &Glyph| glyph.text.contains(char::is_alphabetic);
        let has_barred_letter = self
            .glyphs
            .iter()
            .any(|own| own.is_barred && is_letter(own));
        let mut text = String::new();
        for glyph in &self.glyphs {
            text += &glyph.text;
            if glyph.is_barred && (is_letter(glyph) || !has_barred_letter) {
                text.push(OVERBAR);
            }
        }
        text
    }

    fn has(&self, glyph: &Glyph) -> bool {
        let last = &self.glyphs[self.glyphs.len() - 1];
        last.text == glyph.text && last.area.x.mismatch(glyph.area.x) < OVERPRINT * glyph.size
    }

    fn goes_on_with(&self, glyph: &Glyph, rules: &Rules) -> bool {
        let gap = self.area.x.gap(glyph.area.x) / self.size.max(glyph.size);
        let widest = match self.space_after {
            Some(_) => NARROWEST_SPACE,
            None => WORD_GAP,
        };
        let is_ruled_off = || {
            let between = Extent::new(self.area.x.end, glyph.area.x.start);
            rules.has_wall(between.padded(0.5), glyph.area.y.middle())
        };
        gap < widest && (gap < 0.02 || !is_ruled_off())
    }
}

/// By their baselines, from the top.
pub fn upright(mut glyphs: Vec<Glyph>, rules: &Rules) -> Vec<Run> {
    glyphs.sort_by(|a, b| a.baseline.total_cmp(&b.baseline));
    let mut runs: Vec<Run> = Vec::new();
    let mut rest = &mut glyphs[..];
    while let Some(first) = rest.first().map(|glyph| glyph.baseline) {
        let count = rest.partition_point(|glyph| glyph.baseline <= first + SAME_BASELINE);
        let (level, after) = rest.split_at_mut(count.max(1));
        level.sort_by(|a, b| a.area.x.start.total_cmp(&b.area.x.start));
        runs.extend(on_one_baseline(level, rules));
        rest = after;
    }
    runs.sort_by(|a, b| a.baseline.total_cmp(&b.baseline));
    without_overprints(runs)
}

fn on_one_baseline(glyphs: &[Glyph], rules: &Rules) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for glyph in glyphs {
        match runs.last_mut() {
            Some(run) if glyph.is_space() => {
                let follows = run.area.x.gap(glyph.area.x).abs() < WORD_GAP * glyph.size;
                if follows {
                    run.space_after = Some(glyph.area.x.length());
                }
            }
            None if glyph.is_space() => {}
            Some(run) if run.has(glyph) => {}
            Some(run) if run.goes_on_with(glyph, rules) => {
                run.area = run.area.to(glyph.area);
                run.size = run.size.max(glyph.size);
                run.space_after = None;
                run.glyphs.push(glyph.clone());
            }
            _ => runs.push(Run::of(glyph.clone())),
        }
    }
    runs
}

/// Drops the second print of a run that is shifted a little downwards too.
fn without_overprints(runs: Vec<Run>) -> Vec<Run> {
    let mut kept: Vec<Run> = Vec::with_capacity(runs.len());
    for run in runs {
        let reach = OVERPRINT * run.size;
        let level = kept.iter().rev();
        let mut level = level.take_while(|other| run.baseline - other.baseline < reach);
        if !level
            .any(|other| other.area.x.mismatch(run.area.x) < reach && other.text() == run.text())
        {
            kept.push(run);
        }
    }
    kept
}
