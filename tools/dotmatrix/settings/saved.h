/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SAVED_H
#define SAVED_H

#include <stdbool.h>
#include <stddef.h>

#include "base/file.h"
#include "base/path.h"

#define VERSION_SETTING	"version"

struct setting {
	const char *name;
	const char *value;		/* This is NULL without "=", or to remove the setting. */
	unsigned int line;		/* It is in this line of the file. 0 is the command line. */
};

/* This is one display's file of settings. */
struct saved {
	struct file file;
	char *strings;			/* This copy of the text is cut into names and values. */
	struct setting *settings;
	size_t count;
};

/* Returns the last setting of that name that has a value, or NULL. */
const struct setting *setting_find(const struct setting *settings, size_t count, const char *name);

struct path saved_path(const char *root, const char *spi);

/* If this fails, it prints the reason. Call saved_free() in either case. */
bool saved_read(struct saved *saved, const char *path);
/* This ends the program on failure. */
void saved_read_or_exit(struct saved *saved, const char *path);
void saved_free(struct saved *saved);
const struct setting *saved_find(const struct saved *saved, const char *name);

/* Writes the changes to the file, or ends the program if that fails. */
void saved_change(const char *path, const struct setting *changes, size_t count);

#endif
