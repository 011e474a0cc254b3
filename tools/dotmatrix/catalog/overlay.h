/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OVERLAY_H
#define OVERLAY_H

#include <stdbool.h>

#include "catalog/values.h"
#include "catalog/words.h"

#define OVERLAY_NAME		"osram-dotmatrix"
#define CASCADE16_NAME		OVERLAY_NAME "-cascade16"

/* The overlay treats a model that it does not know as the default part. */
#define DEFAULT_PART		"SCE5780"
#define UNKNOWN_MODEL_EFFECT	"it runs as an " DEFAULT_PART ", dimmed to the lowest rating"

#define MAX_GPIO		53

/* These limits are in Hz, on the pin CLK I/O. A fast clock needs the prescaler. */
#define SLOW_CLOCK_MIN		120000
#define SLOW_CLOCK_MAX		347000
#define FAST_CLOCK_MIN		1920000
#define FAST_CLOCK_MAX		5550000

struct family {
	unsigned int chars;
	unsigned int dots;
	unsigned int pins[4];	/* The order is SDCLK, DATA, LOAD and RST, as in enum signal. */
	bool has_vll;
	bool takes_slow_clock;
	bool takes_fast_clock;
};

struct part {
	const char *name;	/* This is the number that is printed on the part. */
	const struct family *family;
};

/* setup writes the parameters in this order. */
enum parameter {
	PARAM_MODEL,
	PARAM_SPI0_0, PARAM_SPI0_1,
	PARAM_SPI1_0, PARAM_SPI1_1, PARAM_SPI1_2,
	PARAM_SPI2_0, PARAM_SPI2_1, PARAM_SPI2_2,
	PARAM_RESET_GPIO, PARAM_VCC_GPIO, PARAM_VLL_GPIO, PARAM_CLOCK_GPIO,
	PARAM_CLOCK_FREQUENCY,
	PARAM_LOAD1_GPIO, PARAM_LOAD2_GPIO, PARAM_LOAD3_GPIO, PARAM_LOAD4_GPIO,
	PARAM_CS0_GPIO, PARAM_CS1_GPIO,
	PARAM_SPEED, PARAM_CS_HOLD_DELAY, PARAM_CS_INACTIVE_DELAY,
	PARAM_ROTATION, PARAM_MIRROR, PARAM_DEPTH, PARAM_DEFAULT_BRIGHTNESS, PARAM_MAX_LIT_DOTS,
	PARAM_LABEL,
	PARAM_UNKNOWN
};

#define NUM_PARAMETERS		PARAM_UNKNOWN

struct parameter_form {
	const char *name;
	struct values values;
};

extern const struct part parts[];
extern const struct parameter_form parameters[NUM_PARAMETERS];

/* The name may be in any case. */
const struct part *part_find(const char *name);
/* Reads @model as the overlay does, which knows only all capitals and all small letters. */
const struct part *part_of_model(const char *model);
/* Returns a value for "model=" that the overlay of every release knows. */
struct phrase part_model(const struct part *part);
const char *part_nearest(const char *name);

enum parameter parameter_find(const char *name);
/* Returns NULL if no parameter is similar to @name. */
const char *parameter_nearest(const char *name);
bool parameter_is_chip_select(enum parameter parameter);
bool parameter_is_gpio(enum parameter parameter);

#endif
