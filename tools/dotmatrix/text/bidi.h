/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BIDI_H
#define BIDI_H

#include <stddef.h>

/* At the start of a line, this tells the driver that the first word is at the right end. */
#define RIGHT_TO_LEFT_MARK	0x200f
#define RIGHT_TO_LEFT_MARK_UTF8	"\xe2\x80\x8f"

enum bidi_mode {
	BIDI_FULL,
	BIDI_ORDER,	/* This suits a font without the presentation forms of Arabic. */
	BIDI_NONE,
};

enum bidi_direction {
	BIDI_UNDECIDED,
	BIDI_LEFT_TO_RIGHT,
	BIDI_RIGHT_TO_LEFT,
};

/* The names are in the order of enum bidi_mode, and end with NULL. */
extern const char *const bidi_mode_names[];

int bidi_growth(int c);
size_t bidi_arrange(int *chars, size_t len, enum bidi_mode mode, enum bidi_direction *direction);
void bidi_warn_if_backwards(const char *text);

#endif
