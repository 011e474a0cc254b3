/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FONT_LOAD_H
#define FONT_LOAD_H

#include <stdbool.h>

#include "device/glyphs.h"

struct stream;

/* The user asks to load one file. The advice on converting the file repeats the request. */
struct font_request {
	const char *file;
	bool only_file;		/* No other file is loaded with it. */
	const char *display;	/* This is NULL if the user has named no display. */
	const char *encoding;	/* This is NULL for the font's own encoding. */
	int height;		/* The display has this many rows. */
};

/*
 * Adds the glyphs of one file to @table, and warns of those that it leaves out. If the file
 * cannot be used, this prints the reason and returns false. It never touches a display.
 */
bool font_load(struct glyph_table *table, const struct font_request *request);
void font_print_summary(const struct glyph_table *table);

/* If the font has another known format, this prints how to convert it, and returns true. */
bool font_advise_conversion(struct stream *stream, const struct font_request *request);

#endif
