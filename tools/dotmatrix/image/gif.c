// SPDX-License-Identifier: GPL-2.0-only
/* Reads GIF. giflib decodes each frame, and this file lays the frame over the previous ones. */

#include <setjmp.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>
#include <sys/param.h>

#include "base/memory.h"
#include "base/stream.h"
#include "image/formats.h"
#include "image/giflib.h"
#include "image/image.h"

#define MS_PER_TICK	10
#define MIN_TICKS	2	/* Browsers ignore a shorter delay. */
#define MAX_SIDE	65535

/* Pixels outside the picture are not kept, but take time to decode, so they have a limit too. */
#define MAX_DECODED	(2LL * IMAGE_MAX_PIXELS)

#define EXTENSION_MARK	'!'
#define FRAME_MARK	','
#define END_MARK	';'

struct gif_reader {
	struct image *image;
	struct stream *stream;
	GifFileType *gif;
	jmp_buf on_fault;
	bool cut_short;
	bool has_transparency;
	bool has_control;	/* A control block has come since the last frame. */
	GraphicsControlBlock control;	/* This applies to the next frame. */
	long long decoded_pixels;
	struct pixel uncovered;	/* This colour shows where no frame has drawn. */
	struct pixel *canvas;	/* The next frame is laid over this. */
};

/* An interlaced frame stores its rows in several passes. */
struct row_pass {
	int first;
	int step;
};

static const GraphicsControlBlock no_control = { .TransparentColor = NO_TRANSPARENT_COLOR };

static int read_bytes(GifFileType *gif, GifByteType *data, int len)
{
	struct gif_reader *reader = gif->UserData;
	int got = stream_read(reader->stream, data, len);

	reader->cut_short |= got < len;

	return got;
}

/* Notes the fault, and jumps back to read_file(). */
static noreturn void fail(struct gif_reader *reader, const char *cause)
{
	if (reader->cut_short)
		image_fail(reader->image, "is a GIF that is cut short");
	else
		image_fail(reader->image, "is a damaged GIF: %s", cause ?: "unknown error");
	longjmp(reader->on_fault, 1);
}

/* Checks the @result of a function of giflib. */
static void check(struct gif_reader *reader, int result)
{
	if (result == GIF_ERROR)
		fail(reader, GifErrorString(reader->gif->Error));
}

static bool look_up_colour(const ColorMapObject *palette, int index, struct pixel *pixel)
{
	const GifColorType *colour;

	if (!palette || index >= palette->ColorCount)
		return false;
	colour = &palette->Colors[index];
	*pixel = (struct pixel){ colour->Red, colour->Green, colour->Blue, FULL };

	return true;
}

static void read_extension(struct gif_reader *reader)
{
	GifByteType *block;
	int kind;

	check(reader, DGifGetExtension(reader->gif, &kind, &block));
	if (kind == GRAPHICS_EXT_FUNC_CODE &&
	    (!block || !DGifExtensionToGCB(*block, block + 1, &reader->control)))
		fail(reader, "a frame's control block has the wrong size");
	reader->has_control |= kind == GRAPHICS_EXT_FUNC_CODE;

	while (block)
		check(reader, DGifGetExtensionNext(reader->gif, &block));
}

/* Returns how many columns of the current frame lie within the picture. */
static int visible_width(const struct gif_reader *reader)
{
	const GifImageDesc *area = &reader->gif->Image;

	return MIN(area->Width, reader->image->width - area->Left);
}

static void read_row(struct gif_reader *reader, struct pixel *frame, int y)
{
	GifFileType *gif = reader->gif;
	const GifImageDesc *area = &gif->Image;
	const ColorMapObject *palette = area->ColorMap ?: gif->SColorMap;
	int width = y < reader->image->height ? visible_width(reader) : 0;
	int start = y * reader->image->width + area->Left;
	GifByteType indexes[MAX_SIDE];

	check(reader, DGifGetLine(gif, indexes, area->Width));

	for (int x = 0; x < width; x++)
		if (indexes[x] != reader->control.TransparentColor &&
		    !look_up_colour(palette, indexes[x], &frame[start + x]))
			fail(reader, "a pixel's colour is not in the palette");
}

static void skip_rows(struct gif_reader *reader)
{
	GifByteType *block;

	do {
		check(reader, DGifGetCodeNext(reader->gif, &block));
	} while (block);
}

static void read_rows(struct gif_reader *reader, struct pixel *frame)
{
	static const struct row_pass interlaced[] = {
		{ 0, 8 }, { 4, 8 }, { 2, 4 }, { 1, 2 }, { }
	};
	static const struct row_pass plain[] = { { 0, 1 }, { } };
	const GifImageDesc *area = &reader->gif->Image;
	const struct row_pass *pass = area->Interlace ? interlaced : plain;

	if (!area->Width || !area->Height) {
		skip_rows(reader);
		return;
	}

	reader->decoded_pixels += (long long)area->Width * area->Height;
	if (reader->decoded_pixels > MAX_DECODED)
		fail(reader, "its frames reach far beyond the picture");

	for (; pass->step; pass++)
		for (int y = pass->first; y < area->Height; y += pass->step)
			read_row(reader, frame, area->Top + y);
}

