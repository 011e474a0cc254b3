// SPDX-License-Identifier: GPL-2.0-only
/* Turns images into dots: it finds the background, lights the rest, and makes the result fit. */

#include <err.h>
#include <search.h>

#include "base/memory.h"
#include "base/status.h"
#include "render/colour.h"
#include "render/detail.h"
#include "render/light.h"
#include "render/render.h"

const char *const lit_rule_names[] = {
	[LIT_AUTO] = "auto",
	[LIT_LIGHT] = "light",
	[LIT_DARK] = "dark",
	[LIT_OPAQUE] = "opaque",
	NULL
};

static int compare_sizes(const void *first, const void *second)
{
	const struct scene *a = first, *b = second;

	return a->width - b->width ?: a->height - b->height;
}

/* Returns the scene that was read ahead for this image. An animated GIF belongs to none. */
static struct scene *find_scene(struct renderer *renderer, const struct image *image)
{
	struct scene key = { image->width, image->height };
	struct scene **found = tfind(&key, &renderer->scenes, compare_sizes);

	return found && image->num_frames == 1 ? *found : NULL;
}

static void vote(const struct renderer *renderer, struct scene *scene, const struct image *image)
{
	if (renderer->rule == LIT_AUTO && image->format != FORMAT_PNM && !has_transparency(image))
		for (int frame = 0; frame < image->num_frames; frame++)
			poll_add(&scene->poll, image, frame);
}

void render_vote(struct renderer *renderer, const struct image *image)
{
	struct scene *scene = find_scene(renderer, image);

	if (image->num_frames > 1)
		return;

	if (!scene) {
		scene = xcalloc(1, sizeof(*scene));
		*scene = (struct scene){ image->width, image->height };
		if (!tsearch(scene, &renderer->scenes, compare_sizes))
			err(STATUS_FAILED, NULL);
	}
	vote(renderer, scene, image);
}

/* The scene's first answer stands, so that a growing bar does not flip. */
static void darken_black_or_white(struct renderer *renderer, struct scene *scene,
				  struct image *image)
{
	if (!scene->has_background)
		scene->on_white = poll_says_white(&scene->poll);
	scene->has_background = !poll_is_empty(&scene->poll);

	darken_paper(image, scene->on_white ? &WHITE : &BLACK);
	if (!poll_confirms(&scene->poll, scene->on_white))
		snprintf(renderer->warnings[WARNING_CLOSE_CALL], WARNING_SIZE,
			 "the background seems to be %s; if that is wrong, use --lit %s",
			 scene->on_white ? "white" : "black", scene->on_white ? "light" : "dark");
}

static void light_automatically(struct renderer *renderer, struct scene *scene, struct image *image)
{
	bool for_screen = image->height > LED_ICON_ROWS;
	bool may_be_coloured = for_screen ? !scene->has_background : poll_is_empty(&scene->poll);
	struct pixel edge;

	light_opaque(image);
	if (has_transparency(image))
		darken_black_in_cutout(image);
	else if (may_be_coloured && find_edge_colour(image, &edge))
		darken_paper(image, &edge);
	else
		darken_black_or_white(renderer, scene, image);

	if (!for_screen || !light_symbol_on_tile(image))
		darken_patches(image);
}

/* The reader of PBM, PGM and PPM has lit the dark pixels already, which is their automatic rule. */
static void light(struct renderer *renderer, struct scene *scene, struct image *image)
{
	if (renderer->rule != LIT_AUTO)
		light_opaque(image);
	else if (image->format != FORMAT_PNM)
		light_automatically(renderer, scene, image);
	if (renderer->rule == LIT_LIGHT || renderer->rule == LIT_DARK)
		darken_paper(image, renderer->rule == LIT_DARK ? &WHITE : &BLACK);

	if (renderer->invert)
		for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
			pixel->lit ^= true;
}

