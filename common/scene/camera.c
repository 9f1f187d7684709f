#include "scene/camera.h"

#include "base/number.h"

#include <cglm/struct.h>

bool camera_validate(const Camera *camera, Error *error) {
    if (!(vec3_length(vec3_sub(camera->eye, camera->target)) > 0)) {
        return error_set(error,
                         "--eye and --target are the same point, so the camera looks nowhere");
    }
    if (!camera->ortho && !(camera->z_far > 0)) {
        return error_set(error, "--far must be above 0 in perspective, not %g", camera->z_far);
    }
    if (!camera->ortho && !(camera->z_near >= 1e-35)) {
        return error_set(error, "--near must be above 0 in perspective, not %g", camera->z_near);
    }
    if (!((float)camera->z_far > (float)camera->z_near)) {
        return error_set(error, "--far (%g) must be beyond --near (%g)", camera->z_far,
                         camera->z_near);
    }
    return true;
}

Camera camera_orbit(Camera camera, double yaw, double pitch) {
    Vec3 arm = vec3_sub(camera.eye, camera.target);
    double heading = atan2(arm.x, arm.z) + radians(yaw);
    double elevation = atan2(arm.y, hypot(arm.x, arm.z));
    if (pitch != 0) {
        elevation = clamp(elevation + radians(pitch), radians(-89), radians(89));
    }
    Vec3 direction = {cos(elevation) * sin(heading), sin(elevation), cos(elevation) * cos(heading)};
    camera.eye = vec3_along(camera.target, direction, vec3_length(arm));
    return camera;
}

Lens lens_create(Camera camera, int width, int height) {
    Vec3 arm = vec3_sub(camera.eye, camera.target);
    Lens lens = {.camera = camera, .width = width, .height = height, .back = vec3_unit(arm)};
    // Looking straight down or up, +y says nothing about which way is up: keep +x to the right.
    Vec3 right = vec3_cross((Vec3){0, 1, 0}, lens.back);
    lens.right = vec3_length(right) > 1e-12 ? vec3_unit(right) : (Vec3){1, 0, 0};
    lens.up = vec3_cross(lens.back, lens.right);
    lens.half_height = tan(radians(camera.fov) / 2) * (camera.ortho ? vec3_length(arm) : 1);
    lens.half_width = lens.half_height * width / height;
    return lens;
}

// Both matrices are worked out in double precision and rounded once, so a model of any scale
// gets the best that single precision can hold.
mat4s lens_view_matrix(const Lens *lens) {
    Vec3 axes[] = {lens->right, lens->up, lens->back};
    mat4s view = glms_mat4_identity();
    for (int row = 0; row < 3; row++) {
        view.raw[0][row] = (float)axes[row].x;
        view.raw[1][row] = (float)axes[row].y;
        view.raw[2][row] = (float)axes[row].z;
        view.raw[3][row] = (float)-vec3_dot(axes[row], lens->camera.eye);
    }
    return view;
}

mat4s lens_projection_matrix(const Lens *lens) {
    double n = lens->camera.z_near, f = lens->camera.z_far;
    mat4s projection = glms_mat4_zero(); // indexed [column][row]
    projection.raw[0][0] = (float)(1 / lens->half_width);
    projection.raw[1][1] = (float)(1 / lens->half_height);
    if (lens->camera.ortho) {
        projection.raw[2][2] = (float)(-2 / (f - n));
        projection.raw[3][2] = (float)(-(f + n) / (f - n));
        projection.raw[3][3] = 1;
    } else {
        projection.raw[2][2] = (float)(-(f + n) / (f - n));
        projection.raw[3][2] = (float)(-2 * f * n / (f - n));
        projection.raw[2][3] = -1;
    }
    return projection;
}

Vec3 lens_world_to_screen(const Lens *lens, Vec3 world) {
    return lens_eye_to_screen(lens, lens_world_to_eye(lens, world));
}

Vec3 lens_screen_to_world(const Lens *lens, Vec3 screen) {
    Ray ray = lens_ray(lens, screen.x, screen.y);
    return vec3_along(ray.origin, ray.direction, lens_distance_at(lens, screen.z));
}

double lens_distance_at(const Lens *lens, double depth) {
    double n = lens->camera.z_near, f = lens->camera.z_far;
    return lens->camera.ortho ? lerp(n, f, depth) : 1 / ((1 - depth) / n + depth / f);
}
