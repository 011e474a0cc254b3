// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's way into dotmatrix's font reader: it names a fault, or places every dot. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "base/stream.h"
#include "font/font.h"

int fuzz_one_input(const unsigned char *data, size_t size);

static int count_dots(const unsigned char *rows, int height)
{
	int dots = 0;

	for (int y = 0; y < height; y++) {
		assert(rows[y] < 2 * LEFTMOST_DOT);
		dots += __builtin_popcount(rows[y]);
	}

	return dots;
}

/* Two glyphs may have the same dots on the display only if they are the same in the file. */
static void check_lookalikes(const struct font *font, const struct font_glyph *glyph)
{
	for (const struct font_glyph *other = font->glyphs; other < glyph; other++)
		if (font_glyph_is_placed(other) &&
		    !memcmp(other->cell_rows, glyph->cell_rows, sizeof(glyph->cell_rows)))
			assert(!memcmp(&other->ink, &glyph->ink, sizeof(glyph->ink)));
}

static void check_placement(struct font *font, int height)
{
	font_place_glyphs(font, height);
	for (size_t i = 0; i < font->num_glyphs; i++) {
		const struct font_glyph *glyph = &font->glyphs[i];
		bool is_small = glyph->ink.size[AXIS_X] <= CHAR_COLUMNS &&
				glyph->ink.size[AXIS_Y] <= height;

		assert(glyph->code == GLYPH_NO_CODE || glyph->code >= ' ');
		assert(glyph->code <= 0x10ffff);
		assert(!is_small || glyph->placement != PLACEMENT_TOO_LARGE);
		if (!font_glyph_is_placed(glyph))
			continue;

		assert(is_small);
		assert(count_dots(glyph->cell_rows, height) ==
		       count_dots(glyph->rows, sizeof(glyph->rows)));
		check_lookalikes(font, glyph);
	}
}

int fuzz_one_input(const unsigned char *data, size_t size)
{
	struct stream stream;
	struct font font;

	stream_from_memory(&stream, "input", data, size);
	if (font_read_bdf(&font, &stream) && font_to_unicode(&font, NULL)) {
		check_placement(&font, 5);
		check_placement(&font, 7);
	} else {
		assert(*font.fault.text);
	}
	free(font.glyphs);

	return 0;
}