void render_measure(struct renderer *renderer, struct image *image)
{
	struct scene *scene = find_scene(renderer, image);

	if (scene && image->height > renderer->height) {
		light(renderer, scene, image);
		measure_ink(&scene->measure, image);
	}
}

/* The first lit image of a scene sets the margins. If a later one uses them, trimming stops. */
static struct image make_dots(struct renderer *renderer, struct scene *scene, struct image *image)
{
	struct box *ink = &scene->measure.ink, *box = &scene->fit.box;

	light(renderer, scene, image);
	measure_ink(&scene->measure, image);
	if (!scene->has_fit || ink->left < box->left || ink->top < box->top ||
	    ink->right > box->right || ink->bottom > box->bottom) {
		if (scene->has_fit)
			*ink = (struct box){ 0, 0, image->width, image->height };
		scene->fit = fit_choose(&scene->measure, image, renderer->width, renderer->height);
		scene->has_fit = ink->right;
	}

	return fit_apply(&scene->fit, image);
}

static bool is_blank_or_solid(const struct image *dots)
{
	for (struct pixel *pixel = dots->pixels; pixel < image_end(dots); pixel++)
		if (pixel->lit != dots->pixels->lit)
			return false;

	return true;
}

static bool is_one_colour(const struct image *image, const struct box *box)
{
	const struct pixel *first = image_row(image, 0, box->top) + box->left;

	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		if (box_contains(box, place_of(image, pixel)) && (pixel->alpha || first->alpha) &&
		    (pixel->alpha != first->alpha || colour_distance(pixel, first)))
			return false;

	return true;
}

/* Tries each value of --lit, and names the first one that shows something. */
static void warn_lost(struct renderer *renderer, const struct image *image, bool solid)
{
	struct renderer trial = { renderer->width, renderer->height, .invert = renderer->invert };
	bool helps = false;

	for (int rule = 0; !helps && lit_rule_names[rule]; rule++) {
		struct image copy = image_copy(image);
		struct scene scene = { };
		struct image dots;

		trial.rule = rule;
		vote(&trial, &scene, &copy);
		dots = make_dots(&trial, &scene, &copy);
		helps = !is_blank_or_solid(&dots);
		free(copy.pixels);
		free(dots.pixels);
	}
	snprintf(renderer->warnings[WARNING_LOST], WARNING_SIZE,
		 "the picture is not blank, but lights %s dot: %s%s", solid ? "every" : "no",
		 helps ? "try --lit " : "it needs more contrast or larger details",
		 helps ? lit_rule_names[trial.rule] : "");
}

void render(struct renderer *renderer, struct image *image)
{
	struct scene *scene = find_scene(renderer, image);
	struct scene own = { image->width, image->height };
	struct image dots;

	if (!scene) {
		scene = image->num_frames > 1 ? &own : &renderer->live;
		if (compare_sizes(scene, &own))
			*scene = own;
		vote(renderer, scene, image);
	}

	/* Measuring may have left this warning for another image. */
	*renderer->warnings[WARNING_CLOSE_CALL] = '\0';
	dots = make_dots(renderer, scene, image);
	if (dots.height < image->height)
		fit_describe(&scene->fit, image, renderer->warnings[WARNING_FITTED], WARNING_SIZE);
	if (!frames_differ(&dots, false) && frames_differ(image, renderer->rule != LIT_OPAQUE))
		make_dots_blink(&dots, image, &scene->fit.box);
	if (!frames_differ(&dots, false) && frames_differ(image, true))
		snprintf(renderer->warnings[WARNING_STILL], WARNING_SIZE,
			 "its frames differ, but all light the same dots");
	if (!*renderer->warnings[WARNING_LOST] && is_blank_or_solid(&dots) &&
	    !is_one_colour(image, &scene->fit.box))
		warn_lost(renderer, image, dots.pixels->lit);

	free(image->pixels);
	*image = dots;
}

void render_free(struct renderer *renderer)
{
	tdestroy(renderer->scenes, free);
}
