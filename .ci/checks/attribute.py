#!/usr/bin/env python3
"""Every table that reads compiles through the attribute, in a crate outside the workspace, with no
warning under clippy::pedantic, and gives the answers of `decoder run`. So does its Rust export."""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from tables import OPERAND, ROOT, SHARED, Table, disagreement, own_tables, published_tables

HARNESS = """//! Prints each chip's answers.
#![allow(clippy::all)]
use truth_decoder::{Decoder, FromLevels, TriState};

pub trait Shown { fn shown(&self) -> String; }
impl Shown for bool { fn shown(&self) -> String { u8::from(*self).to_string() } }
impl Shown for TriState {
    fn shown(&self) -> String { if self.is_floating() { "Z".into() } else { self.is_high().shown() } }
}
impl<T: Shown> Shown for Option<T> { fn shown(&self) -> String { self.as_ref().map_or("-".into(), T::shown) } }

fn run<D: Decoder<Outputs: Shown>>(steps: &str, inputs: fn(&str) -> D::Inputs) {
    let mut chip = D::default();
    for step in steps.lines() {
        println!("{}", chip.step(inputs(step)).shown());
    }
}

fn from_levels<I: FromLevels<N>, const N: usize>(step: &str) -> I {
    I::from_levels(std::array::from_fn(|pin| step.as_bytes()[pin] == b'1'))
}
"""


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def attribute(table: Table) -> str:
    def values(key: str) -> list[str]:
        return [value for own, value in table.options if own == key]

    arguments = [f"file = {quoted(str(table.path))}", *(f"unlisted = {quoted(value)}" for value in values("unlisted"))]
    arguments += [f"table = {value}" for value in values("table")]
    arguments += [f"{key}s = [{', '.join(map(quoted, values(key)))}]" for key in ("input", "output") if values(key)]
    symbols = (" = ".join(map(quoted, symbol.rsplit("=", 1))) for symbol in values("symbol"))
    return f"#[truth_decoder::decoder({', '.join(arguments)}, symbols({', '.join(symbols)}))]"


def printer(name: str, code: str, has_levels: bool) -> str:
    """Prints the outputs as `decoder run` does. `code` is the export, which tells the text fields."""
    outputs = code.split(f"pub struct {name}Outputs {{")[1].split("\n}")[0]
    fields = re.findall(rf"pub (\w+): (\S*Option<)?{name}\w+>?,", outputs)
    parts = ["truth_decoder::ToLevels::to_levels(self).iter().map(Shown::shown).collect()" if has_levels else "String::new()"]
    parts += [f'self.{field}.map_or("", |own| own.text()).into()' if option else f"self.{field}.text().into()" for field, option in fields]
    return f'impl Shown for chips::{name}Outputs {{ fn shown(&self) -> String {{ let parts: [String; {len(parts)}] = [{", ".join(parts)}]; parts.join("\\t") }} }}\n'


def input_reader(table: Table, name: str, bits: int) -> str:
    """Rust that makes the inputs of a step. Names have no levels."""
    if table.has_names():
        return f"|step| chips::{name}Inputs::from_word(u64::from_str_radix(step, 2).unwrap().try_into().unwrap())"
    return f"from_levels::<_, {bits}>"


def cargo(folder: Path, *arguments: str) -> subprocess.CompletedProcess[str]:
    """With clippy as the compiler, the tables are expanded once for both the lints and the program."""
    environment = {**os.environ, "CARGO_TARGET_DIR": str(ROOT / "target/outside"), "RUSTC_WORKSPACE_WRAPPER": "clippy-driver"}
    return subprocess.run(["cargo", *arguments], cwd=folder, env=environment, capture_output=True, text=True)


def compare(table: Table, steps: list[str], lines: list[str]) -> str | None:
    expected, given = table.answers(steps), [line.split("\t") for line in lines]
    if table.has_operands():  # A struct has none.
        expected = [[field for field in answer if not OPERAND.fullmatch(field)] for answer in expected]
    # `None` stands for an unlisted input, whose levels are all open and whose texts are empty.
    given = [["-" * len(wanted[0])] + [""] * len(wanted[1:]) if got == ["-"] else got for wanted, got in zip(expected, given)]
    texts = (f"step {step} has the texts {got[1:]}, not {wanted[1:]}" for step, wanted, got in zip(steps, expected, given) if wanted[1:] != got[1:])
    return disagreement(steps, [answer[0] for answer in expected], [answer[0] for answer in given]) or next(texts, None)


def damaged_datasheet_fails(folder: Path) -> None:
    (folder / "src/lib.rs").write_text(attribute(Table(SHARED / "datasheets/74hc4543.txt", [])) + " pub struct Lcd;")
    errors = cargo(folder, "check", "--lib").stderr
    for words in (".txt:87:", ".txt:88:", ".txt:89:", ".txt:95:", "H  L  L  H  H  L  H\n"):
        assert words in errors, f"no {words!r} in:\n{errors}"


def main() -> int:
    tables = own_tables() + published_tables()
    steps = [table.steps() for table in tables]
    library, program, calls = "//! Chips.\n#![no_std]\n#![forbid(warnings, unsafe_code, missing_docs)]\n#![deny(clippy::pedantic)]\n", HARNESS, ""
    with tempfile.TemporaryDirectory() as work:
        folder = Path(work)
        (folder / "src").mkdir()
        (folder / "Cargo.toml").write_text(f'[package]\nname = "chips"\nedition = "2024"\n[dependencies]\ntruth-decoder.path = "{ROOT}"\n')
        for number, (table, own_steps) in enumerate(zip(tables, steps)):
            name = f"Chip{number}"
            code = table.call("export", "--format", "rust", "--name", name).stdout
            (folder / f"src/export{number}.rs").write_text(code)
            (folder / f"src/{number}.steps").write_text("\n".join(own_steps))
            # The export has the same documentation.
            library += f"#[cfg(not(doc))]\n{attribute(table)}\npub struct {name};\n/// Its export.\npub mod export{number};\n"
            program += printer(name, code, bool(table.answers(own_steps[:1])[0][0]))
            calls += f'run::<chips::{name}>(include_str!("{number}.steps"), {input_reader(table, name, len(own_steps[0]))});\n'
        (folder / "src/lib.rs").write_text(library)
        (folder / "src/main.rs").write_text(f"{program}fn main() {{\n{calls}}}\n")
        for arguments in (["doc", "--lib", "--no-deps"], ["run"]):
            ran = cargo(folder, *arguments, "--quiet")
            if ran.returncode != 0 or ran.stderr:
                sys.exit(ran.stderr)
        damaged_datasheet_fails(folder)
    lines = iter(ran.stdout.split("\n"))
    faults = [f"{table.path.name}: {fault}" for table, own in zip(tables, steps) if (fault := compare(table, own, [next(lines) for _ in own]))]
    print(*faults, f"{len(tables) - len(faults)} of {len(tables)} tables agree through the attribute", sep="\n")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
