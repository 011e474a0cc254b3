# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# boards: plain
# The examples of Documentation/text.md, read from the page itself

PAGE=/manual/text.md

# The rows that end in an example and its cells
test_tables_show_what_they_say() {
	put scroll_step_ms 0
	sed -n "s/^|.*| \`\\([^\`]*\\)\` | \`\\([^\`]*\\)\` |\$/\\1|\\2/p" $PAGE | sed 's/␣/ /g' >/tmp/rows
	same rows "$(wc -l </tmp/rows)" "$(awk '!/^\|/ { on = 0 } on && /` \|$/ { rows++ }
		/Example \| Shows/ { on = 1 } END { print rows }' $PAGE)"
	while IFS='|' read -r example expected; do
		send '\033[LI'
		eval "printf '$example'" >"$LCD"
		shows "$expected" || fail "after $example"
	done </tmp/rows
}

# Each line of the sh blocks. Its comment may say what it shows or prints.
test_commands_do_what_they_say() {
	awk '/^```/ { on = /sh$/; next } on' $PAGE >/tmp/commands
	[ -s /tmp/commands ] || fail 'the page has no commands'
	while IFS= read -r line; do
		eval "$line" >/tmp/output </dev/null || fail "failed: $line"
		case $line in
		*'# shows '*) shows "${line#*# shows }" || fail "after $line" ;;
		*'# prints '*) same "$line" "$(cat /tmp/output)" "${line#*# prints }" ;;
		esac
	done </tmp/commands
}
