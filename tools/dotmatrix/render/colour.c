// SPDX-License-Identifier: GPL-2.0-only
/* Finds the main colour of some pixels, and the pixels that stand out from it. */

#include <limits.h>

#include "render/colour.h"

void tally_add(struct tally *tally, const struct pixel *pixel)
{
	int bin = pixel->red / 32 * 64 + pixel->green / 32 * 8 + pixel->blue / 32;

	if (!tally->counts[bin]++)
		tally->colours[bin] = *pixel;
}

/* Returns the colour that is closest to all pixels, so that a gradient counts as one colour. */
struct pixel tally_main_colour(const struct tally *tally)
{
	const struct pixel *colours = tally->colours;
	long long least = LLONG_MAX;
	int best = 0;

	for (int i = 0; i < TALLY_BINS; i++) {
		long long sum = 0;

		for (int j = 0; tally->counts[i] && j < TALLY_BINS; j++)
			sum += tally->counts[j] * colour_distance(&colours[i], &colours[j]);
		if (tally->counts[i] && sum < least) {
			least = sum;
			best = i;
		}
	}

	return colours[best];
}

struct histogram histogram_of_lit(const struct image *image, const struct pixel *colour)
{
	struct histogram histogram = { };

	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		histogram.counts[colour_distance(pixel, colour)] += pixel->lit;

	return histogram;
}

int histogram_count_below(const struct histogram *histogram, int limit)
{
	int count = 0;

	for (int value = 0; value < limit; value++)
		count += histogram->counts[value];

	return count;
}

int histogram_max(const struct histogram *histogram)
{
	int value = FULL;

	while (value && !histogram->counts[value])
		value--;

	return value;
}

/* Returns half the scale, or half way from paper to ink if they are faint, but at least @least. */
int histogram_threshold(struct histogram histogram, int least)
{
	unsigned int strays = histogram_count_below(&histogram, HALF) / 8;
	int paper = 0, ink = histogram_max(&histogram);

	/* Paper may be off-white, with a few pixels that are whiter. */
	while (paper < ink && histogram.counts[paper] <= strays)
		strays -= histogram.counts[paper++];

	return ink - paper < MIN_CONTRAST ? HALF : MIN(HALF, MAX((paper + ink + 1) / 2, least));
}
