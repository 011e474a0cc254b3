/* SPDX-License-Identifier: GPL-2.0-only */
/* These read a parameter's value as the firmware does, and return false if it is refused. */
#ifndef TREE_VALUES_H
#define TREE_VALUES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Words such as "on" and "off" are numbers too, and an empty value is 0. */
bool value_to_number(const char *text, uint64_t *number);

/* @bytes needs as much room as @text with its NUL. A string's @len includes its NUL. */
bool value_to_string(const char *text, char *bytes, size_t *len);
bool value_to_bytes(const char *text, char *bytes, size_t *len);

/* Turns words such as "on" and "off" into "okay" and "disabled", and leaves other text. */
const char *value_to_status(const char *text);

#endif
