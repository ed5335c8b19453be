//! Grids that are drawn in full, with `+-|` or box drawing, as reStructuredText's grid tables are.
//! Rules and not lines end their rows, so a cell may wrap, and span rows and columns.
//!
//! A grid that is out of line, or that has several rows between two rules, is left to be read line
//! by line.

mod lattice;

use std::ops::Range;

use lattice::{Lattice, Segment, Strip, is_border};

use super::bounds::block_end;
use super::line::{Line, is_bar};
use super::page::Page;
use super::sheet::Sheet;
use crate::model::grid::{Cell, Row, Texts};
use crate::model::source::Span;

pub fn read(page: &mut Page, texts: &mut Texts) {
    let count = page.lines.len();
    let fits = |line: Line| line.text.contains(is_bar) || line.is_rule();
    let mut from = 0;
    while let Some(start) = (from..count).find(|&index| is_border(page.lines[index])) {
        let drawn = page.lines[start..]
            .iter()
            .take_while(|&&line| fits(line) || has_joints(line));
        from = start + drawn.count();
        let is_whole = from > start + 1 && block_end(page, from - 2..count, &fits, texts) == from;
        if is_whole
            && let Some(sheet) = sheet(page, start..from, texts)
            && let Some(grid) = sheet.into_grid(texts)
        {
            page.take_if_headed(grid);
        }
    }
}

/// Whether `line` could be a rule that some text stands in.
fn has_joints(line: Line) -> bool {
    let text = line.text.trim_ascii();
    text.starts_with('+') && text.ends_with('+')
}

fn sheet(page: &Page, block: Range<usize>, texts: &mut Texts) -> Option<Sheet> {
    let lattice = Lattice::of(&page.lines[block.clone()])?;
    let (top, strips) = lattice.strips.split_first()?;
    let (_, strips) = strips.split_last()?;
    let is_header_rule =
        |strip: &Strip| strip.is_full_rule() && strip.is_double() && !top.is_double();
    let stated = strips.iter().position(is_header_rule);
    let height = stated.or_else(|| strips.iter().position(Strip::is_full_rule))?;
    let mut rows = Regions::of(&strips[..height], lattice.width, texts).header_rows();
    let header_rows = rows.len();
    let body = Regions::of(&strips[height..], lattice.width, texts);
    if body.are_stacked {
        return None;
    }
    rows.extend(body.rows());
    let mut sheet = Sheet {
        rule: Some(header_rows),
        stated_header: stated.map_or(0, |_| header_rows),
        dividers: lattice.dividers,
        wraps: true,
        lines: block,
        ..Sheet::default()
    };
    for row in rows {
        sheet.push(row);
    }
    Some(sheet)
}

/// What rules and bars enclose.
struct Region {
    /// The text of all its lines.
    cell: Cell,
    written_lines: usize,
    /// Whether some of that text stands in the gap of a rule.
    is_on_rule: bool,
}

/// What one line has in one column.
#[derive(Clone, Copy)]
struct Place {
    region: usize,
    own: Cell,
}

/// A line that draws no rule.
struct TextLine {
    places: Vec<Place>,
    span: Span,
    starts_row: bool,
}

#[derive(Default)]
struct Regions {
    regions: Vec<Region>,
    lines: Vec<TextLine>,
    /// Whether a region has one value under another, so that its lines are rows.
    are_stacked: bool,
}

impl Regions {
    fn of(strips: &[Strip], width: usize, texts: &mut Texts) -> Self {
        let mut this = Self::default();
        // For each column, the region that no rule has yet closed.
        let mut open: Vec<Option<usize>> = vec![None; width];
        let mut starts_row = true;
        for strip in strips {
            let is_rule = strip.segments.iter().any(|segment| segment.is_ruled);
            let mut places: Vec<Place> = Vec::with_capacity(width);
            for segment in &strip.segments {
                if segment.is_ruled {
                    open[segment.columns.clone()].fill(None);
                    continue;
                }
                let own = strip.line.cell(segment.bytes.clone(), texts);
                let region = this.add(own, segment, &open, texts);
                this.regions[region].is_on_rule |= is_rule && !own.is_blank();
                open[segment.columns.clone()].fill(Some(region));
                places.extend(segment.columns.clone().map(|_| Place { region, own }));
            }
            if !is_rule {
                let span = strip.line.span();
                this.lines.push(TextLine {
                    places,
                    span,
                    starts_row,
                });
            }
            starts_row = is_rule;
        }
        this
    }

