// SPDX-License-Identifier: GPL-2.0-only
/* Plans which lines of config.txt must change for a display, and what they become. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "boot/edit.h"
#include "boot/firmware.h"

/* A draft holds the lines that will replace one line. They end in LF, whatever the file uses. */
struct draft {
	char *text;
	size_t len;
	size_t column;
};

static void put(struct draft *draft, const char *text, size_t len)
{
	draft->text = xreallocarray(draft->text, draft->len + len + 1, 1);
	memcpy(draft->text + draft->len, text, len);
	draft->len += len;
	draft->text[draft->len] = '\0';
	draft->column += len;
}

static void end_line(struct draft *draft)
{
	put(draft, "\n", !!draft->column);
	draft->column = 0;
}

static void put_line(struct draft *draft, const char *start)
{
	end_line(draft);
	put(draft, start, strlen(start));
}

static void put_word(struct draft *draft, const char *word)
{
	if (draft->column && draft->column + strlen(",") + strlen(word) <= CONFIG_LINE_LENGTH)
		put(draft, ",", 1);
	else
		put_line(draft, "dtparam=");
	put(draft, word, strlen(word));
}

static void replace_line(struct config_line *line, struct draft *draft)
{
	end_line(draft);
	free(line->replacement);
	line->replacement = draft->text;
}

static void remove_line(struct config_line *line)
{
	replace_line(line, &(struct draft){ });
}

static bool is_removed(const struct config_line *line)
{
	return line->replacement && !*line->replacement;
}

/* spi1 and spi2 have no pins until an overlay such as spi1-1cs gives them some. */
static void put_bus(struct draft *draft, struct config *config, const struct entry *entry,
		    const struct config_line *before)
{
	unsigned int needed = entry_linux_chip_select(entry) + 1;
	bool has_suffix = entry->bus == 2 && board_matches(config->identity.board, "[pi5]");
	struct phrase text = phrase("dtoverlay=spi%u-%ucs%s", entry->bus, needed,
				    has_suffix ? "-pi5" : "");
	bool moves_load = entry_has(entry, PARAM_LOAD1_GPIO);
	struct config_line *old = NULL;
	unsigned int present;

	/* Otherwise the bus would also hold on to its usual chip select, which nothing uses. */
	if (moves_load)
		phrase_add(&text, ",cs0_pin=%lld", entry_number(entry, PARAM_LOAD1_GPIO, NO_PIN));
	for (struct config_line *line = config->lines; line != before; line = line->next)
		if (line_bus(line) == entry->bus && line->applies == APPLIES_ALWAYS &&
		    !is_removed(line))
			old = line;

	if (!old) {
		put_line(draft, BUS_MARK);
		put_line(draft, text.text);
		return;
	}

	present = old->value[strlen("spi1-")] - '0';
	if (old->is_marked && (moves_load ? present == 1 : present < needed && !*old->words)) {
		struct draft better = { };

		put_line(&better, text.text);
		replace_line(old, &better);
	}
}

static void put_entry(struct draft *draft, struct config *config, const struct entry *entry,
		      const struct config_line *before)
{
	if (entry->bus)
		put_bus(draft, config, entry, before);
	put_line(draft, "dtoverlay=" OVERLAY_NAME);
	for (enum parameter parameter = 0; parameter < NUM_PARAMETERS; parameter++)
		if (entry_has(entry, parameter))
			put_word(draft, entry->words[parameter].text);
}

/* Adds the parameters of @line that are for the board. */
static void put_board_words(struct draft *draft, const struct partition *partition,
			    const struct config_line *line)
{
	end_line(draft);
	for (struct word word = { }; word_next(line, &word);) {
		int end = word.end - line->buffer;

		if (!word_is_for_board(partition, &word))
			continue;
		put_word(draft, word.text);
		/* A comment may go on past the characters that the firmware reads. */
		if (strchr(word.text, '#'))
			put(draft, line->start + end, line->length - end);
	}
}

/* A dtparam line below @entry may have only parameters for the board. */
static bool line_describes(const struct partition *partition, const struct config_line *line,
			   const struct entry *entry)
{
	for (struct word word = { }; word_next(line, &word);)
		if (line->overlay == entry->line && !word_is_for_board(partition, &word))
			return true;

	return line == entry->line;
}

/*
 * The firmware does not load a HAT's overlay if an empty "dtoverlay=" comes before all other
 * dtoverlay and dtparam lines. So such a line must follow one that every board reads.
 */
