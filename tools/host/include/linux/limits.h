/* SPDX-License-Identifier: GPL-2.0-only */
/* User-space stand-in for the kernel header of this name */

#ifndef HOST_LINUX_LIMITS_H
#define HOST_LINUX_LIMITS_H

/* The system has a header of this name too, and the C library needs it. */
#include_next <linux/limits.h>

#include <limits.h>

#define U32_MAX	0xffffffffU

#endif
