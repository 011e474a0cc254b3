// SPDX-License-Identifier: GPL-2.0-only
/* Names the mistakes in a display's lines, which the firmware would skip or misread silently. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boot/check.h"
#include "boot/entry.h"
#include "boot/firmware.h"
#include "boot/survey.h"

struct checker {
	const struct partition *partition;
	const struct entry *entries;
	unsigned int mistakes;
};

/* @word may be NULL. */
static void report_mistake(struct checker *checker, const struct config_line *line,
			   const char *word, struct phrase reason)
{
	struct phrase where = { };

	if (!line->is_planned)
		phrase_add(&where, "%s: ", line_location(line).text);
	if (word)
		phrase_add(&where, "%s: ", quote(word).text);
	warnx("%s%s", where.text, reason.text);
	checker->mistakes++;
}

static bool looks_like(const char *typed, const char *word)
{
	struct nearest nearest = { typed };

	nearest_consider(&nearest, word);

	return strlen(typed) >= strlen(word) - 2 && nearest_is_close(&nearest);
}

static bool ends_in_comment(const struct config_line *line)
{
	return strchr(line->words, '#') && !strstr(line->words, "label=");
}

static void check_form(struct checker *checker, const struct config_line *line)
{
	const char *rest = line->start + CONFIG_LINE_LENGTH;
	int len = line->length - CONFIG_LINE_LENGTH;

	if (len > 0 && strspn(rest, SPACE) < (size_t)len && !ends_in_comment(line))
		report_mistake(checker, line, phrase("%.*s", len, rest).text,
			       phrase("the firmware reads only %d characters of a line: %s",
				      CONFIG_LINE_LENGTH, "continue on a 'dtparam=' line"));
	if (line->number == 1 && line->start != line->file->data)
		report_mistake(checker, line, NULL,
			       phrase("a byte-order mark may hide this line: remove the mark"));
}

static void check_words(struct checker *checker, const struct config_line *line)
{
	bool takes_none = !strcmp(line->overlay->value, CASCADE16_NAME);
	struct phrase reason;

	for (struct word word = { }; word_next(line, &word);) {
		if (word_is_for_board(checker->partition, &word))
			continue;
		if (takes_none)
			report_mistake(checker, line, word.text,
				       phrase(CASCADE16_NAME " has no parameters"));
		else if (word_is_wrong(&word, &reason))
			report_mistake(checker, line, word.text, reason);
	}
}

/* An update of DietPi causes this mistake, as it moves every dtparam line above the overlays. */
static void check_stray_words(struct checker *checker, const struct config_line *line)
{
	for (struct word word = { }; word_next(line, &word);)
		if (word.parameter != PARAM_UNKNOWN &&
		    overlay_lacks_parameter(checker->partition, line->overlay, word.name))
			report_mistake(checker, line, word.text,
				       phrase("this does not reach the display: %s '%s'",
					      "move it directly below", "dtoverlay=" OVERLAY_NAME));
}

static void check_spelling(struct checker *checker, const struct config_line *line)
{
	const char *name = line->value;
	bool follows_entry = line_starts_entry(line->overlay);

	if (line->kind == LINE_OVERLAY) {
		if ((looks_like(name, OVERLAY_NAME) || strstr(name, OVERLAY_NAME)) &&
		    access(partition_overlay(checker->partition, name).name, F_OK))
			report_mistake(checker, line, name,
				       phrase("no such overlay: write " OVERLAY_NAME ", and %s",
					      "commas before its parameters"));
	} else if (strstr(line->key, OVERLAY_NAME) || strstr(name, OVERLAY_NAME)) {
		report_mistake(checker, line, line->key,
			       phrase("the line must start with 'dtoverlay=', without a space"));
	} else if (follows_entry && (looks_like(line->key, "dtparam") ||
				     parameter_find(line->key) != PARAM_UNKNOWN)) {
		report_mistake(checker, line, line->key,
			       phrase("the line must start with 'dtparam=', without a space"));
	}
}

