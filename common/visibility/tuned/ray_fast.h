// Ray casting, tuned: a hierarchy that is built once, rays in packets, and threads.
// It finds the triangles that ray_cast_render() finds.
#pragma once

#include "visibility/rays/ray_cast.h"
#include "visibility/tuned/tuning.h"

// A mesh's hierarchy, and threads. It serves any camera.
typedef struct RayFast RayFast;

// From this many triangles on, the hierarchy is built by cells and not by area.
enum { RAY_FAST_BIG_MESH = 100000 };

// NULL if the observer stops it.
RayFast *ray_fast_create_tuned(const Mesh *mesh, Tuning tuning, Observer *observer);
RayFast *ray_fast_create(const Mesh *mesh, Observer *observer);
void ray_fast_destroy(RayFast *fast);

// The sight's mesh must be the one that it was made for. `options->method` is not read, and
// RAY_BY_RAY is taken for RAY_BY_BAND. A step shows its ray going alone through the same boxes.
// A ray's count of tests is its share of its packet's, rounded up. It writes every pixel.
bool ray_fast_render(RayFast *fast, const Sight *sight, const RayCastOptions *options,
                     Tuning tuning, Observer *observer, IntImage *visible, RayCastCounts *counts,
                     Error *error);
