#!/usr/bin/env python3
"""Compares examples/rv32i with binutils' objdump, on mnemonic and operands for seeded words.

The example itself asserts that `encode` gives each valid word back. It must have been built.
"""

import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORDS = 100_000
WORDS_IN_A_RUN = 20_000
INSTRUCTIONS = 48
ILLEGAL = "illegal"
OPCODES = [0x03, 0x0F, 0x13, 0x17, 0x23, 0x33, 0x37, 0x63, 0x67, 0x6F, 0x73]
LOADS = {"lb", "lh", "lw", "lbu", "lhu", "jalr"}
STORES = {"sb", "sh", "sw"}
SHIFTS = {"slli", "srli", "srai"}
# objdump knows these in any RV32I, but they are of the privileged architecture.
PRIVILEGED = {"uret", "sret", "hret", "mret", "dret", "wfi", "sfence.vm", "sfence.vma"}
# The `fm`, `rs1` and `rd` of a fence, which the manual has a processor ignore.
FENCE_RESERVED = 0xF00F_8F80


def sample(generator: random.Random) -> int:
    """A word at random, or one that is valid or nearly so."""
    word = generator.getrandbits(32)
    kind = generator.randrange(10)
    if kind >= 2:
        word = word & ~0x7F | generator.choice(OPCODES)
    if kind >= 6:
        word = word & 0x01FF_FFFF | generator.choice([0, 1, 32]) << 25
    if kind == 9 and word & 0x7F == 0x0F:
        word &= ~FENCE_RESERVED
    if kind == 9 and word & 0x7F == 0x73:
        word &= 0x0030_007F
    if generator.randrange(10) == 0:
        word ^= 1 << generator.randrange(32)
    return word


def is_fence(word: int) -> bool:
    return word & 0x707F == 0x0F


def is_32_bits_long(word: int) -> bool:
    return word & 0b11 == 0b11 and word & 0b11100 != 0b11100


def by_objdump(words: list[int]) -> list[str]:
    """Each word is four bytes after the last. One of another length would put objdump out of step."""
    lines = [f".insn 4, {word:#x}" if is_32_bits_long(word) else ".insn 4, 0x0b" for word in words]
    with tempfile.TemporaryDirectory() as folder:
        program = str(Path(folder, "words.o"))
        assembler = ["riscv64-linux-gnu-as", "-misa-spec=20191213", "-march=rv32im", "-mabi=ilp32", "-o", program]
        subprocess.run(assembler, input="\n".join(lines) + "\n", text=True, check=True)
        listing = subprocess.check_output(["riscv64-linux-gnu-objdump", "-d", "-M", "no-aliases,numeric", program], text=True)
    return [plain(text) for text in re.findall(r"^ *\w+:\t\w{8} +\t([^#<\n]*)", listing, re.MULTILINE)]


def plain(text: str) -> str:
    mnemonic, *operands = text.split()
    # objdump lets RV32 shift by 32 or more, which the manual reserves.
    is_too_far = mnemonic in SHIFTS and int(operands[0].split(",")[2], 16) >= 32
    if mnemonic.startswith(".") or mnemonic in PRIVILEGED or is_too_far:
        return ILLEGAL
    return " ".join([mnemonic, *operands])


def by_example(words: list[int]) -> list[str]:
    lines: list[str] = []
    for start in range(0, len(words), WORDS_IN_A_RUN):
        digits = [f"{word:x}" for word in words[start : start + WORDS_IN_A_RUN]]
        command = ["target/debug/examples/rv32i", *digits]
        lines += subprocess.check_output(command, cwd=ROOT, text=True).splitlines()
    return [assembly(line, 4 * index) for index, line in enumerate(lines)]


def assembly(line: str, address: int) -> str:
    """A line of the example's, as objdump would print it."""
    mnemonic = line.split()[1].lower()
    fields = {name: int(value) for name, value in re.findall(r"(\w+): (-?\d+)", line)}
    operands = [f"x{fields[name]}" for name in ("rd", "rs1", "rs2") if name in fields]
    imm = fields.get("imm")
    if mnemonic == "fence":
        operands = [accesses(fields["pred"]), accesses(fields["succ"])]
    elif mnemonic in LOADS:
        operands = [operands[0], f"{imm}({operands[1]})"]
    elif mnemonic in STORES:
        operands = [operands[1], f"{imm}({operands[0]})"]
    elif mnemonic in SHIFTS:
        operands.append(hex(fields["shamt"]))
    elif mnemonic in ("lui", "auipc"):
        operands.append(hex(imm % 2**32 >> 12))
    elif mnemonic == "jal" or mnemonic.startswith("b"):
        operands.append(f"{(address + imm) % 2**32:x}")
    elif imm is not None:
        operands.append(str(imm))
    return f"{mnemonic} {','.join(operands)}".strip()


def accesses(bits: int) -> str:
    return "".join(letter for letter, bit in zip("iorw", (8, 4, 2, 1)) if bits & bit) or "unknown"


def main() -> int:
    generator = random.Random(4543)
    words = [sample(generator) for _ in range(WORDS)]
    # objdump refuses a fence that has a reserved bit, so it is asked about the fence without them.
    theirs = by_objdump([word & ~FENCE_RESERVED if is_fence(word) else word for word in words])
    ours = by_example(words)
    faults = [f"{word:08x}: {own}, but objdump has {other}" for word, own, other in zip(words, ours, theirs, strict=True) if own != other]
    seen = {text.split()[0] for text in ours} - {ILLEGAL}
    if len(seen) != INSTRUCTIONS:
        faults.append(f"the words have {len(seen)} of the {INSTRUCTIONS} instructions")
    print(f"{WORDS} words, {ours.count(ILLEGAL)} of them illegal: {len(faults)} faults")
    print("\n".join(faults[:20]), end="", file=sys.stderr)
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
