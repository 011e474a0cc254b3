// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer's way into the merging of overlays, and into the check of the merged tree.
 * An input has parameters with commas between them, then a board's .dtb, then any overlays.
 */

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/memory.h"
#include "circuit/circuit.h"
#include "circuit/clashes.h"
#include "circuit/wiring.h"
#include "tree/tree.h"

int fuzz_one_input(const char *data, size_t size);

#define BLOB_MAGIC	"\xd0\x0d\xfe\xed"

/* These point into the input, at the file that is read next. */
static const char *blob, *blob_end;

/* This replaces base/file.c. The copy has no spare room, so that a read past its end is noticed. */
int file_read(struct file *file, const char *path)
{
	file->size = blob_end - blob;
	file->data = memcpy(xcalloc(1, file->size + 1), blob, file->size);

	return 0;
}

static const char *find_blob(const char *from, const char *end)
{
	return from < end ? memmem(from, end - from, BLOB_MAGIC, strlen(BLOB_MAGIC)) ?: end : end;
}

/* Each failure must come with a message. */
static bool succeeded(struct tree *tree, bool ok)
{
	assert(ok == !*tree->error);
	*tree->error = '\0';

	return ok;
}

static void set_parameters(struct tree *tree, const char *text, size_t len)
{
	char *copy = strndup(text, len);

	for (char *rest = copy; rest;)
		succeeded(tree, tree_set_parameter(tree, strsep(&rest, ","), "parameter"));
	free(copy);
}

static void check_circuit(struct tree *tree, struct tree *before)
{
	FILE *out = fopen("/dev/null", "w");
	struct circuit circuit;
	struct clash loss;

	circuit_read(&circuit, tree);
	clashes_find(&circuit, before);
	display_is_lost(&loss, &circuit, 0, 0);
	wiring_print(out, &circuit);
	fclose(out);
}

int fuzz_one_input(const char *data, size_t size)
{
	const char *end = data + size, *board = find_blob(data, end);
	struct tree tree = { }, before = { };

	blob = board;
	blob_end = end;
	if (board < end && succeeded(&tree, tree_load(&tree, "board.dtb"))) {
		while ((blob = find_blob(blob + 1, end)) < end) {
			tree_free(&before);
			tree_copy(&before, &tree);
			succeeded(&tree, tree_open_overlay(&tree, "/dev/null/", "overlay", "line"));
			set_parameters(&tree, data, board - data);
			succeeded(&tree, tree_close_overlay(&tree));
		}
		check_circuit(&tree, &before);
	}
	tree_free(&before);
	tree_free(&tree);

	return 0;
}
