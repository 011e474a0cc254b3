// SPDX-License-Identifier: GPL-2.0-only
/* dotmatrix list prints the displays, and explains each fault that it can find. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "boot/check.h"
#include "catalog/words.h"
#include "commands/commands.h"
#include "device/cover.h"
#include "device/display.h"
#include "device/nodes.h"
#include "diagnosis/access.h"
#include "diagnosis/choose.h"
#include "diagnosis/diagnose.h"
#include "settings/apply.h"

static bool json;

static const struct command_option options[] = {
	{ "json", 'j', NULL, "print JSON, with one object for each display", .flag = &json },
	{ }
};

/*
 * Scripts read this table by counting its columns, so no column may be added. That is why
 * a depth other than 1 is joined to the size, as in 40x7x32.
 */
static void print_table(const struct display *displays, size_t count)
{
	int dots_width = strlen("800x7 ");

	for (size_t i = 0; i < count; i++)
		if (displays[i].depth > 1)
			dots_width = strlen("800x7x32 ");

	printf("DEVICE   PART      CHARS  %-*s TEXT        FRAMEBUFFER  LABEL\n", dots_width,
	       "DOTS");
	for (const struct display *d = displays; d < displays + count; d++) {
		struct phrase dots = phrase("%dx%d", d->width, d->height);

		if (d->depth > 1)
			phrase_add(&dots, "x%d", d->depth);
		printf("%-8s %-9s %-6d %-*s /dev/%-6s /dev/%-7s %s\n", d->spi, d->part,
		       d->num_chars, dots_width, dots.text, d->lcd, d->fb,
		       *d->label ? d->label : "-");
	}
}

/* A label may hold any bytes, but JSON must be valid UTF-8. */
static void print_json_string(const char *text)
{
	int len, c;

	putchar('"');
	for (; *text; text += len) {
		len = utf8_decode((const unsigned char *)text, strlen(text), &c);
		if (len <= 0) {
			printf("\\u%04x", REPLACEMENT_CHARACTER);
			len = 1;
		} else if (c < ' ' || c == 0x7f) {
			printf("\\u%04x", c);
		} else {
			printf("%s%.*s", c == '"' || c == '\\' ? "\\" : "", len, text);
		}
	}
	putchar('"');
}

static void print_json(const struct display *displays, size_t count)
{
	putchar('[');
	for (size_t i = 0; i < count; i++) {
		const struct display *d = &displays[i];

		printf("%s\n  {\"device\": \"%s\", \"part\": \"%s\", \"chars\": %d, ", i ? "," : "",
		       d->spi, d->part, d->num_chars);
		printf("\"width\": %d, \"height\": %d, \"depth\": %d, ", d->width, d->height,
		       d->depth);
		printf("\"text\": \"/dev/%s\", \"framebuffer\": \"/dev/%s\", ", d->lcd, d->fb);
		printf("\"controls\": \"/sys/bus/spi/devices/%s\", \"label\": ", d->spi);
		if (*d->label)
			print_json_string(d->label);
		else
			fputs("null", stdout);
		putchar('}');
	}
	puts(count ? "\n]" : "]");
}

static void print_displays(const struct display *displays, size_t count)
{
	if (json)
		print_json(displays, count);
	else if (count)
		print_table(displays, count);
	fflush(stdout);

	for (size_t i = 0; i < count; i++) {
		explain_unknown_model(&displays[i]);
		settings_check_saved(&displays[i]);
		cover_warn_if_up(&displays[i]);
	}
	if (count) {
		check_this_system();
		explain_access(displays);
	}
}

static enum status run(const struct arguments *args)
{
	struct display chosen, *displays;
	size_t count;

	if (args->display) {
		display_choose(&chosen, args->display);
		print_displays(&chosen, 1);
		return STATUS_OK;
	}

	count = display_find_all(&displays);
	print_displays(displays, count);
	if (count)
		explain_unbound_displays();
	else
		explain_no_display();
	for (size_t i = 0; i < count; i++)
		explain_hidden_nodes(&displays[i]);
	explain_stray_files(displays, count);
	free(displays);

	return count ? STATUS_OK : STATUS_NO_DISPLAY;
}

const struct command list_command = {
	.name = "list",
	.help = "list the displays, or say why there are none",
	.options = options,
	.run = run,
};
