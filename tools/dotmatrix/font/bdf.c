// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads fonts in Adobe's BDF format, and skips the keywords that place no dot. Published
 * fonts break the rules wherever FreeType allows it, so this reader allows the same.
 */

#include <ctype.h>
#include <limits.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>
#include <sys/param.h>

#include "base/memory.h"
#include "base/stream.h"
#include "base/utf8.h"
#include "font/font.h"
#include "text/decoder.h"

#define MAX_LINE	1024
#define HEX_DIGITS	"0123456789abcdefABCDEF"

struct bdf {
	struct font *font;
	jmp_buf on_fault;
	struct decoder decoder;
	bool after_cr;
	long line_number;
	char line[MAX_LINE + 1];
	const char *keyword;	/* This is the first word of the line. */
	const char *values;	/* This is the rest of the line. */
	bool dots[FONT_MAX_SIDE][FONT_MAX_SIDE];	/* These belong to the current glyph. */
};

/* Notes a fault in the current line, and jumps back to try_reading(). */
static noreturn void fail(struct bdf *bdf, const char *cause)
{
	bdf->font->fault = phrase("line %ld: %s", bdf->line_number, cause);
	longjmp(bdf->on_fault, 1);
}

/* CR and CRLF read as LF. */
static int read_char(struct bdf *bdf)
{
	int c = decoder_next(&bdf->decoder);

	if (bdf->after_cr && c == '\n')
		c = decoder_next(&bdf->decoder);
	bdf->after_cr = c == '\r';

	return bdf->after_cr ? '\n' : c;
}

/* Only names and comments hold more than ASCII, so the rest of Unicode reads as '?'. */
static bool read_line(struct bdf *bdf)
{
	size_t len = 0;

	bdf->line_number++;
	for (;;) {
		int c = read_char(bdf);

		if (c == DECODER_INVALID || !c)
			fail(bdf, "is not text");
		if (c == DECODER_END && !len)
			return false;
		if (c == DECODER_END || c == '\n')
			break;
		if (len == MAX_LINE)
			fail(bdf, phrase("is longer than the limit, %d characters", MAX_LINE).text);

		bdf->line[len++] = c <= ' ' || c == BYTE_ORDER_MARK ? ' ' : c <= '~' ? c : '?';
	}

	while (len && bdf->line[len - 1] == ' ')
		len--;
	bdf->line[len] = '\0';

	return true;
}

/* Tells whether the current line starts with @keyword. */
static bool is_at(const struct bdf *bdf, const char *keyword)
{
	return !strcmp(bdf->keyword, keyword);
}

static bool is_comment(const struct bdf *bdf)
{
	return *bdf->keyword == '#' || !strncmp(bdf->keyword, "COMMENT", strlen("COMMENT"));
}

/* Reads the next line that is not blank or a comment. Returns false at the end of the file. */
static bool read_statement(struct bdf *bdf)
{
	do {
		char *rest = bdf->line;

		if (!read_line(bdf))
			return false;
		rest += strspn(rest, " ");
		bdf->keyword = strsep(&rest, " ");
		bdf->values = rest ? rest + strspn(rest, " ") : "";
	} while (is_at(bdf, "") || is_comment(bdf));

	return true;
}

/* Reads a statement where the file must not end. */
static void advance(struct bdf *bdf)
{
	if (!read_statement(bdf))
		fail(bdf, "the file ends before ENDFONT");
}

/* Advances, and returns false if the new statement is @end. */
static bool advance_until(struct bdf *bdf, const char *end)
{
	advance(bdf);

	return !is_at(bdf, end);
}

static noreturn void fail_expected(struct bdf *bdf, const char *wanted)
{
	fail(bdf, phrase("expected %s, not '%.20s'", wanted, bdf->keyword).text);
}

/* Parses up to @most numbers, none of them beyond @limit. Returns how many, or 0 if one is bad. */
static int parse_numbers(const char *text, int *numbers, int most, int limit)
{
	int count = 0;

	while (*text) {
		char *end;
		long number = strtol(text, &end, 10);

		if (end == text || (*end && *end != ' ') || number < -limit || number > limit ||
		    count == most)
			return 0;
		numbers[count++] = number;
		text = end;
	}

	return count;
}

static struct font_box parse_box(struct bdf *bdf)
{
	int n[4];

	if (parse_numbers(bdf->values, n, 4, FONT_MAX_SIDE) != 4 || n[0] < 0 || n[1] < 0)
		fail(bdf, phrase("%s takes a width, a height and two offsets, each within %d",
				 bdf->keyword, FONT_MAX_SIDE).text);

	return (struct font_box){ .size = { n[0], n[1] }, .offset = { n[2], n[3] } };
}

