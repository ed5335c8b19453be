//! One table in each layout.

use crate::support::{on, run, table};

/// An enabled one-of-two selector: EN, S to Y0, Y1.
#[track_caller]
fn is_the_selector(text: &str) {
    assert_eq!(run(text, "", "00 01 10 11"), "00 00 10 01", "in:\n{text}");
    let pins = on(text, "check", "").success();
    assert!(
        pins.contains("inputs   EN, S\noutputs  Y0, Y1\n"),
        "{pins}in:\n{text}"
    );
}

const SPACED: &str = "EN   S    Y0   Y1\nL    X    L    L\nH    L    H    L\nH    H    L    H\n";
const PIPES: &str = "| EN | S | Y0 | Y1 |\n|---|---|---|---|\n| L | X | L | L |\n| H | L | H | L |\n| H | H | L | H |\n";

#[test]
fn separated_values() {
    for separator in [",", ";", "\t", ", ", "|"] {
        let rows = SPACED
            .lines()
            .map(|line| line.split_whitespace().collect::<Vec<_>>().join(separator) + "\n");
        is_the_selector(&rows.collect::<String>());
    }
    is_the_selector("\"EN\",\"S\",\"Y0\",\"Y1\"\n\"L\",\"X\",\"L\",\"L\"\nH,L,H,L\nH,H,L,H\n");
    is_the_selector("Inputs\t\tOutputs\t\nEN\tS\tY0\tY1\nL\tX\tL\tL\nH\tL\tH\tL\nH\tH\tL\tH\n");
}

#[test]
fn text_copied_from_a_pdf() {
    is_the_selector(SPACED);
    is_the_selector(
        "6.2  Function table

      INPUTS            OUTPUTS
    EN       S        Y0       Y1
     L       X         L        L

     H       L         H        L
     H       H         L        H

H = high level, L = low level, X = either level
",
    );
}

#[test]
fn markdown_as_converters_write_it() {
    is_the_selector(PIPES);
    for spans in [
        "Inputs | Inputs | Outputs | Outputs",
        "Inputs | | Outputs |",
        "Inputs | Col2 | Outputs | Col4",
        "Inputs | < | Outputs | <",
    ] {
        let rows = "| **EN** | `S` | Y<sub>0</sub> | $Y_{1}$ |\n| L | X | L | L |\n| **H** | L | H | L |\n| H | H | L | H |\n";
        is_the_selector(&format!("| {spans} |\n|---|---|---|---|\n{rows}"));
    }
}

#[test]
fn html_with_spans() {
    is_the_selector(
        "<table><tr><th colspan=2>Inputs</th><th colspan=\"2\">Outputs</th></tr>
         <tr><th>EN<th>S<th>Y<sub>0</sub><th>Y<sub>1</sub>
         <tr><td>L</td><td>X</td><td>L</td><td>L</td></tr>
         <tr><td rowspan='2'>H</td><td>L</td><td>H</td><td>L</td></tr>
         <tr><td>H</td><td>L</td><td>H&nbsp;</td></tr></table>",
    );
}

#[test]
fn drawn_grids() {
    let (rule, rows) = (
        "+----+---+----+----+\n",
        "| L  | X | L  | L  |\n| H  | L | H  | L  |\n| H  | H | L  | H  |\n",
    );
    is_the_selector(&format!(
        "{rule}| EN | S | Y0 | Y1 |\n{}{rows}{rule}",
        rule.replace('-', "=")
    ));
    is_the_selector(&format!(
        "| EN | S | Y0 | Y1 |\n|----+---+----+----|\n{rows}"
    ));
    let rows = rows.replace('|', "│");
    is_the_selector(&format!(
        "┌────┬───┬────┬────┐\n│ EN │ S │ Y0 │ Y1 │\n├────┼───┼────┼────┤\n{rows}└────┴───┴────┴────┘\n"
    ));
}

#[test]
fn markup_languages() {
    let rule = "===  ===  ===  ===\n";
    let (header, rows) = SPACED.split_once('\n').unwrap();
    is_the_selector(&format!("{rule}{header}\n{rule}{rows}{rule}"));
    is_the_selector(
        "{| class=\"wikitable\"\n! EN !! S !! Y0 !! Y1\n|-\n| L || X || L || L\n|-\n| rowspan=\"2\" | H || L || H || L\n|-\n| H\n| L\n| H\n|}\n",
    );
    is_the_selector(
        r"\begin{tabular}{cc|cc} \multicolumn{2}{c}{Inputs} & \multicolumn{2}{c}{Outputs} \\
          EN & S & $Y_0$ & $Y_1$ \\ \hline
          L & X & L & L \\ H & L & H & L \\
          H & H & L & H \\ \end{tabular}",
    );
}

