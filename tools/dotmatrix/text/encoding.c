// SPDX-License-Identifier: GPL-2.0-only
/* Finds the encoding of a text from its first bytes, which stay in the stream. */

#include <string.h>
#include <sys/param.h>

#include "base/stream.h"
#include "base/utf8.h"
#include "text/encoding.h"

static const struct encoding binary = { "UTF-8, UTF-16 or Windows-1252", 0 };
static const struct encoding narrow = { "UTF-8, UTF-16 or Windows-1252", 1 };
static const struct encoding utf8 = { "UTF-8", 1 };
static const struct encoding utf16_le = { "UTF-16LE", 2 };
static const struct encoding utf16_be = { "UTF-16BE", 2, .big_endian = true };
static const struct encoding utf32_le = { "UTF-32LE", 4 };
static const struct encoding utf32_be = { "UTF-32BE", 4, .big_endian = true };

struct sample {
	const unsigned char *bytes;
	size_t len;
};

bool encoding_is_marked_utf16(struct stream *stream)
{
	return stream_starts_with(stream, "\xff\xfe") || stream_starts_with(stream, "\xfe\xff");
}

/* Returns NULL if there is no byte-order mark. */
const struct encoding *encoding_from_mark(struct stream *stream)
{
	if (stream_starts_with(stream, UTF8_MARK))
		return &utf8;
	if (stream_starts_with(stream, "\xfe\xff"))
		return &utf16_be;
	if (!stream_starts_with(stream, "\xff\xfe"))
		return NULL;

	/* The mark of UTF-32 is that of UTF-16, followed by two zeros. */
	if (stream_wait_for(stream, 4) && !stream->next[2] && !stream->next[3])
		return &utf32_le;

	return &utf16_le;
}

static bool contains(struct sample sample, const char *bytes, size_t len)
{
	return memmem(sample.bytes, sample.len, bytes, len);
}

/* Looks for control characters that neither editors nor terminals use. */
static bool has_odd_controls(struct sample sample)
{
	static const char usual[] = "\a\b\t\n\v\f\r\x0e\x0f\x1a\x1b";

	for (size_t i = 0; i < sample.len; i++)
		if (sample.bytes[i] < ' ' && !memchr(usual, sample.bytes[i], sizeof(usual)))
			return true;

	return false;
}

static bool is_utf8(struct sample sample)
{
	int length = 1, c;

	for (size_t i = 0; i < sample.len && length > 0; i += length)
		length = utf8_decode(sample.bytes + i, sample.len - i, &c);

	return length != UTF8_INVALID;
}

/* @top is the index of the highest byte in each unit. @plane is that of the next lower byte. */
static bool is_utf32(struct sample sample, int top, int plane)
{
	size_t chars = 0;

	for (size_t i = 0; i + 4 <= sample.len; i += 4) {
		const unsigned char *unit = sample.bytes + i;

		if (unit[top] || unit[plane] > 1)
			return false;
		chars += unit[3 - top] >= '\t' || unit[3 - plane];
	}

	return chars >= 2;
}

/* Looks for small 32-bit numbers. Binary files are full of them, and UTF-16 has none. */
static bool has_small_numbers(struct sample sample)
{
	for (size_t i = 0; i + 4 <= sample.len; i++)
		if (!memcmp(sample.bytes + i + 1, "\0\0", 3) &&
		    has_odd_controls((struct sample){ sample.bytes + i, 1 }))
			return true;

	return false;
}

/*
 * Zeros are the high bytes of UTF-16's Latin characters, but they also end the
 * strings of 8-bit text. @latin counts the units whose high byte alone is zero.
 */
static bool is_utf16(struct sample sample, size_t latin, bool *doubtful)
{
	const unsigned char *last = sample.bytes + sample.len - 1;

	if ((latin > 1 && latin > sample.len / 4) || has_odd_controls(sample) ||
	    contains(sample, "\r\0\n", 3))
		return true;
	if (is_utf8(sample))
		return false;

	/* This is UTF-16 without Latin letters, unless it ends in a zero like an 8-bit string. */
	*doubtful = *last || last[-1] == '\n';

	return *doubtful;
}

struct encoding encoding_from_content(struct stream *stream)
{
	struct encoding utf16;
	size_t latin[2] = { }, most;
	struct sample sample;

	stream_wait_for(stream, 2);
	sample = (struct sample){ stream->next, MIN(stream_arrived(stream), STREAM_BUFFER_SIZE) };
	if (!contains(sample, "", 1))
		return narrow;

	if (is_utf32(sample, 3, 2))
		return utf32_le;
	if (is_utf32(sample, 0, 1))
		return utf32_be;

	if (has_small_numbers(sample))
		return binary;

	for (size_t i = 0; i + 2 <= sample.len; i += 2) {
		latin[0] += !sample.bytes[i] && sample.bytes[i + 1];
		latin[1] += sample.bytes[i] && !sample.bytes[i + 1];
	}
	utf16 = latin[0] > latin[1] ? utf16_be : utf16_le;
	most = MAX(latin[0], latin[1]);
	if (most > 4 * MIN(latin[0], latin[1]) && is_utf16(sample, most, &utf16.doubtful))
		return utf16;

	return has_odd_controls(sample) ? binary : narrow;
}
