# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Four writers, a mapping and the controls, against unbind and bind, on two CPUs
# kernels: debug
# boards: plain four
# clock: host

# In a cascade it is the last module that comes and goes.
test_survives_200_rebinds() {
	set -- "$DRIVER"/spi*
	shift $(($# - 1))
	exercise stress "$LCD" "$FB" "$SYS" "${1##*/}" 200

	eventually test -e "$SYS/misc"
	use "$DEVICE"
	put lamp_test 0
	put power_down 0
	send '\033[LIStill'
	settle
	shows Still
}
