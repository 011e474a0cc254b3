/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef APPLY_H
#define APPLY_H

#include <stdbool.h>
#include <stddef.h>

#include "catalog/words.h"
#include "device/display.h"
#include "settings/saved.h"

/* With a NULL @display, this checks only what is the same for all displays. */
bool setting_is_wrong(const struct display *display, const struct setting *setting,
		      struct phrase *reason);
struct phrase describe_absent_control(const struct display *display, const char *name);

/*
 * Applies settings that have been checked. If the font cannot be loaded, this changes nothing and
 * returns false. A failure of the display ends the program.
 */
bool settings_apply(const struct display *display, const struct setting *settings, size_t count);

/*
 * Applies the good lines of the display's file. Returns false after naming any others.
 * With @keep_content, the text, picture and glyphs of a program stay on the display.
 */
bool settings_restore(const struct display *display, bool keep_content);

/* Warns of each saved line that is wrong, or that hides the display's text. */
void settings_check_saved(const struct display *display);

#endif
