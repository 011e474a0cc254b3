#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Graphs CPU use, with the newest bar on the right.
# Usage: cpu-sparkline.sh [TEXT-DEVICE [SECONDS-PER-BAR]]
set -eu

lcd=${1:-/dev/lcd}
interval=${2:-1}
node=$(readlink -f "$lcd") || node=$lcd
controls=/sys/class/misc/${node##*/}/device
if [ ! -e "$controls/num_chars" ]; then
	echo "${0##*/}: $lcd is not a display; see 'dotmatrix list'" >&2
	exit 1
fi

# Sets the clock ticks that all CPUs have spent since boot: busy, and in total.
read_ticks() {
	read -r _ user nice system idle iowait irq softirq steal _ </proc/stat
	busy=$((user + nice + system + irq + softirq + steal))
	total=$((busy + idle + iowait))
}

# bar BUSY TOTAL
bar() {
	eighths=$((8 * $1 / ($2 > 0 ? $2 : 1)))
	set -- ▁ ▂ ▃ ▄ ▅ ▆ ▇ █
	shift $((eighths > 7 ? 7 : eighths))
	printf %s "$1"
}

# The arguments hold the bars, as sh has no other array.
read -r num_chars <"$controls/num_chars"
set --
while [ $# -lt "$num_chars" ]; do
	set -- "$@" ' '
done

exec >"$lcd"
read_ticks
while :; do
	was_busy=$busy was_total=$total
	sleep "$interval"
	read_ticks
	shift
	set -- "$@" "$(bar $((busy - was_busy)) $((total - was_total)))"
	# One write is one picture, so the graph does not flicker.
	printf '\f%s' "$(printf %s "$@")"
done