#[test]
fn logisim() {
    is_the_selector(
        "# Truth table\n\nEN S | Y0 Y1\n~~~~~~~~~~~~\n0  - | 0  0\n1  0 | 1  0\n1  1 | 0  1\n",
    );
}

#[test]
fn behind_comment_prefixes() {
    for prefix in ["// ", "/// ", "# ", "-- ", " * ", "; "] {
        for table in [SPACED, PIPES] {
            is_the_selector(
                &table
                    .lines()
                    .map(|line| format!("{prefix}{line}\n"))
                    .collect::<String>(),
            );
        }
    }
}

#[test]
fn a_document_with_two_tables_must_say_which() {
    let document =
        format!("Selector\n\n{PIPES}\nInverter\n\n| A | Y |\n|---|---|\n| L | H |\n| H | L |\n");
    on(&document, "check", "").fails(1, &["--table"]);
    assert_eq!(run(&document, "--table 2", "0 1"), "1 0");
    assert_eq!(run(&document, "--table selector", "10"), "10");
}

#[test]
fn a_truth_table_is_found_among_other_tables() {
    is_the_selector(&format!(
        "Ratings\n\n| Parameter | Min | Max |\n|---|---|---|\n| Supply | 2.0 | 6.0 |\n| Load | 0.5 | 25 |\n\nFunction\n\n{PIPES}"
    ));
}

#[test]
fn tabs_that_an_editor_turned_into_spaces() {
    is_the_selector("EN      S\tY0\tY1\nL\tX\tL\tL\nH\tL\tH\tL\nH\tH\tL\tH\n");
}

#[test]
fn a_text_that_starts_with_a_number_stays_whole() {
    let text =
        "M1 M0 STEP SIZE\n0 0 Full step\n0 1 Half step\n1 0 8 microsteps\n1 1 16 microsteps\n";
    assert_eq!(run(text, "", "01 10"), ":Half step :8 microsteps");
}

#[test]
fn a_remark_after_a_row_is_no_column() {
    let text = "CL   D   Q\n↑    0   0\n↑    1   1\n↓    X   Q    NO CHANGE\n";
    assert_eq!(run(text, "", "11 00 10"), "1 1 0");
}

#[test]
fn behind_a_bullet_a_quote_or_a_diffs_plus() {
    for table in [SPACED, PIPES] {
        let behind = |first: &str, further: &str| {
            first.to_owned() + &table.trim_end().replace('\n', &format!("\n{further}"))
        };
        for (first, further) in [
            ("- ", "  "),
            ("1. ", "   "),
            ("- ", "- "),
            ("> > ", "> > "),
            ("+", "+"),
        ] {
            is_the_selector(&behind(first, further));
        }
    }
}

#[test]
fn a_diff_is_read_without_its_removed_rows() {
    let hunk =
        "--- a/t\n+++ b/t\n@@ -1,4 +1,3 @@\n A  B  Y\n 0  0  1\n-0  1  1\n-1  1  0\n+1  1  1\n";
    assert_eq!(
        run(hunk, "--input A --input B --unlisted none", "00 01 11"),
        "1 - 1"
    );
}

#[test]
fn logisim_writes_a_bus_in_hexadecimal_or_bit_by_bit() {
    let text = "S[1..0] | D[5..0]\n~~~~~~~~\n0 | 12\n1 | 3f # all on\n1x | 000111\n";
    assert_eq!(run(text, "", "00 01 10"), "010010 111111 000111");
    let csv = "\"S[1..0]\",,\"|\",\"D:1\",\"D:0\"\n0,-,\"|\",1,0\n1,0,\"|\",0,1\n1,1,\"|\",1,1\n";
    assert_eq!(run(csv, "", "01 10 11"), "10 01 11");
}

#[test]
fn a_caption_below_finds_its_table_and_joins_no_row() {
    let first = "S    Speed\n0    Slow\n1    Fast\n     Table 1. Speeds\n";
    let document = format!("{first}\n{SPACED}Table 2. Selection\n");
    assert_eq!(run(&document, "--table speeds", "0 1"), ":Slow :Fast");
    assert_eq!(run(&document, "--table selection", "10"), "10");
}

