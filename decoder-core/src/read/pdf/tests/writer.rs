//! Writes small PDF files for tests. The command's tests use it too.

use pdf_writer::types::{SystemInfo, UnicodeCmap};
use pdf_writer::{Content, Finish, Name, Pdf, Rect, Ref, Str};

pub const HEIGHT: f32 = 800.0;
pub const SIZE: f32 = 10.0;
/// Of a letter of Courier.
pub const LETTER: f32 = 6.0;
pub const PITCH: f32 = 16.0;
const PADDING: f32 = 8.0;

/// Places are in points from the top left corner.
pub struct Page {
    pub content: Content,
    /// A picture of the whole page, a pixel to a point: 0 is black.
    pub backdrop: Option<Vec<u8>>,
    /// The opacity of fills in its graphics state `Faint`, if it has that.
    pub faint_state: Option<f32>,
    /// An annotation's subtype and place. A `FreeText` appears as the form.
    pub annotation: Option<(&'static str, [f32; 4])>,
    pub user_unit: f32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ruling {
    Full,
    Rows,
    Columns,
    /// Above and below the header, and at the foot.
    Outline,
    None,
}

#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub ruling: Ruling,
    pub header_rows: usize,
    pub is_flush_left: bool,
}

impl From<Ruling> for Style {
    fn from(ruling: Ruling) -> Self {
        Self {
            ruling,
            header_rows: 1,
            is_flush_left: false,
        }
    }
}

impl Page {
    pub fn new() -> Self {
        Self {
            content: Content::new(),
            backdrop: None,
            faint_state: None,
            annotation: None,
            user_unit: 1.0,
        }
    }

    pub fn with_table(rows: &str, style: impl Into<Style>) -> Self {
        let mut page = Self::new();
        page.table(60.0, 200.0, rows, style);
        page
    }

    pub fn line(&mut self, points: &[(f32, f32)]) -> &mut Self {
        if let Some(pixels) = &mut self.backdrop {
            let ((left, top), (right, bottom)) = (points[0], points[1]);
            for y in top as usize..=bottom as usize {
                pixels[y * 600..][left as usize..=right as usize].fill(0);
            }
            return self;
        }
        self.content
            .set_line_width(0.5)
            .move_to(points[0].0, HEIGHT - points[0].1);
        for &(x, y) in &points[1..] {
            self.content.line_to(x, HEIGHT - y);
        }
        self.content.stroke();
        self
    }

    pub fn glyphs(&mut self, font: &str, size: f32, x: f32, baseline: f32, codes: &[u8]) {
        self.content
            .begin_text()
            .set_font(Name(font.as_bytes()), size);
        self.content
            .next_line(x, HEIGHT - baseline)
            .show(Str(codes))
            .end_text();
    }

    /// `~` puts a bar over the next letter, `_` lowers the rest and `'` raises it. `↑` is from the
    /// font Symbol; `⌐` and `¬` are a drawn rising and falling edge, and `∩` is a pulse. `▼` is an arrow
    /// that its font calls `v`, and `◆` a shape with no name.
    pub fn text(&mut self, mut x: f32, baseline: f32, text: &str) -> &mut Self {
        let (mut size, mut y, mut is_barred) = (SIZE, baseline, false);
        for character in text.chars() {
            let (high, low) = (baseline - 7.0, baseline);
            let edge = |from: f32, to: f32| {
                [
                    (x - 3.0, from),
                    (x + 3.0, from),
                    (x + 3.0, to),
                    (x + 9.0, to),
                ]
            };
            match character {
                '~' => is_barred = true,
                '_' => (size, y) = (7.0, baseline + 2.5),
                '\'' => (size, y) = (7.0, baseline - 4.0),
                '↑' => self.glyphs("Symbol", size, x, y, &[0xAD]),
                '▼' => self.glyphs("Drawn", size, x, y, b"v"),
                '◆' => self.glyphs("Drawn", size, x, y, b"w"),
                '⌐' => _ = self.line(&edge(low, high)),
                '¬' => _ = self.line(&edge(high, low)),
                '∩' => {
                    _ = self.line(
                        &[edge(low, high), edge(high, low).map(|(x, y)| (x + 5.0, y))].concat(),
                    )
                }
                _ => self.glyphs("Courier", size, x, y, &[character as u8]),
            }
            if !"~_'".contains(character) {
                if std::mem::take(&mut is_barred) {
                    self.line(&[(x, baseline - 8.0), (x + LETTER, baseline - 8.0)]);
                }
                x += 0.6 * size;
            }
        }
        self
    }

