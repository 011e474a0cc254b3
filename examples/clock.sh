#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Shows the time until it is stopped. Usage: clock.sh [TEXT-DEVICE]
set -eu

lcd=${1:-/dev/lcd}
node=$(readlink -f "$lcd") || node=$lcd
controls=/sys/class/misc/${node##*/}/device
if [ ! -e "$controls/num_chars" ]; then
	echo "${0##*/}: $lcd is not a display; see 'dotmatrix list'" >&2
	exit 1
fi

read -r num_chars <"$controls/num_chars"
format=%H:%M:%S
[ "$num_chars" -ge 8 ] || format=%H%M

exec >"$lcd"
# A stopped clock would show the wrong time.
trap 'printf "\f"; exit 0' INT TERM

while :; do
	# Redrawing is free: the driver sends only the dots that changed.
	printf '\f%s' "$(date "+$format")"
	sleep 0.25
done
