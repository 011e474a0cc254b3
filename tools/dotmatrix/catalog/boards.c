// SPDX-License-Identifier: GPL-2.0-only
/* Lists the models of the Raspberry Pi, with their names in config.txt and in the trees. */

#include <endian.h>
#include <stdint.h>
#include <string.h>

#include "base/sysfs.h"
#include "catalog/boards.h"
#include "catalog/words.h"

#define NEW_STYLE_REVISION	0x800000

/* The most common board of a family comes first, as it stands for the family in a check. */
const struct board boards[] = {
	{ 0x0d, "3-model-b-plus", "[pi3][pi3+]", "bcm2710-rpi-3-b-plus", "bcm2837-rpi-3-b-plus" },
	{ 0x08, "3-model-b", "[pi3]", "bcm2710-rpi-3-b", "bcm2837-rpi-3-b" },
	{ 0x0e, "3-model-a-plus", "[pi3][pi3+]", "bcm2710-rpi-3-b-plus", "bcm2837-rpi-3-a-plus" },
	{ 0x0a, "3-compute-module", "[pi3][cm3]", "bcm2710-rpi-cm3", "bcm2837-rpi-cm3-io3" },
	{ 0x10, "3-compute-module", "[pi3][pi3+][cm3+]", "bcm2710-rpi-cm3", "bcm2837-rpi-cm3-io3" },
	{ 0x11, "4-model-b", "[pi4]", "bcm2711-rpi-4-b" },
	{ 0x13, "400", "[pi4][pi400]", "bcm2711-rpi-400" },
	{ 0x14, "4-compute-module", "[pi4][cm4]", "bcm2711-rpi-cm4", "bcm2711-rpi-cm4-io" },
	{ 0x15, "4-compute-module-s", "[pi4][cm4s]", "bcm2711-rpi-cm4s" },
	{ 0x17, "5-model-b", "[pi5]", "bcm2712-rpi-5-b" },
	{ 0x19, "500", "[pi5][pi500]", "bcm2712-rpi-500" },
	{ 0x18, "5-compute-module", "[pi5][cm5]", "bcm2712-rpi-cm5-cm5io" },
	{ 0x1a, "5-compute-module", "[pi5][cm5]", "bcm2712-rpi-cm5l-cm5io" },
	{ 0x12, "model-zero-2-w", "[pi0][pi0w][pi02]", "bcm2710-rpi-zero-2-w",
	  "bcm2837-rpi-zero-2-w" },
	{ 0x0c, "model-zero-w", "[pi0][pi0w]", "bcm2708-rpi-zero-w", "bcm2835-rpi-zero-w" },
	{ 0x09, "model-zero", "[pi0]", "bcm2708-rpi-zero", "bcm2835-rpi-zero" },
	{ 0x04, "2-model-b", "[pi2]", "bcm2709-rpi-2-b", "bcm2836-rpi-2-b" },
	{ 0x04, "2-model-b-rev2", "[pi2]", "bcm2710-rpi-2-b", "bcm2837-rpi-2-b" },
	{ 0x03, "model-b-plus", "[pi1]", "bcm2708-rpi-b-plus", "bcm2835-rpi-b-plus" },
	{ 0x02, "model-a-plus", "[pi1]", "bcm2708-rpi-b-plus", "bcm2835-rpi-a-plus" },
	{ 0x01, "model-b", "[pi1]", "bcm2708-rpi-b", "bcm2835-rpi-b" },
	{ 0x01, "model-b-rev2", "[pi1]", "bcm2708-rpi-b", "bcm2835-rpi-b-rev2" },
	{ 0x00, "model-a", "[pi1]", "bcm2708-rpi-b", "bcm2835-rpi-a" },
	{ 0x06, "compute-module", "[pi1][cm1]", "bcm2708-rpi-cm", "bcm2835-rpi-cm1-io1" },
	{ }
};

/* Several boards boot with the same tree, so the revision code counts where the board has one. */
const struct board *board_find(const char *folder)
{
	uint32_t revision = 0;
	char compatible[64];

	sysfs_read_raw(folder, "system/linux,revision", &revision, sizeof(revision));
	revision = be32toh(revision);
	sysfs_read(folder, "compatible", compatible, sizeof(compatible));

	for (const struct board *board = boards; board->filters; board++)
		if (revision & NEW_STYLE_REVISION ? board->type == (revision >> 4 & 0xff) :
		    !strcmp(compatible, phrase("raspberrypi,%s", board->compatible).text))
			return board;

	return NULL;
}

bool board_matches(const struct board *board, const char *filter)
{
	return board && strstr(board->filters, filter);
}
