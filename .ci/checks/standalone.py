#!/usr/bin/env python3
"""The standalone export of every table compiles with no dependency and no std, is clean under rustfmt and
clippy::pedantic, and gives the answers of `decoder run`. Its ways back lead back, and its `lookup` is the
plain export's `TABLE`. The plain export is clean under rustfmt too."""

import random
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from invented import SPEEDS, invented_tables
from tables import OPERAND, Table, disagreement, own_tables, published_tables

INVENTED = 60
LIBRARY = f"""//! Chips.
#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, clippy::pedantic)]
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Speed {{ {", ".join(SPEEDS)} }}
"""
HARNESS = """#![allow(warnings)]
fn words(steps: &str) -> impl Iterator<Item = u128> { steps.lines().map(|step| step.parse().unwrap()) }
fn text(text: &str) -> String { text.replace(char::is_control, "\\u{FFFD}") }
"""
FIELD = re.compile(r"(?:bits (\d+) to (\d+) of the word[^`]*?\n)? +pub (\w+):\s+(Option<)?([\w:]+)>?,")


@dataclass
class Field:
    name: str
    kind: str
    is_optional: bool
    width: int
    is_pin: bool

    def shown(self) -> str:
        """Rust for a `String`, from the local `value`."""
        if self.is_pin and self.kind == "TriState":
            return '["0", "1", "Z"][value as usize].to_owned()'
        if self.is_pin:
            return f'format!("{{:0{self.width}b}}", value as u128)'
        if self.kind == "crate::Speed":
            return 'format!("{value:?}")'
        return "text(value.text())" if self.kind.startswith("Chip") else "value.to_string()"

    def is_value(self, given: str, cell: str) -> bool:
        return given == cell or self.kind in ("f32", "f64") and bool(given and cell) and float(given) == float(cell)


@dataclass
class Chip:
    table: Table
    module: str
    name: str
    flags: tuple[str, ...] = ()

    def export(self, *flags: str) -> str:
        exported = self.table.call("export", "--format=rust", f"--name={self.name}", *flags)
        assert exported.returncode == 0, f"{self.table}: {exported.stderr}"
        return exported.stdout

    @cached_property
    def code(self) -> str:
        code = self.export("--standalone", *self.flags)
        assert "rustfmt::skip" not in code, f"{self.table}: rustfmt is kept out"
        return code

    @cached_property
    def plain(self) -> str:
        """Nothing for a wide invented table, whose circuit would take long."""
        is_slow = is_invented(self.table) and "none, past" in self.table.call("check").stdout
        return "\n" if is_slow else self.export("--no-batch")

    def declared(self, side: str) -> str:
        """The fields of a struct, each after one line of documentation."""
        fields = self.code.split(f"pub struct {self.name}{side} {{")[1].split("\n}")[0]
        return re.sub(r"\n +/// (?=[^`])", " ", fields)

    def words(self) -> list[int]:
        """The steps, with each input at the bits that its documentation gives."""
        ends = re.findall(r"bits? (\d+)(?: to (\d+))? of the word", self.declared("Inputs"))
        places = [place for high, low in ends for place in range(int(high), int(low or high) - 1, -1)]
        return [sum(int(bit) << place for bit, place in zip(step, places, strict=True)) for step in self.steps]

    @cached_property
    def steps(self) -> list[str]:
        """A walk, and then jumps, which reach more rows."""
        walk, chance = self.table.steps()[:200], random.Random(self.module)
        jumps = ("".join(chance.choices("01", k=len(walk[0]))) for _ in range(200))
        return walk + [step for step in jumps if None not in self.table.values(step)]

    @cached_property
    def answers(self) -> list[list[str]]:
        answers = self.table.answers(self.steps)
        return [answer[:1] + [own for own in answer[1:] if not OPERAND.fullmatch(own)] for answer in answers] if self.table.has_operands() else answers

    @cached_property
    def fields(self) -> list[Field]:
        found = FIELD.findall(self.declared("Outputs"))
        pins = len(found) - len(self.answers[0][1:])
        return [Field(name, kind, bool(option), int(high or 0) - int(low or 0) + 1, place < pins) for place, (high, low, name, option, kind) in enumerate(found)]

    def printer(self) -> str:
        """Prints each step's fields, or `-` for an unlisted input."""
        lines = []
        for own in self.fields:
            absent = "Z" * own.width * own.is_pin
            lines.append(f'let shown = Option::<{own.kind.replace("crate", "chips")}>::from(outputs.{own.name}).map(|value| {{ {self.way_back(own)} {own.shown()} }});')
            lines.append(f'print!("{{}}\\t", shown.unwrap_or("{absent}".into()));')
        return f"""let mut chip = {self.name}::default();
            for word in words(include_str!("{self.module}.steps")) {{
                let outputs = chip.step({self.name}Inputs::from_word(word as _));
                let Some(outputs) = Option::<{self.name}Outputs>::from(outputs) else {{ println!("-"); continue }};
                {"".join(lines)}
                println!();
            }}"""

    def way_back(self, field: Field) -> str:
        if field.is_pin or "new chip's first step" in self.code:
            return ""
        function = f"{field.name.rstrip('_')}_inputs"
        inputs = f"{self.name}::{function}(value).unwrap()" if f"fn {function}(" in self.code else "value.inputs()"
        again = f"Option::<{self.name}Outputs>::from({self.name}::decode({inputs})).unwrap().{field.name}"
        return f'assert!({again} == outputs.{field.name}, "{self.table.path.name}: no way back");' * (not self.has_dont_cares)

    @cached_property
    def has_dont_cares(self) -> bool:
        shown = self.table.call("show").stdout
        outputs = (line.split("|")[1] for line in shown.split("\n") if re.match(r"\d+ .*\|", line))
        return "unlisted dont_care" in shown or self.fields[0].is_pin and any(re.search("[Xx~]", own) for own in outputs)

    def lookup_check(self) -> str:
        """A code with no name may give any word."""
        table = re.search(r"pub const TABLE:.*?&TABLE\s*};", self.plain, re.S)
        has_spare_codes = any(own.names and len(own.names) != 1 << own.width for own in self.table.inputs)
        if not table or self.has_dont_cares or has_spare_codes:
            return ""
        unlisted = re.search(r"UNLISTED: \w+ = (\w+);", self.plain)
        in_use = (2 << max(map(int, re.findall(r"[,;] bits? (\d+)", self.declared("Outputs"))))) - 1
        return f"""{table[0]}
            for (key, &word) in TABLE.iter().enumerate() {{
                let expected = (word & {unlisted[1] if unlisted else 0} == 0).then_some(word & {in_use});
                assert_eq!(Option::from({self.name}::lookup(key as _)), expected, "{self.table.path.name}: lookup({{key}})");
            }}"""

    def fault(self, lines: list[str]) -> str | None:
        texts = [own for own in self.fields if not own.is_pin]
        pins = len(self.fields) - len(texts)
        unlisted = ["-" * own.width * own.is_pin for own in self.fields]
        given = [unlisted if line == "-" else line.split("\t")[:-1] for line in lines]
        is_open = ("unlisted", "dont_care") in self.table.options
        for step, wanted, got in zip(self.steps, self.answers, given):
            if not all(own.is_value(value, cell) or is_open and not cell for own, value, cell in zip(texts, got[pins:], wanted[1:])):
                return f"step {step} has the texts {got[pins:]}, not {wanted[1:]}"
        return disagreement(self.steps, [answer[0] for answer in self.answers], ["".join(got[:pins]) for got in given])