static void check_line(struct checker *checker, const struct config_line *line)
{
	if (line->kind != LINE_OTHER && line_starts_entry(line->overlay)) {
		check_form(checker, line);
		check_words(checker, line);
	} else if (line->kind != LINE_PARAMETERS) {
		check_spelling(checker, line);
	} else if (checker->entries) {
		check_stray_words(checker, line);
	}
}

/* Does nothing if @entry lacks @parameter. */
static void refuse(struct checker *checker, const struct entry *entry, enum parameter parameter,
		   struct phrase reason)
{
	const struct word *word = &entry->words[parameter];

	if (entry_has(entry, parameter))
		report_mistake(checker, word->line, word->text, reason);
}

static void check_clock(struct checker *checker, const struct entry *entry, const struct part *part)
{
	long long hz = entry_number(entry, PARAM_CLOCK_FREQUENCY, 0);
	const struct family *family = part->family;
	struct phrase reason;

	if (!family->takes_slow_clock) {
		refuse(checker, entry, PARAM_CLOCK_FREQUENCY,
		       phrase("an %s has no pin for a clock", part->name));
	} else if (hz > SLOW_CLOCK_MAX && (!family->takes_fast_clock || hz < FAST_CLOCK_MIN)) {
		reason = phrase("an %s takes %d to %d Hz", part->name, SLOW_CLOCK_MIN,
				SLOW_CLOCK_MAX);
		if (family->takes_fast_clock)
			phrase_add(&reason, ", or %d to %d", FAST_CLOCK_MIN, FAST_CLOCK_MAX);
		refuse(checker, entry, PARAM_CLOCK_FREQUENCY, reason);
	}
}

static void check_part(struct checker *checker, const struct entry *entry, const struct part *part)
{
	if (!part->family->has_vll)
		refuse(checker, entry, PARAM_VLL_GPIO, phrase("an %s has no VLL", part->name));
	if (entry_number(entry, PARAM_MAX_LIT_DOTS, 0) > (long)part->family->dots)
		refuse(checker, entry, PARAM_MAX_LIT_DOTS,
		       phrase("an %s has %u dots", part->name, part->family->dots));
	check_clock(checker, entry, part);
}

static void check_companions(struct checker *checker, const struct entry *entry)
{
	if (!entry_has(entry, PARAM_CLOCK_FREQUENCY))
		refuse(checker, entry, PARAM_CLOCK_GPIO, phrase("this needs clock-frequency too"));

	for (enum parameter load = PARAM_LOAD2_GPIO; load <= PARAM_LOAD4_GPIO; load++)
		if (!entry_has(entry, load - 1))
			refuse(checker, entry, load,
			       phrase("this needs %s too", parameters[load - 1].name));

	for (enum parameter cs = PARAM_CS0_GPIO; cs <= PARAM_CS1_GPIO; cs++)
		if (entry->bus || entry_has(entry, PARAM_LOAD1_GPIO))
			refuse(checker, entry, cs,
			       phrase("this works only on spi0, and not with load1-gpio"));

	for (enum parameter place = PARAM_SPI0_0; place <= PARAM_SPI2_2; place++)
		if (strcmp(parameters[place].name, entry_place(entry).text))
			refuse(checker, entry, place,
			       phrase("%s is given too, and each display needs a line of its own",
				      entry_place(entry).text));
}

/* The lines of two displays on one chip select merge into one node, so the tree hides this. */
static void check_pair(struct checker *checker, const struct entry *entry,
		       const struct entry *other)
{
	const struct config_line *a = entry->line, *b = other->line;
	bool are_together = a->applies == b->applies &&
			    (a->applies == APPLIES_ALWAYS || lines_share_filter(a, b));

	if (entries_share_place(entry, other)) {
		if (are_together)
			report_mistake(checker, a, NULL,
				       phrase("the display of line %u is on %s already: %s",
					      b->number, entry_place(entry).text,
					      "a second display needs its own chip select"));
	} else if ((are_together || a->applies != b->applies) &&
		   !strcmp(entry->words[PARAM_LABEL].value, other->words[PARAM_LABEL].value)) {
		refuse(checker, entry, PARAM_LABEL,
		       phrase("the display of line %u has that label", b->number));
	}
}

