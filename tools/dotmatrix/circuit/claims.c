// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "circuit/claims.h"
#include "circuit/devices.h"

#define RP1_GPIO	"raspberrypi,rp1-gpio"

/* The last four names are older than the rule that such a name ends in "-gpios". */
static const char *const gpio_properties[] = {
	"gpios", "gpio", "*-gpios", "*-gpio", "gpio-sck", "gpio-mosi", "gpio-miso", "wlf,ldoena",
	NULL
};

static bool is_gpio_property(const char *name)
{
	for (const char *const *pattern = gpio_properties; *pattern; pattern++)
		if (!fnmatch(*pattern, name, 0))
			return fnmatch("*,nr-gpios", name, 0);

	return false;
}

static void add_claim(struct claims *claims, struct claim claim)
{
	*claims->end = tree_duplicate(claims->tree, &claim, sizeof(claim));
	claims->end = &(*claims->end)->next;
}

/* Each entry has @cells cells, and the first cell is the number of a GPIO. */
static void read_numbers(struct claims *claims, struct claim claim, size_t cells)
{
	for (; claim.index * cells < property_num_cells(claim.property); claim.index++) {
		claim.gpio = property_cell(claim.property, claim.index * cells, 0);
		add_claim(claims, claim);
	}
}

/* Each entry is a controller's phandle, and as many cells as its property @cells_name says. */
static void read_references(struct claims *claims, struct claim claim, const char *cells_name)
{
	const struct property *prop = claim.property;

	for (uint64_t cell = 0; cell < property_num_cells(prop); claim.index++) {
		uint32_t phandle = property_cell(prop, cell++, 0);
		const struct node *controller = node_with_phandle(claims->tree->root, phandle);

		/* A phandle of 0 is an empty entry. After a wrong one, the rest cannot be read. */
		if (phandle && !controller)
			return;
		claim.gpio = controller && controller == claims->controller ?
			     property_cell(prop, cell, FOREIGN_GPIO) : FOREIGN_GPIO;
		add_claim(claims, claim);
		cell += property_cell(node_property(controller, cells_name), 0, 0);
	}
}

/* The generic binding names its pins, as in "gpio8". */
static void read_pin_names(struct claims *claims, struct claim claim, const struct node *group)
{
	claim.property = node_property(group, "pins") ?: node_property(group, "groups");

	for (const char *pin = NULL; (pin = property_next_string(claim.property, pin));) {
		if (sscanf(pin, "gpio%2u", &claim.gpio) == 1)
			add_claim(claims, claim);
		claim.index++;
	}
}

/* If a group has both names and numbers, the Pi 5 uses the numbers and older Pis use the names. */
static void read_pin_group(struct claims *claims, struct claim claim, const struct node *group)
{
	struct claim **old_end = claims->end;

	if (!device_is_inside(group, claims->controller))
		return;

	claim.property = node_property(group, "brcm,pins");
	if (!claim.property || !node_has_string(claims->controller, "compatible", RP1_GPIO)) {
		read_pin_names(claims, claim, group);
		for (const struct node *child = group->children; child; child = child->next)
			if (device_is_on(child))
				read_pin_names(claims, claim, child);
	}
	if (claims->end == old_end)
		read_numbers(claims, claim, 1);
}

static const struct node *find_interrupt_parent(const struct node *root, const struct node *node)
{
	for (; node; node = node->parent) {
		const struct property *parent = node_property(node, "interrupt-parent");

		if (parent)
			return node_with_phandle(root, property_cell(parent, 0, 0));
		if (node_property(node->parent, "#interrupt-cells"))
			return node->parent;
	}

	return NULL;
}

static void read_property(struct claims *claims, const struct node *node,
			  const struct property *prop)
{
	const struct node *root = claims->tree->root;
	struct claim claim = { .owner = node, .property = prop };

	if (!fnmatch("pinctrl-[0-9]*", prop->name, 0)) {
		claim.pinctrl = prop;
		for (size_t i = 0; i < property_num_cells(prop); i++)
			read_pin_group(claims, claim,
				       node_with_phandle(root, property_cell(prop, i, 0)));
	} else if (node_property(node, "gpio-hog")) {
		/* A hog has no phandles, because its parent is the controller. */
		if (node->parent == claims->controller && !strcmp(prop->name, "gpios"))
			read_numbers(claims, claim, 2);
	} else if (is_gpio_property(prop->name)) {
		read_references(claims, claim, "#gpio-cells");
	} else if (!strcmp(prop->name, "interrupts-extended")) {
		read_references(claims, claim, "#interrupt-cells");
	} else if (!strcmp(prop->name, "interrupts")) {
		if (!node_property(node, "interrupts-extended") &&
		    find_interrupt_parent(root, node) == claims->controller)
			read_numbers(claims, claim, 2);
	}
}

void claims_read(struct claims *claims, struct tree *tree)
{
	const struct node *node = tree->root;

	while (node && !node_has_string(node, "compatible", "brcm,bcm2835-gpio") &&
	       !node_has_string(node, "compatible", "brcm,bcm2711-gpio") &&
	       !node_has_string(node, "compatible", RP1_GPIO))
		node = node_next(node);
	*claims = (struct claims){ .tree = tree, .controller = node, .end = &claims->first };

	/* Nodes such as __overrides__ are no devices, but their properties have similar names. */
	for (node = claims->controller ? tree->root : NULL; node; node = node_next(node))
		if (device_is_enabled(node) && *node->name != '_')
			for (struct property *prop = node->properties; prop; prop = prop->next)
				read_property(claims, node, prop);
}

const struct claim *claims_find(const struct claims *claims, const struct property *property,
				unsigned int index)
{
	for (const struct claim *claim = claims->first; claim; claim = claim->next)
		if (claim->property == property && claim->index == index)
			return claim;

	return NULL;
}
