// Points and directions in double precision, for geometry worked out on the CPU.
// What goes to GL is in cglm's single-precision types: vec3s, vec4s and mat4s. Its functions take
// longer to compile than most files do, so a file that calls them includes <cglm/struct.h> itself.
#pragma once

#include <cglm/types-struct.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    double x, y, z;
} Vec3;

static inline Vec3 vec3_add(Vec3 a, Vec3 b) {
    return (Vec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline Vec3 vec3_sub(Vec3 a, Vec3 b) {
    return (Vec3){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline Vec3 vec3_scale(Vec3 v, double factor) {
    return (Vec3){v.x * factor, v.y * factor, v.z * factor};
}

// from + t * direction
static inline Vec3 vec3_along(Vec3 from, Vec3 direction, double t) {
    return vec3_add(from, vec3_scale(direction, t));
}

static inline Vec3 vec3_lerp(Vec3 from, Vec3 to, double t) {
    return vec3_along(from, vec3_sub(to, from), t);
}

static inline double vec3_dot(Vec3 a, Vec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vec3 vec3_cross(Vec3 a, Vec3 b) {
    return (Vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double vec3_length(Vec3 v) {
    return sqrt(vec3_dot(v, v));
}

// The zero vector stays zero.
static inline Vec3 vec3_unit(Vec3 v) {
    double length = vec3_length(v);
    return length > 0 ? vec3_scale(v, 1 / length) : v;
}

static inline Vec3 vec3_from_float(vec3s v) {
    return (Vec3){v.x, v.y, v.z};
}

static inline vec3s vec3_to_float(Vec3 v) {
    return (vec3s){{(float)v.x, (float)v.y, (float)v.z}};
}

mat4s translation(Vec3 by);
mat4s scaling(Vec3 by);
mat4s rotation(double degrees, Vec3 axis);

// An axis-aligned box.
typedef struct {
    Vec3 low, high;
} Bounds;

#define BOUNDS_EMPTY ((Bounds){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}})

static inline Bounds bounds_with(Bounds box, Vec3 p) {
    Vec3 low = box.low, high = box.high; // comparisons, because fmin() is a library call
    return (Bounds){
        {p.x < low.x ? p.x : low.x, p.y < low.y ? p.y : low.y, p.z < low.z ? p.z : low.z},
        {p.x > high.x ? p.x : high.x, p.y > high.y ? p.y : high.y, p.z > high.z ? p.z : high.z}};
}

static inline Vec3 bounds_centre(Bounds box) {
    return vec3_lerp(box.low, box.high, 0.5);
}

static inline double bounds_radius(Bounds box) {
    return vec3_length(vec3_sub(box.high, box.low)) / 2;
}

// Bits 0, 1 and 2 of `index` choose the high side in x, y and z.
static inline Vec3 bounds_corner(Bounds box, int index) {
    return (Vec3){index & 1 ? box.high.x : box.low.x, index & 2 ? box.high.y : box.low.y,
                  index & 4 ? box.high.z : box.low.z};
}
