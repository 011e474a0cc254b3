// SPDX-License-Identifier: GPL-2.0-only
/* Cuts text into plain lines as it arrives, and decides when a line is ready to be shown. */

#include <ctype.h>
#include <err.h>
#include <stdnoreturn.h>
#include <string.h>

#include "base/status.h"
#include "base/utf8.h"
#include "text/lines.h"

/* A writer that pauses this long has finished its update of a progress bar. */
#define PAUSE_MS	50
/* A program that only copies a file ends or fills its pipe within this time. */
#define COPY_MS		250

static noreturn void refuse(const struct lines *lines)
{
	errx(STATUS_BAD_INPUT, "%s: line %lld is not text in %s", lines->stream.name,
	     lines->finished + 1, lines->decoder.encoding.name);
}

static void warn_of_guess(struct lines *lines, int c)
{
	const struct encoding *encoding = &lines->decoder.encoding;

	if (lines->warned || !(c & DECODER_RAW_BYTE || encoding->doubtful))
		return;
	lines->warned = true;
	warnx("%s: line %lld is not UTF-8, so it is read as %s; if that is wrong, use --encoding",
	      lines->stream.name, lines->finished + 1,
	      encoding->doubtful ? encoding->name : "Windows-1252");
}

/* Spaces at the end could make a line scroll that otherwise fits. */
static size_t trim(const int *chars, size_t len)
{
	while (len && chars[len - 1] == ' ')
		len--;

	return len;
}

/*
 * Copies the editor's first @len characters to @line, in the order of the cells.
 * Returns false instead if they are blank, or were returned before.
 */
static bool copy_line(struct lines *lines, size_t len, struct line *line)
{
	struct editor *editor = &lines->editor;
	int chars[LINE_MAX_BYTES + 1];
	char *end = line->text;

	len = trim(editor->chars, len);
	if (!len || !editor->changed)
		return false;
	editor->changed = false;
	editor->ready = false;

	memcpy(chars, editor->chars, len * sizeof(*chars));
	if (!lines->continued)
		lines->direction = BIDI_UNDECIDED;
	len = trim(chars, bidi_arrange(chars, len, lines->bidi_mode, &lines->direction));

	for (size_t i = 0; i < len; i++)
		end += decoder_encode(chars[i], end);
	*end = '\0';
	/* The driver refuses a line that starts like UTF-16. */
	if (!strncmp(line->text, "\xff\xfe", 2) || !strncmp(line->text, "\xfe\xff", 2))
		refuse(lines);

	line->number = lines->finished + 1;
	line->continued = lines->continued;
	line->replaces = lines->replacing;

	return true;
}

/* Copies a line that is still being written, if it has new text. Its next state will replace it. */
static bool copy_state(struct lines *lines, struct line *line)
{
	bool found = lines->editor.ready &&
		     copy_line(lines, editor_text_length(&lines->editor), line);

	lines->replacing |= found;

	return found;
}

/* Copies the first @len characters, which will not change any more. */
static bool copy_piece(struct lines *lines, size_t len, struct line *line)
{
	bool found = copy_line(lines, len, line);

	if (trim(lines->editor.chars, len)) {
		lines->continued = true;
		lines->replacing = false;
	}

	return found;
}

/*
 * Tells a progress bar from an old Mac's file, whose lines end in CR. Such a file has no LF, and
 * arrives all at once. A progress bar can fill a pipe just as fast, but often starts with a CR.
 */
static enum bare_cr meaning_of_bare_cr(const struct lines *lines)
{
	const struct stream *stream = &lines->stream;

	if (stream_is_stored(stream))
		return BARE_CR_ENDS_LINE;
	if (lines->seen_lf || memchr(stream->next, '\n', stream_arrived(stream)))
		return BARE_CR_REWRITES;
	if (stream_hangs_up(stream, COPY_MS))
		return BARE_CR_ENDS_LINE;

	return lines->replacing && stream_is_backed_up(stream) ? BARE_CR_ENDS_LINE :
								 BARE_CR_REWRITES;
}

