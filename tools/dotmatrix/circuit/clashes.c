// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "circuit/clashes.h"
#include "circuit/devices.h"
#include "circuit/header.h"

/* A neighbour often claims a GPIO twice, or once more in a child such as one key of a keypad. */
static bool repeats(const struct clash *clash, const struct clash *earlier)
{
	if (clash->wire && clash->wire == earlier->wire &&
	    !node_property(clash->neighbour, "compatible"))
		return device_is_inside(clash->neighbour, earlier->neighbour);

	return clash->neighbour == earlier->neighbour &&
	       !strcmp(clash->text.text, earlier->text.text);
}

static void add_clash(struct circuit *circuit, struct clash clash)
{
	struct clash **link = &circuit->clashes;

	for (; *link; link = &(*link)->next)
		if (repeats(&clash, *link))
			return;

	*link = tree_duplicate(circuit->tree, &clash, sizeof(clash));
}

static const void *claim_origin(const struct claim *claim)
{
	return claim->property->origin ?: (claim->pinctrl ? claim->pinctrl->origin : NULL);
}

/* Finds the line that brought a device in, or that switched on a device of the board. */
static const void *device_origin(const struct node *node)
{
	const void *origin = property_origin(node, "compatible");

	for (; node && !origin; node = node->parent)
		origin = node->origin ?: property_origin(node, "status");

	return origin;
}

static struct clash shared_chip_select(const struct node *neighbour)
{
	return (struct clash){
		.neighbour = neighbour,
		.origin = device_origin(neighbour),
		.text = phrase("chip select %u of %s is already used by %s",
			       device_chip_select(neighbour), device_name(neighbour->parent).text,
			       device_name(neighbour).text),
	};
}

static void check_bus(struct circuit *circuit, const struct node *module)
{
	const struct node *bus = module->parent;
	struct phrase name = device_name(bus);
	struct clash clash = { .display = module };
	bool has_pins = false, has_load = false;

	for (const struct wire *wire = circuit->wires; wire; wire = wire->next) {
		has_pins |= wire->signal == SIGNAL_DATA && wire->claim->owner == bus;
		has_load |= wire->signal == SIGNAL_LOAD && wire->module == module;
	}

	if (!device_is_enabled(bus)) {
		while (device_is_on(bus))
			bus = bus->parent;
		clash.origin = property_origin(bus, "status");
		clash.text = phrase("the bus %s ends up switched off", name.text);
	} else if (!circuit->claims.controller) {
		return;
	} else if (!has_pins) {
		clash.origin = property_origin(bus, "pinctrl-0");
		clash.text = phrase("the bus %s has no GPIOs for its clock and data", name.text);
	} else if (!has_load) {
		clash.origin = property_origin(bus, "cs-gpios");
		clash.text = phrase("the bus %s has no chip select %u", name.text,
				    device_chip_select(module));
	} else {
		return;
	}
	add_clash(circuit, clash);
}

static void check_chip_select(struct circuit *circuit, const struct node *module)
{
	for (const struct node *other = module->parent->children; other; other = other->next) {
		struct clash clash;

		if (other == module || !device_is_enabled(other) ||
		    !node_property(other, "compatible") ||
		    device_chip_select(other) != device_chip_select(module))
			continue;
		clash = shared_chip_select(other);
		clash.display = module;
		clash.origin = property_origin(other, "status") ?: clash.origin;
		add_clash(circuit, clash);
	}
}

static const struct claim *chip_select_claim(const struct claims *claims, const struct node *node)
{
	const struct property *gpios = node_property(node->parent, "cs-gpios");

	return claims_find(claims, gpios, device_chip_select(node));
}

/* @neighbour is a device on the bus of @module, in the tree without our lines. */
static void check_neighbour(struct circuit *circuit, const struct node *module,
			    const struct claims *before, const struct node *neighbour)
{
	const struct node *now = node_counterpart(circuit->tree->root, neighbour);
	const struct claim *old_pin = chip_select_claim(before, neighbour);
	const struct claim *new_pin = now ? chip_select_claim(&circuit->claims, now) : NULL;
	struct phrase name = device_name(neighbour);
	struct clash clash = shared_chip_select(neighbour);

	/* check_chip_select() has reported a neighbour on our chip select that is still there. */
	if (device_chip_select(neighbour) == device_chip_select(module)) {
		if (device_is_neighbour(now))
			return;
	} else if (!device_is_neighbour(now) || (old_pin && !new_pin)) {
		clash.text = phrase("%s would lose its chip select", name.text);
	} else if (old_pin && old_pin->gpio != new_pin->gpio) {
		clash.text = phrase("the chip select of %s would move from GPIO %u to GPIO %u",
				    name.text, old_pin->gpio, new_pin->gpio);
	} else {
		return;
	}
	clash.display = module;
	add_clash(circuit, clash);
}

