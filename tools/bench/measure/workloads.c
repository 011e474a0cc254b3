// SPDX-License-Identifier: GPL-2.0-only
/* What is shown, step by step */

#include <stdio.h>
#include <string.h>

#include "measure.h"

/* H and Z have no row in common, in either font. */
static int repeat(char *text, int count, int step)
{
	memset(text, step % 2 ? 'H' : 'Z', count);

	return count;
}

static int one_character(char *text, int chars, int step)
{
	return repeat(text, 1, step);
}

static int tick(char *text, int chars, int step)
{
	int minutes = 34 + step / 60, seconds = step % 60;

	if (chars < 8)
		return sprintf(text, "%02d%02d", minutes, seconds);

	return sprintf(text, "12:%02d:%02d", minutes, seconds);
}

static int counter(char *text, int chars, int step)
{
	return sprintf(text, "%4d", 900 + step);
}

static int scroll(char *text, int chars, int step)
{
	static const char line[] = "Now playing: side two, track 11 of 14 (4:32)   ";
	int i;

	for (i = 0; i < chars; i++)
		text[i] = line[(step + i) % strlen(line)];

	return chars;
}

const struct workload workloads[] = {
	{ "frame", repeat },
	{ "character", one_character },
	{ "clock", tick },
	{ "counter", counter },
	{ "scroll", scroll },
	{ }
};
