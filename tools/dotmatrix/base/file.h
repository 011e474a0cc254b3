/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FILE_H
#define FILE_H

#include <stdbool.h>
#include <stddef.h>

#include "base/path.h"

#define FILE_MAX_SIZE	(1024 * 1024)

/* A small file is read into memory as a whole. */
struct file {
	struct path path;	/* Only file_read_text() sets this. */
	char *data;		/* A NUL follows the data. */
	size_t size;
	bool exists;
};

/* Prints nothing, and returns 0 or an errno. Free the data even if it fails. */
int file_read(struct file *file, const char *path);

/* Says why it fails. An absent file reads as empty. Free the data even if it fails. */
bool file_read_text(struct file *file, const char *path);
/* Both return false for a file that cannot be read. */
bool file_contains(const char *path, const void *bytes, size_t size);
bool file_has_text(const char *path, const char *text);
/* Skips the byte-order mark that some editors write. */
const char *file_start(const struct file *file);
/* Returns LF or CR LF, whichever ends the last complete line of the file. */
const char *file_line_end(const struct file *file);

/* The lock lasts until the program ends, so that two programs do not undo each other's changes. */
void file_lock(const char *path);
/* Ends the program on failure. */
void file_replace(const char *path, const char *data, size_t size);

#endif
