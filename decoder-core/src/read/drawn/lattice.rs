//! The columns of a drawn grid, and what each of its lines has between them.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::limits;
use crate::read::line::{Line, Placed, is_bar, is_box_drawing, is_heavy, is_stroke};

pub struct Lattice<'a> {
    /// The number of columns.
    pub width: usize,
    pub strips: Vec<Strip<'a>>,
    /// The columns that follow a heavy bar.
    pub dividers: Vec<usize>,
}

/// A line, cut where it has a bar or a joint between two columns.
pub struct Strip<'a> {
    pub line: Line<'a>,
    pub segments: Vec<Segment>,
}

pub struct Segment {
    pub columns: Range<usize>,
    pub bytes: Range<usize>,
    pub is_ruled: bool,
}

/// Whether `line` is the top or the bottom of a grid.
pub fn is_border(line: Line) -> bool {
    let text = line.text.trim_ascii();
    text.starts_with(is_joint) && text.ends_with(is_joint) && line.is_rule() && !text.contains(' ')
}

fn is_joint(character: char) -> bool {
    character == '+' || is_box_drawing(character) && !is_stroke(character) && !is_bar(character)
}

fn is_wall(character: char) -> bool {
    is_bar(character) || is_joint(character)
}

/// The bars and joints of `line`, but for those in a literal such as ``` ``a | b`` ```.
fn walls(line: Line<'_>) -> impl Iterator<Item = Placed> {
    let mut is_literal = false;
    line.placed().filter(move |placed| {
        if let Some(rest) = line.text[placed.start..].strip_prefix("``") {
            // One that does not close before its cell's padding goes on in the next line.
            let closes =
                |(inside, _): (&str, &str)| !inside.contains("  ") && inside.trim() == inside;
            is_literal = !is_literal && rest.split_once("``").is_some_and(closes);
        }
        !is_literal && is_wall(placed.character)
    })
}

/// Pandoc marks a column's alignment with colons.
fn is_rule_part(character: char) -> bool {
    is_stroke(character) || character == ':'
}

impl<'a> Lattice<'a> {
    /// `None` unless `lines` are a grid whose bars all stand in line.
    pub fn of(lines: &[Line<'a>]) -> Option<Self> {
        if !is_border(*lines.last()?) {
            return None;
        }
        let edges = edges(lines);
        let width = edges
            .len()
            .checked_sub(1)
            .filter(|width| (2..=limits::COLUMNS).contains(width))?;
        let strips: Vec<Strip> = lines
            .iter()
            .map(|&line| Strip::of(line, &edges))
            .collect::<Option<_>>()?;
        // A bar inside a cell is text only if nothing suggests that it has slipped.
        let with_text = strips.iter().filter(|strip| !strip.is_full_rule());
        let with_bars: Vec<&Strip> = with_text
            .clone()
            .filter(|strip| strip.has_inner_bar())
            .collect();
        if with_bars.iter().any(|strip| strip.segments.len() < width)
            || 2 * with_bars.len() > with_text.clone().count()
        {
            return None;
        }
        let model = with_text.max_by_key(|strip| strip.segments.len())?;
        let dividers = model.dividers();
        Some(Self {
            width,
            strips,
            dividers,
        })
    }
}

/// The character columns that have both a bar and a joint of a rule. Either alone may be text.
fn edges(lines: &[Line]) -> Vec<usize> {
    let (mut with_joints, mut with_bars) = (BTreeSet::<usize>::new(), BTreeSet::<usize>::new());
    for &line in lines {
        let bars = line.placed().filter(|placed| is_bar(placed.character));
        with_bars.extend(bars.map(|bar| bar.column));
        with_joints.extend(joints(line));
    }
    with_joints.intersection(&with_bars).copied().collect()
}

/// The character columns in which the rules of `line` meet a joint.
fn joints(line: Line) -> Vec<usize> {
    if !line.text.contains(is_joint) {
        return Vec::new();
    }
    let walls: Vec<Placed> = walls(line).collect();
    let ruled = walls
        .windows(2)
        .filter(|pair| is_ruled(line, pair[0], pair[1]));
    ruled.flatten().map(|wall| wall.column).collect()
}

fn is_ruled(line: Line, left: Placed, right: Placed) -> bool {
    let between = &line.text[left.end()..right.start];
    (is_joint(left.character) || is_joint(right.character))
        && between.contains(is_stroke)
        && between.chars().all(is_rule_part)
}

impl<'a> Strip<'a> {
    /// `None` unless `line` reaches just from the first of `edges` to the last.
    fn of(line: Line<'a>, edges: &[usize]) -> Option<Self> {
        let mut walls = walls(line)
            .filter_map(|placed| Some((edges.binary_search(&placed.column).ok()?, placed)));
        let (mut from, mut left) = walls.next().filter(|&(edge, _)| edge == 0)?;
        let is_first = line.text[..left.start].trim_ascii().is_empty();
        let mut segments: Vec<Segment> = Vec::new();
        for (to, right) in walls {
            // A plus sign in a text is no joint.
            let touches_rule = line.text[right.end()..].starts_with(is_rule_part)
                || line.text[..right.start].ends_with(is_rule_part);
            if right.character == '+'
                && !touches_rule
                && left.character != '+'
                && to + 1 < edges.len()
            {
                continue;
            }
            let is_double = left.end() == right.start && is_joint(left.character);
            segments.push(Segment {
                columns: from..to,
                bytes: left.end()..right.start,
                is_ruled: is_double || is_ruled(line, left, right),
            });
            (from, left) = (to, right);
        }
        let is_last = from + 1 == edges.len() && line.text[left.end()..].trim_ascii().is_empty();
        let has_joints = line.text.contains(is_joint);
        // `|---|---|` cannot be told from a row of dashes.
        (is_first && is_last && (has_joints || !line.is_rule())).then_some(Self { line, segments })
    }

    pub fn is_full_rule(&self) -> bool {
        self.segments.iter().all(|segment| segment.is_ruled)
    }

    pub fn is_double(&self) -> bool {
        self.line.text.contains(['=', '═'])
    }

    fn has_inner_bar(&self) -> bool {
        let is_inner = |bar: &Placed| {
            let next = self
                .segments
                .partition_point(|own| own.bytes.end <= bar.start);
            self.segments
                .get(next)
                .is_some_and(|own| own.bytes.contains(&bar.start))
        };
        walls(self.line).any(|wall| is_bar(wall.character) && is_inner(&wall))
    }

    fn dividers(&self) -> Vec<usize> {
        let follows_heavy =
            |segment: &&Segment| self.line.text[..segment.bytes.start].ends_with(is_heavy);
        let heavy = self.segments.iter().skip(1).filter(follows_heavy);
        heavy.map(|segment| segment.columns.start).collect()
    }
}
