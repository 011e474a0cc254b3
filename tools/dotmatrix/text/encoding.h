/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ENCODING_H
#define ENCODING_H

#include <stdbool.h>
#include <stddef.h>

struct stream;

struct encoding {
	const char *name;	/* Messages use this name. */
	size_t unit_size;	/* This is 1 for UTF-8 or a code page, and 0 for what is no text. */
	bool big_endian;
	bool doubtful;		/* The encoding is a guess that may be wrong. */
};

bool encoding_is_marked_utf16(struct stream *stream);
const struct encoding *encoding_from_mark(struct stream *stream);
struct encoding encoding_from_content(struct stream *stream);

#endif
