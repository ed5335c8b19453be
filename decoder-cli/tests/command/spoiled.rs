//! Spoiling one cell of a table gives an error, or changes only that row.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::seeded::seeded;
use crate::support::{Folder, table};

const HEADERS: &[&str] = &[
    "A|B|Y|W",
    "S1|S0|P|R",
    "EN|DIR|OUT1|OUT2",
    "P|R|T|V",
    "M1|M0|Q|Mode",
];
const SPOILS: &[&str] = &[
    "L", "H", "X", "Z", "", "0", "K", "?", "-", "§", "Q0", "↑", "LL", "Off", "VIH", "2", "others",
];

fn laid_out(lines: &[Vec<&str>], layout: usize) -> String {
    let joined = |cell: fn(&str) -> String, between: &str| {
        let line = |cells: &Vec<&str>| {
            cells
                .iter()
                .map(|own| cell(own))
                .collect::<Vec<_>>()
                .join(between)
        };
        lines.iter().map(line).collect::<Vec<_>>()
    };
    match layout {
        0 => table(&joined(str::to_owned, "|").join(";")),
        1 => joined(str::to_owned, ",").join("\n"),
        _ => joined(|cell| format!("{cell:8}"), "").join("\n"),
    }
}

/// The inputs as `check` gives them, and the answer for each row's inputs.
fn reading(text: &str) -> Option<(Vec<String>, Vec<String>)> {
    let folder = Folder::with(&[("t", text.as_bytes())]);
    let checked = folder.call("check t", "");
    (checked.status == 0).then(|| {
        let lines = |text: String| text.lines().map(str::to_owned).collect::<Vec<_>>();
        let pins = lines(checked.success())[..1].to_vec();
        (
            pins,
            lines(folder.call("run t", "00\n01\n10\n11\n").success()),
        )
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_spoiled_cell_is_an_error_or_changes_only_its_row(
        header in select(HEADERS),
        outputs in prop::collection::vec(select(&["L", "H"][..]), 8),
        layout in 0..3usize,
        (row, column, spoil) in (0..4usize, any::<Index>(), select(SPOILS)),
    ) {
        let mut lines: Vec<Vec<&str>> = vec![header.split('|').collect()];
        for (inputs, own) in outputs.chunks(2).enumerate() {
            let last = if header.ends_with("Mode") { ["Idle", "Slow", "Fast", "Test"][inputs] } else { own[1] };
            lines.push(vec![["L", "H"][inputs / 2], ["L", "H"][inputs % 2], own[0], last]);
        }
        let Some((pins, mut answers)) = reading(&laid_out(&lines, layout)) else { return Ok(()) };
        lines[1 + row][column.index(4)] = spoil;
        let text = laid_out(&lines, layout);
        if let Some((spoiled_pins, spoiled)) = reading(&text) {
            prop_assert_eq!(spoiled_pins, pins, "{}", text);
            answers[row].clone_from(&spoiled[row]);
            prop_assert_eq!(spoiled, answers, "{}", text);
        }
    }
}
