/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ENCODING_H
#define ENCODING_H

#include <stdbool.h>

struct stream;

enum encoding {
	ENCODING_BYTES,		/* This is UTF-8, or else a code page. */
	ENCODING_UTF8,
	ENCODING_UTF16_LE,
	ENCODING_UTF16_BE,
	ENCODING_UTF32_LE,
	ENCODING_UTF32_BE,
	ENCODING_ICONV,		/* The user has named the encoding. */
	ENCODING_BINARY,	/* The input is not text at all. */
};

bool encoding_is_marked_utf16(struct stream *stream);
enum encoding encoding_from_mark(struct stream *stream);
enum encoding encoding_from_content(struct stream *stream, bool *doubtful);

#endif
