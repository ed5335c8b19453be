//! What is drawn over and below a table's part of its page. It is a PDF page too, since that has
//! fonts.

use pdf_writer::{Content, Finish, Name, Pdf, Rect, Ref};

use super::lettering::{self, COURIER, SYMBOL};
use super::parts::{Part, Shown};
use crate::model::area::{Area, Extent};

const TRANSLUCENT: Name = Name(b"Translucent");
const BLUE: [f32; 3] = [0.0, 0.4, 1.0];
const RED: [f32; 3] = [1.0, 0.0, 0.0];
const GREY: [f32; 3] = [0.6; 3];
/// In points. Outlines stand off the page's own rules by so much.
const INSET: f32 = 1.0;
const SERIF: f32 = 0.8;

/// One page, as wide as `part` and twice as high.
pub fn file(part: &Part) -> Vec<u8> {
    let (x, y) = (part.area.x, part.area.y);
    let mut content = Content::new();
    content.transform([1.0, 0.0, 0.0, -1.0, -x.start, y.start + 2.0 * y.length()]);
    content.set_line_width(0.4);
    for cell in &part.cells {
        outline(&mut content, cell);
    }
    content.transform([1.0, 0.0, 0.0, 1.0, 0.0, y.length()]);
    as_read(&mut content, part);
    one_page(
        &content.finish(),
        Rect::new(0.0, 0.0, x.length(), 2.0 * y.length()),
    )
}

fn as_read(content: &mut Content, part: &Part) {
    const LABEL: f32 = 16.0;
    let Area { x, y } = part.area;
    let caption = Area {
        x,
        y: Extent::new(y.start + LABEL / 4.0, y.start + LABEL),
    };
    lettering::write(
        content,
        &format!("page {}, as read", part.view.page),
        caption,
    );
    for row in &part.rows {
        let x = Extent::new(x.start, x.start + LABEL);
        lettering::write(content, &row.number.to_string(), Area { x, y: row.y });
    }
    for cell in &part.cells {
        outline(content, cell);
        lettering::write(content, &cell.text, cell.area.padded(-INSET));
    }
    for line in &part.legend {
        lettering::write(content, &line.text, line.area);
    }
}

fn outline(content: &mut Content, cell: &Shown) {
    let Area { x, y } = cell.area.padded(-INSET / 2.0);
    let tint = match (cell.has_error, cell.is_heading) {
        (true, _) => Some(RED),
        (false, true) => Some(GREY),
        (false, false) => None,
    };
    content.save_state();
    if let Some([red, green, blue]) = tint {
        content.save_state().set_parameters(TRANSLUCENT);
        content.set_fill_rgb(red, green, blue);
        content.rect(x.start, y.start, x.length(), y.length());
        content.fill_nonzero().restore_state();
    }
    let [red, green, blue] = if cell.has_error { RED } else { BLUE };
    content.set_stroke_rgb(red, green, blue);
    // Brackets at the sides, since a line along the top would pass for an overbar or hide one.
    for (side, inwards) in [(x.start, SERIF), (x.end, -SERIF)] {
        content
            .move_to(side + inwards, y.start)
            .line_to(side, y.start);
        content.line_to(side, y.end).line_to(side + inwards, y.end);
    }
    content.stroke().restore_state();
}

fn one_page(content: &[u8], size: Rect) -> Vec<u8> {
    let [catalog, tree, page, stream, courier, symbol, state] = [1, 2, 3, 4, 5, 6, 7].map(Ref::new);
    let mut pdf = Pdf::new();
    pdf.catalog(catalog).pages(tree);
    pdf.pages(tree).kids([page]).count(1);
    let mut writer = pdf.page(page);
    writer.parent(tree).media_box(size).contents(stream);
    let mut resources = writer.resources();
    resources
        .fonts()
        .pair(COURIER, courier)
        .pair(SYMBOL, symbol);
    resources.ext_g_states().pair(TRANSLUCENT, state);
    resources.finish();
    writer.finish();
    pdf.stream(stream, content);
    let encoding = Name(b"WinAnsiEncoding");
    pdf.type1_font(courier)
        .base_font(COURIER)
        .encoding_predefined(encoding);
    pdf.type1_font(symbol).base_font(SYMBOL);
    pdf.ext_graphics(state).non_stroking_alpha(0.25);
    pdf.finish()
}
