#!/usr/bin/env bash
# Published tables are read rightly or refused, and no advice leads to a wrong answer.
set -euo pipefail
cd "$(dirname "$0")/../.."
decoder=target/installed/bin/decoder
score() { ../shared/tools/score-corpus $decoder "../shared/$1" --advice "${@:2}" | grep -v '^miss'; }

score datasheets --bare 100 --hinted 100
score corpus --bare 86 --hinted 96
score wild --bare 65 --hinted 88
score pdfs --bare 75 --hinted 77
score pdfs --as-text --bare 50 --hinted 55
score faults
score losses
score excerpts --without field-list,opcodes --hinted 70
score sheets --without actions --hinted 80
../shared/tools/damage-rows $decoder ../shared/{corpus,wild,excerpts}
