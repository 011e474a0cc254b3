/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VALUES_H
#define VALUES_H

#include <stdbool.h>

#include "catalog/words.h"

enum value_kind {
	VALUE_NONE,
	VALUE_BOOLEAN,		/* It is on or off, as the firmware spells it. */
	VALUE_SWITCH,		/* It is on or off for the driver, which also takes Y and N. */
	VALUE_NUMBER,
	VALUE_WORD,
	VALUE_TEXT,
	VALUE_MESSAGE,
};

/* A parameter of the overlay, or a control, may be set to these values. */
struct values {
	enum value_kind kind;
	unsigned int min, max;		/* These limit a VALUE_NUMBER. */
	const char *const *words;	/* These are the choices of a VALUE_WORD. NULL ends them. */
};

#define NUMBER(from, to)	{ VALUE_NUMBER, from, to }
#define ONE_OF(...) \
	{ VALUE_WORD, .words = (const char *const[]){ __VA_ARGS__, NULL } }

bool is_yes(const char *value);
bool values_allow(const struct values *values, const char *value);
struct phrase values_describe(const struct values *values);
void values_print(const struct values *values, const char *name);

#endif
