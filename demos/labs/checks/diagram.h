// For labs whose pictures are drawn by the CPU, with a diagram in them.
#pragma once

#include "labs/labs.h"

// Scaled so that its area is at least 400 by 300 units, the size of a trial.
Canvas diagram_canvas(Picture *picture);
// Clears the foot of the canvas and heads it. The canvas is then clipped to the rest of that strip,
// and this returns the room there.
Rect diagram_strip(Canvas *canvas, const char *heading);
// Leaves that strip out when two pictures are compared.
void diagram_excuse_strip(Picture *picture);
// Frames the scene above that strip. Call it last in a build(), for a scene that is wide and low.
void diagram_make_room(Scene *scene);
// Colours each pixel that has a triangle, as picture_cast() would.
void diagram_shade(Picture *picture, const Mesh *mesh, const Lens *lens);
// If the trial has failed, heads its example with the words that the picture shows another case.
void diagram_disown_example(Trial *trial);
