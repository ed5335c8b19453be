//! HTML's table model: groups of rows, and cells that span rows and columns.

use std::ops::Range;

use super::content::Content;
use crate::limits;
use crate::logic::order::Order;
use crate::model::grid::{Cell, Texts};
use crate::model::source::Span;
use crate::read::page::Page;
use crate::read::sheet::{Sheet, heaviest};
use crate::read::spans::Spanner;
use crate::tally::commonest;
use crate::text::markup::html::{Classes, Look, Tag};

/// Rows looked at to tell how heavy the rules between columns are.
const SAMPLE: usize = 50;
/// The most bytes of a nested table that its cell takes in.
const LONGEST_NESTED: usize = 2000;

/// In the order in which they are shown.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    Head,
    #[default]
    Body,
    Foot,
}

#[derive(Default)]
struct Group {
    section: Section,
    rows: Vec<Vec<Slot>>,
}

/// A cell, and how its tag lays it out.
#[derive(Clone, Copy)]
struct Slot {
    cell: Cell,
    is_heading: bool,
    columns: usize,
    /// 0 for all that are left in its group.
    rows: usize,
    left_border: usize,
    right_border: usize,
}

/// A cell or the caption, while its content is read.
struct Open {
    slot: Option<Slot>,
    content: Content,
    start: usize,
}

#[derive(Default)]
pub struct Table {
    caption: String,
    groups: Vec<Group>,
    is_group_open: bool,
    /// The look of the open row.
    row: Option<Look>,
    open: Option<Open>,
    /// How heavy the rule before each column is, by what is said of the columns as a whole.
    column_rules: Vec<usize>,
}

impl Table {
    /// That of the open cell or caption.
    pub fn content(&mut self) -> Option<&mut Content> {
        self.open.as_mut().map(|open| &mut open.content)
    }

    pub fn start_group(&mut self, section: Section) {
        self.end_row();
        self.is_group_open = true;
        let rows = Vec::new();
        self.groups.push(Group { section, rows });
    }

    pub fn end_group(&mut self) {
        self.end_row();
        self.is_group_open = false;
    }

    pub fn start_row(&mut self, look: Look) {
        if !self.is_group_open {
            self.start_group(Section::Body);
        }
        self.row = Some(look);
        if let Some(group) = self.groups.last_mut() {
            group.rows.push(Vec::new());
        }
    }

    pub fn end_row(&mut self) {
        self.row = None;
    }

    /// Opens the cell of `tag`, whose content starts at byte `start`.
    pub fn start_cell(&mut self, tag: &Tag, classes: &Classes, start: usize) {
        if self.row.is_none() {
            self.start_row(Look::default());
        }
        let mut look = Look::of_cell(tag, classes);
        look.is_barred |= self.row.is_some_and(|row| row.is_barred);
        let style = classes.style(tag);
        let slot = Slot {
            cell: Cell::blank(Span::default()),
            is_heading: tag.name == "th",
            columns: tag.number("colspan").unwrap_or(1).clamp(1, limits::COLUMNS),
            rows: tag.number("rowspan").unwrap_or(1),
            left_border: style.border("left"),
            right_border: style.border("right"),
        };
        self.open = Some(Open {
            slot: Some(slot),
            content: Content::new(look),
            start,
        });
    }

    pub fn start_caption(&mut self, start: usize) {
        self.open = Some(Open {
            slot: None,
            content: Content::default(),
            start,
        });
    }

    /// Closes the open cell or caption, whose content ends where `source` does.
    pub fn end_cell(&mut self, source: &str, texts: &mut Texts) {
        let Some(mut open) = self.open.take() else {
            return;
        };
        let picture = open.content.picture.take();
        let mut text = texts.marked_up(open.content.finish().trim());
        if let Some(picture) = picture.filter(|_| texts.get(text).is_empty()) {
            // A picture's description counts if it is a value, or the formula that it shows.
            if picture.starts_with("{\\") {
                text = texts.marked_up(&format!("${picture}$"));
            } else if texts.shape_of(&picture).is_logical() {
                text = texts.marked_up(&picture);
            }
        }
        let row = self
            .groups
            .last_mut()
            .and_then(|group| group.rows.last_mut());
        match open.slot.zip(row) {
            Some((slot, row)) => {
                let span = Span::trimmed(source.get(open.start..).unwrap_or(""), open.start);
                let cell = Cell { text, span };
                row.push(Slot { cell, ..slot });
            }
            None => self.caption = texts.get(text).to_owned(),
        }
    }

