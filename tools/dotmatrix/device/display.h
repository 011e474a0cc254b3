/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#include "base/sysfs.h"

#define DISPLAY_NAME_SIZE	32

struct display {
	struct path dir;		/* The controls are in this sysfs directory. */
	char spi[DISPLAY_NAME_SIZE];	/* An example is spi0.0. */
	char lcd[DISPLAY_NAME_SIZE];	/* An example is lcd1. */
	char fb[DISPLAY_NAME_SIZE];	/* An example is fb0. */
	char part[DISPLAY_NAME_SIZE];	/* An example is SCE5780. */
	char label[256];		/* This is empty if the display has no label. */
	int num_chars;
	int width;
	int height;
	int depth;			/* The framebuffer has this many bits per pixel. */
};

size_t display_find_all(struct display **displays);
bool display_has(const struct display *display, const char *control);

/* These end the program on failure. */
noreturn void display_fail(const struct display *display, const char *what);
struct reading display_get(const struct display *display, const char *control);
long long display_get_number(const struct display *display, const char *control);
void display_set(const struct display *display, const char *control, const char *value);

#endif
