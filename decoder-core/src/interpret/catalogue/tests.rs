use super::*;
use crate::interpret::fixtures::{grid, options};
use crate::model::document::Document;
use crate::model::grid::{Grid, Texts};
use crate::options::Options;

const GATE: &str = "A|B|Y; L|X|L; H|L|L; H|H|H";
const ONE_PIN: &str = "EN|Mode; L|Off now; H|Running";
const SUPPLIES: &str = "CE|Mode; VIL|Read; VIH|Idle";
const CODES: &str = "Range|Scale; 0|Narrow; 1|Usual; 2|Wide; 3|Widest";
const STRAPS: &str = "Strap|Use; Open|Slow; Shorted to the clock|Fast";
const SIGNS: &str = "P|Mode; up|Read; down|Idle";

/// A line is a table: its title, `=`, and its rows.
fn read(source: &Source, texts: &mut Texts) -> Result<Document, Diagnostic> {
    let mut grids: Vec<Grid> = Vec::new();
    let mut offset = 0;
    for (index, line) in source.text.lines().enumerate() {
        let (title, rows) = line.split_once('=').unwrap();
        let lines = 20 * index..20 * index + 5;
        grids.push(Grid {
            title: title.to_owned(),
            lines,
            ..grid(rows, offset + title.len() + 1, texts)
        });
        offset += line.len() + 1;
    }
    Ok(Document {
        grids,
        text: String::new(),
    })
}

fn listed(text: &str, flags: &str) -> Vec<(usize, String)> {
    listing(text, flags, Listed::TruthTables)
}

fn listing(text: &str, flags: &str, which: Listed) -> Vec<(usize, String)> {
    let (source, options) = (Source::new(None, text), options(flags));
    let catalogue =
        Catalogue::of(&source, &options.interpret.symbols, &options.choice, read).unwrap();
    let listings = catalogue.list(&options.choice, which).unwrap_or_default();
    listings
        .into_iter()
        .map(|listing| (listing.number, listing.title))
        .collect()
}

fn chosen_by(text: &str, options: &Options) -> Result<String, Diagnostic> {
    let source = Source::new(None, text);
    let catalogue = Catalogue::of(&source, &options.interpret.symbols, &options.choice, read)?;
    let chooser = catalogue.chooser(&options.choice, &options.interpret);
    let entry = chooser.choose()?;
    chooser.refusal(entry).map_or(Ok(entry.title.clone()), Err)
}

fn chosen(text: &str, flags: &str) -> Result<String, String> {
    chosen_by(text, &options(flags)).map_err(|error| error.message)
}

#[test]
fn the_list_the_message_and_the_option_have_one_numbering() {
    let text = format!("Power={ONE_PIN}\nFirst gate={GATE}\nSecond gate={GATE}");
    for (number, title) in listed(&text, "") {
        assert_eq!(chosen(&text, &format!("table={number}")), Ok(title));
    }
    let error = chosen_by(&text, &options("")).unwrap_err();
    let titles: Vec<_> = error
        .advice()
        .map(|advice| {
            let mut options = options("");
            options.apply(advice[0].clone());
            assert!(matches!(options.choice.table, Some(TableChoice::Title(_))));
            chosen_by(&text, &options).unwrap()
        })
        .collect();
    assert_eq!(titles, ["Power", "First gate", "Second gate"]);
}

#[test]
fn a_table_in_wide_words_is_numbered_last_and_changes_no_choice() {
    let text = format!("Memory={SUPPLIES}\nGate={GATE}");
    assert_eq!(
        listed(&text, ""),
        [(2, "Memory".into()), (1, "Gate".into())]
    );
    assert_eq!(chosen(&text, "").unwrap(), "Gate");
}

#[test]
fn symbols_change_no_number() {
    let text = format!("Signs={SIGNS}\nGate={GATE}\nOther={GATE}");
    let flags = "symbol=up=1 symbol=down=0";
    assert_eq!(
        listed(&text, flags),
        [(3, "Signs".into()), (1, "Gate".into()), (2, "Other".into())]
    );
    assert_eq!(chosen(&text, &format!("{flags} table=2")).unwrap(), "Other");
    // But the one table that has the symbols keeps the number that it has with them.
    assert_eq!(chosen(&text, &format!("{flags} table=1")).unwrap(), "Signs");
}

#[test]
fn a_title_is_found_as_printed() {
    let text = format!("Table 1. Mode (read)={GATE}\nTable 1-2. Mode 1={GATE}\nMode={GATE}");
    for (words, title) in [
        ("**Table 1.** Mode (read)", 0),
        ("Table 1-2", 1),
        ("mode", 2),
        ("READ", 0),
    ] {
        let mut options = options("");
        options.set("table", words).unwrap();
        assert_eq!(
            chosen_by(&text, &options).unwrap(),
            listed(&text, "")[title].1,
            "{words}"
        );
    }
}

