// SPDX-License-Identifier: GPL-2.0-only
/* Reads a .dtb or .dtbo file. No other file of the command uses libfdt. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "tree/blob.h"
#include "tree/edit.h"

/* The largest of Raspberry Pi's trees has 80 KiB. */
#define MAX_BLOB_KIB	256

#if HAVE_FDT
#include <libfdt.h>

#define OLDEST_VERSION	17

static bool bad_file(struct tree *tree)
{
	return tree_fail(tree, "the file is damaged, or is not a compiled device tree");
}

/*
 * libfdt 1.6 cannot be trusted to find damage. Its fdt_check_full() loops for ever on a property
 * with a negative length, and crashes on a root without a name. So this walk makes the checks.
 */
static bool parse(struct tree *tree, const void *blob, size_t size, struct node **root,
		  const void *origin)
{
	struct node *node = NULL;

	if (size < sizeof(struct fdt_header) || fdt_version(blob) < OLDEST_VERSION ||
	    fdt_check_header(blob) || fdt_totalsize(blob) > size ||
	    fdt_off_dt_struct(blob) % FDT_TAGSIZE)
		return bad_file(tree);

	for (int offset = 0, next, len; tree_within_limits(tree, node); offset = next) {
		uint32_t tag = fdt_next_tag(blob, offset, &next);
		const char *name = NULL;
		const void *data;

		if (next <= offset)
			return bad_file(tree);

		switch (tag) {
		case FDT_BEGIN_NODE:
			name = fdt_get_name(blob, offset, NULL);
			if (!name || (*root && !node))
				return bad_file(tree);
			node = node_add(tree, node, name, origin);
			*root = *root ?: node;
			break;
		case FDT_PROP:
			data = fdt_getprop_by_offset(blob, offset, &name, &len);
			if (!node || !data || !name || len < 0 || len > next - offset)
				return bad_file(tree);
			property_add(tree, node, name, data, len, origin);
			break;
		case FDT_END_NODE:
			if (!node)
				return bad_file(tree);
			node_reverse(node);
			node = node->parent;
			break;
		case FDT_END:
			return (*root && !node) || bad_file(tree);
		}
	}

	return false;
}
#else
static bool parse(struct tree *tree, const void *blob, size_t size, struct node **root,
		  const void *origin)
{
	return tree_fail(tree, "this dotmatrix was built without libfdt");
}
#endif

struct node *blob_read(struct tree *tree, const char *path, const void *origin)
{
	struct node *root = NULL;
	struct file file;	/* Its data is from malloc(), and so is aligned as libfdt needs. */
	int error = file_read(&file, path);
	bool ok;

	if (file.size > MAX_BLOB_KIB << 10)
		ok = tree_fail(tree, "the file is larger than %d KiB", MAX_BLOB_KIB);
	else if (error)
		ok = tree_fail(tree, "%s", strerror(error));
	else
		ok = parse(tree, file.data, file.size, &root, origin);
	free(file.data);
	if (!ok)
		tree_fail(tree, "%s: %s", path, tree->error);

	return ok ? root : NULL;
}
