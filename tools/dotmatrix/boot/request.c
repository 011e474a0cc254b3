// SPDX-License-Identifier: GPL-2.0-only
/* Works out which display setup's command line asks for. */

#include <err.h>
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/status.h"
#include "boot/request.h"

/* The manual's circuit has RST on this GPIO. */
#define RESET_PIN	25

#define NO_RESET	"reset-gpio=none"

#define PART_NUMBERS	"SCE578x, SCF574x, SCD558xA, SCD5510xA or SDA5708"

static struct phrase unknown_part(const char *name)
{
	return phrase("no part %s; the nearest is %s", quote(name).text, part_nearest(name));
}

static void parse_part(struct entry *wanted, const char *name)
{
	const struct part *part = part_find(name);

	if (!part)
		errx(STATUS_USAGE, "%s", unknown_part(name).text);
	if (entry_has(wanted, PARAM_MODEL) && entry_part(wanted)->family != part->family)
		errx(STATUS_USAGE, "%s: set up one part at a time", quote(name).text);
	entry_set_text(wanted, phrase("model=%s", part_model(part).text).text);
}

static void ask_for_part(struct entry *wanted)
{
	char answer[CONFIG_LINE_LENGTH], name[CONFIG_LINE_LENGTH];

	if (!isatty(STDIN_FILENO))
		errx(STATUS_USAGE, "setup needs the part number on the display: " PART_NUMBERS);

	fputs("The part number is printed on the display: " PART_NUMBERS ".\n", stderr);
	for (;;) {
		fputs("Which is yours? ", stderr);
		if (!fgets(answer, sizeof(answer), stdin) || sscanf(answer, "%97s", name) != 1)
			errx(STATUS_USAGE, "no part was given, so nothing was changed");
		if (part_find(name))
			break;
		warnx("%s", unknown_part(name).text);
	}
	parse_part(wanted, name);
}

/* Linux writes spi0.1 for spi0-1, so both are accepted. */
static struct word read_word(const char *text, int len)
{
	struct phrase copy = phrase("%.*s", len, text);

	if (!fnmatch("spi[!=].*", copy.text, 0))
		copy.text[strlen("spi0")] = '-';

	return word_parse(copy.text, len);
}

static void parse_word(struct request *request, const char *text, int len)
{
	struct entry *wanted = &request->given;
	struct word word = read_word(text, len);
	struct phrase reason;

	if (word.parameter == PARAM_MODEL)
		parse_part(wanted, word.value);
	else if (word.parameter == PARAM_UNKNOWN && !word.has_value &&
		 (part_find(word.name) ||
		  (!entry_has(wanted, PARAM_MODEL) && !parameter_nearest(word.name))))
		parse_part(wanted, word.name);
	else if (strcmp(word.text, NO_RESET) && word_is_wrong(&word, &reason))
		errx(STATUS_USAGE, "%s: %s", quote(word.text).text, reason.text);
	else
		entry_set_word(wanted, &word);
	request->has_place |= parameter_is_chip_select(word.parameter);
}

/* Commas separate words, as in config.txt. A label keeps its commas, so that they are refused. */
void request_add_operand(struct request *request, const char *text)
{
	do {
		bool is_label = !strncmp(text, "label=", strlen("label="));
		int len = strcspn(text, is_label ? "" : ",");

		parse_word(request, text, len);
		text += len + !!text[len];
	} while (*text);
}

bool request_name_display(struct request *request, const struct config *config, const char *name)
{
	struct word word = read_word(name, strlen(name));

	if (!parameter_is_chip_select(word.parameter) || word.has_value) {
		const struct entry *entry = config->entries;

		while (entry && (entry->line->applies != APPLIES_ALWAYS ||
				 strcmp(entry->words[PARAM_LABEL].value, name)))
			entry = entry->next;
		if (!entry || !*name)
			return false;
		word = word_parse(entry_place(entry).text, strlen("spi0-0"));
	}
	entry_set_word(&request->given, &word);
	request->has_place = true;

	return true;
}

