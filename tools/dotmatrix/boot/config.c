// SPDX-License-Identifier: GPL-2.0-only
/* Reads config.txt as a Raspberry Pi's firmware does. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/memory.h"
#include "boot/config.h"

#define MAX_ENTRIES	32

struct reader {
	struct config *config;
	const struct config *original;	/* A preview reads these lines instead of the disk. */
	bool was_read[CONFIG_MAX_FILES];
	struct filters filters;
	struct config_line *last;
	const struct config_line *overlay;	/* Lines that may apply belong to it. */
	const struct config_line *skipped;	/* Lines that are skipped belong to it. */
};

static bool read_file(struct reader *reader, const char *path);

static bool is_key(const struct config_line *line, const char *short_form, const char *long_form)
{
	return !strcmp(line->key, short_form) || !strcmp(line->key, long_form);
}

/* Ends @text at the first of @separators, and returns the rest. */
static char *cut(char *text, const char *separators)
{
	text += strcspn(text, separators);
	if (*text)
		*text++ = '\0';

	return text;
}

static void parse_setting(struct reader *reader, struct config_line *line, char *text)
{
	const struct config_line **scope = &reader->overlay;
	char *value = cut(text, "=");

	if (line->applies == APPLIES_NEVER)
		scope = &reader->skipped;
	line->value = value;
	if (is_key(line, "dtoverlay", "device_tree_overlay")) {
		line->kind = LINE_OVERLAY;
		line->words = cut(value, ",:");
		*scope = line;
	} else if (is_key(line, "dtparam", "device_tree_param")) {
		line->kind = LINE_PARAMETERS;
		line->words = value;
	}
	line->overlay = *scope;
}

/* @source gives the text of the line, and where the line is. */
static bool add_line(struct reader *reader, struct config_line source)
{
	struct config_line *line = xcalloc(1, sizeof(*line));
	size_t len = MIN(source.length, CONFIG_LINE_LENGTH);
	struct config *config = reader->config;
	char *text;

	*line = source;
	line->is_marked = reader->last && reader->last->kind == LINE_BUS_MARK &&
			  (line->is_planned || line->number == reader->last->number + 1);
	*(reader->last ? &reader->last->next : &config->lines) = line;
	reader->last = line;

	while (len && strchr(SPACE, line->start[len - 1]))
		len--;
	memcpy(line->buffer, line->start, len);
	text = line->buffer + strspn(line->buffer, SPACE);
	line->key = text;
	line->value = "";
	line->words = "";
	line->applies = filters_apply(&reader->filters, &line->filter);

	if (!line->length) {
		line->kind = LINE_END;
	} else if (!strcmp(text, BUS_MARK)) {
		line->kind = LINE_BUS_MARK;
	} else if (*text == '[' && strchr(text, ']')) {
		strchr(text, ']')[1] = '\0';
		filters_add(&reader->filters, &config->identity, text);
		reader->skipped = NULL;
	} else if (!strncmp(text, "include", 7) && strspn(text + 7, SPACE)) {
		text += 7 + strspn(text + 7, SPACE);
		if (line->applies != APPLIES_NEVER)
			return read_file(reader, path_join(config->include_dir.name, text).name);
	} else {
		parse_setting(reader, line, text);
	}

	return true;
}

/* Adds all lines of the text at @source.start. Planned lines keep @source.number. */
static bool add_lines(struct reader *reader, struct config_line source)
{
	while (*source.start) {
		const char *start = source.start, *end = strchrnul(start, '\n');

		if (!strchr("#\n", start[strspn(start, SPACE "\r")]) ||
		    !strncmp(start, BUS_MARK, strlen(BUS_MARK))) {
			source.length = end - start - (end[-1] == '\r');
			if (!add_line(reader, source))
				return false;
		}
		source.start = *end ? end + 1 : end;
		source.number += !source.is_planned;
	}

	return true;
}

static void preview_file(struct reader *reader, const struct file *file)
{
	for (const struct config_line *old = reader->original->lines; old; old = old->next) {
		struct config_line source = {
			.file = file,
			.number = old->number,
			.start = old->replacement ?: old->start,
			.length = old->length,
			.is_planned = old->replacement,
		};

		if (old->file == file && old->replacement)
			add_lines(reader, source);
		else if (old->file == file)
			add_line(reader, source);
	}
}

/* Each file is read only once, because a file may include itself. */
static bool read_file(struct reader *reader, const char *path)
{
	const struct config *known = reader->original ?: reader->config;
	struct config *config = reader->config;
	struct config_line source = { .number = 1 }, end;
	struct file *file;

	for (size_t i = 0; i < known->num_files; i++) {
		if (strcmp(known->files[i].path.name, path))
			continue;
		if (reader->original && !reader->was_read[i]) {
			reader->was_read[i] = true;
			preview_file(reader, &known->files[i]);
		}
		return true;
	}
	if (reader->original)
		return true;
	if (config->num_files == CONFIG_MAX_FILES) {
		warnx("%s: more than %d files are included", path, CONFIG_MAX_FILES - 1);
		return false;
	}

	file = &config->files[config->num_files++];
	if (!file_read_text(file, path))
		return false;
	source.file = file;
	source.start = file_start(file);
	end = (struct config_line){ .file = file, .start = file->data + file->size };

	return add_lines(reader, source) && add_line(reader, end);
}

static bool has_too_many_entries(const struct config *config)
{
	unsigned int count = 0;

	for (const struct config_line *line = config->lines; line; line = line->next)
		count += line_starts_entry(line);
	if (count > MAX_ENTRIES)
		warnx("%s has lines for more than %d displays", config->files[0].path.name,
		      MAX_ENTRIES);

	return count > MAX_ENTRIES;
}

struct config *config_read(const struct identity *identity, const char *include_dir,
			   const char *path)
{
	struct reader reader = { xcalloc(1, sizeof(*reader.config)) };
	struct config *config = reader.config;

	config->identity = *identity;
	config->include_dir = path_format("%s", include_dir);
	if (!read_file(&reader, path) || has_too_many_entries(config)) {
		config_free(config);
		return NULL;
	}
	config->entries = entries_read(config->lines);

	return config;
}

struct config *config_preview(const struct config *config, const struct board *board)
{
	struct reader reader = { xcalloc(1, sizeof(*config)), config };
	struct config *preview = reader.config;

	preview->identity = config->identity;
	preview->identity.board = board;
	preview->include_dir = config->include_dir;
	read_file(&reader, config->files[0].path.name);
	preview->entries = entries_read(preview->lines);

	return preview;
}

void config_forget_plan(struct config *config)
{
	for (struct config_line *line = config->lines; line; line = line->next) {
		free(line->replacement);
		line->replacement = NULL;
	}
}

void config_free(struct config *config)
{
	if (!config)
		return;
	config_forget_plan(config);
	entries_free(config->entries);
	for (struct config_line *line = config->lines, *next; line; line = next) {
		next = line->next;
		free(line);
	}
	for (size_t i = 0; i < config->num_files; i++)
		free(config->files[i].data);
	free(config);
}

const struct config_line *config_find(const struct config *config, const char *key)
{
	const struct config_line *found = NULL;

	for (const struct config_line *line = config->lines; line; line = line->next)
		if (line->applies == APPLIES_ALWAYS && !strcmp(line->key, key))
			found = line;

	return found;
}

const char *config_value(const struct config *config, const char *key)
{
	const struct config_line *line = config_find(config, key);

	return line ? line->value : NULL;
}
