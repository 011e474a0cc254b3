// SPDX-License-Identifier: GPL-2.0-only
/* Keeps a tree's memory and its error message, and adds to its nodes. */

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "tree/edit.h"

/* A Pi 5's tree with all of Raspberry Pi's overlays takes 3 MiB, and is 10 nodes deep. */
#define MAX_MEMORY_MIB	16
#define MAX_DEPTH	32

struct allocation {
	struct allocation *next;
	char data[];
};

bool tree_fail(struct tree *tree, const char *format, ...)
{
	char text[sizeof(tree->error)] = "";
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	/* A name from a damaged file must not send control codes to the terminal. */
	for (char *c = text; *c; c++)
		if (iscntrl((unsigned char)*c))
			*c = '?';
	memcpy(tree->error, text, sizeof(text));

	return false;
}

void *tree_allocate(struct tree *tree, size_t size)
{
	struct allocation *allocation = xcalloc(1, sizeof(*allocation) + size);

	allocation->next = tree->allocations;
	tree->allocations = allocation;
	tree->allocated += sizeof(*allocation) + size;

	return allocation->data;
}

void *tree_duplicate(struct tree *tree, const void *data, size_t len)
{
	return memcpy(tree_allocate(tree, len + 1), data, len);
}

char *tree_format(struct tree *tree, const char *format, ...)
{
	va_list args;
	size_t size;
	char *text;

	va_start(args, format);
	size = vsnprintf(NULL, 0, format, args) + 1;
	va_end(args);

	text = tree_allocate(tree, size);
	va_start(args, format);
	vsnprintf(text, size, format, args);
	va_end(args);

	return text;
}

void tree_free(struct tree *tree)
{
	while (tree->allocations) {
		struct allocation *next = tree->allocations->next;

		free(tree->allocations);
		tree->allocations = next;
	}
	*tree = (struct tree){ };
}

bool tree_within_limits(struct tree *tree, const struct node *node)
{
	int depth = 0;

	for (; node; node = node->parent)
		depth++;
	if (depth > MAX_DEPTH)
		return tree_fail(tree, "the device tree is more than %d nodes deep", MAX_DEPTH);

	return tree->allocated <= MAX_MEMORY_MIB << 20 ||
	       tree_fail(tree, "the device tree needs more than %d MiB", MAX_MEMORY_MIB);
}

struct node *node_add(struct tree *tree, struct node *parent, const char *name, const void *origin)
{
	struct node *node = tree_allocate(tree, sizeof(*node));

	node->name = tree_duplicate(tree, name, strlen(name));
	node->origin = origin;
	node->parent = parent;
	if (parent) {
		node->next = parent->children;
		parent->children = node;
	}

	return node;
}

struct property *property_add(struct tree *tree, struct node *node, const char *name,
			      const void *data, size_t len, const void *origin)
{
	struct property *prop = tree_allocate(tree, sizeof(*prop));

	*prop = (struct property){
		.next = node->properties,
		.name = tree_duplicate(tree, name, strlen(name)),
		.data = tree_duplicate(tree, data, len),
		.len = len,
		.origin = origin,
	};
	node->properties = prop;

	return prop;
}

void node_reverse(struct node *node)
{
	struct property *prop = node->properties;
	struct node *child = node->children;

	node->properties = NULL;
	for (struct property *next; prop; prop = next) {
		next = prop->next;
		prop->next = node->properties;
		node->properties = prop;
	}

	node->children = NULL;
	for (struct node *next; child; child = next) {
		next = child->next;
		child->next = node->children;
		node->children = child;
	}
}

void property_set(struct tree *tree, struct node *node, const char *name,
		  const void *data, size_t len, const void *origin)
{
	struct property *prop = node_property(node, name) ?:
				property_add(tree, node, name, "", 0, NULL);
	size_t kept = !strcmp(name, "bootargs") && *prop->data ? prop->len : 0;
	char *value = tree_allocate(tree, kept + len + 1);

	memcpy(value, prop->data, kept);
	memcpy(value + kept, data, len);
	if (kept)
		value[kept - 1] = ' ';
	prop->data = value;
	prop->len = kept + len;
	prop->origin = origin;
}

void property_remove(struct node *node, const char *name)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
}
