// SPDX-License-Identifier: GPL-2.0-only
/* Reads the images of a file or a pipe, one at a time, so that a long one needs little memory. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/status.h"
#include "base/stream.h"
#include "device/display.h"
#include "image/feed.h"
#include "image/image.h"

#define MAX_LOOPED_PIPE_MIB	32

/* More stray bytes than this after an image may have been another image. */
#define MAX_SILENT_JUNK		16

static void copy_pipe(struct feed *feed)
{
	feed->copy = stream_read_whole(feed->file, MAX_LOOPED_PIPE_MIB << 20, &feed->copy_len);
	if (!feed->copy)
		exit(STATUS_BAD_INPUT);
	if (feed->copy_len > MAX_LOOPED_PIPE_MIB << 20)
		errx(STATUS_BAD_INPUT, "%s: --loop keeps at most %d MiB of a pipe", feed->name,
		     MAX_LOOPED_PIPE_MIB);
}

void feed_init(struct feed *feed, const char *file, bool replayed, const struct display *must_fit)
{
	struct stat info;
	bool is_pipe;

	*feed = (struct feed){ .file = file, .name = stream_name(file), .must_fit = must_fit };
	feed->is_stdin = !strcmp(file, "-");
	if (feed->is_stdin ? fstat(STDIN_FILENO, &info) : stat(file, &info))
		err(STATUS_BAD_INPUT, "%s", file);
	if (feed->is_stdin)
		feed->start = lseek(STDIN_FILENO, 0, SEEK_CUR);

	is_pipe = !S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode);
	feed->is_live = is_pipe && !replayed;
	if (is_pipe && replayed)
		copy_pipe(feed);
}

static void open_stream(struct feed *feed)
{
	feed->number = 0;
	feed->stream = xcalloc(1, sizeof(*feed->stream));
	if (feed->copy) {
		stream_from_memory(feed->stream, feed->name, feed->copy, feed->copy_len);
		return;
	}

	if (feed->is_stdin && !feed->is_live)
		lseek(STDIN_FILENO, feed->start, SEEK_SET);
	stream_open(feed->stream, feed->file);
}

void feed_warn(const struct feed *feed, const char *text)
{
	warnx("%s: image %lld: %s", feed->name, feed->number, text);
}

static void remark_once(struct feed *feed, const char *text)
{
	if (text && !feed->has_remarked) {
		feed_warn(feed, text);
		feed->has_remarked = true;
	}
}

static void refuse(struct feed *feed)
{
	const struct display *display = feed->must_fit;
	const struct image *image = &feed->image;
	long long number = feed->number;

	if (display && image->height > display->height)
		warnx("%s: image %lld is %dx%d, but the display is %dx%d", feed->name, number,
		      image->width, image->height, display->width, display->height);
	else if (image->format == FORMAT_UNKNOWN && number > 1)
		warnx("%s: image %lld has more data than its header says", feed->name, number - 1);
	else if (image->format == FORMAT_UNKNOWN || (image->cure == CURE_FORMAT && number == 1))
		warnx("%s: %s", feed->name, image->fault);
	else
		warnx("%s: image %lld %s", feed->name, number, image->fault);

	if (number > 1 || !image_can_be_converted(image))
		exit(STATUS_BAD_INPUT);
	feed->refused = true;
}

bool feed_next(struct feed *feed)
{
	struct image *image = &feed->image;

	image_free(image);
	if (!feed->stream)
		open_stream(feed);
	else if (image_skip_trailer(feed->stream, image->format) > MAX_SILENT_JUNK)
		remark_once(feed, "what follows it is no image, and is ignored");

	*image = (struct image){ .max_height = feed->must_fit ? feed->must_fit->height : 0 };
	if (image_follows(feed->stream)) {
		feed->number++;
		if (image_read(image, feed->stream)) {
			remark_once(feed, image->remark);
			return true;
		}
		refuse(feed);
	}
	if (!feed->number)
		errx(STATUS_BAD_INPUT, "%s: holds no image", feed->name);

	stream_close(feed->stream);
	free(feed->stream);
	feed->stream = NULL;

	return false;
}

void feed_free(struct feed *feed)
{
	free(feed->copy);
}