#[test]
fn what_a_table_cannot_account_for_is_an_error_only_if_it_is_chosen() {
    let broken = "A  B  Use\nL  X  Run\n\n      Page two\n\nH  X  Stop\n";
    let document = format!("{broken}\nSelector\n\n{PIPES}");
    on(&document, "check", "--table 1").fails(1, &["t:4:7", "belongs to none"]);
    assert_eq!(run(&document, "--table 2", "10"), "10");
}

#[test]
fn a_line_that_lines_up_with_the_rows_is_never_left_out() {
    for text in [
        "A   B   Y\nL   L   H\nL   H   L\n@@  @@  @@\n",
        "A B Y\nL L H\nL H L\n@ @ @\n",
        "A   B   Y\n\nL   L   H\n\nL   H   L\n\nup  up  up\n",
        "A   B   Use\n†   †   Stop\nL   L   Run\nL   H   Wait\n",
    ] {
        on(text, "check", "--unlisted=none").fails(1, &["stands like a row"]);
    }
    let noted = "A   B   Y\nL   X   H\nH   X   L\nMeasured at room temperature.\n";
    assert_eq!(run(noted, "", "10"), "0");
}

#[test]
fn a_table_goes_on_over_a_blank_line_and_over_two_spaces_in_a_text() {
    assert_eq!(
        run(
            "Pin,Id\nGND,0x10\nVDD,0x11\n\nSDA,0x12\n",
            "--input=Pin --output=Id:5",
            "SDA"
        ),
        "10010"
    );
    let text = "Op     Bits       Does\nLD R   0100RRRR   Load one of the registers\nOR R   1011RRRR   OR  it in\n";
    assert!(run(text, "--unlisted=none", "10110000").contains("OR R:OR it in"));
}

#[test]
fn what_stands_just_outside_a_table_is_shown_before_unlisted_is_offered() {
    let text = "| A | Y |\n|---|---|\n| L | H |\n\nhigh gives low\n";
    on(text, "check", "").fails(1, &["not read as a row: `high gives low`", "--unlisted"]);
}

#[test]
fn half_of_a_continued_table_does_not_compile() {
    let text = "Table 2. Gate\nA  B  Y\nL  L  H\nL  H  H\n\nTable 2. Gate (continued)\nA  8  Y\nH  L  H\nH  H  L\n";
    on(text, "check", "--table=1 --unlisted=none").fails(1, &["continued under another header"]);
}

#[test]
fn an_overbar_is_kept_whatever_selector_gives_it() {
    for (selector, cell) in [
        ("table .n", "<span class=n>D</span>"),
        ("td > u", "<u>D</u>"),
    ] {
        let page = format!(
            "<style>{selector}{{text-decoration:overline}}</style><table><tr><th>S<th>D<th>Y<tr><td>L<td>X<td>D<tr><td>H<td>X<td>{cell}</table>"
        );
        assert_eq!(run(page, "", "01 11"), "1 0", "{selector}");
    }
}

#[test]
fn a_raised_mark_is_no_part_of_a_value() {
    for mark in ["a", "1,2"] {
        let text = format!("| S | Code |\n|---|---|\n| L | 0x10 |\n| H | 0x1<sup>{mark}</sup> |");
        assert_eq!(
            run(text, "--input=S --output=Code:8", "1"),
            "00000001",
            "{mark}"
        );
    }
}

#[test]
fn what_shows_no_one_number_is_no_value() {
    for text in [
        "| S | Rate |\n|---|---|\n| L | 64 |\n| H | 32<br>512 |",
        "<table><tr><th>S<th>Rate<tr><td>L<td>64<tr><td>H<td><p>32</p><p>512</p></table>",
        "{|\n! S !! Rate\n|-\n| L || 2\n|-\n| H || {{frac|4}}\n|}",
    ] {
        on(text, "check", "--type=Rate=u32").fails(1, &["is not a number"]);
    }
}

#[test]
fn dashes_under_a_rule_and_hashes_in_names_start_no_comment() {
    let text = "N[1..0] e | y\n~~~~~~~~~~~~~\n  --    0 | 0\n  --    0 | 0\n  --    0 | 0\n  0-    1 | 1\n  1-    1 | 0\n";
    assert_eq!(run(text, "", "110 011"), "0 1");
    assert_eq!(
        run(
            ".i 2\n.o 1\n.ilb CE# OE# # both low\n.ob Y#\n00 1\n.e\n",
            "",
            "00 01"
        ),
        "1 0"
    );
}

