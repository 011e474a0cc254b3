/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EDITOR_H
#define EDITOR_H

#include <stdbool.h>
#include <stddef.h>

/* The driver takes 4096 bytes at once. A line leaves room for a direction mark and its ends. */
#define LINE_MAX_CHARS	1024
#define LINE_MAX_BYTES	4091

enum edit_kind {
	EDIT_NONE,
	EDIT_COLUMN,		/* Move to the column @count; the first column is 0. */
	EDIT_MOVE,		/* Move right by @count columns, which may be negative. */
	EDIT_SAVE,
	EDIT_RESTORE,
	EDIT_HOME,		/* Move to the left edge, to write a new text over the old text. */
	EDIT_BACKSPACE,
	EDIT_ERASE_RIGHT,
	EDIT_ERASE_LEFT,
	EDIT_ERASE_ALL,
	EDIT_CLEAR,
};

struct edit {
	enum edit_kind kind;
	int count;
};

/* The editor holds one line and its cursor. It starts as all zeros. */
struct editor {
	/* The editor sets these two. Its user clears them when it has shown the text. */
	bool changed;
	bool ready;		/* There was a change other than blanking, as backspace does. */

	/* One edit can overfill the line by as many spaces as there are columns. */
	int chars[LINE_MAX_BYTES + LINE_MAX_CHARS + 1];
	size_t len;
	size_t cursor;		/* This is an index into @chars. */

	/* The rest is private. */
	size_t leftover;	/* The new text has not reached this many of the last characters. */
	size_t bytes;
	int columns;
	int saved_column;
};

void editor_print(struct editor *editor, int c);
void editor_apply(struct editor *editor, struct edit edit);
bool editor_would_go_back(const struct editor *editor, struct edit edit);
size_t editor_text_length(const struct editor *editor);
size_t editor_piece_length(const struct editor *editor);
void editor_remove_piece(struct editor *editor, size_t len);

#endif
