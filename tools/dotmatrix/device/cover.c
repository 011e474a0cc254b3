// SPDX-License-Identifier: GPL-2.0-only
/* Shows notices, which the driver calls covers. Each lasts until its file of /dev/lcd is closed. */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/signals.h"
#include "base/status.h"
#include "base/sysfs.h"
#include "device/cover.h"
#include "device/display.h"
#include "device/nodes.h"

#define START_URGENT	"\033[LU"
#define START_WAKING	"\033[LW"
#define START_BLINKING	"\033[LA"
#define START_STEADY	"\033[LO"

/* A wait looks this often for what does not wake poll(): a power down, or a bus error. */
#define RECHECK_MS	500

/* This is the notice's file, or -1. Ctrl-Z can close it at any moment, so that a call fails. */
static atomic_int lcd = -1;

void cover_warn_if_up(const struct display *display)
{
	if (*sysfs_get(display->dir.name, "cover").text)
		warnx("%s: a notice hides everything else on the display until that notice ends",
		      display->spi);
}

void cover_give_back(void)
{
	close(lcd);
	lcd = -1;
}

/* The device's name is looked up each time, because it can change when the driver is reloaded. */
static void open_lcd(const struct display *display)
{
	char name[DISPLAY_NAME_SIZE];

	if (!sysfs_only_child(display->dir.name, "misc", name, sizeof(name)))
		errx(STATUS_NO_DISPLAY, "%s: the display has gone", display->spi);

	lcd = dev_open(display, name, O_RDWR);
}

/* An older driver would skip the commands that it lacks, and report no error. */
static void refuse_old_driver(const struct display *display, const char *what)
{
	errx(STATUS_FAILED, "%s: the loaded driver is too old for %s: %s", display->spi, what,
	     "update the driver, then reload the module or reboot");
}

/* Checks that the notice can be shown, so that a problem is reported before any input arrives. */
void cover_prepare(const struct cover *cover)
{
	const struct display *display = cover->display;
	struct pollfd file = { .events = POLLIN };

	if (!display_has(display, "cover"))
		refuse_old_driver(display, "notices");
	if (dev_is_hidden(display, display->lcd))
		errx(STATUS_NO_DISPLAY, "%s: /dev/%s is missing, or is not this display's device",
		     display->spi, display->lcd);

	/* Only drivers that lack these two commands call a file without a notice readable. */
	open_lcd(display);
	file.fd = lcd;
	if ((cover->urgent || cover->wakes) && poll(&file, 1, 0) > 0 && file.revents == POLLIN)
		refuse_old_driver(display, "--now and --wake");
	cover_give_back();

	signals_call_before_stop(cover_give_back);
}

/* Ends the program if a call on the file has failed for any reason but Ctrl-Z. */
static void check(const struct cover *cover, long result)
{
	if (result < 0 && lcd >= 0)
		display_fail(cover->display, cover->display->lcd);
}

/*
 * Waits for the notice's turn, and returns once the display shows @text, which must have no
 * control characters. Returns false if Ctrl-Z came in between. An urgent notice goes on top when
 * it starts, and again for a line that @is_news.
 */
bool cover_show(const struct cover *cover, const char *text, bool is_news)
{
	bool starts = lcd < 0, goes_on_top = cover->urgent && (starts || is_news);
	char *line;
	int len = asprintf(&line, "%s%s%s\f%s\n", goes_on_top ? START_URGENT : "",
			   cover->wakes ? START_WAKING : "",
			   cover->blinks ? START_BLINKING : START_STEADY, text);
	ssize_t written;

	if (len < 0)
		err(STATUS_FAILED, NULL);
	if (starts)
		open_lcd(cover->display);

	for (int done = 0; done < len && lcd >= 0; done += written) {
		written = write(lcd, line + done, len - done);
		check(cover, written);
	}
	free(line);
	check(cover, fsync(lcd));

	return lcd >= 0;
}

/* Waits for @deadline_ms, or for input on @input_fd unless that is -1. It may return earlier. */
enum cover_event cover_wait(const struct cover *cover, long long deadline_ms, int input_fd)
{
	bool for_pass = deadline_ms == COVER_UNTIL_PASS;
	long long ms = for_pass ? RECHECK_MS : deadline_ms - now_ms();
	struct pollfd files[] = {
		{ .fd = lcd, .events = for_pass ? POLLIN : 0 },
		{ .fd = input_fd, .events = POLLIN },
	};
	enum cover_event event = COVER_NO_NEWS;
	char newline;

	poll(files, 2, ms < 0 ? 0 : ms < RECHECK_MS ? ms : RECHECK_MS);
	if (files[0].revents & POLLIN) {
		ssize_t len = read(lcd, &newline, 1);

		check(cover, len);
		event = len ? COVER_PASSED : COVER_STANDS_STILL;
	} else if (!for_pass || files[0].revents) {
		check(cover, fsync(lcd));
	} else if (!cover->wakes && display_get_number(cover->display, "power_down")) {
		event = COVER_STANDS_STILL;
	}

	return lcd < 0 ? COVER_GIVEN_BACK : event;
}
