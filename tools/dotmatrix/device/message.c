// SPDX-License-Identifier: GPL-2.0-only
/* Replaces the line that a display shows, even where /sys cannot be written. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "base/sysfs.h"
#include "device/display.h"
#include "device/message.h"
#include "device/nodes.h"

/* The device cannot mistake @text for a command, as every command has a control character. */
static void write_to_text_device(const struct display *display, const char *text)
{
	char line[SYSFS_VALUE_SIZE];
	int len = snprintf(line, sizeof(line), "\f%s\n", text);
	int fd = dev_open(display, display->lcd, O_WRONLY);

	/* A single write does not flicker. fsync() waits for the bus, and reports its errors. */
	if (write(fd, line, len) != len || fsync(fd))
		display_fail(display, dev_path(display->lcd).name);
	close(fd);
}

void message_show(const struct display *display, const char *text)
{
	int error;

	if (!sysfs_write(display->dir.name, "message", text))
		return;

	/* A container usually gets the text device, and a /sys that it may only read. */
	error = errno;
	if ((error == EROFS || error == EACCES || error == EPERM) &&
	    !dev_is_hidden(display, display->lcd)) {
		write_to_text_device(display, text);
	} else {
		errno = error;
		display_fail(display, "message");
	}
}
