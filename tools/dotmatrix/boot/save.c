// SPDX-License-Identifier: GPL-2.0-only
/* Writes the lines that have changed, and every other byte as it was. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/status.h"
#include "base/storage.h"
#include "boot/save.h"

#define BACKUP_SUFFIX	".before-dotmatrix"

static void print_lines(FILE *out, const char *lines, const char *prefix, const char *line_end)
{
	for (int len; *lines; lines += len + 1) {
		len = strcspn(lines, "\n");
		fprintf(out, "%s%.*s%s", prefix, len, lines, line_end);
	}
}

static bool line_changes(const struct config_line *line)
{
	return line->replacement && (strncmp(line->replacement, line->start, line->length) ||
				     strcmp(line->replacement + line->length, "\n"));
}

/* The caller frees the result. */
static char *planned_text(const struct config *config, const struct file *file)
{
	const char *done = file->data, *end = file->data + file->size;
	size_t size;
	char *text;
	FILE *out = xopen_memstream(&text, &size);

	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (line->file != file || !line_changes(line))
			continue;
		fwrite(done, 1, line->start - done, out);
		if (line->kind == LINE_END && done < end && end[-1] != '\n')
			fputs(end[-1] == '\r' ? "\n" : file_line_end(file), out);
		done = strchrnul(line->start, '\n');
		done += done < end;
		print_lines(out, line->replacement, "", file_line_end(file));
	}
	fputs(done, out);
	if (fclose(out))
		err(STATUS_FAILED, NULL);

	return text;
}

/* The backup is made only once, so it never holds a line that setup wrote. */
static void save_file(const struct config *config, const struct file *file, const char *text)
{
	const char *path = file->path.name;
	struct path backup = path_format("%s" BACKUP_SUFFIX, path);

	if (access(backup.name, F_OK))
		file_replace(backup.name, file->data, file->size);
	file_replace(path, text, strlen(text));

	printf("%s %s:\n", file->exists ? "Changed" : "Made", path);
	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (line->file != file || !line_changes(line))
			continue;
		if (line->kind != LINE_END)
			printf("  - %.*s\n", line->length, line->start);
		print_lines(stdout, line->replacement, "  + ", "\n");
	}
	if (file->exists)
		printf("%s is a copy from before the first change.\n", basename(backup.name));
}

/* Without @for_real, nothing is written: each file is only checked. Returns whether any changes. */
static bool save_files(const char *root, const struct config *config, size_t count, bool for_real)
{
	bool changed = false;

	for (const struct file *file = config->files; file < config->files + count; file++) {
		char *text = planned_text(config, file);

		if (strcmp(text, file->data)) {
			changed = true;
			if (for_real)
				save_file(config, file, text);
			else
				storage_must_keep(root, file->path.name);
		}
		free(text);
	}

	return changed;
}

/* config.txt includes all that Debian's file includes, so those files are saved only once. */
static bool save_all(const struct partition *partition, bool for_real)
{
	const struct config *config = partition->config;
	bool changed = partition->custom &&
		       save_files(partition->root, partition->custom, 1, for_real);

	return save_files(partition->root, config, config->num_files, for_real) || changed;
}

bool partition_save(const struct partition *partition)
{
	return save_all(partition, false) && save_all(partition, true);
}
