// SPDX-License-Identifier: GPL-2.0-only
/* Tells the user which parts of a font the display will not show, and why. */

#include <err.h>
#include <sys/param.h>

#include "font/font.h"

#define MAX_NAMED	16

/* One warning is about these characters. Only the first few are named. */
struct char_list {
	size_t count;
	int last;
	struct phrase named;
};

/* This counts what became of a font's printable characters. */
struct outcome {
	size_t total;
	size_t found[NUM_GLYPH_KINDS];
	size_t placed[NUM_GLYPH_KINDS];
	size_t placed_with_ink;
	struct char_list placements[NUM_PLACEMENTS];
	struct char_list malformed;
};

/* In a warning, the size of the cell follows each of these reasons. */
static const char *const reasons[NUM_PLACEMENTS] = {
	[PLACEMENT_TOO_LARGE] =	"are larger than",
	[PLACEMENT_TOO_LOW] =	"sit too low for",
	[PLACEMENT_TOO_HIGH] =	"sit too high for",
	[PLACEMENT_ASIDE] =	"sit too far to the side for",
	[PLACEMENT_LOOKALIKE] =	"would look like another character if they were moved into",
};

static void list_add(struct char_list *list, int code)
{
	if (code == list->last)
		return;

	list->last = code;
	if (list->count < MAX_NAMED)
		phrase_add(&list->named, " U+%04X", code);
	else if (list->count == MAX_NAMED)
		phrase_add(&list->named, " ...");
	list->count++;
}

static void count_glyph(struct outcome *outcome, const struct font_glyph *glyph)
{
	enum glyph_kind kind = font_glyph_kind(glyph);

	list_add(&outcome->placements[glyph->placement], glyph->code);
	if (glyph->placement == PLACEMENT_NO_CODE || glyph->placement == PLACEMENT_REPLACED)
		return;

	outcome->total++;
	outcome->found[kind]++;
	if (!font_glyph_is_placed(glyph))
		return;

	outcome->placed[kind]++;
	outcome->placed_with_ink += !!glyph->ink.size[AXIS_X];
	if (glyph->disagrees_with_box)
		list_add(&outcome->malformed, glyph->code);
}

static void warn_about_file(const struct font *font, const char *name)
{
	if (*font->charset_flaw.text)
		warnx("%s: %s", name, font->charset_flaw.text);
	if (font->num_glyphs < (size_t)font->declared_glyphs)
		warnx("%s: has %zu glyphs, but CHARS says %d", name, font->num_glyphs,
		      font->declared_glyphs);
	if (font->lacks_end)
		warnx("%s: has neither CHARS nor ENDFONT, so it may be incomplete", name);
	if (font->ignored_from_line)
		warnx("%s: line %ld: what follows ENDFONT is ignored", name,
		      font->ignored_from_line);
}

/* Returns whether any glyph was left out. */
static bool warn_about_glyphs(const struct outcome *outcome, const char *name, int height)
{
	const struct char_list *replaced = &outcome->placements[PLACEMENT_REPLACED];
	bool left_out = false;

	if (outcome->malformed.count)
		warnx("%s: bitmaps were cut or padded to match their BBX:%s", name,
		      outcome->malformed.named.text);
	if (replaced->count)
		warnx("%s: of several glyphs for one character, the last counts:%s", name,
		      replaced->named.text);

	for (enum placement placement = 0; placement < NUM_PLACEMENTS; placement++) {
		const struct char_list *list = &outcome->placements[placement];

		if (!reasons[placement] || !list->count)
			continue;
		warnx("%s: %zu of %zu glyphs %s %dx%d dots:%s", name, list->count, outcome->total,
		      reasons[placement], CHAR_COLUMNS, height, list->named.text);
		left_out = true;
	}

	return left_out;
}

/* A font may declare a smaller box than its glyphs need. */
static int font_size(const struct font *font, enum axis axis)
{
	int size = font->bounds.size[axis];

	for (size_t i = 0; i < font->num_glyphs; i++)
		size = MAX(size, font->glyphs[i].ink.size[axis]);

	return size;
}

bool font_report(const struct font *font, const char *name, int height)
{
	struct outcome outcome = { };
	enum glyph_kind text;
	size_t letters, lost;
	bool too_large;

	warn_about_file(font, name);
	for (size_t i = 0; i < font->num_glyphs; i++)
		count_glyph(&outcome, &font->glyphs[i]);
	if (!outcome.total) {
		warnx("%s: has no glyph for a printable character", name);
		return false;
	}

	/* A font is judged by its letters, as a few marks fit even if it is far too large. */
	text = outcome.found[GLYPH_ASCII_ALNUM] ? GLYPH_ASCII_ALNUM : GLYPH_LETTER;
	letters = outcome.found[text];
	lost = letters - outcome.placed[text];
	too_large = outcome.placements[PLACEMENT_TOO_LARGE].count;
	if (too_large && (letters ? lost == letters : !outcome.placed_with_ink)) {
		warnx("%s: no %s fits %dx%d dots; the font is %dx%d", name,
		      letters ? "letter or digit" : "glyph", CHAR_COLUMNS, height,
		      font_size(font, AXIS_X), font_size(font, AXIS_Y));
		return false;
	}

	if (!warn_about_glyphs(&outcome, name, height))
		return true;
	if (lost)
		warnx("%s: that leaves out %zu of its %zu %s", name, lost, letters,
		      text == GLYPH_LETTER ? "letters" : "ASCII letters and digits");
	if (outcome.placed_with_ink)
		warnx("%s: those characters keep their built-in glyphs, or an earlier file's",
		      name);

	return outcome.placed_with_ink;
}
