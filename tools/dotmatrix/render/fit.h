/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FIT_H
#define FIT_H

#include "base/picture.h"
#include "image/image.h"
#include "render/box.h"

#define FIT_MAX_DROPPED		2

/* A drawing with more rows than this is shrunk on any display. */
#define MEASURED_ROWS		(PICTURE_MAX_HEIGHT + FIT_MAX_DROPPED)

/* This collects what is lit in all frames that are to be fitted alike. It starts as zeros. */
struct ink_measure {
	struct box ink;		/* the box around all lit pixels */
	int strokes;		/* the most strokes that lie side by side in any row */

	/* The costs of dropping row y, alone and with the next, are at y % MEASURED_ROWS. */
	long long costs[MEASURED_ROWS][FIT_MAX_DROPPED];
};

/* A fit says how to turn an image that is too tall into one of @width by @height. */
struct fit {
	struct box box;		/* the part of the image that is shown */
	int width;
	int height;
	bool is_shrunk;
	int num_dropped;
	int dropped[FIT_MAX_DROPPED];	/* rows, from the top */
};

void measure_ink(struct ink_measure *measure, const struct image *image);

/* @width and @height are the display's. */
struct fit fit_choose(const struct ink_measure *measure, const struct image *image, int width,
		      int height);

/* The result has new pixels without colours, and shares its delays with @image. */
struct image fit_apply(const struct fit *fit, const struct image *image);
void fit_describe(const struct fit *fit, const struct image *image, char *text, size_t size);

#endif
