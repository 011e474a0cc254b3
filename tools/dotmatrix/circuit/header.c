// SPDX-License-Identifier: GPL-2.0-only

#include "circuit/header.h"

#define HEADER_GPIOS	46
#define FIRST_USER_GPIO	2

/* These tables give the pin of each GPIO. A GPIO that is not on the header has 0. */
static const unsigned char pins_of_40[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

static const unsigned char pins_of_26_rev1[HEADER_GPIOS] = {
	3, 5, 0, 0, 7, 0, 0, 26, 24, 21, 19, 23, 0, 0,
	8, 10, 0, 11, 12, 0, 0, 13, 15, 16, 18, 22, 0, 0,
};

static const unsigned char pins_of_26_rev2[HEADER_GPIOS] = {
	0, 0, 3, 5, 7, 0, 0, 26, 24, 21, 19, 23, 0, 0,
	8, 10, 0, 11, 12, 0, 0, 0, 15, 16, 18, 22, 0, 13,
};

static const unsigned char no_pins[HEADER_GPIOS];

struct header {
	const unsigned char *pins;
	/* The board also offers the GPIOs in this range, on another connector. */
	unsigned int more_from, more_to;
};

static bool board_is(const struct circuit *circuit, const char *name)
{
	return node_has_string(circuit->tree->root, "compatible",
			       phrase("raspberrypi,%s", name).text);
}

static struct header find_header(const struct circuit *circuit)
{
	/* These Compute Modules have an edge connector. The others offer a Pi's usual GPIOs. */
	if (board_is(circuit, "compute-module") || board_is(circuit, "2-compute-module") ||
	    board_is(circuit, "3-compute-module") || board_is(circuit, "4-compute-module-s"))
		return (struct header){ no_pins, 0, HEADER_GPIOS };
	if (!board_is(circuit, "model-a") && !board_is(circuit, "model-b") &&
	    !board_is(circuit, "model-b-rev2"))
		return (struct header){ pins_of_40 };

	/* Only the names of the GPIOs tell the two revisions apart. The second has the pads P5. */
	if (node_has_string(circuit->claims.controller, "gpio-line-names", "GPIO21"))
		return (struct header){ pins_of_26_rev1 };

	return (struct header){ pins_of_26_rev2, 28, 32 };
}

bool header_offers(const struct circuit *circuit, unsigned int gpio)
{
	struct header header = find_header(circuit);

	return header_pin(circuit, gpio) || (gpio >= header.more_from && gpio < header.more_to);
}

unsigned int header_pin(const struct circuit *circuit, unsigned int gpio)
{
	return gpio < HEADER_GPIOS ? find_header(circuit).pins[gpio] : 0;
}

int header_gpio(const struct circuit *circuit, unsigned int pin)
{
	for (unsigned int gpio = 0; pin && gpio < HEADER_GPIOS; gpio++)
		if (header_pin(circuit, gpio) == pin)
			return gpio;

	return -1;
}

bool header_gpio_is_free(const struct circuit *circuit, unsigned int gpio)
{
	for (const struct claim *claim = circuit->claims.first; claim; claim = claim->next)
		if (claim->gpio == gpio)
			return false;

	return gpio >= FIRST_USER_GPIO && header_offers(circuit, gpio);
}
