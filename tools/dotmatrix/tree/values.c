// SPDX-License-Identifier: GPL-2.0-only
/* Turns the text of a parameter's value into what a property holds. */

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "tree/values.h"

#define NOT_A_NUMBER	(-1)

/* "down" and "up" are the numbers of a GPIO's pull resistors. */
static const struct firmware_word {
	const char *text;
	int number;
	const char *status;
} words[] = {
	{ "0", 0, "disabled" },		{ "1", 1, "okay" },
	{ "n", 0, "disabled" },		{ "y", 1, "okay" },
	{ "no", 0, "disabled" },	{ "yes", 1, "okay" },
	{ "off", 0, "disabled" },	{ "on", 1, "okay" },
	{ "false", 0, "disabled" },	{ "true", 1, "okay" },
	{ "down", 1 },			{ "up", 2 },
	{ "enable", NOT_A_NUMBER, "okay" },
	{ NULL, NOT_A_NUMBER },
};

static const struct firmware_word *find_word(const char *text)
{
	const struct firmware_word *word = words;

	while (word->text && strcmp(word->text, text))
		word++;

	return word;
}

bool value_to_number(const char *text, uint64_t *number)
{
	char *end;

	*number = strtoull(text, &end, 0);
	if (!*end)
		return true;
	*number = find_word(text)->number;

	return find_word(text)->number != NOT_A_NUMBER;
}

const char *value_to_status(const char *text)
{
	return find_word(text)->status ?: text;
}

/* These three move @text past one byte, and return the byte or NOT_A_NUMBER. */
static int read_hex(const char **text)
{
	char digits[3] = { };

	if (!isxdigit((unsigned char)(*text)[0]) || !isxdigit((unsigned char)(*text)[1]))
		return NOT_A_NUMBER;
	memcpy(digits, *text, 2);
	*text += 2;

	return strtol(digits, NULL, 16);
}

static int read_octal(const char **text)
{
	int byte = 0, count;

	for (count = 0; count < 3 && **text >= '0' && **text <= '7'; count++)
		byte = byte * 8 + *(*text)++ - '0';

	return count && byte <= UCHAR_MAX ? byte : NOT_A_NUMBER;
}

static int read_escape(const char **text)
{
	static const char letters[] = "abfnrtv\\'\"", bytes[] = "\a\b\f\n\r\t\v\\'\"";
	const char *letter = **text ? strchr(letters, **text) : NULL;

	if (!letter && **text != 'x')
		return read_octal(text);
	++*text;

	return letter ? bytes[letter - letters] : read_hex(text);
}

bool value_to_string(const char *text, char *bytes, size_t *len)
{
	for (*len = 0; *text;) {
		int byte = (unsigned char)*text++;

		if (byte == '\\')
			byte = read_escape(&text);
		if (byte == NOT_A_NUMBER)
			return false;
		bytes[(*len)++] = byte;
	}
	bytes[(*len)++] = '\0';

	return true;
}

bool value_to_bytes(const char *text, char *bytes, size_t *len)
{
	for (*len = 0; *(text += strspn(text, ": \t"));) {
		int byte = read_hex(&text);

		if (byte == NOT_A_NUMBER)
			return false;
		bytes[(*len)++] = byte;
	}

	return true;
}
