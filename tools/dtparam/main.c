// SPDX-License-Identifier: GPL-2.0-only
/*
 * dtparam stands in for a Raspberry Pi's firmware in the tests. It applies lines of config.txt to
 * a device tree with the code of the dotmatrix command, and writes the result as a .dtb file.
 * Unlike the firmware, it stops at the first thing that it cannot apply.
 */

#include <err.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/memory.h"
#include "base/status.h"
#include "tree/tree.h"

static bool apply_line(struct tree *tree, const char *prefix, char *line)
{
	const char *keyword = strsep(&line, "=");

	if (line && !strcmp(keyword, "dtoverlay")) {
		const char *name = strsep(&line, ",");

		if (!tree_close_overlay(tree))
			return false;
		if (*name && !tree_open_overlay(tree, prefix, name, NULL))
			return false;
	} else if (!line || strcmp(keyword, "dtparam")) {
		errx(STATUS_USAGE, "a line must start with dtoverlay= or dtparam=");
	}

	while (line && *line)
		if (!tree_set_parameter(tree, strsep(&line, ","), NULL))
			return false;

	return true;
}

static void check(int ret)
{
	if (ret)
		errx(STATUS_FAILED, "cannot build the tree: %s", fdt_strerror(ret));
}

static void flatten(void *blob, const struct node *node)
{
	check(fdt_begin_node(blob, node->name));
	for (const struct property *prop = node->properties; prop; prop = prop->next)
		check(fdt_property(blob, prop->name, prop->data, prop->len));
	for (const struct node *child = node->children; child; child = child->next)
		flatten(blob, child);
	check(fdt_end_node(blob));
}

/* The list of reserved memory is not among the nodes, so it comes from the board's file. */
static void copy_reservations(void *blob, const char *board)
{
	uint64_t address, size;
	struct file file;

	if (!file_read(&file, board)) {
		for (int i = 0; i < fdt_num_mem_rsv(file.data); i++) {
			check(fdt_get_mem_rsv(file.data, i, &address, &size));
			check(fdt_add_reservemap_entry(blob, address, size));
		}
	}
	free(file.data);
	check(fdt_finish_reservemap(blob));
}

static void write_tree(const struct tree *tree, const char *board, const char *path)
{
	void *blob = xcalloc(1, FILE_MAX_SIZE);
	FILE *file;

	check(fdt_create(blob, FILE_MAX_SIZE));
	copy_reservations(blob, board);
	flatten(blob, tree->root);
	check(fdt_finish(blob));

	file = fopen(path, "wb");
	if (!file || fwrite(blob, fdt_totalsize(blob), 1, file) != 1 || fclose(file))
		err(STATUS_FAILED, "%s", path);
	free(blob);
}

int main(int argc, char **argv)
{
	struct tree tree = { };
	struct path prefix;
	bool ok;

	if (argc < 4) {
		fputs("usage: dtparam BOARD OUT.dtb OVERLAY-FOLDER [dtoverlay=...|dtparam=...]...\n"
		      "BOARD is a .dtb file, or a folder like " RUNNING_TREE "\n", stderr);
		return STATUS_USAGE;
	}

	/* Anything but a folder is the start of the overlays' paths. */
	prefix = path_format("%s", argv[3]);
	if (*basename(argv[3]) && path_exists(argv[3], "."))
		prefix = path_join(argv[3], "");

	if (path_exists(argv[1], "."))
		ok = tree_load_folder(&tree, argv[1]);
	else
		ok = tree_load(&tree, argv[1]);
	for (int i = 4; ok && i < argc; i++)
		ok = apply_line(&tree, prefix.name, argv[i]);
	ok = ok && tree_close_overlay(&tree);

	if (ok)
		write_tree(&tree, argv[1], argv[2]);
	else
		warnx("%s", tree.error);
	tree_free(&tree);

	return ok ? STATUS_OK : STATUS_FAILED;
}
