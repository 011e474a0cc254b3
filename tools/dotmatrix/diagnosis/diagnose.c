// SPDX-License-Identifier: GPL-2.0-only
/* Follows each display from the device tree to the driver, and names the step that is missing. */

#include <err.h>
#include <ftw.h>
#include <glob.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "base/file.h"
#include "base/sysfs.h"
#include "boot/check.h"
#include "catalog/overlay.h"
#include "device/display.h"
#include "diagnosis/diagnose.h"
#include "tree/tree.h"

#define SPI_DEVICES	ROOT "/sys/bus/spi/devices/*"
#define MAX_OPEN_DIRS	16
#define MAX_FOLLOWERS	15

#define PACKAGES_DIR		ROOT "/usr/lib/" DRIVER_NAME
#define FILE_OF_DKMS_PACKAGE	"refresh-initramfs"

/* Counts the displays in the device tree. It is static because nftw() passes no context. */
static struct {
	int enabled;
	int disabled;
	int unbound;
	bool needs_module;
} nodes;

typedef bool match_fn(const char *candidate, const char *node);

/* Finds the first path of @pattern for which matches(path, @node) is true. */
static bool find_path(const char *pattern, match_fn *matches, const char *node, struct path *found)
{
	bool matched = false;
	glob_t all;

	if (glob(pattern, 0, NULL, &all))
		return false;
	for (size_t i = 0; !matched && i < all.gl_pathc; i++) {
		*found = path_format("%s", all.gl_pathv[i]);
		matched = matches(found->name, node);
	}
	globfree(&all);

	return matched;
}

static bool is_enabled(const char *node)
{
	char status[16];

	return sysfs_read(node, "status", status, sizeof(status)) ||
	       !strcmp(status, "okay") || !strcmp(status, "ok");
}

static bool is_device_of(const char *device, const char *node)
{
	return path_is_same_file(path_join(device, "of_node").name, node);
}

/* Returns whether @device is on the controller and chip select that @node asks for. */
static bool has_chip_select_of(const char *device, const char *node)
{
	uint32_t held, wanted;

	return is_device_of(path_join(device, "..").name, path_join(node, "..").name) &&
	       sysfs_read_raw(device, "of_node/reg", &held, sizeof(held)) == sizeof(held) &&
	       sysfs_read_raw(node, "reg", &wanted, sizeof(wanted)) == sizeof(wanted) &&
	       held == wanted;
}

static bool module_is_loaded(void)
{
	return path_exists(DRIVER_DIR, ".");
}

static bool module_is_installed(const char *release)
{
	struct path dir = path_join(ROOT "/lib/modules", release);
	FILE *index = fopen(path_join(dir.name, "modules.dep").name, "r");
	bool found = false;
	char *line = NULL;
	size_t size;

	if (!index)
		return false;
	while (!found && getline(&line, &size, index) > 0)
		found = strstr(line, DRIVER_NAME ".ko");
	free(line);
	fclose(index);

	return found;
}

/* The advice depends on whether the user installed the Debian packages or the source. */
static struct phrase how_to_install(const char *release)
{
	if (!path_exists(PACKAGES_DIR, "."))
		return phrase("see 'dkms status', or run 'sudo make install' in its source");
	if (!path_exists(PACKAGES_DIR, FILE_OF_DKMS_PACKAGE))
		return phrase("install the package " DRIVER_NAME "-dkms");
	if (!path_exists(path_join(ROOT "/lib/modules", release).name, "build/Makefile"))
		return phrase("run 'sudo apt install linux-headers-%s', which builds it", release);

	return phrase("run 'sudo dpkg-reconfigure " DRIVER_NAME "-dkms'");
}

static void explain_module(void)
{
	struct utsname system;

	uname(&system);
	if (!module_is_installed(system.release))
		warnx("the module is not installed for kernel %s: %s", system.release,
		      how_to_install(system.release).text);
	else if (nodes.needs_module)
		warnx("the module is installed but not loaded: run 'sudo modprobe %s'",
		      DRIVER_NAME);
}

static void explain_holder(const char *name, const char *device)
{
	/* Name the driver that has the device. If no driver has it, name its node. */
	const char *link = path_exists(device, "driver") ? "driver" : "of_node";
	struct path holder = path_resolve(path_join(device, link).name);

	warnx("%s: its chip select, %s, is held by %s: %s", name, basename(device),
	      basename(holder.name), "disable that device, or use another chip select");
}

