"""The tables that the checks run on, and the command's answers for them."""

import random
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
DECODER = str(ROOT / "target/release/decoder")


@dataclass
class Table:
    path: Path
    options: list[tuple[str, str]]

    def call(self, verb: str, *more: str, steps: str = "") -> subprocess.CompletedProcess[str]:
        flags = [f"--{key}={value}" for key, value in self.options]
        return subprocess.run([DECODER, verb, self.path, *flags, *more], input=steps, capture_output=True, text=True)

    def input_bits(self) -> int:
        """From the complaint about a step that is longer than any table's."""
        return int(self.call("run", steps="0" * 200).stderr.split("the table has ")[1].split()[0])

    def steps(self) -> list[str]:
        """Seeded steps that change one pin each, so that no simulator meets a race."""
        bits, chance, word = self.input_bits(), random.Random(self.path.name), 0
        flips = [1 << chance.randrange(bits) for _ in range(600)]
        return [format(word := word ^ flip, f"0{bits}b") for flip in [0, *flips]]

    def answers(self, steps: list[str]) -> list[list[str]]:
        """For each step, its levels and then its texts."""
        ran = self.call("run", steps="\n".join(steps))
        ran.check_returncode()
        return [line.split("\t") for line in ran.stdout.split("\n")[:-1]]


def own_tables() -> list[Table]:
    return [Table(path, []) for folder in ("tables", "decoder-cli/tests/tables") for path in sorted((ROOT / folder).iterdir())]


def published_tables() -> list[Table]:
    """Each table of the corpus and the datasheets that reads, with its hints or else without."""
    tables: list[Table] = []
    for case in sorted([*SHARED.glob("corpus/*.case"), *SHARED.glob("datasheets/*.case")]):
        notes = dict(line[2:].split(": ", 1) for line in case.read_text().split("\n") if line.startswith("# ") and ": " in line)
        hints = [(key, item) for key in ("input", "output", "symbol") for item in notes.get(key + "s", "").split("\t") if item]
        tries = (Table(case.with_suffix(".txt"), [("unlisted", "none"), *options]) for options in (hints, []))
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
