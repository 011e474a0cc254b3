/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef COLOUR_H
#define COLOUR_H

#include <stdlib.h>

#include "image/image.h"

/* Colours that are closer than this differ by noise or texture, and not by design. */
#define MIN_CONTRAST	32

#define TALLY_BINS	(8 * 8 * 8)

#define BLACK		((struct pixel){ 0, 0, 0, FULL })
#define WHITE		((struct pixel){ FULL, FULL, FULL, FULL })

/* A tally counts pixels by colour, with eight levels for each channel. It starts as zeros. */
struct tally {
	unsigned int counts[TALLY_BINS];
	struct pixel colours[TALLY_BINS];	/* the first pixel that fell into each bin */
};

/* A histogram counts pixels by their alpha or their distance from a colour. It starts as zeros. */
struct histogram {
	unsigned int counts[FULL + 1];
};

void tally_add(struct tally *tally, const struct pixel *pixel);
struct pixel tally_main_colour(const struct tally *tally);

struct histogram histogram_of_lit(const struct image *image, const struct pixel *colour);
int histogram_count_below(const struct histogram *histogram, int limit);
int histogram_max(const struct histogram *histogram);
int histogram_threshold(struct histogram histogram, int least);

/* By this measure, a strong colour such as blue or yellow is far from both black and white. */
static inline int colour_distance(const struct pixel *a, const struct pixel *b)
{
	return MAX(abs(a->red - b->red), MAX(abs(a->green - b->green), abs(a->blue - b->blue)));
}

#endif
