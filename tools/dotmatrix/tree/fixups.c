// SPDX-License-Identifier: GPL-2.0-only
/*
 * A cell refers to a node by a number, the node's phandle. An overlay is compiled without knowing
 * the board's numbers, so it lists the cells that have to be corrected:
 *
 *  - __fixups__ has "path:property:offset" strings for each label of the board that it uses.
 *  - __local_fixups__ repeats the overlay's nodes, with the offsets of references to its own nodes.
 */

#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "tree/edit.h"
#include "tree/fixups.h"

enum correction { REPLACE, ADD };

static bool bad_references(struct tree *tree)
{
	return tree_fail(tree, "the overlay's list of references is damaged");
}

static bool correct_cell(struct tree *tree, struct property *prop, size_t offset,
			 enum correction correction, uint32_t value)
{
	uint32_t cell;

	if (!prop || prop->len < CELL_SIZE || offset > prop->len - CELL_SIZE)
		return bad_references(tree);

	memcpy(&cell, prop->data + offset, CELL_SIZE);
	cell = htobe32(correction == ADD ? be32toh(cell) + value : value);
	memcpy(prop->data + offset, &cell, CELL_SIZE);

	return true;
}

static bool correct_places(struct tree *tree, struct node *overlay, const struct property *places,
			   enum correction correction, uint32_t value)
{
	for (const char *place = NULL; (place = property_next_string(places, place));) {
		char *end, *offset = tree_duplicate(tree, place, strlen(place));
		const char *path = strsep(&offset, ":");
		const char *name = strsep(&offset, ":");

		if (!offset || !*offset)
			return bad_references(tree);
		if (!correct_cell(tree, node_property(node_at_path(overlay, path), name),
				  strtoul(offset, &end, 10), correction, value) || *end)
			return bad_references(tree);
	}

	return true;
}

static bool resolve_label(struct tree *tree, struct node *overlay, const struct property *places)
{
	const char *label = places->name;
	const struct node *labels = node_child(tree->root, "__symbols__");
	const char *path = *label == '/' ? label : node_string(labels, label);
	struct node *node = path ? node_at_path(tree->root, path) : NULL;

	if (!node)
		return tree_fail(tree, "the overlay needs '%s', which this board lacks", label);
	if (!node_phandle(node)) {
		uint32_t cell = htobe32(++tree->max_phandle);

		property_set(tree, node, "phandle", &cell, CELL_SIZE, NULL);
	}

	return correct_places(tree, overlay, places, REPLACE, node_phandle(node));
}

static bool renumber_references(struct tree *tree, struct node *node, const struct node *fixups)
{
	if (!node)
		return bad_references(tree);

	for (const struct property *list = fixups->properties; list; list = list->next) {
		struct property *prop = node_property(node, list->name);

		for (size_t i = 0; i < property_num_cells(list); i++)
			if (!correct_cell(tree, prop, property_cell(list, i, 0), ADD,
					  tree->max_phandle))
				return false;
	}
	for (const struct node *child = fixups->children; child; child = child->next)
		if (!renumber_references(tree, node_child(node, child->name), child))
			return false;

	return true;
}

/* The overlay's phandles move up, to follow those of the tree. */
static bool renumber(struct tree *tree, struct node *overlay)
{
	const struct node *fixups = node_child(overlay, "__local_fixups__");
	/* An early dtc wrote these in the form of __fixups__. */
	const struct property *places = node_property(fixups, "fixup");

	for (struct node *node = overlay; node; node = node_next(node))
		for (struct property *prop = node->properties; prop; prop = prop->next)
			if (property_is_phandle(prop) &&
			    !correct_cell(tree, prop, 0, ADD, tree->max_phandle))
				return false;

	if (places)
		return correct_places(tree, overlay, places, ADD, tree->max_phandle);

	return !fixups || renumber_references(tree, overlay, fixups);
}

bool fixups_resolve(struct tree *tree, struct node *overlay)
{
	const struct node *fixups = node_child(overlay, "__fixups__");
	const struct property *places = fixups ? fixups->properties : NULL;
	uint32_t count = node_max_phandle(overlay);

	for (; places; places = places->next)
		if (!resolve_label(tree, overlay, places))
			return false;
	if (!renumber(tree, overlay))
		return false;
	tree->max_phandle += count;

	return true;
}
