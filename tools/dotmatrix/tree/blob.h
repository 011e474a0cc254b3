/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BLOB_H
#define BLOB_H

#include "tree/tree.h"

/* Puts the nodes of a .dtb or .dtbo into the tree's memory, and returns their root or NULL. */
struct node *blob_read(struct tree *tree, const char *path, const void *origin);

#endif
