/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * These functions read the nodes and properties of a device tree in memory.
 *
 * They take NULL for a node or a property that is absent, so that calls can be nested.
 * None reads past the end of a property, whatever the tree holds.
 */
#ifndef NODE_H
#define NODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define CELL_SIZE	sizeof(uint32_t)

/*
 * An origin is the caller's pointer to a line of config.txt. The tree only stores the pointer.
 * The origin is NULL for what was in the tree before the first line.
 */
struct property {
	struct property *next;
	const char *name;
	char *data;		/* A NUL follows the data, so string functions stop. */
	size_t len;
	const void *origin;	/* This line set the property last. */
};

struct node {
	struct node *next;
	struct node *parent;
	struct node *children;
	struct property *properties;
	const char *name;
	const void *origin;	/* This line added the node. */
};

/* A loop from the root visits every node, each before its children, and ends with NULL. */
struct node *node_next(const struct node *node);

/* A name without a unit address also finds a child that has one. */
struct node *node_child(const struct node *parent, const char *name);
/* A path may start with an alias, as in "spi0/spidev@0". */
struct node *node_at_path(const struct node *root, const char *path);
struct node *node_with_phandle(const struct node *root, uint32_t phandle);
/* @node is in another tree, and must exist. Finds the node with the same path under @root. */
struct node *node_counterpart(const struct node *root, const struct node *node);

uint32_t node_phandle(const struct node *node);
uint32_t node_max_phandle(const struct node *root);
struct property *node_property(const struct node *node, const char *name);
/* Returns the property's first string, or NULL if the property is absent. */
const char *node_string(const struct node *node, const char *name);
/* Says whether the property @name has @string among its strings. */
bool node_has_string(const struct node *node, const char *name, const char *string);
const void *property_origin(const struct node *node, const char *name);

bool property_is_phandle(const struct property *prop);
size_t property_num_cells(const struct property *prop);
/* Returns @fallback if the property has no such cell. */
uint32_t property_cell(const struct property *prop, size_t index, uint32_t fallback);
/* Returns the string after @previous, the first string for NULL, and NULL after the last. */
const char *property_next_string(const struct property *prop, const char *previous);

#endif
