/* SPDX-License-Identifier: GPL-2.0-only */
/* Changes a tree. Only the files of this folder use these functions. */
#ifndef TREE_EDIT_H
#define TREE_EDIT_H

#include <stdbool.h>
#include <stddef.h>

#include "tree/tree.h"

/* Sets tree->error and returns false. The old error may be one of the arguments. */
[[gnu::format(printf, 2, 3)]] bool tree_fail(struct tree *tree, const char *format, ...);

/* This memory starts as zeros. Like the text from tree_format(), it lasts until tree_free(). */
void *tree_allocate(struct tree *tree, size_t size);
[[gnu::format(printf, 2, 3)]] char *tree_format(struct tree *tree, const char *format, ...);
/* Each loop that a file controls calls this, to refuse a tree that grows too large or too deep. */
bool tree_within_limits(struct tree *tree, const struct node *node);

/*
 * A new node or property goes before its siblings, as it does in the firmware. That order decides
 * which of two devices gets a chip select. A root has NULL as its parent.
 */
struct node *node_add(struct tree *tree, struct node *parent, const char *name, const void *origin);
struct property *property_add(struct tree *tree, struct node *node, const char *name,
			      const void *data, size_t len, const void *origin);
/* Call this after adding all that a node holds, to keep the order of adding. */
void node_reverse(struct node *node);

/* Replaces the property if it exists. A value for "bootargs" is appended instead. */
void property_set(struct tree *tree, struct node *node, const char *name,
		  const void *data, size_t len, const void *origin);
void property_remove(struct node *node, const char *name);

#endif
