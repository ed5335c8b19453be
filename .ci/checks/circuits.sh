#!/usr/bin/env bash
# ABC proves each circuit, and their sizes must meet our bounds.
set -euo pipefail
cd "$(dirname "$0")/../.."
decoder=target/installed/bin/decoder
circuits=../shared/circuits
small=bcd7,core4543,core4055,hex7,present,des-s1
score() { ../shared/tools/score-circuits $decoder $circuits "$@"; }

score --mean 0.73
../shared/tools/score-contest $decoder ../shared/contest --small 1.04 --large 1.18
report=$(score --effort high --only $small)
echo "$report"
for bound in bcd7=15 core4543=21 core4055=26 hex7=22 present=14 des-s1=49; do
    gates=$(awk -v name="${bound%=*}" '$1 == name { print $2 }' <<<"$report")
    ((gates <= ${bound#*=})) || { echo "$gates gates are over the bound $bound" >&2; exit 1; }
done

ternary=$($decoder export $circuits/des-s1.pla --format rust --effort high | grep -c '::ternary::<')
((ternary <= 27)) || { echo "DES S1 has $ternary three-input gates" >&2; exit 1; }

for dialect in "$circuits"/dialects/*.pla; do $decoder export "$dialect" --format blif >/dev/null; done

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
$decoder export "$work/wide.pla" --format blif -o "$work/wide.blif"
berkeley-abc -c "cec -n $work/wide.pla $work/wide.blif" | grep "Networks are equivalent"

# Overlapping rows, which SAT alone does not prove.
benches/large_tables.py $decoder --shapes half-x --rows 3000 | grep "MB written"
