/* SPDX-License-Identifier: GPL-2.0-only */
/* User-space stand-in for the kernel header of this name */

#ifndef HOST_LINUX_TYPES_H
#define HOST_LINUX_TYPES_H

/* The system has a header of this name too, and the C library may need it. */
#include_next <linux/types.h>

#include <stdbool.h>
#include <stddef.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s64 s64;

#endif
