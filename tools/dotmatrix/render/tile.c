// SPDX-License-Identifier: GPL-2.0-only
/* Finds the symbol on a tile or disc. Without the tile, the symbol can have all the rows. */

#include "render/box.h"
#include "render/colour.h"
#include "render/detail.h"

#define MIN_SIZE	7	/* A smaller tile has no room for a rim and a symbol. */
#define MIN_SYMBOL	48	/* A symbol has more contrast than this, and a texture has less. */

enum zone {
	OUTSIDE,
	EDGE,		/* The very edge may be outlined or smoothed. */
	RIM,		/* The rim has the tile's own colour. */
	MIDDLE,
	NUM_ZONES,
};

struct tile {
	struct box box;
	enum shape { SQUARE, ROUND } shape;
	struct pixel colour;
	int threshold;	/* A colour that is this far from the tile's own belongs to the symbol. */
};

/* The edge and the rim together are a tenth of the tile's size. */
static enum zone zone_of(const struct tile *tile, struct place at)
{
	int width = box_width(&tile->box), height = box_height(&tile->box);
	int border = (MIN(width, height) + 4) / 10;
	const int depths[] = { [EDGE] = -1, [RIM] = border / 2, [MIDDLE] = border + (border < 2) };
	double across = abs(2 * (at.x - tile->box.left) + 1 - width);
	double down = abs(2 * (at.y - tile->box.top) + 1 - height);

	for (enum zone zone = MIDDLE; zone != OUTSIDE; zone--) {
		double x = across / (width - 2 * depths[zone]);
		double y = down / (height - 2 * depths[zone]);

		if ((tile->shape == ROUND ? x * x + y * y : MAX(x, y)) < 1)
			return zone;
	}

	return OUTSIDE;
}

static bool stands_out(const struct tile *tile, const struct pixel *pixel)
{
	return !pixel->lit || colour_distance(pixel, &tile->colour) >= tile->threshold;
}

/* A symbol may be cut out. But a black or white square is a frame, and an oblong is a meter. */
static bool may_have_holes(const struct tile *tile)
{
	return 8 * abs(box_width(&tile->box) - box_height(&tile->box)) < box_height(&tile->box) &&
	       (tile->shape == ROUND || (colour_distance(&tile->colour, &BLACK) >= MIN_CONTRAST &&
					 colour_distance(&tile->colour, &WHITE) >= MIN_CONTRAST));
}

static bool has_symbol(const struct image *image, struct tile *tile, enum shape shape)
{
	double all[NUM_ZONES] = { }, lit[NUM_ZONES] = { }, other[NUM_ZONES] = { };
	double max_fill = shape == ROUND ? 0.67 : 0.9;
	struct tally tally = { };
	struct box symbol = { };

	tile->shape = shape;
	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		if (pixel->lit && zone_of(tile, place_of(image, pixel)) == RIM)
			tally_add(&tally, pixel);
	tile->colour = tally_main_colour(&tally);
	tile->threshold = histogram_threshold(histogram_of_lit(image, &tile->colour), MIN_SYMBOL);

	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++) {
		struct place at = place_of(image, pixel);
		enum zone zone = zone_of(tile, at);

		all[zone]++;
		lit[zone] += pixel->lit;
		other[zone] += stands_out(tile, pixel);
		if (zone == MIDDLE && stands_out(tile, pixel))
			box_include(&symbol, at);
	}

	/* The shape has to match, and its rim has to be of one colour. */
	if (lit[OUTSIDE] > all[RIM] / 10 || lit[RIM] < 0.9 * all[RIM] || other[RIM] > all[RIM] / 4)
		return false;
	if (lit[MIDDLE] < 0.98 * all[MIDDLE] &&
	    !(may_have_holes(tile) && lit[RIM] > 0.99 * all[RIM] && lit[MIDDLE] > all[MIDDLE] / 2))
		return false;

	/* A few specks are no symbol. Nor is the bar of a meter, or the hole in a bold "0". */
	return other[MIDDLE] > all[MIDDLE] / 16 &&
	       other[MIDDLE] < max_fill * box_area(&symbol) * image->num_frames;
}

bool light_symbol_on_tile(struct image *image)
{
	struct tile tile = { };

	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		if (pixel->lit)
			box_include(&tile.box, place_of(image, pixel));
	if (MIN(box_width(&tile.box), box_height(&tile.box)) < MIN_SIZE ||
	    (!has_symbol(image, &tile, SQUARE) && !has_symbol(image, &tile, ROUND)))
		return false;

	for (struct pixel *pixel = image->pixels; pixel < image_end(image); pixel++)
		pixel->lit = zone_of(&tile, place_of(image, pixel)) == MIDDLE &&
			     stands_out(&tile, pixel);

	return true;
}
