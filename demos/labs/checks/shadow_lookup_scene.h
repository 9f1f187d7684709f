// The yard of lab shadow-lookup, its lamp, and what rays say of each point.
#pragma once

#include "labs/labs.h"

enum { YARD_MAP_SIZE = 512 }; // the starter's

enum { YARD_OBJECTS = 4 };

typedef struct {
    Lens lens;                    // the light as a camera, which takes in the whole yard
    Bounds extents[YARD_OBJECTS]; // in its picture, to spare most rays most triangles
} Lamp;

void yard_build(Scene *scene, Random *random);
Lamp yard_lamp(const Frame *frame);
bool yard_numbers(const Frame *frame, const char *name, Numbers *out);
void yard_expect(const Frame *frame, Picture *picture);
Shade yard_shade_of(const Trial *trial, int x, int y, Color color);

// The surface in one pixel.
typedef struct {
    Vec3 point;
    double facing;   // the cosine of the angle to the light
    double gap;      // how far behind the first surface on the light's ray it is: 0 if it is lit
    int caster;      // the object that has that surface
    Color lit, dark; // as the starter's shader colours it
} Spot;

// The pixel must show a surface.
Spot yard_spot(const Frame *frame, const Lamp *lamp, const Picture *picture, int x, int y);