#[test]
fn a_page_has_only_its_own_tables() {
    let text = format!("One={GATE}\n\x0cTwo={GATE}");
    assert_eq!(listed(&text, "page=2"), [(2, "Two".into())]);
    assert_eq!(chosen(&text, "page=1").unwrap(), "One");
    assert!(chosen(&text, "page=3").unwrap_err().contains("on page 3"));
    assert!(
        chosen(&text, "page=1 table=2")
            .unwrap_err()
            .contains("no table on page 1 matches")
    );
}

#[test]
fn a_table_about_something_else_is_not_listed_and_is_refused() {
    for (rows, subject) in [
        (
            "Parameter|Min|Max|Unit; Delay|0|9|ns; Hold|1|5|ns",
            "limits or timing",
        ),
        ("Name|Pin|Use; GND|4|Ground; VCC|8|Supply", "pin numbers"),
        ("Bit|Name|Reset; 7|Enable|0; 6|Ready|1", "a register's bits"),
        (
            "Revision|Date|Changes; 0|May|First; 1|June|Second",
            "revisions or parts",
        ),
    ] {
        let text = format!("Other={rows}\nGate={GATE}");
        assert_eq!(listed(&text, ""), [(2, "Gate".into())]);
        assert_eq!(
            chosen(&text, "table=1").unwrap_err(),
            format!("this table is about {subject}, and is no truth table")
        );
    }
}

#[test]
fn limits_that_levels_select_are_a_truth_table_and_so_is_one_whose_inputs_are_named() {
    assert!(chosen("Range=S|Min|Max|Unit; L|0|5|V; H|0|9|V", "").is_ok());
    assert!(chosen("Ports=Pin|Port; 4|PA; 5|PB", "").is_err());
    assert!(chosen("Ports=Pin|Port; 4|PA; 5|PB", "input=Pin").is_ok());
}

#[test]
fn a_grid_with_no_levels_is_numbered_last_and_changes_no_choice() {
    let text = format!("Codes={CODES}\nGate={GATE}");
    assert_eq!(listed(&text, ""), [(1, "Gate".into())]);
    assert_eq!(
        listing(&text, "", Listed::All),
        [(2, "Codes".into()), (1, "Gate".into())]
    );
    assert_eq!(chosen(&text, "").unwrap(), "Gate");
}

#[test]
fn a_grid_with_no_levels_is_chosen_by_number_title_page_or_inputs() {
    let text = format!("Gate={GATE}\n\x0cCodes={CODES}\n\x0cStraps={STRAPS}");
    for flags in ["table=2", "table=codes", "page=2", "input=Range"] {
        assert_eq!(chosen(&text, flags).unwrap(), "Codes", "{flags}");
    }
}

#[test]
fn a_grid_with_no_levels_is_taken_if_there_is_nothing_else() {
    let limits = "Limits=Parameter|Min|Max|Unit; Delay|2|9|ns; Hold|1|5|ns";
    assert_eq!(
        chosen(&format!("{limits}\nCodes={CODES}"), "").unwrap(),
        "Codes"
    );
    assert_eq!(
        chosen(&format!("Codes={CODES}\nStraps={STRAPS}"), "").unwrap_err(),
        "this text holds 2 tables, and none has a column of levels"
    );
}

#[test]
fn inputs_choose_where_they_fit_just_one_table() {
    let text = format!("One={GATE}\nTwo=A|C|W; L|X|L; H|L|L; H|H|H");
    assert_eq!(chosen(&text, "input=A input=C").unwrap(), "Two");
    assert_eq!(chosen(&text, "input=A output=Y").unwrap(), "One");
    assert_eq!(
        chosen(&text, "input=A").unwrap_err(),
        "2 tables have these inputs"
    );
}

#[test]
fn a_caption_beats_words_that_stand_near_another_table() {
    let source = Source::new(None, &format!("Gain={GATE}\nMode, and settings={GATE}"));
    let mut options = options("");
    options.set("table", "settings mode").unwrap();
    let mut catalogue = Catalogue::of(&source, &[], &options.choice, read).unwrap();
    catalogue.entries[0].title += "\nIts settings mode";
    catalogue.entries[0].near_title += "Its settings mode";
    let chooser = catalogue.chooser(&options.choice, &options.interpret);
    assert_eq!(chooser.choose().unwrap().number, 2);
}

#[test]
fn registers_keep_their_numbers_and_are_not_offered() {
    let map = "Map=Address|Register; 0x00|Status; 0x01|Control";
    let bits = "Bits=Bit|Symbol|Value|Description; 7|EN|0|Off now; 7|EN|1|Running";
    let text = format!("{map}\n{bits}\nGate={GATE}");
    assert_eq!(listed(&text, ""), [(3, "Gate".into())]);
    assert_eq!(chosen(&text, "").unwrap(), "Gate");
    assert_eq!(chosen(&text, "table=1").unwrap(), "Map");
    assert!(
        chosen(&text, "table=2")
            .unwrap_err()
            .contains("a register's bits")
    );
    let pins = "Select=A1|A0|Register address; 0|0|Data; 0|1|Status; 1|X|Control";
    assert_eq!(listed(&format!("{pins}\nGate={GATE}"), "").len(), 2);
}
