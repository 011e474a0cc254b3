/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FIRMWARE_H
#define FIRMWARE_H

#include <stdbool.h>

#include "boot/partition.h"

enum failure {
	FAILURE_OPEN,		/* The overlay is absent, damaged, or not for this board. */
	FAILURE_MERGE,		/* The overlay changes a node that does not exist. */
	FAILURE_PARAMETER,	/* A parameter on the line could not be applied. */
	FAILURE_OLD_OVERLAY,	/* Our installed overlay lacks one of our parameters. */
};

/* A boot is one way in which a board can start: a tree, and the lines that apply to it. */
struct boot {
	const struct base_tree *base;
	const struct config *config;	/* This is a preview for the board. */
	const char *filter;		/* This filter is assumed to match. It may be NULL. */
	/* Unless it is NULL, this function is called for each line that cannot be applied. */
	void (*failed)(struct boot *boot, const struct config_line *line, enum failure failure,
		       const char *reason);
};

bool boot_uses_line(const struct boot *boot, const struct config_line *line);
/* Returns the dtoverlay line that describes @device, or NULL. */
const struct config_line *device_line(const struct node *device);

/* The origins in both trees point to lines of boot->config. The caller frees the trees. */
void firmware_build_trees(struct tree *whole, struct tree *without_displays, struct boot *boot);
/* @overlay is a dtoverlay line, or NULL. An overlay that cannot be read may have any parameter. */
bool overlay_lacks_parameter(const struct partition *partition, const struct config_line *overlay,
			     const char *name);
/* Says whether any device but a display is on the bus that @bus_line sets up. */
bool bus_has_other_device(const struct partition *partition, const struct config_line *bus_line);

#endif
