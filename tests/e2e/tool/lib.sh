# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the tests of the dotmatrix command and of the examples share in the guest

# exits STATUS COMMAND...: its output is left in /tmp/out and /tmp/err.
exits() {
	wanted=$1 status=0
	shift
	"$@" >/tmp/out 2>/tmp/err || status=$?
	[ "$status" = "$wanted" ] || fail "$*: expected status $wanted, got $status: $(cat /tmp/err)"
}

# start COMMAND...: the same in the background, until "ends STATUS"
start() {
	: >/tmp/out
	"$@" >/tmp/out 2>/tmp/err &
	JOB=$!
}

ends() {
	status=0
	wait "$JOB" || status=$?
	[ "$status" = "$1" ] || fail "expected status $1, got $status: $(cat /tmp/err)"
}

# said TEXT, on standard error
said() {
	grep -qF -e "$1" /tmp/err || fail "expected '$1' in: $(cat /tmp/err)"
}

# tool COMMAND ARGUMENT...: dotmatrix, on the display under test
tool() {
	dotmatrix -d "$DEVICE" "$@"
}

# The guest's own clock
now_ms() {
	now
	echo "$NOW"
}

# takes LEAST-MS MOST-MS COMMAND...
takes() {
	least=$1 most=$2 began=$(now_ms)
	shift 2
	"$@"
	within "milliseconds for $*" $(($(now_ms) - began)) "$least" "$most"
}

# The RAM of all modules side by side, with # for a lit dot
dots() {
	set --
	for module in $SOCKETS; do set -- "$@" "$module/dots"; done
	paste "$@" | tr -d '\t'
}

# lit_as FILE [WHAT]: the display has that picture now, with no waiting.
lit_as() {
	dots >/tmp/dots
	cmp -s /tmp/dots "$1" || fail "${2:-the display}: $(diff "$1" /tmp/dots)"
}

# A picture that no text gives, in /tmp/stripes.pbm and as dots in /tmp/stripes
make_stripes() {
	awk -v width=$((CHARS * 5)) -v height="$ROWS" 'BEGIN {
		for (y = 0; y < height; y++) {
			for (x = 0; x < width; x++)
				printf (x + 2 * y) % 7 < 2 ? "#" : "."
			print ""
		}
	}' >/tmp/stripes
	{ echo "P1 $((CHARS * 5)) $ROWS" && tr '.#' 01 </tmp/stripes; } >/tmp/stripes.pbm
}

# A line that is two characters too long, and so takes CHARS + 5 steps for a pass
long_line() {
	seq -s '' 200 | head -c $((CHARS + 2))
}

# as_user GROUP COMMAND-LINE: run it as a user of the group users or video.
as_user() {
	printf 'users:x:1000:100::/:/bin/sh\nvideo:x:1001:44::/:/bin/sh\n' >/etc/passwd
	printf 'users:x:100:\nvideo:x:44:\n' >/etc/group
	chmod 755 /
	su "$1" -c "PATH=/bin; $2"
}

# What the udev rule does for the group video
share_with_video() {
	for file; do
		chgrp 44 "$file"
		chmod g+rw "$file"
	done
}

# The names that the udev rule gives a display with the label "front"
link_as_front() {
	rm -rf /dev/dotmatrix
	mkdir -p "/dev/dotmatrix/$DEVICE"
	ln -s "../../${LCD##*/}" "/dev/dotmatrix/$DEVICE/lcd"
	ln -s "../../${FB##*/}" "/dev/dotmatrix/$DEVICE/fb"
	ln -s "$DEVICE" /dev/dotmatrix/front
}
