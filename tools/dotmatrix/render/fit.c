// SPDX-License-Identifier: GPL-2.0-only
/* Makes an image that is too tall fit: by trimming it, and then dropping rows or shrinking it. */

#include <limits.h>
#include <stdlib.h>

#include "base/memory.h"
#include "render/fit.h"
#include "render/shrink.h"

/* A stroke or gap that only gets shorter costs 1. These are the costs of worse losses. */
#define LOST_STROKE	4
#define LOST_GAP	3

#define MIN_LETTERING	6	/* strokes side by side */

static bool is_lit(const struct image *image, int frame, int x, int y)
{
	return y >= 0 && y < image->height && image_row(image, frame, y)[x].lit;
}

/* A row that repeats its neighbour costs nothing. */
static long long cost_of_dropping(const struct image *image, int frame, int first, int count)
{
	long long cost = 0;

	for (int y = first; y < first + count; y++) {
		int unlike_above = 0, unlike_below = 0;

		for (int x = 0; x < image->width; x++) {
			bool lit = is_lit(image, frame, x, y);
			bool above = is_lit(image, frame, x, first - 1);
			bool below = is_lit(image, frame, x, first + count);

			unlike_above += lit != above;
			unlike_below += lit != below;
			if (lit != above && lit != below)
				cost += lit ? LOST_STROKE : LOST_GAP;
		}
		cost += MIN(unlike_above, unlike_below);
	}

	return cost;
}

void measure_ink(struct ink_measure *measure, const struct image *image)
{
	struct box *ink = &measure->ink;
	int strokes = 0;

	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++) {
		struct place at = place_of(image, pixel);

		strokes = at.x ? strokes + (pixel->lit && !pixel[-1].lit) : pixel->lit;
		measure->strokes = MAX(measure->strokes, strokes);
		if (pixel->lit)
			box_include(ink, at);
	}
	if (box_height(ink) > MEASURED_ROWS)
		return;

	for (int frame = 0; frame < image->num_frames; frame++)
		for (int y = ink->top; y < ink->bottom; y++)
			for (int count = 1; count <= FIT_MAX_DROPPED; count++)
				measure->costs[y % MEASURED_ROWS][count - 1] +=
					cost_of_dropping(image, frame, y, count);
}

/* Among equal choices, rows around the middle are best, as a shape then stays symmetric. */
static void choose_rows(struct fit *fit, const struct ink_measure *measure)
{
	const struct box *box = &fit->box;
	long long least = LLONG_MAX;

	for (int a = box->top; a < box->bottom; a++) {
		for (int b = a; b < box->bottom; b++) {
			const long long *costs = measure->costs[a % MEASURED_ROWS];
			long long cost = b - a < FIT_MAX_DROPPED ? costs[b - a] :
					 costs[0] + measure->costs[b % MEASURED_ROWS][0];
			int skew = abs(a + b + 1 - box->top - box->bottom);

			cost = cost * MEASURED_ROWS + skew;	/* The skew only settles a tie. */
			if (fit->num_dropped == (a == b ? 1 : 2) && cost < least) {
				least = cost;
				fit->dropped[0] = a;
				fit->dropped[1] = b;
			}
		}
	}
}

/* Tells whether the image is the display's own picture, with a square of pixels for each dot. */
static bool is_enlargement(const struct image *image, const struct box *ink, int width, int height)
{
	int scale = image->height / height;

	return image->height == scale * height && image->width == scale * width &&
	       ink->left % scale == 0 && ink->right % scale == 0 &&
	       ink->top % scale == 0 && ink->bottom % scale == 0;
}

static int in_proportion(int length, int numerator, int denominator)
{
	return MAX((length * numerator + denominator / 2) / denominator, 1);
}

