//! Joins runs to phrases. Subscripts become part of their word, and footnote marks stay marks.

use super::phrase::{Judge, Phrase, Setting, Word};
use super::rules::Rules;
use super::runs::{NARROWEST_SPACE, Run, WORD_GAP};
use crate::model::area::Extent;
use crate::model::grid::Shape;
use crate::read::pdf::marks::Glyph;
use crate::text::markup::raised;

/// In ems, as are the next. A wider gap is no ordinary space.
const PHRASE_GAP: f32 = 0.45;
/// How far text may be off the baseline and still be on the line.
const JITTER: f32 = 0.2;
const LOWEST: f32 = 0.5;
const HIGHEST: f32 = 0.62;
/// How far a run may reach back over the one before it.
const OVERLAP: f32 = 0.7;
/// In points. Chains are looked up by the band that their baseline is in.
const BAND: f32 = 8.0;

/// The runs of one phrase, from the left.
struct Chain {
    runs: Vec<Run>,
    end: f32,
    /// Those of its largest type.
    baseline: f32,
    size: f32,
}

impl Chain {
    fn of(run: Run) -> Self {
        Self {
            end: run.area.x.end,
            baseline: run.baseline,
            size: run.size,
            runs: vec![run],
        }
    }

    fn push(&mut self, run: Run) {
        if run.size > 1.15 * self.size {
            (self.baseline, self.size) = (run.baseline, run.size);
        }
        self.end = self.end.max(run.area.x.end);
        self.runs.push(run);
    }

    fn takes(&self, run: &Run, rules: &Rules) -> bool {
        let (last, em) = (&self.runs[self.runs.len() - 1], self.size.max(run.size));
        let gap = (run.area.x.start - self.end) / em;
        let drop = (run.baseline - self.baseline) / em;
        let is_smaller = |a: f32, b: f32| a < 0.9 * b;
        let is_mark = drop < 0.0 && is_smaller(run.size, self.size);
        let follows_mark = drop > 0.0 && is_smaller(self.size, run.size);
        let widest = if drop.abs() <= JITTER || is_mark || follows_mark {
            let space = last.space_after.unwrap_or(0.0) / em;
            PHRASE_GAP.max(1.15 * space)
        } else {
            WORD_GAP
        };
        let between = Extent::new(self.end, run.area.x.start).padded(0.5);
        (-OVERLAP..widest).contains(&gap)
            && (-HIGHEST..if follows_mark { HIGHEST } else { LOWEST }).contains(&drop)
            && run.size.min(self.size) > 0.4 * em
            && (gap < 0.02 || !rules.has_wall(between, run.area.y.middle()))
    }

    fn is_raised(&self, run: &Run) -> bool {
        let lift = (self.baseline - run.baseline) / self.size;
        lift > 0.3 || lift > 0.15 && run.size < 0.9 * self.size
    }

    fn words(&self) -> Vec<Word> {
        let mut words: Vec<Word> = Vec::new();
        let mut widest = WORD_GAP;
        let pieces = self
            .runs
            .chunk_by(|a, b| self.is_raised(a) && self.is_raised(b));
        for runs in pieces {
            let (first, last) = (&runs[0], &runs[runs.len() - 1]);
            let (text, x) = (
                runs.iter().map(Run::text).collect(),
                first.area.to(last.area).x,
            );
            match words.last_mut() {
                Some(word) if self.is_raised(first) => {
                    word.text += &superscript(&word.text, text);
                    word.x = word.x.to(x);
                }
                Some(word) if word.x.gap(x) < widest * self.size => {
                    word.text += &text;
                    word.x = word.x.to(x);
                }
                _ => words.push(Word { text, x }),
            }
            widest = last.space_after.map_or(WORD_GAP, |_| NARROWEST_SPACE);
        }
        words
    }

    fn phrases(&self, judge: &mut Judge) -> impl Iterator<Item = Phrase> {
        let setting = Setting {
            y: Extent::new(
                self.baseline - 0.75 * self.size,
                self.baseline + 0.15 * self.size,
            ),
            baseline: self.baseline,
            size: self.size,
        };
        // In a narrow table, a row's levels are no further apart than words.
        let words = self.words();
        let are_levels = words.iter().all(|word| is_one_level(&word.text));
        let parts = words.chunks(if are_levels { 1 } else { words.len() });
        let parts = parts.map(|words| Phrase::new(words.to_vec(), setting, judge));
        parts.collect::<Vec<Phrase>>().into_iter()
    }
}

fn is_one_level(text: &str) -> bool {
    matches!(text, "0" | "1" | "H" | "L" | "X" | "x" | "Z" | "↑" | "↓")
}

