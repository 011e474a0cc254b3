// SPDX-License-Identifier: GPL-2.0-only
/* dotmatrix set. Every setting is checked before the display or its file is changed. */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "base/storage.h"
#include "catalog/controls.h"
#include "commands/commands.h"
#include "diagnosis/choose.h"
#include "settings/apply.h"
#include "text/bidi.h"

#define MAX_SETTINGS	64

static struct {
	bool save;
	bool forget;
	bool restore;
	bool keep;
	bool complete;
	bool writable;
} opts;

static const struct command_option options[] = {
	{ "save", 's', NULL, "also apply these settings at every boot",
	  .flag = &opts.save },
	{ "forget", 'F', NULL, "remove each NAME from the saved settings",
	  .flag = &opts.forget },
	{ "restore", 'r', NULL, "apply the saved settings now", .flag = &opts.restore },
	{ "keep", 'k', NULL, "with --restore, keep a program's text, picture\n"
	  "and glyphs; udev uses this", .flag = &opts.keep },
	{ "complete", .flag = &opts.complete },
	{ "writable", .flag = &opts.writable },
	{ }
};

static enum status print_completions(void)
{
	for (const struct control *control = controls; control->name; control++)
		if (control->values.kind != VALUE_NONE)
			values_print(&control->values, control->name);

	return STATUS_OK;
}

/* udev shares these files with the group video. */
static enum status print_writable_files(void)
{
	for (const struct control *control = controls; control->name; control++)
		if (control->role != CONTROL_STATUS && control->role != CONTROL_FONT)
			puts(control->name);

	return STATUS_OK;
}

static void refuse_wrong(const struct display *display, const struct setting *settings, int count)
{
	struct phrase reason;

	for (int i = 0; i < count; i++)
		if (setting_is_wrong(display, &settings[i], &reason))
			errx(STATUS_USAGE, "%s", reason.text);
}

/* udev reads the saved path from another working directory. */
static void make_font_absolute(struct setting *settings, int count)
{
	static struct path font;

	for (int i = 0; i < count; i++) {
		if (!strcmp(settings[i].name, "font") && !strchr("/", *settings[i].value)) {
			font = path_resolve(settings[i].value);
			settings[i].value = font.name;
		}
	}
}

static void save(const char *path, const struct setting *settings, int count)
{
	saved_change(path, settings, count);
	printf("Saved in %s.\n", path);
}

static enum status remove_saved(const struct display *display, const struct setting *names,
				int count)
{
	struct path path = saved_path(ROOT, display->spi);
	struct saved saved;

	saved_read_or_exit(&saved, path.name);
	for (int i = count; i--;) {
		if (names[i].value)
			errx(STATUS_USAGE, "--forget takes names, without values");
		if (!saved_find(&saved, names[i].name))
			errx(STATUS_USAGE, "%s has no %s", path.name, quote(names[i].name).text);
	}
	saved_free(&saved);
	storage_must_keep(ROOT, path.name);
	save(path.name, names, count);

	return STATUS_OK;
}

static enum status change(const struct display *display, struct setting *settings, int count)
{
	const struct setting *message = setting_find(settings, count, "message");
	struct path path = saved_path(ROOT, display->spi);
	struct saved saved;

	make_font_absolute(settings, count);
	refuse_wrong(display, settings, count);
	/* The display must not change if the change cannot be saved afterwards. */
	if (opts.save) {
		saved_read_or_exit(&saved, path.name);
		saved_free(&saved);
		storage_must_keep(ROOT, path.name);
	}

	if (!settings_apply(display, settings, count))
		return STATUS_BAD_INPUT;
	if (message)
		bidi_warn_if_backwards(message->value);
	if (opts.save)
		save(path.name, settings, count);

	return STATUS_OK;
}

static enum status run(const struct arguments *args)
{
	struct setting settings[MAX_SETTINGS] = { };
	struct display display;

	if (opts.complete)
		return print_completions();
	if (opts.writable)
		return print_writable_files();
	if (opts.keep && !opts.restore)
		errx(STATUS_USAGE, "--keep works only with --restore");
	if (opts.save + opts.forget + opts.restore > 1)
		errx(STATUS_USAGE, "give one of --save, --forget and --restore");
	if (opts.restore == !!args->num_operands)
		errx(STATUS_USAGE, "set takes either NAME=VALUE or --restore; %s",
		     "'dotmatrix get' lists the names");
	if (args->num_operands > MAX_SETTINGS)
		errx(STATUS_USAGE, "set takes up to %d settings", MAX_SETTINGS);

	for (int i = 0; i < args->num_operands; i++) {
		char *value = args->operands[i];
		const char *name = strsep(&value, "=");

		settings[i] = (struct setting){ name, value };
	}
	/* A mistake in a setting is reported even if there is no display. */
	if (!opts.forget)
		refuse_wrong(NULL, settings, args->num_operands);

	display_choose(&display, args->display);
	if (opts.restore)
		return settings_restore(&display, opts.keep) ? STATUS_OK : STATUS_BAD_INPUT;
	if (opts.forget)
		return remove_saved(&display, settings, args->num_operands);

	return change(&display, settings, args->num_operands);
}

const struct command set_command = {
	.name = "set",
	.operands = "NAME=VALUE...",
	.help = "change settings, such as brightness=3",
	.options = options,
	.run = run,
};
