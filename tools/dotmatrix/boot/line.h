/* SPDX-License-Identifier: GPL-2.0-only */
/* Describes a line of config.txt, and the parameters on the line. */
#ifndef BOOT_LINE_H
#define BOOT_LINE_H

#include <stdbool.h>

#include "base/file.h"
#include "boot/filters.h"
#include "catalog/overlay.h"

/* The firmware ignores the rest of a longer line. */
#define CONFIG_LINE_LENGTH	98

#define SPACE		" \t"

/* setup writes this comment above a bus line of its own. It removes no other bus line. */
#define BUS_MARK	"# dotmatrix setup added the next line for the display's SPI bus."

enum line_kind {
	LINE_OTHER,
	LINE_OVERLAY,
	LINE_PARAMETERS,
	LINE_BUS_MARK,
	LINE_END,	/* This empty line ends each file. Replacing it appends to the file. */
};

/* Blank lines and comments are left out. The other lines form one list through all includes. */
struct config_line {
	struct config_line *next;
	const struct file *file;
	unsigned int number;
	const char *start;
	int length;			/* This leaves out the line end. */
	bool is_planned;		/* The line is in a preview, and not yet in the file. */
	bool is_marked;			/* The line follows BUS_MARK. */
	enum applies applies;
	const char *filter;		/* This filter decides whether the line applies. */
	enum line_kind kind;
	const char *key;		/* This is the text before "=". */
	const char *value;		/* This is the text after "=", without any parameters. */
	const char *words;		/* These are the parameters, with commas between them. */
	const struct config_line *overlay;	/* The parameters go to this line's overlay. */
	char *replacement;		/* The plan is to write these lines instead, unless NULL. */
	char buffer[CONFIG_LINE_LENGTH + 1];
};

/* A word is one parameter on a line, such as "reset-gpio=25". */
struct word {
	char text[CONFIG_LINE_LENGTH + 1];
	char name[CONFIG_LINE_LENGTH + 1];
	char value[CONFIG_LINE_LENGTH + 1];
	bool has_value;
	enum parameter parameter;	/* Our overlay would take the word for this parameter. */
	const struct config_line *line;	/* This is NULL for a word from the command line. */
	const char *end;		/* The word ends here, in line->buffer. */
};

/* An example is "/boot/firmware/config.txt:12". */
struct phrase line_location(const struct config_line *line);
bool lines_share_filter(const struct config_line *a, const struct config_line *b);
/* @line may be NULL. */
bool line_starts_entry(const struct config_line *line);
/* Returns the bus that a line such as "dtoverlay=spi1-2cs" sets up, or 0 for other lines. */
unsigned int line_bus(const struct config_line *line);

/* Makes a word of the first @len characters of @text. */
struct word word_parse(const char *text, int len);
/* Steps to the next word of @line, and fails after the last. Start with a word of all zeros. */
bool word_next(const struct config_line *line, struct word *word);
struct phrase without_comment(const char *text);

#endif
