/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CONTROLS_H
#define CONTROLS_H

#include <stdbool.h>

#include "catalog/values.h"
#include "catalog/words.h"

enum control_role {
	CONTROL_STATUS,		/* It can only be read. */
	CONTROL_SETTING,	/* It reads back as it was set. */
	CONTROL_LAYOUT,		/* It is a setting that must come before the message. */
	CONTROL_MESSAGE,
	CONTROL_GLYPHS,		/* It takes "clear", and reads back as a count. */
	CONTROL_FONT,		/* It names a BDF file for "glyphs", and has no file in sysfs. */
	CONTROL_GREETING,	/* It can only be written, and is meant for udev. */
};

struct control {
	const char *name;
	enum control_role role;
	struct values values;	/* "dotmatrix set" accepts these. VALUE_NONE refuses all. */
};

/* With such a value, a control hides all text. */
struct hiding_setting {
	const char *name;
	int value;
	bool is_dark;		/* No dot is lit. Otherwise every dot is. */
};

/* The last entry of each list has no name. */
extern const struct control controls[];
extern const struct hiding_setting hiding_settings[];

bool control_is_readable(const struct control *control);

/* These return true with a @reason if "get" or "set" must fail. @value is NULL without "=". */
bool control_refuses_reading(const char *name, struct phrase *reason);
bool control_refuses(const char *name, const char *value, struct phrase *reason);

#endif
