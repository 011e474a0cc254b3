// SPDX-License-Identifier: GPL-2.0-only
/* Saves a display's settings and picture, and puts them back however the program exits. */

#include <err.h>
#include <stdlib.h>

#include "display.h"
#include "framebuffer.h"
#include "picture.h"
#include "snapshot.h"
#include "sysfs.h"

/* In the order of restoring. Not every part has every one. */
static struct setting {
	const char *control;
	char value[16];
} settings[] = {
	{ .control = "lamp_test" },
	{ .control = "peak_current" },
	{ .control = "prescaler" },
	{ .control = "scroll_mode" },
	{ .control = "scroll_step_ms" },
	{ .control = "brightness" },
	{ .control = "power_down" },
	{ }
};

/* Static, as atexit() passes no context. */
static struct {
	const struct display *display;
	int fb;
	char message[SYSFS_VALUE_SIZE];
	struct picture picture;
} saved;

static bool restore_control(const struct display *display, const char *control, const char *value)
{
	if (!sysfs_write(display->dir.name, control, value))
		return true;
	warn("%s: cannot restore %s", display->spi, control);

	return false;
}

static bool restore_content(const struct display *display)
{
	if (!restore_control(display, "message", saved.message))
		return false;
	if (*saved.message || !framebuffer_try_write(saved.fb, &saved.picture))
		return true;
	warn("%s: cannot restore the picture", display->spi);

	return false;
}

/* Carries on after a failure, to put back as much as it can. */
bool snapshot_restore(void)
{
	const struct display *display = saved.display;
	bool restored;

	saved.display = NULL;
	if (!display || !sysfs_has(display->dir.name, "message"))
		return false;

	restored = restore_content(display);
	for (const struct setting *setting = settings; setting->control; setting++)
		if (*setting->value)
			restored &= restore_control(display, setting->control, setting->value);

	return restored;
}

static void restore_at_exit(void)
{
	snapshot_restore();
}

void snapshot_take(const struct display *display, int fb)
{
	for (struct setting *s = settings; s->control; s++)
		if (sysfs_has(display->dir.name, s->control))
			display_get(display, s->control, s->value, sizeof(s->value));
	display_get(display, "message", saved.message, sizeof(saved.message));
	framebuffer_read(display, fb, &saved.picture);

	saved.display = display;
	saved.fb = fb;
	atexit(restore_at_exit);
}
