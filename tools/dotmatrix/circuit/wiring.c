// SPDX-License-Identifier: GPL-2.0-only

#include "circuit/devices.h"
#include "circuit/header.h"
#include "circuit/wiring.h"

#define ROW	"  %-14s%-7s%-12s%s\n"

/* The switches and the clock enable go to parts outside the display, so they have no pin. */
static unsigned int display_pin(const struct wire *wire)
{
	const struct family *family = device_part(wire->module)->family;

	return wire->signal <= SIGNAL_RST ? family->pins[wire->signal] : 0;
}

static struct phrase number_or_dash(bool is_known, unsigned int number)
{
	return is_known ? phrase("%u", number) : phrase("-");
}

static void print_wire(FILE *out, const struct circuit *circuit, const struct wire *wire)
{
	unsigned int gpio = wire->claim->gpio;
	unsigned int pi_pin = header_pin(circuit, gpio), part_pin = display_pin(wire);

	fprintf(out, ROW, wire_signal_name(wire).text,
		number_or_dash(gpio != FOREIGN_GPIO, gpio).text,
		number_or_dash(pi_pin, pi_pin).text, number_or_dash(part_pin, part_pin).text);
}

void wiring_print(FILE *out, const struct circuit *circuit)
{
	const struct node *display = NULL;

	for (const struct wire *wire = circuit->wires; wire; wire = wire->next) {
		if (wire->display != display) {
			display = wire->display;
			fprintf(out, "Wiring of %s (%s), through a level shifter:\n",
				device_name(display).text, device_part(display)->name);
			fprintf(out, ROW, "Signal", "GPIO", "Header pin", "Display pin");
		}
		if (wire_is_connected(wire))
			print_wire(out, circuit, wire);
	}
}
