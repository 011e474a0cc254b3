// SPDX-License-Identifier: GPL-2.0-only
/* Reads the displays that config.txt describes, and checks each of their words. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "boot/entry.h"

#define MAX_LABEL	(CONFIG_LINE_LENGTH - (int)strlen("dtparam=label="))

/* Commas separate the words of a line, and the firmware takes a backslash for an escape. */
static bool label_is_wrong(const char *label, struct phrase *reason)
{
	size_t len = strlen(label);
	bool wrong = !len || len > MAX_LABEL || *label == ' ' || label[len - 1] == ' ';

	for (size_t i = 0; i < len; i++)
		wrong |= iscntrl((unsigned char)label[i]) || strchr(",\\", label[i]);
	*reason = phrase("a label has 1 to %d bytes, with no comma, backslash or %s", MAX_LABEL,
			 "control character, and no space at either end");

	return wrong;
}

/* The firmware reads a word such as "on" as 1, and other words as 0, even for a GPIO. */
static const char *misread_gpio(const struct word *word)
{
	return !word->has_value || is_yes(word->value) ? "GPIO1" : "GPIO0";
}

static bool value_is_wrong(const struct word *word, struct phrase *reason)
{
	const struct values *values = &parameters[word->parameter].values;
	const char *value = word->value;
	struct phrase decimal = phrase("%s", value);
	char *end;

	if (values->kind == VALUE_NUMBER && *value == '0') {
		unsigned long long number = strtoull(value, &end, 0);

		if (isdigit((unsigned char)value[1])) {
			*reason = phrase("the firmware takes a leading 0 for octal: leave it out");
			return true;
		}
		if (!*end)
			decimal = phrase("%llu", number);
	}
	if (word->has_value ? values_allow(values, decimal.text) : values->kind == VALUE_BOOLEAN)
		return false;

	*reason = phrase("%s takes %s", word->name, values_describe(values).text);
	if (strchr(value, '#'))
		phrase_add(reason, "; a comment needs a line of its own");
	else if (strchr(value, '='))
		phrase_add(reason, "; put commas between the parameters");
	else if (parameter_is_gpio(word->parameter) && !isdigit((unsigned char)*value) &&
		 word->line)
		phrase_add(reason, "; the firmware may use %s", misread_gpio(word));

	return true;
}

bool word_is_wrong(const struct word *word, struct phrase *reason)
{
	if (word->parameter == PARAM_UNKNOWN) {
		const char *nearest = parameter_nearest(word->name);

		*reason = phrase("the overlay has no such parameter");
		if (part_find(word->name))
			phrase_add(reason, "; write model=%s", word->name);
		else if (nearest)
			phrase_add(reason, "; the nearest is %s", nearest);
		return true;
	}
	if (word->parameter == PARAM_MODEL) {
		*reason = phrase("no such model, so " UNKNOWN_MODEL_EFFECT "; the nearest is %s",
				 part_model(part_find(part_nearest(word->value))).text);
		return !part_of_model(word->value);
	}
	if (parameter_is_chip_select(word->parameter)) {
		*reason = phrase("%s takes no value: the overlay ignores the value", word->name);
		return word->has_value && !is_yes(word->value);
	}
	if (word->parameter == PARAM_LABEL)
		return label_is_wrong(word->value, reason);

	return value_is_wrong(word, reason);
}

/* An unknown model still makes a display, and a chip select is chosen whatever its value. */
bool word_is_usable(const struct word *word)
{
	struct phrase reason;

	return word->parameter == PARAM_MODEL || parameter_is_chip_select(word->parameter) ||
	       !word_is_wrong(word, &reason);
}

void entry_set_word(struct entry *entry, const struct word *word)
{
	entry->words[word->parameter] = *word;
	if (parameter_is_chip_select(word->parameter)) {
		entry->bus = word->name[strlen("spi")] - '0';
		entry->chip_select = word->name[strlen("spi0-")] - '0';
	}
}

void entry_set_text(struct entry *entry, const char *text)
{
	struct word word = word_parse(text, strlen(text));

	entry_set_word(entry, &word);
}

void entry_set_pin(struct entry *entry, enum parameter parameter, int pin)
{
	entry_set_text(entry, phrase("%s=%d", parameters[parameter].name, pin).text);
}

void entry_drop(struct entry *entry, enum parameter parameter)
{
	entry->words[parameter] = (struct word){ };
}

static struct entry *read_entry(const struct config_line *start)
{
	struct entry *entry = xcalloc(1, sizeof(*entry));

	entry->line = start;
	entry->is_cascade16 = !strcmp(start->value, CASCADE16_NAME);
	if (entry->is_cascade16)
		return entry;

	for (const struct config_line *line = start; line; line = line->next)
		for (struct word word = { }; word_next(line, &word);)
			if (line->overlay == start && word_is_usable(&word))
				entry_set_word(entry, &word);

	return entry;
}

struct entry *entries_read(const struct config_line *lines)
{
	struct entry *entries = NULL, **link = &entries;

	for (const struct config_line *line = lines; line; line = line->next) {
		if (line_starts_entry(line)) {
			*link = read_entry(line);
			link = &(*link)->next;
		}
	}

	return entries;
}

void entries_free(struct entry *entries)
{
	for (struct entry *next; entries; entries = next) {
		next = entries->next;
		free(entries);
	}
}

bool entry_occupies(const struct entry *entry, const struct entry *place)
{
	return entries_share_place(entry, place) && entry->line->applies == APPLIES_ALWAYS;
}

const struct entry *entries_find(const struct entry *entries, const struct entry *place)
{
	while (entries && !entry_occupies(entries, place))
		entries = entries->next;

	return entries;
}

bool entry_has(const struct entry *entry, enum parameter parameter)
{
	return *entry->words[parameter].text;
}

long long entry_number(const struct entry *entry, enum parameter parameter, long long otherwise)
{
	if (!entry_has(entry, parameter))
		return otherwise;

	return strtoll(entry->words[parameter].value, NULL, 0);
}

const struct part *entry_part(const struct entry *entry)
{
	if (!entry_has(entry, PARAM_MODEL))
		return part_find(DEFAULT_PART);

	return part_of_model(entry->words[PARAM_MODEL].value);
}

bool entry_is_cascade(const struct entry *entry)
{
	return entry->is_cascade16 || entry_has(entry, PARAM_LOAD2_GPIO);
}

bool entries_share_place(const struct entry *a, const struct entry *b)
{
	return a->bus == b->bus && a->chip_select == b->chip_select;
}

struct phrase entry_place(const struct entry *entry)
{
	return phrase("spi%u-%u", entry->bus, entry->chip_select);
}

/* load1-gpio replaces all chip selects of the bus, so the display gets the first one. */
unsigned int entry_linux_chip_select(const struct entry *entry)
{
	return entry_has(entry, PARAM_LOAD1_GPIO) ? 0 : entry->chip_select;
}

struct phrase entry_device(const struct entry *entry)
{
	return phrase("spi%u.%u", entry->bus, entry_linux_chip_select(entry));
}
