// SPDX-License-Identifier: GPL-2.0-only
/* Finds, opens and merges the overlay that a dtoverlay line of config.txt names. */

#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "tree/blob.h"
#include "tree/edit.h"
#include "tree/fixups.h"
#include "tree/fragments.h"
#include "tree/tree.h"

bool tree_close_overlay(struct tree *tree)
{
	struct node *overlay = tree->overlay;

	tree->overlay = NULL;

	return !overlay || fragments_merge(tree, overlay);
}

/* Returns the name that the map of overlays has for the board, or NULL if the board is no Pi. */
static const char *find_platform(const struct tree *tree)
{
	static const struct {
		const char *chip;
		const char *platform;
	} chips[] = {
		{ "brcm,bcm2708", "bcm2835" }, { "brcm,bcm2835", "bcm2835" },
		{ "brcm,bcm2709", "bcm2835" }, { "brcm,bcm2836", "bcm2835" },
		{ "brcm,bcm2710", "bcm2835" }, { "brcm,bcm2837", "bcm2835" },
		{ "brcm,bcm2711", "bcm2711" },
		{ "brcm,bcm2712", "bcm2712" },
	};

	for (size_t i = 0; i < sizeof(chips) / sizeof(*chips); i++)
		if (node_has_string(tree->root, "compatible", chips[i].chip))
			return chips[i].platform;

	return NULL;
}

/*
 * The map has a node for each overlay that does not suit every Pi. There, a property with the name
 * of a platform allows the overlay, and may name another overlay to load in its place.
 */
static const char *name_in_map(struct tree *tree, const struct node *entry, const char *name)
{
	const char *platform = find_platform(tree);
	const char *advice = node_string(entry, "deprecated");
	const char *replacement;

	if (!entry || !platform)
		return name;

	replacement = node_string(entry, platform) ?: node_string(entry, "renamed");
	if (replacement)
		return *replacement ? replacement : name;

	if (advice)
		tree_fail(tree, "the overlay %s is deprecated: %s", name, advice);
	else
		tree_fail(tree, "the overlay %s is not for this model of Pi (%s)", name, platform);

	return NULL;
}

/* The result is an overlay's name, which may have parameters after commas, or NULL. */
static char *translate_name(struct tree *tree, const char *prefix, const char *name)
{
	const char *path = tree_format(tree, "%soverlay_map.dtb", prefix);
	struct tree map = { };
	char *result = NULL;

	if (!access(path, F_OK) && !tree_load(&map, path)) {
		tree_fail(tree, "%s", map.error);
	} else {
		name = name_in_map(tree, node_child(map.root, name), name);
		result = name ? tree_format(tree, "%s", name) : NULL;
	}
	tree_free(&map);

	return result;
}

bool tree_open_overlay(struct tree *tree, const char *prefix, const char *name, const void *origin)
{
	char *parameters = translate_name(tree, prefix, name);
	struct node *overlay;
	const char *path;

	if (!parameters)
		return false;
	path = tree_format(tree, "%s%s.dtbo", prefix, strsep(&parameters, ","));
	if (strlen(path) >= PATH_MAX)
		return tree_fail(tree, "the name of the overlay is too long");

	overlay = blob_read(tree, path, origin);
	if (!overlay || !fixups_resolve(tree, overlay))
		return false;
	tree->overlay = overlay;

	while (parameters && *parameters)
		if (!tree_set_parameter(tree, strsep(&parameters, ","), origin))
			return false;

	return true;
}
