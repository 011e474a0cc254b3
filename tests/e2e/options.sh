# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Supplies, clock and the other optional properties
# boards: options
# append: fw_devlink=off

test_label_names_the_display_and_its_led() {
	expect label front
	same LED "${LED##*/}" front::backlight
}

test_default_brightness() {
	expect brightness 3
	expect_state duty 200
}

test_max_lit_dots_replaces_the_rating() {
	put brightness 7
	fill 377
	settle
	expect actual_brightness 4
	put lamp_test 1
	expect_state duty 270
}

# The simulator would count a clock over 5 MHz as a fault.
test_speed_and_hold_delay_are_honoured() {
	for row in spi0.0:51:300 spi0.1:180:500; do
		use "${row%%:*}"
		row=${row#*:}
		put brightness 1
		now
		started=$NOW
		for byte in 377 000 377 000 377 000 377 000 377 000 377 000 377 000 377 000; do
			fill $byte
			put power_down 0
		done
		now
		within 'microseconds a byte' $(((NOW - started) * 1000 / 16 / (CHARS * (ROWS + 1)))) \
			$((${row%:*} - 10)) "${row#*:}"
	done
}

test_fast_clock_starts_with_the_prescaler() {
	expect prescaler 16
	expect_state control f4
	sleep 6
	put prescaler 1
	logged 'spi0.0: the multiplex clock is 2000000 Hz with the prescaler off, outside'
}

test_clock_between_the_ranges_is_warned_of() {
	use spi1.2
	expect prescaler 1
	sleep 6
	unbind "$DEVICE"
	bind "$DEVICE"
	logged 'spi1.2: the multiplex clock is 500000 Hz'
}

test_clock_stops_in_power_down() {
	put message Lit
	expect_state mux_stopped 0
	put power_down 1
	expect_state mux_stopped 1
	put power_down 0
	expect_state mux_stopped 0
}

test_clock_runs_on_while_power_down_fails() {
	put message Lit
	fail_transfers 0 1000000
	refused 'Input/output error' put power_down 1
	expect_state mux_stopped 0
	fail_transfers 0 0
	eventually expect_state mux_stopped 1
}

test_supplies_and_clock_are_off_when_unbound() {
	expect_state powered 1
	unbind "$DEVICE"
	expect_state powered 0
	expect_state mux_stopped 1
}

each_picture_survives_a_suspend_without_power() {
	put message Back
	before=$(ram; grep control "$SOCKET/state")
	suspend_and_resume
	same 'RAM and control word' "$(ram; grep control "$SOCKET/state")" "$before"
}

test_rotation_turns_the_picture_but_not_the_framebuffer() {
	use spi0.1
	exercise draw "$FB" 1e10000000 00
	settle
	same 'last character' "$(tail -n 1 "$SOCKET/ram")" '00 00 00 01 0f'
	expect_state leds_on 5
	same 'first byte' "$(od -An -tx1 -N1 "$FB")" ' 0f'
}

test_probe_waits_for_a_supply_or_a_clock() {
	for row in regulator-spi0-0-vcc:vcc-supply regulator-spi0-0-vll:vll-supply clock-spi0-0-gate:clocks; do
		provider=${row%:*}
		provider_driver=$(readlink -f "/sys/bus/platform/devices/$provider/driver")
		unbind "$DEVICE"
		echo "$provider" >"$provider_driver/unbind"
		echo "$DEVICE" >/sys/bus/spi/drivers_probe
		grep -q "$DEVICE.*cannot get ${row#*:}" /sys/kernel/debug/devices_deferred
		expect_state powered 0
		echo "$provider" >"$provider_driver/bind"
		eventually test -e "$SYS/misc"
		expect_state powered 1
	done
}

test_bus_error_fails_the_probe_and_cuts_the_power() {
	unbind "$DEVICE"
	for position in 0 1; do
		fail_transfers $position 1
		refused 'Input/output error' bind "$DEVICE"
		expect_state powered 0
		[ ! -e "$LCD" ]
	done
	logged 'cannot start the display'
}
