/* SPDX-License-Identifier: GPL-2.0-only */
/* Says what kind of device a node is, and what to call the device in a message. */
#ifndef DEVICES_H
#define DEVICES_H

#include <stdbool.h>
#include <stdint.h>

#include "catalog/overlay.h"
#include "catalog/words.h"
#include "tree/node.h"

#define NO_CHIP_SELECT	UINT32_MAX

/* A node is on if its own status allows it. It is enabled if all of its parents are on too. */
bool device_is_on(const struct node *node);
bool device_is_enabled(const struct node *node);
/* A node is also inside itself. */
bool device_is_inside(const struct node *node, const struct node *ancestor);

/* Returns NULL if @node is not one of our displays or modules. */
const struct part *device_part(const struct node *node);
/* A neighbour is an enabled device that is neither one of our displays nor spidev. */
bool device_is_neighbour(const struct node *node);
uint32_t device_chip_select(const struct node *node);

/* Examples are "spi0", "the display on spi0.1" and "the device rtc@0 (maxim,ds3232)". */
struct phrase device_name(const struct node *node);

#endif
