/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Holds a device tree, and changes it for config.txt as a Raspberry Pi's firmware does.
 *
 * A function that returns false has put the reason in tree->error. The tree can still be used,
 * as the firmware also skips what it cannot apply, and boots on.
 *
 * This header is the interface of the whole folder. Start reading in load.c and overlay.c.
 */
#ifndef TREE_H
#define TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/path.h"
#include "tree/node.h"

#define RUNNING_TREE	ROOT "/sys/firmware/devicetree/base"

/* A tree starts as all zeros. Call tree_free() even if loading has failed. */
struct tree {
	struct node *root;
	char error[512];

	/* The other fields are private. */
	struct node *overlay;	/* This overlay takes parameters, and is not merged yet. */
	uint32_t max_phandle;
	struct allocation *allocations;
	size_t allocated;
};

/* Reading a .dtb or a .dtbo needs libfdt. Without it, HAVE_FDT is 0, and reading fails. */
bool tree_load(struct tree *tree, const char *path);
/* Reads a tree in the form that sysfs gives it, such as RUNNING_TREE. */
bool tree_load_folder(struct tree *tree, const char *path);

/* The copy shares nothing with the original but the origins. Close the overlay first. */
void tree_copy(struct tree *copy, const struct tree *tree);
void tree_free(struct tree *tree);
/* The copy has a NUL after it, and lasts until tree_free(). */
void *tree_duplicate(struct tree *tree, const void *data, size_t len);

/*
 * A dtoverlay line closes the open overlay, opens its own, and sets its parameters. A dtparam
 * line only sets parameters. The end of config.txt closes the last overlay.
 *
 * tree_open_overlay() looks @name up in overlay_map.dtb, and reads NAME.dtbo. The paths of both
 * start with @prefix. tree_close_overlay() merges the overlay, and succeeds if none is open.
 */
bool tree_open_overlay(struct tree *tree, const char *prefix, const char *name, const void *origin);
bool tree_close_overlay(struct tree *tree);

bool tree_overlay_has_parameter(const struct tree *tree, const char *name);
bool tree_board_has_parameter(const struct tree *tree, const char *name);
/*
 * @assignment is "name=value" or "name". It goes to the open overlay if that has the parameter,
 * and to the board's tree otherwise.
 */
bool tree_set_parameter(struct tree *tree, const char *assignment, const void *origin);

#endif
