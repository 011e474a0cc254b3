/* SPDX-License-Identifier: GPL-2.0-only */
/* A circuit has the displays of a device tree, their wires, and the users of each GPIO. */
#ifndef CIRCUIT_H
#define CIRCUIT_H

#include <stdbool.h>

#include "catalog/words.h"
#include "circuit/claims.h"
#include "tree/tree.h"

enum signal {
	SIGNAL_SDCLK,
	SIGNAL_DATA,
	SIGNAL_LOAD,
	SIGNAL_RST,
	SIGNAL_VCC_SWITCH,
	SIGNAL_VLL_SWITCH,
	SIGNAL_CLOCK_ENABLE,
	/* The bus takes these pins too, although the display is not connected to them. */
	SIGNAL_MISO,
	SIGNAL_OTHER_CHIP_SELECT,
	NUM_SIGNALS
};

struct wire {
	struct wire *next;
	unsigned int position;		/* This many wires come before it. */
	enum signal signal;
	const struct node *display;	/* In a cascade, this is the leftmost module. */
	const struct node *module;	/* The wire is for this module of the display. */
	unsigned int number;		/* The LOADs of a cascade count from 1. Others have 0. */
	const struct claim *claim;	/* The claim has the number of the GPIO. */
};

static inline bool wire_is_connected(const struct wire *wire)
{
	return wire->signal < SIGNAL_MISO;
}

/* A circuit's lists are in the memory of its tree, so they last until tree_free(). */
struct circuit {
	struct tree *tree;
	struct claims claims;
	struct wire *wires;		/* The wires of one display follow each other. */
	struct clash *clashes;		/* clashes_find() makes this list. */
};

void circuit_read(struct circuit *circuit, struct tree *tree);

/* Returns a wire on @gpio, or NULL. Unless @claim is NULL, the wire must have that claim. */
const struct wire *circuit_find_wire(const struct circuit *circuit, unsigned int gpio,
				     const struct claim *claim);
/* An example is "RST of the display on spi0.0". */
struct phrase wire_name(const struct wire *wire);
/* An example is "RST", or "LOAD 2" in a cascade. */
struct phrase wire_signal_name(const struct wire *wire);

#endif
