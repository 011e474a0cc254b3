// SPDX-License-Identifier: GPL-2.0-only
/*
 * This is the one list of the driver's controls, for set, get, selftest, completion and udev.
 * tests/e2e/tool-settings.sh compares it with the driver.
 */

#include <fnmatch.h>
#include <limits.h>
#include <stddef.h>
#include <string.h>

#include "catalog/controls.h"
#include "catalog/overlay.h"

#define ANY_NUMBER	NUMBER(0, INT_MAX)

/* Settings are applied in this order, so that a message looks right from its first moment. */
const struct control controls[] = {
	{ "power_down",		CONTROL_SETTING, { VALUE_SWITCH } },
	{ "brightness",		CONTROL_SETTING, NUMBER(0, 7) },
	{ "peak_current",	CONTROL_SETTING, ONE_OF("full", "reduced") },
	{ "prescaler",		CONTROL_SETTING, ONE_OF("1", "16") },
	{ "lamp_test",		CONTROL_SETTING, { VALUE_SWITCH } },
	{ "refresh_ms",		CONTROL_SETTING, ANY_NUMBER },
	{ "align",		CONTROL_LAYOUT, ONE_OF("left", "center", "right") },
	{ "compact",		CONTROL_LAYOUT, { VALUE_SWITCH } },
	{ "expire_ms",		CONTROL_LAYOUT, ANY_NUMBER },
	{ "scroll_from",	CONTROL_LAYOUT, ANY_NUMBER },
	{ "scroll_mode",	CONTROL_SETTING, ONE_OF("char", "dot") },
	{ "scroll_pause_ms",	CONTROL_SETTING, ANY_NUMBER },
	{ "scroll_repeat",	CONTROL_SETTING, ANY_NUMBER },
	{ "scroll_restart",	CONTROL_SETTING, ONE_OF("auto", "always", "never") },
	{ "scroll_step_ms",	CONTROL_SETTING, ANY_NUMBER },
	{ "scroll_style",	CONTROL_SETTING, ONE_OF("left", "right", "bounce") },
	{ "glyphs",		CONTROL_GLYPHS, ONE_OF("clear") },
	{ "font",		CONTROL_FONT, { VALUE_TEXT } },
	{ "message",		CONTROL_MESSAGE, { VALUE_MESSAGE } },
	{ "greeting",		CONTROL_GREETING },
	{ "actual_brightness" },
	{ "cover" },
	{ "label" },
	{ "max_brightness" },
	{ "message_cells" },
	{ "num_chars" },
	{ "scroll_count" },
	{ }
};

const struct hiding_setting hiding_settings[] = {
	{ "power_down", 1, .is_dark = true },
	{ "brightness", 0, .is_dark = true },
	{ "lamp_test", 1 },
	{ }
};

static const struct control *control_find(const char *name)
{
	for (const struct control *control = controls; control->name; control++)
		if (!strcmp(control->name, name))
			return control;

	return NULL;
}

bool control_is_readable(const struct control *control)
{
	return control->role != CONTROL_FONT && control->role != CONTROL_GREETING;
}

/* The user may paste the command, so it repeats only a value that is safe in a shell. */
static struct phrase point_to_setup(enum parameter parameter, const char *value)
{
	const char *name = parameters[parameter].name;
	struct phrase argument = phrase("%s", name);

	if (!value || !*value || !fnmatch("*[!0-9A-Za-z_-]*", value, 0) || strlen(value) > 32)
		value = parameter == PARAM_MODEL ? "PART" : "VALUE";
	if (parameter == PARAM_MODEL)
		argument = phrase("%s", value);
	else if (parameters[parameter].values.kind != VALUE_NONE)
		phrase_add(&argument, "=%s", value);

	return phrase("%s is set in config.txt: run 'sudo dotmatrix setup %s', then reboot", name,
		      argument.text);
}

static struct phrase explain_unknown(const char *name, const char *value)
{
	struct phrase complaint = phrase("no control %s; ", quote(name).text);
	const char *parameter = parameter_nearest(name);
	struct nearest nearest = { name };

	if (parameter_find(name) != PARAM_UNKNOWN)
		return point_to_setup(parameter_find(name), value);

	for (const struct control *control = controls; control->name; control++)
		nearest_consider(&nearest, control->name);
	if (nearest_is_close(&nearest))
		phrase_add(&complaint, "the nearest is %s", nearest.word);
	else if (parameter)
		phrase_add(&complaint, "%s", point_to_setup(parameter_find(parameter), value).text);
	else
		phrase_add(&complaint, "'dotmatrix get' lists the controls");

	return complaint;
}

bool control_refuses_reading(const char *name, struct phrase *reason)
{
	const struct control *control = control_find(name);

	if (!control)
		*reason = explain_unknown(name, NULL);
	else if (!control_is_readable(control))
		*reason = phrase("%s cannot be read; try 'dotmatrix get %s'", name,
				 control->role == CONTROL_FONT ? "glyphs" : "message");
	else
		return false;

	return true;
}

bool control_refuses(const char *name, const char *value, struct phrase *reason)
{
	const struct control *control = control_find(name);

	if (!control)
		*reason = explain_unknown(name, value);
	else if (control->role == CONTROL_GREETING)
		*reason = phrase("for a greeting, run 'sudo dotmatrix set --save message=TEXT'");
	else if (control->role == CONTROL_STATUS && parameter_find(name) != PARAM_UNKNOWN)
		*reason = point_to_setup(parameter_find(name), value);
	else if (control->role == CONTROL_STATUS)
		*reason = phrase("%s can only be read", name);
	else if (!value)
		*reason = phrase("write %s=VALUE, with %s", name,
				 values_describe(&control->values).text);
	else if (!values_allow(&control->values, value))
		*reason = phrase("%s takes %s, not %s%s", name,
				 values_describe(&control->values).text, quote(value).text,
				 control->role == CONTROL_GLYPHS ? "; font=FILE loads glyphs" : "");
	else
		return false;

	return true;
}
