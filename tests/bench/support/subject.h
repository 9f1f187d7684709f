// What the tuned paths and their peers are given to draw, at 1920x1080.
#pragma once

#include "scene/scene.h"
#include "visibility/geometry/sight.h"

typedef enum {
    SUBJECT_BUNNY,   // filling a quarter of the picture
    SUBJECT_SCATTER, // 1,000,000 separate triangles of a few pixels, in no order
    SUBJECT_KNOT,    // 1,000,000 triangles of one surface
    SUBJECT_LAYERS,  // 100 slanting quads that each fill the picture, in random order
} Subject;

enum { SUBJECT_WIDTH = 1920, SUBJECT_HEIGHT = 1080 };

const char *subject_name(Subject subject);
// Its mesh lasts until the process ends.
Sight subject_sight(Subject subject);

// One for each processor.
int subject_threads(void);

typedef struct {
    int way;
    double seconds;
} Quickest;

// Which of `count` ways is the quickest, by the best of a few tries of each.
Quickest subject_quickest_way(void (*run)(void *state, int way), void *state, int count);
