// SPDX-License-Identifier: GPL-2.0-only
/*
 * Applies a parameter. A parameter is a property of __overrides__ that holds a list of steps.
 * Each step is a phandle and a declaration:
 *
 *	<0>, "+1-2=3!4"		Turn fragments on, off, to the value, or to its opposite.
 *	<&node>, "prop"		Set a string. The property "name" renames the node.
 *	<&node>, "prop:4"	Set the integer at that offset. . ; : # mean 1, 2, 4 and 8 bytes.
 *	<&node>, "prop?"	Add or remove a boolean. "prop!" does the opposite.
 *	<&node>, "prop["	Set bytes, which are written in hexadecimal.
 *
 * A step uses the value from config.txt, unless its declaration ends in one of these:
 *
 *	"=text"			The text is the value.
 *	"=", <cell>		The next cell is the value. For a string, the next string is.
 *	"{a=x,b='y,z',c,=d}"	A table turns a into x and b into y,z, keeps c, and turns all
 *				else into d. An entry's value can be a cell: "{a=", <1>, "b=x}".
 */

#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "tree/edit.h"
#include "tree/fragments.h"
#include "tree/tree.h"
#include "tree/values.h"

#define INTEGER_MARKS	".;:#"
#define MAX_OFFSET	0xffff

struct override {
	struct tree *tree;
	struct node *root;
	const char *value;
	const void *origin;
	const char *next;	/* This is the first byte of the steps that is not read yet. */
	const char *end;	/* A NUL stands here. */
};

static bool bad_steps(struct override *override)
{
	return tree_fail(override->tree, "the definition of the parameter is damaged");
}

static bool read_cell(struct override *override, uint32_t *cell)
{
	if (override->end - override->next < (ptrdiff_t)CELL_SIZE)
		return bad_steps(override);
	memcpy(cell, override->next, CELL_SIZE);
	*cell = be32toh(*cell);
	override->next += CELL_SIZE;

	return true;
}

static bool read_cell_as_text(struct override *override, const char **text)
{
	uint32_t cell = 0;

	if (!read_cell(override, &cell))
		return false;
	*text = tree_format(override->tree, "%u", cell);

	return true;
}

/* Stops before any character of @stops, and at the end of the string. */
static const char *read_until(struct override *override, const char *stops)
{
	size_t len = strcspn(override->next, stops);

	override->next += len;

	return tree_duplicate(override->tree, override->next - len, len);
}

static bool skip(struct override *override, char c)
{
	if (override->next == override->end || *override->next != c)
		return false;
	override->next++;

	return true;
}

static bool end_string(struct override *override)
{
	return skip(override, '\0') || bad_steps(override);
}

static bool read_table_value(struct override *override, const char **value)
{
	bool quoted;

	if (skip(override, '\0'))
		return read_cell_as_text(override, value);

	quoted = skip(override, '\'');
	*value = read_until(override, quoted ? "'" : ",}");
	if (quoted && !skip(override, '\''))
		return bad_steps(override);
	skip(override, ',');

	return true;
}

static bool look_up(struct override *override, const char **value)
{
	const char *match = NULL, *fallback = NULL;

	while (*override->next && *override->next != '}') {
		const char *key = read_until(override, "=,}"), *result = override->value;

		if (!skip(override, '='))
			skip(override, ',');
		else if (!read_table_value(override, &result))
			return false;

		if (!*key)
			fallback = fallback ?: result;
		else if (!strcmp(key, override->value))
			match = match ?: result;
	}

	*value = match ?: fallback;
	if (!*value)
		return tree_fail(override->tree, "'%s' is not one of its values", override->value);

	/* A table that ends in a cell may leave out its closing brace. */
	return override->next == override->end ||
	       (skip(override, '}') ? end_string(override) : bad_steps(override));
}

/* Reads the end of a declaration. @mark is the type's mark, and NUL for a string. */
static bool read_value(struct override *override, char mark, const char **value)
{
	if (skip(override, '{'))
		return look_up(override, value);
	if (!skip(override, '=')) {
		*value = override->value;
		return end_string(override);
	}

	*value = read_until(override, "");
	if (!end_string(override))
		return false;
	if (**value || mark == '[')
		return true;
	if (mark)
		return read_cell_as_text(override, value);
	if (override->next == override->end)
		return true;
	*value = read_until(override, "");

	return end_string(override);
}

static bool switch_fragments(struct override *override)
{
	const char *switches = read_until(override, "");
	uint64_t number;
	/* Here, any word that is not a number means on. */
	bool on = !value_to_number(override->value, &number) || number;

	while (*switches) {
		char sign = *switches, *end;
		unsigned long fragment = strtoul(switches + 1, &end, 0);

		if (!strchr("+-=!", sign))
			return bad_steps(override);
		if (!fragment_switch(override->tree, override->root, fragment,
				     sign == '+' || sign == (on ? '=' : '!')))
			return false;
		switches = end;
	}

	return end_string(override);
}

