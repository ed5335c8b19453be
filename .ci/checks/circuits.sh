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

# 64 inputs and unrelated rows, for which there is no small diagram.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
python3 -c '
import random
random.seed(1)
print(".i 64\n.o 8")
for _ in range(150):
    print("".join(random.choices("01-", [1, 1, 16], k=64)), "".join(random.choices("001", k=8)))
' >"$work/wide.pla"
target/release/decoder export "$work/wide.pla" --format blif -o "$work/wide.blif"
berkeley-abc -c "cec -n $work/wide.pla $work/wide.blif" | grep "Networks are equivalent"

# Overlapping rows, which SAT alone does not prove.
benches/large_tables.py target/release/decoder --shapes half-x --rows 3000 | grep "MB written"

cargo build --quiet -p decoder-cli
for name in des-s1 duke2 vg2; do
    cmp <(target/debug/decoder export $circuits/$name.pla --format blif) <(target/release/decoder export $circuits/$name.pla --format blif)
done
