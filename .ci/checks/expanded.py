#!/usr/bin/env python3
"""`decoder expand` and the attribute agree on every input, for the examples' items and for seeded random
ones. The expanded code builds with no dependency and no std, on Rust 1.63 too, and is clean under rustfmt
and clippy::pedantic in a public module and in a private one.

Usage: expanded.py [SEED]
"""

import os
import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from invented import SPEEDS
from invented_items import chip, instructions, settings
from tables import DECODER, ROOT

COUNT = 24  # of each kind
MOST_BITS = 16
ITEM = re.compile(r"(?:^///.*\n)*^#\[decoder.*\n(?:^#\[.*\n)*^(?:pub )?(?:struct \w+;|enum \w+ \{\n(?:.*\n)*?\})\n", re.M)
SPEED = f"""/// The user's own enum.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Speed {{ {", ".join(SPEEDS)} }}
"""
LIBRARY = f"""//! Tables.
#![no_std]
#![deny(warnings, missing_docs)]
{SPEED}
pub mod items;
"""
PRIVATE = LIBRARY.replace("pub mod", "mod")
HARNESS = f"""#![allow(warnings)]
{SPEED}
/// Every word of up to {MOST_BITS} bits, in an order that steps a chip through many states. A wider word has every
/// setting of the bits that name a RISC-V instruction, with others at random.
fn words(bits: u32) -> impl Iterator<Item = u64> {{
    let mixed = |count: u64| count.wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let wide = move |count: u64| mixed(count) >> 32 & 0x01FF_8F80 | count & 0x7F | (count >> 7 & 7) << 12 | count >> 10 << 25;
    (0..1 << bits.min({MOST_BITS + 1})).map(move |count| if bits > {MOST_BITS} {{ wide(count) }} else {{ mixed(count) % (1 << bits) }})
}}
"""


def quietly(folder: Path, *command: str | Path, **environment: str) -> str:
    ran = subprocess.run(command, cwd=folder, env=os.environ | environment, capture_output=True, text=True)
    if ran.returncode != 0 or ran.stderr:
        sys.exit(f"{command[0]} fails:\n{ran.stderr or ran.stdout}")
    return ran.stdout


def examples() -> list[str]:
    """Without the one that reads a PDF file, which packages.sh runs both ways."""
    files = [file for file in sorted((ROOT / "examples").glob("*.rs")) if file.stem != "datasheet"] + [ROOT / "examples/driver/settings.rs"]
    items = [item for file in files for item in ITEM.findall(file.read_text())]
    assert len(items) >= 8, "the examples' items are not found"
    public = (re.sub(r"^(?:pub )?(struct|enum)", r"#[allow(missing_docs, clippy::doc_markdown)]\npub \1", item, flags=re.M) for item in items)
    return [item.replace('file = "', f'file = "{ROOT}/') for item in public]


def invented(folder: Path, prefix: str, make: Callable[[str], str | None]) -> list[str]:
    """Those that expand."""
    items: list[str] = []
    while len(items) < COUNT:
        if item := make(f"{prefix}{len(items)}"):
            ran = subprocess.run([DECODER, "expand", "-"], cwd=folder, input=item, capture_output=True, text=True, env=os.environ | {"RUSTFMT": "false"})
            assert ran.returncode in (0, 1), ran.stderr
            items += [item] * (ran.returncode == 0)
    return items


def answers(name: str, code: str) -> str:
    """Rust for a closure from a word to all that the item `name` says of it."""
    methods = re.search(rf"^impl {name} \{{.*?^\}}", code, re.S | re.M)[0]
    inputs = f"{name}Inputs::from_word(word as _)"
    if f"enum {name} " in code:
        calls = "".join(f"value.{method}(), " for method in re.findall(r"fn (\w+)\(&?self\)", methods))
        value = f"Option::<{name}>::from({name}::from_word(word as _))"
        return f'|word: u64| format!("{{:?}}", ({inputs}.to_word(), {name}::decode({inputs}), {value}.map(|value| (({calls}), value))))'
    ways = re.findall(r"fn (\w+)_inputs\(", methods)
    fields = re.findall(r"pub (\w+):", re.search(rf"struct {name}Outputs \{{.*?\}}", code, re.S)[0])
    back = "".join(f"Option::from(outputs.{field}).map({name}::{way}_inputs), " for way in ways for field in fields if field.rstrip("_") == way)
    stepped = f"Option::<{name}Outputs>::from(chip.step({inputs})).map(|outputs| (outputs, outputs.to_word(), {back}))"
    return f'{{ let mut chip = {name}::new(); move |word: u64| format!("{{:?}}", ({name}::decode({inputs}), {stepped})) }}'


