// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "boot/entry.h"
#include "boot/firmware.h"
#include "boot/survey.h"
#include "circuit/clashes.h"
#include "circuit/devices.h"
#include "circuit/header.h"
#include "circuit/wiring.h"

#define RUNNING	"the running device tree"

/* A trial is the check of one boot. */
struct trial {
	struct boot boot;	/* This comes first, so that note_failure() can find the trial. */
	struct survey *survey;
	struct entry *entries;	/* This is a copy, because note_failure() changes it. */
	struct circuit circuit;
	struct tree without_displays;
	bool is_running;
	bool bus_is_stale;	/* Our earlier lines may have set the bus's chip selects. */
};

/* Several trees often give the same finding, which is kept once. */
static void add_finding(struct trial *trial, struct finding new, const char *text)
{
	const struct base_tree *base = trial->boot.base;
	struct finding **link = &trial->survey->findings, *finding;

	while (*link && strcmp((*link)->text, text))
		link = &(*link)->next;
	if (!*link) {
		new.text = xstrdup(text);
		new.is_in_running_tree = trial->is_running;
		*link = xcalloc(1, sizeof(new));
		**link = new;
	}

	finding = *link;
	if (base && base != finding->last_tree && !trial->is_running) {
		phrase_add(&finding->tree_names, "%s%s", finding->num_trees++ ? ", " : "",
			   basename(base->path.name));
		finding->last_tree = base;
	}
}

static void add_not_checked(struct trial *trial, bool is_planned, struct phrase text)
{
	struct finding finding = { .kind = FINDING_NOT_CHECKED, .is_planned = is_planned };

	add_finding(trial, finding, text.text);
}

static struct phrase name_line(const struct config_line *line)
{
	struct phrase text = quote(phrase("%.*s", line->length, line->start).text);

	return line->is_planned ? text : phrase("%s: %s", line_location(line).text, text.text);
}

/* @line is the line that the user must look at, or NULL. */
static void add_clash(struct trial *trial, struct finding finding, const struct config_line *line,
		      struct phrase text)
{
	if (line && !line->is_planned)
		text = phrase("%s: %s", name_line(line).text, text.text);
	finding.is_planned |= line && line->is_planned;
	add_finding(trial, finding, text.text);
}

static struct entry *find_entry(const struct trial *trial, const struct config_line *start)
{
	for (struct entry *entry = trial->entries; start && entry; entry = entry->next)
		if (entry->line == start)
			return entry;

	return NULL;
}

/* Our overlay replaces a spidev node, which spi1 and spi2 get only from their own overlays. */
static struct phrase explain_unmerged_entry(const struct entry *entry, const char *reason)
{
	if (!entry->bus)
		return phrase("the firmware cannot add the display: %s", reason);

	return phrase("the bus spi%u has no chip select %u: %s 'dtoverlay=spi%u-%ucs' above it",
		      entry->bus, entry->chip_select, "the display's line needs", entry->bus,
		      entry->chip_select + 1);
}

static void note_failure(struct boot *boot, const struct config_line *line, enum failure failure,
			 const char *reason)
{
	struct trial *trial = (struct trial *)boot;
	struct entry *entry = find_entry(trial, line->overlay);
	struct finding clash = { .gpio = NO_PIN };

	if (trial->is_running) {
		if (entry && (failure == FAILURE_OPEN || failure == FAILURE_MERGE))
			add_not_checked(trial, false, phrase(RUNNING ": %s", reason));
	} else if (entry && failure == FAILURE_MERGE) {
		add_clash(trial, clash, line, explain_unmerged_entry(entry, reason));
	} else if (failure == FAILURE_OLD_OVERLAY) {
		add_clash(trial, clash, line,
			  phrase("the installed overlay has no parameter %s: %s", reason,
				 strncmp(reason, "spi", 3) ? "install the driver again" :
				 "with Debian's kernel, only spi0 works"));
	} else if (line->is_planned && line_bus(line)) {
		add_clash(trial, clash, line,
			  phrase("the bus needs %s: %s", name_line(line).text, reason));
	} else {
		add_not_checked(trial, line->is_planned,
				phrase("%s: %s", name_line(line).text, reason));
	}

	/* The tree does not show what the entry asks for, so the entry drops out of the trial. */
	if (entry)
		entry->line = NULL;
}

