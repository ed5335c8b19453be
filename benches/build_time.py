#!/usr/bin/env python3
"""Build times: a clean build against one with logos, and the unoptimised macro on each table.

Times are the processor's, user and system, which depend less on the number of cores than the
clock's do. The target for a clean build is at most twice logos's.
"""

import argparse
import re
import resource
import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CLEAN_ROUNDS = 5
ROUNDS = 31

# Without `simd`, the dependencies are those of a bare-metal target.
OURS = f'truth-decoder = {{ path = "{ROOT}", default-features = false, features = ["macros"] }}'
WITH_SIMD = f'truth-decoder = {{ path = "{ROOT}" }}'
PEER = 'logos = { version = "0.16", default-features = false, features = ["export_derive"] }'
PEER_CODE = '#[derive(logos::Logos)] pub enum Token { #[regex("[0-9]+")] Number, #[token("+")] Plus }'

# So that starting the code generator is not counted as the table's cost.
OWN_CODE = "#[derive(Debug)] pub struct Own(pub u8); #[inline(never)] pub fn own(word: u8) -> Own { Own(word / 3) }"
MODES = """
/// | M2 | M1 | M0 | Mode    | Microsteps |
/// |----|----|----|---------|------------|
/// | L  | L  | L  | Full    | 1          |
/// | L  | L  | H  | Half    | 2          |
/// | L  | H  | L  | Quarter | 4          |
/// | L  | H  | H  | Eighth  | 8          |
/// | H  | L  | L  | Fine    | 16         |
/// | H  | L  | H  | Finest  | 32         |
/// | H  | H  | X  | Finest  | 32         |
"""
ENUM = "#[truth_decoder::decoder(types(Microsteps = u8))] pub enum Mode { Full, Half, Quarter, Eighth, Fine, Finest }"
STRUCT = "#[truth_decoder::decoder(types(Microsteps = u8), batch = false)] pub struct Motor;"


def attribute(table: Path, options: str = "") -> str:
    return f'#[truth_decoder::decoder(file = "{table.resolve()}", {options})] pub struct Table;'


def crate(folder: Path, dependency: str, code: str) -> Path:
    (folder / "src").mkdir(parents=True, exist_ok=True)
    (folder / "Cargo.toml").write_text(f'[package]\nname = "timed"\nedition = "2024"\n[dependencies]\n{dependency}\n')
    (folder / "src/lib.rs").write_text(f"#![no_std]\n{code}\n")
    return folder


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def seconds(folder: Path, *arguments: str) -> float:
    start = children_seconds()
    subprocess.run(["cargo", *arguments, "--quiet"], cwd=folder, check=True)
    return children_seconds() - start


def clean_build(folder: Path) -> float:
    seconds(folder, "fetch")
    shutil.rmtree(folder / "target", ignore_errors=True)
    return seconds(folder, "build", "--release")


def instruction_set() -> str:
    """The example's enum, without the derives that are its user's own."""
    variants = re.search(r"enum Instruction \{.*?\n\}", (ROOT / "examples/rv32i.rs").read_text(), re.DOTALL)
    assert variants, "examples/rv32i.rs has lost its enum"
    return f'#[truth_decoder::decoder(file = "{ROOT}/examples/tables/rv32i.md", unlisted = "none")] pub {variants[0]}'


def added_times(folder: Path, tables: list[Path]) -> None:
    def rebuild(code: str) -> float:
        return seconds(crate(folder, OURS, f"{OWN_CODE} {code}"), "build", "--release")

    cases: dict[str, str] = {
        "an enum of 7 rows": MODES + ENUM,
        "its struct, batch = false": MODES + STRUCT,
        "4543.txt, batch = false": attribute(ROOT / "tables/4543.txt", "batch = false"),
        "RV32IM, an enum of 48 rows": instruction_set(),
    }
    cases.update((table.name, attribute(table)) for table in tables)
    added: dict[str, list[float]] = {name: [] for name in cases}
    rebuild("// The dependencies.")
    # Each build is set against one just before it, since a shared machine's speed drifts.
    for _ in range(ROUNDS):
        for name, code in cases.items():
            without = rebuild("")
            added[name].append(1000 * (rebuild(code) - without))
    for name, times in added.items():
        low, median, high = statistics.quantiles(times)
        print(f"{name:28} adds {median:.0f} ms to its crate's build (quartiles {low:.0f} and {high:.0f})")


def clean_times(ours: dict[str, Path], peer: Path) -> None:
    # In rounds, for the same reason.
    rounds = [[clean_build(folder) for folder in (peer, *ours.values())] for _ in range(CLEAN_ROUNDS)]
    print(f"a clean build with logos takes {statistics.median(times[0] for times in rounds):.1f} s of processor time")
    for place, name in enumerate(ours, 1):
        ratios = sorted(times[place] / times[0] for times in rounds)
        print(f"ours {name} takes {statistics.median(ratios):.2f} times that (from {ratios[0]:.2f} to {ratios[-1]:.2f})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", type=Path, help="more tables to time, each on a struct")
    parser.add_argument("--no-clean", action="store_true", help="leave out the clean builds, which take minutes")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        folder = Path(work, "ours")
        added_times(folder, arguments.tables or [ROOT / "tables/4543.txt"])
        if not arguments.no_clean:
            code = attribute(ROOT / "tables/4543.txt")
            ours = {"without `simd`": crate(folder, OURS, code), "with `simd`": crate(Path(work, "simd"), WITH_SIMD, code)}
            clean_times(ours, crate(Path(work, "peer"), PEER, PEER_CODE))


if __name__ == "__main__":
    main()
