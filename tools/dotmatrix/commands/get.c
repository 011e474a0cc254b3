// SPDX-License-Identifier: GPL-2.0-only
/* dotmatrix get prints the values of controls. */

#include <err.h>
#include <stdio.h>

#include "catalog/controls.h"
#include "commands/commands.h"
#include "diagnosis/choose.h"
#include "settings/apply.h"

static bool complete;

static const struct command_option options[] = {
	{ "complete", .flag = &complete },
	{ }
};

static enum status print_completions(void)
{
	for (const struct control *control = controls; control->name; control++)
		if (control_is_readable(control))
			puts(control->name);

	return STATUS_OK;
}

/* Scripts expect one line for each value, so the rows of "cover" are joined by spaces. */
static void print_value(const struct display *display, const char *name)
{
	struct reading value = display_get(display, name);

	for (const char *c = value.text; *c; c++)
		putchar(*c == '\n' ? ' ' : *c);
	putchar('\n');
}

static void print_all(const struct display *display)
{
	for (const struct control *control = controls; control->name; control++) {
		if (control_is_readable(control) && display_has(display, control->name)) {
			printf("%s=", control->name);
			print_value(display, control->name);
		}
	}
}

static enum status run(const struct arguments *args)
{
	char **names = args->operands, **end = names + args->num_operands;
	struct display display;
	struct phrase reason;

	if (complete)
		return print_completions();
	for (char **name = names; name < end; name++)
		if (control_refuses_reading(*name, &reason))
			errx(STATUS_USAGE, "%s", reason.text);

	display_choose(&display, args->display);
	for (char **name = names; name < end; name++)
		if (!display_has(&display, *name))
			errx(STATUS_USAGE, "%s", describe_absent_control(&display, *name).text);
	for (char **name = names; name < end; name++)
		print_value(&display, *name);
	if (names == end)
		print_all(&display);

	return STATUS_OK;
}

const struct command get_command = {
	.name = "get",
	.operands = "[NAME...]",
	.help = "print the named controls, or all controls",
	.options = options,
	.run = run,
};
