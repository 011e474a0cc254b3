/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DETAIL_H
#define DETAIL_H

#include "render/box.h"

/* These work on an image whose pixels have been lit already. */
bool light_symbol_on_tile(struct image *image);
void darken_patches(struct image *image);
bool frames_differ(const struct image *image, bool by_colour);
void make_dots_blink(struct image *dots, const struct image *image, const struct box *box);

#endif
