// SPDX-License-Identifier: GPL-2.0-only
/* Recognises each image of a stream by its signature, and checks what comes after it. */

#include <ctype.h>
#include <string.h>

#include "base/stream.h"
#include "base/utf8.h"
#include "image/formats.h"
#include "image/image.h"
#include "text/encoding.h"

#define ANY_BYTE	'_'
#define STARTS(bytes)	{ bytes, sizeof(bytes) - 1 }

static const struct signature {
	struct {
		const char *bytes;
		size_t len;
	} start;
	enum image_format format;
	bool (*read)(struct image *image, struct stream *stream);
	const char *name;	/* A format that is not read is named in the error. */
} signatures[] = {
	{ STARTS("P1"), FORMAT_PNM, read_pnm },
	{ STARTS("P2"), FORMAT_PNM, read_pnm },
	{ STARTS("P3"), FORMAT_PNM, read_pnm },
	{ STARTS("P4"), FORMAT_PNM, read_pnm },
	{ STARTS("P5"), FORMAT_PNM, read_pnm },
	{ STARTS("P6"), FORMAT_PNM, read_pnm },
	{ STARTS("P7"), FORMAT_PAM, read_pam },
	{ STARTS("\x89PNG"), FORMAT_PNG, HAVE_PNG ? read_png : NULL,
	  "PNG, and this dotmatrix was built without libpng" },
	{ STARTS("GIF8"), FORMAT_GIF, HAVE_GIF ? read_gif : NULL,
	  "GIF, and this dotmatrix was built without giflib" },
	{ STARTS("\xff\xd8\xff"), FORMAT_JPEG, .name = "JPEG" },
	{ STARTS("BM_____________\0\0\0"), FORMAT_BMP, .name = "BMP" },
	{ STARTS("II*\0"), FORMAT_TIFF, .name = "TIFF" },
	{ STARTS("MM\0*"), FORMAT_TIFF, .name = "TIFF" },
	{ STARTS("RIFF____WEBPVP8X"), FORMAT_WEBP_EXTENDED, .name = "WebP" },
	{ STARTS("RIFF____WEBP"), FORMAT_WEBP, .name = "WebP" },
	{ STARTS("\0\0\1\0_\0"), FORMAT_ICO, .name = "ICO" },
	{ STARTS("PF\n"), FORMAT_PFM, .name = "PFM" },
	{ STARTS("Pf\n"), FORMAT_PFM, .name = "PFM" },
	{ STARTS("<"), FORMAT_SVG, .name = "SVG" },
	{ STARTS("gimp xcf"), .name = "XCF: export it as PNG" },
	{ .name = "not PBM, PGM or PPM, nor PAM, PNG or GIF" },
};

static bool has_ahead(const struct stream *stream, const char *text)
{
	return memmem(stream->next, stream_arrived(stream), text, strlen(text));
}

/* This waits only for the bytes that it needs, so that a live pipe does not stall. */
static bool matches(struct stream *stream, const struct signature *signature)
{
	for (size_t i = 0; i < signature->start.len; i++) {
		unsigned char wanted = signature->start.bytes[i];

		if (!stream_wait_for(stream, i + 1) ||
		    (wanted != ANY_BYTE && wanted != stream->next[i]))
			return false;
	}

	return signature->format != FORMAT_SVG ||
	       (has_ahead(stream, "<svg") && !has_ahead(stream, "<html"));
}

/* The last entry of the table matches everything. */
static const struct signature *find_signature(struct stream *stream)
{
	const struct signature *signature = signatures;

	while (!matches(stream, signature))
		signature++;

	return signature;
}

/* Passes over white space, a comment, or the byte-order mark that Notepad may add. */
static bool skip_filler(struct stream *stream)
{
	int c = stream_peek(stream);

	if (c != '#' && !isspace(c))
		return stream_skip(stream, UTF8_MARK);
	netpbm_next_char(stream);

	return true;
}

/* Waits for the next image. Returns false if the stream ends instead. */
bool image_follows(struct stream *stream)
{
	while (skip_filler(stream))
		;

	return stream_peek(stream) != EOF;
}

static bool has_end_mark(enum image_format format)
{
	return format == FORMAT_PNG || format == FORMAT_GIF;
}

/*
 * Browsers ignore what follows a PNG or a GIF. This skips it, up to the next image, and returns
 * how many bytes were not padding. Among such bytes, "P1" is probably not the start of a PBM.
 */
size_t image_skip_trailer(struct stream *stream, enum image_format format)
{
	size_t junk = 0;

	if (!has_end_mark(format))
		return 0;

	while (junk ? stream_peek(stream) != EOF : image_follows(stream)) {
		const struct signature *next = find_signature(stream);

		if (junk ? has_end_mark(next->format) : next->format != FORMAT_UNKNOWN)
			break;
		junk += !!stream_getc(stream);
	}

	return junk;
}

/* Looks only at what has arrived: a program may be waiting to see this image shown. */
static bool check_what_follows(struct image *image, struct stream *stream)
{
	while ((stream_arrived(stream) || !stream_would_wait(stream)) && stream_peek(stream) != EOF)
		if (!skip_filler(stream))
			return find_signature(stream)->read ||
			       image_fail(image, "has more data than its header says");

	return true;
}

bool image_read(struct image *image, struct stream *stream)
{
	const struct signature *signature = find_signature(stream);

	if (encoding_is_marked_utf16(stream))
		return image_fail(image, "is UTF-16 text: save it as ASCII or UTF-8");

	image->format = signature->format;
	if (!signature->read) {
		image->cure = image->format == FORMAT_UNKNOWN ? CURE_NONE : CURE_FORMAT;
		return image_fail(image, "is %s", signature->name);
	}

	return signature->read(image, stream) &&
	       (has_end_mark(image->format) || check_what_follows(image, stream));
}
