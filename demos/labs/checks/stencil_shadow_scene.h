// The court of lab stencil-shadow: a tiled floor, things above it, and their shadow.
#pragma once

#include "labs/labs.h"

void court_build(Scene *scene, Random *random);
bool court_numbers(const Frame *frame, const char *name, Numbers *out);
void court_expect(const Frame *frame, Picture *picture);
Shade court_shade_of(const Trial *trial, int x, int y, Color color);

bool court_is_floor(int triangle);
// Out of the shadow.
Color court_color(const Frame *frame, int triangle);
// How many of the casters' triangles shade the plane of the floor at each pixel, whatever is seen
// there.
IntImage court_shadow_layers(const Frame *frame);
