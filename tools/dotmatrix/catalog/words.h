/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef WORDS_H
#define WORDS_H

#include <stdbool.h>

/* A phrase is a part of a message. It is a structure, so that functions can return it. */
struct phrase {
	char text[512];
};

[[gnu::format(printf, 1, 2)]] struct phrase phrase(const char *format, ...);
[[gnu::format(printf, 2, 3)]] void phrase_add(struct phrase *start, const char *format, ...);
struct phrase quote(const char *word);
struct phrase list_choices(const char *const *words);

/* Start with { typed }, and pass each known word to nearest_consider(). */
struct nearest {
	const char *typed;
	const char *word;	/* This is the nearest word so far. */
	unsigned int typos;	/* @word is this far from @typed. */
};

void nearest_consider(struct nearest *nearest, const char *word);
bool nearest_is_close(const struct nearest *nearest);

#endif
