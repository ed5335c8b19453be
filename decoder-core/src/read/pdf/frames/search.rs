//! Tries each stack of a page as the seed of a table.

use super::alignment::{self, Lines};
use super::column::Column;
use super::frame::Frame;
use super::growth::Reach;
use super::ruled;
use super::sort::{Sort, Sorter};
use super::stacks::{self, Stack};
use super::width;
use crate::model::area::{Area, Extent};
use crate::read::pdf::page::{Page, Phrase, TOUCH, TextLine};

/// Type this many times as large as a table's is a stamp across it.
const STAMP: f32 = 2.5;

/// The part of a page's height, at its top and its bottom, where a table may be broken.
const BREAK: f32 = 0.22;

pub struct Search<'a> {
    page: &'a Page,
    stacks: Vec<Stack<'a>>,
    taken: Vec<Area>,
}

impl<'a> Search<'a> {
    /// The tables that `build` makes of the frames of `page`. Ruled ones get their text first,
    /// and those with no column of values last.
    pub fn run<T>(page: &'a Page, mut build: impl FnMut(Frame) -> Option<T>) -> Vec<T> {
        let mut this = Self {
            page,
            stacks: stacks::all(&page.phrases),
            taken: Vec::new(),
        };
        let mut tables: Vec<T> = Vec::new();
        for (is_lone, is_ruled) in [(false, true), (false, false), (true, true), (true, false)] {
            for index in 0..this.stacks.len() {
                let seed = &this.stacks[index];
                if seed.is_lone() != is_lone || !this.is_seed(seed, is_ruled) {
                    continue;
                }
                let Some(frame) = this.frame(seed, is_ruled) else {
                    continue;
                };
                let area = frame.area;
                if let Some(table) = build(frame) {
                    tables.push(table);
                    this.taken.push(area);
                }
            }
        }
        tables.extend(
            ruled::frames(page, &this.taken)
                .into_iter()
                .filter_map(build),
        );
        tables
    }

    fn is_free(&self, phrase: &Phrase) -> bool {
        !self.taken.iter().any(|own| own.has_middle_of(phrase.area))
    }

    fn is_seed(&self, stack: &Stack, is_ruled: bool) -> bool {
        stack.is_telling(is_ruled)
            && self.is_free(stack.inner())
            && (!stack.is_lone() || self.is_row_at_a_break(stack))
    }

    /// A page break may leave a single row on one of the pages.
    fn is_row_at_a_break(&self, lone: &Stack) -> bool {
        let page = self.page.area.y;
        let is_beside =
            |other: &&Stack| other.is_lone() && other.inner().shares_line_with(lone.inner());
        !page.padded(-BREAK * page.length()).contains(lone.y.start)
            && self.stacks.iter().filter(is_beside).count() > 1
    }

    fn frame(&self, seed: &Stack, is_ruled: bool) -> Option<Frame> {
        let rules = &self.page.rules;
        let free = self.page.phrases.iter();
        let free: Vec<&Phrase> = free
            .filter(|own| own.size < STAMP * seed.em && self.is_free(own))
            .collect();
        let width = if is_ruled {
            width::by_rules(seed, self.page)?
        } else {
            alignment::width(seed, &Lines::of(seed, &free), &free)
        };
        // The seed may be a few rows of the table, so all that they lead to is asked again.
        let column = self.column(seed, width, seed.y, &free);
        let first = column.grow()?;
        let rows = Extent::new(first.neck, first.last_row);
        let wider = if is_ruled {
            width::crossing(rows, seed, rules).unwrap_or(width)
        } else {
            alignment::width(seed, &lines(&column, &first), &free)
        };
        let column = self.column(seed, width.to(wider), rows.to(seed.y), &free);
        let reach = column.grow()?;
        Some(frame(&column, &reach, is_ruled))
    }

    /// The lines within `width`, sorted by the stacks that reach into the heights `y`.
    fn column<'c>(
        &'c self,
        seed: &'c Stack,
        width: Extent,
        y: Extent,
        free: &[&'c Phrase],
    ) -> Column<'c> {
        let is_inside = |own: &&Stack| {
            let is_level = own.y.gap(y) <= if seed.is_lone() { TOUCH } else { 0.0 };
            own.is_lone() == seed.is_lone() && width.contains(own.x.middle()) && is_level
        };
        let sorter = Sorter::new(self.stacks.iter().filter(is_inside));
        let starts = width.padded(-TOUCH);
        let is_inside =
            |own: &&Phrase| width.contains(own.x().middle()) || starts.contains(own.x().start);
        let clear = self.clear_around(seed, width);
        let phrases = free.iter().copied().filter(is_inside);
        let lines = TextLine::all(phrases.filter(|own| clear.contains(own.level())));
        Column {
            sorts: lines.iter().map(|line| sorter.sort(line)).collect(),
            lines,
            sorter,
            seed,
            width,
            rules: &self.page.rules,
        }
    }

    /// The heights between the tables that have been found above and below `seed`.
    fn clear_around(&self, seed: &Stack, width: Extent) -> Extent {
        let mut clear = self.page.area.y;
        for other in self.taken.iter().filter(|own| own.x.overlaps(width)) {
            if other.y.end <= seed.inner().level() {
                clear.start = clear.start.max(other.y.end);
            } else if other.y.start >= seed.y.start {
                clear.end = clear.end.min(other.y.start);
            }
        }
        clear
    }
}

fn frame(column: &Column, reach: &Reach, is_ruled: bool) -> Frame {
    let lines = &column.lines[reach.lines.clone()];
    let phrases = lines
        .iter()
        .flat_map(|line| &line.phrases)
        .copied()
        .cloned();
    let (header, body): (Vec<Phrase>, Vec<Phrase>) =
        phrases.partition(|own| own.level() < reach.neck);
    Frame {
        area: Area {
            x: column.width,
            y: reach.y,
        },
        neck: reach.neck,
        em: column.seed.em,
        is_ruled,
        is_fragment: column.seed.is_lone(),
        has_values: true,
        header,
        body,
    }
}

fn lines(column: &Column, reach: &Reach) -> Lines {
    let level = |own: usize| column.lines[own].level();
    let (header, body): (Vec<usize>, Vec<usize>) = reach
        .lines
        .clone()
        .partition(|&own| level(own) < reach.neck);
    let rows = body
        .into_iter()
        .filter(|&own| column.sorts[own] == Sort::Values);
    let names = header
        .into_iter()
        .map(level)
        .map(Extent::at)
        .reduce(Extent::to);
    Lines {
        names,
        rows: rows.map(level).collect(),
    }
}
