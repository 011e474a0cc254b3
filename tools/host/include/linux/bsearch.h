/* SPDX-License-Identifier: GPL-2.0-only */
/* User-space stand-in for the kernel header of this name */

#ifndef HOST_LINUX_BSEARCH_H
#define HOST_LINUX_BSEARCH_H

/* The C library's bsearch() takes the same arguments. */
#include <stdlib.h>

#endif