static bool is_ours(const struct config_line *line)
{
	return line && (line_starts_entry(line->overlay) || line->is_marked);
}

/* @start is the line of the display, or NULL. */
static void note_clash(struct trial *trial, const struct clash *clash,
		       const struct config_line *start)
{
	const struct config_line *cause = clash->origin;
	const struct config_line *rival = device_line(clash->neighbour);
	const struct node *bus = clash->display ? clash->display->parent : NULL;
	bool is_by_neighbours_line = cause && !is_ours(cause);
	struct finding finding = {
		.gpio = clash->wire ? (int)clash->wire->claim->gpio : NO_PIN,
		.is_planned = (start && start->is_planned) || (rival && rival->is_planned) ||
			      (cause && cause->is_planned),
	};

	if (!trial->is_running) {
		add_clash(trial, finding, cause ?: start, clash->text);
		return;
	}

	if (trial->bus_is_stale && (!clash->neighbour || clash->neighbour == bus))
		return;
	/* The trees from the partition have shown most of these clashes already. */
	for (const struct finding *old = trial->survey->findings; old; old = old->next)
		if (old->kind == FINDING_CLASH && !old->is_in_running_tree &&
		    (strstr(old->text, clash->text.text) ||
		     (is_by_neighbours_line && strstr(old->text, name_line(cause).text))))
			return;
	if (is_by_neighbours_line)
		add_clash(trial, finding, cause, clash->text);
	else
		add_clash(trial, finding, NULL, phrase("in " RUNNING ": %s", clash->text.text));
}

/* A later line can replace all chip selects of the bus, and so undo a parameter of @entry. */
static void check_load_pin(struct trial *trial, const struct entry *entry)
{
	struct finding finding = { .gpio = NO_PIN, .is_planned = entry->line->is_planned };
	enum parameter parameter = PARAM_LOAD1_GPIO;

	if (!entry_has(entry, parameter) && !entry->bus)
		parameter = PARAM_CS0_GPIO + entry->chip_select;
	if (!entry_has(entry, parameter))
		return;

	for (const struct wire *wire = trial->circuit.wires; wire; wire = wire->next) {
		if (wire->signal != SIGNAL_LOAD || wire->module != wire->display ||
		    device_line(wire->display) != entry->line ||
		    wire->claim->gpio == entry_number(entry, parameter, NO_PIN))
			continue;
		add_clash(trial, finding, wire->claim->property->origin,
			  phrase("this undoes %s of the display on %s, so LOAD is on GPIO %u",
				 entry->words[parameter].text, entry_device(entry).text,
				 wire->claim->gpio));
	}
}

static void check_displays(struct trial *trial)
{
	struct circuit *circuit = &trial->circuit;
	struct clash loss;

	clashes_find(circuit, &trial->without_displays);
	for (const struct clash *clash = circuit->clashes; clash; clash = clash->next)
		note_clash(trial, clash, device_line(clash->display));

	for (const struct entry *entry = trial->entries; entry; entry = entry->next) {
		if (!entry->line || !boot_uses_line(&trial->boot, entry->line))
			continue;
		if (display_is_lost(&loss, circuit, entry->bus, entry_linux_chip_select(entry)))
			note_clash(trial, &loss, entry->line);
		check_load_pin(trial, entry);
	}
}

static void check_gpio(struct trial *trial, const struct config_line *line, unsigned int gpio)
{
	const struct wire *wire = circuit_find_wire(&trial->circuit, gpio, NULL);
	const struct config_line *start;
	const struct node *old_bus;

	trial->survey->busy_gpios |= 1ULL << gpio;
	if (!wire)
		return;

	/* A bus that is on without the display takes its spare pins anyway. */
	old_bus = node_counterpart(trial->without_displays.root, wire->module->parent);
	if (!wire_is_connected(wire) && old_bus && device_is_enabled(old_bus))
		return;

	start = device_line(wire->display);
	add_clash(trial, (struct finding){ .gpio = gpio, .is_planned = start && start->is_planned },
		  line, phrase("GPIO %u is %s, but this line sets it too", gpio,
			       wire_name(wire).text));
}

/* The line names its GPIOs as in "gpio=3-4,6=op,dh". */
static void check_gpio_line(struct trial *trial, const struct config_line *line)
{
	const char *text = line->value;
	char *end;

	do {
		unsigned long first = strtoul(text, &end, 10), last = first;

		if (end == text)
			return;
		if (*end == '-')
			last = strtoul(end + 1, &end, 10);
		for (; first <= last && first <= MAX_GPIO; first++)
			check_gpio(trial, line, first);
		text = end + 1;
	} while (*end == ',');
}

