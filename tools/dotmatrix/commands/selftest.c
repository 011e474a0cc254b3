// SPDX-License-Identifier: GPL-2.0-only
/* dotmatrix selftest. The display cannot be read back, so the user is the judge. */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/picture.h"
#include "base/signals.h"
#include "base/sysfs.h"
#include "commands/commands.h"
#include "device/cover.h"
#include "device/display.h"
#include "device/framebuffer.h"
#include "device/snapshot.h"
#include "diagnosis/choose.h"

#define ARRAY_LENGTH(array)	((int)(sizeof(array) / sizeof(*(array))))
#define DEFAULT_HOLD_MS		4000
#define MAX_CHARS		(PICTURE_MAX_WIDTH / CHAR_COLUMNS)
#define MAX_BRIGHTNESS		7

static int hold_option_ms = OPTION_UNSET;

static const struct command_option options[] = {
	{ "hold", 't', "SECONDS", "show each pattern this long; do not wait for Enter",
	  .duration_ms = &hold_option_ms },
	{ }
};

struct selftest {
	struct display display;
	struct framebuffer framebuffer;
	int signals;		/* This file is readable while a signal is waiting. */
	int hold_ms;
	bool prompt;		/* Each pattern repeats until the user presses Enter. */
};

struct pattern {
	const char *name;
	const char *expected;
	const char *control;	/* A display that lacks this control skips the pattern. */
	/* Shows a frame, and returns how many frames the pattern has. */
	int (*show)(const struct selftest *test, const struct pattern *pattern, int frame);
	const char *texts[2];	/* show_two_values() shows these with the values below. */
	const char *values[2];
	int (*frame_of_dot)(int x, int y);	/* show_dots() lights a dot in this frame. */
};

static void set(const struct selftest *test, const char *control, const char *value)
{
	display_set(&test->display, control, value);
}

static int chequer_of(int x, int y)
{
	return (x + y) % 2;
}

static int row_of(int x, int y)
{
	return y;
}

static int column_of(int x, int y)
{
	return x % CHAR_COLUMNS;
}

static int character_of(int x, int y)
{
	return x / CHAR_COLUMNS;
}

static int show_dots(const struct selftest *test, const struct pattern *pattern, int frame)
{
	struct picture picture = { .width = test->display.width, .height = test->display.height };
	int last_frame = 0;

	for (int y = 0; y < picture.height; y++) {
		for (int x = 0; x < picture.width; x++) {
			picture.lit[y][x] = pattern->frame_of_dot(x, y) == frame;
			last_frame = MAX(last_frame, pattern->frame_of_dot(x, y));
		}
	}
	framebuffer_write(&test->framebuffer, &picture);

	return last_frame + 1;
}

static void show_letters(const struct selftest *test, int count)
{
	char text[MAX_CHARS + 2] = "";

	for (int i = 0; i < count; i++)
		text[i] = 'A' + i % 26;
	set(test, "message", text);
}

static int show_alphabet(const struct selftest *test, const struct pattern *pattern, int frame)
{
	show_letters(test, test->display.num_chars);
	return 1;
}

/* One digit lights so few dots that the driver's power limit does not dim the digit. */
static int show_brightness(const struct selftest *test, const struct pattern *pattern, int frame)
{
	const char level[] = { '0' + MAX_BRIGHTNESS - frame, '\0' };

	set(test, "message", level);
	set(test, "brightness", level);
	return MAX_BRIGHTNESS + 1;
}

static int show_two_values(const struct selftest *test, const struct pattern *pattern, int frame)
{
	set(test, "message", pattern->texts[frame]);
	set(test, pattern->control, pattern->values[frame]);
	return 2;
}

static int show_scrolling(const struct selftest *test, const struct pattern *pattern, int frame)
{
	set(test, "scroll_step_ms", "300");
	set(test, "scroll_mode", frame ? "dot" : "char");
	show_letters(test, test->display.num_chars + 1);
	return 2;
}

static const struct pattern patterns[] = {
	{ "Wiring", "two chequerboards take turns, and no dot is stuck or stray",
	  "brightness", show_dots, .frame_of_dot = chequer_of },
	{ "Rows", "one line moves from the top to the bottom",
	  "brightness", show_dots, .frame_of_dot = row_of },
	{ "Columns", "in every character, one line moves from left to right",
	  "brightness", show_dots, .frame_of_dot = column_of },
	{ "Character order", "one block moves from left to right, and skips no place",
	  "brightness", show_dots, .frame_of_dot = character_of },
	{ "Text", "the alphabet, upright, from A at the left",
	  "message", show_alphabet },
	{ "Brightness", "a digit counts down from 7, dimmer each time, and 0 is dark",
	  "brightness", show_brightness },
	{ "Peak current", "FULL is brighter than LOW; if not, 'full' and 'reduced' are swapped",
	  "peak_current", show_two_values, { "FULL", "LOW" }, { "full", "reduced" } },
	{ "Prescaler", "/1 is steady and /16 flickers, unless an external clock is fast",
	  "prescaler", show_two_values, { "/1", "/16" }, { "1", "16" } },
	{ "Lamp test", "LAMP takes turns with every dot lit",
	  "lamp_test", show_two_values, { "LAMP", "LAMP" }, { "0", "1" } },
	{ "Power down", "ON takes turns with a dark display",
	  "power_down", show_two_values, { "ON", "ON" }, { "0", "1" } },
	{ "Scrolling", "letters move left, first by characters and then by dots",
	  "scroll_mode", show_scrolling },
};

