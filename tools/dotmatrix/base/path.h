/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PATH_H
#define PATH_H

#include <limits.h>
#include <stdbool.h>

/* The host tests build with a directory of their own in place of /. */
#ifndef ROOT
#define ROOT		""
#endif

/* A path is a structure, so that functions can return it. */
struct path {
	char name[PATH_MAX];
};

/* A path that is too long ends the program. */
[[gnu::format(printf, 1, 2)]] struct path path_format(const char *format, ...);
struct path path_join(const char *dir, const char *name);
bool path_exists(const char *dir, const char *name);
bool path_is_same_file(const char *a, const char *b);
struct path path_resolve(const char *path);
struct path path_parent(struct path path);

/* Prints @before and then @word to stderr. @word is quoted, so that a shell takes it as it is. */
void print_quoted(const char *before, const char *word);

#endif
