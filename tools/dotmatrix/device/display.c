// SPDX-License-Identifier: GPL-2.0-only
/* Finds the displays in sysfs, and reads and writes their controls. */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/picture.h"
#include "base/status.h"
#include "device/display.h"

/* The part is in the modalias: "spi:sce5780", or "of:NnameTCosram,sce5780" under ACPI. */
static bool read_part(struct display *display)
{
	struct reading modalias = sysfs_get(display->dir.name, "modalias");
	const char *start = strstr(modalias.text, "Cosram,") ?: modalias.text;

	if (sscanf(start, "%*[^:,]%*c%31[a-z0-9]", display->part) != 1)
		return false;
	for (char *c = display->part; *c; c++)
		*c = toupper((unsigned char)*c);

	return true;
}

static bool read_geometry(struct display *display)
{
	struct path fb = path_join(path_join(display->dir.name, "graphics").name, display->fb);
	struct reading size = sysfs_get(fb.name, "virtual_size");

	if (sscanf(size.text, "%d,%d", &display->width, &display->height) != 2)
		return false;
	display->depth = atoi(sysfs_get(fb.name, "bits_per_pixel").text) ?: 1;
	display->num_chars = display->width / CHAR_COLUMNS;

	return display->num_chars > 0 && display->width <= PICTURE_MAX_WIDTH &&
	       display->height > 0 && display->height <= PICTURE_MAX_HEIGHT &&
	       (display->depth == 1 || display->depth == 16 || display->depth == 32);
}

/* Returns false for the later modules of a cascade, because only the first has device nodes. */
static bool read_display(struct display *display, const char *spi)
{
	const char *dir = display->dir.name;

	display->dir = path_join(DRIVER_DIR, spi);
	snprintf(display->spi, sizeof(display->spi), "%s", spi);
	/* The label is optional, and stays empty if there is none. */
	sysfs_read(dir, "label", display->label, sizeof(display->label));

	return sysfs_only_child(dir, "misc", display->lcd, sizeof(display->lcd)) &&
	       sysfs_only_child(dir, "graphics", display->fb, sizeof(display->fb)) &&
	       read_part(display) && read_geometry(display);
}

static int compare_text_nodes(const void *a, const void *b)
{
	const struct display *left = a, *right = b;

	return strverscmp(left->lcd, right->lcd);
}

/* Returns the number of displays. /dev/lcd comes first. The caller frees the array. */
size_t display_find_all(struct display **displays)
{
	size_t count = 0;
	glob_t bound;

	*displays = NULL;
	if (glob(DRIVER_DIR "/spi*", 0, NULL, &bound))
		return 0;

	*displays = xcalloc(bound.gl_pathc, sizeof(**displays));
	for (size_t i = 0; i < bound.gl_pathc; i++)
		if (read_display(&(*displays)[count], basename(bound.gl_pathv[i])))
			count++;
	globfree(&bound);
	qsort(*displays, count, sizeof(**displays), compare_text_nodes);

	return count;
}

/* Which controls exist depends on the part, and on the version of the driver. */
bool display_has(const struct display *display, const char *control)
{
	return path_exists(display->dir.name, control);
}

/* Exits with a message for errno. @what names the file or control that has just failed. */
void display_fail(const struct display *display, const char *what)
{
	int error = errno;

	if (error == EACCES || error == EPERM) {
		warn("%s: %s", display->spi, what);
		errx(STATUS_NO_PERMISSION,
		     "join the group video ('sudo usermod -aG video $USER'), then log in again");
	}
	if (error == EROFS)
		errx(STATUS_FAILED, "%s: cannot change %s, because /sys is read-only here",
		     display->spi, what);
	if (error == ENODEV || !display_has(display, "num_chars"))
		errx(STATUS_NO_DISPLAY, "%s: the display has gone", display->spi);

	errx(STATUS_FAILED, "%s: %s: %s", display->spi, what, strerror(error));
}

struct reading display_get(const struct display *display, const char *control)
{
	struct reading value;

	if (sysfs_read(display->dir.name, control, value.text, sizeof(value.text)))
		display_fail(display, control);

	return value;
}

long long display_get_number(const struct display *display, const char *control)
{
	return atoll(display_get(display, control).text);
}

void display_set(const struct display *display, const char *control, const char *value)
{
	if (sysfs_write(display->dir.name, control, value))
		display_fail(display, control);
}
