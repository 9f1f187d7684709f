// A rectangle of pixels, or of a depth pyramid's cells.
#pragma once

#include "base/number.h"

typedef struct {
    int left, top, right, bottom; // all four are included
} Patch;

static inline bool patch_is_empty(Patch patch) {
    return patch.left > patch.right || patch.top > patch.bottom;
}

// The whole numbers from 0 to limit - 1 that come first after a value, and last before one.
static inline int first_from(double value, int limit) {
    return limit - (int)(limit - clamp(value, 0, limit));
}

static inline int last_up_to(double value, int limit) {
    return (int)(clamp(value, -1, limit - 1) + 1) - 1;
}
