# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A real controller driver carries the bytes, and the simulator decodes them from its pins.
# boards: spi-gpio
# kernels: stock

test_controller_is_the_kernels() {
	same driver "$(basename "$(readlink /sys/bus/platform/devices/spi-0/driver)")" spi_gpio
}

each_shows_text_and_takes_controls() {
	send 'Real SPI'
	shows 'Real SPI'
	put brightness 2
	expect_state duty 130
}