    /// Notes a rule of some `weight` before the column `index`.
    pub fn rule_before(&mut self, index: usize, weight: usize) {
        if index < limits::COLUMNS {
            let rules = &mut self.column_rules;
            rules.resize(rules.len().max(index + 1), 0);
            rules[index] = rules[index].max(weight);
        }
    }

    /// Gives the table's `sheet` to `page`. If it only lays out text, that goes to the open cell of
    /// the `outer` table.
    pub fn hand_over(
        &self,
        sheet: Sheet,
        outer: Option<&mut Self>,
        page: &mut Page,
        texts: &mut Texts,
    ) {
        if let Some(grid) = sheet.into_grid(texts) {
            page.take(grid);
        } else if let Some(content) = outer.and_then(Self::content) {
            content.push_text(&self.words(texts));
        }
    }

    fn words(&self, texts: &Texts) -> String {
        let mut words = self.caption.clone();
        for slot in self.rows().flatten() {
            if words.len() < LONGEST_NESTED {
                words = format!("{words} {}", texts.get(slot.cell.text));
            }
        }
        format!(" {words} ")
    }

    fn rows(&self) -> impl Iterator<Item = &Vec<Slot>> + Clone {
        self.groups.iter().flat_map(|group| &group.rows)
    }

    pub fn sheet(&mut self, lines: Range<usize>) -> Sheet {
        self.order_groups();
        let mut sheet = self.laid_out(true);
        // A span ends with its group, and counts empty rows, unless the rows leave room for more.
        if sheet.is_ragged() {
            let overflowing = self.laid_out(false);
            if !overflowing.is_ragged() {
                sheet = overflowing;
            }
        }
        let written = self
            .rows()
            .filter(|row| row.iter().any(|slot| !slot.cell.is_blank()));
        let is_heading = |slot: &Slot| slot.is_heading || slot.cell.is_blank();
        let heading_rows = written.take_while(|row| row.iter().all(is_heading)).count();
        Sheet {
            title: self.caption.clone(),
            stated_header: sheet.rule.unwrap_or(heading_rows),
            is_framed: heading_rows > 0,
            dividers: self.dividers(sheet.width().unwrap_or(0)),
            lines,
            ..sheet
        }
    }

    /// The first head is shown first and the feet last, wherever they are written.
    fn order_groups(&mut self) {
        let heads = self
            .groups
            .iter_mut()
            .filter(|group| group.section == Section::Head);
        for further in heads.skip(1) {
            further.section = Section::Body;
        }
        self.groups.order_by_key(|group| group.section);
    }

    fn laid_out(&self, is_strict: bool) -> Sheet {
        let mut spanner = Spanner::default();
        for group in &self.groups {
            for (index, row) in group.rows.iter().enumerate() {
                let left = group.rows.len() - index;
                for slot in row {
                    let rows = match slot.rows {
                        0 => left,
                        rows if is_strict => rows.min(left),
                        rows => rows,
                    };
                    spanner.cell(slot.cell, slot.columns, rows);
                }
                if is_strict || !row.is_empty() {
                    spanner.end_row();
                }
            }
            if group.section == Section::Head {
                spanner.sheet.rule = Some(spanner.sheet.rows.len());
            }
        }
        spanner.sheet
    }

    /// The columns that follow the heaviest rules, by the rows that have a cell for each.
    fn dividers(&self, width: usize) -> Vec<usize> {
        let whole = self.rows().filter(|row| row.len() == width);
        let sample: Vec<&Vec<Slot>> = whole.take(SAMPLE).collect();
        let weight = |index: usize| {
            let between =
                |row: &&Vec<Slot>| row[index - 1].right_border.max(row[index].left_border);
            let of_cells = commonest(sample.iter().map(between).collect());
            of_cells
                .max(self.column_rules.get(index).copied())
                .unwrap_or(0)
        };
        let weights: Vec<usize> = (1..width).map(weight).collect();
        let dividers = heaviest(&weights);
        if dividers.len() == weights.len() {
            return Vec::new();
        }
        dividers
    }
}
