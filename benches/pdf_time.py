#!/usr/bin/env python3
"""The processor time of reading PDF files: `decoder list`, optimised, and the attribute, unoptimised.

It needs qpdf, and `cargo build --release -p decoder-cli` first.

Usage: benches/pdf_time.py FILE.pdf ...
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from build_time import OURS, OWN_CODE, ROOT, attribute, children_seconds, crate, seconds

DECODER = ROOT / "target/release/decoder"
REPEATS = 3


def call(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run([DECODER, *arguments], capture_output=True, text=True)


def best(timed: Callable[[], float]) -> float:
    return min(timed() for _ in range(REPEATS))


def list_time(pdf: Path) -> float:
    start = children_seconds()
    call("list", pdf)
    return children_seconds() - start


def first_table(pdf: Path) -> str | None:
    """The options for the first table that compiles by its page, and its title if that is needed."""
    for _, page, title, *_ in (line.split("\t") for line in call("list", pdf).stdout.splitlines()):
        for titles in ([], [title]):
            if call("check", pdf, "--unlisted=none", f"--page={page}", *(f"--table={own}" for own in titles)).returncode == 0:
                tables = [f"table = {json.dumps(own, ensure_ascii=False)}" for own in titles]
                return ", ".join([f"page = {page}", 'unlisted = "none"', *tables])
    return None


def report(what: str, times: dict[Path, float]) -> None:
    ranked = sorted(times, key=times.__getitem__)
    slowest = ", ".join(f"{pdf.stem} {times[pdf]:.2f}" for pdf in ranked[:-4:-1])
    print(f"{what}: {len(ranked)} files, median {times[ranked[len(ranked) // 2]]:.2f} s; slowest {slowest}")


def tenfold(pdf: Path, work: Path) -> Path:
    """From ten copies, since qpdf would share the objects of one."""
    copies = [work / f"{number}.pdf" for number in range(10)]
    for copy in copies:
        copy.write_bytes(pdf.read_bytes())
    subprocess.run(["qpdf", "--warning-exit-0", "--no-warn", "--empty", "--pages", *copies, "--", work / "ten.pdf"], check=True)
    return work / "ten.pdf"


def main(pdfs: list[Path], work: Path) -> None:
    def build(code: str) -> float:
        dependency = OURS.replace('"macros"', '"pdf"')
        return best(lambda: seconds(crate(work / "user", dependency, f"{OWN_CODE} {code}"), "build"))

    listed = {pdf: best(lambda: list_time(pdf)) for pdf in pdfs}
    report("list", listed)
    choices = {pdf: options for pdf in pdfs if (options := first_table(pdf))}
    without = build("")
    added = {pdf: build(attribute(pdf, options)) - without for pdf, options in choices.items()}
    report("the attribute with `page` adds", added)
    usual = sorted(choices, key=listed.__getitem__)[len(choices) // 2]
    large = tenfold(usual, work)
    print(f"{usual.stem} and ten of it: list {listed[usual]:.3f} and {best(lambda: list_time(large)):.3f} s,", end=" ")
    print(f"the attribute {added[usual]:.2f} and {build(attribute(large, choices[usual])) - without:.2f} s")


if __name__ == "__main__":
    # Otherwise a repeat would find rustc's share of the work done.
    os.environ["CARGO_INCREMENTAL"] = "0"
    with tempfile.TemporaryDirectory() as folder:
        main([Path(argument) for argument in sys.argv[1:]], Path(folder))