static void check_module(struct circuit *circuit, const struct node *module,
			 const struct claims *before)
{
	const struct node *old_bus = node_counterpart(before->tree->root, module->parent);

	check_bus(circuit, module);
	check_chip_select(circuit, module);
	for (const struct node *node = old_bus ? old_bus->children : NULL; node; node = node->next)
		if (device_is_neighbour(node))
			check_neighbour(circuit, module, before, node);
}

static void add_not_offered(struct circuit *circuit, const struct wire *wire)
{
	unsigned int gpio = wire->claim->gpio;
	struct clash clash = {
		.display = wire->display,
		.wire = wire,
		.origin = claim_origin(wire->claim),
		.text = phrase("GPIO %u is %s, but this board does not offer GPIO %u", gpio,
			       wire_name(wire).text, gpio),
	};

	/* Nobody types the numbers of the clock and the data, so those cannot be a mix-up. */
	if (wire->signal >= SIGNAL_LOAD && header_gpio(circuit, gpio) >= 0)
		phrase_add(&clash.text, " (pin %u of the header is GPIO %d)", gpio,
			   header_gpio(circuit, gpio));
	add_clash(circuit, clash);
}

static const struct node *first_neighbour(const struct node *bus)
{
	const struct node *node = bus->children;

	while (node && !device_is_neighbour(node))
		node = node->next;

	return node;
}

/*
 * Returns the device for which @claim competes with @wire, or NULL if both can work.
 * @other is the wire that has @claim, or NULL.
 */
static const struct node *find_rival(const struct circuit *circuit, const struct wire *wire,
				     const struct claim *claim, const struct wire *other)
{
	const struct node *bus = wire->module->parent;

	/* Two of our own wires are reported once, for the later wire. */
	if (other && wire_is_connected(other))
		return wire_is_connected(wire) && other->position < wire->position ?
		       other->display : NULL;
	/* A device on the bus starts after the bus, so the device can reuse a spare pin. */
	if (!wire_is_connected(wire))
		return device_is_inside(claim->owner, bus) ? NULL : claim->owner;
	/* A display does not need MISO, but a neighbour on the bus may. */
	if (other && other->signal == SIGNAL_MISO && claim->owner == bus)
		return first_neighbour(bus);
	/* A device may have a pin group for the GPIO that it asks for. */
	if (claim->pinctrl && (claim->owner == wire->claim->owner || claim->owner == bus))
		return NULL;
	/* The GPIO controller's own groups only set pins up. They block just another group. */
	if (claim->owner == circuit->claims.controller && !wire->claim->pinctrl)
		return NULL;

	return claim->owner;
}

static void check_wire(struct circuit *circuit, const struct wire *wire)
{
	unsigned int gpio = wire->claim->gpio;

	if (gpio == FOREIGN_GPIO || wire != circuit_find_wire(circuit, gpio, wire->claim))
		return;
	if (!header_offers(circuit, gpio)) {
		/* MISO is next to DATA, which is reported already. */
		if (wire->signal != SIGNAL_MISO)
			add_not_offered(circuit, wire);
		return;
	}

	for (const struct claim *claim = circuit->claims.first; claim; claim = claim->next) {
		struct clash clash = { .display = wire->display, .wire = wire };
		const struct wire *other;

		if (claim->gpio != gpio || claim == wire->claim)
			continue;
		other = circuit_find_wire(circuit, gpio, claim);
		clash.neighbour = find_rival(circuit, wire, claim, other);
		if (!clash.neighbour)
			continue;

		clash.origin = claim_origin(claim) ?: device_origin(clash.neighbour);
		clash.text = phrase("GPIO %u is %s, but ", gpio, wire_name(wire).text);
		if (other && other->signal != SIGNAL_MISO)
			phrase_add(&clash.text, "it is also %s", wire_name(other).text);
		else
			phrase_add(&clash.text, "%s uses it too",
				   device_name(clash.neighbour).text);
		add_clash(circuit, clash);
	}
}

void clashes_find(struct circuit *circuit, struct tree *before)
{
	struct claims old_claims;

	claims_read(&old_claims, before);
	for (const struct node *node = circuit->tree->root; node; node = node_next(node))
		if (device_part(node) && device_is_on(node))
			check_module(circuit, node, &old_claims);

	for (const struct wire *wire = circuit->wires; wire; wire = wire->next)
		check_wire(circuit, wire);
}

bool display_is_lost(struct clash *clash, const struct circuit *circuit, unsigned int bus,
		     unsigned int chip_select)
{
	const struct node *parent = node_at_path(circuit->tree->root, phrase("spi%u", bus).text);

	*clash = (struct clash){ };
	clash->text = phrase("no display ends up on spi%u.%u", bus, chip_select);
	for (const struct node *node = parent ? parent->children : NULL; node; node = node->next) {
		if (device_chip_select(node) != chip_select)
			continue;
		if (device_part(node) && device_is_on(node))
			return false;
		if (device_is_neighbour(node))
			*clash = shared_chip_select(node);
		else if (device_part(node) && !clash->neighbour)
			clash->origin = property_origin(node, "status");
	}

	return true;
}
