/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SNAPSHOT_H
#define SNAPSHOT_H

#include <stdbool.h>

struct display;

/* There is one snapshot. It keeps @display and @fb until it is restored. */
void snapshot_take(const struct display *display, int fb);
bool snapshot_restore(void);

#endif
