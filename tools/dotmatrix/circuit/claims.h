/* SPDX-License-Identifier: GPL-2.0-only */
/* Lists the GPIOs of a Raspberry Pi that the enabled nodes of a device tree ask for. */
#ifndef CLAIMS_H
#define CLAIMS_H

#include <limits.h>

#include "tree/tree.h"

/* A claim has this number if its pin is on another chip, such as a port expander. */
#define FOREIGN_GPIO	UINT_MAX

/* A claim is one request for one GPIO. */
struct claim {
	struct claim *next;
	unsigned int gpio;
	const struct node *owner;
	const struct property *property;	/* This property has the number of the GPIO. */
	unsigned int index;			/* This is the GPIO's place in the property. */
	const struct property *pinctrl;		/* It refers to the pin group, if any. */
};

struct claims {
	struct tree *tree;			/* The list is in this tree's memory. */
	const struct node *controller;		/* This is NULL if the board is no Pi. */
	struct claim *first;
	struct claim **end;			/* The next claim is linked here. */
};

void claims_read(struct claims *claims, struct tree *tree);

/* Returns NULL if the property is absent or has no such entry. */
const struct claim *claims_find(const struct claims *claims, const struct property *property,
				unsigned int index);

#endif