/// How raised `text` is written after `base`: as a power, as in `2³` and `I²C`, as a footnote's mark,
/// or on the line.
fn superscript(base: &str, text: String) -> String {
    let numbers: Vec<&str> = text
        .split(|character: char| "()[], ".contains(character))
        .filter(|part| !part.is_empty())
        .collect();
    let is_number = |part: &&str| part.bytes().all(|byte| byte.is_ascii_digit());
    if numbers.is_empty() || !numbers.iter().all(is_number) {
        return text;
    }
    let is_power = matches!(base, "2" | "10" | "I") && numbers == [text.as_str()];
    let digits: Vec<String> = numbers.into_iter().map(raised).collect();
    if is_power {
        digits.concat()
    } else {
        format!("⁽{}⁾", digits.join(","))
    }
}

pub fn join(mut runs: Vec<Run>, rules: &Rules, judge: &mut Judge) -> Vec<Phrase> {
    runs.sort_by(|a, b| a.area.x.start.total_cmp(&b.area.x.start));
    let band = |y: f32| (y / BAND).clamp(0.0, f32::from(u16::MAX)) as usize;
    let lowest = runs.iter().map(|run| band(run.baseline + 2.0 * run.size));
    let mut open: Vec<Vec<usize>> = vec![Vec::new(); lowest.max().unwrap_or(0) + 1];
    let mut chains: Vec<Chain> = Vec::new();
    for run in runs {
        let reach = 2.0 * run.size;
        let near = &mut open[band(run.baseline - reach)..=band(run.baseline + reach)];
        for indices in near.iter_mut() {
            indices.retain(|&own| run.area.x.start - chains[own].end < 2.0 * chains[own].size);
        }
        let offset = |own: usize| (chains[own].baseline - run.baseline).abs();
        let takers = near.iter().flatten().copied();
        let takers = takers.filter(|&own| chains[own].takes(&run, rules));
        match takers.min_by(|&a, &b| offset(a).total_cmp(&offset(b))) {
            Some(index) => chains[index].push(run),
            None => {
                open[band(run.baseline)].push(chains.len());
                chains.push(Chain::of(run));
            }
        }
    }
    let mut phrases: Vec<Phrase> = Vec::with_capacity(chains.len());
    for chain in &chains {
        phrases.extend(chain.phrases(judge));
    }
    phrases
}

/// Text that is turned on its side, as the names over narrow columns may be.
pub fn turned(glyphs: &[Glyph], judge: &mut Judge) -> Vec<Phrase> {
    let follows = |a: &Glyph, b: &Glyph| {
        let gap = a.area.x.gap(b.area.x).max(a.area.y.gap(b.area.y));
        gap < PHRASE_GAP * a.size && a.area.x.overlaps(b.area.x)
    };
    let phrase = |glyphs: &[Glyph]| {
        let text: String = glyphs.iter().map(|glyph| &*glyph.text).collect();
        let area = glyphs[0].area.to(glyphs[glyphs.len() - 1].area);
        let text = Some(text.trim()).filter(|text| !text.is_empty())?;
        Some(Phrase::filling(
            text.to_owned(),
            area,
            glyphs[0].size,
            judge,
        ))
    };
    glyphs.chunk_by(follows).filter_map(phrase).collect()
}

/// In `H   = high level`, the `H` is no cell. `phrases` are in the order of their baselines.
pub fn mark_legends(phrases: &mut [Phrase]) {
    const REACH: f32 = 6.0;
    for index in 0..phrases.len() {
        let sign = &phrases[index];
        if !sign.text.starts_with(['=', ':']) {
            continue;
        }
        let above = |y: f32| phrases.partition_point(|own| own.baseline < y);
        let level = above(sign.baseline - sign.size)..above(sign.baseline + sign.size);
        let is_before = |&own: &usize| {
            let gap = sign.x().start - phrases[own].x().end;
            own != index
                && phrases[own].shares_line_with(sign)
                && (0.0..REACH * sign.size).contains(&gap)
        };
        let nearest = |&a: &usize, &b: &usize| phrases[a].x().end.total_cmp(&phrases[b].x().end);
        let explains = sign.text.chars().count() > 1
            || level.clone().any(|own| is_right_after(&phrases[own], sign));
        if explains && let Some(explained) = level.filter(is_before).max_by(nearest) {
            phrases[explained].shape = Shape::Word;
        }
    }
}

/// Whether `phrase` could be what the lone `sign` of a legend leads to.
fn is_right_after(phrase: &Phrase, sign: &Phrase) -> bool {
    let gap = phrase.x().start - sign.x().end;
    phrase.shares_line_with(sign) && (0.0..3.0 * sign.size).contains(&gap) && phrase.text.len() > 2
}