#[test]
fn a_sub_heading_between_rows_is_left_out_and_said_to_be() {
    let with = |heading: &str| {
        format!(
            "| A | B | Use |\n|---|---|---|\n| L | X | Rest |\n| | | {heading} |\n| H | X | Send |"
        )
    };
    let checked = on(with("WHILE ACTIVE"), "check", "--input=A --input=B").success();
    assert!(
        checked.contains("`WHILE ACTIVE` are only sub-headings"),
        "{checked}"
    );
    assert_eq!(
        on(with("MODE = 1"), "check", "--input=A --input=B").status,
        1
    );
}

#[test]
fn markup_makes_a_table_of_words() {
    for text in [
        ".. list-table::\n   :header-rows: 1\n\n   * - Door\n     - Lamp\n   * - shut\n     - dark\n   * - ajar\n     - lit\n",
        ".. csv-table::\n   :header: Door, Lamp\n\n   shut, dark\n   ajar, lit\n",
        "<table><tr><th>Door<th>Lamp<tr><td>shut<td>dark<tr><td>ajar<td>_**lit**_</table>",
        "| Door | Lamp | |\n|---|---|---|\n| shut | dark | a |\n| ajar | lit | b |\n",
    ] {
        let answers = run(text, "--input=Door", "shut ajar");
        assert!(
            answers.starts_with(":dark") && answers.contains(" :lit"),
            "{text}: {answers}"
        );
    }
}

#[test]
fn a_lone_level_under_a_markdown_table_is_a_short_row() {
    on(
        "| A | Y |\n|---|---|\n| L | H |\nH\n",
        "check",
        "--unlisted=none",
    )
    .fails(1, &["ragged row"]);
}

#[test]
fn parts_that_stand_side_by_side_are_one_table() {
    let halves = table("S1|S0|Volts|S1|S0|Volts; 0|0|1.2|1|0|2.5; 0|1|1.8|1|1|3.3");
    assert_eq!(run(halves, "", "01 11"), ":1.8 :3.3");
    let counter = table("Q1|Q0|Q1|Q0; 0|0|0|1; 0|1|1|0; 1|0|1|1; 1|1|0|0");
    assert_eq!(run(counter, "--input=Q1 --input=Q0", "01"), "10");
}

#[test]
fn bars_need_no_rule_if_they_line_up_and_may_be_in_the_header_alone() {
    let words = "State | Key   | Next\nShut  | Turn  | Ajar\nShut  | Knock | Shut\nAjar  | Turn  | Shut\nAjar  | Knock | Ajar\n";
    assert_eq!(run(words, "", "Ajar\tTurn"), ":Shut");
    let spaced = "-------------\n| A | B | Y |\n-------------\n  L   X   H\n  H   X   L\n";
    assert_eq!(run(spaced, "", "10"), "0");
}

#[test]
fn leftover_rows_above_a_table_do_not_hide_it_and_its_first_name_may_be_in_brackets() {
    let text = "        H    L    L\n        H    H    L\n\n INPUTS     USE\n (CE) RW\n  L    L    Store it\n  L    H    Fetch it\n  H    X    Do nothing\n";
    assert_eq!(run(text, "", "01"), ":Fetch it");
}

#[test]
fn a_text_that_has_the_word_for_a_level_stays_whole() {
    for texts in [
        ["latch rising", "latch falling"],
        ["Counts on rising edges", "Counts on falling edges"],
    ] {
        let [first, second] = texts;
        let text = format!("EN  S  Use\n0   X  Idle\n1   0  {first}\n1   1  {second}\n");
        assert_eq!(run(text, "", "10 11"), format!(":{first} :{second}"));
    }
}

#[test]
fn only_the_header_may_have_a_comment_mark() {
    is_the_selector(&format!("/* {}*/", SPACED.replace('\n', "\n   ")));
    is_the_selector(&format!("//{}", SPACED.replace('\n', "\n  ")));
}

#[test]
fn a_refused_table_can_still_be_exported_as_printed() {
    let limits = table("Parameter|Min|Max|Unit; Delay|2|9|ns; Hold|1|5|ns");
    for (text, row) in [("0 0 1\n1 1 0\n", "| 1 | 1 | 0 |"), (&limits, "| Hold ")] {
        assert_eq!(on(text, "check", "").status, 1);
        let printed = on(text, "export", "--as-printed --table 1").success();
        assert!(printed.contains(row), "{printed}");
    }
}

#[test]
fn a_table_goes_on_under_its_header_after_a_page_break() {
    let (first, last) = SPACED.split_at(SPACED.rfind("H    H").unwrap());
    let header = SPACED.lines().next().unwrap();
    is_the_selector(&format!("{first}\n\x0c\n{header}\n{last}"));
}
