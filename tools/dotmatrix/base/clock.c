// SPDX-License-Identifier: GPL-2.0-only
/* Measures time in milliseconds, with a clock that does not jump when the date is set. */

#include <errno.h>
#include <time.h>

#include "base/clock.h"

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void sleep_until_ms(long long deadline)
{
	struct timespec until = { .tv_sec = deadline / 1000, .tv_nsec = deadline % 1000 * 1000000 };

	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL) == EINTR)
		;
}
