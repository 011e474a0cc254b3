// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "boot/line.h"

struct phrase line_location(const struct config_line *line)
{
	return phrase("%s:%u", line->file->path.name, line->number);
}

bool lines_share_filter(const struct config_line *a, const struct config_line *b)
{
	return !strcmp(a->filter ?: "", b->filter ?: "");
}

bool line_starts_entry(const struct config_line *line)
{
	return line && line->kind == LINE_OVERLAY &&
	       (!strcmp(line->value, OVERLAY_NAME) || !strcmp(line->value, CASCADE16_NAME));
}

unsigned int line_bus(const struct config_line *line)
{
	return line->kind == LINE_OVERLAY && !fnmatch("spi[12]-[123]cs*", line->value, 0) ?
	       line->value[strlen("spi")] - '0' : 0;
}

struct word word_parse(const char *text, int len)
{
	struct word word = { };
	size_t name_len;

	snprintf(word.text, sizeof(word.text), "%.*s", len, text);
	name_len = strcspn(word.text, "=");
	memcpy(word.name, word.text, name_len);
	word.parameter = parameter_find(word.name);
	word.has_value = word.text[name_len];
	if (word.has_value)
		memcpy(word.value, word.text + name_len + 1, strlen(word.text) - name_len);

	return word;
}

/* A comment stays in one piece with the word before it. In a label, "#" is ordinary text. */
bool word_next(const struct config_line *line, struct word *word)
{
	const char *rest = word->end ?: line->words;
	const char *text = rest + strspn(rest, ",");
	int len = strcspn(text, ",");

	if (memchr(text, '#', len) && strncmp(text, "label=", strlen("label=")))
		len = strlen(text);
	*word = word_parse(text, len);
	word->line = line;
	word->end = text + len;

	return len;
}

struct phrase without_comment(const char *text)
{
	int len = strcspn(text, "#");

	while (len && strchr(SPACE, text[len - 1]))
		len--;

	return phrase("%.*s", len, text);
}
