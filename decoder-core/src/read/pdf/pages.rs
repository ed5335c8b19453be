//! Reads the pages that are wanted, and joins the tables that go on from one to the next.

use super::file::Instructions;
use std::collections::VecDeque;
use std::ops::RangeInclusive;

use hayro_interpret::hayro_syntax::Pdf;

use super::cells::{self, Table};
use super::continued::{self, Ends};
use super::file::{Contents, Refusal, Watch};
use super::frames::Search;
use super::labels;
use super::marks::{Marks, Painter};
use super::page::{Judge, Page};
use crate::model::area::Area;
use crate::model::printout::View;

/// A page is also read on its side if it has so many glyphs that way, and a fifth of all, or if
/// most of its glyphs are that way.
const TURNED_GLYPHS: usize = 40;

/// What some pages have.
#[derive(Default)]
pub struct Found {
    pub tables: Vec<Table>,
    pub scans: Vec<usize>,
}

struct Sheet {
    number: usize,
    /// From the top.
    tables: Vec<Table>,
    ends: Ends,
    is_scan: bool,
}

pub struct Reader<'a> {
    pdf: &'a Pdf,
    watch: &'a Watch,
    judge: Judge,
    contents: Contents,
    painter: Painter<'a>,
}

impl<'a> Reader<'a> {
    pub fn new(pdf: &'a Pdf, watch: &'a Watch, judge: Judge) -> Self {
        Self {
            pdf,
            watch,
            judge,
            contents: Contents::default(),
            painter: Painter::default(),
        }
    }

    /// The tables of the pages `wanted`, with their parts on other pages.
    pub fn read(mut self, wanted: RangeInclusive<usize>) -> Result<Found, Refusal> {
        let count = self.pdf.pages().len();
        let numbers = wanted.take_while(|&number| number <= count);
        let sheets = numbers.map(|number| self.sheet(number));
        let mut sheets: VecDeque<Sheet> = sheets.collect::<Result<_, Refusal>>()?;
        while let Some(first) = sheets
            .front()
            .filter(|own| own.ends.may_go_back && own.number > 1)
        {
            let mut before = self.sheet(first.number - 1)?;
            before.ends.may_go_back &= before.tables.len() == 1 && is_continued(&before, first);
            sheets.push_front(before);
        }
        while let Some(last) = sheets
            .back()
            .filter(|own| own.ends.may_go_on && own.number < count)
        {
            let mut after = self.sheet(last.number + 1)?;
            after.ends.may_go_on &= after.tables.len() == 1 && is_continued(last, &after);
            sheets.push_back(after);
        }
        Ok(joined(sheets.into()))
    }

    fn sheet(&mut self, number: usize) -> Result<Sheet, Refusal> {
        self.watch.starts_page(number);
        let instructions = self.contents.of(&self.pdf.pages()[number - 1])?;
        let upright = self.marks(number, &instructions, 0, &[]);
        let (directions, is_scan) = (upright.directions, upright.is_scan());
        let (mut tables, mut ends) = self.traced_tables(upright, number, &instructions, 0)?;
        let all: usize = directions.iter().sum();
        for quarter_turns in 1..4u8 {
            let glyphs = directions[usize::from(quarter_turns)];
            if glyphs >= TURNED_GLYPHS && 5 * glyphs >= all || 2 * glyphs > all {
                let turned = self.marks(number, &instructions, quarter_turns, &[]);
                let (more, turned_ends) =
                    self.traced_tables(turned, number, &instructions, quarter_turns)?;
                if !tables.iter().any(|own| own.has_values) && !more.is_empty() {
                    ends = turned_ends;
                }
                tables.extend(more);
            }
        }
        Ok(Sheet {
            number,
            tables,
            ends,
            is_scan,
        })
    }

    fn marks(
        &mut self,
        number: usize,
        instructions: &Instructions,
        quarter_turns: u8,
        traced: &[Area],
    ) -> Marks {
        self.painter.marks(
            &self.pdf.pages()[number - 1],
            instructions,
            quarter_turns,
            traced,
        )
    }

