/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHRINK_H
#define SHRINK_H

#include "render/box.h"

/* Shrinks what lies within @box in each frame of @image to the size of @result. */
void shrink(const struct image *image, const struct box *box, struct image *result);

#endif
