#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The module's code and data, as the stock kernels load them
set -u
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tools/bench/common.sh"
. "$TOP/tools/bench/cases.sh"

work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT

at_most_64_kib() {
	describe_kernel "$1"
	"$TOP/tools/bench/build-guest" "$1"
	bytes=$("$TRIPLET-size" "$BUILD/$1/modules/driver/osram-dotmatrix.ko" | awk 'NR == 2 { print $4 }')
	echo "# $bytes bytes on $1" >&3
	[ "$bytes" -le 65536 ]
}

for kernel in 6.1 6.12; do
	check "size/$kernel" at_most_64_kib $kernel 3>&1
done
[ $failures = 0 ]
