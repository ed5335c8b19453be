#!/usr/bin/env bash
# Installs the command that the checks run, from what its packages hold.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

.ci/checks/unpack.sh "$work"

# Optimising every dependency would take longer than all the checks spend in the others.
settings=(--config 'profile.release.package."*".opt-level=0' --config "patch.crates-io.decoder-core.path='$work/decoder-core'")
for crate in decoder-core batsat hayro-interpret hayro-syntax kurbo memchr proc-macro2 weezl zlib-rs; do
    settings+=(--config "profile.release.package.$crate.opt-level=2")
done
cargo install --quiet --force --path "$work/decoder-cli" --root target/installed --target-dir target "${settings[@]}"