    /// Rows are parted by `;` and cells by `|`. A cell `<` is merged with the one on its left, and
    /// `^` with the one above. `\` breaks a line. Returns the height of the table's foot.
    pub fn table(&mut self, left: f32, top: f32, rows: &str, style: impl Into<Style>) -> f32 {
        let style: Style = style.into();
        let rows: Vec<Vec<&str>> = rows
            .split(';')
            .map(|row| row.split('|').collect())
            .collect();
        let (xs, ys) = borders(&rows, left, top);
        for (row, cells) in rows.iter().enumerate() {
            for (column, &cell) in cells
                .iter()
                .enumerate()
                .filter(|(_, own)| !["<", "^"].contains(own))
            {
                let right = column
                    + 1
                    + cells[column + 1..]
                        .iter()
                        .take_while(|&&own| own == "<")
                        .count();
                let foot = row
                    + 1
                    + rows[row + 1..]
                        .iter()
                        .take_while(|own| own[column] == "^")
                        .count();
                let (x, y) = ([xs[column], xs[right]], [ys[row], ys[foot]]);
                self.cell(cell, x, y, style);
                let is_outline = [style.header_rows, rows.len()].contains(&foot);
                self.rule_cell(x, y, style.ruling, is_outline);
            }
        }
        if style.ruling != Ruling::None {
            self.line(&[(left, top), (xs[xs.len() - 1], top)]);
        }
        ys[rows.len()]
    }

    fn cell(&mut self, text: &str, x: [f32; 2], y: [f32; 2], style: Style) {
        let lines: Vec<&str> = text.split('\\').collect();
        let first = y[0].midpoint(y[1]) + 3.0 - 5.5 * (lines.len() - 1) as f32;
        for (index, line) in lines.iter().enumerate() {
            let centred = x[0].midpoint(x[1]) - width(line) / 2.0;
            let start = if style.is_flush_left {
                x[0] + PADDING
            } else {
                centred
            };
            self.text(start, first + 11.0 * index as f32, line);
        }
    }

