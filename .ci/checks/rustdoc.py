#!/usr/bin/env python3
"""The rendered documentation of an enum, and of a struct with `batch = false`, has the items that
docs/types.md lists and no others, and speaks in their tables' words, of nothing that those lack."""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from tables import ROOT

LIBRARY = """//! A driver's settings.
#![forbid(warnings, missing_docs)]

/// | S | Rate | Delay |
/// |---|------|-------|
/// | L | Slow | 9 ms  |
/// | Z | Fast | 2 ms  |
/// | H | Off  | 0 ms  |
#[truth_decoder::decoder(types(Delay = u8), batch = false)]
pub struct Slew;

/// | M1 | M0 | Step | Count |
/// |----|----|------|-------|
/// | L  | X  | Full | 1     |
/// | H  | X  | Half | 2     |
#[truth_decoder::decoder(types(Count = u8))]
pub enum Step {
    /// One for each pulse.
    Full,
    /// One for two pulses.
    Half,
}

/// | `op[1:0]` | Y |
/// |-----------|---|
/// | 0x        | L |
/// | 1x        | H |
#[truth_decoder::decoder(batch = false)]
pub struct Gate;

/// How fast it samples.
#[truth_decoder::decoder(file = "part.txt", only = [to_word])]
pub enum Rate {
    /// The lowest.
    Sps8,
    /// The highest.
    Sps64,
}
"""
PART = "Preface\n\f\nTable 3. Rates\n\n| DR | Data rate |\n|----|-----------|\n| 0  | 8 SPS     |\n| 1  | 64 SPS    |\n"
# What a page must say, in the table's words.
WORDING: dict[str, list[str]] = {
    "enum.Rate": ["From part.txt, page 2, under Table 3. Rates.", "1 64 SPS", "Returns DR for this Data rate, as a word."],
    "enum.Step": ["Returns the Step for M1 and M0.", "Returns the Count of this Step."],
    "struct.Slew": ["Returns S from the first row whose Delay is value, in ms, if there is one."],
}

CHIP = "TABLE new decode step step_word lookup"
WORDS = "to_word from_word"
# Each page's own functions and constants.
PAGES: dict[str, str] = {
    "enum.Step": "decode from_word inputs to_word count",
    "enum.Rate": "to_word",
    "struct.StepInputs": WORDS,
    "struct.Slew": f"{CHIP} delay_inputs",
    "struct.SlewInputs": WORDS,
    "struct.SlewOutputs": WORDS,
    "enum.SlewRate": "ALL text inputs",
    "struct.Gate": CHIP,
    "struct.GateInputs": WORDS,
    "struct.GateOutputs": WORDS,
}
NEEDLESS = re.compile(r"\b(slice|plane|lane|circuit|latch|clock|edge|power-on|__)\w*", re.IGNORECASE)


def faults_of(page: Path) -> list[str]:
    # What follows these is the same for every type in Rust.
    html = page.read_text().split('id="main-content"')[1].split('id="synthetic-implementations"')[0]
    own = html.split('id="trait-implementations"')[0]
    items = sorted(re.findall(r'<section id="(?:method|associatedconstant)\.(\w+)"', own))
    faults = [f"{page.name} speaks of {word!r}" for word in NEEDLESS.findall(re.sub("<[^>]*>", " ", own))]
    if items != sorted(PAGES.get(page.stem, "").split()):
        faults.append(f"{page.name} has {items}")
    text = " ".join(re.sub("<[^>]*>", "", own.replace("</td>", " ")).split())
    faults += [f"{page.name} does not say {words!r}" for words in WORDING.get(page.stem, []) if words not in text]
    if "Circuit" in html:
        faults.append(f"{page.name} shows a private trait")
    return faults


def main() -> int:
    target = ROOT / "target/outside"
    with tempfile.TemporaryDirectory() as work:
        Path(work, "src").mkdir()
        Path(work, "src/lib.rs").write_text(LIBRARY)
        Path(work, "part.txt").write_text(PART)
        Path(work, "Cargo.toml").write_text(f'[package]\nname = "settings"\nedition = "2024"\n[dependencies]\ntruth-decoder.path = "{ROOT}"\n')
        subprocess.run(["cargo", "doc", "--quiet", "--no-deps"], cwd=work, env={**os.environ, "CARGO_TARGET_DIR": str(target)}, check=True)
    pages = list((target / "doc/settings").glob("*.*.html"))
    faults = [fault for page in pages for fault in faults_of(page)]
    if {page.stem for page in pages} != set(PAGES):
        faults.append(f"the pages are {sorted(page.stem for page in pages)}")
    print(*faults, f"{len(pages)} pages of documentation, {len(faults)} faults", sep="\n")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