static bool empty_overlay_is_safe(const struct config *config, const struct config_line *place)
{
	for (const struct config_line *line = config->lines; line != place; line = line->next)
		if ((line->kind == LINE_OVERLAY || line->kind == LINE_PARAMETERS) &&
		    !is_removed(line) && (!line->filter || lines_share_filter(line, place)))
			return true;

	return false;
}

/* Once @start is gone, the board's parameters below it are offered to the overlay above it. */
static bool overlay_above_may_use_words(const struct partition *partition,
					const struct config *config,
					const struct config_line *start)
{
	const struct config_line *line, *above = NULL;

	for (line = config->lines; line != start; line = line->next)
		if (line->kind == LINE_OVERLAY && line->applies != APPLIES_NEVER &&
		    !is_removed(line))
			above = line;

	for (; line; line = line->next)
		for (struct word word = { }; word_next(line, &word);)
			if (line->overlay == start && word_is_for_board(partition, &word) &&
			    !overlay_lacks_parameter(partition, above, word.name))
				return true;

	return false;
}

/* @new may be NULL. */
static void replace_entry(const struct partition *partition, struct config *config,
			  const struct entry *old, const struct entry *new)
{
	for (struct config_line *line = config->lines; line; line = line->next) {
		struct draft draft = { };

		if (line->applies != APPLIES_ALWAYS || !line_describes(partition, line, old))
			continue;
		if (line == old->line && new)
			put_entry(&draft, config, new, line);
		else if (line == old->line && empty_overlay_is_safe(config, line) &&
			 overlay_above_may_use_words(partition, config, line))
			put_line(&draft, "dtoverlay=");
		put_board_words(&draft, partition, line);
		replace_line(line, &draft);
	}
}

/* Removing a line can leave an empty "dtoverlay=" at the front, where it would stop a HAT. */
static void protect_hat(struct config *config)
{
	bool follows_removal = false;

	for (struct config_line *line = config->lines; line; line = line->next) {
		if (follows_removal && line->kind == LINE_OVERLAY && !*line->value &&
		    line->applies == APPLIES_ALWAYS && !empty_overlay_is_safe(config, line))
			remove_line(line);
		follows_removal |= is_removed(line);
	}
}

static bool has_lone_load(const struct entry *entry)
{
	return !entry->bus && entry_has(entry, PARAM_LOAD1_GPIO) && !entry_is_cascade(entry);
}

static void move_load_to_chip_select(struct entry *entry)
{
	enum parameter own = PARAM_CS0_GPIO + entry->chip_select;

	if (!has_lone_load(entry) || entry_has(entry, own))
		return;
	entry_set_pin(entry, own, entry_number(entry, PARAM_LOAD1_GPIO, NO_PIN));
	entry_drop(entry, PARAM_LOAD1_GPIO);
}

/* Returns whether @entry has changed. */
static bool copy_pin(struct entry *entry, const struct entry *from, enum parameter parameter)
{
	if (entry_number(entry, parameter, NO_PIN) == entry_number(from, parameter, NO_PIN))
		return false;
	entry->words[parameter] = from->words[parameter];

	return true;
}

/*
 * An overlay can set a bus's chip selects only all at once, so each display of spi0 must name
 * both pins. Returns whether @other has changed.
 */
static bool share_spi0(struct entry *wanted, struct entry *other)
{
	enum parameter others_pin = PARAM_CS0_GPIO + other->chip_select;
	bool changed = has_lone_load(other);

	move_load_to_chip_select(wanted);
	move_load_to_chip_select(other);
	if (!entry_has(wanted, others_pin))
		copy_pin(wanted, other, others_pin);
	changed |= copy_pin(other, wanted, PARAM_CS0_GPIO);
	changed |= copy_pin(other, wanted, PARAM_CS1_GPIO);

	return changed;
}

static bool is_beside_on_spi0(const struct entry *entry, const struct entry *wanted)
{
	return !wanted->bus && !entry->bus && entry->line->applies == APPLIES_ALWAYS &&
	       !entry->line->replacement && !entry_is_cascade(wanted) && !entry_is_cascade(entry);
}

/* Searches the comments at the top of @file, in any case. */
static bool header_says(const struct file *file, const char *text)
{
	const char *end = file_start(file), *found = strcasestr(end, text);

	while (*(end += strspn(end, " \t\r\n")) == '#')
		end = strchrnul(end, '\n');

	return found && found < end;
}

