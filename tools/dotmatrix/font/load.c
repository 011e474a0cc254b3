// SPDX-License-Identifier: GPL-2.0-only
/* Turns a font file into a table of glyphs for a display. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/stream.h"
#include "font/font.h"
#include "font/load.h"

#define MAX_MIB		16
#define MAX_BYTES	(MAX_MIB << 20)

static bool parse_font(struct font *font, struct stream *stream, const struct font_request *request)
{
	if (font_advise_conversion(stream, request))
		return false;

	if (stream_arrived(stream) > MAX_BYTES) {
		warnx("%s: the file is larger than the limit, %d MiB", stream->name, MAX_MIB);
		return false;
	}
	if (!font_read_bdf(font, stream) || !font_to_unicode(font, request->encoding)) {
		warnx("%s: %s", stream->name, font->fault.text);
		return false;
	}
	font_place_glyphs(font, request->height);

	return font_report(font, stream->name, request->height);
}

/* A glyph replaces the one that an earlier file had for the same character. */
static bool add_glyphs(struct glyph_table *table, const struct font *font, const char *name)
{
	for (size_t i = 0; i < font->num_glyphs; i++) {
		const struct font_glyph *glyph = &font->glyphs[i];
		size_t slot = 0;

		table->unprintable += glyph->code == GLYPH_NO_CODE;
		if (!font_glyph_is_placed(glyph))
			continue;

		while (slot < table->count && table->glyphs[slot].code != glyph->code)
			slot++;
		if (slot == MAX_GLYPHS) {
			warnx("%s: too many glyphs: a display holds %d", name, MAX_GLYPHS);
			return false;
		}
		table->glyphs[slot].code = glyph->code;
		memcpy(table->glyphs[slot].rows, glyph->cell_rows, sizeof(glyph->cell_rows));
		table->count += slot == table->count;
	}

	return true;
}

bool font_load(struct glyph_table *table, const struct font_request *request)
{
	struct font font = { };
	struct stream stream;
	size_t len;
	char *data = stream_read_whole(request->file, MAX_BYTES, &len);
	bool loaded;

	if (!data)
		return false;

	stream_from_memory(&stream, stream_name(request->file), data, len);
	loaded = parse_font(&font, &stream, request) && add_glyphs(table, &font, stream.name);
	free(font.glyphs);
	free(data);

	return loaded;
}

void font_print_summary(const struct glyph_table *table)
{
	printf("Glyphs loaded: %zu.", table->count);
	if (table->unprintable)
		printf(" Left out, as they are no printable character: %zu.", table->unprintable);
	putchar('\n');
}
