// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shrinks a picture of lit and dark pixels. The pixels vote on each dot, and a thin stroke or gap
 * has as many votes as a thick one. An even grid would cut through strokes and blur them. So the
 * lines of the grid move to where the picture changes, much as a font is hinted.
 */

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "render/shrink.h"

#define STRIPS_PER_DOT	10	/* how finely a line of the grid can be placed */
#define MAX_DRIFT	2	/* how many dots it may lie from its place in an even grid */
#define STIFFNESS	0.15f	/* the cost of an uneven grid, where blur costs 1 */
#define THICK		1.4f	/* A stroke of this many dots is in no danger of getting lost. */
#define LIT_BONUS	1.2f	/* Round shapes look better when they are a little too full. */

struct votes {
	float lit;
	float dark;
};

/* A run is a line of pixels that are all lit or all dark. */
struct run {
	int start;
	int end;
};

/* This is the grid along one axis. The votes are counted in strips, and a dot gets whole strips. */
struct grid {
	int dots;
	int strips;
	int step;	/* from one count of votes to its neighbour in the next strip */
	int stride;	/* from one count of votes to the next in its strip */
	bool is_symmetric;
	int *starts;	/* the first strip of each dot, and then @strips */
};

/* A route is the cheapest known way to share out the strips up to some point. */
struct route {
	float cost;
	int last_start;
};

/* @pixel is at @at in a line of @length pixels, which are @step apart. All is dark beyond it. */
static void follow_run(struct run *run, const struct pixel *pixel, int step, int at, int length)
{
	if (at && at < run->end)
		return;

	*run = (struct run){ at || pixel->lit ? at : -IMAGE_MAX_SIDE, at + 1 };
	while (run->end < length && pixel[(run->end - at) * step].lit == pixel->lit)
		run->end++;
	if (run->end == length && !pixel->lit)
		run->end += IMAGE_MAX_SIDE;
}

/* The middle of a stroke or gap counts most. A dark pinhole counts little, as it is only noise. */
static void vote(struct votes *votes, bool lit, int x, int y, struct run row, struct run column,
		 float dot_size)
{
	int width = row.end - row.start, height = column.end - column.start;
	int depth = MIN(MIN(x - row.start, row.end - 1 - x),
			MIN(y - column.start, column.end - 1 - y));
	float thickness = MIN(MIN(width, height), THICK * dot_size);
	float weight = MIN((2 * depth + 1) / thickness, 1) / thickness;

	if (lit)
		votes->lit += weight * LIT_BONUS;
	else
		votes->dark += weight * MIN(2 * MAX(width, height) / dot_size, 1);
}

static void count_votes(struct votes *counts, const struct pixel *pixels, int stride,
			const struct box *box, const struct grid *across, const struct grid *down)
{
	int width = box_width(box), height = box_height(box);
	struct run row = { }, *columns = xcalloc(width, sizeof(*columns));

	for (int i = 0; i < width * height; i++) {
		int x = i % width, y = i / width;
		const struct pixel *pixel = &pixels[(box->top + y) * stride + box->left + x];
		int count = (2 * x + 1) * across->strips / (2 * width) +
			    (2 * y + 1) * down->strips / (2 * height) * down->step;

		follow_run(&row, pixel, 1, x, width);
		follow_run(&columns[x], pixel, stride, y, height);
		vote(&counts[count], pixel->lit, x, y, row, columns[x], (float)height / down->dots);
	}
	free(columns);
}

static void add_votes(struct votes *sum, const struct votes *votes)
{
	sum->lit += votes->lit;
	sum->dark += votes->dark;
}

/* A route is stored by its end, and by how far its number of dots is from that of an even grid. */
static struct route *route_to(struct route *routes, const struct grid *grid, int strip, int dots)
{
	int drift = dots - strip * grid->dots / grid->strips;

	/* In a symmetric picture, the middle dot has to cover the middle strip. */
	if (abs(drift) > MAX_DRIFT ||
	    (grid->is_symmetric && (2 * strip < grid->strips) != (2 * dots < grid->dots)))
		return NULL;

	return &routes[strip * (2 * MAX_DRIFT + 1) + MAX_DRIFT + drift];
}

