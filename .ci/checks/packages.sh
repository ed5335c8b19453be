#!/usr/bin/env bash
# The product as users get it: from its packages and from git, in crates outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR="$root/target"

expect() {
    local wanted=$1 got
    got=$("${@:2}")
    [[ $got == *"$wanted"* ]] || { printf 'expected "%s" from %s, got:\n%s\n' "$wanted" "${*:2}" "$got" >&2; exit 1; }
}

# The foot of the last number that the example draws.
twenty='|_  |_|'
clocked='CLK true   D true   Q true'

# The library's package, built from what its archive holds, as a dependency of its own examples.
"$root/.ci/checks/unpack.sh" "$work"
mkdir "$work/packaged"
cd "$work/packaged"
cp -r ../truth-decoder/{examples,tables} .
cat >Cargo.toml <<TOML
[package]
name = "packaged"
edition = "2024"
[dependencies]
truth-decoder = { path = "../truth-decoder", features = ["chips", "pdf"] }
[patch.crates-io]
decoder-core.path = "../decoder-core"
decoder-macros.path = "../decoder-macros"
TOML
expect "$twenty" cargo run --quiet --example count
expect "$clocked" cargo run --quiet --example datasheet
RUSTC_WORKSPACE_WRAPPER=clippy-driver cargo rustc --quiet --example datasheet -- -D warnings
cp "$root"/tests/ui/pass/{hidden_names,deprecated}.rs examples
for example in hidden_names deprecated; do cargo run --quiet --example $example; done
"$root/target/debug/decoder" expand examples/datasheet.rs -o expanded.rs
rustc --edition=2024 -D warnings expanded.rs
expect "$(cargo run --quiet --example datasheet)" ./expanded

# From git, as a renamed dependency of a workspace's member, in both editions.
for edition in 2021 2024; do
    member="$work/user/edition$edition"
    mkdir -p "$member/src" "$member/tables"
    cp "$root/tables/4543.txt" "$member/tables"
    printf 'A,Y\n0,1\n1,0\n' >"$member/gate.csv"
    printf '[package]\nname = "edition%s"\nedition = "%s"\n[dependencies]\nrenamed.workspace = true\n' $edition $edition >"$member/Cargo.toml"
    {
        sed -e 's/use truth_decoder::/use renamed::/' -e 's/^#\[decoder(/&crate = renamed, /' -e 's/^fn main/fn count/' "$root/examples/count.rs"
        echo 'fn main() { #[decoder(file = "gate.csv", crate = renamed)] struct Gate; count(); println!("gate {}", Gate::lookup(0)); }'
    } >"$member/src/main.rs"
done
echo 'renamed.features = ["pdf"]' >>"$work/user/edition2024/Cargo.toml"
cat >"$work/user/Cargo.toml" <<TOML
[workspace]
members = ["edition2021", "edition2024"]
resolver = "2"
[workspace.dependencies]
renamed = { package = "truth-decoder", git = "file://$root", rev = "$(git -C "$root" rev-parse HEAD)" }
TOML
cd "$work/user"
for edition in 2021 2024; do
    expect "$twenty" cargo run --quiet -p edition$edition
    expect 'gate 1' cargo run --quiet -p edition$edition
    printf 'A,Y\n0,0\n1,1\n' >edition$edition/gate.csv
    expect 'gate 0' cargo run --quiet -p edition$edition
done

# From git, a PDF file needs the feature, and nothing of it is built without.
for edition in 2021 2024; do
    sed -e 's/use truth_decoder::/use renamed::/' -e 's/^#\[decoder(/&crate = renamed, /' -e 's|examples/tables/||' "$root/examples/datasheet.rs" >edition$edition/src/main.rs
    cp "$root/examples/tables/datasheet.pdf" edition$edition
done
expect "$clocked" cargo run --quiet -p edition2024
expect 'needs the feature `pdf`' bash -c '! cargo build --quiet -p edition2021 2>&1'
[[ $(cargo tree -p edition2024) == *hayro* && $(cargo tree -p edition2021) != *hayro* ]]
echo "the packages and the git dependency work"
