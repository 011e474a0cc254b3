/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BACKGROUND_H
#define BACKGROUND_H

#include "image/image.h"

/* The frames of an animation vote on whether their background is black or white. */
struct poll {
	struct ballots {
		long long all;
		long long sure;		/* the votes that were no close call */
		long long blank;	/* Blank frames count only if there are no other votes. */
	} black, white;
};

void poll_add(struct poll *poll, const struct image *image, int frame);
bool poll_is_empty(const struct poll *poll);
bool poll_says_white(const struct poll *poll);
bool poll_confirms(const struct poll *poll, bool white);

bool find_edge_colour(const struct image *image, struct pixel *colour);

#endif