static void add_wiring(struct trial *trial)
{
	size_t size;
	char *text;
	FILE *out = xopen_memstream(&text, &size);

	wiring_print(out, &trial->circuit);
	if (!fclose(out) && size)
		add_finding(trial, (struct finding){ .kind = FINDING_WIRING }, text);
	free(text);
}

static void note_lone_chip_select(struct trial *trial)
{
	const struct node *bus = node_at_path(trial->without_displays.root, "spi0");
	const struct property *gpios = node_property(bus, "cs-gpios");

	/* One GPIO has three cells: the controller, the number and the flags. */
	if (property_num_cells(gpios) == 3 && property_cell(gpios, 1, 0) <= MAX_GPIO)
		trial->survey->lone_chip_select = property_cell(gpios, 1, 0);
}

/* Returns whether the boot has any of our lines. */
static bool run_trial(struct trial trial)
{
	const struct config_line *line = trial.boot.config->lines;
	struct survey *survey = trial.survey;
	struct tree tree;

	while (line && !(line_starts_entry(line) && boot_uses_line(&trial.boot, line)))
		line = line->next;
	if (!line)
		return false;

	trial.entries = entries_read(trial.boot.config->lines);
	trial.boot.failed = note_failure;
	firmware_build_trees(&tree, &trial.without_displays, &trial.boot);
	circuit_read(&trial.circuit, &tree);

	if (!trial.circuit.claims.controller && !trial.is_running)
		add_not_checked(&trial, false,
				phrase("the GPIOs, because the tree has no known GPIO controller"));
	check_displays(&trial);
	note_lone_chip_select(&trial);
	for (line = trial.boot.config->lines; line; line = line->next)
		if (!strcmp(line->key, "gpio") && boot_uses_line(&trial.boot, line))
			check_gpio_line(&trial, line);
	if (!trial.bus_is_stale)
		add_wiring(&trial);
	for (unsigned int gpio = 0; gpio <= MAX_GPIO && trial.circuit.wires; gpio++)
		if (!header_gpio_is_free(&trial.circuit, gpio))
			survey->busy_gpios |= 1ULL << gpio;

	tree_free(&tree);
	tree_free(&trial.without_displays);
	entries_free(trial.entries);

	return true;
}

/* Looks only at the lines that change the tree or a GPIO. */
static bool is_first_under_filter(const struct config *config, const struct config_line *line)
{
	for (const struct config_line *other = config->lines; other; other = other->next)
		if (other->applies == APPLIES_MAYBE && lines_share_filter(other, line) &&
		    (other->kind == LINE_OVERLAY || other->kind == LINE_PARAMETERS ||
		     !strcmp(other->key, "gpio")))
			return other == line;

	return false;
}

/* Filters such as [gpio4=0] and [gpio4=1] may exclude each other, so each gets its own trial. */
static bool run_trials(struct trial trial, const struct config *config)
{
	struct config *preview = config_preview(config, trial.boot.base->board);
	bool has_display;

	trial.boot.config = preview;
	has_display = run_trial(trial);
	for (const struct config_line *line = preview->lines; line; line = line->next) {
		trial.boot.filter = line->filter;
		if (line->applies == APPLIES_MAYBE && is_first_under_filter(preview, line))
			has_display |= run_trial(trial);
	}
	config_free(preview);

	return has_display;
}

static void unlink_node(const struct node *node)
{
	struct node **link = &node->parent->children;

	while (*link && *link != node)
		link = &(*link)->next;
	if (*link)
		*link = node->next;
}

/* Also removes their supply switches and clock gates. Returns whether there was a display. */
static bool remove_displays(struct tree *tree)
{
	struct circuit circuit;

	circuit_read(&circuit, tree);
	for (const struct wire *wire = circuit.wires; wire; wire = wire->next)
		if (wire->signal > SIGNAL_RST && wire_is_connected(wire) &&
		    wire->claim->owner != tree->root)
			unlink_node(wire->claim->owner);

	for (const struct node *node = tree->root; node; node = node_next(node))
		if (device_part(node))
			unlink_node(node);

	return circuit.wires;
}

