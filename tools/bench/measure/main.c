// SPDX-License-Identifier: GPL-2.0-only
/*
 * measure driver WORKLOAD LCD CHARS SOCKET...
 *	prints the mean bytes and nanoseconds of a step, and records the bytes.
 * measure spidev WORKLOAD DEVICE
 *	sends the recording, and prints the nanoseconds by byte and batched.
 */

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "measure.h"

/* Step 0 sets the scene, and is not counted. */
static struct step recording[1 + STEPS];

long must(long result, const char *what)
{
	if (result < 0)
		err(1, "%s", what);

	return result;
}

u64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

/* Each step starts on an idle machine, as a real one would. */
u64 start_timing(void)
{
	usleep(1000);

	return now_ns();
}

static FILE *open_in(const char *dir, const char *name, const char *mode)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	file = fopen(path, mode);
	if (!file)
		err(1, "%s", path);

	return file;
}

static size_t take_log(const char *socket, struct step *step)
{
	FILE *file = open_in(socket, "log", "r");
	char line[3 * MAX_STEP_BYTES] = "";
	char *at;

	if (!fgets(line, sizeof(line), file) || !strchr(line, '\n'))
		errx(1, "%s got too many bytes", socket);
	fclose(file);
	for (step->len = 0, at = line; *at != '\n'; step->len++)
		step->bytes[step->len] = strtoul(at, &at, 16);

	file = open_in(socket, "do", "w");
	fputs("empty-log", file);
	must(fclose(file), socket);

	return step->len;
}

static u64 show(int fd, const struct workload *workload, int chars, int step)
{
	char text[1 + MAX_CHARS + 1] = "\f";
	int len = 1 + workload->text(text + 1, chars, step);
	u64 start = start_timing();

	must(write(fd, text, len), "write");
	must(fsync(fd), "fsync");

	return now_ns() - start;
}

static void time_driver(const struct workload *workload, const char *lcd, int chars, char **sockets)
{
	int fd = must(open(lcd, O_WRONLY), lcd);
	u64 bytes = 0, ns = 0;
	char **socket;
	FILE *file;
	int step;

	if (chars < 1 || chars > MAX_CHARS)
		errx(2, "no display has %d characters", chars);

	for (step = 0; step <= STEPS; step++) {
		ns += show(fd, workload, chars, step);
		for (socket = sockets; *socket; socket++)
			bytes += take_log(*socket, &recording[step]);
		if (!step) {
			bytes = 0;
			ns = 0;
		}
	}
	printf("%.1f %llu\n", (double)bytes / STEPS, (unsigned long long)ns / STEPS);

	file = open_in("/tmp", workload->name, "w");
	fwrite(recording, sizeof(recording), 1, file);
	must(fclose(file), "the recording");
}

static void time_spidev(const struct workload *workload, const char *device)
{
	FILE *file = open_in("/tmp", workload->name, "r");
	int fd = must(open(device, O_WRONLY), device);
	unsigned long long by_byte = 0, batched = 0;
	int step;

	if (fread(recording, sizeof(recording), 1, file) != 1)
		errx(1, "the recording is incomplete");
	fclose(file);

	for (step = 1; step <= STEPS; step++)
		by_byte += spidev_by_byte(fd, &recording[step]);
	for (step = 1; step <= STEPS; step++)
		batched += spidev_batched(fd, &recording[step]);
	printf("%llu %llu\n", by_byte / STEPS, batched / STEPS);
}

int main(int argc, char **argv)
{
	const struct workload *workload = workloads;

	while (argc > 2 && workload->name && strcmp(workload->name, argv[2]))
		workload++;

	if (workload->name && argc > 5 && !strcmp(argv[1], "driver"))
		time_driver(workload, argv[3], atoi(argv[4]), argv + 5);
	else if (workload->name && argc == 4 && !strcmp(argv[1], "spidev"))
		time_spidev(workload, argv[3]);
	else
		errx(2, "driver WORKLOAD LCD CHARS SOCKET..., or spidev WORKLOAD DEVICE");

	return 0;
}