static void explain_no_device(const char *name, const char *node)
{
	struct path controller = path_join(node, "..");
	struct path found;

	if (!is_enabled(controller.name))
		warnx("%s: its SPI controller is off: in config.txt, %s", name,
		      "add 'dtparam=spi=on' for spi0, or an overlay such as spi1-1cs, and reboot");
	else if (!find_path(ROOT "/sys/class/spi_master/*", is_device_of, controller.name, &found))
		warnx("%s: its SPI controller has no driver, or failed to start: see dmesg", name);
	else if (find_path(SPI_DEVICES, has_chip_select_of, node, &found))
		explain_holder(name, found.name);
	else
		warnx("%s: its SPI controller refused the display, %s", name,
		      "and may lack that chip select: see dmesg");
}

/* Returns whether the cascade of @device lists @node as one of its followers. */
static bool is_leader_of(const char *device, const char *node)
{
	uint32_t followers[MAX_FOLLOWERS], phandle;
	ssize_t size = sysfs_read_raw(device, "of_node/osram,cascade", followers,
				      sizeof(followers));

	if (sysfs_read_raw(node, "phandle", &phandle, sizeof(phandle)) != sizeof(phandle))
		return false;
	for (ssize_t i = 0; i < size / (ssize_t)sizeof(phandle); i++)
		if (followers[i] == phandle)
			return true;

	return false;
}

/* The last module of a cascade fails to bind, but the kernel logs the error for the leader. */
static void explain_failed_probe(const char *device, const char *node)
{
	const char *fault = "the driver could not start this device, or was unbound from it";
	struct path leader;

	if (find_path(SPI_DEVICES, is_leader_of, node, &leader))
		warnx("%s: %s, so the cascade of %s is down: see 'sudo dmesg | grep -e %s -e %s'",
		      device, fault, basename(leader.name), device, basename(leader.name));
	else
		warnx("%s: %s: see 'sudo dmesg | grep %s'", device, fault, device);
}

static void explain_node(const char *node)
{
	const char *name = node + strlen(RUNNING_TREE);
	struct path device;

	if (!find_path(SPI_DEVICES, is_device_of, node, &device))
		explain_no_device(name, node);
	else if (path_exists(DRIVER_DIR, basename(device.name)))
		return;
	else if (path_exists(device.name, "driver"))
		explain_holder(name, device.name);
	else if (module_is_loaded())
		explain_failed_probe(basename(device.name), node);
	else
		nodes.needs_module = true;

	nodes.unbound++;
}

/* The vendor's name is not enough, because OSRAM also makes sensors. */
static bool is_display(const char *node)
{
	struct path compatible = path_join(node, "compatible");

	return file_has_text(compatible.name, "osram,sc") ||
	       file_has_text(compatible.name, "osram,sda");
}

static int check_node(const char *node, const struct stat *info, int type, struct FTW *position)
{
	if (type != FTW_D || !is_display(node))
		return 0;

	if (is_enabled(node)) {
		nodes.enabled++;
		explain_node(node);
	} else {
		nodes.disabled++;
	}

	return 0;
}

void explain_unbound_displays(void)
{
	nftw(RUNNING_TREE, check_node, MAX_OPEN_DIRS, FTW_PHYS);
}

/* This reads the model from the device tree, as config.txt may have changed since the boot. */
void explain_unknown_model(const struct display *display)
{
	char word[CONFIG_LINE_LENGTH + 1];

	if (!display_has(display, "of_node/osram,unknown-model"))
		return;
	sysfs_read(display->dir.name, "of_node/model", word, sizeof(word));
	warnx("%s: no model %s, so " UNKNOWN_MODEL_EFFECT ": run '%s'; the nearest is %s",
	      display->spi, quote(word).text, "sudo dotmatrix setup PART", part_nearest(word));
}

static const char *how_to_load_overlay(enum verdict config)
{
	switch (config) {
	case VERDICT_RIGHT:
		return "config.txt has it, so reboot; if you already did, see 'sudo vclog --msg'";
	case VERDICT_NO_PERMISSION:
		return "you may not read config.txt, so run 'sudo dotmatrix list' to check it";
	case VERDICT_WRONG:
		return "correct config.txt, or run 'sudo dotmatrix setup PART', and reboot";
	default:
		return "run 'sudo dotmatrix setup PART' with your part number, and reboot";
	}
}

void explain_no_display(void)
{
	enum verdict config;

	warnx("no display found");
	config = check_this_system();
	explain_unbound_displays();

	if (!path_exists(RUNNING_TREE, "."))
		warnx("this machine has no device tree, so no overlay can describe a display");
	else if (!nodes.enabled && nodes.disabled)
		warnx("the device tree has a display, but its status is not \"okay\"");
	else if (!nodes.enabled)
		warnx("the overlay is not loaded: %s", how_to_load_overlay(config));
	else if (!nodes.unbound)
		warnx("the driver is bound, but a cascade lacks one of its modules: see dmesg");

	/* Report a missing module after another fault too, so that one reboot is enough. */
	if (!module_is_loaded())
		explain_module();
}
