#!/usr/bin/env python3
"""Time and peak memory of the command on wide tables of 300, 3,000 and 30,000 seeded rows.

Each run is capped at 2 GiB of address space and a minute of processor time, which is the time shown.
The status is 1 if a run passes a cap.

Usage: benches/large_tables.py DECODER [--shapes NAME,...] [--rows N,...] [--jobs NAME,...] [--seconds N]
"""

import argparse
import os
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from random import Random

MOST_BYTES = 2 << 30
OVER = "OVER A CAP"


@dataclass
class Shape:
    options: str
    header: str
    row: Callable[[Random, int], str]


def bits(random: Random, width: int, free: float = 0.0) -> str:
    return "0b" + "".join("x" if random.random() < free else random.choice("01") for _ in range(width))


def overlapping(inputs: int, outputs: int, free: float) -> Shape:
    options = f"input=A:{inputs}; output=Y:{outputs}; overlap=first; unlisted=low"
    return Shape(options, "A,Y", lambda random, _: f"{bits(random, inputs, free)},{bits(random, outputs)}")


def named(free: float) -> Shape:
    options = "input=A:32; text=Name; overlap=first; unlisted=none"
    return Shape(options, "A,Name", lambda random, number: f"{bits(random, 32, free)},Row{number}")


def route(random: Random, number: int) -> str:
    """No two are equal, and a few are short enough to hold others."""
    if number < 64:
        return f"0b{number:06b}{'x' * 26},{bits(random, 12)}"
    length = random.randrange(8)
    prefix = f"{number * 40503 % 65536:016b}{bits(random, length)[2:]}"
    return f"0b{prefix.ljust(32, 'x')},{bits(random, 12, 0.1)}"


def clocked(random: Random, _: int) -> str:
    """An edge on one of 60 clocks, and a level on two others."""
    cells = ["X"] * 60
    for place, cell in zip(random.sample(range(60), 3), ("↑", "L", "H")):
        cells[place] = cell
    return ",".join([*cells, bits(random, 4)])


CLOCKS = [f"C{clock}" for clock in range(60)]
SHAPES: dict[str, Shape] = {
    "half-x": overlapping(32, 12, 0.5),
    "mostly-x": overlapping(32, 12, 0.8),
    "no-x": overlapping(32, 12, 0.0),
    "narrow": overlapping(16, 12, 0.25),
    "middle": overlapping(20, 12, 0.25),
    "widest": overlapping(64, 128, 0.5),
    "routes": Shape("input=A:32; output=Y:12; overlap=specific; unlisted=low", "A,Y", route),
    "names": named(0.5),
    "names-mostly-x": named(0.8),
    "clocks": Shape("output=Q:4; overlap=first; unlisted=hold", ",".join([*CLOCKS, "Q"]), clocked),
}
JOBS: dict[str, list[str]] = {
    "check": ["check"],
    "standalone": ["export", "--format", "rust", "--standalone"],
    **{name: ["export", "--format", name] for name in ("rust", "c", "blif", "verilog", "pla")},
}


def table(shape: Shape, rows: int) -> str:
    random = Random(1)
    lines = [f"decoder: {shape.options}", "", shape.header, *(shape.row(random, row) for row in range(rows))]
    return "\n".join(lines) + "\n"


def measure(command: list[str], seconds: int) -> str:
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))

    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile("w+") as errors:
        child = subprocess.Popen(command, stdout=output, stderr=errors, preexec_fn=cap)
        _, status, usage = os.wait4(child.pid, 0)
        errors.seek(0)
        if os.WIFSIGNALED(status):
            outcome = OVER
        elif status != 0:
            outcome = next((line.strip() for line in errors if line.startswith("error")), "failed")
        else:
            outcome = f"{output.seek(0, os.SEEK_END) / 1e6:.2f} MB written"
    return f"{usage.ru_utime + usage.ru_stime:5.1f} s {usage.ru_maxrss >> 10:5} MiB  {outcome}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("decoder")
    parser.add_argument("--shapes", default=",".join(SHAPES))
    parser.add_argument("--rows", default="300,3000,30000")
    parser.add_argument("--jobs", default="rust", help=", ".join(JOBS))
    parser.add_argument("--seconds", type=int, default=60)
    arguments = parser.parse_args()
    is_over = False
    with tempfile.TemporaryDirectory() as work:
        path = Path(work, "table.csv")
        for shape in arguments.shapes.split(","):
            for rows in arguments.rows.split(","):
                path.write_text(table(SHAPES[shape], int(rows)))
                for job in arguments.jobs.split(","):
                    result = measure([arguments.decoder, *JOBS[job], str(path)], arguments.seconds)
                    print(f"{shape:15}{rows:>6} {job:11}{result}", flush=True)
                    is_over |= result.endswith(OVER)
    return int(is_over)


if __name__ == "__main__":
    sys.exit(main())
