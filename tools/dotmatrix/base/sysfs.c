// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes files under /sys. A failure returns -1 or false, and sets errno. */

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "base/sysfs.h"

ssize_t sysfs_read_raw(const char *dir, const char *name, void *buf, size_t size)
{
	int fd = open(path_join(dir, name).name, O_RDONLY);
	ssize_t len;

	if (fd < 0)
		return -1;
	len = read(fd, buf, size);
	close(fd);

	return len;
}

/* Reads a string, without its newline. */
int sysfs_read(const char *dir, const char *name, char *value, size_t size)
{
	ssize_t len = sysfs_read_raw(dir, name, value, size - 1);

	if (len > 0 && value[len - 1] == '\n')
		len--;
	value[len < 0 ? 0 : len] = '\0';

	return len < 0 ? -1 : 0;
}

/* The text is empty if the attribute is absent or cannot be read. */
struct reading sysfs_get(const char *dir, const char *name)
{
	struct reading value;

	sysfs_read(dir, name, value.text, sizeof(value.text));

	return value;
}

int sysfs_write(const char *dir, const char *name, const char *value)
{
	char line[SYSFS_VALUE_SIZE];
	ssize_t written;
	int fd, len;

	/* Without the newline, an empty value would never reach the driver. */
	len = snprintf(line, sizeof(line), "%s\n", value);
	if (len >= SYSFS_VALUE_SIZE) {
		errno = E2BIG;
		return -1;
	}

	fd = open(path_join(dir, name).name, O_WRONLY | O_TRUNC);
	if (fd < 0)
		return -1;
	written = write(fd, line, len);
	close(fd);

	return written < 0 ? -1 : 0;
}

/* Finds the name of the one device in a directory such as spi0.0/misc. */
bool sysfs_only_child(const char *dir, const char *subdir, char *child, size_t size)
{
	DIR *stream = opendir(path_join(dir, subdir).name);
	struct dirent *entry;
	bool found = false;

	if (!stream)
		return false;
	while (!found && (entry = readdir(stream)))
		if (entry->d_name[0] != '.')
			found = (size_t)snprintf(child, size, "%s", entry->d_name) < size;
	closedir(stream);

	return found;
}
