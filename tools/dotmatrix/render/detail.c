// SPDX-License-Identifier: GPL-2.0-only
/* Brings out the drawing and the movement in a lit shape, so that it is not just a block. */

#include "base/memory.h"
#include "render/colour.h"
#include "render/detail.h"
#include "render/light.h"

#define MIN_DETAIL	80	/* Shading stays closer than this to the colour that it lies on. */
#define MIN_CHANGE	8	/* A smaller change from frame to frame comes from compression. */

/* Tells whether the pixel is lit, and so are those at its four sides. */
static bool is_inside(const struct image *image, const struct pixel *pixel)
{
	return pixel->lit && distance_to_edge(image, pixel) && pixel[-1].lit && pixel[1].lit &&
	       pixel[-image->width].lit && pixel[image->width].lit;
}

/* An outline is not the main colour. But an LED icon that fills its square has no outline. */
static struct pixel main_colour(const struct image *image)
{
	size_t lit = 0, total = image_num_pixels(image);
	struct tally tally = { };

	for (size_t i = 0; image->height == LED_ICON_ROWS && i < total; i++)
		lit += image->pixels[i].lit;
	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		if (lit > 0.7 * total ? pixel->lit : is_inside(image, pixel))
			tally_add(&tally, pixel);

	return tally_main_colour(&tally);
}

/*
 * Moves the details that are connected to @patch[0] from @details into @patch. Returns their
 * number, or 0 if they lie on the edge of the shape, like an outline or a section of a meter.
 */
static int collect_patch(const struct image *image, bool *details, int *patch)
{
	int width = image->width, on_edge = 0, count = 1;
	struct box box = { };

	details[patch[0]] = false;
	for (int next = 0; next < count; next++) {
		int at = patch[next], x = at % width, y = at / width % image->height;
		const int near[] = {
			x ? at - 1 : at, x < width - 1 ? at + 1 : at,
			y ? at - width : at, y < image->height - 1 ? at + width : at,
		};

		box_include(&box, place_of(image, &image->pixels[at]));
		on_edge += !is_inside(image, &image->pixels[at]);
		for (int i = 0; i < 4; i++) {
			int step = colour_distance(&image->pixels[at], &image->pixels[near[i]]);

			/* Only a square icon is split by colour, as a meter has to stay whole. */
			if (!details[near[i]] || (width == image->height && step >= MIN_DETAIL))
				continue;
			patch[count++] = near[i];
			details[near[i]] = false;
		}
	}

	return on_edge < MIN(box_width(&box), box_height(&box)) ? count : 0;
}

/* Patches of another colour within a shape go dark, such as the eyes of a face. */
void darken_patches(struct image *image)
{
	struct pixel colour = main_colour(image);
	int threshold = histogram_threshold(histogram_of_lit(image, &colour), MIN_DETAIL);
	int *dark = xcalloc(image_num_pixels(image), sizeof(*dark)), num_dark = 0;
	bool *details = xcalloc(image_num_pixels(image), sizeof(*details));

	for (size_t i = 0; i < image_num_pixels(image); i++)
		details[i] = image->pixels[i].lit &&
			     colour_distance(&image->pixels[i], &colour) >= threshold;
	for (size_t i = 0; i < image_num_pixels(image); i++) {
		if (!details[i])
			continue;
		dark[num_dark] = i;
		num_dark += collect_patch(image, details, &dark[num_dark]);
	}
	while (num_dark)
		image->pixels[dark[--num_dark]].lit = false;
	free(details);
	free(dark);
}

/* Tells whether the frames differ in what is lit, or with @by_colour also in their colours. */
bool frames_differ(const struct image *image, bool by_colour)
{
	for (size_t i = image_area(image); i < image_num_pixels(image); i++) {
		const struct pixel *now = &image->pixels[i], *before = now - image_area(image);

		if (now->lit != before->lit || (by_colour && (now->alpha || before->alpha) &&
						colour_distance(now, before) >= MIN_CHANGE))
			return true;
	}

	return false;
}

static int nearest_dot(int pixel, int first, int pixels, int dots)
{
	return MIN(MAX(pixel - first, 0) * dots / pixels, dots - 1);
}

/* The @dots show @box of @image. A dot flips while its pixels are far from their average. */
void make_dots_blink(struct image *dots, const struct image *image, const struct box *box)
{
	size_t area = image_area(dots), count = image_num_pixels(dots);
	long long *levels = xcalloc(count, sizeof(*levels)), *sums = xcalloc(area, sizeof(*sums));
	long long highest = 0, lowest = 0;

	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++) {
		struct place at = place_of(image, pixel);
		int x = nearest_dot(at.x, box->left, box_width(box), dots->width);
		int y = nearest_dot(at.y, box->top, box_height(box), dots->height);
		int level = luma(pixel->red, pixel->green, pixel->blue) * pixel->alpha /
			    (1000 * FULL) + pixel->lit * FULL;

		levels[at.frame * area + y * dots->width + x] += level;
		sums[y * dots->width + x] += level;
	}

	/* Each level becomes its distance from the dot's average. */
	for (size_t i = 0; i < count; i++) {
		levels[i] = levels[i] * dots->num_frames - sums[i % area];
		highest = MAX(highest, levels[i]);
		lowest = MIN(lowest, levels[i]);
	}
	for (size_t i = 0; i < count; i++)
		dots->pixels[i].lit ^= highest > -lowest ? 2 * levels[i] > highest :
							   2 * levels[i] < lowest;
	free(levels);
	free(sums);
}
