// SPDX-License-Identifier: GPL-2.0-only
/* dotmatrix text shows lines, and leaves each line on the display long enough to read. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/stream.h"
#include "commands/commands.h"
#include "device/cover.h"
#include "device/display.h"
#include "device/message.h"
#include "device/scroll.h"
#include "diagnosis/choose.h"
#include "text/bidi.h"
#include "text/lines.h"
#include "text/source.h"

/* If the input never pauses, --latest shows a line after reading for this long. */
#define MAX_CATCH_UP_MS	100
/* A round of --loop takes at least this long, so that --hold 0 leaves the processor free. */
#define MIN_ROUND_MS	100

static struct {
	struct text_source source;
	int passes;
	int hold_ms;
	int loops;		/* 0 means forever. */
	bool latest;
} opts = { .passes = OPTION_UNSET, .hold_ms = OPTION_UNSET, .loops = 1 };

static const struct command_option options[] = {
	{ "file", 'f', "FILE", "read the lines from FILE", .text = &opts.source.file },
	{ "wait", 'w', "PASSES", "wait until a long line has scrolled this many times",
	  .count = &opts.passes },
	{ "hold", 't', "SECONDS", "if a line fits, show it for this long",
	  .duration_ms = &opts.hold_ms },
	{ "latest", 'l', NULL, "show the newest line at once, and skip older lines",
	  .flag = &opts.latest },
	{ "loop", 'n', "COUNT", "show all the lines this many times; 0 is forever",
	  .count = &opts.loops },
	{ "encoding", 'e', "NAME", "read the text in this encoding; see iconv --list",
	  .text = &opts.source.encoding },
	{ "bidi", 0, "MODE", "full puts Hebrew and Arabic in order and joins Arabic;\n"
	  "order only puts them in order; none changes nothing",
	  .choice = &opts.source.bidi_mode, .choices = bidi_mode_names },
	{ }
};

struct pace {
	int passes;	/* A line that scrolls makes this many passes. */
	int hold_ms;	/* Any other line stays for this long. */
};

/* Without options, the command waits between lines, but does not wait after the last line. */
static const struct pace between_lines = { .passes = 1, .hold_ms = 2000 };
static const struct pace no_waiting;

/* This is the line that the command has shown last. */
struct shown_line {
	struct display display;
	bool exists;
	struct reading message;	/* This is the line as the driver reads it back. */
	long long since_ms;
};

static void show_text(struct shown_line *shown, const char *text)
{
	message_show(&shown->display, text);
	shown->exists = true;
	shown->since_ms = now_ms();
	shown->message = display_get(&shown->display, "message");
}

static void wait_for_line(const struct shown_line *shown, struct pace pace)
{
	if (opts.passes != OPTION_UNSET)
		pace.passes = opts.passes;
	if (opts.hold_ms != OPTION_UNSET)
		pace.hold_ms = opts.hold_ms;

	if (shown->exists && !scroll_wait(&shown->display, shown->message.text, pace.passes))
		sleep_until_ms(shown->since_ms + pace.hold_ms);
}

static void show_each_line(struct shown_line *shown, struct lines *lines)
{
	struct line line;

	while (lines_next(lines, &line)) {
		if (!line.replaces)
			wait_for_line(shown, between_lines);
		show_text(shown, line.text);
	}
}

static void loop_lines(struct shown_line *shown, struct kept_lines kept)
{
	for (long long n = 0; kept.start < kept.end && (!opts.loops || n < opts.loops); n++) {
		long long start_ms = now_ms();

		for (const char *text = kept.start; text < kept.end; text += strlen(text) + 1) {
			wait_for_line(shown, between_lines);
			show_text(shown, text);
		}
		sleep_until_ms(start_ms + MIN_ROUND_MS);
	}
	free(kept.start);
}

/* --latest drops the later pieces of a long line, or they would replace its first piece. */
static bool is_first_piece(const struct line *line)
{
	static bool warned;

	if (line->continued && !warned) {
		warnx("line %lld is too long, so --latest shows only its start", line->number);
		warned = true;
	}

	return !line->continued;
}

/* Replaces @newest with the last line that has already arrived. */
static void catch_up(struct lines *lines, struct line *newest)
{
	struct stream *stream = &lines->stream;
	long long deadline = now_ms() + MAX_CATCH_UP_MS;
	struct line line;

	for (;;) {
		while (lines_next_arrived(lines, &line))
			if (is_first_piece(&line))
				*newest = line;
		if (stream->ended || stream_would_wait(stream) || now_ms() > deadline)
			break;
		stream_fill(stream);
	}
	if (lines_preview(lines, &line) && is_first_piece(&line))
		*newest = line;
}

static void show_latest_lines(struct shown_line *shown, struct lines *lines)
{
	struct line line;

	while (lines_next(lines, &line)) {
		if (!is_first_piece(&line))
			continue;
		wait_for_line(shown, no_waiting);
		catch_up(lines, &line);
		show_text(shown, line.text);
	}
}

static enum status run(const struct arguments *args)
{
	struct shown_line shown = { };
	struct lines *lines;

	if (opts.source.file && args->num_operands)
		errx(STATUS_USAGE, "text takes words or --file, not both");
	if (opts.latest && opts.loops != 1)
		errx(STATUS_USAGE, "text takes --latest or --loop, not both");

	display_choose(&shown.display, args->display);
	cover_warn_if_up(&shown.display);
	lines = source_open(&opts.source, args->operands, args->num_operands);

	if (opts.latest)
		show_latest_lines(&shown, lines);
	else if (opts.loops != 1)
		loop_lines(&shown, source_read_all(lines));
	else
		show_each_line(&shown, lines);
	/* Input with no line at all clears the display. */
	if (!shown.exists)
		show_text(&shown, "");
	wait_for_line(&shown, no_waiting);

	return STATUS_OK;
}

const struct command text_command = {
	.name = "text",
	.operands = "[WORD]...",
	.help = "show the words, or each line of standard input",
	.options = options,
	.run = run,
};