/* Prepares the canvas for the next frame, in the way that this @frame asks for. */
static void dispose(struct gif_reader *reader, const struct pixel *frame)
{
	const GifImageDesc *area = &reader->gif->Image;
	int bottom = MIN(area->Top + area->Height, reader->image->height);
	int right = area->Left + visible_width(reader);
	int disposal = reader->control.DisposalMode;
	int width = reader->image->width;

	if (disposal == DISPOSE_PREVIOUS)
		return;

	for (int y = area->Top; y < bottom; y++)
		for (int x = area->Left; x < right; x++)
			reader->canvas[y * width + x] = disposal == DISPOSE_BACKGROUND ?
							reader->uncovered : frame[y * width + x];
}

/* As in browsers, a picture that is smaller than its first frame grows. */
static bool make_canvas(struct gif_reader *reader)
{
	const GifFileType *gif = reader->gif;
	struct image *image = reader->image;

	if (!image_set_size(image, MAX(gif->SWidth, gif->Image.Width),
			    MAX(gif->SHeight, gif->Image.Height)))
		return false;

	reader->canvas = xcalloc(image_area(image), sizeof(*reader->canvas));
	for (size_t i = 0; i < image_area(image); i++)
		reader->canvas[i] = reader->uncovered;

	return true;
}

/* Returns false if the frame would take the image beyond its limits. */
static bool read_frame(struct gif_reader *reader)
{
	int ticks = reader->control.DelayTime;
	struct image *image = reader->image;
	struct pixel *frame;

	if (!reader->canvas && !make_canvas(reader))
		return false;

	frame = image_add_frame(image, ticks < MIN_TICKS ? 0 : ticks * MS_PER_TICK);
	if (!frame)
		return false;
	memcpy(frame, reader->canvas, image_area(image) * sizeof(*frame));
	read_rows(reader, frame);
	dispose(reader, frame);

	reader->has_transparency |= reader->control.TransparentColor != NO_TRANSPARENT_COLOR;
	reader->control = no_control;

	return true;
}

/* Reads up to the next frame's pixels. Returns false at the end of the GIF. */
static bool find_frame(struct gif_reader *reader)
{
	for (;;) {
		int mark = stream_peek(reader->stream);

		if (mark && mark != EXTENSION_MARK && mark != FRAME_MARK && mark != END_MARK) {
			/* After a whole frame, the end need not be marked. */
			if (reader->image->num_frames && !reader->has_control)
				return false;
			reader->cut_short = mark == EOF;
			fail(reader, "a frame is missing");
		}

		switch (stream_getc(reader->stream)) {
		case END_MARK:
			return false;
		case EXTENSION_MARK:
			read_extension(reader);
			break;
		case FRAME_MARK:
			reader->has_control = false;
			check(reader, DGifGetImageDesc(reader->gif));
			return true;
		}
	}
}

/* How far a converter has to shrink a file depends on its length. Nothing is decoded. */
static void count_frames(struct gif_reader *reader)
{
	struct image *image = reader->image;

	/* Converting helps only if the rest of the file is sound, and not too long. */
	image->cure = CURE_NONE;
	image->frames_in_file = image->num_frames;
	do {
		if (++image->frames_in_file > IMAGE_MAX_FRAMES)
			return;
		skip_rows(reader);
	} while (find_frame(reader));
	image->cure = CURE_SIZE;
}

static bool read_frames(struct gif_reader *reader)
{
	struct image *image = reader->image;
	GifFileType *gif = reader->gif;
	bool has_background = look_up_colour(gif->SColorMap, gif->SBackGroundColor,
					     &reader->uncovered);

	reader->uncovered.alpha = 0;
	while (find_frame(reader)) {
		if (!read_frame(reader)) {
			if (image->cure == CURE_SIZE)
				count_frames(reader);
			return false;
		}
	}
	if (!image->num_frames)
		fail(reader, "it has no frame");

	/* Pixels that no frame covers stay transparent only if the file uses transparency. */
	if (has_background && !reader->has_transparency)
		for (size_t i = 0; i < image_num_pixels(image); i++)
			image->pixels[i].alpha = FULL;

	return true;
}

static bool read_file(struct gif_reader *reader)
{
	int error = 0;

	if (setjmp(reader->on_fault))
		return false;

	reader->gif = DGifOpen(reader, read_bytes, &error);
	if (!reader->gif)
		fail(reader, GifErrorString(error));

	return read_frames(reader);
}

bool read_gif(struct image *image, struct stream *stream)
{
	struct gif_reader reader = { .image = image, .stream = stream, .control = no_control };
	bool whole = read_file(&reader);

	if (reader.gif)
		DGifCloseFile(reader.gif, NULL);
	free(reader.canvas);

	return whole;
}