void request_choose_only_display(struct request *request, const struct config *config)
{
	struct entry *given = &request->given;
	bool found = false, several = false;

	for (const struct entry *entry = config->entries; entry; entry = entry->next) {
		bool applies = entry->line->applies == APPLIES_ALWAYS;

		several |= found && applies && !entries_share_place(entry, given);
		if (!found) {
			given->bus = entry->bus;
			given->chip_select = entry->chip_select;
		}
		found |= applies;
	}
	if (several)
		errx(STATUS_USAGE, "there are several displays: name one, as in '-d %s'",
		     entry_place(given).text);
}

/* A parameter under a filter stays on its own line, so an amended line must not copy it. */
static void start_from(struct entry *wanted, const struct entry *old)
{
	for (enum parameter parameter = 0; parameter < NUM_PARAMETERS; parameter++)
		if (entry_has(old, parameter) &&
		    old->words[parameter].line->applies == APPLIES_ALWAYS)
			entry_set_word(wanted, &old->words[parameter]);
}

void request_complete(struct entry *wanted, struct request *request, const struct config *config,
		      bool may_amend)
{
	struct entry *given = &request->given;
	const struct entry *old;

	may_amend &= !entry_has(given, PARAM_MODEL);
	if (may_amend && !request->has_place)
		request_choose_only_display(request, config);

	old = entries_find(config->entries, given);
	request->replaces = old;
	*wanted = (struct entry){ };
	if (may_amend && old && !old->is_cascade16 && entry_part(old)) {
		start_from(wanted, old);
	} else {
		entry_set_pin(wanted, PARAM_RESET_GPIO, RESET_PIN);
		if (old && !entries_share_place(wanted, old))
			entry_set_text(wanted, entry_place(old).text);
		if (!entry_has(given, PARAM_MODEL))
			ask_for_part(given);
	}

	for (enum parameter parameter = 0; parameter < NUM_PARAMETERS; parameter++)
		if (entry_has(given, parameter))
			entry_set_word(wanted, &given->words[parameter]);
	if (!strcmp(wanted->words[PARAM_RESET_GPIO].text, NO_RESET))
		entry_drop(wanted, PARAM_RESET_GPIO);
}

static void warn_of_lost_word(const struct request *request, const struct entry *wanted,
			      const struct word *word)
{
	enum parameter parameter = word->parameter;
	bool is_known = parameter != PARAM_UNKNOWN;

	if (is_known && (parameter_is_chip_select(parameter) ||
			 entry_has(&request->given, parameter) ||
			 !strcmp(wanted->words[parameter].text, word->text)))
		return;
	if (is_known && entry_has(wanted, parameter))
		warnx("the old line had %s, but the new line has %s", quote(word->text).text,
		      quote(wanted->words[parameter].text).text);
	else
		warnx("the old line had %s, but the new line does not", quote(word->text).text);
}

void request_warn_of_lost_words(const struct request *request, const struct entry *wanted,
				const struct partition *partition)
{
	for (const struct entry *old = partition->config->entries; old; old = old->next) {
		if (!entry_occupies(old, wanted))
			continue;
		if (old->is_cascade16)
			warnx("the old line was a cascade of 16 modules, but the new line is not");
		else if (!entry_has(old, PARAM_RESET_GPIO) && entry_has(wanted, PARAM_RESET_GPIO) &&
			 !entry_has(&request->given, PARAM_RESET_GPIO))
			warnx("the old line had no GPIO for RST, but the new line has %s",
			      quote(wanted->words[PARAM_RESET_GPIO].text).text);

		for (const struct config_line *line = old->line; line; line = line->next)
			for (struct word word = { }; word_next(line, &word);)
				if (line->overlay == old->line && line->applies == APPLIES_ALWAYS &&
				    !word_is_for_board(partition, &word))
					warn_of_lost_word(request, wanted, &word);
	}
}