/*
 * Finds parameters that are valid one by one, but do not suit the part or each other.
 * A mistake that shows in the device tree is left to survey.c.
 */
static void check_parameters(struct checker *checker, const struct entry *entry)
{
	const struct part *part = entry_part(entry);

	if (part)
		check_part(checker, entry, part);
	check_companions(checker, entry);

	/* A pair is reported once: at the planned line, or else at the later line. */
	for (const struct entry *other = checker->entries; other; other = other->next) {
		if (other == entry && !entry->line->is_planned)
			break;
		if (other != entry && other->line->applies != APPLIES_NEVER)
			check_pair(checker, entry, other);
	}
}

/* A card for several boards has a line for each board, and [none] switches a line off. */
static bool is_skipped_on_purpose(const struct entry *entries, const struct entry *entry)
{
	for (const struct entry *other = entries; other; other = other->next)
		if (other->line->applies != APPLIES_NEVER &&
		    (entries_share_place(entry, other) || !strcmp(entry->line->filter, "[none]")))
			return true;

	return false;
}

static void check_entry(struct checker *checker, const struct entry *entry)
{
	const struct config_line *line = entry->line;

	if (line->applies == APPLIES_NEVER) {
		if (!is_skipped_on_purpose(checker->entries, entry))
			report_mistake(checker, line, line->filter,
				       phrase("this board skips the line, which is under %s",
					      "this filter: put [all] above the line"));
		return;
	}
	if (partition_lacks_overlay(checker->partition, line->value))
		report_mistake(checker, line, NULL,
			       phrase("%s is missing: install the driver again",
				      partition_overlay(checker->partition, line->value).name));
	check_parameters(checker, entry);
}

static bool has_same_entry(const struct entry *entries, const struct entry *entry)
{
	for (const struct entry *other = entries; other; other = other->next) {
		bool same = other->is_cascade16 == entry->is_cascade16;

		for (enum parameter parameter = 0; parameter < NUM_PARAMETERS; parameter++)
			same &= !strcmp(other->words[parameter].text, entry->words[parameter].text);
		if (same)
			return true;
	}

	return false;
}

/* Debian writes config.txt anew for each kernel, but keeps the files that config.txt includes. */
static void check_custom(struct checker *checker)
{
	const struct partition *partition = checker->partition;
	const struct entry *custom = partition->custom->entries;

	for (const struct entry *entry = checker->entries; entry; entry = entry->next)
		if (entry->line->file == partition->config->files && !has_same_entry(custom, entry))
			report_mistake(checker, entry->line, NULL,
				       phrase("the next kernel will undo this line, as %s lacks it",
					      partition->custom->files[0].path.name));
	for (const struct entry *entry = custom; entry; entry = entry->next)
		if (!has_same_entry(checker->entries, entry))
			report_mistake(checker, entry->line, NULL,
				       phrase("config.txt lacks this line: run '%s'",
					      "sudo dpkg-reconfigure raspi-firmware"));
}

/* With either of these settings, the firmware applies no overlay from this config.txt. */
static void check_boot_settings(struct checker *checker)
{
	const struct config_line *tree = config_find(checker->partition->config, "device_tree");
	const struct config_line *image = config_find(checker->partition->config, "boot_ramdisk");

	if (tree && !*tree->value)
		report_mistake(checker, tree, "device_tree=",
			       phrase("this switches off the device tree and all overlays: %s",
				      "remove the line"));
	if (image && strtol(image->value, NULL, 0))
		report_mistake(checker, image, "boot_ramdisk",
			       phrase("the firmware boots from boot.img, so %s",
				      "the display's line and overlay must be inside boot.img"));
}

enum verdict check_lines(const struct partition *partition)
{
	const struct entry *entries = partition->config->entries;
	struct checker checker = { partition, entries };

