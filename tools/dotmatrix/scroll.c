// SPDX-License-Identifier: GPL-2.0-only
/* Waiting for a line to scroll past. @message is always as the driver read it back. */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "scroll.h"
#include "sysfs.h"

/* A pass wakes poll(), but whatever stops the scrolling need not. */
#define RECHECK_MS	250

/* The driver has joined accents to their letters, so each code point is a cell. */
bool scroll_needed(const struct display *display, const char *message)
{
	int cells = 0;

	for (; *message; message++)
		cells += (*message & 0xc0) != 0x80;

	return cells > display->num_chars;
}

static bool is_scrolling(const struct display *display, const char *message)
{
	char current[SYSFS_VALUE_SIZE];

	display_get(display, "message", current, sizeof(current));

	return !strcmp(current, message) && scroll_needed(display, message) &&
	       display_get_number(display, "scroll_step_ms") &&
	       !display_get_number(display, "power_down");
}

/* Reading also arms the next poll(). */
static long long read_count(const struct display *display, int fd)
{
	char count[24] = "";

	if (pread(fd, count, sizeof(count) - 1, 0) < 0)
		display_fail(display, "scroll_count");

	return atoll(count);
}

/*
 * Returns true once the line has made @passes, or has stopped or been replaced.
 * Returns false at once if it is not scrolling.
 */
bool scroll_wait(const struct display *display, const char *message, int passes)
{
	struct pollfd count = { .events = POLLPRI };

	if (!is_scrolling(display, message))
		return false;

	count.fd = open(path_join(display->dir.name, "scroll_count").name, O_RDONLY);
	if (count.fd < 0)
		display_fail(display, "scroll_count");
	while (read_count(display, count.fd) < passes && is_scrolling(display, message))
		poll(&count, 1, RECHECK_MS);
	close(count.fd);

	return true;
}
