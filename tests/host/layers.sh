#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The driver and the command keep to the layers of Documentation/developing/architecture.md.
. "$(dirname "$0")/../lib/host.sh"

DRIVER=$TOP/drivers/auxdisplay/osram-dotmatrix
COMMAND=$TOP/tools/dotmatrix

# The layers are listed from the top. "." stands for the files that are in no folder.
DRIVER_LAYERS='tests . interfaces display hardware text panel font'
COMMAND_LAYERS='. commands usage settings diagnosis boot circuit tree render image font device catalog text base'
PURE='text panel font'
MOST_UNITS=12

# These two print lines of "FILE HEADER". compat.h lies below all layers, and includes none.
driver_includes() (
	cd "$DRIVER"
	grep -r --include='*.[ch]' '^#include "' . | tr ':"' '  ' | while read -r file _ header; do
		echo "$file ./$(realpath -m --relative-to=. "${file%/*}/$header")"
	done | grep -v ' \./compat\.h$'
)

command_includes() (
	cd "${1:-$COMMAND}"
	grep -r --include='*.[ch]' '^#include "' . | sed 's|:#include "\(.*\)".*| ./\1|'
)

# upward_includes LAYERS: prints the includes that go up, or that have an end in no layer.
upward_includes() {
	awk -v layers="$1" '
	function depth(path, parts) {
		return rank[split(path, parts, "/") == 2 ? "." : parts[2]]
	}

	BEGIN {
		for (i = split(layers, names); i; i--)
			rank[names[i]] = i
	}

	!depth($1) || depth($2) < depth($1)

	END {
		if (!NR)
			print "no includes were found"
	}'
}

test_includes_of_the_driver_go_down() {
	same 'upward includes' "$(driver_includes | upward_includes "$DRIVER_LAYERS")" ''
}

test_includes_of_the_command_go_down() {
	same 'upward includes' "$(command_includes | upward_includes "$COMMAND_LAYERS")" ''
}

test_an_upward_include_is_found() {
	cp -r "$COMMAND" "$work/command"
	echo '#include "boot/config.h"' >>"$work/command/device/display.c"
	same 'upward includes' "$(command_includes "$work/command" | upward_includes "$COMMAND_LAYERS")" \
		'./device/display.c ./boot/config.h'
}

# A unit is a source file with its header.
test_no_circle_of_includes() {
	driver_includes | sed 's/\.[ch]\b//g' | tsort >/dev/null
	command_includes | sed 's/\.[ch]\b//g' | tsort >/dev/null
}

# Two files can each define a "struct line" without a word from the compiler.
test_no_two_types_of_the_command_share_a_name() {
	names=$(grep -rhoE --include='*.[ch]' '\b(struct|union|enum) \w+ \{' "$COMMAND" | cut -d ' ' -f 2)
	[ -n "$names" ] || fail 'no types were found'
	same 'shared names' "$(echo "$names" | sort | uniq -d)" ''
}

# The compiler then keeps all other layers from a display's fields and its lock.
test_only_the_display_knows_what_it_holds() {
	same 'files that define it' "$(grep -rl --include='*.[ch]' '^struct osram_display {' "$DRIVER")" \
		"$DRIVER/display/state.h"
	same 'includes of private headers' "$(driver_includes | grep -E '/display/(flush|shadow|state|ticker)\.h$' |
		grep -v '^\./display/\([a-z]*\.c\|state\.h\) ')" ''
}

test_pure_layers_take_no_lock_and_do_no_io() {
	for layer in $PURE; do
		same "impure includes in $layer" "$(grep -E \
			'<linux/(delay|device|hrtimer|mutex|slab|spinlock|timekeeping|uaccess|workqueue)\.h>' \
			"$DRIVER/$layer"/*.[ch])" ''
	done
}

test_folders_stay_small() {
	for folder in "$DRIVER" "$DRIVER"/*/ "$COMMAND"/*/; do
		units=$(printf '%s\n' "$folder"/*.[ch] | sed '/\.mod\.c$/d; s/\.[ch]$//' | sort -u | wc -l)
		[ "$units" -le $MOST_UNITS ] || fail "$folder has $units units"
	done
}

run_cases layers
