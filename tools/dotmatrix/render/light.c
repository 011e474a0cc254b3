// SPDX-License-Identifier: GPL-2.0-only
/* Lights what is opaque, and darkens the background. All frames share their thresholds. */

#include "render/colour.h"
#include "render/light.h"

bool has_transparency(const struct image *image)
{
	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		if (pixel->alpha < HALF)
			return true;

	return false;
}

void light_opaque(struct image *image)
{
	struct histogram histogram = { };
	int threshold;

	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		histogram.counts[pixel->alpha]++;
	threshold = histogram_threshold(histogram, 0);
	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		pixel->lit = pixel->alpha >= threshold;
}

/* Amid transparency, even a dim colour was drawn to be seen. */
void darken_paper(struct image *image, const struct pixel *paper)
{
	struct histogram histogram = histogram_of_lit(image, paper);
	int ink = histogram_max(&histogram), threshold = histogram_threshold(histogram, 0);

	if (has_transparency(image))
		threshold = ink >= 2 * MIN_CONTRAST ? ink / 3 : MIN_CONTRAST;
	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		pixel->lit &= colour_distance(pixel, paper) >= threshold;
}

/*
 * A few transparent pixels do not turn a black background into a drawing. And the dim colours of
 * an LED icon are not meant to be as bright as the others.
 */
void darken_black_in_cutout(struct image *image)
{
	struct histogram histogram = histogram_of_lit(image, &BLACK);
	int transparent = image_num_pixels(image) - histogram_count_below(&histogram, FULL + 1);
	int black = histogram_count_below(&histogram, MIN_CONTRAST);

	if (histogram_max(&histogram) >= HALF &&
	    (black > 8 * transparent || (!black && image->height == LED_ICON_ROWS)))
		darken_paper(image, &BLACK);
}
