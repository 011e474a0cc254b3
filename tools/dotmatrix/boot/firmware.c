// SPDX-License-Identifier: GPL-2.0-only
/* Builds the device tree that the firmware will make from a board's tree and config.txt. */

#include <string.h>

#include "boot/entry.h"
#include "boot/firmware.h"
#include "circuit/devices.h"

bool boot_uses_line(const struct boot *boot, const struct config_line *line)
{
	if (line->applies == APPLIES_MAYBE)
		return boot->filter && !strcmp(line->filter, boot->filter);

	return line->applies == APPLIES_ALWAYS;
}

const struct config_line *device_line(const struct node *device)
{
	const struct config_line *line = property_origin(device, "compatible");

	return line ? line->overlay : NULL;
}

static void fail(struct boot *boot, const struct config_line *line, enum failure failure,
		 const char *reason)
{
	if (boot->failed)
		boot->failed(boot, line, failure, reason);
}

/* Nobody documents what the firmware does with a comment, so assume that the line works. */
static bool open_overlay(struct tree *tree, const struct base_tree *base,
			 const struct config_line *line)
{
	return tree_open_overlay(tree, base->overlays.name, without_comment(line->value).text,
				 line);
}

/* The firmware skips a parameter that nothing declares, so that is no failure to merge. */
static void set_parameters(struct tree *tree, struct boot *boot, const struct config_line *line,
			   bool is_ours)
{
	for (struct word word = { }; word_next(line, &word);) {
		bool is_known = is_ours && word.parameter != PARAM_UNKNOWN;
		struct phrase name = without_comment(word.name);
		bool is_declared = tree_overlay_has_parameter(tree, name.text) ||
				   tree_board_has_parameter(tree, name.text);

		if (is_known && !word_is_usable(&word))
			continue;
		if (is_known && !is_declared)
			fail(boot, line, FAILURE_OLD_OVERLAY, word.name);
		else if (is_declared &&
			 !tree_set_parameter(tree, without_comment(word.text).text, line))
			fail(boot, line, FAILURE_PARAMETER, tree->error);
	}
}

static bool is_for_displays(const struct config_line *line)
{
	return line_starts_entry(line) || (line->is_marked && line_bus(line));
}

static void close_overlay(struct tree *tree, struct boot *boot, const struct config_line *open)
{
	if (!tree_close_overlay(tree))
		fail(boot, open, FAILURE_MERGE, tree->error);
}

/* Applies the lines from @line up to @end, which is a dtoverlay line or NULL. */
static void apply_lines(struct tree *tree, struct boot *boot, const struct config_line *line,
			const struct config_line *end, bool with_displays)
{
	const struct config_line *open = NULL;

	for (; line != end; line = line->next) {
		if (!boot_uses_line(boot, line))
			continue;
		if (line->kind == LINE_OVERLAY) {
			close_overlay(tree, boot, open);
			open = NULL;
			/* "none" and an empty name only end the scope of the last overlay. */
			if (*without_comment(line->value).text && strcmp(line->value, "none") &&
			    (with_displays || !is_for_displays(line))) {
				if (open_overlay(tree, boot->base, line))
					open = line;
				else
					fail(boot, line, FAILURE_OPEN, tree->error);
			}
		}
		set_parameters(tree, boot, line, open && !strcmp(open->value, OVERLAY_NAME));
	}
	close_overlay(tree, boot, open);
}

/* The two trees are the same up to our first line, so that part is built only once. */
void firmware_build_trees(struct tree *whole, struct tree *without_displays, struct boot *boot)
{
	const struct config_line *first = boot->config->lines;
	struct boot silent = { boot->base, boot->config, boot->filter };

	while (first && !(is_for_displays(first) && boot_uses_line(boot, first)))
		first = first->next;

	tree_copy(whole, &boot->base->tree);
	apply_lines(whole, boot, boot->config->lines, first, true);
	tree_copy(without_displays, whole);
	apply_lines(whole, boot, first, NULL, true);
	apply_lines(without_displays, &silent, first, NULL, false);
}

bool overlay_lacks_parameter(const struct partition *partition, const struct config_line *overlay,
			     const char *name)
{
	bool was_read = false, found = false;

	if (!overlay || !*overlay->value)
		return true;

	for (size_t i = 0; !found && i < partition->num_bases; i++) {
		const struct base_tree *base = &partition->bases[i];
		struct tree tree;

		if (!base->tree.root)
			continue;
		tree_copy(&tree, &base->tree);
		if (open_overlay(&tree, base, overlay)) {
			was_read = true;
			found = tree_overlay_has_parameter(&tree, name);
		}
		tree_free(&tree);
	}

	return was_read && !found;
}

/* The bus's own overlay adds only spidev nodes, which are not devices of the user's. */
static bool has_other_device(struct boot *boot, unsigned int bus)
{
	const struct node *node;
	bool found = false;
	struct tree tree;

	tree_copy(&tree, &boot->base->tree);
	apply_lines(&tree, boot, boot->config->lines, NULL, true);
	node = node_at_path(tree.root, phrase("spi%u", bus).text);
	for (node = node ? node->children : NULL; node; node = node->next) {
		const struct config_line *line = device_line(node);

		found |= line && !is_for_displays(line) && device_is_on(node);
	}
	tree_free(&tree);

	return found;
}

/* Where no tree can tell, any later overlay may be such a device. */
bool bus_has_other_device(const struct partition *partition, const struct config_line *bus_line)
{
	bool checked = false, found = false;

	for (size_t i = 0; i < partition->num_bases; i++) {
		const struct base_tree *base = &partition->bases[i];
		struct config *preview;

		if (!base->tree.root)
			continue;
		preview = config_preview(partition->config, base->board);
		found |= has_other_device(&(struct boot){ base, preview }, line_bus(bus_line));
		checked = true;
		config_free(preview);
	}
	for (const struct config_line *line = bus_line->next; line; line = line->next)
		found |= (!checked || line->applies != APPLIES_ALWAYS) &&
			 line->kind == LINE_OVERLAY && *line->value && !is_for_displays(line);

	return found;
}
