// A frame that was drawn and read back, and the questions that a lesson may ask of one.
//
// The harness owns all that is returned here by pointer. It lasts until the measure(), view or
// check() that asked for it returns. Afterwards the lesson's variables hold `shot`'s settings.
#pragma once

#include "gl/history.h"
#include "harness/frame.h"
#include "harness/measurements.h"
#include "harness/settings.h"
#include "scene/reference.h"

typedef struct Shot {
    Frame frame;
    Image color;
    DepthImage depth;
    float clear_depth;    // GL's clear value at the end of the frame
    int step, step_count; // how many of its steps were taken

    // For a CPU algorithm alone.
    IntImage visible;
    IntImage effort; // empty unless the algorithm has a take_effort(), and has taken a step
    Measurements counts;

    Settings settings;
    Settings resolved; // with the automatic values filled in
    struct Studio *studio;
    struct Stage *stage;
    int serial;
} Shot;

// The lesson drawn afresh with some options changed: shot_variant(shot, "--offset off").
const Shot *shot_variant(const Shot *shot, const char *format, ...) PRINTF_LIKE(2);
// Some other drawing, with the shot's frame, into fresh buffers. For another size or camera, pass
// a copy of the shot with its frame changed.
Shot *shot_redraw(const Shot *shot, void (*draw)(const Frame *frame));
// The fragments of that drawing that passed, by an occlusion query.
long long shot_count_fragments(const Shot *shot, void (*draw)(const Frame *frame));

// What the lesson's plan() made for this frame; NULL if it could not be drawn. It lasts only until
// another shot is taken.
const void *shot_plan(const Shot *shot);

// What ought to be at each pixel, by casting rays at `mesh` through the shot's camera.
const Reference *shot_reference(const Shot *shot, const Mesh *mesh, Pick pick);

// The scene's framing, with whatever the lesson adds to it.
Framing shot_framing(const Shot *shot);

// Whether a pixel's depth is other than the clear value.
bool shot_is_covered(const Shot *shot, int x, int y);
int shot_count_covered(const Shot *shot);

// The instruments, for GL lessons.
const Fragments *shot_history(const Shot *shot, int x, int y);
const IntImage *shot_overdraw(const Shot *shot); // how many fragments wrote colour to each pixel

// All that the panel and the report would list.
const Measurements *shot_measure(const Shot *shot);

// Puts the shot's settings back into the lesson's variables.
void shot_bind(const Shot *shot);

// For the harness.
const Shot *shot_take(struct Studio *studio, const Settings *settings);
Shot *shot_create(struct Studio *studio, const Settings *settings); // with no pixels yet
void shot_make_blank(Shot *shot);
// A stage whose last frame is the shot's. It draws the shot again if its own has moved on.
struct Stage *shot_stage(const Shot *shot);
