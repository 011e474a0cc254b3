// SPDX-License-Identifier: GPL-2.0-only
/* Loads a whole tree from a file, from sysfs or from another tree. */

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "tree/blob.h"
#include "tree/edit.h"
#include "tree/tree.h"

static bool set_root(struct tree *tree, struct node *root)
{
	tree->root = root;
	tree->max_phandle = node_max_phandle(root);

	return root;
}

bool tree_load(struct tree *tree, const char *path)
{
	return set_root(tree, blob_read(tree, path, NULL));
}

static bool read_folder(struct tree *tree, struct node *node, const char *path);

/* A folder is a node, and a file is a property. */
static bool read_entry(struct tree *tree, struct node *node, const char *folder, const char *name)
{
	const char *path = tree_format(tree, "%s/%s", folder, name);
	struct file file;
	int error = file_read(&file, path);

	if (!error)
		property_add(tree, node, name, file.data, file.size, NULL);
	free(file.data);
	if (!tree_within_limits(tree, node))
		return tree_fail(tree, "%s: %s", folder, tree->error);
	if (error == EISDIR)
		return read_folder(tree, node_add(tree, node, name, NULL), path);

	/* The kernel lets only root read the properties that hold secrets. */
	if (error == EACCES && !strncmp(name, "security-", strlen("security-")))
		return true;

	return !error || tree_fail(tree, "%s: %s", path, strerror(error));
}

static bool read_folder(struct tree *tree, struct node *node, const char *path)
{
	struct dirent **entries;
	int count = scandir(path, &entries, NULL, alphasort);
	bool ok = true;

	if (count < 0)
		return tree_fail(tree, "%s: %s", path, strerror(errno));

	while (count--) {
		const char *name = entries[count]->d_name;

		if (ok && strcmp(name, ".") && strcmp(name, ".."))
			ok = read_entry(tree, node, path, name);
		free(entries[count]);
	}
	free(entries);

	return ok;
}

bool tree_load_folder(struct tree *tree, const char *path)
{
	struct node *root = node_add(tree, NULL, "", NULL);

	return read_folder(tree, root, path) && set_root(tree, root);
}

static struct node *copy_node(struct tree *tree, struct node *parent, const struct node *node)
{
	struct node *copy = node_add(tree, parent, node->name, node->origin);

	for (const struct property *prop = node->properties; prop; prop = prop->next)
		property_add(tree, copy, prop->name, prop->data, prop->len, prop->origin);
	for (const struct node *child = node->children; child; child = child->next)
		copy_node(tree, copy, child);
	node_reverse(copy);

	return copy;
}

void tree_copy(struct tree *copy, const struct tree *tree)
{
	*copy = (struct tree){ .max_phandle = tree->max_phandle };
	if (tree->root)
		copy->root = copy_node(copy, NULL, tree->root);
}
