/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STREAM_H
#define STREAM_H

#include <stdbool.h>
#include <stddef.h>

#define STREAM_BUFFER_SIZE	4096

struct stream {
	const char *name;		/* Messages use this name. */
	const unsigned char *next;	/* The data from here to @end has arrived, and is unread. */
	const unsigned char *end;
	bool ended;			/* No more will arrive. */
	int fd;				/* This is only for poll(). It is -1 for memory. */
	unsigned char buffer[STREAM_BUFFER_SIZE];	/* This is private. */
};

/* Returns the name of a file for messages. "-" is standard input. */
const char *stream_name(const char *file);

/* A file that cannot be opened or read ends the program. */
void stream_open(struct stream *stream, const char *file);
void stream_from_memory(struct stream *stream, const char *name, const void *data, size_t len);
void stream_close(struct stream *stream);

/*
 * Reads a file into memory, which the caller frees. If the file is larger than @limit, so is @len.
 * If the file cannot be read, this prints the reason and returns NULL.
 */
char *stream_read_whole(const char *file, size_t limit, size_t *len);

size_t stream_arrived(const struct stream *stream);
bool stream_would_wait(const struct stream *stream);
bool stream_pauses(const struct stream *stream, int ms);
bool stream_hangs_up(const struct stream *stream, int ms);
bool stream_is_backed_up(const struct stream *stream);
bool stream_is_stored(const struct stream *stream);
bool stream_fill(struct stream *stream);
bool stream_wait_for(struct stream *stream, size_t len);
bool stream_starts_with(struct stream *stream, const char *prefix);
bool stream_skip(struct stream *stream, const char *prefix);
int stream_peek(struct stream *stream);
int stream_getc(struct stream *stream);
size_t stream_read(struct stream *stream, void *data, size_t len);

#endif
