// SPDX-License-Identifier: GPL-2.0-only
/* Builds the names of files. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/path.h"
#include "base/status.h"

struct path path_format(const char *format, ...)
{
	struct path path;
	va_list args;
	int len;

	va_start(args, format);
	len = vsnprintf(path.name, sizeof(path.name), format, args);
	va_end(args);
	if (len >= PATH_MAX)
		errx(STATUS_FAILED, "%.200s...: path too long", path.name);

	return path;
}

struct path path_join(const char *dir, const char *name)
{
	return path_format("%s/%s", dir, name);
}

bool path_exists(const char *dir, const char *name)
{
	return !access(path_join(dir, name).name, F_OK);
}

/* Returns whether both paths exist and lead to the same file. */
bool path_is_same_file(const char *a, const char *b)
{
	struct stat first, second;

	return !stat(a, &first) && !stat(b, &second) && first.st_dev == second.st_dev &&
	       first.st_ino == second.st_ino;
}

/* Follows links. A path that does not exist is returned as it is. */
struct path path_resolve(const char *path)
{
	struct path real;

	return realpath(path, real.name) ? real : path_format("%s", path);
}

struct path path_parent(struct path path)
{
	char *slash = strrchr(path.name, '/');

	if (slash)
		slash[slash == path.name] = '\0';
	else
		path = (struct path){ "." };

	return path;
}

void print_quoted(const char *before, const char *word)
{
	fprintf(stderr, "%s'", before);
	for (const char *quote; (quote = strchr(word, '\'')); word = quote + 1)
		fprintf(stderr, "%.*s'\\''", (int)(quote - word), word);
	fprintf(stderr, "%s'", word);
}
