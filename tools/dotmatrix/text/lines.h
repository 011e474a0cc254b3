/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LINES_H
#define LINES_H

#include <stdbool.h>

#include "base/stream.h"
#include "text/bidi.h"
#include "text/decoder.h"
#include "text/editor.h"
#include "text/escape.h"

struct line {
	long long number;
	bool continued;		/* This is a later piece of a long line. */
	bool replaces;		/* This is a new state of the last line, as in a progress bar. */
	/* The text has no control characters. It may start with a direction mark. */
	char text[LINE_MAX_BYTES + sizeof(RIGHT_TO_LEFT_MARK_UTF8)];
};

/* A CR that no LF follows has one of these meanings. */
enum bare_cr {
	BARE_CR_UNKNOWN,
	BARE_CR_ENDS_LINE,
	BARE_CR_REWRITES,
};

/* Set the first three members, and leave the others zero. */
struct lines {
	struct stream stream;
	struct decoder decoder;
	enum bidi_mode bidi_mode;

	/* The rest is private. */
	long long finished;	/* This many lines came before the current line. */
	bool continued;		/* A piece of the current line has been returned. */
	bool cut;		/* The current line was too long. */
	bool rewriting;		/* The writer rewrites the current line, and may never end it. */
	bool replacing;		/* The next line replaces the line that was returned last. */
	bool warned;
	bool after_cr;
	bool seen_lf;
	enum bare_cr bare_cr;
	enum bidi_direction direction;
	struct escape escape;
	struct editor editor;
};

/* These end the program on bad input. */
bool lines_next_arrived(struct lines *lines, struct line *line);
bool lines_next(struct lines *lines, struct line *line);
bool lines_preview(struct lines *lines, struct line *line);

#endif
