// SPDX-License-Identifier: GPL-2.0-only
/* Finds config.txt, and the device trees and overlays that the firmware will load. */

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <mntent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/sysfs.h"
#include "boot/partition.h"

#define DEBIAN_CUSTOM	"etc/default/raspi-firmware-custom"

static bool is_in_fstab(const char *root, const char *dir)
{
	FILE *fstab = setmntent(path_join(root, "etc/fstab").name, "r");
	struct mntent *mount;
	bool found = false;

	if (!fstab)
		return false;
	while (!found && (mount = getmntent(fstab)))
		found = !strncmp(mount->mnt_dir, dir, strlen(dir));
	endmntent(fstab);

	return found;
}

/* Since bookworm, /boot/config.txt is only a note that the file has moved. */
static bool try_directory(struct partition *partition, struct path dir)
{
	struct path config = path_join(dir.name, "config.txt");

	partition->dir = dir;
	if (access(config.name, F_OK))
		return errno != ENOENT && errno != ENOTDIR;

	return !file_has_text(config.name, "has moved to /boot/firmware");
}

bool partition_find(struct partition *partition, const char *root)
{
	*partition = (struct partition){ .root = root, .has_system = path_exists(root, "etc") };
	if (try_directory(partition, path_join(root, "boot/firmware")))
		return true;
	if (is_in_fstab(root, "/boot/firmware"))
		return false;
	if (try_directory(partition, path_join(root, "boot")))
		return true;

	return *root && try_directory(partition, path_format("%s", root));
}

/* Looks for the string @name in all trees under @prefix. With NULL, any tree will do. */
static bool trees_have(const struct path *prefix, const char *name)
{
	struct path dir = path_parent(*prefix);
	const char *start = basename(prefix->name);
	DIR *stream = opendir(dir.name);
	const struct dirent *file;
	bool found = false;

	if (!stream)
		return false;
	while (!found && (file = readdir(stream)))
		if (!strncmp(file->d_name, start, strlen(start)) &&
		    !fnmatch("*.dtb", file->d_name, FNM_PERIOD))
			found = !name || file_contains(path_join(dir.name, file->d_name).name, name,
						       strlen(name) + 1);
	closedir(stream);

	return found;
}

static bool wants_upstream(const struct config *config)
{
	return is_yes(config_value(config, "upstream_kernel") ?: "0");
}

/* The firmware uses os_prefix only if it finds trees there, and for overlays only a README too. */
static void find_prefixes(const struct config *config, struct path *trees, struct path *overlays)
{
	const char *folder = config_value(config, "overlay_prefix") ?: "overlays/";
	const char *prefix = config_value(config, "os_prefix");
	const char *dir = config->include_dir.name;

	*trees = path_join(dir, prefix ?: wants_upstream(config) ? "upstream/" : "");
	if (!trees_have(trees, NULL))
		*trees = path_join(dir, "");

	*overlays = path_format("%s%s", trees->name, folder);
	if (access(path_format("%sREADME", overlays->name).name, F_OK))
		*overlays = path_join(dir, folder);
}

/* @config is as base->board reads it. Returns false if the board has no tree. */
static bool find_tree(struct base_tree *base, const struct config *config)
{
	const struct board *board = base->board;
	const char *upstream = board->upstream_tree ?: board->tree;
	const char *chosen = config_value(config, "device_tree");
	struct path trees;

	find_prefixes(config, &trees, &base->overlays);
	if (chosen) {
		base->path = path_format("%s%s", trees.name, chosen);
		if (*chosen == '/' || access(base->path.name, F_OK))
			base->path = path_join(config->include_dir.name, chosen);
		return *chosen;
	}

	/* The firmware falls back on the other kernel's name for the tree. */
	base->path = path_format("%s%s.dtb", trees.name,
				 wants_upstream(config) ? upstream : board->tree);
	if (access(base->path.name, F_OK))
		base->path = path_format("%s%s.dtb", trees.name,
					 wants_upstream(config) ? board->tree : upstream);

	return !access(base->path.name, F_OK);
}

/*
 * A card may hold thirty trees, and most of them give the same result. So a board is checked only
 * if it is the first of its family, or the first that reads some section of config.txt.
 */
