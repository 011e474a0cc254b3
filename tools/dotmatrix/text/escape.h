/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ESCAPE_H
#define ESCAPE_H

#include <stdbool.h>

#include "text/editor.h"

/* Each comment shows what has been read so far. */
enum escape_state {
	ESCAPE_NONE,
	ESCAPE_STARTED,		/* ESC */
	ESCAPE_INTERMEDIATE,	/* ESC and punctuation, as in "ESC ( B" */
	ESCAPE_PARAMETERS,	/* ESC [ */
	ESCAPE_OSC,		/* ESC ] */
	ESCAPE_PALETTE,		/* ESC ] P, which takes seven digits on the Linux console */
	ESCAPE_STRING,		/* the start of a control string, such as a window title */
};

/* This tells how far a terminal sequence has been read. It starts as all zeros. */
struct escape {
	enum escape_state state;
	int numbers[2];
	int index;		/* This counts the finished numbers, or the palette's digits. */
	bool unknown;		/* The sequence has parameters that no edit has. */
};

bool escape_read(struct escape *escape, int c, struct edit *edit);

#endif
