// The one header that a lab's check includes: what a lab is made of, and the scenes that labs
// share.
#pragma once

#include "tools/examiner/exercise.h"

#include <cglm/struct.h>

void build_crossing_cubes(Scene *scene, Random *random);
void build_cubes_and_glass(Scene *scene, Random *random);
void expect_glass(const Frame *frame, Picture *picture);
// A unit vector at this heading, to the right of +z, and this elevation. Both are in degrees.
Vec3 direction_at(double heading, double elevation);
Vec3 random_point(Random *random, double reach);
void add_cube(Mesh *mesh, int color, Vec3 centre, double size, Random *random);
// Six walls from `nearest` to `farthest`, which look the same size. Each has a poster before it,
// by `gap` times its distance.
void build_posters(Scene *scene, Random *random, double nearest, double farthest, double gap);

static inline Phrase point_text(Vec3 point) {
    return phrase("(%.4g, %.4g, %.4g)", point.x, point.y, point.z);
}
