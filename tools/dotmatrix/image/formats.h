/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FORMATS_H
#define FORMATS_H

#include <stdbool.h>

struct image;
struct picture;
struct stream;

/* The functions for PNG and GIF exist only with HAVE_PNG and HAVE_GIF. */

/* Each reads one image, from its signature on. On false, the cause is in @image->fault. */
bool read_pnm(struct image *image, struct stream *stream);
bool read_pam(struct image *image, struct stream *stream);
bool read_png(struct image *image, struct stream *stream);
bool read_gif(struct image *image, struct stream *stream);

/* Returns the next character. A comment reads as the line end that closes it. */
int netpbm_next_char(struct stream *stream);

/* These write to standard output. */
void write_pbm(const struct picture *picture);
void write_png(const struct picture *picture);

#endif
