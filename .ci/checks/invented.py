"""Seeded tables of every kind, with names and texts that strain a code generator."""

import csv
import random
import re
from dataclasses import dataclass, field
from itertools import accumulate
from pathlib import Path

from tables import Table

NAMES = "a b c d e OE sel type match word row inputs self state value foo out_a out_b mode_x mode_y".split()
TEXTS = ["Off", "Slow", "Fast", "Mode A", "Mode B", "Mode C", 'say "hi" \\', "``` */ [x] <b>", "a\u202eb", "µ ± 高", "f(" + "x" * 70 + ")", "=> {"]
# The enum that `--type COLUMN=crate::Speed` names.
SPEEDS = ["Off", "Slow", "Fast"]
VALUES = {"u8": "0 1 7 255", "i32": "-5 0 12 1234567", "f32": "0.5 3.14 -2.0 1234.5", "f64": "0.1 1.4142 1e-12 0.123456789", "char": "'A' 'é' '('"}


@dataclass
class Column:
    role: str
    name: str
    cells: list[str]  # to choose from
    width: int = 1
    options: list[tuple[str, str]] = field(default_factory=list)


def name(chance: random.Random, number: int) -> str:
    """Now and then so long that a line just fits, or just does not."""
    if chance.random() < 0.15:
        return "p" + "q" * chance.randrange(4, 58) + str(number)
    return chance.choice(NAMES) + chance.choice(["", str(number), f"_{number}"])


def bus_cells(chance: random.Random, width: int, digits: str) -> list[str]:
    return ["0b" + "".join(chance.choices(digits, k=width)) for _ in range(chance.randrange(2, 40))]


def input_column(chance: random.Random, heading: str) -> Column:
    kind = chance.choice(["pin"] * 6 + ["bus", "range", "names", "levels", "foreign"])
    width = chance.choice([2, 3, 8, 12, 16, 20])
    match kind:
        case "bus":
            return Column("input", heading, bus_cells(chance, width, "0011x") + ["X"], width)
        case "range":
            ends = (sorted(chance.choices(range(1 << min(width, 5)), k=2)) for _ in range(6))
            return Column("input", heading, [f"{first:#04x}..{last:#04x}" for first, last in ends] + ["X"], width)
        case "names":
            return Column("input", heading, ["Idle", "Run", "Stop", "Idle or Run", "X"])
        case "levels":
            return Column("input", heading, ["L", "H", "Z", "X"])
        case "foreign":
            return Column("input", heading, SPEEDS, options=[("type", f"{heading}=crate::Speed")])
    return Column("input", heading, ["L", "H", "X"])


def output_column(chance: random.Random, heading: str, inputs: list[Column], remembers: bool) -> Column:
    width = chance.choice([1, 1, 1, 1, 2, 3, 8, 12, 40])
    cells = ["L", "H"] * 2 if width == 1 else bus_cells(chance, width, "01")[:6]
    sources = [own.name for own in inputs if own.width == width and len(own.name) > 1 and (width > 1 or own.cells == ["L", "H", "X"])]
    extras = ["Z", "X", "~", *sources, *(f"/{source}" for source in sources)] + ["hold"] * 3 * remembers
    return Column("output", heading, cells + chance.sample(extras, chance.randrange(3)), width)


def text_column(chance: random.Random, heading: str) -> Column:
    kind = chance.choice(["text", "text", "shared", "crate::Speed", *VALUES])
    long = ["w" * chance.randrange(10, 95) for _ in range(2)]
    cells = {"text": TEXTS + long, "shared": ["Idle", "Run", "Stop"], "crate::Speed": SPEEDS}.get(kind) or VALUES[kind].split()
    cells = chance.sample(cells, chance.randint(1, len(cells))) + [""] * (chance.random() < 0.2)
    return Column("text", heading, cells, options=[] if kind in ("text", "shared") else [("type", f"{heading}={kind}")])


def wires(chance: random.Random, pins: list[Column]) -> list[tuple[str, str]]:
    """In any order, with room for names."""
    shuffled = chance.sample(pins, len(pins))
    places = accumulate((max(own.width, 2) for own in shuffled), initial=1)
    return [("wire", f"{own.name}={place}") for own, place in zip(shuffled, places)]


def invent(path: Path, chance: random.Random) -> Table:
    headings = iter(dict.fromkeys(name(chance, number) for number in range(99)))
    memory = chance.choice(["", "", "", "clock", "holds"])
    inputs = [input_column(chance, next(headings)) for _ in range(chance.choice([1, 1, 2, 3, 4, 7]))]
    stored = [own.name for own in inputs if chance.random() < 0.6]
    if memory == "clock":
        inputs.append(Column("input", next(headings), ["↑", "↑", "↓", "L", "X"]))
    outputs = [output_column(chance, next(headings), inputs, bool(memory)) for _ in range(chance.choice([0, 1, 1, 2, 3, 6]))]
    columns = inputs + outputs + [text_column(chance, next(headings)) for _ in range(chance.randrange(not outputs, 3))]
    rows = [[chance.choice(own.cells) for own in columns] for _ in range(chance.choice([2, 4, 8, 16, 150]))]
    with path.open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([[own.name for own in columns], *rows])

    options = [(own.role, f"#{number}" + (f":{own.width}" if own.width > 1 else "")) for number, own in enumerate(columns, 1)]
    options += [option for own in columns for option in own.options]
    options += [("overlap", "first"), ("unlisted", chance.choice(["none", "none", "low", "high", "dont_care", "hold"]))]
    if stored and chance.random() < 0.25:
        options.append(("latch", chance.choice(["G=", "!G="]) + ",".join(stored)))
        inputs.append(Column("input", "G", []))
    options += [wire for pins in (inputs, outputs) if chance.random() < 0.2 for wire in wires(chance, pins)]
    return Table(path, options)


def is_sound(table: Table) -> bool:
    """Whether it reads, fits in words, and has every variant of `Speed` in an input of that type."""
    checked = table.call("check")
    names = (set(own.split(", ")) for own in re.findall(r"\((.*?)\)", checked.stdout.split("\n")[0]))
    has_speeds = not any(own < set(SPEEDS) for own in names)
    return checked.returncode == 0 and has_speeds and "over the limit" not in table.call("export", "--format=rust", "--standalone").stderr


def invented_tables(folder: Path, count: int, seed: int = 0) -> list[Table]:
    tables: list[Table] = []
    chance = random.Random(seed)
    while len(tables) < count:
        table = invent(folder / f"invented{len(tables)}.csv", chance)
        tables += [table] * is_sound(table)
    return tables
