"""Seeded `#[decoder]` items of every kind, as Rust source."""

import json
import random
from collections.abc import Callable
from pathlib import Path

from invented import VALUES, bus_cells, invent, is_sound
from tables import Table

VARIANTS = "Off Slow Fast None Some Option Default ModeA ModeB ModeC L H Word Value".split()
FIELD_TYPES = ["u8", "u16", "u32", "i8", "i16", "i32", "usize", "u64"]
DERIVES = ["Clone, Copy, Debug, PartialEq", "Debug"]


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def comment(rows: list[list[str]]) -> str:
    header = [f"`{name}`" for name in rows[0]]
    return "".join(f"/// | {' | '.join(row)} |\n" for row in [header, ["---"] * len(header), *rows[1:]])


def enum(name: str, chance: random.Random, rows: list[list[str]], options: list[str], variants: list[str]) -> str:
    options = options + ['overlap = "first"', f'unlisted = "{chance.choice(["none", "none", "dont_care", "error"])}"']
    options += ['vis = "pub(crate)"'] * (chance.random() < 0.1)
    body = "".join(f"    /// A variant.\n    {variant},\n" for variant in variants)
    return f"{comment(rows)}#[decoder({', '.join(options)})]\n#[derive({chance.choice(DERIVES)})]\npub enum {name} {{\n{body}}}\n"


def settings(name: str, chance: random.Random) -> str:
    """Variants with no fields, beside other columns."""
    variants = chance.sample(VARIANTS, chance.choice([1, 2, 3, 4, 6, 12]))
    inputs: dict[str, list[str]] = {}
    for heading in chance.sample(["A", "B", "C", "sel", "word", "value"], chance.choice([1, 1, 2, 3])):
        width = chance.choice([2, 3, 5])
        kinds = [("", ["L", "H", "X"]), (f":{width}", bus_cells(chance, width, "00111x")), ("", ["L", "H", "Z"]), ("", ["Idle", "Run", "Stop", "X"]), ("", variants)]
        suffix, cells = chance.choice(kinds[:2] * 2 + kinds)
        inputs[heading + suffix] = cells
    kinds = {"pin": ["L", "H"], "float": ["L", "H", "Z"], "bus": ["0b101", "0b001", "Z"], "note": ["a b", "[c]", ""]} | {kind: cells.split() + ["Reserved"] for kind, cells in VALUES.items()}
    others = chance.sample(sorted(kinds), chance.randrange(4))
    values = {variant: [chance.choice(kinds[kind]) for kind in others] for variant in variants}
    names = [heading.split(":")[0] for heading in inputs]
    rows = [[*names, "Kind", *(f"its_{kind}" for kind in others)]]
    for variant in variants + chance.choices(variants, k=chance.randrange(4)):
        rows.append([*(chance.choice(cells) for cells in inputs.values()), variant, *values[variant]])
    pins = [f"its_{kind}" + ":3" * (kind == "bus") for kind in others if kind in ("pin", "float", "bus")]
    options = [f"inputs = {json.dumps(list(inputs))}", 'column = "Kind"', f"outputs = {json.dumps(pins)}"]
    options.append(f"types({', '.join(f'its_{kind} = {kind}' for kind in others if kind in VALUES)})")
    if chance.random() < 0.2:
        options.append(f"wiring({', '.join(f'{name} = {1 + 5 * place}' for place, name in enumerate(names))})")
    return enum(name, chance, rows, options, variants)


def instructions(name: str, chance: random.Random) -> str:
    """Variants with operands, some of which share a format."""
    width, rows, variants = chance.choice([8, 12, 16]), [["Encoding", "Name"]], []
    formats = ["".join(sorted(chance.choices("...dkr", k=width), key=lambda _: chance.random() < 0.2)) for _ in range(3)]
    for variant in chance.sample(VARIANTS, chance.choice([1, 2, 3, 8])):
        pattern = "".join(chance.choice("01") if letter == "." else letter for letter in chance.choice(formats))
        rows.append([pattern, variant])
        kinds = {letter: "bool" if pattern.count(letter) == 1 else random.Random(name + letter).choice(FIELD_TYPES) for letter in "dkr" if letter in pattern}
        if chance.random() < 0.3:
            variants.append(f"{variant}({', '.join(f'#[decoder(bits = {quoted(letter)})] {kind}' for letter, kind in kinds.items())})")
        else:
            fields = "".join(f"        /// An operand.\n        {letter}: {kind},\n" for letter, kind in kinds.items())
            variants.append(f"{variant} {{\n{fields}    }}" if kinds else variant)
    return enum(name, chance, rows, [f'inputs = ["Encoding:{width}"]'], variants)


def chip(name: str, chance: random.Random, folder: Path) -> str | None:
    """`None` if the two forms may rightly differ, at a don't-care, or if its inputs are too many to try."""
    table = invent(folder / f"{name.lower()}.csv", chance)
    shown = table.call("show")
    outputs = (line.split("|")[1] for line in shown.stdout.split("\n") if line[:1].isdigit() and "|" in line)
    has_pins = any(key == "output" for key, _ in table.options)
    if not is_sound(table) or "none, past" in shown.stdout or "dont_care" in shown.stdout or has_pins and any(set(own) & set("Xx~") for own in outputs):
        return None
    lookup = chance.choice(["auto"] * 4 + ["table", "logic"])
    return f'#[decoder(file = "{table.path.name}", {arguments(table)}, lookup = "{lookup}", batch = false, derive(Debug))]\npub struct {name};\n'


def arguments(table: Table) -> str:
    def values(key: str) -> list[str]:
        return [value for own, value in table.options if own == key]

    def pairs(key: str, spell: Callable[[str], str] = str) -> str:
        return ", ".join(f"{quoted(name)} = {spell(value)}" for name, value in (own.rsplit("=", 1) for own in values(key)))

    lists = [f"{option} = {json.dumps(values(key))}" for option, key in [("inputs", "input"), ("outputs", "output"), ("text", "text")]]
    words = [f"{key} = {quoted(value)}" for key in ("overlap", "unlisted") for value in values(key)]
    return ", ".join([*lists, *words, f"types({pairs('type')})", f"wiring({pairs('wire')})", f"latch({pairs('latch', quoted)})"])