    /// The tables of `marks`, with the lines of the pictures that they stand on.
    fn traced_tables(
        &mut self,
        mut marks: Marks,
        number: usize,
        instructions: &Instructions,
        quarter_turns: u8,
    ) -> Result<(Vec<Table>, Ends), Refusal> {
        let backdrops = std::mem::take(&mut marks.backdrops);
        let (tables, ends) = self.tables(marks, number, quarter_turns);
        let traced = on_backdrops(&tables, &backdrops);
        if traced.is_empty() {
            return Ok((tables, ends));
        }
        Contents::with_images().of(&self.pdf.pages()[number - 1])?;
        let marks = self.marks(number, instructions, quarter_turns, &traced);
        Ok(self.tables(marks, number, quarter_turns))
    }

    fn tables(&mut self, mut marks: Marks, page: usize, quarter_turns: u8) -> (Vec<Table>, Ends) {
        // Much text on its side is read in its own view.
        if marks.turned.len() > marks.glyphs.len() {
            marks.turned.clear();
        }
        let view = View {
            page,
            quarter_turns,
        };
        let page = Page::of(marks, view, &mut self.judge);
        let mut tables = Search::run(&page, |frame| cells::table(frame, &page, &mut self.judge));
        in_reading_order(&mut tables);
        let mut tables = continued::rejoin(tables, &page);
        // A legend may be ruled, and so be a table with no values itself.
        let all: Vec<Area> = tables.iter().map(|own| own.area).collect();
        let valued: Vec<Area> = tables
            .iter()
            .filter(|own| own.has_values)
            .map(|own| own.area)
            .collect();
        for table in &mut tables {
            table.labels = labels::of(table, if table.has_values { &valued } else { &all }, &page);
        }
        continued::drop_running_titles(&mut tables, &page);
        let ends = Ends::of(&tables, &page);
        (tables, ends)
    }
}

/// The parts of the pictures that tables with no rules stand on. Old printer drivers put all of a
/// page's lines in one picture, and its overbars with them.
fn on_backdrops(tables: &[Table], backdrops: &[Area]) -> Vec<Area> {
    const MARGIN: f32 = 4.0;
    let window = |table: &Table| {
        let backdrop = backdrops.iter().find(|own| own.has_middle_of(table.area))?;
        Some(Area {
            x: backdrop.x,
            y: table.area.y.padded(MARGIN * table.em),
        })
    };
    tables
        .iter()
        .filter(|own| !own.is_ruled)
        .filter_map(window)
        .collect()
}

/// From the top, and from the left where tables start at one height.
fn in_reading_order(tables: &mut [Table]) {
    tables.sort_by(|a, b| a.area.y.start.total_cmp(&b.area.y.start));
    for level in tables.chunk_by_mut(|a, b| b.area.y.start - a.area.y.start < a.em) {
        level.sort_by(|a, b| a.area.x.start.total_cmp(&b.area.x.start));
    }
}

fn is_continued(before: &Sheet, after: &Sheet) -> bool {
    let parts = before.tables.last().zip(after.tables.first());
    before.ends.may_go_on
        && after.ends.may_go_back
        && parts.is_some_and(|(first, second)| continued::is_rest_of(first, second))
}

fn joined(sheets: Vec<Sheet>) -> Found {
    let pairs = sheets
        .windows(2)
        .map(|pair| is_continued(&pair[0], &pair[1]));
    let continues: Vec<bool> = [false].into_iter().chain(pairs).collect();
    let mut found = Found::default();
    for (sheet, continues) in sheets.into_iter().zip(continues) {
        let mut tables = sheet.tables.into_iter();
        if continues && let Some((start, rest)) = found.tables.last_mut().zip(tables.next()) {
            start.numbered_parts += usize::from(
                start.has_values && rest.has_values && continued::has_own_caption(&rest),
            );
            start.append(rest);
        }
        found.tables.extend(tables);
        if sheet.is_scan {
            found.scans.push(sheet.number);
        }
    }
    found.tables.retain_mut(|table| {
        !table.is_fragment && (table.has_header || table.take_header_from_side())
    });
    found
}
