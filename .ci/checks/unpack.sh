#!/usr/bin/env bash
# Packages each crate, and unpacks it under its name in the folder $1.
set -euo pipefail
cd "$(dirname "$0")/../.."

cargo package --workspace --allow-dirty --no-verify --quiet --target-dir "$1"
for name in truth-decoder decoder-core decoder-macros decoder-cli; do
    mkdir "$1/$name"
    tar -xmzf "$1/package/$name"-[0-9]*.crate -C "$1/$name" --strip-components 1
done
