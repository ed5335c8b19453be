#!/usr/bin/env bash
# Runs the firmware on an emulated Cortex-M0, builds it for RISC-V, and checks its sizes.
# Then the other checks that need another target.
set -euo pipefail
cd "$(dirname "$0")/../../examples/firmware"

# Debian's toolchain has the source of `core`, so it needs no target from rustup.
# It has no linker of its own, so it borrows rustup's rust-lld.
PATH="$(rustc --print target-libdir)/../bin:$PATH"
export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1
cross() { /usr/bin/cargo "$1" -Zbuild-std=core --release --locked --quiet "${@:2}"; }

PATH="/usr/bin:$PATH" cross clippy --workspace -- -D warnings
cross build
timeout 120 /usr/bin/cargo run -Zbuild-std=core --release --quiet
cross build --target riscv32imc-unknown-none-elf
cross build -p sizes
sizes/report.py target/thumbv6m-none-eabi/release/libsizes.a

# `targets` has a panic handler of its own, so each of these also shows that nothing links std.
for target in avr-none msp430-none-elf wasm32-unknown-unknown; do cross build -p targets --target $target; done
/usr/bin/cargo check --release --locked --quiet -p targets --no-default-features --target "$(rustc --print host-tuple)"
refusal=$(cross build -p targets --features too-big --target avr-none 2>&1 || true)
if ! grep -q "over a 16-bit target's limit" <<<"$refusal"; then
    echo "a table that is too big for AVR is not refused by name: $refusal" >&2
    exit 1
fi

dependencies=$(/usr/bin/cargo tree --edges normal --target thumbv6m-none-eabi)
if grep -E 'fearless_simd|bytemuck' <<<"$dependencies"; then
    echo "a vector crate is in the bare-metal build" >&2
    exit 1
fi

cross check -p targets --features derives

cd ../..
export CARGO_TARGET_DIR=target/cross

# The NEON kernels, on an emulated 64-bit Arm.
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"
/usr/bin/cargo test -Zbuild-std --quiet -p truth-decoder --test kernels --target aarch64-unknown-linux-gnu
