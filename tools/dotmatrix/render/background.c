// SPDX-License-Identifier: GPL-2.0-only
/* Finds the background of an opaque image: the colour around its edge, or else black or white. */

#include "render/background.h"
#include "render/box.h"
#include "render/colour.h"
#include "render/light.h"

void poll_add(struct poll *poll, const struct image *image, int frame)
{
	int black = 0, white = 0, farthest_from_black = 0, farthest_from_white = 0;
	const struct pixel *first = image_row(image, frame, 0);
	struct box box = { };	/* around the white pixels */
	struct ballots *votes;
	bool is_block, is_framed;

	for (const struct pixel *pixel = first; pixel < first + image_area(image); pixel++) {
		int from_black = colour_distance(pixel, &BLACK);
		int from_white = colour_distance(pixel, &WHITE);

		farthest_from_black = MAX(farthest_from_black, from_black);
		farthest_from_white = MAX(farthest_from_white, from_white);
		black += from_black < HALF;
		white += from_white < HALF;
		if (from_white < HALF)
			box_include(&box, place_of(image, pixel));
	}

	/* A white block may be a bar. Bars grow from the left or the bottom, not the top right. */
	is_block = white > black && black && white >= box_area(&box) - box_area(&box) / 12 &&
		   (box.top || box.right < image->width);
	is_framed = white == box_area(&box) && box.left == 1 && box.top == 1 &&
		    box.right == image->width - 1 && box.bottom == image->height - 1;
	votes = white > black && (!is_block || is_framed) ? &poll->white : &poll->black;
	if (MIN(farthest_from_black, farthest_from_white) < MIN_CONTRAST) {
		votes->blank++;
	} else if (black || white) {
		votes->all++;
		votes->sure += !is_block && 2 * MAX(black, white) >= 3 * MIN(black, white);
	}
}

bool poll_is_empty(const struct poll *poll)
{
	return !poll->black.all && !poll->white.all && !poll->black.blank && !poll->white.blank;
}

/* The display itself is black, so white needs three votes in four. */
bool poll_says_white(const struct poll *poll)
{
	if (!poll->black.all && !poll->white.all)
		return poll->white.blank && !poll->black.blank;

	return poll->white.all >= 3 * poll->black.all;
}

/* Returns false for a close call. An all-white image may be empty paper or a full bar. */
bool poll_confirms(const struct poll *poll, bool white)
{
	const struct ballots *votes = white ? &poll->white : &poll->black;
	long long total = poll->black.all + poll->white.all;

	return total ? votes->sure && 4 * votes->all >= 3 * total : !white;
}

/*
 * The colour must have much of each side, which a growing bar does not have. A bar may have a
 * frame, so a long image is checked short of its end. A thin frame has under a quarter of all.
 */
bool find_edge_colour(const struct image *image, struct pixel *colour)
{
	double share = image->num_frames / (image->height > LED_ICON_ROWS ? 2.0 : 3.0);
	int end = image->width - 1 - (image->width < 3 * image->height ? 0 : image->height / 4);
	size_t left = 0, right = 0, top = 0, bottom = 0, all = 0;
	struct tally tally = { };

	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		if (!distance_to_edge(image, pixel))
			tally_add(&tally, pixel);
	*colour = tally_main_colour(&tally);

	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++) {
		struct place at = place_of(image, pixel);

		if (colour_distance(pixel, colour) >= 2 * MIN_CONTRAST)
			continue;
		left += at.x == 0;
		right += at.x == end;
		top += at.y == 0;
		bottom += at.y == image->height - 1;
		all++;
	}

	return MIN(left, right) >= share * image->height &&
	       MIN(top, bottom) >= share * image->width &&
	       4 * all >= image_num_pixels(image) && all < image_num_pixels(image);
}
