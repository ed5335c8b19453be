#!/usr/bin/env python3
"""Build times: a clean build against one with thiserror, and the unoptimised macro on each table.

Usage: benches/build_time.py [TABLE ...]
"""

import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAIRS = 7
REPEATS = 3

# Without `simd`, the dependencies are those of a bare-metal target.
OURS = f'truth-decoder = {{ path = "{ROOT}", default-features = false, features = ["macros"] }}'
PEER = 'thiserror = { version = "2", default-features = false }'
PEER_CODE = '#[derive(Debug, thiserror::Error)] pub enum Error { #[error("bad {0}")] Bad(u8) }'


def attribute(table: Path) -> str:
    return f'#[truth_decoder::decoder(file = "{table.resolve()}")] pub struct Table;'


def crate(folder: Path, dependency: str, code: str) -> Path:
    (folder / "src").mkdir(parents=True, exist_ok=True)
    (folder / "Cargo.toml").write_text(f'[package]\nname = "timed"\nedition = "2024"\n[dependencies]\n{dependency}\n')
    (folder / "src/lib.rs").write_text(f"#![no_std]\n{code}\n")
    return folder


def seconds(folder: Path, *arguments: str) -> float:
    start = time.monotonic()
    subprocess.run(["cargo", *arguments, "--quiet"], cwd=folder, check=True)
    return time.monotonic() - start


def clean_build(folder: Path) -> float:
    seconds(folder, "fetch")
    shutil.rmtree(folder / "target", ignore_errors=True)
    return seconds(folder, "build", "--release")


def main(tables: list[Path]) -> None:
    with tempfile.TemporaryDirectory() as work:
        ours = crate(Path(work, "ours"), OURS, attribute(ROOT / "tables/4543.txt"))
        peer = crate(Path(work, "peer"), PEER, PEER_CODE)
        # In pairs, since a shared machine's speed drifts.
        ratios = sorted(clean_build(ours) / clean_build(peer) for _ in range(PAIRS))
        print(f"a clean build takes {ratios[PAIRS // 2]:.2f} times thiserror's (from {ratios[0]:.2f} to {ratios[-1]:.2f})")

        def rebuild(code: str) -> float:
            return min(seconds(crate(ours, OURS, f"{code} // {turn}"), "build", "--release") for turn in range(REPEATS))

        empty = rebuild("")
        for table in tables:
            print(f"{table.name:28} adds {rebuild(attribute(table)) - empty:.2f} s to its crate's build")


if __name__ == "__main__":
    main([Path(argument) for argument in sys.argv[1:]] or sorted((ROOT / "tables").iterdir()))
