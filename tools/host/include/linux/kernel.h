/* SPDX-License-Identifier: GPL-2.0-only */
/* User-space stand-in for the kernel header of this name */

#ifndef HOST_LINUX_KERNEL_H
#define HOST_LINUX_KERNEL_H

#include <ctype.h>
#include <errno.h>

#include <linux/bits.h>
#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

static inline int hex_to_bin(unsigned char digit)
{
	if (!isxdigit(digit))
		return -1;

	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

static inline int hex2bin(u8 *bytes, const char *digits, size_t count)
{
	for (; count--; digits += 2) {
		if (hex_to_bin(digits[0]) < 0 || hex_to_bin(digits[1]) < 0)
			return -EINVAL;
		*bytes++ = hex_to_bin(digits[0]) << 4 | hex_to_bin(digits[1]);
	}

	return 0;
}

#endif
