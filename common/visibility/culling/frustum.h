// Is a bounding volume outside the view, inside it, or crossing its edge?
#pragma once

#include "scene/instance.h"
#include "visibility/geometry/polygon.h"

typedef enum { VOLUME_BOX, VOLUME_SPHERE } VolumeShape; // the sphere is the one round the box
typedef enum { VOLUME_OUTSIDE, VOLUME_CROSSING, VOLUME_INSIDE } Containment;

typedef struct {
    Plane planes[6]; // their normals are of unit length, and point inward
    int plane_count; // the far plane is left out when GL could not tell it from infinity
    Vec3 eye;
} Frustum;

Frustum frustum_create(const Lens *lens);

// Outside is certain: the near and far planes stand back by DEPTH_SLACK. Near a corner of the view,
// a volume may be outside without being behind any one plane, and it is then said to be crossing.
Containment frustum_classify(const Frustum *frustum, Box box, VolumeShape shape);

// GL works in single precision, so culling must leave it room. A window depth may be off by this,
static const double DEPTH_SLACK = 1e-6;

// and a point of the box may seem to be this far from where it is.
static inline double position_slack(Box box, Vec3 eye) {
    Box mirrored = {.high = {{-box.low.x, -box.low.y, -box.low.z}}};
    vec3s reach = box_union(mirrored, box).high;
    return 2e-6 * (reach.x + reach.y + reach.z + fabs(eye.x) + fabs(eye.y) + fabs(eye.z));
}

// How far a box reaches from its centre, along a unit direction.
static inline double box_reach(Vec3 half_size, Vec3 direction) {
    return vec3_dot(half_size, (Vec3){fabs(direction.x), fabs(direction.y), fabs(direction.z)});
}
