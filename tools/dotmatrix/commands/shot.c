// SPDX-License-Identifier: GPL-2.0-only
/* dotmatrix shot prints what the display shows, as text or as an image. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/picture.h"
#include "commands/commands.h"
#include "device/display.h"
#include "device/framebuffer.h"
#include "diagnosis/choose.h"
#include "image/formats.h"

static struct {
	bool pbm;
	bool png;
} opts;

static const struct command_option options[] = {
	{ "pbm", 'p', NULL, "print a PBM image that draw can show", .flag = &opts.pbm },
	{ "png", 'P', NULL, "print a PNG image that draw can show", .flag = &opts.png },
	{ "p", .flag = &opts.pbm },
	{ }
};

/* A cascade may be wider than the terminal, and is then printed in several bands. */
static int dots_per_line(void)
{
	struct winsize window;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) || window.ws_col < CHAR_COLUMNS)
		return PICTURE_MAX_WIDTH;

	return (window.ws_col + 1) / (CHAR_COLUMNS + 1) * CHAR_COLUMNS;
}

static void print_band(const struct picture *picture, int left, int width)
{
	for (int y = 0; y < picture->height; y++) {
		for (int x = left; x < left + width && x < picture->width; x++) {
			if (x > left && x % CHAR_COLUMNS == 0)
				putchar(' ');
			putchar(picture->lit[y][x] ? '#' : '.');
		}
		putchar('\n');
	}
}

static void print_picture(const struct picture *picture)
{
	int width = dots_per_line();

	for (int left = 0; left < picture->width; left += width) {
		if (left)
			putchar('\n');
		print_band(picture, left, width);
	}
}

static enum status run(const struct arguments *args)
{
	struct framebuffer framebuffer;
	struct display display;
	struct picture picture;

	if (opts.pbm && opts.png)
		errx(STATUS_USAGE, "shot takes --pbm or --png, not both");
	if (opts.png && isatty(STDOUT_FILENO))
		errx(STATUS_USAGE, "a terminal cannot show a PNG: add '>FILE'");

	display_choose(&display, args->display);
	framebuffer = framebuffer_open(&display, O_RDONLY);
	framebuffer_read_lit(&framebuffer, &picture);

	if (opts.pbm)
		write_pbm(&picture);
	else if (!opts.png)
		print_picture(&picture);
	else if (HAVE_PNG)
		write_png(&picture);
	else
		errx(STATUS_FAILED, "this dotmatrix was built without libpng: use --pbm");

	return STATUS_OK;
}

const struct command shot_command = {
	.name = "shot",
	.help = "print what the display shows",
	.options = options,
	.run = run,
};
