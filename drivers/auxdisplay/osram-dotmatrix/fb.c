// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fbN: the shadow as a framebuffer */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/fb.h>
#include <linux/fs.h>
#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/types.h>

#include "compat.h"
#include "display.h"
#include "flush.h"
#include "frame.h"
#include "glyph.h"
#include "interfaces.h"
#include "text.h"

/* From a store through a mapping to its flush; the timer adds up to a jiffy. */
#define OSRAM_FB_DEFER_MS	4

/**
 * struct osram_fb - the framebuffer of a display; it lasts until its last close
 * @display: the display, which may be gone
 * @defio: reports stores through mappings
 * @console_refused: the console tried to bind; set under the fb_info's lock
 * @pixmap: spares the core from allocating 8 KiB that only the console would use
 */
struct osram_fb {
	struct osram_display *display;
	struct fb_deferred_io defio;
	bool console_refused;
	u8 pixmap;
};

static struct osram_display *osram_fb_display(struct fb_info *info)
{
	struct osram_fb *fb = info->par;

	return fb->display;
}

/* A console a few dots high is of no use, and would hide the real one. */
static int osram_fb_open(struct fb_info *info, int user)
{
	struct osram_fb *fb = info->par;

	if (user)
		return 0;

	fb->console_refused = true;

	return -ENODEV;
}

/* read and write go through a copy, so that neither sees nor leaves half a picture. */
static ssize_t osram_fb_read(struct fb_info *info, char __user *buf, size_t count, loff_t *ppos)
{
	struct osram_display *display = osram_fb_display(info);
	u8 frame[OSRAM_MAX_FRAME_SIZE];

	scoped_guard(mutex, &display->lock)
		memcpy(frame, display->shadow, display->geometry.size);

	return simple_read_from_buffer(buf, count, ppos, frame, display->geometry.size);
}

static ssize_t osram_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			      loff_t *ppos)
{
	struct osram_display *display = osram_fb_display(info);
	u8 frame[OSRAM_MAX_FRAME_SIZE];
	loff_t start = *ppos;
	ssize_t len;

	if (count && start >= display->geometry.size)
		return start > display->geometry.size ? -EFBIG : -ENOSPC;

	len = simple_write_to_buffer(frame, display->geometry.size, ppos, buf, count);
	if (len <= 0)
		return len;

	guard(mutex)(&display->lock);
	memcpy(display->shadow + start, frame + start, len);
	osram_text_yield(display);
	osram_flush_request(display);

	return len;
}

static void osram_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct osram_display *display = osram_fb_display(info);

	guard(mutex)(&display->lock);
	/* Text that was written after the store has the last word. */
	if (osram_text_overdrawn(display))
		osram_text_yield(display);
	osram_flush_request(display);
}

static int osram_fb_blank(int blank, struct fb_info *info)
{
	struct osram_display *display = osram_fb_display(info);

	scoped_guard(mutex, &display->lock)
		osram_display_set_power_down(display, blank != FB_BLANK_UNBLANK);

	return osram_flush_sync(display);
}

static void osram_fb_destroy(struct fb_info *info)
{
	struct osram_display *display = osram_fb_display(info);

	fb_deferred_io_cleanup(info);
	framebuffer_release(info);
	osram_display_put(display);
}

/* The drawing operations are the console's alone, and are left out. */
static const struct fb_ops osram_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = osram_fb_open,
	.fb_read = osram_fb_read,
	.fb_write = osram_fb_write,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_blank = osram_fb_blank,
	.fb_destroy = osram_fb_destroy,
};

static void osram_fb_describe(struct fb_info *info, const struct osram_geometry *geometry)
{
	info->fix = (struct fb_fix_screeninfo){
		.id = "osram-dotmatrix",
		.type = FB_TYPE_PACKED_PIXELS,
		.visual = FB_VISUAL_MONO10,
		.line_length = geometry->stride,
		.smem_len = geometry->size,
	};
	info->var = (struct fb_var_screeninfo){
		.xres = geometry->cells * OSRAM_CELL_WIDTH,
		.yres = geometry->rows,
		.xres_virtual = geometry->cells * OSRAM_CELL_WIDTH,
		.yres_virtual = geometry->rows,
		.bits_per_pixel = 1,
		.red.length = 1,
		.green.length = 1,
		.blue.length = 1,
	};
}

static void osram_fb_unregister(void *info)
{
	unregister_framebuffer(info);
}

int devm_osram_fb_register(struct osram_display *display)
{
	struct fb_info *info;
	struct osram_fb *fb;
	int ret;

	info = framebuffer_alloc(sizeof(*fb), display->dev);
	if (!info)
		return -ENOMEM;

	fb = info->par;
	fb->defio.delay = msecs_to_jiffies(OSRAM_FB_DEFER_MS);
	fb->defio.deferred_io = osram_fb_deferred_io;
	osram_fb_describe(info, &display->geometry);
	info->fbops = &osram_fb_ops;
	info->fbdefio = &fb->defio;
	info->flags = FBINFO_VIRTFB;
	info->screen_buffer = (char *)display->shadow;
	info->pixmap.addr = &fb->pixmap;
	info->skip_vt_switch = true;

	ret = fb_deferred_io_init(info);
	if (ret) {
		framebuffer_release(info);
		return ret;
	}

	fb->display = osram_display_get(display);

	/* The console's failure to bind is returned, but the framebuffer is registered by then. */
	ret = register_framebuffer(info);
	if (ret && !fb->console_refused) {
		osram_fb_destroy(info);
		return ret;
	}

	return devm_add_action_or_reset(display->dev, osram_fb_unregister, info);
}
