#!/usr/bin/env python3
"""Weighs the functions in libsizes.a, and fails if a generated one is larger than by hand.

Usage: report.py path/to/libsizes.a   (needs arm-none-eabi binutils)
"""

import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

# Each has a twin, NAME_by_hand.
CHIP = ("digit", "lookup", "step_word", "step")
DRIVER = ("mode_pins", "microsteps", "gain", "gain_bits", "factor", "range", "address", "frequency")


@dataclass
class Size:
    code: int
    data: int
    ram: int
    can_panic: bool

    @property
    def flash(self) -> int:
        return self.code + self.data


def weigh(library: str, entry: str) -> Size:
    """Links `entry` with only what it reaches."""
    with tempfile.TemporaryDirectory() as folder:
        program = str(Path(folder, "program"))
        subprocess.run(["arm-none-eabi-ld", "--gc-sections", "-u", entry, "-e", entry, library, "-o", program], check=True)
        lines = subprocess.check_output(["arm-none-eabi-size", "-A", program], text=True).splitlines()
        symbols = subprocess.check_output(["arm-none-eabi-nm", program], text=True)
    sections = {words[0]: int(words[1]) for words in map(str.split, lines) if words and words[0].startswith(".")}
    ram = sections.get(".data", 0) + sections.get(".bss", 0)
    return Size(sections[".text"], sections.get(".rodata", 0), ram, "panic" in symbols)


def main(library: str) -> int:
    faults: list[str] = []

    def require(holds: bool, fault: str) -> None:
        faults.extend([] if holds else [fault])

    print(f"{'bytes':10} {'code':>5} {'data':>5} {'by hand':>9}")
    for name in CHIP + DRIVER:
        ours, theirs = weigh(library, name), weigh(library, name + "_by_hand")
        print(f"{name:10} {ours.code:5} {ours.data:5} {theirs.code:4} +{theirs.data:3}")
        require(ours.flash <= theirs.flash, f"{name} is larger than by hand")
        require(ours.ram == 0 and not ours.can_panic, f"{name} uses RAM or can panic")
    logic, nothing, one, two = (weigh(library, name) for name in ("logic", "nothing", "one_crate", "two_crates"))
    for name, size in (("logic", logic), ("nothing", nothing), ("one crate", one), ("two crates", two)):
        print(f"{name:10} {size.code:5} {size.data:5}")
    require(logic.data == 0 and not logic.can_panic, 'lookup = "logic" has a table or can panic')
    # An empty function is a push, a frame pointer and a pop.
    require(nothing.flash <= 6 and nothing.ram == 0, "unused chips cost flash or RAM")
    require(two.data == one.data == 64 + 16, "a table used from two crates is not in flash exactly once")
    print("\n".join(faults), end="", file=sys.stderr)
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
