# SPDX-License-Identifier: GPL-2.0-only
# Out of tree there is no Kconfig run to turn the driver on.

export CONFIG_OSRAM_DOTMATRIX := m

obj-m += drivers/auxdisplay/osram-dotmatrix/