	for (const struct config_line *line = partition->config->lines; line; line = line->next)
		if (line->applies != APPLIES_NEVER)
			check_line(&checker, line);
	for (const struct entry *entry = entries; entry; entry = entry->next)
		check_entry(&checker, entry);
	if (entries)
		check_boot_settings(&checker);
	if (partition->custom)
		check_custom(&checker);

	return checker.mistakes ? VERDICT_WRONG : entries ? VERDICT_RIGHT : VERDICT_NO_LINE;
}

/* The last chip select wins, and it can come from the old line or from a line further down. */
static void explain_misplaced_entry(struct checker *checker, const struct entry *place)
{
	warnx("the display would not end up on %s", entry_place(place).text);
	checker->mistakes++;

	for (const struct entry *entry = checker->entries; entry; entry = entry->next) {
		enum parameter last = parameter_find(entry_place(entry).text);

		if (!entry->line->is_planned)
			continue;
		if (entry_has(entry, last) && !entry->words[last].line->is_planned)
			refuse(checker, entry, last, phrase("this would apply to the new line"));
		else
			check_companions(checker, entry);
	}
}

bool check_planned_entry(const struct partition *partition, const struct entry *place)
{
	const struct config *config = partition->config;
	struct config *preview = config_preview(config, config->identity.board);
	struct checker checker = { partition, preview->entries };
	const struct entry *planned = entries_find(preview->entries, place);

	if (planned)
		check_parameters(&checker, planned);
	else
		explain_misplaced_entry(&checker, place);
	for (const struct config_line *line = preview->lines; line; line = line->next)
		if (line->is_planned && line_bus(line) &&
		    partition_lacks_overlay(partition, line->value))
			report_mistake(&checker, line, entry_place(place).text,
				       phrase("this chip select needs the overlay %s, %s%s",
					      partition_overlay(partition, line->value).name,
					      "which does not exist", partition->regenerated ?
					      ": with Debian's kernel, only spi0 works" : ""));
	config_free(preview);

	return !checker.mistakes;
}

static void print_entries(const struct entry *entries)
{
	for (const struct entry *entry = entries; entry; entry = entry->next) {
		const struct config_line *line = entry->line;

		if (line->applies == APPLIES_NEVER)
			continue;
		printf("%s: %s on %s", line_location(line).text, entry_part(entry)->name,
		       entry_device(entry).text);
		if (line->applies == APPLIES_MAYBE)
			printf(", but only where %s applies", quote(line->filter).text);
		putchar('\n');
	}
}

enum verdict check_partition(const struct partition *partition, bool print_wiring)
{
	const struct entry *entry = partition->config->entries;
	enum verdict verdict = check_lines(partition);
	struct survey survey;

	while (entry && entry->line->applies == APPLIES_NEVER)
		entry = entry->next;
	if (!entry)
		return verdict;

	survey_run(&survey, partition);
	survey_print(&survey, FINDING_CLASH, stderr);
	if (survey_has_clash(&survey, false))
		verdict = VERDICT_WRONG;
	if (print_wiring && verdict == VERDICT_RIGHT)
		print_entries(partition->config->entries);
	if (print_wiring)
		survey_print(&survey, FINDING_WIRING, stdout);
	survey_print(&survey, FINDING_NOT_CHECKED, print_wiring ? stdout : stderr);
	survey_free(&survey);

	return verdict;
}

enum verdict check_this_system(void)
{
	enum verdict verdict = VERDICT_WRONG;
	struct partition partition;

	survey_running_tree(RUNNING_TREE);
	if (!partition_find(&partition, ROOT))
		return VERDICT_NO_LINE;
	if (access(path_join(partition.dir.name, "config.txt").name, R_OK) && errno == EACCES)
		return VERDICT_NO_PERMISSION;
	if (partition_read(&partition) == STATUS_OK)
		verdict = check_partition(&partition, false);
	partition_free(&partition);

	return verdict;
}
