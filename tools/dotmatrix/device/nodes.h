/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef NODES_H
#define NODES_H

#include <stdbool.h>
#include <stddef.h>

#include "base/path.h"

struct display;

/* @node is a name in /dev, such as lcd1 or fb0. dev_open() ends the program on failure. */
struct path dev_path(const char *node);
int dev_open(const struct display *display, const char *node, int flags);
bool dev_is_hidden(const struct display *display, const char *node);

/* These name each regular file that is in the way, and the command that removes the file. */
void explain_hidden_nodes(const struct display *display);
void explain_stray_files(const struct display *displays, size_t count);

#endif
