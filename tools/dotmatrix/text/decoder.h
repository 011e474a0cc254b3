/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DECODER_H
#define DECODER_H

#include <iconv.h>
#include <stddef.h>
#include <wchar.h>

#include "text/encoding.h"

/* decoder_next() returns these in place of a character. */
#define DECODER_END		(-1)
#define DECODER_NEEDS_INPUT	(-2)	/* Call stream_fill(), and try again. */
#define DECODER_INVALID		(-3)

/* This bit marks a byte that is not UTF-8. The driver reads such a byte as Windows-1252. */
#define DECODER_RAW_BYTE	0x1000000

struct stream;

struct decoder {
	struct stream *stream;
	struct encoding encoding;

	/* The rest is private. */
	iconv_t converter;	/* This is NULL unless the named encoding is used. */
	size_t returned;	/* decoder_next() has returned this many of @chars. */
	size_t converted;
	wchar_t chars[1024];
};

iconv_t converter_open(const char *encoding);

void decoder_open(struct decoder *decoder, struct stream *stream, const char *encoding);
int decoder_next(struct decoder *decoder);
int decoder_encode(int c, char *bytes);

#endif
