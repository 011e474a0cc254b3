// SPDX-License-Identifier: GPL-2.0-only
/* Opens the text of a command, which comes from words, a file or standard input. */

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "base/memory.h"
#include "base/status.h"
#include "text/lines.h"
#include "text/source.h"

#define MAX_KEPT_MIB	4

static void open_words(struct stream *stream, char **words, int num_words)
{
	struct stat info;
	char *text;
	size_t len;
	FILE *memory = xopen_memstream(&text, &len);

	if (num_words == 1 && !stat(*words, &info) && S_ISREG(info.st_mode))
		warnx("showing the name '%s'; to show the lines of that file, put --file before it",
		      *words);

	for (int i = 0; i < num_words; i++)
		fprintf(memory, "%s%s", i ? " " : "", words[i]);
	if (fclose(memory))
		err(STATUS_FAILED, NULL);

	stream_from_memory(stream, "argument", text, len);
	if (encoding_is_marked_utf16(stream))
		errx(STATUS_BAD_INPUT, "argument: line 1 is not text in UTF-8: %s",
		     "UTF-16 cannot be an argument, so use --file");
}

struct lines *source_open(const struct text_source *source, char **words, int num_words)
{
	static struct lines lines;

	if (num_words)
		open_words(&lines.stream, words, num_words);
	else
		stream_open(&lines.stream, source->file ?: "-");
	decoder_open(&lines.decoder, &lines.stream, source->encoding);
	lines.bidi_mode = source->bidi_mode;

	return &lines;
}

/* If a line is rewritten, as in a progress bar, only its last state is kept. */
struct kept_lines source_read_all(struct lines *lines)
{
	struct kept_lines kept = { };
	struct line line;
	long last = 0;
	size_t len;
	FILE *memory = xopen_memstream(&kept.start, &len);

	while (lines_next(lines, &line)) {
		if (line.replaces)
			fseek(memory, last, SEEK_SET);
		last = ftell(memory);
		if (!fwrite(line.text, strlen(line.text) + 1, 1, memory))
			err(STATUS_FAILED, NULL);
		if (ftell(memory) > MAX_KEPT_MIB << 20)
			errx(STATUS_BAD_INPUT, "%s: more than %d MiB of text is too much to keep",
			     lines->stream.name, MAX_KEPT_MIB);
	}
	if (fclose(memory))
		err(STATUS_FAILED, NULL);
	kept.end = kept.start + len;

	return kept;
}
