// SPDX-License-Identifier: GPL-2.0-only
/*
 * Merges an overlay's fragments. A fragment names a target node, and has a body with the
 * properties and nodes to put there. The name of the body says whether the fragment is on.
 */

#include <string.h>

#include "tree/edit.h"
#include "tree/fragments.h"

#define BODY_ON		"__overlay__"
#define BODY_OFF	"__dormant__"
#define KEEP_PHANDLE	"dtoverlay,preserve-phandle"

bool fragment_switch(struct tree *tree, struct node *overlay, unsigned long number, bool on)
{
	struct node *fragment = node_child(overlay, tree_format(tree, "fragment@%lu", number)) ?:
				node_child(overlay, tree_format(tree, "fragment-%lu", number));
	struct node *body = node_child(fragment, on ? BODY_OFF : BODY_ON);

	if (!fragment)
		return tree_fail(tree, "the overlay has no fragment %lu", number);
	if (body)
		body->name = on ? BODY_ON : BODY_OFF;

	return true;
}

/* Returns NULL for a fragment that is off, and for a node that is no fragment. */
static struct node *active_body(const struct node *node)
{
	size_t len = strlen("fragment@");

	if (strncmp(node->name, "fragment@", len) && strncmp(node->name, "fragment-", len))
		return NULL;

	return node_child(node, BODY_ON);
}

static struct node *find_target(const struct node *root, const struct node *fragment)
{
	const char *path = node_string(fragment, "target-path");

	if (path)
		return node_at_path(root, path);

	return node_with_phandle(root, property_cell(node_property(fragment, "target"), 0, 0));
}

static bool merge_node(struct tree *tree, struct node *target, const struct node *source,
		       bool is_body)
{
	/* A body's phandle is only for the overlay's parameters. The target keeps its own. */
	bool skip_phandle = is_body && !node_property(source, KEEP_PHANDLE);

	for (const struct property *prop = source->properties; prop; prop = prop->next) {
		if (!strcmp(prop->name, "name") || !strcmp(prop->name, KEEP_PHANDLE) ||
		    (skip_phandle && property_is_phandle(prop)))
			continue;
		if (!tree_within_limits(tree, target))
			return false;
		property_set(tree, target, prop->name, prop->data, prop->len, prop->origin);
	}

	for (const struct node *child = source->children; child; child = child->next) {
		struct node *copy = node_child(target, child->name) ?:
				    node_add(tree, target, child->name, child->origin);

		if (!tree_within_limits(tree, copy) || !merge_node(tree, copy, child, false))
			return false;
	}

	return true;
}

/* Copies an alias or a label. A path into a fragment's body becomes a path into its target. */
static void copy_path(struct tree *tree, struct node *table, const struct node *overlay,
		      const struct property *prop)
{
	const char *body = *prop->data == '/' ? strchr(prop->data + 1, '/') : NULL;
	size_t len = strlen("/" BODY_ON);
	const struct node *target;
	const char *path;

	if (!body || strncmp(body, "/" BODY_ON, len) || (body[len] && body[len] != '/')) {
		property_set(tree, table, prop->name, prop->data, prop->len, prop->origin);
		return;
	}

	path = tree_duplicate(tree, prop->data, body - prop->data);
	target = find_target(tree->root, node_at_path(overlay, path));
	if (!target)
		return;

	for (path = body + len; target->parent; target = target->parent)
		path = tree_format(tree, "/%s%s", target->name, path);
	if (!*path)
		path = "/";
	property_set(tree, table, prop->name, path, strlen(path) + 1, prop->origin);
}

/* @only lists the names to copy. If it is NULL, all are copied. */
static bool copy_paths(struct tree *tree, struct node *table, const struct node *overlay,
		       const struct node *paths, const struct node *only)
{
	for (const struct property *prop = paths->properties; prop; prop = prop->next) {
		if (!tree_within_limits(tree, table))
			return false;
		if (!only || node_property(only, prop->name))
			copy_path(tree, table, overlay, prop);
	}

	return true;
}

/* A fragment can change another fragment. All of those are merged before any reaches the tree. */
static bool merge_within_overlay(struct tree *tree, struct node *overlay)
{
	for (const struct node *fragment = overlay->children; fragment; fragment = fragment->next) {
		struct node *body = active_body(fragment), *target;

		if (!body || node_property(fragment, "target-path"))
			continue;
		target = find_target(overlay, fragment);
		if (!target)
			continue;
		if (!merge_node(tree, target, body, true))
			return false;
		body->name = BODY_OFF;
	}

	return true;
}

static bool merge_fragment(struct tree *tree, const struct node *overlay, const struct node *body)
{
	struct node *target = find_target(tree->root, body->parent);

	if (!target)
		return tree_fail(tree, "the overlay changes '%s', which this board lacks",
				 node_string(body->parent, "target-path") ?: "a node");
	if (!strcmp(target->name, "aliases"))
		return copy_paths(tree, target, overlay, body, NULL);

	return merge_node(tree, target, body, true);
}

/* An overlay's labels are private, unless its __exports__ node names them. */
static bool export_labels(struct tree *tree, const struct node *overlay)
{
	const struct node *exports = node_child(overlay, "__exports__");
	const struct node *labels = node_child(overlay, "__symbols__");
	struct node *table = node_child(tree->root, "__symbols__");

	return !exports || !labels || !table || copy_paths(tree, table, overlay, labels, exports);
}

bool fragments_merge(struct tree *tree, struct node *overlay)
{
	if (!merge_within_overlay(tree, overlay))
		return false;

	for (const struct node *fragment = overlay->children; fragment; fragment = fragment->next) {
		const struct node *body = active_body(fragment);

		if (body && !merge_fragment(tree, overlay, body))
			return false;
	}

	return export_labels(tree, overlay);
}
