# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Beside a real console, which a graphics driver takes away and brings back
# boards: firmware-console

SCREEN=5f000000.framebuffer SCREEN_DRIVER=/sys/bus/platform/drivers/simple-framebuffer

console_is() {
	same 'rows and columns' "$(stty -F /dev/tty1 size)" "$1"
}

# Fills and scrolls two consoles, and waits for the cursor to blink.
use_console() {
	for number in 2 1; do
		chvt $number
		seq 1000000 1000040 >/dev/tty$number
	done
	sleep 1
}

test_console_stays_on_its_screen() {
	console_is '24 40'
	refused ENODEV exercise console "$FB" 1
	use_console
	console_is '24 40'
	expect_state leds_on 0
}

test_console_goes_to_the_next_screen() {
	echo $SCREEN >$SCREEN_DRIVER/unbind
	use_console
	echo $SCREEN >$SCREEN_DRIVER/bind
	use_console
	console_is '24 40'
	expect_state leds_on 0
}

# Here fbcon has let go of the consoles without leaving, and oopses if it is refused.
test_display_that_becomes_fb0_between_screens_shows_no_console() {
	echo $SCREEN >$SCREEN_DRIVER/unbind
	unbind "$DEVICE"
	bind "$DEVICE"
	use "$DEVICE"
	same framebuffer "$FB" /dev/fb0
	send Mine
	use_console
	shows Mine
	logged 'switching to mono'

	# The console holds the module until its framebuffer goes.
	unbind "$DEVICE"
	echo $SCREEN >$SCREEN_DRIVER/bind
	use_console
	console_is '24 40'
}

# The cure that the manual gives for a monitor that is plugged in after boot
test_console_can_be_sent_to_a_screen_that_is_not_fb0() {
	for name in spi0.0 spi0.1; do unbind $name; done
	echo $SCREEN >$SCREEN_DRIVER/unbind
	bind spi0.0
	echo $SCREEN >$SCREEN_DRIVER/bind
	[ "$(stty -F /dev/tty1 size)" != '24 40' ] || fail 'the console moved by itself'
	exercise console /dev/fb1 1
	use_console
	console_is '24 40'
	expect_state leds_on 0
}
