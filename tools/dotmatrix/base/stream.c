// SPDX-License-Identifier: GPL-2.0-only
/* Reads input. Unlike stdio, it can look ahead, and tells what has arrived without waiting. */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/status.h"
#include "base/stream.h"

#define USUAL_PIPE_SIZE	65536

const char *stream_name(const char *file)
{
	return strcmp(file, "-") ? file : "standard input";
}

void stream_open(struct stream *stream, const char *file)
{
	int fd = strcmp(file, "-") ? open(file, O_RDONLY) : STDIN_FILENO;

	if (fd < 0)
		err(STATUS_BAD_INPUT, "%s", file);
	*stream = (struct stream){ stream_name(file), stream->buffer, stream->buffer, .fd = fd };
}

void stream_from_memory(struct stream *stream, const char *name, const void *data, size_t len)
{
	*stream = (struct stream){ .name = name, .next = data, .ended = true, .fd = -1 };
	stream->end = stream->next + len;
}

void stream_close(struct stream *stream)
{
	if (stream->fd > STDIN_FILENO)
		close(stream->fd);
}

char *stream_read_whole(const char *file, size_t limit, size_t *len)
{
	FILE *input = strcmp(file, "-") ? fopen(file, "r") : stdin;
	char *data = xreallocarray(NULL, limit + 1, 1);

	*len = input ? fread(data, 1, limit + 1, input) : 0;
	if (!input || ferror(input)) {
		warn("%s", stream_name(file));
		free(data);
		data = NULL;
	}
	if (input && input != stdin)
		fclose(input);

	return data;
}

size_t stream_arrived(const struct stream *stream)
{
	return stream->end - stream->next;
}

/* Returns whether the writer adds nothing during the next @ms. */
bool stream_pauses(const struct stream *stream, int ms)
{
	struct pollfd input = { .fd = stream->fd, .events = POLLIN };

	return !stream->ended && !poll(&input, 1, ms);
}

/* Returns whether stream_fill() would have to wait for the writer. */
bool stream_would_wait(const struct stream *stream)
{
	return stream_pauses(stream, 0);
}

/* Returns whether the writer finishes within @ms, even if there is still data to read. */
bool stream_hangs_up(const struct stream *stream, int ms)
{
	struct pollfd hang_up = { .fd = stream->fd, .events = POLLRDHUP };

	return poll(&hang_up, 1, ms) > 0;
}

/* Returns whether the writer is so far ahead that it may be waiting for room in the pipe. */
bool stream_is_backed_up(const struct stream *stream)
{
	int waiting;

	return !ioctl(stream->fd, FIONREAD, &waiting) && waiting >= USUAL_PIPE_SIZE / 2;
}

/* Returns whether the stream is a regular file or memory, and so has no live writer. */
bool stream_is_stored(const struct stream *stream)
{
	struct stat info;

	return fstat(stream->fd, &info) || S_ISREG(info.st_mode);
}

/* Waits for more data, and returns false at the end. The buffer must not be full. */
bool stream_fill(struct stream *stream)
{
	size_t kept = stream_arrived(stream);
	ssize_t len;

	if (stream->ended)
		return false;

	memmove(stream->buffer, stream->next, kept);
	len = read(stream->fd, stream->buffer + kept, sizeof(stream->buffer) - kept);
	if (len < 0)
		err(STATUS_BAD_INPUT, "%s", stream->name);
	stream->next = stream->buffer;
	stream->end = stream->buffer + kept + len;
	stream->ended = !len;

	return len;
}

/* Waits until @len bytes have arrived. Returns false if the stream ends first. */
bool stream_wait_for(struct stream *stream, size_t len)
{
	while (stream_arrived(stream) < len)
		if (!stream_fill(stream))
			return false;

	return true;
}

/* This waits for more data only while the data so far matches @prefix. */
bool stream_starts_with(struct stream *stream, const char *prefix)
{
	for (size_t i = 0; prefix[i]; i++)
		if (!stream_wait_for(stream, i + 1) || stream->next[i] != (unsigned char)prefix[i])
			return false;

	return true;
}

bool stream_skip(struct stream *stream, const char *prefix)
{
	if (!stream_starts_with(stream, prefix))
		return false;
	stream->next += strlen(prefix);

	return true;
}

int stream_peek(struct stream *stream)
{
	return stream_arrived(stream) || stream_fill(stream) ? *stream->next : EOF;
}

int stream_getc(struct stream *stream)
{
	return stream_peek(stream) == EOF ? EOF : *stream->next++;
}

/* Returns less than @len only at the end. */
size_t stream_read(struct stream *stream, void *data, size_t len)
{
	unsigned char *bytes = data;
	size_t done = 0;

	while (done < len && stream_peek(stream) != EOF)
		bytes[done++] = *stream->next++;

	return done;
}
