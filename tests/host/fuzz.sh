#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A few seconds of "make fuzz", from a fixed seed.
set -u

TOP=$(cd "$(dirname "$0")/../.." && pwd)
BUILD=$(realpath -m "${BUILD:-$TOP/build}")
RUNS=5000

if log=$(make -C "$TOP" BUILD="$BUILD" fuzz FUZZ_FLAGS="-seed=1 -runs=$RUNS" 2>&1) &&
	printf '%s\n' "$log" | grep -q '^Done [0-9]* runs'; then
	echo "ok fuzz/text"
else
	echo "not ok fuzz/text"
	printf '%s\n' "$log" | tail -n 60 | sed 's/^/# /'
	exit 1
fi
