#!/usr/bin/env bash
# Debian's rustc, which is Rust 1.63. It conflicts with rustc-web, so it is unpacked and not installed.
set -euo pipefail
folder=$(cd "$(dirname "$0")/../.." && pwd)/target/old-rust
if [[ ! -e $folder/unpacked ]]; then
    mkdir -p "$folder"
    (
        cd "$folder"
        apt-get download -qq -o APT::Sandbox::User=root rustc libstd-rust-1.63 libstd-rust-dev libllvm14 libz3-4
        for package in *.deb; do dpkg-deb --extract "$package" .; done
        touch unpacked
    ) >&2
fi
LD_LIBRARY_PATH=$folder/usr/lib/$(gcc -print-multiarch) exec "$folder/usr/bin/rustc" --sysroot "$folder/usr" "$@"
