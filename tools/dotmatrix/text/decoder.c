// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns bytes into characters, and never waits for input. UTF-8, UTF-16 and UTF-32
 * are decoded without iconv, because a static program may not find iconv's modules.
 */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/status.h"
#include "base/stream.h"
#include "base/utf8.h"
#include "text/decoder.h"

#define MAX_NAME	32

static iconv_t try_converter(const char *encoding)
{
	iconv_t converter = iconv_open("WCHAR_T", encoding);

	return converter == (iconv_t)-1 ? NULL : converter;
}

/* @bare is a name without punctuation. iconv knows some names only with another beginning. */
static iconv_t try_respelled(const char *bare)
{
	static const struct {
		const char *usual;
		const char *known;
	} starts[] = {
		{ "", "" },
		{ "windows", "CP" },
		{ "win", "CP" },
		{ "cp65001", "UTF-8" },
		{ "utf8bom", "UTF-8" },
		{ "utf8sig", "UTF-8" },
		{ "macosroman", "MACINTOSH" },
		{ "macroman", "MACINTOSH" },
		{ "shiftjis", "SJIS" },
		{ "usascii", "ASCII" },
		{ "isolatin", "LATIN" },
	};
	iconv_t converter = NULL;

	for (size_t i = 0; !converter && i < sizeof(starts) / sizeof(*starts); i++) {
		size_t len = strlen(starts[i].usual);
		char name[2 * MAX_NAME];

		if (strncasecmp(bare, starts[i].usual, len))
			continue;
		snprintf(name, sizeof(name), "%s%s", starts[i].known, bare + len);
		converter = try_converter(name);
	}

	return converter;
}

/* Returns a converter from @encoding to wide characters, or NULL if iconv has none. */
iconv_t converter_open(const char *encoding)
{
	char bare[MAX_NAME] = "";
	size_t len = 0;

	for (const char *c = encoding; *c && len < sizeof(bare) - 1; c++)
		if (isalnum((unsigned char)*c))
			bare[len++] = *c;

	/* To iconv, no name means the locale's encoding. */
	return len ? try_converter(encoding) ?: try_respelled(bare) : NULL;
}

/* A byte-order mark wins over @encoding. With neither, the first bytes decide. */
void decoder_open(struct decoder *decoder, struct stream *stream, const char *encoding)
{
	iconv_t converter = encoding ? converter_open(encoding) : NULL;
	const struct encoding *marked;

	if (encoding && !converter)
		errx(STATUS_USAGE, "there is no encoding '%s'; see 'iconv --list'", encoding);

	marked = encoding_from_mark(stream);
	if (marked)
		*decoder = (struct decoder){ stream, *marked };
	else if (encoding)
		*decoder = (struct decoder){ stream, { .name = encoding }, converter };
	else
		*decoder = (struct decoder){ stream, encoding_from_content(stream) };
	if (marked && converter)
		iconv_close(converter);
}

/* Returns the result for a stream in which less than one character has arrived. */
static int incomplete(const struct stream *stream)
{
	if (!stream->ended)
		return DECODER_NEEDS_INPUT;

	return stream_arrived(stream) ? DECODER_INVALID : DECODER_END;
}

static int next_utf8(struct stream *stream)
{
	int length, c;

	if (!stream_arrived(stream))
		return incomplete(stream);

	length = utf8_decode(stream->next, stream_arrived(stream), &c);
	if (length == UTF8_CUT_SHORT && !stream->ended)
		return DECODER_NEEDS_INPUT;
	if (length <= 0)
		return DECODER_RAW_BYTE | *stream->next++;
	stream->next += length;

	return c;
}

static unsigned int unit_at(const unsigned char *bytes, size_t size, bool big_endian)
{
	unsigned int unit = 0;

	for (size_t i = 0; i < size; i++)
		unit = unit << 8 | bytes[big_endian ? i : size - 1 - i];

	return unit;
}

/* Reads UTF-16 if @size is 2, and UTF-32 if @size is 4. */
static int next_wide(struct stream *stream, size_t size, bool big_endian)
{
	unsigned int c, low;

	if (stream_arrived(stream) < size)
		return incomplete(stream);

	c = unit_at(stream->next, size, big_endian);
	if (c >= 0xd800 && c <= 0xdfff) {
		if (stream_arrived(stream) < 2 * size)
			return incomplete(stream);
		low = unit_at(stream->next + size, size, big_endian);
		if (c > 0xdbff || low < 0xdc00 || low > 0xdfff)
			return DECODER_INVALID;
		c = 0x10000 + ((c & 0x3ff) << 10 | (low & 0x3ff));
		stream->next += size;
	}
	stream->next += size;

	return c > UNICODE_MAX ? DECODER_INVALID : (int)c;
}

/* Returns false if the next bytes are not valid in the encoding. */
static bool convert(struct decoder *decoder)
{
	struct stream *stream = decoder->stream;
	size_t len = stream_arrived(stream), room = sizeof(decoder->chars);
	char *in = (char *)stream->next, *out = (char *)decoder->chars;
	bool valid = true;

	if (len && iconv(decoder->converter, &in, &len, &out, &room) == (size_t)-1)
		valid = errno != EILSEQ;
	/* Some encodings hold a letter back, in case an accent follows. */
	if (!len && stream->ended)
		iconv(decoder->converter, NULL, NULL, &out, &room);

	stream->next = (unsigned char *)in;
	decoder->returned = 0;
	decoder->converted = (sizeof(decoder->chars) - room) / sizeof(*decoder->chars);

	return valid || decoder->converted;
}

static int next_converted(struct decoder *decoder)
{
	unsigned int c;

	if (decoder->returned == decoder->converted && !convert(decoder))
		return DECODER_INVALID;
	if (!decoder->converted)
		return incomplete(decoder->stream);
	c = decoder->chars[decoder->returned++];

	return c > UNICODE_MAX ? DECODER_INVALID : (int)c;
}

int decoder_next(struct decoder *decoder)
{
	const struct encoding *encoding = &decoder->encoding;

	if (decoder->converter)
		return next_converted(decoder);
	if (encoding->unit_size > 1)
		return next_wide(decoder->stream, encoding->unit_size, encoding->big_endian);

	return encoding->unit_size ? next_utf8(decoder->stream) : DECODER_INVALID;
}

/* Turns a character back into UTF-8, and returns its length. A raw byte stays as it is. */
int decoder_encode(int c, char *bytes)
{
	if (!(c & DECODER_RAW_BYTE))
		return utf8_encode(c, bytes);
	*bytes = c;

	return 1;
}
