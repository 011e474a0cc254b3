// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads and writes the files of saved settings. Every later release must
 * be able to read this format:
 *
 *	# a comment
 *	version=1
 *	name=value
 *
 * Spaces around a name or value are dropped, and then one pair of double quotes around the value.
 * Nothing is escaped. The last line for a name counts. A file without a version is version 1.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/memory.h"
#include "base/status.h"
#include "catalog/words.h"
#include "settings/saved.h"

#define SAVED_DIR	"etc/dotmatrix"
#define FORMAT		"1"
#define BLANKS		" \t\r"

struct path saved_path(const char *root, const char *spi)
{
	return path_join(path_join(root, SAVED_DIR).name, phrase("%s.conf", spi).text);
}

static char *trim(char *text)
{
	size_t len = strlen(text);

	while (len && strchr(BLANKS, text[len - 1]))
		text[--len] = '\0';

	return text + strspn(text, BLANKS);
}

static bool is_quoted(const char *value)
{
	size_t len = strlen(value);

	return len >= 2 && value[0] == '"' && value[len - 1] == '"';
}

static struct setting parse_line(char *line, unsigned int number)
{
	char *name = trim(strsep(&line, "="));
	char *value = line ? trim(line) : NULL;

	if (value && is_quoted(value))
		*strrchr(value++, '"') = '\0';

	return (struct setting){ name, value, number };
}

bool saved_read(struct saved *saved, const char *path)
{
	const struct setting *version;
	unsigned int number = 1;

	*saved = (struct saved){ };
	if (!file_read_text(&saved->file, path))
		return false;

	/* Every line that is not empty has at least one character and a newline. */
	saved->settings = xcalloc(saved->file.size / 2 + 1, sizeof(*saved->settings));
	saved->strings = xstrdup(file_start(&saved->file));
	for (char *rest = saved->strings; rest; number++) {
		char *line = trim(strsep(&rest, "\n"));

		if (*line && *line != '#')
			saved->settings[saved->count++] = parse_line(line, number);
	}

	version = saved_find(saved, VERSION_SETTING);
	if (!version || !strcmp(version->value, FORMAT))
		return true;
	warnx("%s:%u: version %s %s", path, version->line, quote(version->value).text,
	      atol(version->value) > atol(FORMAT) ? "needs a later dotmatrix" :
	      "should be " FORMAT);

	return false;
}

void saved_free(struct saved *saved)
{
	free(saved->strings);
	free(saved->settings);
	free(saved->file.data);
}

void saved_read_or_exit(struct saved *saved, const char *path)
{
	if (!saved_read(saved, path)) {
		saved_free(saved);
		exit(STATUS_BAD_INPUT);
	}
}

const struct setting *setting_find(const struct setting *settings, size_t count, const char *name)
{
	while (count--)
		if (settings[count].value && !strcmp(settings[count].name, name))
			return &settings[count];

	return NULL;
}

const struct setting *saved_find(const struct saved *saved, const char *name)
{
	return setting_find(saved->settings, saved->count, name);
}

static void print_setting(FILE *out, const struct setting *setting, const char *line_end)
{
	const char *value = setting->value, *mark = "";

	if (!value)
		return;
	if (is_quoted(value) ||
	    (*value && (strchr(BLANKS, *value) || strchr(BLANKS, value[strlen(value) - 1]))))
		mark = "\"";
	fprintf(out, "%s=%s%s%s%s", setting->name, mark, value, mark, line_end);
}

/* Unlike setting_find(), this also finds a change that removes the setting. */
static const struct setting *last_change(const char *name, const struct setting *changes,
					 size_t count)
{
	while (count--)
		if (!strcmp(changes[count].name, name))
			return &changes[count];

	return NULL;
}

/* Comments, and lines that this release does not know, stay as they are. */
static void print_changed(FILE *out, struct saved *saved, const struct setting *changes,
			  size_t count)
{
	const struct setting *old = saved->settings, *end = old + saved->count;
	const char *line_end = file_line_end(&saved->file);
	unsigned int number = 1;

	if (!saved->file.size)
		fputs("# Applied when the display appears; see dotmatrix(1).\n"
		      "version=" FORMAT "\n", out);

	for (char *rest = saved->file.data; rest && *rest; number++) {
		const char *line = strsep(&rest, "\n");
		const struct setting *here = old < end && old->line == number ? old++ : NULL;
		const struct setting *change = NULL;

		if (here)
			change = last_change(here->name, changes, count);
		if (!change)
			fprintf(out, "%s%s", line, rest ? "\n" : line_end);
		else if (here == saved_find(saved, here->name))
			print_setting(out, change, line_end);
	}

	for (const struct setting *change = changes; change < changes + count; change++)
		if (!saved_find(saved, change->name) &&
		    change == last_change(change->name, changes, count))
			print_setting(out, change, line_end);
}

void saved_change(const char *path, const struct setting *changes, size_t count)
{
	char *dir = strndupa(path, strrchr(path, '/') - path), *text;
	struct saved saved;
	size_t size;
	FILE *out;

	/* Every user may read the settings, whatever the umask is. */
	if (mkdir(dir, 0755) ? errno != EEXIST : chmod(dir, 0755))
		err(STATUS_FAILED, "%s", dir);
	file_lock(dir);
	saved_read_or_exit(&saved, path);

	out = xopen_memstream(&text, &size);
	print_changed(out, &saved, changes, count);
	if (fclose(out))
		err(STATUS_FAILED, NULL);
	file_replace(path, text, size);
	free(text);
	saved_free(&saved);
}
