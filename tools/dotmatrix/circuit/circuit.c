// SPDX-License-Identifier: GPL-2.0-only

#include "circuit/circuit.h"
#include "circuit/devices.h"

#define CASCADE		"osram,cascade"
#define MAX_MODULES	16

#define SPI0_MOSI	10
#define SPI0_CE0	8

/*
 * A pin group does not say which of its pins is MOSI. On every SPI bus of every Pi, MOSI is one
 * of these GPIOs. MISO is the GPIO below it, and the clock is the GPIO above it.
 */
static bool can_be_mosi(unsigned int gpio)
{
	return gpio == 2 || gpio == 6 || gpio == 10 || gpio == 14 || gpio == 20 || gpio == 38 ||
	       gpio == 41;
}

static const char *const signal_names[NUM_SIGNALS] = {
	[SIGNAL_SDCLK] = "SDCLK",
	[SIGNAL_DATA] = "DATA",
	[SIGNAL_LOAD] = "LOAD",
	[SIGNAL_RST] = "RST",
	[SIGNAL_VCC_SWITCH] = "VCC switch",
	[SIGNAL_VLL_SWITCH] = "VLL switch",
	[SIGNAL_CLOCK_ENABLE] = "clock enable",
	[SIGNAL_MISO] = "MISO",
	[SIGNAL_OTHER_CHIP_SELECT] = "a chip select",
};

static void add_wire(struct circuit *circuit, struct wire wire, enum signal signal,
		     const struct claim *claim)
{
	struct wire **link = &circuit->wires;

	if (!claim)
		return;

	for (; *link; link = &(*link)->next)
		wire.position++;
	wire.signal = signal;
	wire.claim = claim;
	*link = tree_duplicate(circuit->tree, &wire, sizeof(wire));
}

static const struct claim *first_gpio(const struct circuit *circuit, const struct node *node,
				      const char *name)
{
	return claims_find(&circuit->claims, node_property(node, name), 0);
}

static const struct claim *bus_pin(const struct circuit *circuit, const struct node *bus,
				   unsigned int gpio)
{
	for (const struct claim *claim = circuit->claims.first; claim; claim = claim->next)
		if (claim->owner == bus && claim->pinctrl && claim->gpio == gpio)
			return claim;

	return NULL;
}

static const struct claim *find_mosi(const struct circuit *circuit, const struct node *bus)
{
	for (const struct claim *claim = circuit->claims.first; claim; claim = claim->next)
		if (claim->owner == bus && claim->pinctrl && can_be_mosi(claim->gpio) &&
		    bus_pin(circuit, bus, claim->gpio + 1))
			return claim;

	return NULL;
}

static void read_bus(struct circuit *circuit, struct wire wire)
{
	const struct node *bus = wire.module->parent;
	const struct claim *mosi = find_mosi(circuit, bus);

	/* The driver spi-gpio makes a bus from any GPIOs. */
	if (node_property(bus, "sck-gpios")) {
		add_wire(circuit, wire, SIGNAL_SDCLK, first_gpio(circuit, bus, "sck-gpios"));
		add_wire(circuit, wire, SIGNAL_DATA, first_gpio(circuit, bus, "mosi-gpios"));
		add_wire(circuit, wire, SIGNAL_MISO, first_gpio(circuit, bus, "miso-gpios"));
	} else if (mosi) {
		add_wire(circuit, wire, SIGNAL_SDCLK, bus_pin(circuit, bus, mosi->gpio + 1));
		add_wire(circuit, wire, SIGNAL_DATA, mosi);
		add_wire(circuit, wire, SIGNAL_MISO, bus_pin(circuit, bus, mosi->gpio - 1));
	}
}

static void read_load(struct circuit *circuit, struct wire wire, unsigned int number)
{
	const struct node *bus = wire.module->parent;
	const struct property *gpios = node_property(bus, "cs-gpios");
	uint32_t chip_select = device_chip_select(wire.module);
	const struct claim *claim = claims_find(&circuit->claims, gpios, chip_select);

	/* Without a list of GPIOs, spi0 uses its own two chip selects. */
	if (!gpios && chip_select < 2 && bus_pin(circuit, bus, SPI0_MOSI))
		claim = bus_pin(circuit, bus, SPI0_CE0 - chip_select);
	wire.number = number;
	add_wire(circuit, wire, SIGNAL_LOAD, claim);
}