/* An icon gets a middle column, and lettering gets extra columns. A bar keeps its length. */
static int shrunk_width(int columns, int rows, int strokes, int width, int height)
{
	int plain = in_proportion(columns, height, rows);

	/* Enlarged pixel art gets its own columns back. */
	if (rows % height == 0 && columns * height == plain * rows)
		return plain;
	if (plain < 2 * height)
		return plain | 1;

	return strokes < MIN_LETTERING ? plain : MAX(plain, MIN(MIN(plain * 1.4, columns), width));
}

struct fit fit_choose(const struct ink_measure *measure, const struct image *image, int width,
		      int height)
{
	struct box whole = { 0, 0, image->width, image->height };
	struct fit fit = { .box = measure->ink.right ? measure->ink : whole };
	int columns = box_width(&fit.box), rows = box_height(&fit.box);

	if (image->height <= height)
		return (struct fit){ whole, image->width, image->height };
	if (is_enlargement(image, &measure->ink, width, height))
		return (struct fit){ whole, width, height, .is_shrunk = true };

	if (rows > height + FIT_MAX_DROPPED) {
		fit.width = shrunk_width(columns, rows, measure->strokes, width, height);
		fit.height = height;
		fit.is_shrunk = true;

		/* Trimming must not make a flat icon so large that it scrolls. */
		if (fit.width > width && image->width * height <= width * image->height) {
			fit.width = width;
			fit.height = in_proportion(rows, width, columns);
		}
		return fit;
	}

	/* An image of the display's width was laid out for it, and keeps its columns. */
	if (image->width == width) {
		fit.box.left = 0;
		fit.box.right = width;
	}
	fit.width = box_width(&fit.box);
	fit.height = MIN(rows, height);
	fit.num_dropped = rows - fit.height;
	choose_rows(&fit, measure);

	return fit;
}

/* A stroke that lies in the dropped rows alone moves into the row above, or else below. */
static void drop_rows(const struct fit *fit, const struct image *image, int frame,
		      struct pixel *result)
{
	for (int x = 0; x < fit->width; x++) {
		struct pixel *last = NULL;
		bool lost = false;

		for (int y = fit->box.top; y < fit->box.bottom; y++) {
			bool lit = is_lit(image, frame, fit->box.left + x, y);

			if (fit->num_dropped && (y == fit->dropped[0] || y == fit->dropped[1])) {
				lost |= lit;
				continue;
			}
			if (lost && !lit && last)
				last->lit = true;
			lit |= lost && !last;
			last = last ? last + fit->width : result + x;
			last->lit = lit;
			lost = false;
		}
		if (lost && last)
			last->lit = true;
	}
}

struct image fit_apply(const struct fit *fit, const struct image *image)
{
	struct image fitted = *image;

	fitted.width = fit->width;
	fitted.height = fit->height;
	fitted.pixels = xcalloc(image_num_pixels(&fitted), sizeof(*fitted.pixels));

	if (fit->is_shrunk)
		shrink(image, &fit->box, &fitted);
	for (int frame = 0; !fit->is_shrunk && frame < image->num_frames; frame++)
		drop_rows(fit, image, frame, image_row(&fitted, frame, 0));

	return fitted;
}

/* The text counts rows from 1. */
void fit_describe(const struct fit *fit, const struct image *image, char *text, size_t size)
{
	int width = box_width(&fit->box), height = box_height(&fit->box);
	bool trimmed = width < image->width || height < image->height;
	char then[48] = "";

	if (fit->is_shrunk)
		snprintf(then, sizeof(then), "shrinking it");
	else if (fit->num_dropped == 1)
		snprintf(then, sizeof(then), "dropping row %d", fit->dropped[0] + 1);
	else if (fit->num_dropped)
		snprintf(then, sizeof(then), "dropping rows %d and %d", fit->dropped[0] + 1,
			 fit->dropped[1] + 1);

	snprintf(text, size, "fitted %dx%d into %dx%d by %s%s%s", image->width, image->height,
		 fit->width, fit->height, trimmed ? "trimming its margins" : "",
		 trimmed && *then ? " and " : "", then);
}
