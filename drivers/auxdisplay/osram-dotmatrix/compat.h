/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between kernels from 6.1 on. The Makefile sets the HAVE_ macros. */

#ifndef OSRAM_COMPAT_H
#define OSRAM_COMPAT_H

/* ARRAY_SIZE(), hex2bin() and snprintf() started out in kernel.h. */
#ifdef HAVE_SPLIT_KERNEL_H
#include <linux/array_size.h>
#include <linux/hex.h>
#include <linux/sprintf.h>
#else
#include <linux/kernel.h>
#endif

/* The pure files are also compiled in user space, and need no more. */
#ifdef __KERNEL__

#include <linux/hrtimer.h>

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock_id, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock_id, mode);
	timer->function = function;
}
#endif

#endif

#endif
