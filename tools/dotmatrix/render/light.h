/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIGHT_H
#define LIGHT_H

#include "image/image.h"

/* Icons for LED matrices have 8 rows. A taller image was made for a screen. */
#define LED_ICON_ROWS	8

bool has_transparency(const struct image *image);
void light_opaque(struct image *image);

/* These work on an image whose opaque pixels are lit. */
void darken_paper(struct image *image, const struct pixel *paper);
void darken_black_in_cutout(struct image *image);

#endif