def quietly(folder: Path, *command: str | Path) -> str:
    ran = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if ran.returncode != 0 or ran.stderr:
        sys.exit(f"{command[0]} fails:\n{ran.stderr or ran.stdout}")
    return ran.stdout


def write_crates(folder: Path, chips: list[Chip]) -> None:
    library, program = LIBRARY, HARNESS
    for chip in chips:
        (folder / f"{chip.module}.rs").write_text(chip.code)
        (folder / f"{chip.module}_plain.rs").write_text(chip.plain)
        (folder / f"{chip.module}.steps").write_text("\n".join(map(str, chip.words())))
        library += f"/// A chip.\npub mod {chip.module};\n"
        program += f"fn {chip.module}() {{ use chips::{chip.module}::*; {chip.printer()} {chip.lookup_check()} }}\n"
    (folder / "chips.rs").write_text(library)
    (folder / "main.rs").write_text(program + f"fn main() {{ {''.join(f'{chip.module}();' for chip in chips)} }}\n")


def faults(folder: Path, chips: list[Chip]) -> list[str]:
    write_crates(folder, chips)
    files = [f"{chip.module}{form}.rs" for chip in chips for form in ("", "_plain")]
    library = ["--crate-type=lib", "chips.rs"]
    # The edition of this checkout, in which the exports were made.
    quietly(folder, "rustfmt", "--check", "--edition=2024", *files)
    quietly(folder, "clippy-driver", "--edition=2021", "--emit=metadata", "-o", "linted.rmeta", *library)
    quietly(folder, "rustc", "--edition=2024", *library)
    quietly(folder, "rustc", "--edition=2024", "--extern=chips=libchips.rlib", "main.rs")
    lines = iter(quietly(folder, folder / "main").split("\n"))
    return [f"{chip.table.path.name}: {fault}" for chip in chips if (fault := chip.fault([next(lines) for _ in chip.steps]))]


def chip_name(table: Table, number: int) -> str:
    """Some are long. An invented table's columns are long already, and an enum's name has both."""
    return "Chip" + "x" * (number % 41 if number % 3 == 0 and not is_invented(table) else 0)


def is_invented(table: Table) -> bool:
    return table.path.name.startswith("invented")


def chips_of(tables: list[Table], as_data: list[Table]) -> list[Chip]:
    """`as_data` are asked for as arrays."""
    forms = [(table, ()) for table in tables] + [(table, ("--lookup=table",)) for table in as_data]
    return [Chip(table, f"chip{number}", chip_name(table, number), flags) for number, (table, flags) in enumerate(forms)]


def main() -> int:
    with tempfile.TemporaryDirectory() as work:
        folder = Path(work)
        narrow = [table for table in own_tables() if "none, past" not in table.call("check").stdout]
        chips = chips_of(own_tables() + published_tables() + invented_tables(folder, INVENTED), narrow)
        found = faults(folder, chips)
    print(*found, f"{len(chips) - len(found)} of {len(chips)} standalone exports agree", sep="\n")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main())