static bool is_new_kind(const struct partition *partition, const struct board *board)
{
	struct phrase family = phrase("%.*s", (int)strlen("[pi0]"), board->filters);
	struct phrase seen = { };

	for (size_t i = 0; i < partition->num_bases; i++)
		phrase_add(&seen, "%s", partition->bases[i].board->filters);
	for (const struct config_line *line = partition->config->lines; line; line = line->next)
		if (line->filter && board_matches(board, line->filter) &&
		    !strstr(seen.text, line->filter))
			return true;

	return !strstr(seen.text, family.text);
}

static void load_bases(struct partition *partition)
{
	const struct board *known = partition->config->identity.board;

	for (const struct board *board = boards; board->filters; board++) {
		struct base_tree base = { board };
		struct config *preview;

		if (known ? board != known : !is_new_kind(partition, board))
			continue;
		preview = config_preview(partition->config, board);
		if (find_tree(&base, preview)) {
			tree_load(&base.tree, base.path.name);
			partition->bases = xreallocarray(partition->bases, partition->num_bases + 1,
							 sizeof(base));
			partition->bases[partition->num_bases++] = base;
		}
		config_free(preview);
	}
}

static struct path running_tree(const char *root)
{
	struct path folder = path_join(root, "sys/firmware/devicetree/base");

	return path_exists(folder.name, ".") ? folder : path_join(root, "proc/device-tree");
}

enum status partition_read(struct partition *partition)
{
	const char *root = partition->root, *dir = partition->dir.name;
	struct path config = path_join(dir, "config.txt"), running = running_tree(root);
	struct identity identity = { board_find(running.name) };

	sysfs_read(running.name, "serial-number", identity.serial, sizeof(identity.serial));
	partition->config = config_read(&identity, dir, config.name);
	if (!partition->config)
		return access(config.name, R_OK) && errno == EACCES ? STATUS_NO_PERMISSION :
								      STATUS_BAD_INPUT;
	find_prefixes(partition->config, &partition->trees, &partition->overlays);
	load_bases(partition);

	partition->regenerated = strstr(partition->config->files[0].data, "/" DEBIAN_CUSTOM);
	if (!partition->regenerated || !path_exists(root, "etc/default"))
		return STATUS_OK;
	partition->custom = config_read(&identity, dir, path_join(root, DEBIAN_CUSTOM).name);

	return partition->custom ? STATUS_OK : STATUS_BAD_INPUT;
}

void partition_load_running(struct partition *partition)
{
	struct base_tree *running = &partition->running;

	running->path = running_tree(partition->root);
	running->board = partition->config->identity.board;
	running->overlays = partition->overlays;
	if (path_exists(running->path.name, "compatible"))
		tree_load_folder(&running->tree, running->path.name);
}

void partition_free(struct partition *partition)
{
	config_free(partition->config);
	config_free(partition->custom);
	for (size_t i = 0; i < partition->num_bases; i++)
		tree_free(&partition->bases[i].tree);
	free(partition->bases);
	tree_free(&partition->running.tree);
	*partition = (struct partition){ partition->root, partition->dir, partition->has_system };
}

struct path partition_overlay(const struct partition *partition, const char *name)
{
	return path_format("%s%s.dtbo", partition->overlays.name, name);
}

/* A directory with only a copy of config.txt is not expected to hold overlays. */
bool partition_lacks_overlay(const struct partition *partition, const char *name)
{
	return access(partition_overlay(partition, name).name, F_OK) &&
	       (!access(partition->overlays.name, F_OK) || trees_have(&partition->trees, NULL));
}

/* The card may boot other boards too, so a name from any tree counts. */
bool word_is_for_board(const struct partition *partition, const struct word *word)
{
	struct phrase name = without_comment(word->name);

	/* The firmware adds the names for I2C itself. The others are in every stock config.txt. */
	if (!strncmp(name.text, "i2c", 3) || !strcmp(name.text, "audio") ||
	    !strcmp(name.text, "i2s") || !strcmp(name.text, "spi"))
		return true;
	if (word->line->kind != LINE_PARAMETERS || (*name.text && parameter_nearest(name.text)))
		return false;

	return trees_have(&partition->trees, name.text) || !trees_have(&partition->trees, NULL);
}
