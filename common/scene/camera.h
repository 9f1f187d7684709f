// The camera: right-handed, +y up, looking down its own -z.
#pragma once

#include "base/error.h"
#include "scene/vector.h"

typedef struct {
    Vec3 eye, target;
    double fov;           // vertical, in degrees
    double z_near, z_far; // distances in front of the eye; a lesson may make z_far infinite
    bool ortho;           // then the picture spans what `fov` takes in at the target
} Camera;

bool camera_validate(const Camera *camera, Error *error);

// Swings the eye about the target, by degrees to the right and upward. It stops short of the poles.
Camera camera_orbit(Camera camera, double yaw, double pitch);

// A camera with a picture of a given size: everything that follows from the two.
typedef struct {
    Camera camera;
    int width, height;
    Vec3 right, up, back; // the axes of eye space, in the world
    double half_height;   // of the picture: at distance 1, or everywhere if orthographic
    double half_width;
} Lens;

Lens lens_create(Camera camera, int width, int height);

mat4s lens_view_matrix(const Lens *lens);
mat4s lens_projection_matrix(const Lens *lens);

// Between window depth and distance in front of the eye, measured along the line of sight.
static inline double lens_depth_at(const Lens *lens, double distance) {
    double n = lens->camera.z_near, f = lens->camera.z_far;
    if (isinf(f)) {
        return 1 - n / distance;
    }
    return (distance - n) / (f - n) * (lens->camera.ortho ? 1 : f / distance);
}

double lens_distance_at(const Lens *lens, double depth);

static inline Vec3 lens_world_to_eye(const Lens *lens, Vec3 world) {
    Vec3 offset = vec3_sub(world, lens->camera.eye);
    return (Vec3){vec3_dot(offset, lens->right), vec3_dot(offset, lens->up),
                  vec3_dot(offset, lens->back)};
}

// Screen space: x and y in pixels from the top left corner, so that pixel centres are at halves,
// and z the window depth. Planes stay flat in it.
static inline Vec3 lens_eye_to_screen(const Lens *lens, Vec3 eye) {
    double w = lens->camera.ortho ? 1 : -eye.z;
    return (Vec3){(1 + eye.x / (w * lens->half_width)) * lens->width / 2,
                  (1 - eye.y / (w * lens->half_height)) * lens->height / 2,
                  lens_depth_at(lens, -eye.z)};
}

Vec3 lens_world_to_screen(const Lens *lens, Vec3 world);
Vec3 lens_screen_to_world(const Lens *lens, Vec3 screen);

typedef struct {
    Vec3 origin, direction;
} Ray;

// In the world, and scaled so that origin + t * direction is at distance t.
static inline Ray lens_ray(const Lens *lens, double x, double y) {
    Vec3 sideways = vec3_scale(lens->right, (2 * x / lens->width - 1) * lens->half_width);
    Vec3 offset = vec3_along(sideways, lens->up, (1 - 2 * y / lens->height) * lens->half_height);
    if (lens->camera.ortho) {
        return (Ray){vec3_add(lens->camera.eye, offset), vec3_scale(lens->back, -1)};
    }
    return (Ray){lens->camera.eye, vec3_sub(offset, lens->back)};
}

// From a point towards the viewer. Not of unit length.
static inline Vec3 lens_towards_viewer(const Lens *lens, Vec3 world) {
    return lens->camera.ortho ? lens->back : vec3_sub(lens->camera.eye, world);
}
