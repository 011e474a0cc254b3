// SPDX-License-Identifier: GPL-2.0-only
/* Checks settings, and writes them to a display. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "catalog/controls.h"
#include "font/load.h"
#include "settings/apply.h"

struct phrase describe_absent_control(const struct display *display, const char *name)
{
	if (!strcmp(name, "peak_current") || !strcmp(name, "prescaler"))
		return phrase("an %s has no %s", display->part, name);
	if (!strcmp(name, "label"))
		return phrase("%s has no label", display->spi);

	return phrase("the loaded driver has no %s: reboot, or upgrade the driver", name);
}

/* Returns the file in sysfs that a setting is written to. */
static const char *attribute_of(const char *name)
{
	return strcmp(name, "font") ? name : "glyphs";
}

bool setting_is_wrong(const struct display *display, const struct setting *setting,
		      struct phrase *reason)
{
	const char *name = setting->name, *value = setting->value;
	bool names_a_file = !strcmp(name, "font") && value && *value;

	if (control_refuses(name, value, reason))
		return true;

	if (names_a_file && setting->line && *value != '/')
		*reason = phrase("a saved font needs its whole path, not %s", quote(value).text);
	else if (names_a_file && access(value, R_OK))
		*reason = phrase("font %s: %s", quote(value).text, strerror(errno));
	else if (display && !display_has(display, attribute_of(name)))
		*reason = describe_absent_control(display, attribute_of(name));
	else if (display && !strcmp(name, "scroll_from") && atol(value) >= display->num_chars)
		*reason = phrase("%s takes a number from 0 to %d, not %s", name,
				 display->num_chars - 1, quote(value).text);
	else
		return false;

	return true;
}

/* The table stays empty if the settings have no font, or "font=" without a file. */
static bool load_font(struct glyph_table *table, const struct display *display,
		      const struct setting *font)
{
	struct font_request request = {
		.file = font ? font->value : "",
		.only_file = true,
		.display = display->spi,
		.height = display->height,
	};

	return !*request.file || font_load(table, &request);
}

/* Shows @text only if no program has used the display. The driver checks and writes at once. */
static void write_greeting(const struct display *display, const char *text)
{
	if (display_has(display, "greeting")) {
		if (sysfs_write(display->dir.name, "greeting", text) && errno != EBUSY)
			display_fail(display, "greeting");
		return;
	}

	/* A driver before 1.2.0 can only tell whether it has text now. */
	if (!*display_get(display, "message").text)
		display_set(display, "message", text);
}

static void write_font(const struct display *display, const struct glyph_table *table,
		       bool keep_content)
{
	if (!glyphs_write(display, table, !keep_content))
		warnx("%s has glyphs already, so the saved font was not loaded", display->spi);
	else if (table->count)
		font_print_summary(table);
}

/* @table holds the glyphs of the font among the @settings. */
static void write_settings(const struct display *display, const struct setting *settings,
			   size_t count, const struct glyph_table *table, bool keep_content)
{
	/* Check the permissions first, so that a refusal changes nothing. */
	for (const struct setting *s = settings; s < settings + count; s++) {
		const char *attribute = attribute_of(s->name);

		if (s->value && access(path_join(display->dir.name, attribute).name, W_OK))
			display_fail(display, attribute);
	}

	for (const struct control *control = controls; control->name; control++) {
		const struct setting *setting = setting_find(settings, count, control->name);

		if (!setting || (keep_content && control->role == CONTROL_GLYPHS))
			continue;
		if (control->role == CONTROL_FONT)
			write_font(display, table, keep_content);
		else if (keep_content && control->role == CONTROL_MESSAGE)
			write_greeting(display, setting->value);
		else
			display_set(display, control->name, setting->value);
	}
}

bool settings_apply(const struct display *display, const struct setting *settings, size_t count)
{
	struct glyph_table table = { };

	if (!load_font(&table, display, setting_find(settings, count, "font")))
		return false;
	write_settings(display, settings, count, &table, false);

	return true;
}

/* Keeps only the values that can be applied. Names each wrong line, and then returns false. */
static bool read_good_lines(struct saved *saved, const struct display *display)
{
	bool all_good = saved_read(saved, saved_path(ROOT, display->spi).name);
	struct phrase reason;

	if (!all_good)
		saved->count = 0;
	for (struct setting *s = saved->settings; s < saved->settings + saved->count; s++) {
		if (!strcmp(s->name, VERSION_SETTING)) {
			s->value = NULL;
		} else if (setting_is_wrong(display, s, &reason)) {
			warnx("%s:%u: %s", saved->file.path.name, s->line, reason.text);
			s->value = NULL;
			all_good = false;
		}
	}

	return all_good;
}

bool settings_restore(const struct display *display, bool keep_content)
{
	struct glyph_table table = { };
	struct saved saved;
	bool all_good = read_good_lines(&saved, display);

	if (!load_font(&table, display, saved_find(&saved, "font"))) {
		for (size_t i = 0; i < saved.count; i++)
			if (!strcmp(saved.settings[i].name, "font"))
				saved.settings[i].value = NULL;
		all_good = false;
	}
	write_settings(display, saved.settings, saved.count, &table, keep_content);
	saved_free(&saved);

	return all_good;
}

void settings_check_saved(const struct display *display)
{
	struct saved saved;

	read_good_lines(&saved, display);
	for (const struct hiding_setting *hiding = hiding_settings; hiding->name; hiding++) {
		const struct setting *s = saved_find(&saved, hiding->name);

		if (s && (is_yes(s->value) ? 1 : atoi(s->value)) == hiding->value)
			warnx("%s:%u: %s=%s %s at each boot; to undo that, run '%s -d %s %s'",
			      saved.file.path.name, s->line, s->name, s->value,
			      hiding->is_dark ? "leaves the display dark" : "lights every dot",
			      "sudo dotmatrix set --forget", display->spi, s->name);
	}
	saved_free(&saved);
}
