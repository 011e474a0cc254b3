/* SPDX-License-Identifier: GPL-2.0-only */
/* User-space stand-in for the kernel header of this name */

#ifndef HOST_LINUX_TYPES_H
#define HOST_LINUX_TYPES_H

/* The system has a header of this name too, and the C library may need it. */
#include_next <linux/types.h>

#include <stdbool.h>
#include <stddef.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64

#endif
