# SPDX-License-Identifier: GPL-2.0-only

# These files take no lock and do no I/O.
osram-dotmatrix-pure := command.o decoder.o encoder.o family.o font.o font-5x5.o font-5x7.o \
	frame.o limiter.o line.o message.o panel.o parser.o scroll.o unicode.o view.o

obj-$(CONFIG_OSRAM_DOTMATRIX) += osram-dotmatrix.o
osram-dotmatrix-y := bus.o cascade.o config.o core.o display.o fb.o flush.o lcd.o led.o power.o \
	sysfs.o text.o $(osram-dotmatrix-pure)

# The suites are part of the module, so that it need export nothing for them.
osram-dotmatrix-$(CONFIG_OSRAM_DOTMATRIX_KUNIT_TEST) += $(addprefix tests/, \
	encoder_test.o font_test.o limiter_test.o panel_test.o text_test.o unicode_test.o)

# For compat.h. Stable kernels backport, so their version would not tell.
osram-headers := $(srctree)/include/linux
ccflags-y += $(shell cd $(osram-headers) && test -e array_size.h -a -e hex.h -a -e sprintf.h && \
	echo -DHAVE_SPLIT_KERNEL_H)
ccflags-y += $(shell grep -qw hrtimer_setup $(osram-headers)/hrtimer.h && \
	echo -DHAVE_HRTIMER_SETUP)
