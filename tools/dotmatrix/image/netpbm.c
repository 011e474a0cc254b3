// SPDX-License-Identifier: GPL-2.0-only
/* Reads the netpbm formats PBM, PGM, PPM and PAM, in their plain and raw forms. Writes PBM. */

#include <ctype.h>
#include <string.h>

#include "base/picture.h"
#include "base/stream.h"
#include "image/formats.h"
#include "image/image.h"

#define MAX_SIDE	1000000
#define MAX_MAXVAL	65535
#define MAX_CHANNELS	4
#define MAX_PLAIN_LINE	70
#define WORD_SIZE	32
#define BAD_NUMBER	(-1)

/* The raster is the pixels after the header. */
struct raster {
	struct stream *stream;

	/* The header says how the pixels are stored. */
	bool bitmap;		/* It is a PBM, where 1 is black. */
	bool raw;
	int channels;		/* They are grey or RGB, and then perhaps alpha. */
	int maxval;

	int bits;		/* This byte of a raw PBM is being read. */
	bool cut_short;

	/* These note the line ends in the header and the raw bytes, for was_copied_as_text(). */
	bool header_ends_in_cr;
	bool header_ends_in_crlf;
	bool after_cr;
	bool has_cr;
	bool has_crlf;
	bool has_lone_lf;
};

static bool fail_truncated(struct image *image)
{
	return image_fail(image, "ends before its last pixel");
}

int netpbm_next_char(struct stream *stream)
{
	int c = stream_getc(stream);

	if (c == '#')
		while (c != '\n' && c != '\r' && c != EOF)
			c = stream_getc(stream);

	return c;
}

static int next_visible_char(struct stream *stream)
{
	int c;

	do {
		c = netpbm_next_char(stream);
	} while (isspace(c));

	return c;
}

/* Leaves the character after the number unread. */
static int read_number(struct stream *stream, int max)
{
	int c = next_visible_char(stream);
	int value = c - '0';

	if (!isdigit(c))
		return BAD_NUMBER;
	while (isdigit(c = stream_peek(stream)) && value <= max)
		value = value * 10 + stream_getc(stream) - '0';

	return value <= max && (isspace(c) || c == '#' || c == EOF) ? value : BAD_NUMBER;
}

static int read_byte(struct raster *raster)
{
	int byte = stream_getc(raster->stream);

	raster->cut_short |= byte == EOF;
	raster->has_crlf |= byte == '\n' && raster->after_cr;
	raster->has_lone_lf |= byte == '\n' && !raster->after_cr;
	raster->has_cr |= byte == '\r';
	raster->after_cr = byte == '\r';

	return byte & 0xff;
}

/* Returns the bit as a sample, in which 0 is black. */
static int read_bit(struct raster *raster, int x)
{
	int c;

	if (raster->raw) {
		if (x % 8 == 0)
			raster->bits = read_byte(raster);
		return !(raster->bits & 0x80 >> x % 8);
	}

	c = next_visible_char(raster->stream);
	raster->cut_short = c == EOF;

	return c == '0' || c == '1' ? c == '0' : BAD_NUMBER;
}

static int read_sample(struct raster *raster, int x)
{
	int value;

	if (raster->bitmap)
		return read_bit(raster, x);

	if (!raster->raw) {
		value = read_number(raster->stream, raster->maxval);
		raster->cut_short = value < 0 && stream_peek(raster->stream) == EOF;
		return value;
	}

	value = read_byte(raster);
	if (raster->maxval > 255)
		value = value << 8 | read_byte(raster);

	return value <= raster->maxval ? value : BAD_NUMBER;
}

static int scale(int sample, int maxval)
{
	return (sample * FULL + maxval / 2) / maxval;
}

/* In PBM, PGM and PPM, a pixel is lit if it is less than half as bright as white. */
static struct pixel make_pixel(const int *samples, int channels, int maxval)
{
	int red = samples[0];
	int green = channels < 3 ? red : samples[1];
	int blue = channels < 3 ? red : samples[2];
	int alpha = channels % 2 ? maxval : samples[channels - 1];

	return (struct pixel){
		.red = scale(red, maxval),
		.green = scale(green, maxval),
		.blue = scale(blue, maxval),
		.alpha = scale(alpha, maxval),
		.lit = luma(red, green, blue) < 500 * maxval,
	};
}

/*
 * Copying a raw image as text turns each LF, in header and pixels alike, into CR or CRLF.
 * Such a header alone does no harm, and some programs write one.
 */
static bool was_copied_as_text(struct raster *raster)
{
	if (raster->has_lone_lf || !(raster->header_ends_in_cr || raster->header_ends_in_crlf))
		return false;
	if (raster->header_ends_in_cr && raster->has_cr && !raster->has_crlf)
		return true;

	/* Each added CR has pushed a byte out at the end. */
	if (raster->has_crlf)
		return stream_peek(raster->stream) != EOF &&
		       !stream_starts_with(raster->stream, "P");

	return raster->after_cr && stream_peek(raster->stream) == '\n';
}

