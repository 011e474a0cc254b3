// SPDX-License-Identifier: GPL-2.0-only
/* Waits until a line has scrolled past. @message is the line as the driver reads it back. */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/sysfs.h"
#include "device/display.h"
#include "device/scroll.h"

/* The end of a pass wakes poll(). A line that stops does not, so it is checked this often. */
#define RECHECK_MS	250

/* A pass also needs time for the gap after the line, and for the delays of a busy machine. */
#define SPARE_CELLS	8
#define SPARE_MS	1000

/* Older drivers have no message_cells. They give each character of @message one cell. */
static int count_cells(const struct display *display, const char *message)
{
	int cells = 0;

	if (display_has(display, "message_cells"))
		return display_get_number(display, "message_cells");

	for (; *message; message++)
		cells += (*message & 0xc0) != 0x80;

	return cells;
}

/* An older driver that lacks the control scrolls as if its value were 0. */
static long long read_if_present(const struct display *display, const char *control)
{
	return display_has(display, control) ? display_get_number(display, control) : 0;
}

/* Returns the longest time that a pass may take, or 0 if @message is not scrolling. */
static long long longest_pass_ms(const struct display *display, const char *message)
{
	int cells = count_cells(display, message), pauses = 1;
	long long step_ms;

	if (strcmp(display_get(display, "message").text, message) || cells <= display->num_chars ||
	    display_get_number(display, "power_down"))
		return 0;

	step_ms = display_get_number(display, "scroll_step_ms");
	if (!step_ms)
		return 0;

	if (!strcmp(sysfs_get(display->dir.name, "scroll_style").text, "bounce")) {
		cells = 2 * (cells - display->num_chars);
		pauses = 2;
	}

	return (cells + SPARE_CELLS) * step_ms +
	       pauses * read_if_present(display, "scroll_pause_ms") + SPARE_MS;
}

/* After this read, poll() on @fd waits for the next change of the count. */
static long long read_count(const struct display *display, int fd)
{
	char count[24] = "";

	if (pread(fd, count, sizeof(count) - 1, 0) < 0)
		display_fail(display, "scroll_count");

	return atoll(count);
}

/* A picture that replaces the line changes no control. So an overdue pass also ends the wait. */
static void wait_for_passes(const struct display *display, const char *message, int fd, int passes)
{
	struct pollfd change = { .fd = fd, .events = POLLPRI };
	long long seen_count = 0, seen_pass_ms = 0, deadline = 0;

	for (;;) {
		long long now = now_ms();
		long long count = read_count(display, fd);
		long long pass_ms = longest_pass_ms(display, message);
		long long repeat = read_if_present(display, "scroll_repeat");

		if (count >= passes || (repeat && count >= repeat))
			return;
		/* The line has started again, has stopped, or has been replaced. */
		if (count < seen_count || !pass_ms)
			return;

		if (count != seen_count || pass_ms != seen_pass_ms)
			deadline = now + pass_ms;
		else if (now > deadline)
			return;
		seen_count = count;
		seen_pass_ms = pass_ms;

		poll(&change, 1, RECHECK_MS);
	}
}

/*
 * Returns true once the line has made @passes, or has stopped or been replaced.
 * Returns false at once if it is not scrolling.
 */
bool scroll_wait(const struct display *display, const char *message, int passes)
{
	int fd;

	if (!longest_pass_ms(display, message))
		return false;

	fd = open(path_join(display->dir.name, "scroll_count").name, O_RDONLY);
	if (fd < 0)
		display_fail(display, "scroll_count");
	wait_for_passes(display, message, fd, passes);
	close(fd);

	return true;
}
