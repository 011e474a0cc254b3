/* SPDX-License-Identifier: GPL-2.0-only */
/* A clash keeps a display from working, or takes something from other hardware. */
#ifndef CLASHES_H
#define CLASHES_H

#include <stdbool.h>

#include "catalog/words.h"
#include "circuit/circuit.h"

struct clash {
	struct clash *next;
	const struct node *display;	/* This is NULL if the tree has lost the display. */
	const struct wire *wire;	/* Only a clash about a GPIO has a wire. */
	const struct node *neighbour;	/* This may be NULL, a bus, or another display. */
	const void *origin;		/* This line caused the clash. It is NULL if none did. */
	struct phrase text;		/* The text names the neighbour, but no line. */
};

/*
 * Makes the list circuit->clashes. @before is the same tree without our lines. It shows what
 * those lines take from the neighbours. It may be empty, as for the running tree.
 */
void clashes_find(struct circuit *circuit, struct tree *before);
/*
 * A later overlay can overwrite a display's node, and then the tree has no trace of the display.
 * So call this for each of our lines. If no display is on that chip select, @clash says why.
 */
bool display_is_lost(struct clash *clash, const struct circuit *circuit, unsigned int bus,
		     unsigned int chip_select);

#endif
