// SPDX-License-Identifier: GPL-2.0-only
/* Lists the parts and parameters. tests/host/devicetree.sh compares them with the overlay. */

#include <ctype.h>
#include <fnmatch.h>
#include <stddef.h>
#include <string.h>

#include "catalog/overlay.h"

static const struct family sce578x = {
	.chars = 8, .dots = 280, .pins = { 16, 14, 11, 24 },
	.has_vll = true, .takes_slow_clock = true, .takes_fast_clock = true,
};

static const struct family scf574x = {
	.chars = 4, .dots = 140, .pins = { 15, 14, 13, 19 },
	.has_vll = true, .takes_slow_clock = true,
};

static const struct family scd558x = {
	.chars = 8, .dots = 200, .pins = { 1, 27, 2, 13 }, .takes_slow_clock = true,
};

static const struct family scd5510x = {
	.chars = 10, .dots = 250, .pins = { 1, 27, 2, 13 }, .takes_slow_clock = true,
};

static const struct family sda5708 = { .chars = 8, .dots = 280, .pins = { 4, 3, 2, 5 } };

const struct part parts[] = {
	{ "SCE5780", &sce578x }, { "SCE5781", &sce578x }, { "SCE5782", &sce578x },
	{ "SCE5783", &sce578x }, { "SCE5784", &sce578x }, { "SCE5785", &sce578x },
	{ "SCE5786", &sce578x },
	{ "SCF5740", &scf574x }, { "SCF5742", &scf574x }, { "SCF5744", &scf574x },
	{ "SCD5580", &scd558x }, { "SCD5580A", &scd558x },
	{ "SCD5581", &scd558x }, { "SCD5581A", &scd558x },
	{ "SCD5582", &scd558x }, { "SCD5582A", &scd558x },
	{ "SCD5583", &scd558x }, { "SCD5583A", &scd558x },
	{ "SCD5584", &scd558x }, { "SCD5584A", &scd558x },
	{ "SCD55100", &scd5510x }, { "SCD55100A", &scd5510x },
	{ "SCD55101", &scd5510x }, { "SCD55101A", &scd5510x },
	{ "SCD55102", &scd5510x }, { "SCD55102A", &scd5510x },
	{ "SCD55103", &scd5510x }, { "SCD55103A", &scd5510x },
	{ "SCD55104", &scd5510x }, { "SCD55104A", &scd5510x },
	{ "SDA5708", &sda5708 }, { "SDA5708-24", &sda5708 },
	{ }
};

#define GPIO	NUMBER(0, MAX_GPIO)
#define DELAY	NUMBER(0, 65535000)	/* The SPI core keeps 16 bits of microseconds. */

const struct parameter_form parameters[NUM_PARAMETERS] = {
	[PARAM_MODEL] =			{ "model", { VALUE_TEXT } },
	[PARAM_SPI0_0] =		{ "spi0-0" },
	[PARAM_SPI0_1] =		{ "spi0-1" },
	[PARAM_SPI1_0] =		{ "spi1-0" },
	[PARAM_SPI1_1] =		{ "spi1-1" },
	[PARAM_SPI1_2] =		{ "spi1-2" },
	[PARAM_SPI2_0] =		{ "spi2-0" },
	[PARAM_SPI2_1] =		{ "spi2-1" },
	[PARAM_SPI2_2] =		{ "spi2-2" },
	[PARAM_RESET_GPIO] =		{ "reset-gpio", GPIO },
	[PARAM_VCC_GPIO] =		{ "vcc-gpio", GPIO },
	[PARAM_VLL_GPIO] =		{ "vll-gpio", GPIO },
	[PARAM_CLOCK_GPIO] =		{ "clock-gpio", GPIO },
	[PARAM_CLOCK_FREQUENCY] =	{ "clock-frequency",
					  NUMBER(SLOW_CLOCK_MIN, FAST_CLOCK_MAX) },
	[PARAM_LOAD1_GPIO] =		{ "load1-gpio", GPIO },
	[PARAM_LOAD2_GPIO] =		{ "load2-gpio", GPIO },
	[PARAM_LOAD3_GPIO] =		{ "load3-gpio", GPIO },
	[PARAM_LOAD4_GPIO] =		{ "load4-gpio", GPIO },
	[PARAM_CS0_GPIO] =		{ "cs0-gpio", GPIO },
	[PARAM_CS1_GPIO] =		{ "cs1-gpio", GPIO },
	[PARAM_SPEED] =			{ "speed", NUMBER(1, 5000000) },
	[PARAM_CS_HOLD_DELAY] =		{ "cs-hold-delay-ns", DELAY },
	[PARAM_CS_INACTIVE_DELAY] =	{ "cs-inactive-delay-ns", DELAY },
	[PARAM_ROTATION] =		{ "rotation", ONE_OF("0", "180") },
	[PARAM_MIRROR] =		{ "mirror", { VALUE_BOOLEAN } },
	[PARAM_DEPTH] =			{ "depth", ONE_OF("1", "16", "32") },
	[PARAM_DEFAULT_BRIGHTNESS] =	{ "default-brightness",
					  ONE_OF("0", "1", "2", "3", "4", "5", "6", "7") },
	[PARAM_MAX_LIT_DOTS] =		{ "max-lit-dots", NUMBER(1, 280) },
	[PARAM_LABEL] =			{ "label", { VALUE_TEXT } },
};

const struct part *part_find(const char *name)
{
	for (const struct part *part = parts; part->name; part++)
		if (!strcasecmp(part->name, name))
			return part;

	return NULL;
}

struct phrase part_model(const struct part *part)
{
	struct phrase model = { };

	for (size_t i = 0; isalnum(part->name[i]); i++)
		model.text[i] = tolower(part->name[i]);

	return model;
}

const struct part *part_of_model(const char *model)
{
	bool mixes_cases = !fnmatch("*[[:upper:]]*", model, 0) &&
			   !fnmatch("*[[:lower:]]*", model, 0);

	return mixes_cases ? NULL : part_find(model);
}

const char *part_nearest(const char *name)
{
	struct nearest nearest = { name };

	for (const struct part *part = parts; part->name; part++)
		nearest_consider(&nearest, part->name);

	return nearest.word;
}

enum parameter parameter_find(const char *name)
{
	enum parameter parameter = 0;

	while (parameter < NUM_PARAMETERS && strcmp(parameters[parameter].name, name))
		parameter++;

	return parameter;
}

const char *parameter_nearest(const char *name)
{
	struct nearest nearest = { name };

	for (enum parameter parameter = 0; parameter < NUM_PARAMETERS; parameter++)
		nearest_consider(&nearest, parameters[parameter].name);

	return nearest_is_close(&nearest) ? nearest.word : NULL;
}

bool parameter_is_chip_select(enum parameter parameter)
{
	return parameter >= PARAM_SPI0_0 && parameter <= PARAM_SPI2_2;
}

bool parameter_is_gpio(enum parameter parameter)
{
	return strstr(parameters[parameter].name, "-gpio");
}