/* Lights the display, and undoes what the previous pattern has set. */
static void reset_controls(const struct selftest *test, const char *prescaler)
{
	const struct {
		const char *control;
		const char *value;
	} plain[] = {
		{ "lamp_test", "0" },
		{ "brightness", "5" },
		{ "peak_current", "full" },
		{ "prescaler", prescaler },
		{ "scroll_restart", "always" },
		{ "scroll_pause_ms", "0" },
		{ "scroll_style", "left" },
		{ "scroll_repeat", "0" },
		{ "scroll_from", "0" },
		{ "expire_ms", "0" },
		{ "align", "left" },
		{ "power_down", "0" },
	};

	for (int i = 0; i < ARRAY_LENGTH(plain); i++)
		if (display_has(&test->display, plain[i].control))
			set(test, plain[i].control, plain[i].value);
}

/* Returns false if a signal has cut the pattern short. */
static bool play(const struct selftest *test, const struct pattern *pattern)
{
	struct pollfd fds[] = {
		{ .fd = test->signals, .events = POLLIN },
		{ .fd = test->prompt ? STDIN_FILENO : -1, .events = POLLIN },
	};
	char typed[256];
	int frame = 0;

	do {
		int frames = pattern->show(test, pattern, frame);

		poll(fds, ARRAY_LENGTH(fds), test->hold_ms / frames);
		if (fds[0].revents && signals_pending())
			return false;
		if (fds[1].revents)
			return read(STDIN_FILENO, typed, sizeof(typed)) >= 0;
		frame = (frame + 1) % frames;
	} while (frame || test->prompt);

	return true;
}

/* Returns false if a signal has cut the test short. */
static bool play_all(const struct selftest *test)
{
	/* The right prescaler depends on the board's clock, so the user's value is kept. */
	struct reading prescaler = sysfs_get(test->display.dir.name, "prescaler");

	for (int i = 0; i < ARRAY_LENGTH(patterns); i++) {
		if (!display_has(&test->display, patterns[i].control))
			continue;
		printf("%s: %s.\n", patterns[i].name, patterns[i].expected);
		fflush(stdout);
		reset_controls(test, prescaler.text);
		if (!play(test, &patterns[i]))
			return false;
	}

	return true;
}

/* An LED trigger would keep changing the brightness, and stopping it would lose its settings. */
static void refuse_led_trigger(const struct display *display)
{
	struct path leds = path_join(display->dir.name, "leds");
	char led[256], triggers[SYSFS_VALUE_SIZE];

	if (sysfs_only_child(display->dir.name, "leds", led, sizeof(led)) &&
	    !sysfs_read(path_join(leds.name, led).name, "trigger", triggers, sizeof(triggers)) &&
	    !strstr(triggers, "[none]"))
		errx(STATUS_FAILED,
		     "an LED trigger sets the brightness: write none to /sys/class/leds/%s/trigger",
		     led);
}

static enum status run(const struct arguments *args)
{
	struct selftest test = {
		.hold_ms = hold_option_ms == OPTION_UNSET ? DEFAULT_HOLD_MS : hold_option_ms,
		.prompt = hold_option_ms == OPTION_UNSET && isatty(STDIN_FILENO),
	};
	bool finished, restored;

	display_choose(&test.display, args->display);
	refuse_led_trigger(&test.display);
	cover_warn_if_up(&test.display);
	test.framebuffer = framebuffer_open(&test.display, O_RDWR);

	/* A signal must not end the program before the display is restored. */
	test.signals = signals_defer();

	snapshot_save(&test.framebuffer);
	printf("Watch the %s on %s. %sCtrl-C stops.\n", test.display.part, test.display.spi,
	       test.prompt ? "Enter shows the next pattern, and " : "");
	finished = play_all(&test);
	restored = snapshot_restore();
	signals_resume();

	return finished && restored ? STATUS_OK : STATUS_FAILED;
}

const struct command selftest_command = {
	.name = "selftest",
	.help = "show patterns to check the wiring and each control",
	.options = options,
	.run = run,
};
