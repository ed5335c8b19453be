//! Cells lined up by spaces: text copied from a PDF, and code comments.
//!
//! Nothing marks a cell here. Rows are found by their values, columns by where those stand, and
//! names from the lines above.

mod adjoining;
mod assembly;
mod blocks;
mod body;
mod extent;
mod growth;
mod header;
mod headings;
mod legends;
mod margins;
mod model;
mod names;
mod neighbours;
mod pieces;
mod placing;
mod readings;
mod rows;
mod sides;
mod survey;
mod words;
mod wraps;

use survey::Survey;

use super::page::Page;
use crate::diagnostic::Diagnostic;
use crate::model::grid::Texts;

pub fn read(page: &mut Page, texts: &mut Texts) -> Result<(), Diagnostic> {
    let lines = page.lines.iter();
    let mut surveys: Vec<Survey> = lines.map(|&line| Survey::of(line, texts)).collect();
    take_tables(page, &mut surveys, texts)?;
    // In a longer document, too many lists of figures have a level somewhere in each line.
    if page.grids.is_empty() {
        for (survey, &line) in surveys.iter_mut().zip(&page.lines) {
            survey.admit_inner_level(line, texts);
        }
        take_tables(page, &mut surveys, texts)?;
    }
    Ok(())
}

fn take_tables(
    page: &mut Page,
    surveys: &mut [Survey],
    texts: &mut Texts,
) -> Result<(), Diagnostic> {
    let mut from = 0;
    while let Some(block) = blocks::next_block(page, surveys, from, texts) {
        let found = readings::best(page, surveys, block.clone(), from, texts)?;
        from = block.end;
        if let Some(grid) = found {
            from = from.max(grid.lines.end);
            page.take(grid);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::{found, grids};

    fn layout(page: &mut Page, texts: &mut Texts) {
        read(page, texts).unwrap();
    }

    fn sketch(text: &str) -> String {
        found(layout, text)
    }

    #[test]
    fn rows_need_not_stand_under_their_names() {
        assert_eq!(
            sketch("Enable Select Out\nL X L\nH L H"),
            "Enable,Select,Out: L,X,L; H,L,H"
        );
    }

    #[test]
    fn pins_may_be_named_like_levels() {
        assert_eq!(sketch("S  0  1\nL  H  L\nH  L  H"), "S,0,1: L,H,L; H,L,H");
    }

    #[test]
    fn a_name_may_have_a_line_of_its_own() {
        let text = "
    G
          B   A   Y
    H     X   X   L
    L     L   H   H";
        assert_eq!(sketch(text), "G,B,A,Y: H,X,X,L; L,L,H,H");
    }

    #[test]
    fn flush_sides_are_known_and_centred_ones_are_likely() {
        let flush = "Inputs     Output\nA    B     Y\nL    H     L";
        assert_eq!(sketch(flush), "Inputs>A,Inputs>B,Output>Y: L,H,L");
        let centred = "  Inputs      Outputs\nA        B    Y     W\nL        H    L     H";
        assert_eq!(grids(layout, centred)[0].likely_split, Some(2));
    }

    #[test]
    fn texts_wrap_below_their_row_or_around_it() {
        let text = "
A   B     Mode
H   H     Run
          fast
L   H     Stop

          slow
L   L
          decay";
        assert_eq!(
            sketch(text),
            "A,B,Mode: H,H,Run fast; L,H,Stop; L,L,slow decay"
        );
    }

    #[test]
    fn a_merged_cell_is_printed_between_its_rows() {
        let text = "
A   B   Y
L   X   L
    L   H
H
    H   L";
        assert_eq!(sketch(text), "A,B,Y: L,X,L; H,L,H; H,H,L");
    }

    #[test]
    fn a_damaged_last_row_is_kept_for_its_error() {
        assert_eq!(sketch("A  Y\nL  H\nH  L\nK  X"), "A,Y: L,H; H,L; K,X");
    }

    #[test]
    fn a_remark_beside_a_row_is_dropped() {
        let text = "A  Y\nL  H\nH  L    the usual case\nZ  L";
        assert_eq!(sketch(text), "A,Y: L,H; H,L; Z,L");
    }

    #[test]
    fn a_name_in_brackets_stays_whole() {
        let text = "A  B  (low bit too)\nL  L  L    Run\nH  L  H    Stop";
        assert_eq!(sketch(text), "A,B,(low bit too),: L,L,L,Run; H,L,H,Stop");
    }

    #[test]
    fn a_second_text_with_no_name_is_a_column_if_it_is_set_in_line() {
        let lined_up = "A  B\nL  L  in   Fast port\nH  L  out  Slow port";
        assert_eq!(
            sketch(lined_up),
            "A,B,,: L,L,in,Fast port; H,L,out,Slow port"
        );
        let running_on = "A  B\nL  L  Run.  Be quick\nH  L  End.  Be still";
        assert_eq!(
            sketch(running_on),
            "A,B,: L,L,Run. Be quick; H,L,End. Be still"
        );
    }

    #[test]
    fn a_new_header_starts_a_new_table() {
        let text = "A  Y\nL  H\n\nB  W\nH  H";
        assert_eq!(sketch(text), "A,Y: L,H\nB,W: H,H");
    }

    #[test]
    fn a_bar_is_a_divider() {
        assert_eq!(grids(layout, "A B | Y\n0 1 | 1")[0].dividers, [2]);
    }

    #[test]
    fn what_explains_a_table_is_no_part_of_it() {
        let table = "A  B  Use\nL  L  Run slowly\nH  L  Stop\n";
        for below in [
            "      Table 2. Uses",
            "      (1) At rest",
            "H:    don't care",
            "X  :  don't care",
        ] {
            assert_eq!(
                sketch(&format!("{table}{below}")),
                "A,B,Use: L,L,Run slowly; H,L,Stop"
            );
        }
    }

    #[test]
    fn the_other_column_of_a_page_stays_out() {
        let right = "
Table 1. Uses      so it goes on and on, as
A   B   Use        the next table has it, and
L   L   Run        then some more of the same
                   is said about all of it
H   L   Stop       until it ends.";
        assert_eq!(sketch(right), "A,B,Use: L,L,Run; H,L,Stop");
        let left = "
so it goes on and on, as      Table 1. Uses
the next table has it, and    A   B   Use
then some more of the same    L   L   Run
is said.                      H   L   Stop";
        assert_eq!(sketch(left), "A,B,Use: L,L,Run; H,L,Stop");
    }

    #[test]
    fn a_column_of_sentences_with_a_name_stays_in() {
        let text = "
A   B   What the part does in this mode
L   L   it runs as fast as it can
H   L   it stops as soon as it can";
        assert_eq!(grids(layout, text)[0].headings.len(), 3);
    }

    #[test]
    fn rows_of_unknown_words_are_rows_at_any_place() {
        let text = "
A     B     Use
mid   mid   Run
L     L     Run
mid   top   Stop
H     L     Stop
top   mid   Gain = 2";
        assert_eq!(
            sketch(text),
            "A,B,Use: mid,mid,Run; L,L,Run; mid,top,Stop; H,L,Stop; top,mid,Gain = 2"
        );
        assert_eq!(
            sketch("S    Use\n00   Off\n01   On\n10   Gain = 2"),
            "S,Use: 00,Off; 01,On; 10,Gain = 2"
        );
    }

    #[test]
    fn a_line_of_new_words_is_a_row_unless_it_is_a_footer() {
        let table = "A  B  Use\nL  L  Run\nH  H  Stop\n";
        assert!(sketch(&format!("{table}M  M  Wait")).ends_with("; M,M,Wait"));
        assert!(sketch(&format!("{table}A  B  Use")).ends_with("; H,H,Stop"));
        assert!(sketch("A   B   Y\nL   L   H\nH   H   L\nin  in  out").ends_with("; H,H,L"));
    }

    #[test]
    fn one_column_of_levels_may_stand_between_texts() {
        let text = "State     Pin   Path\nSend      L     out\nListen    H     in";
        assert_eq!(sketch(text), "State,Pin,Path: Send,L,out; Listen,H,in");
        assert_eq!(sketch("A\nY\nL\nH\nH\nL"), "");
    }

    #[test]
    fn a_row_of_numbers_is_a_row_under_numbers() {
        assert_eq!(sketch("S   N\n0   8\n1   4\n2   2"), "S,N: 0,8; 1,4; 2,2");
    }

    #[test]
    fn sparse_cells_stay_under_their_names() {
        let text = "A    B    C    Y\n1              0\n     1         0\n          1    1";
        assert_eq!(sketch(text), "A,B,C,Y: 1,,,0; ,1,,0; ,,1,1");
    }

    #[test]
    fn a_text_apart_from_every_row_is_a_problem() {
        let text = "A  B  Use\nL  L  Run\n\n      Page two\n\nH  L  Stop";
        let problems = &grids(layout, text)[0].problems;
        assert_eq!(&text[problems[0].span().unwrap().bytes()], "Page two");
    }
}