/* A code of -1 may be followed by a code of another character set, which is ignored. */
static int parse_code(struct bdf *bdf)
{
	int n[2], count = parse_numbers(bdf->values, n, 2, INT_MAX - 1);

	if (!count || (count == 2 && n[0] >= 0))
		fail(bdf, "ENCODING takes a decimal code, or -1");

	return MAX(n[0], GLYPH_NO_CODE);
}

/* A font's name in X11's style has 14 fields, and the last two are its character set. */
static void parse_name(struct bdf *bdf)
{
	const char *field = bdf->values;

	for (int i = 1; i < 13 && *field == '-'; i++)
		field = strchrnul(field + 1, '-');
	if (*field == '-' && isalpha(field[1]))
		snprintf(bdf->font->charset, sizeof(bdf->font->charset), "%s", field + 1);
}

static void read_properties(struct bdf *bdf)
{
	char registry[32] = "", encoding[32] = "1";
	struct font *font = bdf->font;

	while (advance_until(bdf, "ENDPROPERTIES")) {
		const char *string = bdf->values + (*bdf->values == '"');

		if (is_at(bdf, "CHARSET_REGISTRY"))
			sscanf(string, "%31[^\"]", registry);
		else if (is_at(bdf, "CHARSET_ENCODING"))
			sscanf(string, "%31[^\"]", encoding);
		else if (is_at(bdf, "FONT_DESCENT"))
			parse_numbers(bdf->values, &font->descent, 1, FONT_MAX_SIDE);
		else if (is_at(bdf, "STARTCHAR"))
			fail_expected(bdf, "ENDPROPERTIES");
	}
	if (*registry)
		snprintf(font->charset, sizeof(font->charset), "%s-%s", registry, encoding);
}

static void parse_count(struct bdf *bdf)
{
	int *count = &bdf->font->declared_glyphs;

	if (!parse_numbers(bdf->values, count, 1, FONT_MAX_GLYPHS) || *count < 0)
		fail(bdf, phrase("CHARS takes a number from 0 to %d", FONT_MAX_GLYPHS).text);
}

/* Stops at the first STARTCHAR, or at ENDFONT. */
static void read_header(struct bdf *bdf)
{
	bool has_bounds = false;

	while (advance_until(bdf, "STARTCHAR") && !is_at(bdf, "ENDFONT")) {
		int size[4];

		has_bounds |= is_at(bdf, "FONTBOUNDINGBOX");
		if (is_at(bdf, "FONT"))
			parse_name(bdf);
		else if (is_at(bdf, "FONTBOUNDINGBOX"))
			bdf->font->bounds = parse_box(bdf);
		else if (is_at(bdf, "STARTPROPERTIES"))
			read_properties(bdf);
		else if (is_at(bdf, "CHARS"))
			parse_count(bdf);
		else if (is_at(bdf, "ENCODING"))
			fail_expected(bdf, "STARTCHAR");
		else if (is_at(bdf, "SIZE") &&
			 parse_numbers(bdf->values, size, 4, INT_MAX - 1) == 4 && size[3] != 1)
			fail(bdf, "the font has shades of grey: save it with one bit a pixel");
	}
	if (!has_bounds)
		fail(bdf, "FONTBOUNDINGBOX is missing");
}

/* The leftmost dot is the top bit, and zeros pad the row to whole bytes. */
static void parse_row(struct bdf *bdf, int y, int width, struct font_glyph *glyph)
{
	const char *digits = bdf->keyword;
	int len = strlen(digits);

	if (*bdf->values || digits[strspn(digits, HEX_DIGITS)])
		fail_expected(bdf, phrase("a row of %d hex digits", (width + 7) / 8 * 2).text);

	memset(bdf->dots + y, 0, width);
	for (int x = 0; x < 4 * len; x++) {
		int digit = tolower(digits[x / 4]);
		bool lit = (isdigit(digit) ? digit - '0' : digit - 'a' + 10) & 8 >> x % 4;

		if (x < width)
			bdf->dots[y][x] = lit;
		else if (lit)
			glyph->disagrees_with_box = true;
	}
	if (4 * len < width)
		glyph->disagrees_with_box = true;
}

/* Many fonts pad each glyph to one size, so what must fit is the ink and not the @box. */
static void crop(const struct bdf *bdf, const struct font_box *box, struct font_glyph *glyph)
{
	int left = INT_MAX, top = INT_MAX, right = 0, bottom = 0;

	for (int y = 0; y < box->size[AXIS_Y]; y++) {
		for (int x = 0; x < box->size[AXIS_X]; x++) {
			if (!bdf->dots[y][x])
				continue;
			left = MIN(left, x);
			right = MAX(right, x + 1);
			top = MIN(top, y);
			bottom = y + 1;
		}
	}
	if (!right)
		return;

	glyph->ink.size[AXIS_X] = right - left;
	glyph->ink.size[AXIS_Y] = bottom - top;
	glyph->ink.offset[AXIS_X] = box->offset[AXIS_X] + left;
	glyph->ink.offset[AXIS_Y] = box->offset[AXIS_Y] + box->size[AXIS_Y] - bottom;
	for (int y = 0; y < MIN(bottom - top, PICTURE_MAX_HEIGHT); y++)
		for (int x = 0; x < MIN(right - left, CHAR_COLUMNS); x++)
			if (bdf->dots[top + y][left + x])
				glyph->rows[y] |= LEFTMOST_DOT >> x;
}

