/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BOX_H
#define BOX_H

#include "image/image.h"

/* A rectangle of pixels. @right and @bottom lie just outside it. An empty box is all zeros. */
struct box {
	int left;
	int top;
	int right;
	int bottom;
};

static inline int box_width(const struct box *box)
{
	return box->right - box->left;
}

static inline int box_height(const struct box *box)
{
	return box->bottom - box->top;
}

static inline int box_area(const struct box *box)
{
	return box_width(box) * box_height(box);
}

static inline bool box_contains(const struct box *box, struct place at)
{
	return at.x >= box->left && at.x < box->right && at.y >= box->top && at.y < box->bottom;
}

static inline void box_include(struct box *box, struct place at)
{
	box->left = box->right ? MIN(box->left, at.x) : at.x;
	box->top = box->right ? MIN(box->top, at.y) : at.y;
	box->right = MAX(box->right, at.x + 1);
	box->bottom = MAX(box->bottom, at.y + 1);
}

#endif