/*
 * Only the running tree shows the overlay from a HAT's EEPROM. The firmware applies that overlay
 * first, so config.txt is applied on top of the running tree, after the old displays are removed.
 */
static void survey_with_running_tree(struct survey *survey, const struct partition *partition)
{
	struct base_tree base = partition->running;
	struct trial trial = { { &base }, survey, .is_running = true };

	if (!base.tree.root) {
		if (*base.tree.error)
			add_not_checked(&trial, false, phrase("%s", base.tree.error));
		return;
	}
	tree_copy(&base.tree, &partition->running.tree);
	trial.bus_is_stale = remove_displays(&base.tree) && !node_child(base.tree.root, "hat");
	run_trials(trial, partition->config);
	tree_free(&base.tree);
}

void survey_run(struct survey *survey, const struct partition *partition)
{
	struct trial trial = { .survey = survey };
	const char *reason = "the display's line could be added to none of the device trees";

	*survey = (struct survey){ .lone_chip_select = NO_PIN };
	if (!HAVE_FDT)
		reason = "this dotmatrix was built without libfdt";
	else if (!partition->num_bases)
		reason = "the boot partition has no device tree (.dtb) for the board";

	for (size_t i = 0; HAVE_FDT && i < partition->num_bases; i++) {
		const struct base_tree *base = &partition->bases[i];

		if (base->tree.root)
			survey->num_trees += run_trials((struct trial){ { base }, survey },
							partition->config);
		else
			add_not_checked(&trial, false, phrase("%s", base->tree.error));
	}
	if (!survey->num_trees)
		add_not_checked(&trial, false,
				phrase("the GPIOs, the chip select and other hardware, because %s",
				       reason));
	if (HAVE_FDT)
		survey_with_running_tree(survey, partition);
}

void survey_free(struct survey *survey)
{
	for (struct finding *finding = survey->findings, *next; finding; finding = next) {
		next = finding->next;
		free(finding->text);
		free(finding);
	}
}

bool survey_has_clash(const struct survey *survey, bool only_planned)
{
	for (const struct finding *finding = survey->findings; finding; finding = finding->next)
		if (finding->kind == FINDING_CLASH && (finding->is_planned || !only_planned))
			return true;

	return false;
}

void survey_print(const struct survey *survey, enum finding_kind kind, FILE *out)
{
	bool blames_running_tree = false, depends_on_board = false;

	for (const struct finding *finding = survey->findings; finding; finding = finding->next) {
		struct phrase scope = { };

		if (finding->kind != kind)
			continue;
		if (finding->num_trees && finding->num_trees < survey->num_trees)
			scope = phrase(" (only with %s)", finding->tree_names.text);

		if (kind == FINDING_CLASH) {
			warnx("%s%s", finding->text, scope.text);
			blames_running_tree |= !!strstr(finding->text, RUNNING);
			depends_on_board |= *scope.text;
		} else if (kind == FINDING_NOT_CHECKED) {
			fprintf(out, "Not checked: %s%s\n", finding->text, scope.text);
		} else if (finding->is_in_running_tree) {
			fprintf(out, "With the running device tree, which includes any HAT:\n%s",
				finding->text);
		} else if (*scope.text) {
			fprintf(out, "With %s:\n%s", finding->tree_names.text, finding->text);
		} else {
			fputs(finding->text, out);
		}
	}
	if (depends_on_board)
		warnx("the card can boot several boards: on the Pi, setup checks only that Pi");
	if (blames_running_tree)
		warnx("config.txt does not describe that hardware: %s; %s",
		      "it may come from a HAT's EEPROM",
		      "if you have just removed its line, reboot first");
}

bool survey_running_tree(const char *folder)
{
	struct tree tree = { }, empty = { };
	struct circuit circuit;
	bool found;

	/* On other boards, the check would not know the GPIOs. */
	if (!file_has_text(path_join(folder, "compatible").name, "raspberrypi,"))
		return false;
	if (!tree_load_folder(&tree, folder))
		warnx(RUNNING " is not checked: %s", tree.error);

	circuit_read(&circuit, &tree);
	clashes_find(&circuit, &empty);
	for (const struct clash *clash = circuit.clashes; clash; clash = clash->next)
		warnx("in " RUNNING ": %s", clash->text.text);
	found = circuit.clashes;
	tree_free(&tree);

	return found;
}