static void set_unit_address(struct tree *tree, struct node *node, uint32_t address)
{
	int len = strcspn(node->name, "@");

	if (node->name[len])
		node->name = tree_format(tree, "%.*s@%x", len, node->name, address);
}

static bool set_integer(struct override *override, struct node *node, const char *name,
			const char *type, uint64_t number)
{
	size_t size = 1 << strcspn(INTEGER_MARKS, (char[]){ *type, '\0' });
	unsigned long offset = strtoul(type + 1, NULL, 10);
	struct property *prop = node_property(node, name);
	bool is_reg = !strcmp(name, "reg");
	uint64_t bytes = htobe64(number);

	if (offset > MAX_OFFSET)
		return bad_steps(override);
	if (is_reg && !offset)
		set_unit_address(override->tree, node, number);

	if (!prop || prop->len < offset + size) {
		/* A node without "reg" uses this step only for its name. */
		if (is_reg)
			return true;
		prop = prop ?: property_add(override->tree, node, name, "", 0, NULL);
		prop->data = memcpy(tree_allocate(override->tree, offset + size + 1), prop->data,
				    prop->len);
		prop->len = offset + size;
	}
	memcpy(prop->data + offset, (char *)&bytes + sizeof(bytes) - size, size);
	prop->origin = override->origin;

	return true;
}

static bool set_property(struct override *override, struct node *node, const char *name,
			 const char *type, const char *value)
{
	struct tree *tree = override->tree;
	char *bytes = tree_allocate(tree, strlen(value) + sizeof("disabled"));
	uint64_t number;
	size_t len = 0;

	if (!*type) {
		if (!strcmp(name, "status"))
			value = value_to_status(value);
		if (!value_to_string(value, bytes, &len))
			return tree_fail(tree, "'%s' has a backslash that starts no escape", value);
		if (!strcmp(name, "name")) {
			node->name = bytes;
			return true;
		}
	} else if (*type == '[') {
		if (!value_to_bytes(value, bytes, &len))
			return tree_fail(tree, "'%s' is not a list of hexadecimal bytes", value);
	} else if (strchr(INTEGER_MARKS, *type)) {
		if (!value_to_number(value, &number))
			return tree_fail(tree, "'%s' is not a number", value);
		return set_integer(override, node, name, type, number);
	} else if (!value_to_number(value, &number)) {
		return tree_fail(tree, "'%s' is neither on nor off", value);
	} else if (*type == (number ? '!' : '?')) {
		property_remove(node, name);
		return true;
	}
	property_set(tree, node, name, bytes, len, override->origin);

	return true;
}

static bool apply_step(struct override *override)
{
	const char *name, *type, *value;
	uint32_t phandle = 0;
	struct node *node;

	if (!read_cell(override, &phandle))
		return false;
	if (!phandle)
		return switch_fragments(override);

	name = read_until(override, INTEGER_MARKS "?![={");
	type = read_until(override, "={");
	if (!read_value(override, *type, &value))
		return false;

	node = node_with_phandle(override->root, phandle);
	if (!node)
		return tree_fail(override->tree, "the node to change does not exist");

	return set_property(override, node, name, type, value);
}

/* @root is the root of an overlay or of the board's tree. Either can have parameters. */
static const struct property *find_steps(const struct node *root, const char *name)
{
	return node_property(node_child(root, "__overrides__"), name);
}

bool tree_overlay_has_parameter(const struct tree *tree, const char *name)
{
	return find_steps(tree->overlay, name);
}

bool tree_board_has_parameter(const struct tree *tree, const char *name)
{
	return find_steps(tree->root, name);
}

/* If one step of the parameter fails, the steps before it stay applied. */
bool tree_set_parameter(struct tree *tree, const char *assignment, const void *origin)
{
	char *value = tree_format(tree, "%s", assignment);
	const char *name = strsep(&value, "=");
	struct node *root = tree_overlay_has_parameter(tree, name) ? tree->overlay : tree->root;
	const struct property *steps = find_steps(root, name);
	struct override override = { tree, root, value ?: "true", origin };

	if (!steps)
		return tree_fail(tree, "unknown parameter '%s'", name);

	/* The steps are copied, because a step could change the list itself. */
	override.next = tree_duplicate(tree, steps->data, steps->len);
	override.end = override.next + steps->len;
	while (override.next < override.end)
		if (!tree_within_limits(tree, NULL) || !apply_step(&override))
			return tree_fail(tree, "%s: %s", name, tree->error);

	return true;
}
