// Axis-aligned boxes in single precision, for worlds that hold millions of them.
#pragma once

#include "image/color.h"
#include "scene/vector.h"

typedef struct {
    vec3s low, high;
} Box;

// A copy of a mesh that fills the cube from -1 to 1, stretched to fill a box.
typedef struct {
    Box box;
    Color color;
} Instance;

static inline Bounds box_bounds(Box box) {
    return (Bounds){vec3_from_float(box.low), vec3_from_float(box.high)};
}

static inline Box box_union(Box a, Box b) {
    for (int i = 0; i < 3; i++) {
        a.low.raw[i] = a.low.raw[i] < b.low.raw[i] ? a.low.raw[i] : b.low.raw[i];
        a.high.raw[i] = a.high.raw[i] > b.high.raw[i] ? a.high.raw[i] : b.high.raw[i];
    }
    return a;
}
