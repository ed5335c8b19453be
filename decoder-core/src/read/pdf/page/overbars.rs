//! Finds the lines that belong to text: overbars, which mark its glyphs, and underlines.

use std::collections::BTreeMap;
use std::ops::Range;

use super::rules::{Sorted, is_met, is_met_at_both_ends};
use super::runs::Run;
use crate::model::area::Extent;
use crate::read::pdf::marks::Line;

/// In ems above the baseline.
const OVER: Extent = Extent {
    start: 0.55,
    end: 1.3,
};
const UNDER: Extent = Extent {
    start: -0.35,
    end: 0.02,
};
/// The height of a capital letter.
const CAPITAL: f32 = 0.7;
/// Ends that differ by less say nothing of which text a line belongs to.
const SAME_FIT: f32 = 0.15;
const LOOSE: Leeway = Leeway {
    overhang: 0.5,
    gap: 1.0,
};
/// For a line that could well be a table's rule.
const TIGHT: Leeway = Leeway {
    overhang: 0.1,
    gap: 0.35,
};
/// In points, as is the next.
const LONGEST: f32 = 300.0;
const LARGEST_TYPE: f32 = 30.0;

/// How much longer than its text a bar may be, in ems.
#[derive(Clone, Copy)]
struct Leeway {
    /// At each end.
    overhang: f32,
    /// Between two words.
    gap: f32,
}

/// `runs` are in the order of their baselines.
pub fn apply(runs: &mut Vec<Run>, lines: &mut Sorted) {
    let mut others: Vec<Line> = Vec::new();
    let all = std::mem::take(&mut lines.rules.horizontal);
    let twins = twins(&all);
    for (line, has_twin) in all.into_iter().zip(twins) {
        let ends = [line.along.start, line.along.end];
        let is_drawing = line.is_bent
            || ends
                .iter()
                .any(|&end| is_met(&line, end, &lines.short_vertical));
        let is_border = is_met_at_both_ends(&line, &lines.rules.vertical);
        let leeway = Leeway {
            overhang: if is_border {
                TIGHT.overhang
            } else {
                LOOSE.overhang
            },
            gap: if has_twin { TIGHT.gap } else { LOOSE.gap },
        };
        if is_drawing || line.along.length() > LONGEST || !take(&line, runs, leeway) {
            others.push(line);
        }
    }
    lines.rules.horizontal = others;
    take_typed_bars(runs);
}

/// For each of `lines`, whether another has the same ends, as a table's rules have.
fn twins(lines: &[Line]) -> Vec<bool> {
    let ends = |line: &Line| [line.along.start, line.along.end].map(|end| end.round() as i32);
    let mut counts: BTreeMap<[i32; 2], usize> = BTreeMap::new();
    for line in lines {
        *counts.entry(ends(line)).or_default() += 1;
    }
    lines.iter().map(|line| counts[&ends(line)] > 1).collect()
}

/// Whether `line` belongs to some text. A line between two texts goes to the one that it fits, or
/// else to the nearer.
fn take(line: &Line, runs: &mut [Run], leeway: Leeway) -> bool {
    let near = near(line, runs);
    let runs = &mut runs[near];
    let over = misfit(line, runs, OVER, leeway);
    let under = misfit(line, runs, UNDER, leeway);
    let is_overbar = match (over, under) {
        (Some(over), Some(under)) if (over.ends - under.ends).abs() < SAME_FIT => {
            over.gap <= under.gap
        }
        (Some(over), Some(under)) => over.ends < under.ends,
        _ => over.is_some(),
    };
    if is_overbar {
        bar(line, runs);
    }
    over.is_some() || under.is_some()
}

fn near(line: &Line, runs: &[Run]) -> Range<usize> {
    let above = |y: f32| runs.partition_point(|run| run.baseline < y);
    above(line.at + UNDER.start * LARGEST_TYPE)..above(line.at + OVER.end * LARGEST_TYPE)
}

fn stands(line: &Line, run: &Run, height: Extent) -> bool {
    // A pale line is a watermark or a rule, unless the text is as pale.
    let is_same_ink = !line.is_pale || run.glyphs[0].is_pale;
    is_same_ink
        && run.area.x.overlaps(line.along)
        && height.contains((run.baseline - line.at) / run.size)
}

/// In ems.
#[derive(Clone, Copy)]
struct Misfit {
    /// How far a line's ends are from those of its text.
    ends: f32,
    /// The white space between the two.
    gap: f32,
}

/// That of the text that has `line` at that `height`. `None` if no text does, or the line is too long
/// for it.
fn misfit(line: &Line, runs: &[Run], height: Extent, leeway: Leeway) -> Option<Misfit> {
    let standing = runs.iter().filter(|run| stands(line, run, height));
    let main = standing.max_by(|a, b| a.size.total_cmp(&b.size))?;
    // With its subscripts.
    let is_beside = |run: &&Run| {
        run.area.x.overlaps(line.along) && (run.baseline - main.baseline).abs() < 0.5 * main.size
    };
    let mut parts: Vec<Extent> = runs
        .iter()
        .filter(is_beside)
        .map(|run| run.area.x)
        .collect();
    parts.sort_by(|a, b| a.start.total_cmp(&b.start));
    let is_unbroken = |pair: &[Extent]| pair[0].gap(pair[1]) < leeway.gap * main.size;
    let text = parts.iter().copied().reduce(Extent::to)?;
    let fits = parts.windows(2).all(is_unbroken)
        && text.padded(leeway.overhang * main.size).covers(line.along)
        && main
            .glyphs
            .iter()
            .any(|glyph| line.along.contains(glyph.area.x.middle()));
    let above = (main.baseline - line.at) / main.size;
    fits.then(|| Misfit {
        ends: text.mismatch(line.along) / main.size,
        gap: (above - CAPITAL).max(-above),
    })
}

fn bar(line: &Line, runs: &mut [Run]) {
    for run in runs.iter_mut().filter(|run| stands(line, run, OVER)) {
        for glyph in &mut run.glyphs {
            glyph.is_barred |= line.along.contains(glyph.area.x.middle());
        }
    }
}

/// Some authors make a bar of underscores or dashes, set above the name.
fn take_typed_bars(runs: &mut Vec<Run>) {
    let mut is_bar: Vec<bool> = vec![false; runs.len()];
    for (index, is_bar) in is_bar.iter_mut().enumerate() {
        let Some(line) = as_line(&runs[index]) else {
            continue;
        };
        let near = near(&line, runs);
        let runs = &mut runs[near];
        let is_close = |run: &Run| stands(&line, run, OVER) && as_line(run).is_none();
        if runs.iter().any(is_close) && misfit(&line, runs, OVER, LOOSE).is_some() {
            bar(&line, runs);
            *is_bar = true;
        }
    }
    let mut is_bar = is_bar.into_iter();
    runs.retain(|_| is_bar.next() == Some(false));
}

fn as_line(run: &Run) -> Option<Line> {
    let is_flat = run.glyphs.iter().all(|glyph| glyph.dash.is_some());
    Some(Line {
        at: run.glyphs[0].dash.filter(|_| is_flat)?,
        along: run.area.x,
        weight: 0.0,
        is_bent: false,
        is_pale: false,
    })
}
