// SPDX-License-Identifier: GPL-2.0-only
/* Reads small files whole, and replaces them so that nothing is lost. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/memory.h"
#include "base/status.h"
#include "base/utf8.h"

int file_read(struct file *file, const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC), error;
	size_t room = FILE_MAX_SIZE + 1;
	ssize_t len = 0;

	*file = (struct file){ .exists = fd >= 0 };
	error = file->exists ? 0 : errno;
	file->data = xreallocarray(NULL, room, 1);
	if (file->exists) {
		while ((len = read(fd, file->data + file->size, room - file->size)) > 0)
			file->size += len;
		error = len < 0 ? errno : 0;
		close(fd);
	}
	file->data = xreallocarray(file->data, file->size + 1, 1);
	file->data[file->size] = '\0';

	return file->size > FILE_MAX_SIZE ? EFBIG : error;
}

bool file_read_text(struct file *file, const char *path)
{
	int error = file_read(file, path);

	file->path = path_format("%s", path);
	if (error == EFBIG)
		warnx("%s is larger than %d bytes", path, FILE_MAX_SIZE);
	else if (error && error != ENOENT)
		warnx("%s: %s", path, strerror(error));
	else if (strlen(file->data) != file->size)
		warnx("%s has NUL bytes, and may be UTF-16: save it as UTF-8", path);
	else if (strchr(file->data, '\r') && !strchr(file->data, '\n'))
		warnx("%s ends its lines with CR alone: save it with LF, or CR LF", path);
	else
		return true;

	return false;
}

bool file_contains(const char *path, const void *bytes, size_t size)
{
	struct file file;
	bool found = !file_read(&file, path) && memmem(file.data, file.size, bytes, size);

	free(file.data);

	return found;
}

bool file_has_text(const char *path, const char *text)
{
	return file_contains(path, text, strlen(text));
}

const char *file_start(const struct file *file)
{
	size_t len = strlen(UTF8_MARK);

	return strncmp(file->data, UTF8_MARK, len) ? file->data : file->data + len;
}

const char *file_line_end(const struct file *file)
{
	const char *end = strrchr(file->data, '\n');

	return end && end > file->data && end[-1] == '\r' ? "\r\n" : "\n";
}

void file_lock(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);

	if (fd >= 0 && flock(fd, LOCK_EX))
		close(fd);
}

/* FAT has one owner and mode for all files, and refuses to change them. */
static bool copy_access(int fd, const char *path)
{
	struct stat old;

	if (stat(path, &old))
		return !fchmod(fd, 0644) || errno == EPERM;

	return (!fchown(fd, old.st_uid, old.st_gid) || errno == EPERM) &&
	       (!fchmod(fd, old.st_mode & ALLPERMS) || errno == EPERM);
}

static bool write_whole(int fd, const char *data, size_t size)
{
	for (ssize_t len; size; data += len, size -= len) {
		len = write(fd, data, size);
		if (len < 0)
			return false;
	}

	return !fsync(fd);
}

/* After a full disk or a power cut, the file has either the old contents or the new ones. */
void file_replace(const char *path, const char *data, size_t size)
{
	struct path target = path_resolve(path), dir = path_parent(target);
	struct path draft = path_join(dir.name, ".dotmatrix-XXXXXX");
	int fd = mkstemp(draft.name);

	if (fd < 0)
		err(STATUS_FAILED, "cannot write %s", path);
	if (!copy_access(fd, target.name) || !write_whole(fd, data, size) || close(fd) ||
	    rename(draft.name, target.name)) {
		warn("cannot write %s", path);
		unlink(draft.name);
		exit(STATUS_FAILED);
	}

	fd = open(dir.name, O_RDONLY);
	if (fd < 0 || fsync(fd))
		err(STATUS_FAILED, "%s", dir.name);
	close(fd);
}
