#!/usr/bin/env python3
"""gcc and Icarus Verilog run the exports against `decoder run`; ABC proves the PLA; tables read back."""

import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from tables import DECODER, SHARED, Table, disagreement, own_tables, published_tables

C_HARNESS = r"""
#include <inttypes.h>
#include <stdio.h>
#include "chip.h"

static const int input_bits[] = {INPUT_BITS}, output_bits[] = {OUTPUT_BITS};

int main(void) {
    chip_chip chip = CHIP_POWER_ON;
    uint64_t pins, in[CHIP_INPUTS], out[CHIP_OUTPUTS];
    while (scanf("%" SCNx64, &pins) == 1) {
        chip_chip copy = chip;
        const uint64_t key = chip_key(&copy, pins);
        uint64_t sliced = 0;
        for (int plane = 0; plane < CHIP_INPUTS; plane++) in[plane] = (key >> input_bits[plane] & 1) << 63;
        chip_sliced(in, out);
        for (int plane = 0; plane < CHIP_OUTPUTS; plane++) sliced |= out[plane] >> 63 << output_bits[plane];
        printf("%" PRIx64 " %" PRIx64 "\n", (uint64_t)chip_step(&chip, pins), sliced);
    }
    return 0;
}
"""


def tool(folder: Path, *command: str, steps: str = "") -> str:
    ran = subprocess.run(command, cwd=folder, input=steps, capture_output=True, text=True)
    if ran.returncode != 0:
        raise AssertionError(f"{command[0]} failed:\n{ran.stdout}{ran.stderr}")
    return ran.stdout


