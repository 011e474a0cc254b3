/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SOURCE_H
#define SOURCE_H

struct lines;

/* These are the user's options for reading text. A string is NULL if its option was not given. */
struct text_source {
	const char *file;
	const char *encoding;
	int bidi_mode;
};

/* The lines follow each other in memory, and each ends in a NUL. */
struct kept_lines {
	char *start;		/* The caller frees this. */
	char *end;
};

/* These end the program on bad input. A program has one source, which stays open to its end. */
struct lines *source_open(const struct text_source *source, char **words, int num_words);
struct kept_lines source_read_all(struct lines *lines);

#endif
