// SPDX-License-Identifier: GPL-2.0-only
/* Finds nodes and properties, and reads their values. */

#include <endian.h>
#include <string.h>

#include "tree/node.h"

struct node *node_next(const struct node *node)
{
	if (node && node->children)
		return node->children;
	while (node && !node->next)
		node = node->parent;

	return node ? node->next : NULL;
}

static struct node *find_child(const struct node *parent, const char *name, size_t len)
{
	bool has_address = memchr(name, '@', len);

	for (struct node *child = parent ? parent->children : NULL; child; child = child->next)
		if (!strncmp(child->name, name, len) &&
		    (!child->name[len] || (child->name[len] == '@' && !has_address)))
			return child;

	return NULL;
}

struct node *node_child(const struct node *parent, const char *name)
{
	return find_child(parent, name, strlen(name));
}

static struct property *find_property(const struct node *node, const char *name, size_t len)
{
	for (struct property *prop = node ? node->properties : NULL; prop; prop = prop->next)
		if (!strncmp(prop->name, name, len) && !prop->name[len])
			return prop;

	return NULL;
}

struct property *node_property(const struct node *node, const char *name)
{
	return find_property(node, name, strlen(name));
}

const char *node_string(const struct node *node, const char *name)
{
	const struct property *prop = node_property(node, name);

	return prop ? prop->data : NULL;
}

const void *property_origin(const struct node *node, const char *name)
{
	const struct property *prop = node_property(node, name);

	return prop ? prop->origin : NULL;
}

static struct node *descend(const struct node *node, const char *path)
{
	for (path += strspn(path, "/"); node && *path; path += strspn(path, "/")) {
		size_t len = strcspn(path, "/");

		node = find_child(node, path, len);
		path += len;
	}

	return (struct node *)node;
}

struct node *node_at_path(const struct node *root, const char *path)
{
	size_t len = strcspn(path, "/");
	const struct property *alias;

	if (*path == '/')
		return descend(root, path);
	alias = find_property(node_child(root, "aliases"), path, len);
	if (!alias || *alias->data != '/')
		return NULL;

	return descend(descend(root, alias->data), path + len);
}

uint32_t node_phandle(const struct node *node)
{
	return property_cell(node_property(node, "phandle") ?: node_property(node, "linux,phandle"),
			     0, 0);
}

uint32_t node_max_phandle(const struct node *root)
{
	uint32_t max = 0;

	for (const struct node *node = root; node; node = node_next(node))
		if (node_phandle(node) > max)
			max = node_phandle(node);

	return max;
}

struct node *node_with_phandle(const struct node *root, uint32_t phandle)
{
	for (const struct node *node = root; node && phandle; node = node_next(node))
		if (node_phandle(node) == phandle)
			return (struct node *)node;

	return NULL;
}

struct node *node_counterpart(const struct node *root, const struct node *node)
{
	if (!node->parent)
		return (struct node *)root;

	return node_child(node_counterpart(root, node->parent), node->name);
}

bool property_is_phandle(const struct property *prop)
{
	return prop && (!strcmp(prop->name, "phandle") || !strcmp(prop->name, "linux,phandle"));
}

size_t property_num_cells(const struct property *prop)
{
	return prop ? prop->len / CELL_SIZE : 0;
}

uint32_t property_cell(const struct property *prop, size_t index, uint32_t fallback)
{
	uint32_t cell;

	if (index >= property_num_cells(prop))
		return fallback;
	memcpy(&cell, prop->data + index * CELL_SIZE, CELL_SIZE);

	return be32toh(cell);
}

const char *property_next_string(const struct property *prop, const char *previous)
{
	size_t offset = previous ? previous - prop->data + strlen(previous) + 1 : 0;

	return prop && offset < prop->len ? prop->data + offset : NULL;
}

bool node_has_string(const struct node *node, const char *name, const char *string)
{
	const struct property *prop = node_property(node, name);

	for (const char *item = NULL; (item = property_next_string(prop, item));)
		if (!strcmp(item, string))
			return true;

	return false;
}
