/* SPDX-License-Identifier: GPL-2.0-only */
/* Says which GPIOs a Raspberry Pi offers, and where they are on its header. */
#ifndef HEADER_H
#define HEADER_H

#include <stdbool.h>

#include "circuit/circuit.h"

bool header_offers(const struct circuit *circuit, unsigned int gpio);
/* Returns 0 if @gpio is not on the header. */
unsigned int header_pin(const struct circuit *circuit, unsigned int gpio);
/* Returns the GPIO on @pin, or -1 if there is no such pin or the pin is no GPIO. */
int header_gpio(const struct circuit *circuit, unsigned int pin);
/* A free GPIO is offered, is not kept for a HAT's EEPROM, and has no user in the tree. */
bool header_gpio_is_free(const struct circuit *circuit, unsigned int gpio);

#endif
