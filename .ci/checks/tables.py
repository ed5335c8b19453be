"""The tables that the checks run on, and the command's answers for them."""

import random
import re
import subprocess
import sys
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
DECODER = str(ROOT / "target/installed/bin/decoder")
FOLDERS = ("corpus", "datasheets", "wild", "faults")
OPERAND = re.compile(r"\S+=\d+")


@dataclass
class Input:
    width: int
    names: list[str]  # by code; none for an input of bits

    def value(self, bits: str) -> str | None:
        """As `decoder run` takes it. A spare code has none."""
        if not self.names:
            return bits
        return self.names[int(bits, 2)] if int(bits, 2) < len(self.names) else None


@dataclass
class Table:
    path: Path
    options: list[tuple[str, str]]

    def call(self, verb: str, *more: str, steps: str = "") -> subprocess.CompletedProcess[str]:
        flags = [f"--{key}={value}" for key, value in self.options]
        return subprocess.run([DECODER, verb, self.path, *flags, *more], input=steps, capture_output=True, text=True)

    @cached_property
    def inputs(self) -> list[Input]:
        """From the complaints about bad steps. A table with no named input has one run of bits."""
        complaint = self.call("run", steps="0\t" * 200).stderr
        if bits := re.search(r"the table has (\d+) inputs", complaint):
            return [Input(int(bits[1]), [])]
        count, inputs = complaint.count("`, `") + 1, []
        while len(inputs) < count:
            good = [own.value("0" * own.width) for own in inputs]
            wanted = self.call("run", steps="\t".join(good + ["?!"] * (count - len(good)))).stderr.split("; write ", 1)[1].strip()
            if wanted.startswith("one of `"):
                names = wanted.removeprefix("one of `")[:-1].split("`, `")
                inputs.append(Input(max(1, (len(names) - 1).bit_length()), names))
            else:
                inputs.append(Input(1 if wanted == "0 or 1" else int(wanted.split()[0]), []))
        return inputs

    def has_names(self) -> bool:
        return any(own.names for own in self.inputs)

    def has_operands(self) -> bool:
        return "\noperands " in self.call("check").stdout

    def values(self, step: str) -> list[str | None]:
        bits = iter(step)
        return [own.value("".join(next(bits) for _ in range(own.width))) for own in self.inputs]

    def steps(self) -> list[str]:
        """Seeded steps, as packed bits, that change one bit each, so that no simulator meets a race."""
        bits, chance = sum(own.width for own in self.inputs), random.Random(self.path.name)
        steps = ["0" * bits]
        while len(steps) <= 600:
            step = format(int(steps[-1], 2) ^ 1 << chance.randrange(bits), f"0{bits}b")
            if None not in self.values(step):
                steps.append(step)
        return steps

    def answers(self, steps: list[str]) -> list[list[str]]:
        """For each step, its levels, its texts and then its operands."""
        ran = self.call("run", steps="\n".join("\t".join(self.values(step)) for step in steps))
        ran.check_returncode()
        return [line.split("\t") for line in ran.stdout.split("\n")[:-1]]


def own_tables() -> list[Table]:
    return [Table(path, []) for folder in ("tables", "decoder-cli/tests/tables") for path in sorted((ROOT / folder).iterdir())]


def published_tables() -> list[Table]:
    """Each table that reads: with its case's flags, or else with its hints or without. The script's
    arguments, if it has any, are the folders to look in."""
    tables: list[Table] = []
    for case in sorted(case for folder in sys.argv[1:] or FOLDERS for case in SHARED.glob(f"{folder}/*.case")):
        lines = (line[2:].partition(":") for line in case.read_text().split("\n") if line.startswith("# "))
        notes = {key: [item for item in value.strip(" ").split("\t") if item] for key, _, value in lines}
        hints = [(key, item) for key in ("input", "output", "symbol") for item in notes.get(key + "s", [])]
        choices = [[("unlisted", "none"), *options] for options in (hints, [])]
        if "flags" in notes:
            choices = [[flag.removeprefix("--").partition("=")[::2] for flag in notes["flags"]]]
        tries = (Table(case.with_suffix(".txt"), options) for options in choices)
        tables += [table for table in tries if table.call("check").returncode == 0][:1]
    if not tables:
        sys.exit(f"no table in {SHARED} reads")
    return tables


def disagreement(steps: list[str], expected: list[str], given: list[str]) -> str | None:
    """Compares levels; a `-` in `expected` stands for any."""
    if len(given) != len(expected):
        return f"{len(given)} answers for {len(expected)} steps"
    for number, (step, wanted, got) in enumerate(zip(steps, expected, given)):
        if len(wanted) != len(got) or any(level not in ("-", other) for level, other in zip(wanted, got)):
            return f"step {number} ({step}) gives {got}, and `decoder run` {wanted}"
    return None
