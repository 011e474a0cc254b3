# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The dot limiter. The simulator checks the rating after every byte; these cases provoke it.
# boards: families sixteen

# The level at which a module may light every dot
all_lit_level() {
	case $PART in
	sce* | scd558*) echo 6 ;;
	*) echo 5 ;;
	esac
}

each_dims_a_full_picture() {
	put brightness 7
	fill 377
	settle
	expect brightness 7
	expect actual_brightness "$(all_lit_level)"
	if [ "$(all_lit_level)" = 6 ]; then expect_state duty 530; else expect_state duty 400; fi
}

each_brightens_a_second_after_the_picture_allows() {
	put brightness 7
	fill 377
	sleep 3
	send '\f.'
	usleep 850000
	expect actual_brightness "$(all_lit_level)"
	usleep 350000
	expect actual_brightness 7
	expect_state duty 1000
}

each_does_not_flicker_between_heavy_and_light_pictures() {
	put brightness 7
	fill 377
	settle
	state control
	dimmed=$STATE
	for byte in 000 377 000 377 000 377; do
		fill $byte
		usleep 600000
		expect_state control "$dimmed"
	done
}

each_setting_the_brightness_ends_the_hold() {
	put brightness 7
	fill 377
	settle
	fill 000
	put brightness 7
	expect_state duty 1000
}

test_reduced_current_earns_nothing() {
	put peak_current reduced
	put brightness 7
	fill 377
	settle
	expect actual_brightness 6
}

# Both pictures are within the rating, and halfway between them is not.
test_keeps_the_rating_between_two_pictures() {
	put brightness 7
	for text in '    ████' '████' '    ████'; do
		put message "$text"
		expect actual_brightness 7
		shows "$text"
	done
}

test_rating_is_exact() {
	put brightness 7
	set -- 1f1f1f1f1f1f1f 1f1f1f1f1f1f1f 1f1f1f1f1f1f1f 1f1f1f1f1f1f1f
	exercise draw "$FB" "$@" 1f1f1f1f 00
	settle
	expect actual_brightness 7
	exercise draw "$FB" "$@" 1f1f1f1f01 00
	settle
	expect actual_brightness 6
	expect_state duty 530
}

each_power_down_and_lamp_test_do_not_reveal_a_heavy_picture() {
	put brightness 7
	for control in power_down lamp_test; do
		fill 000
		put brightness 7
		put $control 1
		fill 377
		put $control 0
		expect actual_brightness "$(all_lit_level)"
	done
}

each_random_pictures_keep_the_rating() {
	put brightness 7
	size=$(wc -c <"$FB")
	for offset in 1 2 3 4 5 6 7 8; do
		dd if=/bin/busybox of="$FB" bs="$size" skip=$((offset * 99)) count=1 status=none
		put brightness 7
	done
	state bytes
	within bytes "$STATE" 100 100000
}
