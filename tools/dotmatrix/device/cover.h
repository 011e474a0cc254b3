/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef COVER_H
#define COVER_H

#include <stdbool.h>

/* As the deadline of cover_wait(), this waits for the end of a pass instead of a time. */
#define COVER_UNTIL_PASS	(-1)

struct display;

/* This says how to show a notice. A program has one at a time, which ends with the program. */
struct cover {
	const struct display *display;
	bool blinks;
	bool urgent;		/* It goes over other notices, instead of waiting for them. */
	bool wakes;		/* It lights a display that is dark. */
};

enum cover_event {
	COVER_NO_NEWS,
	COVER_PASSED,		/* The line has scrolled past once. */
	COVER_STANDS_STILL,	/* The line fits, or power_down has stopped it. */
	COVER_GIVEN_BACK,	/* Ctrl-Z has ended the notice, and the program now runs again. */
};

/* Says on standard error if another program's notice hides what this program shows. */
void cover_warn_if_up(const struct display *display);

/* These end the program on failure. */
void cover_prepare(const struct cover *cover);
bool cover_show(const struct cover *cover, const char *text, bool is_news);
enum cover_event cover_wait(const struct cover *cover, long long deadline_ms, int input_fd);
void cover_give_back(void);

#endif