static bool read_raster(struct image *image, struct raster *raster)
{
	struct pixel *pixels = image_add_frame(image, 0);

	raster->after_cr = raster->header_ends_in_cr;
	for (int i = 0; i < image->width * image->height; i++) {
		int samples[MAX_CHANNELS] = { };

		for (int channel = 0; channel < raster->channels; channel++) {
			samples[channel] = read_sample(raster, i % image->width);
			if (raster->cut_short)
				return fail_truncated(image);
			if (samples[channel] == BAD_NUMBER)
				return image_fail(image, "has a pixel that is not from 0 to %d",
						  raster->maxval);
		}
		pixels[i] = make_pixel(samples, raster->channels, raster->maxval);
	}

	if (raster->raw && was_copied_as_text(raster))
		return image_fail(image, "has had its line ends converted: copy it as binary");

	return true;
}

bool read_pnm(struct image *image, struct stream *stream)
{
	struct raster raster = { .stream = stream };
	int kind, width, height;
	bool crlf;

	stream_skip(stream, "P");
	kind = stream_getc(stream) - '0';
	raster.bitmap = kind % 3 == 1;
	raster.channels = kind % 3 ? 1 : 3;
	raster.raw = kind > 3;

	crlf = stream_skip(stream, "\r\n");
	width = read_number(stream, MAX_SIDE);
	height = read_number(stream, MAX_SIDE);
	raster.maxval = raster.bitmap ? 1 : read_number(stream, MAX_MAXVAL);
	if (width <= 0 || height <= 0 || raster.maxval <= 0)
		return stream_peek(stream) == EOF ? fail_truncated(image) :
		       image_fail(image, "has a bad width, height or maximum value");

	/* One white space ends the header. An LF after it is a pixel, unless lines end in CRLF. */
	if (netpbm_next_char(stream) == '\r') {
		raster.header_ends_in_crlf = crlf && stream_skip(stream, "\n");
		raster.header_ends_in_cr = !raster.header_ends_in_crlf;
	}

	return image_set_size(image, width, height) && read_raster(image, &raster);
}

static const struct tuple_type {
	const char *name;
	int channels;
} tuple_types[] = {
	{ "BLACKANDWHITE", 1 }, { "BLACKANDWHITE_ALPHA", 2 },
	{ "GRAYSCALE", 1 }, { "GRAYSCALE_ALPHA", 2 },
	{ "RGB", 3 }, { "RGB_ALPHA", 4 },
	/* The type is optional. */
	{ "", 1 }, { "", 2 }, { "", 3 }, { "", 4 },
	{ }
};

static bool is_known_type(const char *name, int channels)
{
	for (const struct tuple_type *type = tuple_types; type->name; type++)
		if (!strcmp(name, type->name) && channels == type->channels)
			return true;

	return false;
}

/* Returns the character after the word. A word that is too long is cut. */
static int read_word(struct stream *stream, char word[WORD_SIZE])
{
	int c = next_visible_char(stream);
	size_t len = 0;

	for (; isgraph(c) && len < WORD_SIZE - 1; c = stream_getc(stream))
		word[len++] = c;
	word[len] = '\0';

	return c;
}

bool read_pam(struct image *image, struct stream *stream)
{
	struct raster raster = { .stream = stream, .raw = true };
	char word[WORD_SIZE], type[WORD_SIZE] = "";
	int width = 0, height = 0, end;

	stream_skip(stream, "P7");
	for (;;) {
		end = read_word(stream, word);
		if (!strcmp(word, "WIDTH"))
			width = read_number(stream, MAX_SIDE);
		else if (!strcmp(word, "HEIGHT"))
			height = read_number(stream, MAX_SIDE);
		else if (!strcmp(word, "DEPTH"))
			raster.channels = read_number(stream, MAX_SIDE);
		else if (!strcmp(word, "MAXVAL"))
			raster.maxval = read_number(stream, MAX_MAXVAL);
		else if (!strcmp(word, "TUPLTYPE"))
			read_word(stream, type);
		else
			break;
	}

	if (end == EOF)
		return fail_truncated(image);
	raster.header_ends_in_crlf = end == '\r' && stream_skip(stream, "\n");
	if (strcmp(word, "ENDHDR") || (end != '\n' && !raster.header_ends_in_crlf))
		return image_fail(image, "has a bad line in its header, at '%s'", word);
	if (width <= 0 || height <= 0 || raster.channels <= 0 || raster.maxval <= 0)
		return image_fail(image, "has a bad width, height, depth or maximum value");
	if (!is_known_type(type, raster.channels)) {
		image->cure = strncmp(type, "CMYK", 4) ? CURE_NONE : CURE_FORMAT;
		return image_fail(image, "has %d channels of type '%s', not grey or RGB",
				  raster.channels, type);
	}

	return image_set_size(image, width, height) && read_raster(image, &raster);
}

/* This writes the plain form, which a text editor can change. */
void write_pbm(const struct picture *picture)
{
	printf("P1\n%d %d\n", picture->width, picture->height);
	for (int y = 0; y < picture->height; y++) {
		for (int x = 0; x < picture->width; x++) {
			if (x && x % MAX_PLAIN_LINE == 0)
				putchar('\n');
			putchar(picture->lit[y][x] ? '1' : '0');
		}
		putchar('\n');
	}
}