    fn rule_cell(&mut self, x: [f32; 2], y: [f32; 2], ruling: Ruling, is_outline: bool) {
        if matches!(ruling, Ruling::Full | Ruling::Rows) || is_outline && ruling != Ruling::None {
            self.line(&[(x[0], y[1]), (x[1], y[1])]);
        }
        if matches!(ruling, Ruling::Full | Ruling::Columns) {
            for side in x {
                self.line(&[(side, y[0]), (side, y[1])]);
            }
        }
    }
}

fn width(line: &str) -> f32 {
    LETTER * line.chars().filter(|&own| !"~_'".contains(own)).count() as f32
}

/// The places of the columns' sides, and of the rows'.
fn borders(rows: &[Vec<&str>], left: f32, top: f32) -> (Vec<f32>, Vec<f32>) {
    let (mut xs, mut ys) = (vec![left], vec![top]);
    for column in 0..rows[0].len() {
        let own = rows.iter().filter(|row| row.get(column + 1) != Some(&"<"));
        let lines = own.flat_map(|row| row[column].split('\\'));
        xs.push(xs[column] + lines.map(width).fold(2.0 * LETTER, f32::max) + 2.0 * PADDING);
    }
    for (row, cells) in rows.iter().enumerate() {
        let breaks = cells.iter().map(|cell| cell.matches('\\').count()).max();
        ys.push(ys[row] + PITCH + 11.0 * breaks.unwrap_or(0) as f32);
    }
    (xs, ys)
}

pub fn file(pages: impl IntoIterator<Item = Page>) -> Vec<u8> {
    file_with(pages, |_, _| {})
}

/// `more` may write the form `Form`, at the reference that it is given.
pub fn file_with(
    pages: impl IntoIterator<Item = Page>,
    more: impl FnOnce(&mut Pdf, Ref),
) -> Vec<u8> {
    let [catalog, tree, courier, symbol, drawn, form] = [1, 2, 3, 4, 5, 6].map(Ref::new);
    let mut next = Ref::new(10);
    let mut pdf = Pdf::new();
    pdf.set_binary_marker(b"\xC2\xB5\xC2\xB6");
    pdf.catalog(catalog).pages(tree);
    pdf.type1_font(courier).base_font(Name(b"Courier"));
    pdf.type1_font(symbol).base_font(Name(b"Symbol"));
    drawn_font(&mut pdf, drawn);
    more(&mut pdf, form);
    let mut kids = Vec::new();
    for page in pages {
        let [own, stream, image] = [next.bump(), next.bump(), next.bump()];
        kids.push(own);
        let mut content = page.content.finish().to_vec();
        if let Some(pixels) = &page.backdrop {
            let mut writer = pdf.image_xobject(image, pixels);
            writer
                .width(600)
                .height(800)
                .bits_per_component(8)
                .color_space()
                .device_gray();
            content.splice(..0, *b"q 600 0 0 800 0 0 cm /Backdrop Do Q\n");
        }
        content.splice(
            ..0,
            format!("{0} 0 0 {0} 0 0 cm\n", 1.0 / page.user_unit).into_bytes(),
        );
        pdf.stream(stream, &content);
        let mut writer = pdf.page(own);
        writer
            .parent(tree)
            .media_box(Rect::new(
                0.0,
                0.0,
                600.0 / page.user_unit,
                HEIGHT / page.user_unit,
            ))
            .user_unit(page.user_unit)
            .contents(stream);
        if let Some((subtype, [left, top, right, bottom])) = page.annotation {
            let mut list = writer.insert(Name(b"Annots")).array();
            let mut annotation = list.push().dict();
            annotation.pair(Name(b"Subtype"), Name(subtype.as_bytes()));
            annotation.pair(
                Name(b"Rect"),
                Rect::new(left, HEIGHT - bottom, right, HEIGHT - top),
            );
            if subtype == "FreeText" {
                annotation.insert(Name(b"AP")).dict().pair(Name(b"N"), form);
            }
        }
        let mut resources = writer.resources();
        let fonts = [
            (&b"Courier"[..], courier),
            (b"Symbol", symbol),
            (b"Drawn", drawn),
        ];
        resources
            .fonts()
            .pairs(fonts.map(|(name, id)| (Name(name), id)));
        if let Some(opacity) = page.faint_state {
            let mut states = resources.ext_g_states();
            states
                .insert(Name(b"Faint"))
                .dict()
                .pair(Name(b"ca"), opacity);
        }
        resources
            .x_objects()
            .pair(Name(b"Form"), form)
            .pair(Name(b"Backdrop"), image);
    }
    pdf.pages(tree).count(kids.len() as i32).kids(kids);
    pdf.finish()
}

fn drawn_font(pdf: &mut Pdf, font: Ref) {
    let [arrow, diamond, names] = [7, 8, 9].map(Ref::new);
    let start = "600 0 0 0 600 700 d1";
    let shaft_and_head = "270 700 m 330 700 l 330 250 l 450 250 l 300 0 l 150 250 l 270 250 l f";
    pdf.stream(arrow, format!("{start} {shaft_and_head}").as_bytes());
    pdf.stream(
        diamond,
        format!("{start} 300 0 m 550 300 l 300 600 l 50 300 l f").as_bytes(),
    );
    let system = SystemInfo {
        registry: Str(b"Adobe"),
        ordering: Str(b"UCS"),
        supplement: 0,
    };
    let mut map = UnicodeCmap::<u8>::new(Name(b"Drawn"), system);
    map.pair(b'v', 'v');
    pdf.cmap(names, &map.finish());
    let mut writer = pdf.type3_font(font);
    writer
        .bbox(Rect::new(0.0, 0.0, 600.0, 700.0))
        .matrix([0.001, 0.0, 0.0, 0.001, 0.0, 0.0]);
    writer
        .first_char(b'v')
        .last_char(b'w')
        .widths([600.0; 2])
        .to_unicode(names);
    writer
        .char_procs()
        .pair(Name(b"g1"), arrow)
        .pair(Name(b"g2"), diamond);
    writer
        .encoding_custom()
        .differences()
        .consecutive(b'v', [Name(b"g1"), Name(b"g2")]);
    writer.finish();
}
