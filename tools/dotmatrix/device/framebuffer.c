// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes pictures through /dev/fbN, at any of its depths. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/picture.h"
#include "base/status.h"
#include "device/display.h"
#include "device/framebuffer.h"
#include "device/nodes.h"

#define MAX_DOTS		(PICTURE_MAX_WIDTH * PICTURE_MAX_HEIGHT)

/* A dot is lit if the top bit of any channel is set. */
#define RGB565_TOP_BITS		0x8410
#define RGB565_WHITE		0xffff
#define XRGB8888_TOP_BITS	0x808080
#define XRGB8888_WHITE		0xffffff

union frame {
	uint8_t bits[MAX_DOTS / 8];	/* Bit 0 is leftmost. Each row starts a new byte. */
	uint16_t rgb565[MAX_DOTS];
	uint32_t xrgb8888[MAX_DOTS];
};

static int row_bytes(const struct display *display)
{
	return (display->width * display->depth + 7) / 8;
}

static bool is_lit(const struct display *display, const union frame *frame, int x, int y)
{
	switch (display->depth) {
	case 16:
		return frame->rgb565[y * display->width + x] & RGB565_TOP_BITS;
	case 32:
		return frame->xrgb8888[y * display->width + x] & XRGB8888_TOP_BITS;
	default:
		return frame->bits[y * row_bytes(display) + x / 8] >> (x % 8) & 1;
	}
}

static void set_lit(const struct display *display, union frame *frame, int x, int y)
{
	switch (display->depth) {
	case 16:
		frame->rgb565[y * display->width + x] = RGB565_WHITE;
		break;
	case 32:
		frame->xrgb8888[y * display->width + x] = XRGB8888_WHITE;
		break;
	default:
		frame->bits[y * row_bytes(display) + x / 8] |= 1 << (x % 8);
	}
}

/* A short read or write counts as an I/O error. */
static bool is_complete(ssize_t done, ssize_t size)
{
	if (done >= 0 && done < size)
		errno = EIO;

	return done == size;
}

struct framebuffer framebuffer_open(const struct display *display, int flags)
{
	struct framebuffer framebuffer = { .display = display, .lcd = -1 };

	if (dev_is_hidden(display, display->fb))
		errx(STATUS_NO_DISPLAY, "%s: cannot open the framebuffer", display->spi);

	framebuffer.fb = dev_open(display, display->fb, flags);
	if (flags != O_RDONLY && !dev_is_hidden(display, display->lcd))
		framebuffer.lcd = dev_open(display, display->lcd, O_WRONLY);

	return framebuffer;
}

int framebuffer_try_read(const struct framebuffer *framebuffer, struct picture *picture)
{
	const struct display *display = framebuffer->display;
	int size = row_bytes(display) * display->height;
	union frame frame;

	if (!is_complete(pread(framebuffer->fb, &frame, size, 0), size))
		return -1;

	*picture = (struct picture){ .width = display->width, .height = display->height };
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			picture->lit[y][x] = is_lit(display, &frame, x, y);

	return 0;
}

/* Returns once the display shows the picture. It writes once, so half a picture never shows. */
int framebuffer_try_write(const struct framebuffer *framebuffer, const struct picture *picture)
{
	const struct display *display = framebuffer->display;
	int size = row_bytes(display) * display->height;
	union frame frame;

	memset(&frame, 0, size);
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			if (picture->lit[y][x])
				set_lit(display, &frame, x, y);

	if (!is_complete(pwrite(framebuffer->fb, &frame, size, 0), size))
		return -1;

	return framebuffer->lcd < 0 ? 0 : fsync(framebuffer->lcd);
}

void framebuffer_read(const struct framebuffer *framebuffer, struct picture *picture)
{
	if (framebuffer_try_read(framebuffer, picture))
		display_fail(framebuffer->display, framebuffer->display->fb);
}

/* The control "cover" gives the dots of a notice in hexadecimal, with 8 dots in a byte. */
static void parse_notice(const struct display *display, const char *text, struct picture *picture)
{
	*picture = (struct picture){ .width = display->width, .height = display->height };
	for (int y = 0; y < picture->height; y++) {
		for (int left = 0; left < picture->width; left += 8) {
			unsigned int bits;
			int len;

			if (sscanf(text, "%2x%n", &bits, &len) != 1)
				errx(STATUS_FAILED, "%s: cannot read the notice", display->spi);
			text += len;
			for (int x = left; x < left + 8 && x < picture->width; x++)
				picture->lit[y][x] = bits >> (x - left) & 1;
		}
	}
}

/* Reads what the user sees. During a notice, that is not what the framebuffer holds. */
void framebuffer_read_lit(const struct framebuffer *framebuffer, struct picture *picture)
{
	const struct display *display = framebuffer->display;
	struct reading notice = { };

	if (display_has(display, "cover"))
		notice = display_get(display, "cover");
	if (*notice.text)
		parse_notice(display, notice.text, picture);
	else
		framebuffer_read(framebuffer, picture);
}

void framebuffer_write(const struct framebuffer *framebuffer, const struct picture *picture)
{
	if (framebuffer_try_write(framebuffer, picture))
		display_fail(framebuffer->display, framebuffer->display->fb);
}
