// SPDX-License-Identifier: GPL-2.0-only
/* The two ways in which user space can raise LOAD after every byte */

#include <linux/spi/spidev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "measure.h"

static void reverse_bits(const struct step *step, u8 *wire)
{
	size_t i;
	int bit;

	for (i = 0; i < step->len; i++)
		for (wire[i] = 0, bit = 0; bit < 8; bit++)
			wire[i] = wire[i] << 1 | (step->bytes[i] >> bit & 1);
}

u64 spidev_by_byte(int fd, const struct step *step)
{
	u8 wire[MAX_STEP_BYTES];
	u64 start;
	size_t i;

	reverse_bits(step, wire);
	start = start_timing();
	for (i = 0; i < step->len; i++)
		must(write(fd, &wire[i], 1), "write to spidev");

	return now_ns() - start;
}

u64 spidev_batched(int fd, const struct step *step)
{
	struct spi_ioc_transfer transfers[MAX_STEP_BYTES];
	u8 wire[MAX_STEP_BYTES];
	u64 start;
	size_t i;

	reverse_bits(step, wire);
	for (i = 0; i < step->len; i++)
		transfers[i] = (struct spi_ioc_transfer){
			.tx_buf = (unsigned long)&wire[i],
			.len = 1,
			.cs_change = i + 1 < step->len,
		};

	start = start_timing();
	if (step->len)
		must(ioctl(fd, SPI_IOC_MESSAGE(step->len), transfers), "ioctl on spidev");

	return now_ns() - start;
}
