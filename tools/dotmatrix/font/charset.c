// SPDX-License-Identifier: GPL-2.0-only
/* Converts the codes of a font's own character set to Unicode. */

#include <fnmatch.h>
#include <string.h>

#include "base/utf8.h"
#include "font/font.h"
#include "text/decoder.h"

#define EUC_BITS	0x8080
#define ADVICE		"give --encoding Unicode, or a name from 'iconv --list'"

/* X11 and iconv name these sets differently. A set with no name for iconv is Unicode already. */
static const struct charset {
	const char *pattern;
	const char *iconv;
	int added_bits;
} charsets[] = {
	{ "" },
	{ "Unicode*" },
	{ "UTF*" },
	{ "ISO10646*" },
	{ "ISO8859-1" },
	{ "ISO646.1991-IRV" },
	{ "ASCII-0" },
	{ "GB2312.1980-[01]", "EUC-CN", EUC_BITS },
	{ "JISX0201.1976-0", "SJIS" },
	{ "JISX0208.19[0-9][0-9]-[01]", "EUC-JP", EUC_BITS },
	{ "KSC5601.1987-[01]", "EUC-KR", EUC_BITS },
	{ "RAWIN-R", "CP1251" },
	{ "TIS620-0", "TIS-620" },
	{ }
};

static bool matches(const char *name, const char *pattern)
{
	return !fnmatch(pattern, name, FNM_CASEFOLD);
}

/* A code page goes by names such as ibm-437, ibm-cp437 and microsoft-cp1251. */
static struct charset find_charset(const char *name, struct phrase *page)
{
	for (const struct charset *charset = charsets; charset->pattern; charset++)
		if (matches(name, charset->pattern))
			return *charset;

	if (matches(name, "ibm-*[0-9]") || matches(name, "microsoft-*[0-9]")) {
		*page = phrase("CP%s", strpbrk(name, "0123456789"));
		name = page->text;
	}

	return (struct charset){ .iconv = name };
}

/* A code is one byte of the character set, or two with the high one first. */
static int convert_code(iconv_t converter, int code)
{
	char bytes[] = { code >> 8, code };
	size_t len = code > 0xff ? 2 : 1, room = sizeof(wchar_t);
	wchar_t c;
	char *in = bytes + sizeof(bytes) - len, *out = (char *)&c;

	if (code < 0 || code > 0xffff)
		return GLYPH_NO_CODE;

	iconv(converter, NULL, NULL, NULL, NULL);
	if (iconv(converter, &in, &len, &out, &room) || iconv(converter, NULL, NULL, &out, &room))
		return GLYPH_NO_CODE;

	return room ? GLYPH_NO_CODE : (int)c;
}

static bool is_printable(int c)
{
	return c >= ' ' && (c < 0x7f || c > 0x9f) && (c < 0xd800 || c > 0xdfff) && c <= UNICODE_MAX;
}

/* @encoding, unless NULL, replaces the font's own. Unprintable glyphs get GLYPH_NO_CODE. */
bool font_to_unicode(struct font *font, const char *encoding)
{
	const char *name = encoding ?: font->charset;
	struct phrase page;
	struct charset charset = find_charset(name, &page);
	iconv_t converter = charset.iconv ? converter_open(charset.iconv) : NULL;
	bool is_unknown = charset.iconv && !converter;
	bool only_ascii = is_unknown && !matches(name, "*FontSpecific*");

	if (is_unknown && encoding) {
		font->fault = phrase("the character set '%s' is unknown: %s", name, ADVICE);
		return false;
	}
	if (only_ascii)
		font->charset_flaw = phrase("only ASCII is read, as the character set '%s' %s: %s",
					    name, "is unknown", ADVICE);
	else if (is_unknown)
		font->charset_flaw = phrase("has a character set of its own, '%s': %s", name,
					    "its codes are taken as Unicode's");

	for (size_t i = 0; i < font->num_glyphs; i++) {
		int *code = &font->glyphs[i].code;

		if (*code > 0xff)
			*code |= charset.added_bits;
		if (converter)
			*code = convert_code(converter, *code);
		if (!is_printable(*code) || (only_ascii && *code > '~'))
			*code = GLYPH_NO_CODE;
	}
	if (converter)
		iconv_close(converter);

	return true;
}
