// SPDX-License-Identifier: GPL-2.0-only
/* Writes the command that converts a refused image. It leaves fitting and lighting to draw. */

#include <stdio.h>

#include "base/path.h"
#include "image/feed.h"
#include "image/image.h"

/* If the size of an image is not known, each frame is shrunk to at most this many pixels. */
#define STILL_AREA		1000000
#define ANIMATED_AREA		16000

/* Only GIF keeps the delays. PAM needs no library. */
#define ANIMATED_FORMAT		(HAVE_GIF ? "gif" : "pam")

/* These arguments make ImageMagick read each format from its standard input. */
static const char *const magick_inputs[] = {
	[FORMAT_PNM] = "pnm:-",
	[FORMAT_PAM] = "pam:-",
	[FORMAT_PNG] = "png:-",
	[FORMAT_GIF] = "gif:- -coalesce",
	[FORMAT_JPEG] = "jpeg:- -auto-orient",
	[FORMAT_BMP] = "bmp:-",
	[FORMAT_TIFF] = "tiff:- -auto-orient",
	[FORMAT_WEBP] = "webp:-",
	[FORMAT_WEBP_EXTENDED] = "webp:- -coalesce",
	[FORMAT_ICO] = "ico:- -delete 1--1",	/* The file holds one icon in several sizes. */
	[FORMAT_PFM] = "pfm:-",
};

/* The shell opens the file, because ImageMagick gives a special meaning to many names. */
static void print_input(const struct feed *feed)
{
	if (feed->is_stdin || feed->is_live || feed->copy)
		fputs(" <FILE", stderr);
	else
		print_quoted(" <", feed->file);
}

static void print_convert(const struct image *image)
{
	bool animated = image->format == FORMAT_GIF || image->format == FORMAT_WEBP_EXTENDED;
	int area = animated ? ANIMATED_AREA : STILL_AREA;
	const char *result = animated ? ANIMATED_FORMAT : "pam";

	if (image->cure == CURE_SIZE)
		area = IMAGE_MAX_PIXELS / 2 / image->frames_in_file;

	fprintf(stderr, "convert %s -colorspace sRGB -scale '%d@>' -depth 8",
		magick_inputs[image->format], area);
	/* Only dark pixels are lit in a PPM, so lines that turn pale need more contrast. */
	if (image->format == FORMAT_PNM) {
		fputs(" -auto-level", stderr);
		result = "ppm";
	}
	fprintf(stderr, " %s:-", result);
}

void feed_print_conversion(const struct feed *feeds, int count)
{
	fputs(count > 1 ? "{ " : "", stderr);
	for (const struct feed *feed = feeds; feed < feeds + count; feed++) {
		bool is_svg = feed->image.format == FORMAT_SVG;

		if (!feed->refused)
			fputs("cat", stderr);
		else if (is_svg)
			fputs("rsvg-convert --height 112", stderr);
		else
			print_convert(&feed->image);
		print_input(feed);
		if (is_svg && !HAVE_PNG)
			fputs(" | convert png:- pam:-", stderr);
		fputs(count > 1 ? "; " : " ", stderr);
	}
	fputs(count > 1 ? "} | " : "| ", stderr);
}
