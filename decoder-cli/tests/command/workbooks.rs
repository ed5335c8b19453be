//! Tables in .xlsx and .ods files.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::support::{on, run};

fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        writer
            .start_file(*name, SimpleFileOptions::default())
            .unwrap();
        writer.write_all(text.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// `rows` are parted by `;` and cells by `|`. Digits are a number in the format `00`, and `^` is a 2
/// with a raised 1.
fn xlsx(rows: &str, merged: &[&str]) -> Vec<u8> {
    let mut data = String::new();
    for (row, cells) in (1..).zip(rows.split(';')) {
        data += &format!("<row r='{row}'>");
        for (column, text) in ('A'..)
            .zip(cells.split('|'))
            .filter(|(_, text)| !text.is_empty())
        {
            data += &match text.parse::<u8>() {
                Ok(number) => format!("<c r='{column}{row}' s='1'><v>{number}</v></c>"),
                _ if text == "^" => format!("<c r='{column}{row}' t='s'><v>0</v></c>"),
                _ => format!("<c r='{column}{row}' t='inlineStr'><is><t>{text}</t></is></c>"),
            };
        }
        data += "</row>";
    }
    let merged: String = merged
        .iter()
        .map(|range| format!("<mergeCell ref='{range}'/>"))
        .collect();
    let relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |kind, target| {
        format!(
            "<Relationships><Relationship Id='rId1' Type='{relations}/{kind}' Target='{target}'/></Relationships>"
        )
    };
    archive(&[
        (
            "_rels/.rels",
            &relation("officeDocument", "xl/workbook.xml"),
        ),
        (
            "xl/workbook.xml",
            &format!(
                "<workbook xmlns:r='{relations}'><sheets><sheet name='Modes' sheetId='1' r:id='rId1'/></sheets></workbook>"
            ),
        ),
        (
            "xl/_rels/workbook.xml.rels",
            &relation("worksheet", "worksheets/sheet1.xml"),
        ),
        (
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='00'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
        ),
        (
            "xl/sharedStrings.xml",
            "<sst><si><r><t>2</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r></si></sst>",
        ),
        (
            "xl/worksheets/sheet1.xml",
            &format!(
                "<worksheet><sheetData>{data}</sheetData><mergeCells>{merged}</mergeCells></worksheet>"
            ),
        ),
    ])
}

#[test]
fn an_xlsx_file_is_read_with_its_merged_cells_and_leading_zeros() {
    let rows = "Selector;;Inputs||Outputs;EN|Code|Y;H|0|L;|1|H;|10|H;;H|11|L;L|X|Z";
    let file = xlsx(rows, &["A3:B3", "A5:A7"]);
    assert_eq!(run(&file, "", "100 101 110 111 000"), "0 1 1 0 Z");
    let markdown = on(&file, "export", "--as-printed").success();
    assert_eq!(run(markdown, "", "101 111"), "1 0");
}

#[test]
fn a_footnote_in_an_xlsx_file_is_no_digit() {
    let markdown = on(xlsx("S|Gain;L|one;H|^", &[]), "export", "--as-printed").success();
    assert!(markdown.contains("2¹"), "{markdown}");
}

#[test]
fn an_ods_file_is_read_with_its_merged_cells_and_overbars() {
    let cell = |more: &str, text: &str| {
        format!("<table:table-cell {more}><text:p>{text}</text:p></table:table-cell>")
    };
    let plain = |text: &str| cell("", text);
    let comment = "<office:annotation><text:p>Check this</text:p></office:annotation>";
    let rows = [
        ["EN", "S", "D", "Y"].map(plain).concat(),
        cell("table:number-rows-spanned='2'", "H") + &["L", "X", "D"].map(plain).concat(),
        "<table:covered-table-cell/>".to_owned()
            + &["H", "X", "<text:span text:style-name='T1'>D</text:span>"]
                .map(plain)
                .concat(),
        plain("L")
            + &cell("table:number-columns-repeated='2'", "X")
            + &plain(&format!("{comment}L")),
    ];
    let rows = rows
        .map(|cells| format!("<table:table-row>{cells}</table:table-row>"))
        .concat();
    let style = "<style:style style:name='T1'><style:text-properties style:text-overline-style='solid'/></style:style>";
    let rest = "<table:table-row table:number-rows-repeated='1048000'><table:table-cell table:number-columns-repeated='1024'/></table:table-row>";
    let file = archive(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        (
            "content.xml",
            &format!("{style}<table:table table:name='Gate'>{rows}{rest}</table:table>"),
        ),
    ]);
    assert_eq!(run(file, "", "101 111 110 011"), "1 0 1 0");
}

#[test]
fn any_other_archive_is_named_for_what_it_is() {
    on(archive(&[("word/document.xml", "")]), "check", "").fails(1, &["word processor"]);
    on(archive(&[("notes.txt", "")]), "check", "").fails(1, &["no .xlsx or .ods workbook"]);
    let whole = xlsx("A|Y;L|H;H|L", &[]);
    on(&whole[..whole.len() / 2], "check", "").fails(1, &["damaged"]);
    on(xlsx("A|Y;L|H;H|L", &["B3:XFD1048576"]), "check", "").fails(1, &["over the limit"]);
}
