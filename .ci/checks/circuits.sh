#!/usr/bin/env bash
# ABC proves each circuit; their sizes must meet our bounds; debug and release must agree.
set -euo pipefail
cd "$(dirname "$0")/../.."
circuits=../shared/circuits
small=bcd7,core4543,core4055,hex7,present,des-s1
score() { ../shared/tools/score-circuits target/release/decoder $circuits "$@"; }

score --mean 0.80
report=$(score --effort high --only $small)
echo "$report"
for bound in bcd7=15 core4543=21 core4055=26 hex7=22 present=14 des-s1=55; do
    gates=$(awk -v name="${bound%=*}" '$1 == name { print $2 }' <<<"$report")
    ((gates <= ${bound#*=})) || { echo "$gates gates are over the bound $bound" >&2; exit 1; }
done

for dialect in "$circuits"/dialects/*.pla; do target/release/decoder export "$dialect" --format blif >/dev/null; done

cargo build --quiet -p decoder-cli
for name in des-s1 duke2 vg2; do
    cmp <(target/debug/decoder export $circuits/$name.pla --format blif) <(target/release/decoder export $circuits/$name.pla --format blif)
done
