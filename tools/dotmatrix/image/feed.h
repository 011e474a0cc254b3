/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FEED_H
#define FEED_H

#include <stdbool.h>
#include <sys/types.h>

#include "image/image.h"

struct display;

/* A feed is a file of images. It can be read many times, unless it is live. */
struct feed {
	const char *file;	/* "-" is standard input. */
	const char *name;	/* Messages use this name. */
	bool is_live;		/* It is a pipe, whose images are shown as they arrive. */
	struct image image;	/* feed_next() has read this image last. */
	long long number;	/* This is the number of that image. The first is 1. */
	bool refused;		/* The first image must be converted. @image has its header. */

	/* The rest is private. */
	const struct display *must_fit;
	struct stream *stream;	/* This is NULL before the first image and after the last. */
	bool is_stdin;
	bool has_remarked;
	off_t start;		/* Standard input stood here at first. */
	char *copy;		/* This holds a pipe that is played more than once. */
	size_t copy_len;
};

/* Images that are taller than the display @must_fit are refused, unless it is NULL. */
void feed_init(struct feed *feed, const char *file, bool replayed, const struct display *must_fit);

/*
 * Reads the next image. Returns false after the last, and then starts again from the first.
 * A bad image ends the program, unless a conversion would help: that sets @refused.
 */
bool feed_next(struct feed *feed);
void feed_free(struct feed *feed);

void feed_warn(const struct feed *feed, const char *text);

/* Prints the start of a shell pipeline, which converts the refused feeds and copies the others. */
void feed_print_conversion(const struct feed *feeds, int count);

#endif