/* An update may overwrite such a file. On Debian, the custom file keeps our lines instead. */
static bool is_off_limits(const struct partition *partition, const struct file *file)
{
	return !partition->regenerated &&
	       (header_says(file, "do not edit") || header_says(file, "do not modify"));
}

/* Volumio includes userconfig.txt for the user's lines, and Ubuntu and Alpine usercfg.txt. */
static struct config_line *choose_end(const struct partition *partition, struct config *config)
{
	const struct file *main_file = config->files;
	struct config_line *line, *end = NULL;
	const struct file *user_file = NULL;

	for (line = config->lines; line->next; line = line->next) {
		const struct file *file = line->next->file;
		const char *name = basename(file->path.name);

		if (line->file == user_file && line->kind == LINE_END)
			end = line;
		/* At an include, the next line is in a file that was read later. */
		if (file > line->file && !line->filter && !is_off_limits(partition, file) &&
		    (!strncmp(name, "user", strlen("user")) || header_says(main_file, name)))
			user_file = file;
	}

	return end && is_off_limits(partition, main_file) ? end : line;
}

static void append(struct config *config, struct config_line *end, const struct entry *wanted)
{
	struct draft draft = { };

	if (end->filter)
		put_line(&draft, "[all]");
	put_entry(&draft, config, wanted, end);
	/* The lines after an included file must stay under their filter. */
	if (end->filter && end->next && end->next->kind != LINE_END)
		put_line(&draft, end->filter);
	replace_line(end, &draft);
}

void edit_put(const struct partition *partition, struct config *config, struct entry *wanted)
{
	const struct entry *old = entries_find(config->entries, wanted);
	struct config_line *end = choose_end(partition, config);

	/* A line in a file that is off limits moves to the user's file. */
	if (old && is_off_limits(partition, old->line->file) && end->file != config->files)
		old = NULL;
	/* With load1-gpio, Linux would put the display on chip select 0. */
	if (wanted->chip_select)
		move_load_to_chip_select(wanted);

	for (const struct entry *entry = config->entries; entry; entry = entry->next) {
		struct entry other = *entry;

		if (entry == old)
			continue;
		if (entry_occupies(entry, wanted))
			replace_entry(partition, config, entry, NULL);
		else if (is_beside_on_spi0(entry, wanted) && share_spi0(wanted, &other))
			replace_entry(partition, config, entry, &other);
	}
	if (old)
		replace_entry(partition, config, old, wanted);
	else
		append(config, end, wanted);
	protect_hat(config);
}

static void remove_bus(const struct partition *partition, struct config *config, unsigned int bus)
{
	for (struct config_line *mark = config->lines; mark->next; mark = mark->next) {
		struct config_line *line = mark->next;

		if (line->is_marked && line_bus(line) == bus && line->applies == APPLIES_ALWAYS &&
		    !bus_has_other_device(partition, line)) {
			remove_line(mark);
			remove_line(line);
		}
	}
}

bool edit_remove(const struct partition *partition, struct config *config,
		 const struct entry *place)
{
	bool found = entries_find(config->entries, place), bus_has_display = false;

	for (const struct entry *entry = config->entries; entry; entry = entry->next)
		bus_has_display |= entry->bus == place->bus && !entry_occupies(entry, place);
	if (found && place->bus && !bus_has_display)
		remove_bus(partition, config, place->bus);

	for (const struct entry *entry = config->entries; entry; entry = entry->next)
		if (entry_occupies(entry, place))
			replace_entry(partition, config, entry, NULL);
	protect_hat(config);

	return found;
}

static void explain_kept_lines(const struct partition *partition, const struct entry *entry)
{
	for (const struct config_line *line = entry->line; line; line = line->next)
		if (line->applies != APPLIES_ALWAYS && line_describes(partition, line, entry))
			printf("%s is left as it is: it is under %s, so %s.\n",
			       line_location(line).text, quote(line->filter).text,
			       "it may be for another board");
}

void edit_explain(const struct partition *partition, const struct entry *place)
{
	const struct config *config = partition->config;
	const struct file *warned = NULL;

	for (const struct entry *entry = config->entries; entry; entry = entry->next)
		if (entries_share_place(entry, place))
			explain_kept_lines(partition, entry);
	fflush(stdout);

	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (!line->replacement || !strstr(line->replacement, OVERLAY_NAME) ||
		    line->file == warned || !is_off_limits(partition, line->file))
			continue;
		warned = line->file;
		warnx("%s says that it must not be edited, so an update may remove the display",
		      warned->path.name);
	}
}
