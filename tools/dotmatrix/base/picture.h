/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PICTURE_H
#define PICTURE_H

#include <stdbool.h>

#define CHAR_COLUMNS		5
#define PICTURE_MAX_WIDTH	800	/* This fits 16 modules of 10 characters. */
#define PICTURE_MAX_HEIGHT	7

struct picture {
	int width;
	int height;
	bool lit[PICTURE_MAX_HEIGHT][PICTURE_MAX_WIDTH];
};

#endif
