// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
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

static void add_clash(struct clashes *clashes, struct clash clash)
{
	for (size_t i = 0; i < clashes->count; i++)
		if (repeats(&clash, &clashes->all[i]))
			return;

	clashes->all = xreallocarray(clashes->all, clashes->count + 1, sizeof(clash));
	clashes->all[clashes->count++] = clash;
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

static void check_bus(struct clashes *clashes, const struct circuit *circuit,
		      const struct node *module)
{
	const struct node *bus = module->parent;
	struct phrase name = device_name(bus);
	struct clash clash = { .display = module };
	bool has_pins = false, has_load = false;

	for (size_t i = 0; i < circuit->num_wires; i++) {
		const struct wire *wire = &circuit->wires[i];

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
	add_clash(clashes, clash);
}

static void check_chip_select(struct clashes *clashes, const struct node *module)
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
		add_clash(clashes, clash);
	}
}

static const struct claim *chip_select_claim(const struct claims *claims, const struct node *node)
{
	const struct property *gpios = node_property(node->parent, "cs-gpios");

	return claims_find(claims, gpios, device_chip_select(node));
}

/* @neighbour is a device on the bus of @module, in the tree without our lines. */
static void check_neighbour(struct clashes *clashes, const struct circuit *circuit,
			    const struct node *module, const struct circuit *before,
			    const struct node *neighbour)
{
	const struct node *now = node_counterpart(circuit->root, neighbour);
	const struct claim *old_pin = chip_select_claim(&before->claims, neighbour);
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
	add_clash(clashes, clash);
}

static void check_module(struct clashes *clashes, const struct circuit *circuit,
			 const struct node *module, const struct circuit *before)
{
	const struct node *old_bus = node_counterpart(before->root, module->parent);

	check_bus(clashes, circuit, module);
	check_chip_select(clashes, module);
	for (const struct node *node = old_bus ? old_bus->children : NULL; node; node = node->next)
		if (device_is_neighbour(node))
			check_neighbour(clashes, circuit, module, before, node);
}

static void add_not_offered(struct clashes *clashes, const struct circuit *circuit,
			    const struct wire *wire)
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
	add_clash(clashes, clash);
}

static const struct wire *wire_of_claim(const struct circuit *circuit, const struct claim *claim)
{
	const struct wire *best = NULL;

	for (size_t i = 0; i < circuit->num_wires; i++)
		if (circuit->wires[i].claim == claim &&
		    (!best || circuit->wires[i].signal < best->signal))
			best = &circuit->wires[i];

	return best;
}

static const struct node *first_neighbour(const struct node *bus)
{
	const struct node *node = bus->children;

	while (node && !device_is_neighbour(node))
		node = node->next;

	return node;
}

/* Returns the device for which @claim competes with @wire, or NULL if both can work. */
static const struct node *find_rival(const struct circuit *circuit, const struct wire *wire,
				     const struct claim *claim)
{
	const struct wire *other = wire_of_claim(circuit, claim);
	const struct node *bus = wire->module->parent;

	/* Two of our own wires are reported once, for the later wire. */
	if (other && wire_is_connected(other))
		return wire_is_connected(wire) && other < wire ? other->display : NULL;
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

static void check_wire(struct clashes *clashes, const struct circuit *circuit,
		       const struct wire *wire)
{
	unsigned int gpio = wire->claim->gpio;

	if (gpio == FOREIGN_GPIO || wire != wire_of_claim(circuit, wire->claim))
		return;
	if (!header_offers(circuit, gpio)) {
		/* MISO is next to DATA, which is reported already. */
		if (wire->signal != SIGNAL_MISO)
			add_not_offered(clashes, circuit, wire);
		return;
	}

	for (size_t i = 0; i < circuit->claims.count; i++) {
		const struct claim *claim = &circuit->claims.all[i];
		struct clash clash = { wire->display, wire };
		const struct wire *other;

		if (claim->gpio != gpio || claim == wire->claim)
			continue;
		clash.neighbour = find_rival(circuit, wire, claim);
		if (!clash.neighbour)
			continue;

		other = wire_of_claim(circuit, claim);
		clash.origin = claim_origin(claim) ?: device_origin(clash.neighbour);
		clash.text = phrase("GPIO %u is %s, but ", gpio, wire_name(wire).text);
		if (other && other->signal != SIGNAL_MISO)
			phrase_add(&clash.text, "it is also %s", wire_name(other).text);
		else
			phrase_add(&clash.text, "%s uses it too",
				   device_name(clash.neighbour).text);
		add_clash(clashes, clash);
	}
}

void clashes_find(struct clashes *clashes, const struct circuit *circuit, const struct node *before)
{
	struct circuit old_circuit;

	circuit_read(&old_circuit, before);
	for (const struct node *node = circuit->root; node; node = node_next(node))
		if (device_part(node) && device_is_on(node))
			check_module(clashes, circuit, node, &old_circuit);
	circuit_free(&old_circuit);

	for (size_t i = 0; i < circuit->num_wires; i++)
		check_wire(clashes, circuit, &circuit->wires[i]);
}

void clashes_expect_display(struct clashes *clashes, const struct circuit *circuit,
			    unsigned int bus, unsigned int chip_select)
{
	const struct node *parent = node_at_path(circuit->root, phrase("spi%u", bus).text);
	struct clash clash = { .text = phrase("no display ends up on spi%u.%u", bus, chip_select) };

	for (const struct node *node = parent ? parent->children : NULL; node; node = node->next) {
		if (device_chip_select(node) != chip_select)
			continue;
		if (device_part(node) && device_is_on(node))
			return;
		if (device_is_neighbour(node))
			clash = shared_chip_select(node);
		else if (device_part(node) && !clash.neighbour)
			clash.origin = property_origin(node, "status");
	}
	add_clash(clashes, clash);
}

void clashes_free(struct clashes *clashes)
{
	free(clashes->all);
}
