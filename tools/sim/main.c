// SPDX-License-Identifier: GPL-2.0-only
/* Simulated OSRAM dot-matrix displays behind simulated GPIO and SPI controllers */

#include <linux/init.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "board.h"

static struct platform_driver *const sim_drivers[] = { &sim_gpio_driver, &sim_spi_driver };

static int __init sim_init(void)
{
	int ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));

	if (!ret)
		sim_debugfs_create();

	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_debugfs_remove();
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated OSRAM dot-matrix displays");
MODULE_LICENSE("GPL");