static void extend_routes(struct route *routes, const struct grid *grid, int start, int end,
			  float cost)
{
	int even = end * grid->dots / grid->strips;

	for (int dots = even - MAX_DRIFT; dots <= even + MAX_DRIFT; dots++) {
		struct route *from = route_to(routes, grid, start, dots - 1);
		struct route *to = route_to(routes, grid, end, dots);

		if (from && to && from->cost + cost < to->cost)
			*to = (struct route){ from->cost + cost, start };
	}
}

/* Finds the grid with the least blur. Each strip has @length counts. */
static void place_grid(struct grid *grid, const struct votes *counts, int length, float stiffness)
{
	int num_routes = (grid->strips + 1) * (2 * MAX_DRIFT + 1);
	struct route *routes = xcalloc(num_routes, sizeof(*routes));
	float even = (float)grid->strips / grid->dots;
	double total = 0, lopsided = 0;

	for (int i = 0; i < grid->strips * length; i++) {
		int to_mirror = grid->strips - 1 - 2 * (i / grid->step % grid->strips);

		total += counts[i].lit + counts[i].dark;
		lopsided += fabsf(counts[i].lit - counts[i + to_mirror * grid->step].lit);
	}
	grid->is_symmetric = grid->dots % 2 && lopsided < total / 20;
	for (int i = 0; i < num_routes; i++)
		routes[i].cost = i == MAX_DRIFT ? 0 : FLT_MAX;

	for (int end = 1; end <= grid->strips; end++) {
		struct votes *sums = xcalloc(length, sizeof(*sums));

		for (int size = 1; size <= end && size <= 3 * even; size++) {
			const struct votes *strip = &counts[(end - size) * grid->step];
			float cost = stiffness * total * (size / even - 1) * (size / even - 1);

			for (int i = 0; i < length; i++) {
				add_votes(&sums[i], &strip[i * grid->stride]);
				cost += sums[i].lit * sums[i].dark / (sums[i].lit + sums[i].dark);
			}
			extend_routes(routes, grid, end - size, end, cost);
		}
		free(sums);
	}

	grid->starts = xcalloc(grid->dots + 1, sizeof(*grid->starts));
	grid->starts[grid->dots] = grid->strips;
	for (int dot = grid->dots; dot; dot--)
		grid->starts[dot - 1] = route_to(routes, grid, grid->starts[dot], dot)->last_start;
	for (int dot = 0; grid->is_symmetric && 2 * dot < grid->dots; dot++)
		grid->starts[grid->dots - dot] = grid->strips - grid->starts[dot];
	free(routes);
}

/* A dot is lit if it has half of the votes. Among mere specks, twice the average is enough. */
static void light_dots(struct pixel *dots, const struct votes *counts, const struct grid *across,
		       const struct grid *down)
{
	int area = across->dots * down->dots;
	float *shares = xcalloc(area, sizeof(*shares)), average = 0;

	for (int i = 0; i < area; i++) {
		const int *xs = &across->starts[i % across->dots];
		const int *ys = &down->starts[i / across->dots];
		struct votes sum = { };

		for (int y = ys[0]; y < ys[1]; y++)
			for (int x = xs[0]; x < xs[1]; x++)
				add_votes(&sum, &counts[y * down->step + x]);
		shares[i] = sum.lit / (sum.lit + sum.dark);
		average += shares[i] / area;
	}
	for (int i = 0; i < area; i++)
		dots[i].lit = shares[i] > MIN(0.5f, 2 * average);
	free(shares);
}

/* The frames lie side by side in the counts. They share one grid, so that they do not wobble. */
void shrink(const struct image *image, const struct box *box, struct image *result)
{
	int columns = MIN(box_width(box), STRIPS_PER_DOT * result->width);
	int rows = MIN(box_height(box), STRIPS_PER_DOT * result->height);
	int frames = image->num_frames;
	float stiffness = STIFFNESS / MAX(result->width, result->height);
	struct grid across = { result->width, columns, 1, columns };
	struct grid down = { result->height, rows, columns * frames, 1 };
	struct votes *counts = xcalloc(rows * columns * frames, sizeof(*counts));

	for (int frame = 0; frame < frames; frame++)
		count_votes(&counts[frame * columns], image_row(image, frame, 0), image->width, box,
			    &across, &down);
	place_grid(&across, counts, rows * frames, stiffness);
	place_grid(&down, counts, columns * frames, stiffness);
	for (int frame = 0; frame < frames; frame++)
		light_dots(image_row(result, frame, 0), &counts[frame * columns], &across, &down);
	free(across.starts);
	free(down.starts);
	free(counts);
}
