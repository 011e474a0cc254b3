/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SYSFS_H
#define SYSFS_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#include "base/path.h"

#define DRIVER_NAME	"osram-dotmatrix"
#define DRIVER_DIR	ROOT "/sys/bus/spi/drivers/" DRIVER_NAME

/* An attribute holds at most one page. This leaves room for a NUL after it. */
#define SYSFS_VALUE_SIZE	4097

/* This is the text of an attribute. It is a structure, so that functions can return it. */
struct reading {
	char text[SYSFS_VALUE_SIZE];
};

ssize_t sysfs_read_raw(const char *dir, const char *name, void *buf, size_t size);
int sysfs_read(const char *dir, const char *name, char *value, size_t size);
struct reading sysfs_get(const char *dir, const char *name);
int sysfs_write(const char *dir, const char *name, const char *value);
bool sysfs_only_child(const char *dir, const char *subdir, char *child, size_t size);

#endif