static void read_bitmap(struct bdf *bdf, struct font_box box, struct font_glyph *glyph)
{
	int width = box.size[AXIS_X], height = box.size[AXIS_Y], rows = 0;

	while (advance_until(bdf, "ENDCHAR")) {
		if (is_at(bdf, "STARTCHAR") || is_at(bdf, "ENDFONT"))
			fail_expected(bdf, "ENDCHAR");

		/* A row below the box is checked, but none of its dots is kept. */
		if (rows == height)
			parse_row(bdf, rows, 0, glyph);
		else
			parse_row(bdf, rows++, width, glyph);
	}

	/* A glyph of width 0 has blank lines for rows, and those were skipped. */
	if (width && rows < height)
		glyph->disagrees_with_box = true;
	box.size[AXIS_Y] = rows;
	box.offset[AXIS_Y] += height - rows;
	crop(bdf, &box, glyph);
}

static void read_glyph(struct bdf *bdf, struct font_glyph *glyph)
{
	bool has_code = false, has_box = false;
	struct font_box box = { };

	*glyph = (struct font_glyph){ .line = bdf->line_number };
	while (advance_until(bdf, "BITMAP")) {
		bool is_empty = has_box && (!box.size[AXIS_X] || !box.size[AXIS_Y]);

		has_code |= is_at(bdf, "ENCODING");
		has_box |= is_at(bdf, "BBX");
		if (is_at(bdf, "ENCODING"))
			glyph->code = parse_code(bdf);
		else if (is_at(bdf, "BBX"))
			box = parse_box(bdf);
		else if (is_at(bdf, "ENDCHAR") && has_code && is_empty)
			return;
		else if (is_at(bdf, "STARTCHAR") || is_at(bdf, "ENDCHAR"))
			fail_expected(bdf, "BITMAP");
	}
	if (!has_code || !has_box)
		fail(bdf, has_code ? "the glyph has no BBX" : "the glyph has no ENCODING");
	read_bitmap(bdf, box, glyph);
}

static void read_font(struct bdf *bdf)
{
	struct font *font = bdf->font;

	read_header(bdf);
	while (!font->lacks_end && !is_at(bdf, "ENDFONT")) {
		if (!is_at(bdf, "STARTCHAR"))
			fail_expected(bdf, "STARTCHAR");
		if (font->num_glyphs == FONT_MAX_GLYPHS)
			fail(bdf, phrase("the font has more glyphs than the limit, %d",
					 FONT_MAX_GLYPHS).text);
		/* CHARS is often missing or wrong, so it does not size the array. */
		if (powerof2(font->num_glyphs))
			font->glyphs = xreallocarray(font->glyphs, 2 * font->num_glyphs ?: 1,
						     sizeof(*font->glyphs));
		read_glyph(bdf, &font->glyphs[font->num_glyphs++]);

		/* Some converters write neither CHARS nor ENDFONT. */
		if (font->declared_glyphs)
			advance(bdf);
		else
			font->lacks_end = !read_statement(bdf);
	}
	if (!font->num_glyphs)
		fail(bdf, "the font has no glyphs");
}

static void read_past_end(struct bdf *bdf)
{
	if (!bdf->font->lacks_end && read_statement(bdf))
		fail(bdf, "follows ENDFONT");
}

/* Returns false if @read_part calls fail(). */
static bool try_reading(struct bdf *bdf, void (*read_part)(struct bdf *bdf))
{
	if (setjmp(bdf->on_fault))
		return false;
	read_part(bdf);

	return true;
}

bool font_read_bdf(struct font *font, struct stream *stream)
{
	struct bdf bdf = { .font = font };
	bool whole = false;

	*font = (struct font){ };
	decoder_open(&bdf.decoder, stream, NULL);
	if (!stream_arrived(stream))
		font->fault = phrase("is empty");
	else if (try_reading(&bdf, advance) && is_at(&bdf, "STARTFONT"))
		whole = try_reading(&bdf, read_font);
	else
		font->fault = phrase("is not a BDF font, which starts with STARTFONT");

	/* Whatever follows ENDFONT only gets a warning, even if it is not text. */
	if (whole && !try_reading(&bdf, read_past_end))
		font->ignored_from_line = bdf.line_number;

	return whole;
}
