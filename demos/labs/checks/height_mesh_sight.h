// What can be seen of a height field's lines, whichever diagonal cuts each of its cells.
#pragma once

#include "labs/labs.h"

// Any way of cutting the cells gives a surface between these two.
typedef struct {
    const Lens *lens;
    Mesh meshes[2]; // by the lower diagonal of every cell, and by the higher
    Reference seen[2];
} Envelope;

Envelope *envelope_create(const HeightField *field, const Lens *lens);
void envelope_destroy(Envelope *envelope);

// One pixel of a line.
typedef struct {
    int x, y;
    bool is_steep; // a driver may move it by a pixel: sideways if so, and otherwise up or down
    Vec3 screen;   // the point of the line that it stands for
} Step;

typedef ARRAY(Step) Steps;

// Replaces the steps with those from one vertex to another, but for any at the picture's rim.
void steps_along(Steps *steps, const Envelope *envelope, Edge edge);

// Near a ridge or a corner neither of these holds, and the pixel is the driver's to decide.
bool step_must_show(const Envelope *envelope, Edge edge, Step step);
bool step_must_hide(const Envelope *envelope, Step step);
// With no margin, for a picture to look at.
bool step_is_in_sight(const Envelope *envelope, Step step);

// Sets the step's pixel and its eight neighbours.
void step_mark(IntImage *image, Step step, int value);