def comparison(name: str, code: str) -> str:
    fields = re.search(rf"struct {name}Inputs \{{.*?\}}", code, re.S)[0]
    bits = 1 + max(map(int, re.findall(r"bits?\s+(?:/// )?(\d+)", fields)))
    assert bits <= MOST_BITS or name == "Instruction", f"{name} has {bits} input bits"
    return f"""fn compare_{name}() {{
        let mut ours = {{ use attribute::*; {answers(name, code)} }};
        let mut theirs = {{ use expanded::*; {answers(name, code)} }};
        for word in words({bits}).chain(words({bits}.min(8))) {{ assert_eq!(ours(word), theirs(word), "{name} at {{word:#x}}"); }}
    }}\n"""


def check_lints(folder: Path) -> None:
    for edition, library in [("2018", LIBRARY), ("2021", PRIVATE)]:
        (folder / "src/lib.rs").write_text(library)
        flags = [f"--edition={edition}", "--crate-type=lib", "--emit=metadata", "-o", "linted.rmeta", "src/lib.rs"]
        quietly(folder, ROOT / ".ci/checks/old_rust.sh", *flags)
        quietly(folder, "clippy-driver", "-D", "clippy::pedantic", *flags)
    (folder / "src/lib.rs").unlink()


def main() -> None:
    chance = random.Random(sys.argv[1] if len(sys.argv) > 1 else "0")
    with tempfile.TemporaryDirectory() as work:
        folder = Path(work)
        (folder / "src").mkdir()
        (folder / "Cargo.toml").write_text(f'[package]\nname = "both"\nedition = "2021"\n[dependencies]\ntruth-decoder.path = "{ROOT}"\n')
        items = examples() + invented(folder, "Setting", lambda name: settings(name, chance))
        items += invented(folder, "Op", lambda name: instructions(name, chance)) + invented(folder, "Chip", lambda name: chip(name, chance, folder))
        (folder / "src/attribute.rs").write_text("//! Items.\n\nuse truth_decoder::decoder;\n\n" + "\n".join(items))
        expand = [DECODER, "expand", "src/attribute.rs", "-o", "src/items.rs"]
        # What is around the generated code is laid out first, as the user's own would be.
        quietly(folder, "rustfmt", "--edition=2021", "src/attribute.rs")
        quietly(folder, *expand)
        code = (folder / "src/items.rs").read_text()
        check_lints(folder)
        quietly(folder, "rustfmt", "--edition=2021", "src/items.rs")
        laid_out = (folder / "src/items.rs").read_text()
        assert re.findall(r"^impl.*?^\}", laid_out, re.S | re.M) == re.findall(r"^impl.*?^\}", code, re.S | re.M), "rustfmt changes the code"
        quietly(folder, "rustfmt", "--edition=2024", "--config=max_width=60,hard_tabs=true", "src/items.rs")
        quietly(folder, *expand, "--check")
        names = [re.search(r"^pub (?:struct|enum) (\w+)", item, re.M)[1] for item in items]
        (folder / "src/expanded.rs").write_text(code)
        program = HARNESS + "mod attribute;\nmod expanded;\n" + "".join(comparison(name, code) for name in names)
        (folder / "src/main.rs").write_text(program + f"fn main() {{ {''.join(f'compare_{name}();' for name in names)} }}\n")
        quietly(folder, "cargo", "run", "--quiet", CARGO_TARGET_DIR=str(ROOT / "target/outside"))
    print(f"{len(items)} expanded items agree with the attribute")


if __name__ == "__main__":
    main()