    /// Adds a line's text to the region that is open above it, or to a new one.
    fn add(
        &mut self,
        own: Cell,
        segment: &Segment,
        open: &[Option<usize>],
        texts: &mut Texts,
    ) -> usize {
        let Range { start, end } = segment.columns;
        let above = open[start];
        // A region is a rectangle. Where bars change with no rule between, lines are rows.
        let reaches_out = |index: Option<usize>| index.and_then(|index| *open.get(index)?) == above;
        self.are_stacked |= open[start..end].iter().any(|&other| other != above)
            || above.is_some() && (reaches_out(start.checked_sub(1)) || reaches_out(Some(end)));
        let index = above.unwrap_or_else(|| {
            self.regions.push(Region {
                cell: Cell::blank(own.span),
                written_lines: 0,
                is_on_rule: false,
            });
            self.regions.len() - 1
        });
        let region = &mut self.regions[index];
        if !own.is_blank() {
            let is_gloss = texts.get(own.text).starts_with('(');
            self.are_stacked |= texts.shape(region.cell.text).is_value() && !is_gloss;
            region.cell = texts.joined(region.cell, own);
            region.written_lines += 1;
        }
        index
    }

    fn rows(&self) -> impl Iterator<Item = Row> {
        let first_lines = self.lines.iter().filter(|line| line.starts_row);
        first_lines.map(|line| line.row(|place| self.regions[place.region].cell))
    }

    /// The lines of a heading are a name and the groups above it, as in other layouts.
    fn header_rows(&self) -> Vec<Row> {
        let cell = |place: &Place| match self.regions[place.region] {
            Region {
                written_lines: 2..,
                is_on_rule: false,
                ..
            } => place.own,
            Region { cell, .. } if !self.are_stacked => cell,
            _ => place.own,
        };
        let is_written = |line: &&TextLine| {
            line.starts_row || line.places.iter().any(|place| !place.own.is_blank())
        };
        self.lines
            .iter()
            .filter(is_written)
            .map(|line| line.row(cell))
            .collect()
    }
}

impl TextLine {
    fn row(&self, cell: impl Fn(&Place) -> Cell) -> Row {
        Row {
            cells: self.places.iter().map(cell).collect(),
            span: self.span,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::{found, grids};

    #[test]
    fn cells_span_rows_and_columns() {
        let text = "
  +-------+---+
  | Inputs|   |
  +---+---+ Y |
  | H | B |   |
  +===+===+===+
  |   | 0 | 1 |
  | 0 +---+   +
  |   | 1 |   |
  +---+---+---+
  | 1     | 0 |
  +-------+---+";
        assert_eq!(
            found(read, text),
            "Inputs>H,Inputs>B,Y: 0,0,1; 0,1,1; 1,1,0"
        );
    }

    #[test]
    fn a_row_takes_all_lines_between_its_rules() {
        let text = "
┌───┬───╥────────┐
│ A │ B ║ 模式   │
├───┼───╫────────┤
│ 0 │ 0 ║ a | b  │
├───┼───╫────────┤
│   │   ║ slow   │
│ 1 │ X ║ decay  │
└───┴───╨────────┘";
        assert_eq!(found(read, text), "A,B,模式: 0,0,a | b; 1,X,slow decay");
        assert_eq!(grids(read, text)[0].dividers, [2]);
    }

    #[test]
    fn a_bar_in_a_literal_parts_no_cell_that_spans() {
        let text = "
+---+------+-----+
| S | Use  | Too |
+===+======+=====+
| 0 | ``ab | c`` |
+---+------+-----+
| 1 | ``a|b``    |
+---+------+-----+";
        assert_eq!(found(read, text), "S,Use,Too: 0,ab | c,ab | c; 1,a|b,a|b");
    }

    #[test]
    fn a_cell_may_look_like_a_rule() {
        let text = "+-+-----+\n|S| Op  |\n+=+=====+\n|0| +-+ |\n+-+-----+";
        assert_eq!(found(read, text), "S,Op: 0,+-+");
    }

    #[test]
    fn other_grids_are_left_alone() {
        let grid = |rows: &str| format!("+---+---+\n| A | Y |\n+---+---+\n{rows}\n+---+---+");
        assert_eq!(found(read, &grid("| 0 | 1 |")), "A,Y: 0,1");
        assert_eq!(found(read, &grid("| 0 | 1 |\n| 1 | 0 |")), "");
        assert_eq!(found(read, &grid("| 0  |1 |")), "");
        assert_eq!(found(read, &(grid("| 0 | 1 |") + "\n\n| 1 | 0 |")), "");
    }
}
