// SPDX-License-Identifier: GPL-2.0-only
/* origins BOARD.dtb FOLDER/: checks what only a caller in C can see of a merged tree. */

#include <assert.h>
#include <string.h>

#include "tree/tree.h"

static const char board_line[] = "1", overlay_line[] = "2", parameter_line[] = "3";

static const char *origin(const struct tree *tree, const char *path, const char *name)
{
	return node_property(node_at_path(tree->root, path), name)->origin;
}

static void check_origins(const struct tree *tree)
{
	assert(!node_at_path(tree->root, "bus")->origin);
	assert(!origin(tree, "bus/old", "colour"));
	assert(origin(tree, "bus", "speed") == board_line);
	assert(origin(tree, "bus", "status") == overlay_line);
	assert(node_at_path(tree->root, "bus/dev")->origin == overlay_line);
	assert(origin(tree, "bus/dev", "reg") == overlay_line);
	assert(origin(tree, "bus/dev", "cells") == parameter_line);
}

int main(int argc, char **argv)
{
	struct tree tree = { }, copy;

	assert(argc == 3 && tree_load(&tree, argv[1]));
	assert(tree_set_parameter(&tree, "speed=5", board_line));

	/* The tree stays usable after each failure. */
	assert(!tree_open_overlay(&tree, argv[2], "absent", NULL));
	assert(strstr(tree.error, "No such file"));
	assert(!tree_open_overlay(&tree, argv[2], "retired", NULL));
	assert(strstr(tree.error, "is deprecated"));
	assert(tree_open_overlay(&tree, argv[2], "former", overlay_line));
	assert(!tree_set_parameter(&tree, "cell=many", NULL));
	assert(tree_overlay_has_parameter(&tree, "cell"));
	assert(!tree_board_has_parameter(&tree, "cell"));
	assert(!tree_overlay_has_parameter(&tree, "bus") && tree_board_has_parameter(&tree, "bus"));

	assert(tree_set_parameter(&tree, "byte=1", parameter_line));
	assert(!node_at_path(tree.root, "bus/dev"));
	assert(tree_close_overlay(&tree));

	/* A copy keeps the origins, and does not depend on its original. */
	tree_copy(&copy, &tree);
	assert(tree_set_parameter(&tree, "speed=6", parameter_line));
	assert(origin(&tree, "bus", "speed") == parameter_line);
	tree_free(&tree);
	check_origins(&copy);
	tree_free(&copy);

	return 0;
}