static void read_other_chip_selects(struct circuit *circuit, struct wire wire)
{
	const struct property *gpios = node_property(wire.module->parent, "cs-gpios");

	for (const struct claim *claim = circuit->claims.first; claim; claim = claim->next)
		if (claim->property == gpios)
			add_wire(circuit, wire, SIGNAL_OTHER_CHIP_SELECT, claim);
}

/* Returns the node that entry @index of the property @name refers to, or NULL. */
static const struct node *follow(const struct circuit *circuit, const struct node *node,
				 const char *name, size_t index)
{
	return node_with_phandle(circuit->tree->root,
				 property_cell(node_property(node, name), index, 0));
}

static const struct claim *find_switch(const struct circuit *circuit, const struct node *display,
				       const char *name)
{
	const struct node *supply = follow(circuit, display, name, 0);

	return first_gpio(circuit, supply, "gpio") ?: first_gpio(circuit, supply, "gpios");
}

static void read_display(struct circuit *circuit, const struct node *display)
{
	struct wire wire = { .display = display, .module = display }, load = wire;
	const struct node *clock = follow(circuit, display, "clocks", 0);

	read_bus(circuit, wire);
	for (size_t i = 0; i < MAX_MODULES && device_part(load.module); i++) {
		if (load.module->parent != display->parent)
			read_bus(circuit, load);
		read_load(circuit, load, node_property(display, CASCADE) ? i + 1 : 0);
		load.module = follow(circuit, display, CASCADE, i);
	}
	add_wire(circuit, wire, SIGNAL_RST, first_gpio(circuit, display, "reset-gpios"));
	add_wire(circuit, wire, SIGNAL_VCC_SWITCH, find_switch(circuit, display, "vcc-supply"));
	add_wire(circuit, wire, SIGNAL_VLL_SWITCH, find_switch(circuit, display, "vll-supply"));
	add_wire(circuit, wire, SIGNAL_CLOCK_ENABLE, first_gpio(circuit, clock, "enable-gpios"));
	read_other_chip_selects(circuit, wire);
}

/* The leftmost module of a cascade lists the other modules, which are no displays of their own. */
static bool is_in_a_cascade(const struct circuit *circuit, const struct node *module)
{
	for (const struct node *node = circuit->tree->root; node; node = node_next(node)) {
		const struct property *modules = node_property(node, CASCADE);

		for (size_t i = 0; i < property_num_cells(modules); i++)
			if (property_cell(modules, i, 0) == node_phandle(module))
				return true;
	}

	return false;
}

void circuit_read(struct circuit *circuit, struct tree *tree)
{
	*circuit = (struct circuit){ .tree = tree };
	claims_read(&circuit->claims, tree);

	for (const struct node *node = tree->root; node; node = node_next(node))
		if (device_part(node) && device_is_enabled(node) && !is_in_a_cascade(circuit, node))
			read_display(circuit, node);
}

/* One display's LOAD is just another chip select for a second display, so the lower signal wins. */
const struct wire *circuit_find_wire(const struct circuit *circuit, unsigned int gpio,
				     const struct claim *claim)
{
	const struct wire *best = NULL;

	for (const struct wire *wire = circuit->wires; wire; wire = wire->next)
		if (wire->claim->gpio == gpio && (!claim || wire->claim == claim) &&
		    (!best || wire->signal < best->signal))
			best = wire;

	return best;
}

struct phrase wire_signal_name(const struct wire *wire)
{
	struct phrase name = phrase("%s", signal_names[wire->signal]);

	if (wire->number)
		phrase_add(&name, " %u", wire->number);

	return name;
}

struct phrase wire_name(const struct wire *wire)
{
	const struct node *user = wire_is_connected(wire) ? wire->display : wire->claim->owner;

	return phrase("%s of %s", wire_signal_name(wire).text, device_name(user).text);
}
