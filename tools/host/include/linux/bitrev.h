/* SPDX-License-Identifier: GPL-2.0-only */
/* User-space stand-in for the kernel header of this name */

#ifndef HOST_LINUX_BITREV_H
#define HOST_LINUX_BITREV_H

#include <linux/types.h>

static inline u8 bitrev8(u8 byte)
{
	byte = byte << 4 | byte >> 4;
	byte = (byte & 0x33) << 2 | (byte >> 2 & 0x33);

	return (byte & 0x55) << 1 | (byte >> 1 & 0x55);
}

#endif
