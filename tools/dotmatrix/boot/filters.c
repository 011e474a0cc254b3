// SPDX-License-Identifier: GPL-2.0-only
/* Follows the conditional filters of config.txt, such as [cm4], as Raspberry Pi documents them. */

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "boot/filters.h"

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

static enum applies applies_if(bool known, bool matches)
{
	if (!known)
		return APPLIES_MAYBE;

	return matches ? APPLIES_ALWAYS : APPLIES_NEVER;
}

void filters_add(struct filters *filters, const struct identity *identity, const char *text)
{
	const struct board *board = identity->board;
	enum filter_kind kind = FILTER_OTHER;
	enum applies applies = APPLIES_MAYBE;

	if (!strcmp(text, "[all]")) {
		*filters = (struct filters){ };
		return;
	}

	if (!strcmp(text, "[none]")) {
		kind = FILTER_NONE;
		applies = APPLIES_NEVER;
	} else if (!strcmp(text, "[tryboot]")) {
		kind = FILTER_TRYBOOT;
		applies = APPLIES_NEVER;
	} else if (starts_with(text, "[pi") || starts_with(text, "[cm")) {
		kind = FILTER_MODEL;
		applies = applies_if(board, board_matches(board, text));
	} else if (starts_with(text, "[board-type=")) {
		unsigned long type = strtoul(strchr(text, '=') + 1, NULL, 0);

		kind = FILTER_MODEL;
		applies = applies_if(board, board && board->type == type);
	} else if (starts_with(text, "[0x")) {
		uint32_t serial = strtoull(identity->serial, NULL, 16);

		kind = FILTER_SERIAL;
		applies = applies_if(*identity->serial, serial == strtoull(text + 1, NULL, 16));
	}
	filters->active[kind].text = text;
	filters->active[kind].applies = applies;
}

enum applies filters_apply(const struct filters *filters, const char **strictest)
{
	enum applies applies = APPLIES_ALWAYS;

	*strictest = NULL;
	for (enum filter_kind kind = 0; kind < NUM_FILTER_KINDS; kind++) {
		if (filters->active[kind].text && filters->active[kind].applies <= applies) {
			applies = filters->active[kind].applies;
			*strictest = filters->active[kind].text;
		}
	}

	return applies;
}
