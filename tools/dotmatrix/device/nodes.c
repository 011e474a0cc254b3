// SPDX-License-Identifier: GPL-2.0-only
/*
 * Opens the device nodes, and finds regular files that stand where a node should be. If root runs
 * "echo Hi > /dev/lcd" before the driver is loaded, the shell creates such a file, and the kernel
 * does not replace it.
 */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <sys/stat.h>

#include "device/display.h"
#include "device/nodes.h"

#define DEV_DIR		ROOT "/dev"

struct path dev_path(const char *node)
{
	return path_join(DEV_DIR, node);
}

int dev_open(const struct display *display, const char *node, int flags)
{
	struct path path = dev_path(node);
	int fd = open(path.name, flags);

	if (fd < 0)
		display_fail(display, path.name);

	return fd;
}

static bool is_regular_file(const char *node)
{
	struct stat info;

	return !stat(dev_path(node).name, &info) && S_ISREG(info.st_mode);
}

/* Returns whether the kernel has a device called @node, but /dev has a regular file instead. */
bool dev_is_hidden(const struct display *display, const char *node)
{
	const char *class = strcmp(node, display->fb) ? "misc" : "graphics";
	struct path devices = path_join(display->dir.name, class);

	return path_exists(path_join(devices.name, node).name, "dev") && is_regular_file(node);
}

static void explain_if_hidden(const struct display *display, const char *node)
{
	struct path file = dev_path(node);

	if (dev_is_hidden(display, node))
		warnx("%s: %s is a regular file, which hides the display: run 'sudo rm %s', %s",
		      display->spi, file.name, file.name, "then reload the module or reboot");
}

void explain_hidden_nodes(const struct display *display)
{
	explain_if_hidden(display, display->lcd);
	explain_if_hidden(display, display->fb);
}

static bool is_unused_name(const char *node, const struct display *displays, size_t count)
{
	const char *number = node + strlen("lcd");

	for (size_t i = 0; i < count; i++)
		if (!strcmp(node, displays[i].lcd))
			return false;

	return strspn(number, "0123456789") == strlen(number);
}

/* Reports each regular file /dev/lcdN that hides no display yet, but would hide a new one. */
void explain_stray_files(const struct display *displays, size_t count)
{
	glob_t all;

	if (glob(DEV_DIR "/lcd*", 0, NULL, &all))
		return;
	for (char **file = all.gl_pathv; *file; file++) {
		const char *node = basename(*file);

		if (is_unused_name(node, displays, count) && is_regular_file(node))
			warnx("%s is a regular file, not a display, %s: run 'sudo rm %s'", *file,
			      "and would hide a display of that name", *file);
	}
	globfree(&all);
}