static void start_after_bare_cr(struct lines *lines)
{
	if (lines->bare_cr == BARE_CR_UNKNOWN)
		lines->bare_cr = meaning_of_bare_cr(lines);
	lines->rewriting = lines->bare_cr == BARE_CR_REWRITES;
	lines->replacing &= lines->rewriting;
	lines->after_cr = false;
}

static bool end_line(struct lines *lines, int c, struct line *line)
{
	bool found = copy_piece(lines, editor_text_length(&lines->editor), line);

	editor_apply(&lines->editor, (struct edit){ c == '\r' ? EDIT_HOME : EDIT_CLEAR });
	lines->finished += c != '\f' && (c != '\n' || !lines->after_cr);
	lines->replacing = c == '\r' && (lines->replacing || lines->continued);
	lines->after_cr = c == '\r';
	lines->seen_lf |= c == '\n';
	lines->rewriting = false;
	lines->continued = false;
	lines->cut = false;
	lines->escape.state = ESCAPE_NONE;

	return found;
}

/* A live writer that goes back over its text has finished one state of a progress bar. */
static bool edit_line(struct lines *lines, struct edit edit, struct line *line)
{
	bool found = editor_would_go_back(&lines->editor, edit) &&
		     !stream_is_stored(&lines->stream) && copy_state(lines, line);

	/* grep erases to the right after each colour, and that rewrites nothing. */
	lines->rewriting |= edit.kind != EDIT_ERASE_RIGHT;
	editor_apply(&lines->editor, edit);

	return found;
}

static void print_char(struct lines *lines, int c)
{
	if (c == '\t')
		c = ' ';
	if (c < 0x80 && iscntrl(c))
		return;
	/* These are signs of a wrong encoding, which /dev/lcd would drop without a trace. */
	if (c >= 0x80 && c < 0xa0)
		c = REPLACEMENT_CHARACTER;
	/* If files were joined, each may start with a byte-order mark. */
	if (!lines->editor.cursor && (c == BYTE_ORDER_MARK || (c == ' ' && lines->cut)))
		return;

	warn_of_guess(lines, c);
	editor_print(&lines->editor, c);
}

/* Returns whether @c has completed a @line. */
static bool add_char(struct lines *lines, int c, struct line *line)
{
	struct edit edit;

	if (c == '\n' || c == '\r' || c == '\f' || c == '\0')
		return end_line(lines, c, line);
	if (lines->after_cr)
		start_after_bare_cr(lines);

	if (!escape_read(&lines->escape, c, &edit))
		print_char(lines, c);

	return edit.kind != EDIT_NONE && edit_line(lines, edit, line);
}

/* If the current line has grown too long, this cuts a piece off. Returns whether @line has it. */
static bool cut_piece(struct lines *lines, struct line *line)
{
	size_t len = editor_piece_length(&lines->editor);
	bool found;

	if (!len)
		return false;

	found = copy_piece(lines, len, line);
	editor_remove_piece(&lines->editor, len);
	lines->cut = true;

	return found;
}

/* Works like lines_next(), but also returns false if the line has not arrived yet. */
bool lines_next_arrived(struct lines *lines, struct line *line)
{
	while (!cut_piece(lines, line)) {
		int c = decoder_next(&lines->decoder);

		if (c == DECODER_INVALID)
			refuse(lines);
		if (c == DECODER_NEEDS_INPUT)
			return false;
		if (c == DECODER_END)
			return end_line(lines, '\0', line);
		if (add_char(lines, c, line))
			break;
	}

	return true;
}

/*
 * A progress bar often ends a state only by starting the next state. So this returns the
 * unfinished line once its writer pauses. Call it after lines_next_arrived() has returned false.
 */
bool lines_preview(struct lines *lines, struct line *line)
{
	return lines->rewriting && lines->editor.ready &&
	       stream_pauses(&lines->stream, PAUSE_MS) && copy_state(lines, line);
}

/* Waits for the next line or piece that is not blank. At the end, @line stays as it is. */
bool lines_next(struct lines *lines, struct line *line)
{
	while (!lines_next_arrived(lines, line)) {
		if (lines->stream.ended)
			return false;
		if (lines_preview(lines, line))
			break;
		stream_fill(&lines->stream);
	}

	return true;
}
