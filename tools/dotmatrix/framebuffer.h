/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FRAMEBUFFER_H
#define FRAMEBUFFER_H

struct display;
struct picture;

/* These end the program on failure. */
int framebuffer_open(const struct display *display, int flags);
void framebuffer_read(const struct display *display, int fd, struct picture *picture);
void framebuffer_write(const struct display *display, int fd, const struct picture *picture);

/* This returns -1, with the cause in errno. */
int framebuffer_try_write(int fd, const struct picture *picture);

#endif
