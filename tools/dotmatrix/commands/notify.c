// SPDX-License-Identifier: GPL-2.0-only
/* dotmatrix notify shows lines for a while, and then the display goes back to what it showed. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/stream.h"
#include "catalog/controls.h"
#include "commands/commands.h"
#include "device/cover.h"
#include "device/display.h"
#include "diagnosis/choose.h"
#include "text/bidi.h"
#include "text/lines.h"
#include "text/source.h"

/* A program that closes the pipe this soon after its first output has written one whole notice. */
#define WHOLE_NOTICE_MS	100

static struct {
	struct text_source source;
	struct cover cover;
	int passes;
	int hold_ms;
} opts = { .passes = 1, .hold_ms = 3000 };

static const struct command_option options[] = {
	{ "file", 'f', "FILE", "read the lines from FILE", .text = &opts.source.file },
	{ "wait", 'w', "PASSES", "scroll a long line this many times (default 1)",
	  .count = &opts.passes },
	{ "hold", 't', "SECONDS", "if a line fits, show it this long (default 3)",
	  .duration_ms = &opts.hold_ms },
	{ "now", 'n', NULL, "show the notice at once, over any other notice",
	  .flag = &opts.cover.urgent },
	{ "wake", 'W', NULL, "light a dark display for as long as the notice lasts",
	  .flag = &opts.cover.wakes },
	{ "blink", 'b', NULL, "blink once a second", .flag = &opts.cover.blinks },
	{ "encoding", 'e', "NAME", "the same as for 'dotmatrix text'",
	  .text = &opts.source.encoding },
	{ "bidi", 0, "MODE", "the same as for 'dotmatrix text'", .choice = &opts.source.bidi_mode,
	  .choices = bidi_mode_names },
	/* These were short for --wait before there was --wake. */
	{ "w", 0, "PASSES", .count = &opts.passes },
	{ "wa", 0, "PASSES", .count = &opts.passes },
	{ }
};

/* While a pipe is still being written, it is read one line ahead of the display. */
struct input {
	struct lines *lines;
	bool has_next;
	struct line next;
};

static void warn_if_unseen(const struct display *display)
{
	for (const struct hiding_setting *hiding = hiding_settings; hiding->name; hiding++)
		if (!(hiding->is_dark && opts.cover.wakes) &&
		    display_get_number(display, hiding->name) == hiding->value)
			warnx("%s: the notice cannot be seen while %s is %d%s", display->spi,
			      hiding->name, hiding->value,
			      hiding->is_dark ? "; --wake would show it" : "");
}

/* Reads what has arrived. Returns true if the next line must replace the shown line at once. */
static bool is_overtaken(struct input *input)
{
	if (!input->has_next)
		input->has_next = lines_next_arrived(input->lines, &input->next);
	if (!input->has_next && !stream_would_wait(&input->lines->stream)) {
		stream_fill(&input->lines->stream);
		input->has_next = lines_next_arrived(input->lines, &input->next);
	}
	if (!input->has_next)
		input->has_next = lines_preview(input->lines, &input->next);

	return input->has_next &&
	       (input->next.replaces || (opts.cover.urgent && !input->next.continued));
}

/* Leaves the line on the display for its time. Returns false if Ctrl-Z has cut that short. */
static bool hold_line(struct input *input)
{
	long long deadline_ms = now_ms() + opts.hold_ms;
	bool scrolls = opts.passes;
	int passes = 0;

	while (scrolls ? passes < opts.passes : !passes && now_ms() < deadline_ms) {
		enum cover_event event;
		int fd = -1;

		if (is_overtaken(input))
			break;
		if (!input->has_next && !input->lines->stream.ended)
			fd = input->lines->stream.fd;

		event = cover_wait(&opts.cover, scrolls ? COVER_UNTIL_PASS : deadline_ms, fd);
		if (event == COVER_GIVEN_BACK)
			return false;
		if (event == COVER_STANDS_STILL)
			scrolls = false;
		if (event == COVER_PASSED)
			passes++;
	}

	return true;
}

/* After Ctrl-Z, the line waits for a new turn and starts again. */
static void show_line(const char *text, bool is_news, struct input *input)
{
	while (!cover_show(&opts.cover, text, is_news) || !hold_line(input))
		;
}

/* Shows all lines in one turn. They are read first, so that bad input shows nothing. */
static bool show_all(struct input *input)
{
	struct kept_lines kept = source_read_all(input->lines);
	bool has_lines = kept.start < kept.end;

	if (has_lines)
		warn_if_unseen(opts.cover.display);
	for (const char *text = kept.start; text < kept.end; text += strlen(text) + 1)
		show_line(text, false, input);
	free(kept.start);

	return has_lines;
}

/* Gives each line a turn of its own, so that an endless input keeps no other notice waiting. */
static bool show_each_line(struct input *input)
{
	bool has_lines = false, holds_display = false;
	long long turn_ends_ms = 0;

	while (input->has_next || lines_next(input->lines, &input->next)) {
		struct line line = input->next;

		has_lines = true;
		input->has_next = false;
		if (!holds_display) {
			warn_if_unseen(opts.cover.display);
			turn_ends_ms = now_ms() + opts.hold_ms;
		}
		show_line(line.text, !line.continued, input);

		/* A progress bar that never ends has to queue again from time to time. */
		holds_display = input->has_next && is_overtaken(input) &&
				(opts.cover.urgent || now_ms() < turn_ends_ms);
		if (!holds_display)
			cover_give_back();
	}

	return has_lines;
}

static bool is_live(struct stream *stream)
{
	return !stream_is_stored(stream) && stream_peek(stream) != EOF &&
	       !stream_hangs_up(stream, WHOLE_NOTICE_MS);
}

static enum status run(const struct arguments *args)
{
	struct input input = { };
	static struct display display;

	if (opts.source.file && args->num_operands)
		errx(STATUS_USAGE, "notify takes words or --file, not both");
	if (!opts.source.file && !args->num_operands && isatty(STDIN_FILENO))
		errx(STATUS_USAGE, "notify needs words, or lines on standard input");

	display_choose(&display, args->display);
	opts.cover.display = &display;
	cover_prepare(&opts.cover);

	input.lines = source_open(&opts.source, args->operands, args->num_operands);
	if (!(is_live(&input.lines->stream) ? show_each_line(&input) : show_all(&input)))
		warnx("the notice is blank, and is not shown");

	return STATUS_OK;
}

const struct command notify_command = {
	.name = "notify",
	.operands = "[WORD]...",
	.help = "show a notice for a while, over everything else",
	.options = options,
	.run = run,
};
