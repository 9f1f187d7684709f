// A box for building hierarchies quickly. Floats hold a mesh's corners exactly.
#pragma once

#include "scene/mesh.h"
#include "visibility/tuned/lanes.h"

typedef struct {
    QuadFloats low, high; // x, y, z and a spare
} FloatBox;

static const FloatBox NO_BOX = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};

static inline FloatBox box_join(FloatBox a, FloatBox b) {
    return (FloatBox){quad_floats_min(a.low, b.low), quad_floats_max(a.high, b.high)};
}

static inline FloatBox box_with(FloatBox box, QuadFloats point) {
    return box_join(box, (FloatBox){point, point});
}

// The spare is the next vertex's x, if there is a next: one load is quicker than three.
static inline QuadFloats quad_of_vertex(const Mesh *mesh, int vertex) {
    const vec3s *p = &mesh->positions.items[vertex];
    return __builtin_expect(vertex + 1 < mesh->positions.count, true)
               ? (QuadFloats)quad_load(p)
               : (QuadFloats){p->x, p->y, p->z};
}

static inline FloatBox box_of_triangle(const Mesh *mesh, int triangle) {
    const int *corners = mesh->triangles.items[triangle].corners;
    QuadFloats first = quad_of_vertex(mesh, corners[0]);
    return box_with(box_with((FloatBox){first, first}, quad_of_vertex(mesh, corners[1])),
                    quad_of_vertex(mesh, corners[2]));
}

static inline Bounds float_box_bounds(FloatBox box) {
    return (Bounds){{box.low[0], box.low[1], box.low[2]}, {box.high[0], box.high[1], box.high[2]}};
}
