/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FONT_H
#define FONT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/picture.h"
#include "catalog/words.h"

#define FONT_MAX_GLYPHS	65536
#define FONT_MAX_SIDE	256

#define GLYPH_NO_CODE	(-1)
#define LEFTMOST_DOT	(1 << (CHAR_COLUMNS - 1))

enum axis {
	AXIS_X,		/* It runs from the origin to the right. */
	AXIS_Y,		/* It runs from the baseline upwards. */
	NUM_AXES,
};

struct font_box {
	int size[NUM_AXES];
	int offset[NUM_AXES];	/* This is the place of its lower left corner. */
};

/* font_place_glyphs() gives each glyph one of these. Only the first two reach the display. */
enum placement {
	PLACEMENT_AS_DRAWN,
	PLACEMENT_MOVED,	/* It stuck out of the cell, and was pushed in. */
	PLACEMENT_NO_CODE,	/* It stands for no printable character. */
	PLACEMENT_REPLACED,	/* The file has a later glyph for the same character. */
	PLACEMENT_TOO_LARGE,
	PLACEMENT_TOO_LOW,
	PLACEMENT_TOO_HIGH,
	PLACEMENT_ASIDE,
	PLACEMENT_LOOKALIKE,	/* Pushing it in would make it equal to another glyph. */
	NUM_PLACEMENTS,
};

struct font_glyph {
	int code;
	long line;				/* It starts in this line of the file. */
	struct font_box ink;			/* This surrounds the lit dots, if any. */
	uint8_t rows[PICTURE_MAX_HEIGHT];	/* These hold the top left part of the ink. */
	bool disagrees_with_box;		/* Its bitmap was cut or padded to match BBX. */
	enum placement placement;
	uint8_t cell_rows[PICTURE_MAX_HEIGHT];	/* The display shows these dots, if placed. */
};

struct font {
	char charset[64];	/* This is a name such as ISO10646-1, or is empty. */
	struct font_box bounds;	/* The file declares this size, which is often wrong. */
	int descent;
	size_t num_glyphs;
	struct font_glyph *glyphs;	/* The caller frees these, even after a fault. */
	struct phrase fault;

	/* These flaws get a warning, but do not stop the font from loading. */
	int declared_glyphs;	/* This is the number after CHARS, or 0 if there is none. */
	bool lacks_end;
	long ignored_from_line;	/* This is the first line after ENDFONT, or 0. */
	struct phrase charset_flaw;	/* This is empty if the character set is known. */
};

struct stream;

/* These return false with the cause in @font->fault. @stream must be in memory. */
bool font_read_bdf(struct font *font, struct stream *stream);
bool font_to_unicode(struct font *font, const char *encoding);

enum glyph_kind {
	GLYPH_ASCII_ALNUM,
	GLYPH_LETTER,		/* It is a letter outside ASCII. */
	GLYPH_OTHER,		/* It is a symbol, or is blank. */
	NUM_GLYPH_KINDS,
};

enum glyph_kind font_glyph_kind(const struct font_glyph *glyph);
bool font_glyph_is_placed(const struct font_glyph *glyph);

/* Places every glyph in a cell of @height rows, and sorts the glyphs by their codes. */
void font_place_glyphs(struct font *font, int height);

/* Prints the warnings for a font whose glyphs have been placed. Returns false if it is useless. */
bool font_report(const struct font *font, const char *name, int height);

#endif
