#!/usr/bin/env bash
# The product as users get it: from its packages and from git, in crates outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR="$root/target/outside"

expect() {
    local wanted=$1 got
    got=$("${@:2}")
    [[ $got == *"$wanted"* ]] || { printf 'expected "%s" from %s, got:\n%s\n' "$wanted" "${*:2}" "$got" >&2; exit 1; }
}

# Each package is built below, from what its archive holds.
(cd "$root" && cargo package --workspace --allow-dirty --no-verify --quiet)
mkdir "$work/packages"
for archive in "$CARGO_TARGET_DIR"/package/*.crate; do tar -xmzf "$archive" -C "$work/packages"; done
for name in truth-decoder decoder-core decoder-macros decoder-cli; do mv "$work/packages/$name"-[0-9]* "$work/$name"; done
patches=()
for name in decoder-core decoder-macros; do patches+=(--config "patch.crates-io.$name.path='$work/$name'"); done

# The foot of the last number that the example draws.
twenty='|_  |_|'
clocked='CLK true   D true   Q true'
cd "$work/truth-decoder"
expect "$twenty" cargo run --quiet --example count --features chips,pdf "${patches[@]}"
expect "$clocked" cargo run --quiet --example datasheet --features chips,pdf "${patches[@]}"
cargo install --quiet --debug --path "$work/decoder-cli" --root "$work/installed" "${patches[@]:0:2}"
expect 1110000 "$work/installed/bin/decoder" run "$work/truth-decoder/tables/4543.txt" <<<1000111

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
echo "the packages, the installed command and the git dependency work"
