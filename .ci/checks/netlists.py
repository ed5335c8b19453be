#!/usr/bin/env python3
"""Yosys synthesises the Verilog of every table with state. Icarus runs the netlists, and the source,
against `decoder run`."""

import random
import re
import sys
import tempfile
from dataclasses import dataclass
from itertools import permutations
from pathlib import Path

from exports import instance, levels_in_verilog, tool
from tables import Table, disagreement, own_tables, published_tables

JUMPS = 300
MOST_BITS_IN_JUMP = 3
# Twice the orders of that many bits.
ORDERINGS = 12
# Yosys is not given every level at power-on, so a netlist may have none until it is first loaded.
WARM_UP = 150
# The one cell that Yosys does not write out as Verilog.
BUFFER = r"module \$_TBUF_ (input A, input E, output Y); assign Y = E ? A : 1'bz; endmodule"
# A flip-flop with both a set and a clear, as Yosys writes it.
SET_AND_CLEAR = re.compile(r"always @\((\w+edge [^,]+),.*,.*\)(\n +if \((.*)\) .*\n +else if \((.*?)\) )")


@dataclass
class Chip:
    table: Table
    name: str
    verilog: str


def flipped(step: str, bit: int) -> str:
    return step[:bit] + "10"[int(step[bit])] + step[bit + 1 :]


def one_at_a_time(start: str, bits: tuple[int, ...]) -> list[str]:
    steps = [start]
    for bit in bits:
        steps.append(flipped(steps[-1], bit))
    return steps[1:]


def jumps(table: Table, start: str, chance: random.Random) -> list[list[list[str]]]:
    """Changes of up to a few bits at once. Each is the list of its ways to be made a bit at a time."""
    found: list[list[list[str]]] = []
    while len(found) < JUMPS:
        bits = chance.sample(range(len(start)), min(len(start), chance.randint(1, MOST_BITS_IN_JUMP)))
        ways = [one_at_a_time(start, order) for order in permutations(bits)]
        if all(None not in table.values(step) for way in ways for step in way):
            found.append(ways)
            start = ways[0][-1]
    return found


def trial(table: Table) -> tuple[list[str], list[str]]:
    """Steps, and the levels after each. Where the order of a jump's changes could matter, hardware has
    a race, and the level is `-`."""
    chance, walk = random.Random(table.path.name), table.steps()
    changes = jumps(table, walk[-1], chance)
    steps = walk + [ways[0][-1] for ways in changes]
    expected = [answer[0] for answer in table.answers(steps)]
    dealt = [chance.sample(ways * (ORDERINGS // len(ways)), ORDERINGS) for ways in changes]
    for ordering in zip(*dealt):
        answers = table.answers(walk + [step for way in ordering for step in way])
        end = len(walk) - 1
        for number, way in enumerate(ordering, len(walk)):
            end += len(way)
            expected[number] = "".join(ours if ours == theirs else "-" for ours, theirs in zip(expected[number], answers[end][0]))
    return steps, expected


def chips_with_state() -> list[Chip]:
    chips: list[Chip] = []
    for table in own_tables() + published_tables():
        name = f"chip{len(chips)}"
        exported = table.call("export", "--format", "verilog", "--name", name)
        assert exported.returncode == 0 or "cannot hold this table" in exported.stderr, exported.stderr
        if re.search(r"^ *always ", exported.stdout, re.MULTILINE):
            chips.append(Chip(table, name, exported.stdout))
    return chips


def by_level(netlist: str) -> str:
    """The real cell obeys its second control once the first lets go, though that is no edge of its own."""
    return SET_AND_CLEAR.sub(r"always @(\1, posedge (\3), posedge (!(\3) && \4))\2", netlist)


def synthesise(folder: Path, chips: list[Chip]) -> dict[str, str]:
    """Each chip's netlist. Without `tribuf`, `synth` takes Z for a don't-care."""
    (folder / "chips.v").write_text("".join(chip.verilog for chip in chips))
    tool(folder, "yosys", "-q", "-p", "read_verilog chips.v; proc; tribuf; synth; write_verilog -noattr netlists.v")
    modules = re.finditer(r"^module (\w+).*?^endmodule\n", (folder / "netlists.v").read_text(), re.MULTILINE | re.DOTALL)
    return {module[1]: module[0] + BUFFER for module in modules}


def fit(folder: Path, chips: list[Chip], family: str) -> None:
    """Raises AssertionError unless all of the chips go into one FPGA."""
    ports, parts = [], []
    for chip in chips:
        inputs, outputs = f"{chip.name}_in", f"{chip.name}_out"
        part, width = instance(chip.name, chip.verilog, inputs, outputs)
        ports += [f"input [0:{sum(own.width for own in chip.table.inputs) - 1}] {inputs}", f"output [0:{width - 1}] {outputs}"]
        parts.append(part)
    (folder / "board.v").write_text(f"module board({', '.join(ports)});\n{' '.join(parts)}\nendmodule\n")
    tool(folder, "yosys", "-q", "-p", f"read_verilog chips.v board.v; synth_{family} -top board")


def main() -> int:
    chips, faults, defined = chips_with_state(), [], 0
    with tempfile.TemporaryDirectory() as work:
        file = Path(work, "chip.v")
        netlists = synthesise(file.parent, chips)
        for chip in chips:
            steps, expected = trial(chip.table)
            for before, step, levels in zip(steps, steps[1:], expected[1:]):
                defined += (int(before, 2) ^ int(step, 2)).bit_count() > 1 and "-" not in levels
            for form, text, warm_up in (("source", chip.verilog, 0), ("netlist", by_level(netlists[chip.name]), WARM_UP)):
                file.write_text(text)
                given = levels_in_verilog(file, chip.name, chip.verilog, steps, len(expected[0]))
                early = ["".join("-" if got == "X" else level for level, got in zip(*pair)) for pair in zip(expected[:warm_up], given)]
                if fault := disagreement(steps, early + expected[warm_up:], given):
                    faults.append(f"{chip.table.path.name}, its {form}: {fault}")
        # Neither family has a flip-flop with both a set and a clear.
        fitting = [chip for chip in chips if not SET_AND_CLEAR.search(netlists[chip.name])]
        for family in ("ice40", "ecp5"):
            try:
                fit(file.parent, fitting, family)
            except AssertionError as fault:
                faults.append(f"synth_{family}: {fault}")
    print(*faults, f"netlists judged: {len(chips)}, on {defined} steps of several bits; in FPGAs: {len(fitting)}", sep="\n")
    return bool(faults) or not defined or not fitting


if __name__ == "__main__":
    sys.exit(main())
