#!/usr/bin/env python3
"""Real datasheets: their exports are the same tables, and locked or damaged copies end in a clear way.

Usage: .ci/checks/pdfs.py [DAMAGED_COPIES_OF_EACH]
"""

import random
import resource
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tables import DECODER, ROOT, SHARED

OWN = ROOT / "examples/tables/datasheet.pdf"
MEMORY = 1 << 30
# Only to tell a hang, on a busy machine too.
SECONDS = 60
# qpdf's arguments for RC4 and AES of each length.
CIPHERS = (["40"], ["128", "--use-aes=n"], ["128", "--use-aes=y"], ["256"])


def call(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run([DECODER, *arguments], capture_output=True, text=True, timeout=SECONDS)


def export_faults(pdf: Path, work: Path) -> list[str | None]:
    """An entry for each export of each table that reads."""
    faults: list[str | None] = []
    for number, page, *_ in (line.split("\t") for line in call("list", pdf).stdout.splitlines()):
        choice = [f"table={number}", f"page={page}"]
        for how in ("--format=markdown", "--as-printed"):
            copy = work / f"{pdf.stem}.md"
            if call("export", pdf, *(f"--{own}" for own in choice), "--unlisted=none", how, "-o", copy).returncode != 0:
                break
            compared = call("diff", pdf, copy, *(f"--first={own}" for own in choice), "--unlisted=none")
            complaint = f"{pdf.name}, table {number}, {how}: {compared.stdout}{compared.stderr}"
            faults.append(complaint if compared.returncode else None)
    return faults


def encryption_faults(work: Path) -> list[str | None]:
    plain, copy = call("show", OWN, "--page=2").stdout, work / "locked.pdf"
    faults: list[str | None] = []
    for cipher in CIPHERS:
        for password in ("", "secret"):
            subprocess.run(["qpdf", "--allow-weak-crypto", "--encrypt", password, "owner", *cipher, "--", OWN, copy], check=True)
            shown = call("show", copy, "--page=2")
            is_right = "needs a password" in shown.stderr if password else shown.returncode == 0 and shown.stdout == plain
            faults.append(None if is_right else f"{cipher} with the password {password!r}: {shown.stderr}")
    return faults


def damaged(whole: bytes, chance: random.Random) -> bytes:
    """Cut off, or with some digits changed, or with some bytes changed."""
    kind, copy = chance.randrange(5), bytearray(whole)
    if kind == 0:
        return whole[: chance.randrange(len(whole))]
    for _ in range(chance.choice((1, 20, 400))):
        place = chance.randrange(len(copy))
        if kind == 1:
            copy[place] = chance.randrange(256)
        elif chr(copy[place]) in "0123456789.":
            copy[place] = chance.choice(b"0123456789-")
    return bytes(copy)


def damage_faults(pdf: Path, work: Path, copies: int) -> list[str | None]:
    """Its streams are unpacked first, so that no checksum hides the damage from the reader."""
    copy, chance = work / f"damaged-{pdf.name}", random.Random(pdf.name)
    subprocess.run(["qpdf", "--warning-exit-0", "--no-warn", "--stream-data=uncompress", pdf, copy], check=True)
    whole = copy.read_bytes()
    faults: list[str | None] = []
    for turn in range(copies):
        copy.write_bytes(damaged(whole, chance))
        ended = call("check", copy)
        is_clear = ended.returncode == 0 or ended.returncode == 1 and ended.stderr.startswith("error")
        faults.append(None if is_clear else f"{pdf.name}, copy {turn}: status {ended.returncode}: {ended.stderr}")
    return faults


def report(what: str, outcomes: list[str | None]) -> bool:
    faults = [own for own in outcomes if own]
    print(*faults, f"{len(outcomes)} {what}, {len(faults)} faults", sep="\n")
    return bool(outcomes) and not faults


def main(copies: int) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    pdfs = sorted(SHARED.glob("pdfs/*.pdf"))
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
        work = Path(folder)
        exports = sum(pool.map(lambda pdf: export_faults(pdf, work), pdfs), [])
        damage = sum(pool.map(lambda pdf: damage_faults(pdf, work, copies), pdfs), damage_faults(OWN, work, 50 * copies))
        passes = [report("exports", exports), report("damaged copies", damage), report("encrypted copies", encryption_faults(work))]
    sys.exit(not all(passes))


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 2)