def levels_in_c(folder: Path, header: str, steps: list[str]) -> list[list[str]]:
    """From the step and from the bit-sliced function."""
    masks = {name: int(mask, 16) for name, mask in re.findall(r"#define CHIP_(\w+) 0x([0-9a-f]+)u", header)}
    planes = re.search(r"from the bits ([\d,\s]+) of its word to the bits ([\d,\s]+)\.", header)
    assert planes, "the header does not list its planes"
    (folder / "main.c").write_text(C_HARNESS.replace("INPUT_BITS", planes[1]).replace("OUTPUT_BITS", planes[2]))
    tool(folder, "gcc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "main.c", "-o", "main")
    lines = tool(folder, "./main", steps="".join(f"{int(step, 2):x}\n" for step in steps)).splitlines()

    def levels(word: int) -> str:
        pins = [(mask, masks.get("FLOATING_" + name[4:], 0)) for name, mask in masks.items() if name.startswith("OUT_")]
        bits = [(bit, flag) for mask, flag in pins for bit in reversed(range(64)) if mask >> bit & 1]
        return "".join("Z" if word & flag else str(word >> bit & 1) for bit, flag in bits)

    return [[levels(int(line.split()[column], 16)) for line in lines] for column in (0, 1)]


def instance(name: str, module: str, inputs: str, outputs: str) -> tuple[str, int]:
    """The module `name` wired to two vectors that count up, and how many output bits it has."""
    ports = re.findall(r"^    (input|output) wire (?:\[(\d+):0\] )?", module, re.MULTILINE)
    vectors = {"input": inputs, "output": outputs}
    wires: list[str] = []
    taken: Counter[str] = Counter()
    for way, top in ports:
        wires.append(f"{vectors[way]}[{taken[way]}:{taken[way] + int(top or 0)}]")
        taken[way] += int(top or 0) + 1
    return f"{name} the_{name}({', '.join(wires)});", taken["output"]


def levels_in_verilog(file: Path, name: str, module: str, steps: list[str], width: int) -> list[str]:
    """Runs the module `name` of `file`, whose ports are those of the export `module`."""
    part, outputs = instance(name, module, "inputs", "outputs")
    script = "".join(f'inputs = {len(step)}\'b{step}; #1 $display("%b", outputs);\n' for step in steps)
    file.with_name("bench.v").write_text(
        f"module bench; reg [0:{len(steps[0]) - 1}] inputs = 0; wire [0:{outputs - 1}] outputs;\n"
        f"{part}\ninitial begin #1;\n{script}end\nendmodule\n"
    )
    tool(file.parent, "iverilog", "-g2001", "-s", "bench", "-o", "bench", "bench.v", file.name)
    return [line.upper()[:width] for line in tool(file.parent, "vvp", "bench").splitlines()]


def check_codes(table: Table, code: str) -> None:
    """There is a constant for each name, in order. C's are in place among the inputs."""
    in_c = [int(value, 16) for value in re.findall(r"#define CHIP_IN_\w+ 0x([0-9a-f]+)u", code.partition("values of named inputs")[2])]
    in_verilog = [int(value, 2) for value in re.findall(r"localparam .*? = \d+'b([01]+);", code)]
    expected, offset = [], sum(own.width for own in table.inputs)
    for own in table.inputs:
        offset -= own.width
        expected += [number << offset if in_c else number for number in range(len(own.names))]
    assert (in_c or in_verilog) == expected, f"its names have the codes {in_c or in_verilog}, not {expected}"


def prove(folder: Path, first: str, second: str) -> None:
    verdict = tool(folder, "berkeley-abc", "-c", f"cec -n {first} {second}")
    assert "Networks are equivalent" in verdict, f"ABC finds {first} unlike {second}:\n{verdict}"


def judge(table: Table, form: str, folder: Path, steps: list[str], expected: list[str]) -> bool:
    """Whether the format can hold the table. Raises AssertionError if it holds it wrongly."""
    file = folder / ("chip.h" if form == "c" else f"chip.{form}")
    exported = table.call("export", "--format", form, "--name", "chip", "-o", str(file))
    if exported.returncode != 0:
        assert "cannot hold this table" in exported.stderr, exported.stderr
        return False
    if form in ("c", "verilog"):
        check_codes(table, file.read_text())
    if form == "pla":
        names = " ".join(re.findall(r"^\.(?:ilb|ob) (.*)", file.read_text(), re.MULTILINE)).split()
        assert len(set(names)) == len(names), f"two of its pins have one name: {names}"
    if form == "c":
        runs = levels_in_c(folder, file.read_text(), steps)
    elif form == "verilog":
        runs = [levels_in_verilog(file, "chip", file.read_text(), steps, len(expected[0]))]
    else:
        runs = [[answer[0] for answer in Table(file, []).answers(steps)]]
        options = [f"--first={key}={value}" for key, value in table.options]
        if form == "markdown" or not table.has_operands():  # A PLA has none.
            tool(folder, DECODER, "diff", str(table.path), str(file), "--by-position", *options)
    for given in runs:
        assert not (fault := disagreement(steps, expected, given)), fault
    # The circuit chooses levels for don't-cares and spare codes, so only a whole function can equal its PLA.
    if form == "pla" and not table.options and not table.has_names() and "-" not in "".join(expected):
        table.call("export", "--format", "blif", "-o", str(folder / "chip.blif")).check_returncode()
        prove(folder, "chip.pla", "chip.blif")
    return True


def main() -> int:
    judged: Counter[str] = Counter()
    faults: list[str] = []
    own = own_tables()
    with tempfile.TemporaryDirectory() as work:
        for table in own + published_tables():
            steps = table.steps()
            expected = [answer[0] for answer in table.answers(steps)]
            for form in ("c", "verilog", "markdown", "pla"):
                try:
                    is_held = judge(table, form, Path(work), steps, expected)
                    assert is_held or form == "pla" or form != "markdown" and table not in own, "it is refused"
                    judged[form] += is_held
                except AssertionError as fault:
                    faults.append(f"{table.path.name} as {form}: {fault}")
        for circuit in sorted(SHARED.glob("circuits/*.pla")):
            if circuit.stem != "bcd7":  # It has don't-cares, which `cec` does not take.
                Table(circuit, []).call("export", "--format", "pla", "-o", f"{work}/chip.pla").check_returncode()
                prove(Path(work), str(circuit), "chip.pla")
                judged["circuits by ABC"] += 1
    print(*faults, f"exports judged: {dict(judged)}", sep="\n")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
